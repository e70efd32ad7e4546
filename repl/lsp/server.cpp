#include "repl/lsp/server.hpp"

#include <algorithm>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <utility>

#include "repl/engine/stopwatch.hpp"
#include "repl/lsp/channel.hpp"
#include "repl/lsp/queries.hpp"
#include "repl/lsp/text.hpp"

namespace scholium::lsp {
namespace {

using Json = nlohmann::json;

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

Json position(const Source& source, std::size_t offset) {
  const Point point = point_at(source, offset);
  return {{"line", point.line}, {"character", point.character}};
}

Json range(const Source& source, Span span) {
  return {{"start", position(source, span.begin)}, {"end", position(source, span.end)}};
}

Json encode(const Source& source, const Diagnostic& diagnostic) {
  return {{"range", range(source, diagnostic.place.span)},
          {"severity", diagnostic.severity == Diagnostic::Severity::Error ? 1 : 2},
          {"source", "scholium"},
          {"message", diagnostic.message}};
}

/// In a fence that no run of backquotes in `text` can close.
std::string as_code(const std::string& text) {
  std::string fence = "```";
  while (text.find(fence) != std::string::npos) fence += '`';
  return fence + "\n" + text + "\n" + fence + "\n";
}

Json encode(const Source& source, const Hover& hover) {
  if (hover.passages.empty()) return nullptr;
  std::string text;
  for (const std::string& passage : hover.passages) text += as_code(passage);
  Json result = {{"contents", {{"kind", "markdown"}, {"value", text}}}};
  if (hover.span) result["range"] = range(source, *hover.span);
  return result;
}

Json encode(const Source& source, const Proposals& proposals) {
  const Json replaced = range(source, proposals.span);
  Json items = Json::array();
  for (const auto& [label, insertion, detail] : proposals.items) {
    items.push_back({{"label", label}, {"textEdit", {{"range", replaced}, {"newText", insertion}}}});
    if (!detail.empty()) items.back()["detail"] = detail;
  }
  // Qualified names are offered only after a dot, so the editor has to ask again as the word grows.
  return {{"isIncomplete", true}, {"items", std::move(items)}};
}

Json encode(const Source& source, const Hint& hint) {
  return {{"position", position(source, hint.offset)},
          {"label", hint.label},
          {"tooltip", hint.tooltip},
          {"paddingRight", true}};
}

Json encode(const Source& source, const OutlineItem& item);

template <class Item>
Json encode_all(const Source& source, const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(encode(source, item));
  return list;
}

Json encode(const Source& source, const OutlineItem& item) {
  return {{"name", item.name},
          {"detail", item.keyword},
          {"kind", static_cast<int>(item.kind)},
          {"range", range(source, item.span)},
          {"selectionRange", range(source, item.name_span)},
          {"children", encode_all(source, item.children)}};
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

/// A request that waits until the check has got far enough.
struct Query {
  Json id;
  std::function<bool(const Document&)> is_ready;
  std::function<Json(const Progress&)> answer;
};

/// A file that is open in the editor.
struct Buffer {
  Buffer(const Registry& registry, const Settings& settings, const LoaderOptions& loading)
      : checker(registry, settings, loading) {}

  std::string text;
  std::int64_t version = 0;
  std::shared_ptr<const Source> source;
  Checker checker;
  std::vector<Query> queries;

  Stopwatch since_edit;
  bool is_settled = false;               ///< The diagnostics of the whole text have been sent.
  std::optional<std::size_t> published;  ///< How many have been sent since the edit.
};

class Server {
 public:
  Server(const Registry& registry, const Settings& settings, const LoaderOptions& loading)
      : registry_(registry), settings_(settings), loading_(loading) {}

  ExitStatus run() {
    constexpr std::chrono::milliseconds kGlance(3);
    while (channel_.is_open() && !has_exited_) {
      const bool is_busy = std::ranges::any_of(buffers_, [](const auto& entry) { return !entry.second.is_settled; });
      if (const auto message = channel_.receive(is_busy ? std::optional(kGlance) : std::nullopt)) handle(*message);
      for (auto& [uri, buffer] : buffers_) attend(uri, buffer);
    }
    return is_shut_down_ ? kAccepted : kRejected;
  }

 private:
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
    Json message = Json::parse(text, nullptr, false);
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
    const auto offset_of = [&](const Json& point) {
      return offset_at(*buffer_for(parameters).source, read_point(point));
    };
    // Ready once all but the last `spared` of the commands up to `offset` have been run.
    const auto at_cursor = [&](std::size_t spared, auto answer) {
      const std::size_t offset = offset_of(parameters.at("position"));
      return Query{
          nullptr,
          [=](const Document& document) { return document.steps().size() + spared >= document.commands_until(offset); },
          [=](const Progress& progress) -> Json { return answer(progress, *progress.document.source(), offset); }};
    };
    if (method == "textDocument/hover") {
      return at_cursor(0, [this](const Progress& progress, const Source& source, std::size_t offset) {
        return encode(source, hover(registry_, progress.document, offset));
      });
    }
    if (method == "textDocument/completion") {
      return at_cursor(1, [this](const Progress& progress, const Source& source, std::size_t offset) {
        return encode(source, proposals(registry_, progress.document, offset));
      });
    }
    if (method == "textDocument/definition") {
      return at_cursor(0,
                       [own = uri_in(parameters)](const Progress& progress, const Source& source, std::size_t offset) {
                         const std::optional<Place> place = definition(progress, offset);
                         if (!place) return Json();
                         return Json{{"uri", place->source.get() == &source ? own : uri_of(place->source->name())},
                                     {"range", range(*place->source, place->span)}};
                       });
    }
    if (method == "textDocument/documentSymbol") {
      return {nullptr, &Document::is_complete, [](const Progress& progress) {
                return encode_all(*progress.document.source(), outline(progress.document));
              }};
    }
    if (method != "textDocument/inlayHint") throw Refusal(ErrorCode::UnknownMethod, "unknown method " + method);
    const Span span{offset_of(parameters.at("range").at("start")), offset_of(parameters.at("range").at("end"))};
    return {nullptr, &Document::is_complete, [span](const Progress& progress) {
              return encode_all(*progress.document.source(), annotation_hints(progress.document, span));
            }};
  }

  void handle_notification(const std::string& method, const Json& parameters) {
    if (method == "exit") has_exited_ = true;
    if (!is_initialized_ || is_shut_down_) return;
    if (method == "textDocument/didOpen") open(parameters);
    if (method == "textDocument/didChange") change(parameters);
    if (method == "textDocument/didClose") close(parameters);
    if (method == "$/cancelRequest") cancel(parameters.at("id"));
    if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      for (auto& [uri, buffer] : buffers_) check(buffer);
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
    buffers_.try_emplace(uri_in(parameters), registry_, settings_, loading_).first->second.text = std::move(text);
    take_edit(parameters);
  }

  void change(const Json& parameters) {
    std::string text = buffer_for(parameters).text;
    for (const Json& edit : parameters.at("contentChanges")) {
      const auto& replacement = edit.at("text").get_ref<const std::string&>();
      if (const auto where = edit.find("range"); where != edit.end() && !where->is_null()) {
        replace_range(text, read_point(where->at("start")), read_point(where->at("end")), replacement);
      } else {
        text = replacement;
      }
    }
    buffer_for(parameters).text = std::move(text);
    take_edit(parameters);
  }

  void take_edit(const Json& parameters) {
    Buffer& buffer = buffer_for(parameters);
    const Json& document = parameters.at("textDocument");
    if (const auto stated = document.find("version"); stated != document.end() && stated->is_number_integer()) {
      buffer.version = stated->get<std::int64_t>();
    }
    buffer.source = source_of(uri_in(parameters), buffer.text);
    drop_queries(buffer, ErrorCode::ContentModified);
    check(buffer);
  }

  static void check(Buffer& buffer) {
    buffer.checker.submit(buffer.source);
    buffer.since_edit = {};
    buffer.is_settled = false;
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
      guard(query.id, [&] { reply(query.id, query.answer(*progress)); });
      return true;
    });
  }

  /// A quick check is reported once, so that nothing flickers, and a slow one as it goes.
  void publish(const std::string& uri, Buffer& buffer, const Document& document) {
    constexpr double kQuickSeconds = 0.25;
    buffer.is_settled = document.is_complete();
    if (!buffer.is_settled && buffer.since_edit.seconds() < kQuickSeconds) return;
    const std::vector<Diagnostic> diagnostics = document.diagnostics();
    if (std::exchange(buffer.published, diagnostics.size()) == diagnostics.size()) return;
    notify("textDocument/publishDiagnostics",
           {{"uri", uri}, {"version", buffer.version}, {"diagnostics", encode_all(*buffer.source, diagnostics)}});
  }

  const Registry& registry_;
  const Settings& settings_;
  const LoaderOptions& loading_;
  Channel channel_;
  std::map<std::string, Buffer> buffers_;  ///< By URI.
  bool is_initialized_ = false, is_shut_down_ = false, has_exited_ = false;
};

}  // namespace
}  // namespace scholium::lsp

namespace scholium {

ExitStatus run_language_server(const Registry& registry, Settings settings, const LoaderOptions& loading) {
  settings.mentions = true;
  return lsp::Server(registry, settings, loading).run();
}

}  // namespace scholium
