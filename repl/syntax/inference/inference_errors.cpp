// What inference says when it fails.

#include <algorithm>

#include "repl/source/encoding.hpp"
#include "repl/source/suggestions.hpp"
#include "repl/syntax/inference/inference.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

constexpr std::size_t kLongestQuotation = 70;
constexpr std::size_t kMostInstancesShown = 6;

/// On one line, and cut short if it is long.
std::string shortened(std::string_view text) {
  std::string line;
  for (std::size_t count = 0; !text.empty(); text.remove_prefix(code_point_length(text))) {
    const bool is_space = text.front() == ' ' || text.front() == '\n' || text.front() == '\t';
    if (is_space && line.ends_with(' ')) continue;
    if (++count > kLongestQuotation) return line + "…";
    line += is_space ? " " : text.substr(0, code_point_length(text));
  }
  return line;
}

}  // namespace

std::string TypeInference::quote(Span span) const {
  for (const TermText& candidate : texts_) {
    const Snippet& text = candidate.text;
    if (text.offset <= span.begin && span.end <= text.span().end) {
      return "\"" + shortened(std::string_view(text.text).substr(span.begin - text.offset, span.end - span.begin)) +
             "\"";
    }
  }
  return "this";
}

void TypeInference::mismatch(const Tree& tree, TypeRef actual, TypeRef expected) {
  const bool is_cyclic = types_.is_hole(actual) || types_.is_hole(expected);
  const Type has = finish(actual), wanted = finish(expected);
  Message message("type error: ", quote(tree.span), " has type ", has, ", but here it must have type ", wanted);
  if (is_cyclic) {
    message.append(", and no type contains itself");
  } else if (has.is_function() && !wanted.is_function() && tree.kind != Tree::Kind::Lambda) {
    message.append("\nhint: an argument may be missing");
  }
  throw SourceError(tree.span, message);
}

void TypeInference::too_many_arguments(const Tree& application, const Draft& head, std::size_t taken) {
  Message message("type error: ", quote(head.tree->span), " has type ", finish(head.type), ", so it ");
  if (taken == 0) {
    message.append("is not a function");
  } else {
    message.append("takes only ", taken, taken == 1 ? " argument" : " arguments");
  }
  message.append(", but here it is applied to ", quote(application.parts[1]->span));
  if (taken != 0) message.append(" as well");
  throw SourceError(application.span, message);
}

void TypeInference::no_instance(const Overloads::Use& use) {
  const std::vector<Type> known = overloads_.instance_types(use);
  if (known.empty()) throw SourceError(use.span, "this theory has no numerals yet");
  Message message("type error: ", quote(use.span), " cannot have type ", finish(use.type), "\nit has only the type",
                  known.size() == 1 ? "" : "s");
  for (std::size_t i = 0; i < std::min(known.size(), kMostInstancesShown); ++i) message.append("\n  ", known[i]);
  if (known.size() > kMostInstancesShown) message.append("\n  …");
  throw SourceError(use.span, message);
}

void TypeInference::not_in_class(const SortConstraints::Failure& failure) {
  const Span span = failure.constraint.span;
  const Type part = finish(failure.part);
  const Name missing = base_name(failure.missing);
  Message message("type error: ", quote(span), " cannot have type ", finish(failure.constraint.whole), ", since ");
  if (part.is_variable()) {
    message.append("the sort of ", part, " does not include ", missing);
    if (!is_fixed(part)) message.append("\nhint: write ", part.name(), "::", missing, " where it is first given");
  } else {
    message.append("there is no instance ", base_name(part.name()), " :: ", missing);
  }
  throw SourceError(span, message);
}

std::string TypeInference::similar_names(std::string_view name) const {
  std::vector<std::string> known;
  const auto add = [&](Name other, const auto&) { known.push_back(other.str()); };
  scope_.theory.get<ConstantTable>().names.for_each(add);
  scope_.variables.for_each(add);
  for (const DraftVariable* variable : bound_) known.push_back(variable->name.str());
  return did_you_mean(name, known);
}

void TypeInference::unknown_name(const Tree& tree) const {
  if (tree.kind != Tree::Kind::Schematic)
    throw SourceError(tree.span, "unknown name ", tree.text, similar_names(tree.text));
  std::vector<std::string> known;
  scope_.abbreviations.for_each([&](Name other, const Term&) { known.push_back("?" + other.str()); });
  const std::string name = "?" + std::string(tree.text);
  const std::string suggestion = did_you_mean(name, known);
  throw SourceError(tree.span, "the schematic variable ", name, " stands for nothing here",
                    suggestion.empty() ? "; only a schematic_goal can leave a term open" : suggestion);
}

void TypeInference::unknown_type(const Tree& tree) const {
  std::vector<std::string> known;
  scope_.theory.get<TypeTable>().names.for_each([&](Name other, const auto&) { known.push_back(other.str()); });
  throw SourceError(tree.span, "unknown type ", tree.text, did_you_mean(tree.text, known));
}

}  // namespace scholium::syntax
