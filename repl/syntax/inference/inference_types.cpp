// How inference reads the types that are written, and finishes those that are not.

#include <algorithm>

#include "repl/source/suggestions.hpp"
#include "repl/syntax/inference/inference.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium::syntax {
namespace {

/// 'a, …, 'z, 'a1, …
std::string nth_type_name(std::size_t n) {
  constexpr std::size_t kLetters = 26;
  return std::string{'\'', static_cast<char>('a' + n % kLetters)} + (n < kLetters ? "" : std::to_string(n / kLetters));
}

Sort sort_in(const Theory& theory, const Tree& annotated) {
  Sort sort;
  for (const Tree* name : annotated.parts) {
    if (const TypeClass* found = find_class(theory, name->text)) {
      sort = classes_of(theory).meet(sort, Sort(std::vector{found->name}));
    } else if (base_name(name->text) != Name("type")) {
      std::vector<std::string> known;
      theory.get<ClassNames>().names.for_each([&](Name other, const auto&) { known.push_back(other.str()); });
      throw SourceError(name->span, "unknown class ", name->text, did_you_mean(name->text, known));
    }
  }
  return sort;
}

}  // namespace

const Type* TypeInference::known_type_variable(Name name) const {
  if (const Type* fixed = scope_.type_variables.find(name)) return fixed;
  if (const Type* fixed = scope_.theory.get<Fixed>().types.find(name)) return fixed;
  const auto written = written_types_.find(name);
  return written != written_types_.end() ? &written->second : nullptr;
}

void TypeInference::learn_sorts(const Forest& forest) {
  for (const TermText& text : texts_) {
    for (const Type variable : text.type ? type_variables(*text.type) : std::vector<Type>()) {
      if (variable.serial() == 0) written_types_.emplace(variable.name(), variable);
    }
  }
  for (const Tree& tree : forest.trees()) {
    if (tree.kind != Tree::Kind::TypeVariable || tree.parts.empty()) continue;
    const Sort sort = sort_in(scope_.theory, tree);
    const Type* known = known_type_variable(tree.text);
    if (known == nullptr) {
      const bool is_schematic = tree.text.starts_with('?');
      written_types_.emplace(
          tree.text, sort.variable(tree.text.substr(is_schematic ? 1 : 0), is_schematic ? kSchematicSerial : 0));
    } else if (!classes_of(scope_.theory).has_sort(*known, sort)) {
      throw SourceError(tree.span, tree.text, " already has another sort: it is ", with_serial(*known, 0));
    }
  }
}

TypeRef TypeInference::add_type(const Tree& tree, bool allows_holes) {
  checkpoint();
  if (tree.kind == Tree::Kind::TypeOperator) return type_operator(tree, *tree.op, allows_holes);
  if (tree.kind == Tree::Kind::Hole) {
    if (!allows_holes) throw SourceError(tree.span, "_ cannot stand for a type here");
    const TypeRef hole = types_.hole();
    overloads_.sorts.add(hole, sort_in(scope_.theory, tree), tree.span);
    return hole;
  }
  if (tree.kind == Tree::Kind::TypeVariable) {
    const Type* known = known_type_variable(tree.text);
    const TypeRef type = import(known != nullptr             ? *known
                                : tree.text.starts_with('?') ? schematic_type(tree.text.substr(1))
                                                             : Type::variable(tree.text));
    note(tree.span, NameUse::Kind::TypeVariable, tree.text, type);
    return type;
  }
  const std::optional<TypeOp> op = find_type(scope_.theory, tree.text);
  if (!op) unknown_type(tree);
  if (op->arity() != tree.parts.size()) {
    throw SourceError(tree.span, "the type ", tree.text, " takes ", op->arity(),
                      op->arity() == 1 ? " argument" : " arguments", ", but here it has ", tree.parts.size());
  }
  const TypeRef type = type_operator(tree, *op, allows_holes);
  note(tree.span, NameUse::Kind::TypeOperator, op->name(), type);
  return type;
}

TypeRef TypeInference::type_operator(const Tree& tree, TypeOp op, bool allows_holes) {
  std::vector<TypeRef> arguments;
  for (const Tree* part : tree.parts) arguments.push_back(add_type(*part, allows_holes));
  const TypeSynonyms::Synonym* synonym = scope_.theory.get<TypeSynonyms>().find(op);
  if (synonym == nullptr) return types_.apply(op, arguments);
  TypeGraph::Instance instance;
  for (std::size_t i = 0; i < arguments.size(); ++i) instance.emplace_back(synonym->name.arguments()[i], arguments[i]);
  return types_.instantiate(synonym->body, instance);
}

TypeRef TypeInference::import(Type type, bool schematics_too, Span span) {
  if (type.summary() == 0) return types_.exactly(type);
  TypeGraph::Instance instance;
  for (const Type variable : type_variables(type)) {
    type_names_.insert(variable.name());
    if (!is_unknown(variable) && !is_left_open(variable) && !(schematics_too && is_schematic(variable))) {
      instance.emplace_back(variable, types_.exactly(variable));
      continue;
    }
    auto known = std::ranges::find(flexible_, variable, &TypeGraph::Instance::value_type::first);
    if (known == flexible_.end()) {
      known = flexible_.emplace(known, variable, is_left_open(variable) ? types_.hole() : types_.hole_for(variable));
      overloads_.sorts.add(known->second, Sort::of(variable), span);
    }
    instance.push_back(*known);
  }
  return types_.instantiate(type, instance);
}

Type TypeInference::invent_type(Sort sort) {
  while (true) {
    // A schematic one may go into a rule, whose own type variables are not known here.
    const std::size_t n = invented_types_++;
    const Name name = options_.schematic_types ? "'t" + std::to_string(n + 1) : nth_type_name(n);
    if (type_names_.contains(name) || known_type_variable(name) != nullptr) continue;
    return sort.variable(name, options_.schematic_types ? kSchematicSerial : 0);
  }
}

Type TypeInference::finish(TypeRef type) {
  return types_.finish(type, [this](Sort sort) { return invent_type(sort); });
}

Type TypeInference::finish_partly(TypeRef type, Span span) {
  solve_sorts();
  // The place tells its holes from those of other declarations.
  return types_.finish(type, [&](Sort sort) {
    return sort.variable("'_" + std::to_string(span.begin) + "_" + std::to_string(++invented_types_), kLeftOpenSerial);
  });
}

TypeSubstitution TypeInference::instantiated_types() {
  TypeSubstitution types;
  for (const auto& [variable, ref] : flexible_) {
    if (const Type type = finish(ref); type != variable) types.emplace_back(variable, type);
  }
  return types;
}

void TypeInference::solve_sorts() {
  if (const std::optional<SortConstraints::Failure> failure = overloads_.sorts.solve()) not_in_class(*failure);
}

}  // namespace scholium::syntax
