#include "repl/opentheory/subcommands.hpp"

#include <algorithm>
#include <cstdio>
#include <memory>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>
#include <vector>

#include "repl/loader/output.hpp"
#include "repl/opentheory/reader.hpp"
#include "repl/opentheory/writer.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxArticleBytes = std::size_t{1} << 30;

void show(const Diagnostic& diagnostic) {
  std::fflush(stdout);
  write(stderr, format_diagnostic(diagnostic, Style::of(stderr)));
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string verdict_line(const std::string& file, const opentheory::ArticleReport& report, bool json) {
  const std::string status = report.fault ? "rejected" : "accepted";
  if (json) {
    const nlohmann::ordered_json line{{"kind", "article"},
                                      {"file", file},
                                      {"status", status},
                                      {"theorems", report.theorems.size()},
                                      {"assumptions", report.assumptions.size()},
                                      {"inferences", report.inferences}};
    return line.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
  }
  const std::string counts = ", " + counted(report.theorems.size(), "theorem") + ", " +
                             counted(report.assumptions.size(), "assumption") + ", " +
                             counted(report.inferences, "inference");
  return Style().printable(file + ": " + status + (report.fault ? "" : counts)) + "\n";
}

bool check_article(const std::filesystem::path& file, bool json, const Limits& limits) {
  std::string text = read_file(file, kMaxArticleBytes);
  const opentheory::ArticleReport report = [&] {
    const Budget budget(limits);
    return opentheory::read_article(text);
  }();
  if (report.fault) {
    const Place place{std::make_shared<const Source>(file.string(), std::move(text)), report.fault->span};
    const Diagnostic diagnostic{Diagnostic::Severity::Error, place, report.fault->reason.plain()};
    json ? write(stdout, json_line(diagnostic)) : show(diagnostic);
  }
  write(stdout, verdict_line(file.string(), report, json));
  return !report.fault;
}

/// Once for each reason, at the first lemma that rests on it.
void warn_of_postulates(const std::vector<TheoremEvent>& lemmas) {
  std::vector<Assumption> mentioned;
  for (const TheoremEvent& lemma : lemmas) {
    for (const Thm& theorem : lemma.theorems) {
      for (const Assumption reason : theorem.rests_on()) {
        if (reason.kind() == Assumption::Kind::Axiom || std::ranges::count(mentioned, reason) > 0) continue;
        mentioned.push_back(reason);
        const std::string what = reason.kind() == Assumption::Kind::Sorry ? "a sorry" : "a postulate";
        show({Diagnostic::Severity::Warning, lemma.place,
              "this rests on " + what + " (" + reason.label() + "), which the article states as an axiom"});
      }
    }
  }
}

}  // namespace

ExitStatus run_article(std::span<const std::filesystem::path> files, bool json, const Limits& limits) {
  ExitStatus status = kAccepted;
  run_with_deep_stack([&] {
    for (const std::filesystem::path& file : files) {
      if (!check_article(file, json, limits)) status = kRejected;
    }
  });
  return status;
}

ExitStatus run_export(const Registry& registry, Settings settings, LoaderOptions loading,
                      const std::filesystem::path& theory, const std::filesystem::path& article) {
  require_no_source(article, {&theory, 1});
  settings.allow_sorry = true;
  loading.recording = true;
  Loader loader(Engine(registry, settings), std::move(loading));
  Tally tally;
  std::vector<TheoremEvent> lemmas;
  loader.check({&theory, 1}, [&](const Event& event) {
    tally.count(event);
    if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) show(*diagnostic);
    if (const auto* lemma = std::get_if<TheoremEvent>(&event)) lemmas.push_back(*lemma);
  });
  if (tally.exit_status() != kAccepted) return kRejected;

  std::erase_if(lemmas, [&](const TheoremEvent& lemma) { return lemma.place.source != loader.files().back().source; });
  warn_of_postulates(lemmas);
  std::vector<Thm> theorems;
  for (const TheoremEvent& lemma : lemmas)
    theorems.insert(theorems.end(), lemma.theorems.begin(), lemma.theorems.end());
  require_no_source(article, loader.paths());
  run_with_deep_stack([&] {
    settings.limits.time.reset();
    const Budget budget(settings.limits);
    write_file(article, opentheory::write_article(theorems));
  });
  write(is_standard_output(article) ? stderr : stdout,
        Style().printable(article.string() + ": " + counted(theorems.size(), "theorem")) + "\n");
  return kAccepted;
}

}  // namespace scholium
