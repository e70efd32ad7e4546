#include "repl/html/site.hpp"

#include <cstdio>
#include <string>
#include <system_error>
#include <vector>

#include "repl/frontends/progress_line.hpp"
#include "repl/html/assets.hpp"
#include "repl/html/markup.hpp"
#include "repl/html/page.hpp"
#include "repl/loader/output.hpp"
#include "repl/loader/schedule.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;
using namespace html;

/// A page that has been written.
struct Entry {
  std::string theory, page, summary;
  bool in_library = false;
};

/// The folder for the pages.
struct Site {
  fs::path folder;
  std::vector<fs::path> sources;

  void add(std::string_view name, std::string_view text) const {
    require_no_source(folder / name, sources);
    write_file(folder / name, text, Durability::Disposable);
  }
};

Entry write_page(const Document& document, const Imports& imports, const Site& site) {
  const std::string page = page_name(document.theory().name().str());
  site.add(page, theory_page(document, imports));
  return {document.snapshot(0).theory_name, page, summary_of(document)};
}

std::vector<Entry> write_imported_pages(const Imports& imports, const Site& site, std::size_t threads) {
  std::vector<Entry> entries(imports.files().size());
  std::vector<Job> jobs;
  for (std::size_t file = 0; file < entries.size(); ++file) {
    jobs.push_back({{}, [&, file](const Job::Channel& channel) {
                      channel.announce_work();
                      entries[file] = write_page(imports.check(file), imports, site);
                      entries[file].in_library = imports.files()[file].in_library;
                    }});
  }
  ProgressLine progress;
  run_jobs(
      jobs, threads, [](const Event&) {},
      [&](std::size_t finished, std::size_t awaited) {
        progress.show(finished, jobs.size(), imports.files()[awaited].source->name());
      });
  return entries;
}

/// The last entry is the theory that was asked for.
std::string index_page(const std::vector<Entry>& entries) {
  Markup body;
  body.open("main", {{"class", "index"}}).element("h1", {}, entries.back().theory);
  for (const bool in_library : {false, true}) {
    Markup cards;
    bool is_empty = true;
    for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
      if (entry->in_library != in_library) continue;
      cards.open("a", {{"href", entry->page}}).text(entry->theory).element("small", {}, entry->summary).close("a");
      is_empty = false;
    }
    if (in_library && !is_empty) body.element("h2", {}, "The library that it builds on");
    body.open("div").append(cards).close("div");
  }
  return body.close("main").as_page(entries.back().theory);
}

}  // namespace

ExitStatus run_html(const Registry& registry, Settings settings, const LoaderOptions& loading, const fs::path& file,
                    const fs::path& folder) {
  settings.mentions = true;
  const Engine engine(registry, settings);
  const Imports imports(engine, loading, read_source(file));
  Document document = imports.importer();
  document.run_all(engine);
  Tally tally;
  for (const Diagnostic& diagnostic : document.diagnostics()) {
    tally.count(diagnostic);
    write(stderr, format_diagnostic(diagnostic, Style::of(stderr)));
  }
  if (!document.has_begun()) return kRejected;

  if (std::error_code error; !fs::create_directories(folder, error) && error) {
    throw FileError("make the folder", folder, error);
  }
  Site site{folder, {file}};
  for (const TheoryFile& import : imports.files()) site.sources.emplace_back(import.source->name());
  std::vector<Entry> entries = write_imported_pages(imports, site, loading.threads);
  entries.push_back(write_page(document, imports, site));
  site.add("index.html", index_page(entries));
  for (const Asset asset : {style_sheet(), script()}) site.add(asset.name, asset.text);
  write(stdout, Style().printable((folder / entries.back().page).string()) + "\n");
  return tally.exit_status();
}

}  // namespace scholium
