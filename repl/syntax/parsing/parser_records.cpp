// The literals, updates and types of records.

#include <algorithm>
#include <unordered_map>

#include "repl/source/suggestions.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/parser.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

using GivenFields = std::vector<std::pair<const Lexeme*, const Tree*>>;

FieldRef field_named(const Theory& theory, const Lexeme& name) {
  if (const std::optional<Constant> selector = resolve_constant(theory, name.text)) {
    if (const FieldRef field = field_of_selector(theory, *selector)) return field;
  }
  // The selector's name may be hidden, as that of `more` is.
  if (const std::optional<Constant> update = find_constant(theory, std::string(name.text) + "_update")) {
    if (const FieldRef field = field_of_update(theory, *update)) return field;
  }
  std::vector<std::string> known;
  theory.get<ConstantTable>().names.for_each([&](Name other, const auto& entry) {
    if (entry.value.is_general && field_of_selector(theory, entry.value.term.constant())) known.push_back(other.str());
  });
  throw SourceError(name.span, name.text, " is not a field of any record", did_you_mean(name.text, known));
}

/// The own fields of one record, in their order.
struct GivenPart {
  const Record* record;
  Trees values;
};

/// Sorts the fields into the record that is extended furthest and as many of its ancestors as they take, innermost
/// first. The fields of an extension may stand alone, as the value of its parent's `more`.
std::vector<GivenPart> sort_into_parts(const Theory& theory, const GivenFields& given, Span span) {
  const std::vector<FieldRef> named =
      mapped(given, [&](const auto& field) { return field_named(theory, *field.first); });
  const Record* whole = named.front().record;
  const auto extends = [](const Record* record, const Record* ancestor) {
    while (record != nullptr && record != ancestor) record = record->parent;
    return record != nullptr;
  };
  for (const FieldRef field : named) {
    if (extends(field.record, whole)) whole = field.record;
  }
  Trees values(whole->own_end());
  for (std::size_t i = 0; i < given.size(); ++i) {
    const auto& [name, value] = given[i];
    if (named[i].is_more()) throw SourceError(name->span, "write … for ", name->text, ", after the other fields");
    if (!extends(whole, named[i].record))
      throw SourceError(name->span, name->text, " is not a field of ", whole->name());
    if (std::exchange(values[named[i].position], value) != nullptr) {
      throw SourceError(name->span, "the field ", name->text, " is given twice");
    }
  }
  const std::size_t first = std::ranges::min(named, {}, &FieldRef::position).position;
  std::vector<GivenPart> parts;
  for (const Record* record = whole; record != nullptr && first < record->own_end(); record = record->parent) {
    GivenPart& part = parts.emplace_back(GivenPart{record, {}});
    for (std::size_t i = record->inherited_count(); i < record->own_end(); ++i) {
      if (!collect(part.values, values[i]))
        throw SourceError(span, "this ", whole->name(), " lacks the field ", whole->fields[i].name);
    }
  }
  return parts;
}

/// Finds the arguments of an `r_ext` from the types that are written for its fields.
class PartArguments {
 public:
  PartArguments(const Theory& theory, Forest& forest) : theory_(theory), forest_(forest) {}

  Trees find(const GivenPart& part, const Tree* more, Span span) {
    TypeSubstitution found;
    Type rest = part.record->constructor.type();
    for (std::size_t i = 0; i < part.values.size(); ++i, rest = rest.range()) {
      const Tree& written = *part.values[i];
      if (written.kind == Tree::Kind::Hole || match_type(rest.domain(), type_of(written), found)) continue;
      throw SourceError(written.span, "this does not fit the field ",
                        part.record->fields[part.record->inherited_count() + i].name, ", which has the type ",
                        rest.domain());
    }
    Trees arguments = mapped(part.record->part().arguments(), [&](Type parameter) {
      const auto value = std::ranges::find(found, parameter, &TypeSubstitution::value_type::first);
      return value != found.end() ? tree_of(value->second, span) : forest_.wildcard(span);
    });
    arguments.back() = more;
    return arguments;
  }

 private:
  /// Without synonyms. Whatever is not a known operator with its arguments becomes a variable, for inference to judge.
  Type type_of(const Tree& tree) {
    checkpoint();
    const std::optional<TypeOp> op = tree.kind == Tree::Kind::TypeName ? find_type(theory_, tree.text) : tree.op;
    if (!op || op->arity() != tree.parts.size()) {
      const Type variable = Type::variable(tree.text.empty() ? "_" : tree.text, tree.text.empty() ? opaque_.size() : 0);
      return opaque_.emplace(variable, &tree).first->first;
    }
    const std::vector<Type> arguments = mapped(tree.parts, [&](const Tree* part) { return type_of(*part); });
    const Type type = Type::apply(*op, arguments);
    const TypeSynonyms::Synonym* synonym = theory_.get<TypeSynonyms>().find(*op);
    TypeSubstitution types;
    return synonym != nullptr && match_type(synonym->name, type, types) ? substitute(types, synonym->body) : type;
  }

  const Tree* tree_of(Type type, Span span) {
    checkpoint();
    if (type.is_variable()) return opaque_.at(type);
    return forest_.add({.kind = Tree::Kind::TypeOperator,
                        .span = span,
                        .parts = mapped(type.arguments(), [&](Type argument) { return tree_of(argument, span); }),
                        .op = type.op()});
  }

  const Theory& theory_;
  Forest& forest_;
  std::unordered_map<Type, const Tree*> opaque_;
};

}  // namespace

/// `⦇a sign x, b sign y⦈`, which may end in `… sign m` if there is a place for `more`.
bool Parser::fields(std::string_view sign, Category category, GivenFields& found, const Tree** more) {
  const auto value = [&] { return expect(sign) ? phrase({category, 0, {}}) : nullptr; };
  if (!accept("⦇")) return false;
  do {
    if (more != nullptr && !found.empty() && accept("…")) return (*more = value()) != nullptr && expect("⦈");
    if (peek().kind != Lexeme::Kind::Name) return missing("the name of a field") != nullptr;
    const Lexeme* name = &next();
    if (found.emplace_back(name, value()).second == nullptr) return false;
  } while (accept(","));
  return expect("⦈");
}

const Tree* Parser::record() {
  const std::size_t start = at_;
  GivenFields given;
  const Tree* rest = nullptr;
  if (!fields("=", Category::Term, given, &rest)) return nullptr;
  const Span span = span_from(start);
  if (rest == nullptr) rest = forest_.call(span, "Unity");
  for (const GivenPart& part : sort_into_parts(theory_, given, span)) {
    rest = forest_.apply(span, forest_.constant({span.begin, span.begin}, part.record->constructor),
                         joined(part.values, {rest}));
  }
  return rest;
}

const Tree* Parser::record_update(const Tree* record, std::size_t start) {
  GivenFields given;
  if (!fields(":=", Category::Term, given)) return nullptr;
  for (const auto& [name, value] : given) {
    const Tree* update = forest_.constant(name->span, field_named(theory_, *name)->update);
    record =
        forest_.apply(span_from(start), update, Trees{forest_.lambda(forest_.wildcard(value->span), value), record});
  }
  return record;
}

const Tree* Parser::record_type() {
  const std::size_t start = at_;
  GivenFields given;
  const Tree* rest = nullptr;
  if (!fields("::", Category::Type, given, &rest)) return nullptr;
  const Span span = span_from(start);
  if (rest == nullptr) rest = library_type(span, "unit");
  for (const GivenPart& part : sort_into_parts(theory_, given, span)) {
    rest = forest_.add({.kind = Tree::Kind::TypeOperator,
                        .span = span,
                        .parts = PartArguments(theory_, forest_).find(part, rest, span),
                        .op = part.record->part().op()});
  }
  return rest;
}

}  // namespace scholium::syntax
