#include "repl/html/page.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "repl/frontends/report.hpp"
#include "repl/html/annotation_table.hpp"
#include "tactics/theory/name_space.hpp"

namespace scholium::html {
namespace {

using Status = TheoremEvent::Status;

/// A lemma that failed has its error instead.
std::string reservation_about(const TheoremEvent& lemma, const std::string& subject) {
  if (lemma.status == Status::Admitted) return "admitted: " + subject + " rests on a sorry or on a failed lemma";
  if (lemma.status == Status::NotChecked) return "not checked, because of an error above";
  return lemma.postulates.empty() ? "" : subject + " rests on " + format_postulates(lemma.postulates);
}

class Page {
 public:
  Page(const Document& document, const Imports& imports)
      : document_(document),
        source_(*document.source()),
        imports_(imports),
        highlighter_(document, imports),
        functions_(annotated_functions(document)) {
    for (const Diagnostic& diagnostic : document.diagnostics()) note(diagnostic);
    for (std::size_t i = 0; i < document.steps().size(); ++i) note_step(i);
    for (const Constant function : functions_) note_annotations(function);
    note_definitions();
  }

  std::string text() const {
    const std::string& name = document_.snapshot(0).theory_name;
    Markup body;
    body.open("nav").element("a", {{"class", "home"}, {"href", "index.html"}}, "All theories");
    body.element("h1", {}, name).element("p", {{"class", "summary"}}, summary_of(document_));
    body.element("button", {{"id", "all-goals"}, {"aria-pressed", "false"}}, "Show all goals");
    body.element("p", {{"class", "hint"}}, "Or click a dotted keyword for the goal after that step.");
    write_contents(body);
    body.close("nav").open("main");
    const bool ends_in_break = source_.text().ends_with('\n');
    for (std::size_t line = 1; line <= source_.line_count() - (ends_in_break ? 1 : 0); ++line) write_line(body, line);
    return body.append(appendix_).close("main").as_page(name);
  }

 private:
  std::size_t line_of(std::size_t offset) const { return source_.position(offset).line; }

  void note(const Diagnostic& diagnostic) {
    const bool is_error = diagnostic.severity == Diagnostic::Severity::Error;
    below_[line_of(diagnostic.place.span.begin)].element("pre", {{"class", is_error ? "error" : "warning"}},
                                                         (is_error ? "error: " : "warning: ") + diagnostic.message);
  }

  void note_step(std::size_t index) {
    constexpr std::size_t kWidth = 100;
    const Step& step = *document_.steps()[index];
    Markup& below = below_[line_of(step.command.span().end)];
    for (const std::string& output : step.outputs) below.element("pre", {{"class", "output"}}, output);
    for (const TheoremEvent& lemma : step.lemmas) {
      const std::string reservation = reservation_about(lemma, step.lemmas.size() > 1 ? lemma.name : "this");
      if (!reservation.empty()) below.element("pre", {{"class", "warning"}}, reservation);
    }
    if (step.after.state.proof) {
      below.element("pre", {{"class", "goal"}, {"id", goal_id(index)}, {"hidden", "hidden"}},
                    describe_proof(step.after, kWidth));
    }
  }

  /// Under the function's definition, or at the end of the page if it is imported.
  void note_annotations(Constant function) {
    const std::string& name = function.name().str();
    const auto origin = imports_.locate(document_, document_.steps().size(), Mention::Entity::Constant, name);
    if (!origin) return;
    const Document& home =
        origin->place.source == document_.source() ? document_ : imports_.checked(*imports_.file_of(name));
    const Command& definition = home.commands()[home.commands_until(origin->place.span.begin) - 1];
    const AnnotatedFunction annotated = annotate_definition(document_.theory(), function, definition);
    if (&home == &document_) {
      write_annotation_table(below_[line_of(definition.span().end)], function, annotated, definition, highlighter_);
    } else {
      write_annotation_table(appendix_, function, annotated, definition,
                             Highlighter(home, imports_, page_name(home.theory().name().str())));
    }
  }

  /// Other pages mean the last definition of a name.
  void note_definitions() {
    std::map<std::string, std::size_t> lines;
    for (const auto& step : document_.steps()) {
      for (const Mention& name : step->definitions) lines[definition_id(name)] = line_of(name.place.span.begin);
    }
    for (const auto& [id, line] : lines) anchors_[line].element("a", {{"id", id}});
  }

  void write_contents(Markup& body) const {
    const char* title = "Contents";
    for (const Command& command : document_.commands()) {
      const std::size_t level = heading_level(command);
      if (level == 0) continue;
      if (title != nullptr) body.element("h2", {}, std::exchange(title, nullptr));
      body.element("a", {{"class", level > 2 ? "inner" : ""}, {"href", "#" + line_id(line_of(command.span().begin))}},
                   command.args.peek().text);
    }
    if (!functions_.empty()) body.element("h2", {}, "Annotated functions");
    for (const Constant function : functions_) {
      body.element("a", {{"href", "#" + annotation_table_id(function)}}, base_name(function.name()).str());
    }
  }

  void write_line(Markup& body, std::size_t line) const {
    body.open("div", {{"class", "line"}, {"id", line_id(line)}});
    if (const auto anchors = anchors_.find(line); anchors != anchors_.end()) body.append(anchors->second);
    const std::size_t start = source_.offset({line, 1});
    highlighter_.write(body, {start, start + source_.line(line).size()});
    body.close("div");
    if (const auto below = below_.find(line); below != below_.end()) body.append(below->second);
    body.text("\n");
  }

  const Document& document_;
  const Source& source_;
  const Imports& imports_;
  Highlighter highlighter_;
  std::vector<Constant> functions_;
  std::map<std::size_t, Markup> anchors_, below_;  ///< By line.
  Markup appendix_;
};

}  // namespace

std::string theory_page(const Document& document, const Imports& imports) { return Page(document, imports).text(); }

std::string summary_of(const Document& document) {
  Tally tally;
  for (const auto& step : document.steps()) {
    for (const TheoremEvent& lemma : step->lemmas) tally.count(lemma);
  }
  return std::to_string(tally.proved) + (tally.proved == 1 ? " lemma proved" : " lemmas proved") +
         format_reservations(tally);
}

}  // namespace scholium::html
