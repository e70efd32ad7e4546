#include "repl/lsp/checker.hpp"

#include <exception>
#include <utility>

namespace scholium::lsp {
namespace {

Settings cancelled_by(Settings settings, const std::atomic<bool>& flag) {
  settings.limits.cancelled = &flag;
  return settings;
}

Progress failure(const std::shared_ptr<const Source>& source, const std::exception& error) {
  return {{source, std::nullopt, {}, {{Diagnostic::Severity::Error, {source, {}}, error.what()}}}, nullptr};
}

}  // namespace

Checker::Checker(const Registry& registry, const Settings& settings, LoaderOptions loading)
    : engine_(registry, cancelled_by(settings, is_stale_)),
      import_engine_(registry, cancelled_by(settings, is_header_stale_)),
      loading_(std::move(loading)),
      thread_([this] { run_with_deep_stack([this] { work(); }); }) {}

Checker::~Checker() {
  {
    const std::scoped_lock lock(mutex_);
    is_closing_ = is_stale_ = is_header_stale_ = true;
  }
  has_news_.notify_one();
  thread_.join();
}

void Checker::submit(std::shared_ptr<const Source> source) {
  const std::scoped_lock lock(mutex_);
  const std::string_view header = header_text(*source);
  if (std::exchange(header_, header) != header) is_header_stale_ = true;
  waiting_ = std::move(source);
  is_stale_ = true;
  is_current_ = false;
  has_news_.notify_one();
}

std::optional<Progress> Checker::progress() const {
  const std::scoped_lock lock(mutex_);
  return is_current_ ? progress_ : std::nullopt;
}

bool Checker::has_stale_imports() const {
  std::shared_ptr<const Imports> imports;
  if (const std::scoped_lock lock(mutex_); is_current_ && progress_) imports = progress_->imports;
  return imports && !imports->are_current();
}

std::shared_ptr<const Source> Checker::await_text() {
  std::unique_lock lock(mutex_);
  has_news_.wait(lock, [&] { return waiting_ || is_closing_; });
  if (is_closing_) return nullptr;
  is_stale_ = is_header_stale_ = false;
  return std::exchange(waiting_, nullptr);
}

void Checker::work() {
  const auto publish = [&](std::optional<Progress> progress) {
    const std::scoped_lock lock(mutex_);
    progress_.swap(progress);
    is_current_ = !is_stale_;
  };
  while (const std::shared_ptr<const Source> source = await_text()) {
    try {
      publish(begin(source));
      run_commands();
    } catch (const std::exception& error) {
      publish(failure(source, error));
    }
  }
}

/// Again, if one is saved while they are being loaded.
std::shared_ptr<const Imports> Checker::load_imports(const std::shared_ptr<const Source>& source) const {
  while (true) {
    auto imports = std::make_shared<const Imports>(import_engine_, loading_, source);
    if (is_header_stale_ || imports->are_current()) return imports;
  }
}

Progress Checker::begin(const std::shared_ptr<const Source>& source) const {
  const bool goes_on = progress_ && progress_->imports && progress_->imports->serve(*source);
  const auto imports = goes_on ? progress_->imports : load_imports(source);
  if (is_header_stale_) throw Interrupted(Interrupted::Cause::Cancelled, "the imports may be incomplete");
  Document document =
      goes_on ? progress_->document.edited(source, engine_.registry(), imports->header_end()) : imports->importer();
  document.conclude(engine_);
  return {std::move(document), imports};
}

void Checker::run_commands() {
  Document& document = progress_->document;
  while (!is_stale_ && !document.is_complete()) {
    Step step = document.run_next(engine_);
    const std::scoped_lock lock(mutex_);
    // An interrupted command has failed through no fault of its own.
    if (!is_stale_) document.append(std::move(step), engine_);
  }
}

}  // namespace scholium::lsp
