#include "repl/loader/loader.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "repl/engine/builtins.hpp"
#include "repl/loader/bytes.hpp"
#include "repl/loader/cache.hpp"
#include "repl/loader/files.hpp"
#include "repl/loader/schedule.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/pure.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

bool is_diagnostic(const Event& event) { return std::holds_alternative<Diagnostic>(event); }

bool concerns_importers(const Event& event, const TheoryFile& file) {
  if (!file.in_library) return !std::holds_alternative<Output>(event) && !std::holds_alternative<Mention>(event);
  if (const auto* theory = std::get_if<TheoryEvent>(&event)) return !theory->is_checked;
  return is_diagnostic(event) && std::get<Diagnostic>(event).severity == Diagnostic::Severity::Error;
}

std::string name_of(const TheoryFile& file) {
  return file.header ? file.header->name.text : std::filesystem::path(file.source->name()).stem().string();
}

/// A name that two different ancestors have.
std::optional<Name> clashing_name(std::span<const Theory> imports) {
  std::unordered_map<Name, const Theory::Layer*> layers;
  for (const Theory& import : imports) {
    for (const auto& layer : import.layers()) {
      if (layers.emplace(layer->name, layer.get()).first->second != layer.get()) return layer->name;
    }
  }
  return std::nullopt;
}

/// No plugin has a say in the library, so that rebuilding one does not have it proved again.
const Registry& library_language() {
  static const Registry language = builtin_registry();
  return language;
}

}  // namespace

Snapshot begin_theory(const std::string& name, std::span<const Theory> imports) {
  const auto is_taken = [&](Name candidate) {
    return std::ranges::any_of(imports, [&](const Theory& import) {
      return std::ranges::any_of(import.layers(), [&](const auto& layer) { return layer->name == candidate; });
    });
  };
  std::string qualifier = name;
  while (is_taken(qualifier)) qualifier += '\'';
  return {Theory::begin(qualifier, imports), name};
}

Loader::Loader(const Engine& engine, LoaderOptions options)
    : engine_(engine), options_(std::move(options)), graph_(options_.search, options_.library) {
  if (options_.recording) options_.cache.reset();
}

Loader::~Loader() {
  if (options_.is_final) new std::vector(std::move(loaded_));
}

std::vector<std::optional<Theory>> Loader::check(std::span<const std::filesystem::path> files, const EventSink& sink) {
  std::vector<std::size_t> targets;
  for (const std::filesystem::path& file : files) targets.push_back(graph_.add(file));
  catch_up(targets, sink);
  std::vector<std::optional<Theory>> theories;
  for (const std::size_t target : targets) theories.push_back(loaded_[target].theory);
  return theories;
}

std::optional<Loader::Opening> Loader::open(const std::shared_ptr<const Source>& source, const EventSink& sink,
                                            std::size_t offset) {
  const TheoryFile file = graph_.resolve(source, offset);
  catch_up({}, sink);
  std::optional<Snapshot> snapshot = begin(file, sink);
  if (!snapshot) return std::nullopt;
  return Opening{*std::move(snapshot), file.header->end, file.imports};
}

std::vector<std::filesystem::path> Loader::paths() const {
  std::vector<std::filesystem::path> paths;
  for (const TheoryFile& file : files()) paths.emplace_back(file.source->name());
  return paths;
}

std::size_t Loader::count(Origin origin) const {
  return static_cast<std::size_t>(std::ranges::count(loaded_, origin, &Loaded::origin));
}

void Loader::catch_up(const std::vector<std::size_t>& targets, const EventSink& sink) {
  const std::size_t first = loaded_.size();
  loaded_.resize(files().size());
  std::vector<Job> jobs;
  for (std::size_t position = first; position < files().size(); ++position) {
    Job& job = jobs.emplace_back();
    for (const std::size_t import : files()[position].imports) {
      if (import >= first) job.after.push_back(import - first);
    }
    const bool is_target = std::ranges::find(targets, position) != targets.end();
    job.run = [this, position, is_target](const Job::Channel& channel) {
      const TheoryFile& file = files()[position];
      const EventSink report = [&](Event event) {
        if (is_target || concerns_importers(event, file)) channel.report(std::move(event));
      };
      loaded_[position] = load(file, is_target, report, channel.announce_work);
      report(TheoryEvent{name_of(file), file.source->name(), loaded_[position].origin != Origin::NotEntered});
    };
  }
  run_jobs(jobs, options_.threads, sink, [&](std::size_t finished, std::size_t awaited) {
    if (options_.progress) options_.progress(finished, jobs.size(), files()[first + awaited].source->name());
  });
  if (!options_.cache || count(Origin::Checked) == 0) return;
  Cache(*options_.cache).trim();
  const auto is_stored = [](const Loaded& loaded) { return loaded.cache_failure.empty(); };
  if (const auto lost =
          std::ranges::find_if_not(loaded_.begin() + static_cast<std::ptrdiff_t>(first), loaded_.end(), is_stored);
      lost != loaded_.end()) {
    sink(Notice{options_.cache->string(), "the cache did not keep all that was checked: " + lost->cache_failure});
  }
}

Loader::Loaded Loader::load(const TheoryFile& file, bool is_target, const EventSink& sink,
                            const std::function<void()>& before_proving) const {
  if (is_out_of_memory_) return {};
  std::optional<Snapshot> snapshot = begin(file, sink);
  if (!snapshot || !has_room({file.source, file.header->name.span}, sink)) return {};
  const std::optional<std::string> key = cache_key(file);
  const Settings& settings = engine_.settings();
  const bool must_run =
      (is_target && (settings.mentions || settings.timing)) || (settings.validate && (is_target || !file.in_library));
  if (key && !must_run) {
    if (std::optional<Loaded> restored = restore(file, *key, snapshot->state.theory, sink)) return *std::move(restored);
  }
  before_proving();
  return prove(file, key, *std::move(snapshot), is_target, sink);
}

/// Between commands, the memory is held by what has been loaded. More theories would only fail one by one.
bool Loader::has_room(const Place& next, const EventSink& sink) const {
  Limits memory_alone = engine_.settings().limits;
  memory_alone.time.reset();
  memory_alone.cancelled = nullptr;
  try {
    if (!is_out_of_memory_) Budget(memory_alone).check();
  } catch (const Interrupted& limit) {
    if (!is_out_of_memory_.exchange(true)) {
      sink(Diagnostic{Diagnostic::Severity::Error, next,
                      std::string(limit.what()) + ", which the theories so far fill; nothing more is checked"});
    }
  }
  return !is_out_of_memory_;
}

std::optional<Snapshot> Loader::begin(const TheoryFile& file, const EventSink& sink) const {
  for (const Diagnostic& fault : file.faults) sink(fault);
  if (!file.header) return std::nullopt;
  const Place name{file.source, file.header->name.span};
  std::vector<Theory> imports;
  for (const std::size_t import : file.imports) {
    if (!loaded_[import].theory) {
      sink(Diagnostic{Diagnostic::Severity::Warning, name,
                      "not checked, because " + files()[import].source->name() + " could not be loaded"});
      return std::nullopt;
    }
    imports.push_back(*loaded_[import].theory);
  }
  if (imports.empty()) imports.push_back(pure_theory());
  if (const std::optional<Name> clash = clashing_name(imports)) {
    sink(Diagnostic{Diagnostic::Severity::Error, name,
                    "the imports hold two different theories called " + clash->str()});
    return std::nullopt;
  }
  Snapshot begun = begin_theory(file.header->name.text, imports);
  try {
    certificate_of(begun.state.theory);
  } catch (const KernelError& clash) {
    const Message message("the definitions of the imports cannot hold together: ", message_of(clash));
    sink(Diagnostic{Diagnostic::Severity::Error, name, print_message(begun.state.theory, message)});
    return std::nullopt;
  }
  if (engine_.settings().isabelle && !file.in_library) begun.state.theory = in_isabelle_dialect(begun.state.theory);
  return begun;
}

std::optional<std::string> Loader::cache_key(const TheoryFile& file) const {
  if (!options_.cache) return std::nullopt;
  ByteWriter inputs;
  inputs.text(build_);
  inputs.text(file.in_library ? "" : options_.plugins);
  inputs.number(engine_.settings().isabelle && !file.in_library ? 1 : 0);
  inputs.text(file.source->text());
  for (const std::size_t import : file.imports) {
    if (!loaded_[import].fingerprint) return std::nullopt;
    inputs.text(*loaded_[import].fingerprint);
  }
  return digest(inputs.bytes());
}

/// The order follows the headers alone, so it does not matter what else this run has loaded.
Identities Loader::inherited_by(const TheoryFile& file) const {
  Identities inherited = pure_identities();
  std::vector<bool> seen(loaded_.size());
  for (std::vector<std::size_t> pending = file.imports; !pending.empty();) {
    const std::size_t ancestor = pending.back();
    pending.pop_back();
    if (seen[ancestor]) continue;
    seen[ancestor] = true;
    inherited.append(loaded_[ancestor].own);
    pending.insert(pending.end(), files()[ancestor].imports.begin(), files()[ancestor].imports.end());
  }
  return inherited;
}

std::optional<Loader::Loaded> Loader::restore(const TheoryFile& file, const std::string& key, const Theory& begun,
                                              const EventSink& sink) const {
  std::optional<CacheEntry> entry = Cache(*options_.cache).load(key, file.source);
  if (!entry) return std::nullopt;
  if (entry->allowed_sorry != engine_.settings().allow_sorry && std::ranges::any_of(entry->events, is_diagnostic)) {
    return std::nullopt;
  }
  std::optional<RestoredTheory> restored;
  try {
    restored = read_image(entry->image, begun.as_of(begun.name(), 0), inherited_by(file));
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
  for (Event& event : entry->events) sink(std::move(event));
  return Loaded{restored->theory.end(), key + digest(entry->image), std::move(restored->own), Origin::Cached};
}

Loader::Loaded Loader::prove(const TheoryFile& file, const std::optional<std::string>& key, Snapshot snapshot,
                             bool is_target, const EventSink& sink) const {
  std::optional<Recording> recording;
  if (options_.recording) recording.emplace();
  Settings settings = engine_.settings();
  settings.mentions = settings.mentions && is_target;
  settings.fresh = !options_.cache;
  const Engine engine(file.in_library ? library_language() : engine_.registry(), settings);

  CacheEntry entry{.allowed_sorry = settings.allow_sorry};
  const EventSink keep = [&](Event event) {
    if (key) entry.events.push_back(event);
    sink(std::move(event));
  };
  for (const Command& command : split_commands(file.source, engine.registry(), file.header->end)) {
    if (settings.limits.cancelled != nullptr && *settings.limits.cancelled) return {};
    if (!has_room({file.source, command.keyword.span}, sink)) {
      snapshot = engine.give_up(std::move(snapshot), keep);
      snapshot.mode = Snapshot::Mode::SkippingRest;
    }
    snapshot = engine.step(snapshot, command, keep);
  }
  if (is_out_of_memory_) return {.origin = Origin::Checked};
  Loaded loaded{.theory = engine.finish(snapshot, file.source, keep), .origin = Origin::Checked};
  if (!key || !snapshot.reproducible) return loaded;
  try {
    Image image = write_image(*loaded.theory, inherited_by(file));
    loaded.fingerprint = *key + digest(image.bytes);
    loaded.own = std::move(image.own);
    entry.image = std::move(image.bytes);
    Cache(*options_.cache).store(*key, entry);
  } catch (const EncodingError&) {
    // It is checked again in every run, and so are its importers.
  } catch (const FileError& error) {
    loaded.cache_failure = error.what();
  }
  return loaded;
}

}  // namespace scholium
