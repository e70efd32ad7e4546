#include "repl/document/imports.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <variant>

#include "repl/frontends/report.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

std::optional<Header> header_of(const Source& source) {
  try {
    return read_header(source.text());
  } catch (const SourceError&) {
    return std::nullopt;
  }
}

/// The faults of the header, and the first error of each imported file as one of them.
std::vector<Diagnostic> faults_at_header(const std::shared_ptr<const Source>& source,
                                         const std::vector<Diagnostic>& found, const std::vector<Notice>& notices) {
  const std::optional<Header> header = header_of(*source);
  const Span imports = header ? header->imports.front().span.through(header->imports.back().span) : Span{};
  std::vector<Diagnostic> faults;
  std::set<const Source*> blamed;
  for (const auto& [severity, place, message] : found) {
    if (place.source == source) {
      faults.push_back({severity, place, message});
    } else if (severity == Diagnostic::Severity::Error && blamed.insert(place.source.get()).second) {
      faults.push_back(
          {severity, {source, imports}, "an import has an error: " + format_place(place) + ": " + message});
    }
  }
  for (const Notice& notice : notices)
    faults.push_back({Diagnostic::Severity::Warning, {source, imports}, notice.message});
  if (const fs::path path = source->name(); header && path.extension() == ".thy" && path.stem() != header->name.text) {
    const std::string& name = header->name.text;
    faults.push_back({Diagnostic::Severity::Error,
                      {source, header->name.span},
                      "the theory " + name + " must be in a file called " + name + ".thy"});
  }
  return faults;
}

}  // namespace

std::string_view header_text(const Source& source) {
  const std::optional<Header> header = header_of(source);
  return source.text({0, header ? header->end : 0});
}

Imports::Imports(const Engine& engine, LoaderOptions options, const std::shared_ptr<const Source>& importer)
    : engine_(engine), loader_(engine, std::move(options)), importer_(open(importer, header_end_)) {
  for (const TheoryFile& file : files()) {
    // As in `begin_theory`, a theory that is named like an earlier one gets a prime.
    std::string name = file.header ? file.header->name.text : "";
    while (std::ranges::find(qualifiers_, name) != qualifiers_.end()) name += '\'';
    qualifiers_.push_back(std::move(name));
  }
}

Document Imports::open(const std::shared_ptr<const Source>& source, std::size_t& header_end) const {
  const std::scoped_lock lock(mutex_);
  std::vector<Diagnostic> found;
  std::vector<Notice> notices;
  const std::optional<Loader::Opening> opening = loader_.open(source, [&](Event event) {
    if (auto* diagnostic = std::get_if<Diagnostic>(&event)) found.push_back(std::move(*diagnostic));
    if (auto* notice = std::get_if<Notice>(&event)) notices.push_back(std::move(*notice));
  });
  std::vector<Diagnostic> faults = faults_at_header(source, found, notices);
  if (!opening) return {source, std::nullopt, {}, std::move(faults)};
  header_end = opening->offset;
  return {source, opening->snapshot, split_commands(source, engine_.registry(), header_end), std::move(faults)};
}

bool Imports::serve(const Source& importer) const {
  return importer_.has_begun() && header_text(importer) == header_text(*importer_.source()) && are_current();
}

bool Imports::are_current() const {
  const std::scoped_lock lock(mutex_);
  return loader_.graph().is_current();
}

std::optional<std::size_t> Imports::find_file(const std::string& import) const {
  const fs::path path = import;
  const std::string last = (path.extension() == ".thy" ? path.stem() : path.filename()).string();
  const std::string name = last.substr(last.rfind('.') + 1);
  for (std::size_t i = files().size(); i-- > 0;) {
    if (files()[i].header && files()[i].header->name.text == name) return i;
  }
  return std::nullopt;
}

std::optional<std::size_t> Imports::file_of(const std::string& name) const {
  const std::size_t dot = name.find('.');
  const auto found = std::ranges::find(qualifiers_, name.substr(0, dot));
  if (dot == std::string::npos || found == qualifiers_.end()) return std::nullopt;
  return found - qualifiers_.begin();
}

Document Imports::check(std::size_t file) const {
  std::size_t header_end = 0;
  Document document = open(files()[file].source, header_end);
  document.run_all(engine_);
  return document;
}

const Document& Imports::checked(std::size_t file) const {
  const std::scoped_lock lock(mutex_);
  if (!checked_.contains(file)) checked_.emplace(file, check(file));
  return checked_.at(file);
}

std::optional<DefinitionSite> Imports::locate(const Document& document, std::size_t steps, Mention::Entity entity,
                                              const std::string& name) const {
  if (std::optional<DefinitionSite> origin = find_origin(document, steps, entity, name)) return origin;
  const std::optional<std::size_t> file = file_of(name);
  if (!file) return std::nullopt;
  const Document& imported = checked(*file);
  return find_origin(imported, imported.steps().size(), entity, name);
}

}  // namespace scholium
