#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "repl/engine/engine.hpp"
#include "repl/loader/image.hpp"
#include "repl/loader/import_graph.hpp"
#include "repl/loader/installation.hpp"

namespace scholium {

struct LoaderOptions {
  std::vector<std::filesystem::path> search;  ///< For imports that are not beside their importer.
  std::filesystem::path library = default_library();
  /// Without one, everything is proved from the axioms.
  std::optional<std::filesystem::path> cache = default_cache_folder();
  std::size_t threads = 1;
  std::string plugins;     ///< Identifies the code that has been added to the registry; part of each cache key.
  bool recording = false;  ///< Theorems keep their proofs. The cache is then not used.
  bool is_final = false;   ///< The process ends with the loader, which therefore need not free its theories.
  /// Told, many times a second, how far a load has got and which theory it is waiting for.
  std::function<void(std::size_t finished, std::size_t total, const std::string& file)> progress;
};

/// Turns files into theories. It reads and checks each file once: to see later edits, make a new loader.
///
/// Every event of a file that is asked for is reported; of its imports, all but their output; of the
/// library, only what went wrong. They come on the caller's thread, imports first, in an order that is always the same.
class Loader {
 public:
  Loader(const Engine& engine, LoaderOptions options);
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;
  ~Loader();

  /// The theory of each file, unless its header or an import is at fault. A `FileError`, before anything is
  /// checked, if one of the files cannot be read.
  std::vector<std::optional<Theory>> check(std::span<const std::filesystem::path> files, const EventSink& sink);

  struct Opening {
    Snapshot snapshot;
    std::size_t offset;                ///< Where the commands start.
    std::vector<std::size_t> imports;  ///< Positions in `files()`.
  };
  /// For a front end that runs the commands itself: reads the header at `offset` and loads its imports, which
  /// are looked for beside the file that `source` is named after.
  std::optional<Opening> open(const std::shared_ptr<const Source>& source, const EventSink& sink,
                              std::size_t offset = 0);

  /// Every file that has been read, imports first.
  const std::vector<TheoryFile>& files() const { return graph_.files(); }
  std::vector<std::filesystem::path> paths() const;
  const ImportGraph& graph() const { return graph_; }

  enum class Origin : std::uint8_t { NotEntered, Checked, Cached };
  /// How many of the files have their theory from there.
  std::size_t count(Origin origin) const;

 private:
  struct Loaded {
    std::optional<Theory> theory;
    /// Stands for its text, its imports and its image. Without one, its importers cannot use the cache.
    std::optional<std::string> fingerprint;
    Identities own;
    Origin origin = Origin::NotEntered;
    std::string cache_failure = {};  ///< Why it could not be stored.
  };

  /// Loads the files that are new in the graph.
  void catch_up(const std::vector<std::size_t>& targets, const EventSink& sink);
  Loaded load(const TheoryFile& file, bool is_target, const EventSink& sink,
              const std::function<void()>& before_proving) const;
  /// False, with one error for the whole run, once the limit on memory is reached.
  bool has_room(const Place& next, const EventSink& sink) const;
  std::optional<Snapshot> begin(const TheoryFile& file, const EventSink& sink) const;
  std::optional<std::string> cache_key(const TheoryFile& file) const;
  Identities inherited_by(const TheoryFile& file) const;
  std::optional<Loaded> restore(const TheoryFile& file, const std::string& key, const Theory& begun,
                                const EventSink& sink) const;
  Loaded prove(const TheoryFile& file, const std::optional<std::string>& key, Snapshot snapshot, bool is_target,
               const EventSink& sink) const;

  Engine engine_;
  LoaderOptions options_;
  std::string build_ = build_id();
  ImportGraph graph_;
  std::vector<Loaded> loaded_;  ///< By position in the graph.
  mutable std::atomic<bool> is_out_of_memory_ = false;
};

/// An empty theory. If one of its ancestors has the same name, its own names are qualified by `name'`.
Snapshot begin_theory(const std::string& name, std::span<const Theory> imports);

}  // namespace scholium
