#include "repl/syntax/inference/inference.hpp"

#include <algorithm>
#include <limits>

#include "repl/syntax/inference/absent_names.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

using Role = DraftVariable::Role;

constexpr std::size_t kEveryGroup = std::numeric_limits<std::size_t>::max();

}  // namespace

TypeInference::TypeInference(const Scope& scope, const ReadOptions& options, std::span<const TermText> texts)
    : scope_(scope), options_(options), texts_(texts), overloads_(scope.theory, types_) {}

const Draft* TypeInference::add_term(const Tree& tree, const TermText& text) {
  group_ = text.group;
  own_variables_ = text.own_variables;
  return check(tree, text.type ? import(*text.type, true, tree.span) : types_.hole());
}

void TypeInference::resolve_overloading() {
  if (subtyping_) subtyping_->solve(overloads_.sorts);
  settle_choices();
  settle_overloads();
  solve_sorts();
}

void TypeInference::settle_overloads() {
  if (options_.keep_overloading) overloads_.keep_names_open();
  if (const std::optional<Overloads::Use> unfit = overloads_.settle()) no_instance(*unfit);
}

const Draft* TypeInference::check(const Tree& tree, TypeRef expected) {
  checkpoint();
  switch (tree.kind) {
    case Tree::Kind::Apply: return check_application(tree, expected);
    case Tree::Kind::Lambda: return check_lambda(tree, expected);
    case Tree::Kind::Case: return check_case(tree, expected);
    default: break;
  }
  const bool is_typed = tree.kind == Tree::Kind::Typed;
  const Draft* draft = is_typed ? nullptr : infer(tree);
  const TypeRef type = is_typed ? add_type(*tree.parts[1], true) : draft->type;
  if (!types_.unify(type, expected)) mismatch(tree, type, expected);
  return is_typed ? check(*tree.parts[0], type) : draft;
}

const Draft* TypeInference::check_application(const Tree& tree, TypeRef expected) {
  Trees calls;  // f a, f a b, …
  for (const Tree* call = &tree; call->kind == Tree::Kind::Apply; call = call->parts[0]) calls.push_back(call);
  std::ranges::reverse(calls);
  const Tree& function = *calls.front()->parts[0];
  if (in_pattern_ && function.kind == Tree::Kind::Name && !names_constructor(scope_.theory, function.text)) {
    throw SourceError(function.span, function.text, " is not a constructor", similar_names(function.text));
  }
  const Draft* head = infer(function);

  std::vector<TypeRef> domains;
  TypeRef result = head->type;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    const auto parts = types_.as_function(result);
    if (!parts) too_many_arguments(*calls[i], *head, i);
    domains.push_back(parts->first);
    result = parts->second;
  }
  // If the result cannot fit, the arguments still go first, to make the message more precise.
  const bool fits = types_.unify(result, expected);
  std::vector<const Draft*> parts{head};
  for (std::size_t i = 0; i < calls.size(); ++i) parts.push_back(check_argument(*calls[i]->parts[1], domains[i]));
  if (!fits) mismatch(tree, result, expected);
  return add({Draft::Kind::Apply, &tree, result, std::move(parts)});
}

const Draft* TypeInference::check_argument(const Tree& tree, TypeRef expected) {
  if (!subtyping_ || in_pattern_) return check(tree, expected);
  const TypeRef own = types_.hole();
  subtyping_->add(own, expected);
  return add({Draft::Kind::Coerced, &tree, expected, {check(tree, own)}});
}

const Draft* TypeInference::check_lambda(const Tree& tree, TypeRef expected) {
  if (in_pattern_) throw SourceError(tree.span, "a pattern is made of constructors and variables");
  const auto parts = types_.as_function(expected);
  if (!parts) mismatch(tree, infer(tree)->type, expected);
  DraftVariable* variable = bind(*tree.parts[0]);
  types_.unify(variable->type, parts->first);
  const Draft* body = check(*tree.parts[1], parts->second);
  unbind_to(bound_.size() - 1);
  return add({Draft::Kind::Lambda, &tree, expected, {body}, variable});
}

const Draft* TypeInference::check_case(const Tree& tree, TypeRef expected) {
  if (in_pattern_) throw SourceError(tree.span, "a pattern is made of constructors and variables");
  std::vector<const Draft*> parts{infer(*tree.parts[0])};
  const std::size_t outer = bound_.size();
  for (std::size_t i = 1; i < tree.parts.size(); i += 2) {
    pattern_start_ = outer;
    in_pattern_ = true;
    parts.push_back(check(*tree.parts[i], parts.front()->type));
    in_pattern_ = false;
    parts.push_back(check(*tree.parts[i + 1], expected));
    unbind_to(outer);
  }
  return add({Draft::Kind::Case, &tree, expected, std::move(parts)});
}

const Draft* TypeInference::infer(const Tree& tree) {
  switch (tree.kind) {
    case Tree::Kind::Name: return in_pattern_ ? infer_pattern_variable(tree) : infer_name(tree);
    case Tree::Kind::Hole: return in_pattern_ ? occurrence(tree, bind(tree)) : infer_hole(tree);
    case Tree::Kind::Schematic: return infer_schematic(tree);
    case Tree::Kind::Constant: return constant(tree, *tree.constant);
    case Tree::Kind::Choice: return choices_.emplace_back(add({Draft::Kind::Open, &tree, types_.hole()}));
    case Tree::Kind::Verbatim: return infer_verbatim(tree);
    case Tree::Kind::Library: {
      const std::optional<Constant> found = find_library_constant(scope_.theory, tree.text);
      if (!found)
        throw SourceError(tree.span, "this notation needs the constant ", tree.text, ", which the theory lacks");
      return constant(tree, *found);
    }
    case Tree::Kind::Numeral: {
      const TypeRef type = types_.hole();
      overloads_.add_numeral(type, tree.text, tree.span);
      return add({Draft::Kind::Numeral, &tree, type});
    }
    default: return check(tree, types_.hole());
  }
}

const Draft* TypeInference::infer_name(const Tree& tree) {
  const Name name = tree.text;
  if (const auto bound = bound_by_name_.find(name); bound != bound_by_name_.end() && !bound->second.empty()) {
    return occurrence(tree, bound->second.back());
  }
  if (std::ranges::count(own_variables_, name) != 0) {
    return occurrence(tree, shared_variable(group_, Role::Numbered, name, 0));
  }
  if (const Serial* serial = scope_.untyped_variables.find(name)) {
    return occurrence(tree, shared_variable(kEveryGroup, Role::Numbered, name, *serial));
  }
  if (const Term* variable = scope_.variables.find(name)) return given(tree, *variable);
  if (const Denotation* meant = find_denotation(scope_.theory, name); meant != nullptr && !meant->is_general)
    return head_of(meant->term).is_constant() ? local(tree, meant->term) : given(tree, meant->term);
  if (const std::optional<Constant> found = resolve_constant(scope_.theory, name)) return constant(tree, *found);
  return infer_new_variable(tree);
}

const Draft* TypeInference::infer_new_variable(const Tree& tree) {
  if (!options_.new_variables || tree.text.find('.') != std::string_view::npos) unknown_name(tree);
  if (has_meaning_in_isabelle(scope_.theory, tree.text)) {
    warn(tree.span, std::string(tree.text) + " is read as a free variable; its meaning in Isabelle is missing here");
  }
  return occurrence(tree, shared_variable(group_, Role::Numbered, tree.text, 0));
}

const Draft* TypeInference::infer_verbatim(const Tree& tree) {
  if (tree.text.starts_with('?')) {
    return occurrence(tree, new_variable(Role::Numbered, tree.text.substr(1), kSchematicSerial));
  }
  const Serial* serial = scope_.untyped_variables.find(tree.text);
  DraftVariable* variable = serial != nullptr ? shared_variable(kEveryGroup, Role::Numbered, tree.text, *serial)
                                              : new_variable(Role::Numbered, tree.text);
  return add({Draft::Kind::Variable, &tree, variable->type, {}, variable});
}

const Draft* TypeInference::infer_schematic(const Tree& tree) {
  if (const Term* value = scope_.abbreviations.find(tree.text)) return given(tree, *value);
  if (tree.text == "…") throw SourceError(tree.span, "there is no earlier statement for … to refer to");
  if (options_.holes == Holes::Rejected || options_.holes == Holes::Wildcards) unknown_name(tree);
  const Role role = options_.holes == Holes::Unknown ? Role::Unknown : Role::Numbered;
  return occurrence(tree, shared_variable(group_, role, tree.text, kSchematicSerial));
}

const Draft* TypeInference::infer_hole(const Tree& tree) {
  if (options_.holes == Holes::Rejected) throw SourceError(tree.span, "_ cannot stand for a term here");
  if (options_.holes == Holes::Wildcards) return occurrence(tree, new_variable(Role::Wildcard, "_"));
  DraftVariable* variable = options_.holes == Holes::Unknown
                                ? new_variable(Role::Unknown, "x")
                                : new_variable(Role::Numbered, "_" + std::to_string(++holes_), kSchematicSerial);
  const TypeRef result = variable->type;
  for (auto bound = bound_.rbegin(); bound != bound_.rend(); ++bound) {
    variable->type = types_.function((*bound)->type, variable->type);
  }
  std::vector<const Draft*> parts{add({Draft::Kind::Variable, &tree, variable->type, {}, variable})};
  for (DraftVariable* bound : bound_) parts.push_back(add({Draft::Kind::Variable, &tree, bound->type, {}, bound}));
  return add({Draft::Kind::Apply, &tree, result, std::move(parts)});
}

const Draft* TypeInference::infer_pattern_variable(const Tree& tree) {
  const Name name = tree.text;
  if (names_constructor(scope_.theory, name)) return constant(tree, *resolve_constant(scope_.theory, name));
  if (tree.text.find('.') != std::string_view::npos) unknown_name(tree);
  if (std::any_of(bound_.begin() + static_cast<std::ptrdiff_t>(pattern_start_), bound_.end(),
                  [&](const DraftVariable* other) { return other->name == name; })) {
    throw SourceError(tree.span, "the variable ", name, " occurs twice in one pattern");
  }
  return occurrence(tree, bind(tree));
}

bool TypeInference::is_variable(Name name) const {
  const auto bound = bound_by_name_.find(name);
  return (bound != bound_by_name_.end() && !bound->second.empty()) || std::ranges::count(own_variables_, name) != 0 ||
         scope_.untyped_variables.contains(name) || scope_.variables.contains(name);
}

const Draft* TypeInference::constant(const Tree& tree, Constant constant) {
  TypeGraph::Instance instance;
  const TypeRef type = types_.instantiate(constant.type(), instance);
  overloads_.add_constant(constant, instance, tree.span);
  if (tree.kind != Tree::Kind::Library) note(tree.span, NameUse::Kind::Constant, constant.name(), type);
  return add({.kind = Draft::Kind::Constant, .tree = &tree, .type = type, .constant = constant});
}

const Draft* TypeInference::local(const Tree& tree, const Term& term) {
  TypeGraph::Instance instance;
  for (const Type variable : type_variables(term)) {
    instance.emplace_back(variable, is_schematic(variable) ? types_.hole() : import(variable));
    if (is_schematic(variable)) overloads_.sorts.add(instance.back().second, Sort::of(variable), tree.span);
  }
  const Draft* head = constant(tree, head_of(term).constant());
  types_.unify(head->type, types_.instantiate(head_of(term).type(), instance));
  return add({.kind = Draft::Kind::Local,
              .tree = &tree,
              .type = types_.instantiate(term.type(), instance),
              .parts = {head},
              .term = term});
}

const Draft* TypeInference::given(const Tree& tree, const Term& term) {
  if ((term.summary() & kTypeVariableBits) != 0) {
    for (const Type variable : type_variables(term)) import(variable);
  }
  const TypeRef type = import(term.type());
  if (scope_.uses != nullptr) {
    note(tree.span, tree.kind == Tree::Kind::Name ? NameUse::Kind::Free : NameUse::Kind::Schematic, tree.text, type);
  }
  return add({.kind = Draft::Kind::Given, .tree = &tree, .type = type, .term = term});
}

const Draft* TypeInference::occurrence(const Tree& tree, DraftVariable* variable) {
  const NameUse::Kind kind = variable->role == Role::Bound        ? NameUse::Kind::Bound
                             : tree.kind == Tree::Kind::Schematic ? NameUse::Kind::Schematic
                                                                  : NameUse::Kind::Free;
  if (!in_pattern_) note(tree.span, kind, variable->name, variable->type);
  return add({Draft::Kind::Variable, &tree, variable->type, {}, variable});
}

DraftVariable* TypeInference::new_variable(Role role, Name name, Serial serial) {
  if (role == Role::Numbered) variable_names_.insert(name);
  return &variables_.emplace_back(DraftVariable{role, name, types_.hole(), serial});
}

DraftVariable* TypeInference::shared_variable(std::size_t group, Role role, Name name, Serial serial) {
  DraftVariable*& variable = free_[{group, serial == kSchematicSerial, name.str()}];
  if (variable != nullptr) return variable;
  variable = new_variable(role, name, serial);
  if (const Type* partly = group == kEveryGroup ? scope_.partial_types.find(name) : nullptr)
    variable->type = import(*partly);
  return variable;
}

DraftVariable* TypeInference::bind(const Tree& tree) {
  DraftVariable* variable = new_variable(Role::Bound, tree.kind == Tree::Kind::Hole ? "_" : tree.text);
  if ((in_pattern_ || tree.is_matched) && !is_variable(variable->name)) {
    if (const auto namesake = resolve_constant(scope_.theory, variable->name)) {
      namesakes_.push_back({&tree, *namesake, variable->type});
    }
  }
  bound_.push_back(variable);
  bound_by_name_[variable->name].push_back(variable);
  if (!tree.is_generated) note(tree.span, NameUse::Kind::Bound, variable->name, variable->type);
  return variable;
}

void TypeInference::unbind_to(std::size_t count) {
  for (; bound_.size() > count; bound_.pop_back()) bound_by_name_[bound_.back()->name].pop_back();
}

Name TypeInference::unused_name() {
  const Name name = variant_name(
      "uu", [&](Name other) { return variable_names_.contains(other) || scope_.variables.contains(other); });
  variable_names_.insert(name);
  return name;
}

void TypeInference::note(Span span, NameUse::Kind kind, Name name, TypeRef type) {
  if (scope_.uses != nullptr && span.begin != span.end) uses_.push_back({span, kind, name, type});
}

void TypeInference::warn(Span span, std::string text) const {
  if (scope_.caveats != nullptr) scope_.caveats->push_back({span, std::move(text)});
}

void TypeInference::report_uses() {
  for (const Use& use : uses_) scope_.uses->push_back({use.span, use.kind, use.name, finish(use.type)});
}

}  // namespace scholium::syntax
