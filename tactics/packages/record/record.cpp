#include "tactics/packages/record/record.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/defined_function.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/construction.hpp"
#include "tactics/packages/datatype/freeness.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/record/representation.hpp"
#include "tactics/packages/record/simplification.hpp"
#include "tactics/packages/record_literals.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Whether a field or its update has this name.
bool names_field(const RecordSpec& spec, const std::string& name) {
  return std::ranges::any_of(spec.fields, [&](const FieldSpec& field) {
    return field.name.str() == name || field.name.str() + "_update" == name;
  });
}

/// The record's own fields, and `more`.
std::vector<FieldSpec> fields_with_more(const RecordSpec& spec) {
  const Name variable =
      variant_name("'z", [&](Name name) { return std::ranges::count(spec.parameters, name, &Type::name) != 0; });
  const Name more = variant_name(
      "more", [&](Name name) { return names_field(spec, name.str()) || names_field(spec, name.str() + "_update"); });
  return joined(spec.fields, {{more, Type::variable(variable)}});
}

/// The datatype `r_ext`, whose arguments are named after `fields`. It lacks the parameters that only the parent uses.
FreeFamily underlying_family(const Theory& theory, const RecordSpec& spec, const std::vector<FieldSpec>& fields) {
  std::vector<Type> parameters = spec.parameters;
  if (spec.parent) {
    const std::vector<Type> own = type_variables(mapped(fields, &FieldSpec::type));
    const std::vector<Type> inherited = type_variables(*spec.parent);
    std::erase_if(parameters, [&](Type parameter) {
      return std::ranges::count(own, parameter) == 0 && std::ranges::count(inherited, parameter) != 0;
    });
  }
  parameters.push_back(fields.back().type);
  const std::string constructor = spec.name.str() + "_ext";
  const Name name = spec.name.str() + "." + constructor;
  const DatatypeSpec datatype{
      name,
      Type::apply(TypeOp::declare(theory.qualify(name), parameters.size()), parameters),
      {{constructor, mapped(fields, [](const FieldSpec& field) { return ArgumentSpec{field.type}; })}}};
  FreeFamily family = construct_family(theory, {&datatype, 1});
  Variant& literal = family.members.front().variants.front();
  const std::vector<Term> named =
      mapped(fields, [](const FieldSpec& field) { return fresh_local(field.name, field.type); });
  Thm& equation = family.cases.front().equations.front();
  equation = instantiate(replacing(literal.arguments, named), equation);
  literal.arguments = named;
  literal.value = apply_all(literal.constructor, named);
  return family;
}

/// `type`, which is an instance of `parent`, with `part` for its extension.
Type extended_by(const Record& parent, Type type, Type part) {
  TypeSubstitution types;
  match_type(parent.scheme, type, types);
  types.insert(types.begin(), {parent.extension(), part});
  return substitute(types, parent.scheme);
}

// The record's own fields are its "part". That is all of a record without a parent, and otherwise the parent's `more`.
class RecordDefinition {
 public:
  RecordDefinition(const Theory& theory, const RecordSpec& spec)
      : theory_(theory),
        spec_(spec),
        parent_(spec.parent ? &extensible_record(theory, *spec.parent) : nullptr),
        own_(fields_with_more(spec)),
        family_(underlying_family(theory, spec, own_)),
        member_(family_.members.front()),
        part_(member_.variants.front()),
        datatype_(derive_datatype(family_, 0)),
        record_(
            fresh_local("r", parent_ != nullptr ? extended_by(*parent_, *spec.parent, member_.type) : member_.type)),
        as_parent_(parent_ != nullptr ? instance_of(parent_->surjective, {record_}) : Thm::refl(record_)),
        parent_values_(literal_values(rhs(as_parent_), parent_ != nullptr ? parent_->fields.size() : 1)) {
    for (std::size_t i = 0; i + 1 < parent_values_.size(); ++i) {
      fields_.push_back(parent_->fields[i]);
      inherited_.push_back(fresh_local(fields_.back().name, parent_values_[i].type()));
    }
  }

  DefinedRecord run() {
    add_part();
    const Term literal = literal_with(rhs(as_parent_), joined(inherited_, {part_.value}));
    define_selectors(literal);
    const Thm surjective = prove_surjective();
    const Representation scheme{surjective, joined(inherited_, part_.arguments),
                                literal_values(rhs(surjective), selections_.size()), literal};
    for (std::size_t i = 0; i < own_.size(); ++i) define_update(scheme, i);
    const Representation closed = scheme.closed(theory_);
    const Record record{record_.type(),
                        type_name("", spec_.parameters),
                        type_name("_scheme", joined(spec_.parameters, {own_.back().type})),
                        part_.constructor.constant(),
                        fields_,
                        export_rule(surjective),
                        scheme.equality(),
                        parent_};
    theory_ = declare_record_procedures(add_record(theory_, record), record);
    note_equations(scheme);
    note_rules_of(record, scheme, closed);
    define_operations(scheme, closed);
    return {theory_, record};
  }

 private:
  struct Selector {
    Function function;
    Thm on_part;  ///< ⊢ case_r_ext (λfields. x) (r_ext fields) = x
  };
  struct Update {
    Function function;
    Thm on_literal;  ///< ⊢ x_update f ⦇x = x, … = more⦈ = ⦇x = f x, … = more⦈
  };

  std::string qualified(const std::string& name) const { return spec_.name.str() + "." + name; }
  void note(const std::string& name, const std::vector<Thm>& theorems, RuleRole role = RuleRole::None) {
    theory_ = note_rules(theory_, qualified(name), theorems, role);
  }
  Type type_name(const std::string& suffix, const std::vector<Type>& parameters) const {
    return Type::apply(TypeOp::declare(theory_.qualify(spec_.name.str() + suffix), parameters.size()), parameters);
  }

  Function define(const std::string& name, const std::vector<Term>& parameters, const Term& body, bool concealed) {
    checkpoint();
    Function function = Function::define(theory_.qualify(qualified(name)), parameters, body);
    theory_ = add_constant(theory_, function.constant.constant(), concealed);
    return function;
  }

  void add_part() {
    theory_ = add_constant(add_type(theory_, member_.type.op()), part_.constructor.constant());
    theory_ = add_constant(theory_, datatype_.case_constant, true);
    theory_ =
        add_recursion(add_datatype(theory_, datatype_), {{{member_.type, datatype_.case_constant, datatype_.cases}}});
    if (parent_ == nullptr) return;
    theory_ = declare_type_rules(theory_, member_.type.op(), with_case_names(datatype_.exhaust, {"fields"}),
                                 with_case_names(datatype_.induct, {"fields"}));
  }

  void define_selectors(const Term& literal) {
    for (std::size_t i = 0; parent_ != nullptr && i < parent_values_.size(); ++i)
      selections_.push_back(
          rewrite_with(parent_->fields[i].select_literal, parent_values_[i].function()(literal)).value());
    const Thm part_of_literal = parent_ != nullptr ? selections_.back() : Thm::refl(literal);
    if (parent_ != nullptr) selections_.pop_back();
    const CaseAnalysis& cases = family_.cases.front();
    for (std::size_t i = 0; i < own_.size(); ++i) {
      const Term branch = lambda_all(part_.arguments, part_.arguments[i]);
      const Thm on_part = instantiate(cases.choosing({&branch, 1}), cases.equations.front());
      const Term& analysis = lhs(on_part).function();
      const bool concealed = i + 1 == own_.size() && is_in_force(theory_, Convenience::ClosedRecords);
      const Function selector = define(own_[i].name.str(), {record_}, analysis(parent_values_.back()), concealed);
      selectors_.push_back({selector, on_part});
      selections_.push_back(
          Thm::trans(Thm::trans(selector.at(literal), cong_argument(analysis, part_of_literal)), on_part));
    }
  }

  /// x_update f r = ⦇x = f (x r), … = more r⦈. A case analysis would cost the square of the number of fields.
  void define_update(const Representation& scheme, std::size_t index) {
    const std::size_t position = inherited_.size() + index;
    const Term change = fresh_local("f", Type::function(own_[index].type, own_[index].type));
    std::vector<Term> values = scheme.values;
    values[position] = change(values[position]);
    const Function update =
        define(own_[index].name.str() + "_update", {change, record_}, literal_with(scheme.literal, values), false);
    std::vector<Thm> steps = selections_;
    steps[position] = cong_argument(change, steps[position]);
    updates_.push_back({update, Thm::trans(update.at(scheme.literal), literal_congruence(scheme.literal, steps))});
    fields_.push_back({own_[index].name, selectors_[index].function.constant.constant(), update.constant.constant(),
                       export_rule(selections_[position]), export_rule(updates_.back().on_literal)});
  }

  /// ⊢ r = ⦇x = x r, … = more r⦈: the part is made of its selections, and the parent has the rest.
  Thm prove_surjective() const {
    const Term& part = parent_values_.back();
    const Term rebuilt =
        apply_all(part_.constructor,
                  mapped(selectors_, [](const Selector& selector) { return lhs(selector.function.equation); }));
    std::vector<Thm> steps = mapped(parent_values_, Thm::refl);
    steps.back() = prove_by_cases(
        datatype_.exhaust, member_, part, Term::equation(part, rebuilt), [&](const Variant&, const Thm& equation) {
          const std::vector<Thm> selected = mapped(selectors_, [&](const Selector& selector) {
            const Thm reduced = Thm::trans(cong_argument(lhs(selector.on_part).function(), equation), selector.on_part);
            return Thm::trans(selector.function.equation, reduced);
          });
          return Thm::trans(equation, Thm::sym(congruent(part_.constructor, selected)));
        });
    return Thm::trans(as_parent_, literal_congruence(rhs(as_parent_), steps));
  }

  void note_equations(const Representation& scheme) {
    const std::span<const Field> own = std::span(fields_).last(own_.size());
    const std::vector<Thm> selecting = mapped(own, &Field::select_literal);
    const std::vector<Thm> updating = mapped(own, &Field::update_literal);
    note("select_convs", selecting, RuleRole::Simp);
    note("update_convs", updating, RuleRole::Simp);
    note("simps", joined(selecting, updating));
    const auto definition = [](const auto& accessor) { return export_rule(accessor.function.equation); };
    note("select_defs", mapped(selectors_, definition));
    note("update_defs", mapped(updates_, definition));
    std::vector<UpdateCongruences> congruences;
    for (std::size_t i = 0; i < own_.size(); ++i) {
      checkpoint();
      congruences.push_back(update_congruences(scheme, selections_[inherited_.size() + i], updates_[i].on_literal));
    }
    note("fold_congs", mapped(congruences, &UpdateCongruences::fold));
    note("unfold_congs", mapped(congruences, &UpdateCongruences::unfold));
    note("case", datatype_.cases, RuleRole::Simp);
    note("split", {datatype_.split});
    note("split_asm", {datatype_.split_asm});
    note("iffs", datatype_.inject, RuleRole::Iff);
    note("ext_inject", datatype_.inject);
  }

  /// The newest rule that fits is used, so an extension comes before its parent, and a record before its scheme.
  void note_case_rules(const Representation& representation, const std::string& suffix) {
    const Fact cases = with_case_names(representation.cases(), {"fields"});
    const Fact induct = with_case_names(representation.induct(), {"fields"});
    theory_ = add_fact(add_fact(theory_, qualified("cases" + suffix), cases), qualified("induct" + suffix), induct);
    theory_ = declare_type_rules(theory_, record_.type().op(), cases, induct);
  }

  void note_rules_of(const Record& record, const Representation& scheme, const Representation& closed) {
    note_case_rules(scheme, "_scheme");
    note_case_rules(closed, "");
    note("splits", scheme.splits());
    note("surjective_scheme", {record.surjective});
    note("equality_scheme", {record.equality});
    std::vector<Thm> surjective{record.surjective}, equality{record.equality};
    if (is_in_force(theory_, Convenience::ClosedRecords)) {
      surjective.insert(surjective.begin(), export_rule(closed.surjective));
      equality.insert(equality.begin(), closed.equality());
    }
    note("surjective", surjective);
    note("equality", equality, RuleRole::ManualIntro);
  }

  void define_operations(const Representation& scheme, const Representation& closed) {
    std::vector<Thm> definitions;
    const auto add = [&](const std::string& name, const std::vector<Term>& parameters, const Term& body) {
      if (names_field(spec_, name)) return;
      definitions.push_back(
          export_rule(define(name, parameters, body, is_in_force(theory_, Convenience::ClosedRecords)).equation));
      note(name + "_def", {definitions.back()});
    };
    const Term& more = scheme.fields.back();
    std::vector<Term> kept = scheme.values;
    kept.back() = literal_values(closed.literal, kept.size()).back();
    add("make", closed.fields, closed.literal);
    add("fields", {part_.arguments.begin(), part_.arguments.end() - 1},
        literal_values(closed.literal, parent_values_.size()).back());
    add("extend", {lhs(closed.surjective), more}, literal_with(scheme.literal, joined(closed.values, {more})));
    add("truncate", {record_}, literal_with(closed.literal, kept));
    note("defs", definitions);
  }

  Theory theory_;
  const RecordSpec& spec_;
  const Record* const parent_;
  const std::vector<FieldSpec> own_;
  const FreeFamily family_;
  const Member& member_;
  const Variant& part_;
  const Datatype datatype_;
  const Term record_;
  const Thm as_parent_;                    ///< ⊢ r = the parent's literal of its selections from r, or ⊢ r = r.
  const std::vector<Term> parent_values_;  ///< Those selections. The last is the part.
  std::vector<Term> inherited_;            ///< A local for each inherited field.
  std::vector<Field> fields_;
  std::vector<Thm> selections_;  ///< ⊢ x ⦇x = x, … = more⦈ = x, for inherited fields too.
  std::vector<Selector> selectors_;
  std::vector<Update> updates_;
};

}  // namespace

DefinedRecord define_record(const Theory& theory, const RecordSpec& spec) {
  return RecordDefinition(theory, spec).run();
}

const Record& extensible_record(const Theory& theory, Type type) {
  const Record* record = record_of_type(theory, type);
  if (TypeSubstitution types; record == nullptr || !match_type(closed_type(theory, *record), type, types))
    throw ProofError("only a record can be extended, and ", type, " is not one");
  return *record;
}

Type closed_type(const Theory& theory, const Record& record) {
  return substitute(TypeSubstitution{{record.extension(), Type::apply(library_type(theory, "unit"))}}, record.scheme);
}

}  // namespace scholium
