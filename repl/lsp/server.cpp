#include "repl/lsp/server.hpp"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <stdexcept>
#include <utility>

#include "repl/engine/stopwatch.hpp"
#include "repl/lsp/channel.hpp"
#include "repl/lsp/encoder.hpp"
#include "repl/lsp/renewal.hpp"

namespace scholium::lsp {
namespace {

enum class ErrorCode : std::int32_t {
  NotJson = -32700,
  InvalidRequest = -32600,
  UnknownMethod = -32601,
  InvalidParameters = -32602,
  Internal = -32603,
  NotInitialized = -32002,
  Cancelled = -32800,
  ContentModified = -32801,
};

struct Refusal : std::runtime_error {
  Refusal(ErrorCode reason, const std::string& message) : std::runtime_error(message), code(reason) {}
  ErrorCode code;
};

Point read_point(const Json& point) {
  if (!point.at("line").is_number_unsigned() || !point.at("character").is_number_unsigned()) {
    throw Refusal(ErrorCode::InvalidParameters, "a position is two natural numbers");
  }
  return {point.at("line").get<std::size_t>(), point.at("character").get<std::size_t>()};
}

Json capabilities() {
  return Json::parse(R"({
    "positionEncoding": "utf-16",
    "textDocumentSync": {"openClose": true, "change": 2, "save": true},
    "hoverProvider": true,
    "definitionProvider": true,
    "completionProvider": {"triggerCharacters": ["\\", "."]},
    "documentSymbolProvider": true,
    "inlayHintProvider": true
  })");
}

bool is_alive(pid_t process) { return kill(process, 0) == 0 || errno == EPERM; }

/// A request that waits until the check has got far enough.
struct Query {
  Json id;
  std::function<bool(const Document&)> is_ready;
  std::function<Json(const Progress&, const Encoder&)> answer;
};

/// A file that is open in the editor.
struct Buffer {
  Buffer(const Registry& registry, const Settings& settings, const LoaderOptions& loading)
      : checker(registry, settings, loading) {}

  std::string written;
  std::int64_t version = 0;
  std::optional<Text> text;
  Checker checker;
  std::vector<Query> queries;

  Stopwatch since_edit;
  bool is_settled = false;               ///< The diagnostics of the whole text have been sent.
  std::optional<std::size_t> published;  ///< How many have been sent since the edit.
  bool is_inherited = false;             ///< The editor has its diagnostics from before a renewal.
};

class Server {
 public:
  Server(const Registry& registry, const Settings& settings, const LoaderOptions& loading)
      : registry_(registry), settings_(settings), loading_(loading), growth_(settings.limits) {}

  /// The server ends with it. Seen from a container, its number may mean nothing.
  void watch_editor(pid_t process) {
    if (process > 0 && is_alive(process)) editor_process_ = process;
  }

  /// Nothing, if it is time for a renewal.
  std::optional<ExitStatus> run() {
    constexpr std::chrono::milliseconds kGlance(3), kPause(2000);
    while (channel_.is_open() && !has_exited_) {
      const bool was_busy = is_busy();
      const std::optional<std::string> message = channel_.receive(was_busy ? kGlance : kPause);
      if (message) handle(*message);
      if (since_look_.seconds() * 1000 >= kPause.count()) look_around();
      for (auto& [uri, buffer] : buffers_) attend(uri, buffer);
      if (can_be_renewed() && growth_.calls_for_renewal(buffers_.size(), !was_busy && !message)) return std::nullopt;
    }
    return is_shut_down_ ? kAccepted : kRejected;
  }

  /// All that the editor has told this server and that still holds.
  std::string legacy() const {
    Json documents = Json::array();
    for (const auto& [uri, buffer] : buffers_) {
      documents.push_back({{"textDocument", {{"uri", uri}, {"version", buffer.version}, {"text", buffer.written}}}});
    }
    return Json{{"editor", editor_}, {"process", editor_process_.value_or(0)}, {"documents", documents}}.dump();
  }

  void inherit(const std::string& legacy) {
    const Json state = Json::parse(legacy);
    is_initialized_ = true;
    editor_ = state.at("editor").get<Abilities>();
    watch_editor(state.at("process").get<pid_t>());
    for (const Json& document : state.at("documents")) {
      open(document);
      buffer_for(document).is_inherited = true;
    }
  }

 private:
  bool is_busy() const {
    return std::ranges::any_of(
        buffers_, [](const auto& entry) { return !entry.second.is_settled || !entry.second.queries.empty(); });
  }

  bool can_be_renewed() const {
    return is_initialized_ && !is_shut_down_ && !has_exited_ && channel_.is_open() && channel_.is_drained() &&
           !is_busy();
  }

  /// For what no message announces: not every editor watches files, and none watches those outside its workspace.
  void look_around() {
    since_look_ = {};
    if (editor_process_ && !is_alive(*editor_process_)) has_exited_ = true;
    for (auto& [uri, buffer] : buffers_) {
      if (buffer.checker.has_stale_imports()) check(buffer);
    }
  }

  void ask_to_watch_theories() {
    const Json registration = {{"id", "theories"},
                               {"method", "workspace/didChangeWatchedFiles"},
                               {"registerOptions", {{"watchers", Json::array({{{"globPattern", "**/*.thy"}}})}}}};
    send({{"id", "watch"},
          {"method", "client/registerCapability"},
          {"params", {{"registrations", Json::array({registration})}}}});
  }

  void send(Json message) {
    message["jsonrpc"] = "2.0";
    channel_.send(message.dump(-1, ' ', false, Json::error_handler_t::replace));
  }
  void notify(const char* method, Json parameters) { send({{"method", method}, {"params", std::move(parameters)}}); }
  void reply(const Json& id, Json result) { send({{"id", id}, {"result", std::move(result)}}); }
  void refuse(const Json& id, ErrorCode code, const std::string& message) {
    send({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", message}}}});
  }

  /// A fault in `work` is the answer to the request `id`, or is logged if there is none.
  void guard(const Json& id, const std::function<void()>& work) {
    const auto report = [&](ErrorCode code, const char* message) {
      id.is_null() ? notify("window/logMessage", {{"type", 1}, {"message", message}}) : refuse(id, code, message);
    };
    try {
      work();
    } catch (const Refusal& refusal) {
      report(refusal.code, refusal.what());
    } catch (const Json::exception& error) {
      report(ErrorCode::InvalidParameters, error.what());
    } catch (const std::exception& error) {
      report(ErrorCode::Internal, error.what());
    }
  }

  void handle(const std::string& text) {
    Json message = Json::parse(with_valid_unicode(text), nullptr, false);
    if (message.is_discarded()) return refuse(nullptr, ErrorCode::NotJson, "this is not JSON");
    if (!message.is_object()) return refuse(nullptr, ErrorCode::InvalidRequest, "a message is an object");
    if (message.contains("result") || message.contains("error")) return;
    const bool is_request = message.contains("id");
    const Json &id = message["id"], &method = message["method"], &parameters = message["params"];
    if (is_request && !id.is_string() && !id.is_number()) {
      return refuse(nullptr, ErrorCode::InvalidRequest, "an id is a number or a string");
    }
    if (!method.is_string()) return refuse(id, ErrorCode::InvalidRequest, "a message names a method");
    guard(id, [&] {
      const auto& name = method.get_ref<const std::string&>();
      is_request ? handle_request(id, name, parameters) : handle_notification(name, parameters);
    });
  }

  void handle_request(const Json& id, const std::string& method, const Json& parameters) {
    if (is_shut_down_) throw Refusal(ErrorCode::InvalidRequest, "the server has been shut down");
    if (method == "initialize") {
      if (std::exchange(is_initialized_, true)) throw Refusal(ErrorCode::InvalidRequest, "already initialized");
      editor_ = Abilities::stated_in(parameters);
      if (parameters.contains("processId") && parameters["processId"].is_number_integer())
        watch_editor(parameters["processId"].get<pid_t>());
      return reply(id,
                   {{"capabilities", capabilities()}, {"serverInfo", {{"name", "scholium"}, {"version", version()}}}});
    }
    if (!is_initialized_) throw Refusal(ErrorCode::NotInitialized, "the first request must be initialize");
    if (method == "shutdown") {
      is_shut_down_ = true;
      for (auto& [uri, buffer] : buffers_) drop_queries(buffer, ErrorCode::Cancelled);
      buffers_.clear();
      return reply(id, nullptr);
    }
    Query query = read_query(method, parameters);
    query.id = id;
    buffer_for(parameters).queries.push_back(std::move(query));
  }

  Query read_query(const std::string& method, const Json& parameters) {
    const auto offset_of = [&](const Json& point) { return buffer_for(parameters).text->offset_at(read_point(point)); };
    // Ready once all but the last `spared` of the commands up to `offset` have been run.
    const auto at_cursor = [&](std::size_t spared, auto answer) {
      const std::size_t offset = offset_of(parameters.at("position"));
      return Query{
          nullptr,
          [=](const Document& document) { return document.steps().size() + spared >= document.commands_until(offset); },
          [=](const Progress& progress, const Encoder& encode) -> Json { return answer(progress, encode, offset); }};
    };
    if (method == "textDocument/hover") {
      return at_cursor(0, [this](const Progress& progress, const Encoder& encode, std::size_t offset) {
        return encode(hover(registry_, progress.document, offset));
      });
    }
    if (method == "textDocument/completion") {
      return at_cursor(1, [this](const Progress& progress, const Encoder& encode, std::size_t offset) {
        return encode(proposals(registry_, progress.document, offset));
      });
    }
    if (method == "textDocument/definition") {
      return at_cursor(0,
                       [own = uri_in(parameters)](const Progress& progress, const Encoder& encode, std::size_t offset) {
                         const std::optional<Place> place = definition(progress, offset);
                         if (!place) return Json();
                         if (place->source == encode.text.source())
                           return Json{{"uri", own}, {"range", encode.range(place->span)}};
                         const Text other = Text::of_file(place->source);
                         return Json{{"uri", uri_of(place->source->name())},
                                     {"range", Encoder{encode.editor, other}.range(place->span)}};
                       });
    }
    if (method == "textDocument/documentSymbol") {
      return {nullptr, &Document::is_complete,
              [own = uri_in(parameters)](const Progress& progress, const Encoder& encode) {
                return encode.outline(outline(progress.document), own);
              }};
    }
    if (method != "textDocument/inlayHint") throw Refusal(ErrorCode::UnknownMethod, "unknown method " + method);
    const Span span{offset_of(parameters.at("range").at("start")), offset_of(parameters.at("range").at("end"))};
    return {nullptr, &Document::is_complete, [span](const Progress& progress, const Encoder& encode) {
              return encode.all(annotation_hints(progress.document, span));
            }};
  }

  void handle_notification(const std::string& method, const Json& parameters) {
    if (method == "exit") has_exited_ = true;
    if (!is_initialized_ || is_shut_down_) return;
    if (method == "initialized" && editor_.watches_files) ask_to_watch_theories();
    if (method == "textDocument/didOpen") open(parameters);
    if (method == "textDocument/didChange") change(parameters);
    if (method == "textDocument/didClose") close(parameters);
    if (method == "$/cancelRequest") cancel(parameters.at("id"));
    if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      for (auto& [uri, buffer] : buffers_) {
        // A check that is just beginning may have looked at the disk a moment too early.
        if (!buffer.checker.progress() || buffer.checker.has_stale_imports()) check(buffer);
      }
    }
  }

  static std::string uri_in(const Json& parameters) {
    return parameters.at("textDocument").at("uri").get<std::string>();
  }

  Buffer& buffer_for(const Json& parameters) {
    const auto found = buffers_.find(uri_in(parameters));
    if (found == buffers_.end()) throw Refusal(ErrorCode::InvalidParameters, uri_in(parameters) + " is not open");
    return found->second;
  }

  void open(const Json& parameters) {
    std::string text = parameters.at("textDocument").at("text").get<std::string>();
    buffers_.try_emplace(uri_in(parameters), registry_, settings_, loading_).first->second.written = std::move(text);
    take_edit(parameters);
  }

  void change(const Json& parameters) {
    std::string text = buffer_for(parameters).written;
    for (const Json& edit : parameters.at("contentChanges")) {
      const auto& replacement = edit.at("text").get_ref<const std::string&>();
      if (const auto where = edit.find("range"); where != edit.end() && !where->is_null()) {
        replace_range(text, read_point(where->at("start")), read_point(where->at("end")), replacement);
      } else {
        text = replacement;
      }
    }
    buffer_for(parameters).written = std::move(text);
    take_edit(parameters);
  }

  void take_edit(const Json& parameters) {
    Buffer& buffer = buffer_for(parameters);
    const Json& document = parameters.at("textDocument");
    if (const auto stated = document.find("version"); stated != document.end() && stated->is_number_integer()) {
      buffer.version = stated->get<std::int64_t>();
    }
    buffer.text.emplace(path_of(uri_in(parameters)), buffer.written);
    drop_queries(buffer, ErrorCode::ContentModified);
    check(buffer);
  }

  static void check(Buffer& buffer) {
    buffer.checker.submit(buffer.text->source());
    buffer.since_edit = {};
    buffer.is_settled = buffer.is_inherited = false;
    buffer.published.reset();
  }

  void close(const Json& parameters) {
    drop_queries(buffer_for(parameters), ErrorCode::ContentModified);
    buffers_.erase(uri_in(parameters));
    notify("textDocument/publishDiagnostics", {{"uri", uri_in(parameters)}, {"diagnostics", Json::array()}});
  }

  void cancel(const Json& id) {
    for (auto& [uri, buffer] : buffers_) {
      if (std::erase_if(buffer.queries, [&](const Query& query) { return query.id == id; }) > 0) {
        refuse(id, ErrorCode::Cancelled, "cancelled");
      }
    }
  }

  void drop_queries(Buffer& buffer, ErrorCode reason) {
    for (const Query& query : std::exchange(buffer.queries, {})) refuse(query.id, reason, "no longer current");
  }

  void attend(const std::string& uri, Buffer& buffer) {
    if (buffer.is_settled && buffer.queries.empty()) return;
    const std::optional<Progress> progress = buffer.checker.progress();
    if (!progress) return;
    if (!buffer.is_settled) publish(uri, buffer, progress->document);
    std::erase_if(buffer.queries, [&](const Query& query) {
      if (!query.is_ready(progress->document)) return false;
      guard(query.id, [&] { reply(query.id, query.answer(*progress, {editor_, *buffer.text})); });
      return true;
    });
  }

  /// A quick check is reported once, so that nothing flickers, and a slow one as it goes.
  void publish(const std::string& uri, Buffer& buffer, const Document& document) {
    constexpr double kQuickSeconds = 0.25;
    buffer.is_settled = document.is_complete();
    if (!buffer.is_settled && (buffer.is_inherited || buffer.since_edit.seconds() < kQuickSeconds)) return;
    const std::vector<Diagnostic> diagnostics = document.diagnostics();
    if (std::exchange(buffer.published, diagnostics.size()) == diagnostics.size()) return;
    notify(
        "textDocument/publishDiagnostics",
        {{"uri", uri}, {"version", buffer.version}, {"diagnostics", Encoder{editor_, *buffer.text}.all(diagnostics)}});
  }

  const Registry& registry_;
  const Settings& settings_;
  const LoaderOptions& loading_;
  Channel channel_;
  Growth growth_;
  Stopwatch since_look_;
  Abilities editor_;
  std::optional<pid_t> editor_process_;
  std::map<std::string, Buffer> buffers_;  ///< By URI.
  bool is_initialized_ = false, is_shut_down_ = false, has_exited_ = false;
};

}  // namespace
}  // namespace scholium::lsp

namespace scholium {

ExitStatus run_language_server(const Registry& registry, Settings settings, const LoaderOptions& loading,
                               int editor_process) {
  settings.mentions = true;
  for (std::optional<std::string> legacy = lsp::take_legacy();; lsp::renew(*legacy)) {
    lsp::Server server(registry, settings, loading);
    server.watch_editor(editor_process);
    if (legacy) server.inherit(*legacy);
    if (const std::optional<ExitStatus> status = server.run()) return *status;
    legacy = server.legacy();
  }
}

}  // namespace scholium
