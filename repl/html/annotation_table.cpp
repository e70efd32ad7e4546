#include "repl/html/annotation_table.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "tactics/theory/name_space.hpp"

namespace scholium::html {
namespace {

using Assertions = AnnotatedFunction::Assertions;

struct Row {
  Span code;
  std::size_t indent;
  const Assertions* assertions;  ///< Null if no statement starts here.
};

/// From the first equation that has an assertion to the last.
Span equations_of(const AnnotatedFunction& function, const Command& definition) {
  std::optional<Span> equations;
  for (Args args = definition.args; !args.at_end();) {
    const Span span = args.next().span;
    const auto statement = function.statements.lower_bound(span.begin);
    if (statement == function.statements.end() || !span.contains(statement->first)) continue;
    equations = equations.value_or(span).through(span);
  }
  return equations.value_or(definition.span());
}

/// The lines of the equations, each broken again before every statement.
std::vector<Row> rows_of(const AnnotatedFunction& function, const Command& definition) {
  const Source& source = *definition.source;
  const Span equations = equations_of(function, definition);
  const std::size_t margin = source.position(equations.begin).column - 1;
  std::vector<Row> rows;
  for (std::size_t line = equations.begin; line < equations.end;) {
    const std::string_view rest = source.text({line, equations.end});
    const std::size_t end = line + std::min(rest.find('\n'), rest.size());
    const std::size_t blanks = std::min(rest.find_first_not_of(" \t"), end - line);
    const std::size_t indent = blanks - std::min(blanks, margin);
    for (std::size_t at = line + blanks; at < end;) {
      const auto here = function.statements.find(at), next = function.statements.upper_bound(at);
      const std::size_t stop = next == function.statements.end() ? end : std::min(end, next->first);
      rows.push_back({{at, stop},
                      at == line + blanks ? indent : indent + 2,
                      here == function.statements.end() ? nullptr : &here->second});
      at = stop;
    }
    line = end + 1;
  }
  return rows;
}

class Table {
 public:
  Table(Markup& markup, const AnnotatedFunction& function) : markup_(markup), function_(function) {
    for (std::size_t i = 0; i < function.annotations.size(); ++i) columns_.push_back(i);
    // A stored merge of the others need not be shown twice.
    if (columns_.size() > 2 && is_merge(columns_.back())) {
      stored_merge_ = function.annotations.back().name;
      columns_.pop_back();
    }
  }

  void write_head() {
    markup_.open("thead").open("tr").element("th", {{"scope", "col"}}, "statement");
    for (const std::size_t column : columns_) {
      const auto& [name, origin, call] = function_.annotations[column];
      write_title(name, "from " + origin + (call.empty() ? "" : ", only for " + call), "");
    }
    if (has_merged())
      write_title("merged", stored_merge_.empty() ? "all together" : "stored as " + stored_merge_, "merged");
    markup_.close("tr").close("thead");
  }

  void write_cells(const Assertions* assertions) {
    for (const std::size_t column : columns_) write_cell(assertions != nullptr ? assertions->each[column] : "", "");
    if (has_merged()) write_cell(assertions != nullptr ? assertions->merged : "", "merged");
  }

 private:
  bool has_merged() const { return columns_.size() > 1; }

  bool is_merge(std::size_t column) const {
    return std::ranges::all_of(function_.statements,
                               [&](const auto& entry) { return entry.second.each[column] == entry.second.merged; });
  }

  void write_title(const std::string& title, const std::string& remark, const char* style) {
    markup_.open("th", {{"scope", "col"}, {"class", style}}).text(title).element("small", {}, remark).close("th");
  }

  void write_cell(const std::string& assertion, const char* style) {
    markup_.open("td", {{"class", style}});
    if (!assertion.empty()) write_assertion(assertion);
    markup_.close("td");
  }

  /// In pieces, so that a narrow column breaks it between conjuncts.
  void write_assertion(std::string_view assertion) {
    constexpr std::string_view kAnd = " and ";
    markup_.open("span", {{"class", "assertion"}});
    for (std::size_t at = 0; (at = assertion.find(kAnd)) != std::string_view::npos; assertion.remove_prefix(at + 1)) {
      markup_.element("span", {}, assertion.substr(0, at)).text(" ");
    }
    markup_.element("span", {}, assertion).close("span");
  }

  Markup& markup_;
  const AnnotatedFunction& function_;
  std::vector<std::size_t> columns_;
  std::string stored_merge_;
};

}  // namespace

void write_annotation_table(Markup& markup, Constant constant, const AnnotatedFunction& function,
                            const Command& definition, const Highlighter& highlighter) {
  Table table(markup, function);
  markup.open("figure", {{"class", "annotations"}, {"id", annotation_table_id(constant)}});
  markup.open("figcaption").text("What holds before each statement of ");
  markup.element("code", {}, base_name(constant.name()).str()).close("figcaption").open("table");
  table.write_head();
  markup.open("tbody").open("tr", {{"class", "precondition"}}).element("td", {}, "when called with");
  table.write_cells(&function.preconditions);
  markup.close("tr");
  for (const auto& [code, indent, assertions] : rows_of(function, definition)) {
    markup.open("tr").open("td").text(std::string(indent, ' '));
    highlighter.write(markup, code);
    markup.close("td");
    table.write_cells(assertions);
    markup.close("tr");
  }
  markup.close("tbody").close("table").close("figure");
}

std::string annotation_table_id(Constant function) { return "annotations." + slug(function.name().str()); }

}  // namespace scholium::html
