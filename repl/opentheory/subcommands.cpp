#include "repl/opentheory/subcommands.hpp"

#include <algorithm>
#include <cstdio>
#include <iterator>
#include <memory>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "repl/loader/output.hpp"
#include "repl/opentheory/overloading/instances.hpp"
#include "repl/opentheory/overloading/translation.hpp"
#include "repl/opentheory/reader.hpp"
#include "repl/opentheory/writer.hpp"
#include "repl/syntax/print.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/theory/type_classes.hpp"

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

/// Why an article cannot say what `theorem` does; nothing if it can.
std::optional<Message> generality_of(const Thm& theorem, opentheory::Instances& instances) {
  std::vector<Term> sequent(theorem.hypotheses().begin(), theorem.hypotheses().end());
  if (const auto claim = std::ranges::find_if(sequent, is_claim); claim != sequent.end())
    return Message("it is general over the class of ", claimed_type(*claim));
  sequent.push_back(theorem.conclusion());
  const std::vector<Term> open = instances.open_uses(sequent);
  if (open.empty()) return std::nullopt;
  return Message("it depends on ", base_name(open.front().name()), " at the type ", open.front().type(),
                 ", which chooses no instance");
}

void leave_out_general(std::vector<TheoremEvent>& lemmas, const Theory& theory) {
  opentheory::Instances instances(certificate_of(theory));
  for (TheoremEvent& lemma : lemmas) {
    const std::string name = lemma.name.empty() ? "this lemma" : lemma.name;
    std::vector<Thm> kept;
    for (std::size_t i = 0; i < lemma.theorems.size(); ++i) {
      if (const std::optional<Message> reason = generality_of(lemma.theorems[i], instances)) {
        const std::string part = lemma.theorems.size() > 1 ? "part " + std::to_string(i + 1) + " of " : "";
        show({Diagnostic::Severity::Warning, lemma.place,
              part + name + " is left out: " + print_message(theory, *reason)});
      } else {
        kept.push_back(lemma.theorems[i]);
      }
    }
    lemma.theorems = std::move(kept);
  }
}

/// In a locale, `positive n ⊢ n ≠ 0`; outside it, `⊢ positive n ⟹ n ≠ 0`.
Thm outside_context(const Thm& theorem) {
  const Recording recording;
  return discharge(theorem.hypotheses(), theorem);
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
  const std::vector<std::optional<Theory>> loaded = loader.check({&theory, 1}, [&](const Event& event) {
    tally.count(event);
    if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) show(*diagnostic);
    if (const auto* lemma = std::get_if<TheoremEvent>(&event)) lemmas.push_back(*lemma);
  });
  if (tally.exit_status() != kAccepted) return kRejected;

  std::erase_if(lemmas, [&](const TheoremEvent& lemma) { return lemma.place.source != loader.files().back().source; });
  require_no_source(article, loader.paths());
  const Theory& exported = loaded.front().value();
  std::vector<Thm> theorems;
  run_with_deep_stack([&] {
    settings.limits.time.reset();
    const Budget budget(settings.limits);
    leave_out_general(lemmas, exported);
    warn_of_postulates(lemmas);
    for (const TheoremEvent& lemma : lemmas)
      std::ranges::transform(lemma.theorems, std::back_inserter(theorems), outside_context);
    write_file(article, opentheory::write_article(opentheory::without_overloading(theorems, certificate_of(exported))));
  });
  write(is_standard_output(article) ? stderr : stdout,
        Style().printable(article.string() + ": " + counted(theorems.size(), "theorem")) + "\n");
  return kAccepted;
}

}  // namespace scholium
