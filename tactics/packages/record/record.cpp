#include "tactics/packages/record/record.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/defined_function.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/construction.hpp"
#include "tactics/packages/datatype/freeness.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/record/simplification.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// The datatype of one constructor, whose arguments are named after the fields.
FreeFamily underlying_family(const Theory& theory, const RecordSpec& spec) {
  const TypeOp placeholder = TypeOp::declare(theory.qualify(spec.name), spec.parameters.size());
  const DatatypeSpec datatype{spec.name,
                              Type::apply(placeholder, spec.parameters),
                              {{spec.name.str() + "_ext",
                                mapped(spec.fields, [](const FieldSpec& field) { return ArgumentSpec{field.type}; })}}};
  FreeFamily family = construct_family(theory, {&datatype, 1});
  Variant& literal = family.members.front().variants.front();
  const std::vector<Term> named =
      mapped(spec.fields, [](const FieldSpec& field) { return fresh_local(field.name, field.type); });
  Thm& equation = family.cases.front().equations.front();
  equation = instantiate(literal.arguments, named, equation);
  literal.arguments = named;
  literal.value = apply_all(literal.constructor, named);
  return family;
}

class RecordDefinition {
 public:
  RecordDefinition(const Theory& theory, const RecordSpec& spec)
      : theory_(theory),
        spec_(spec),
        family_(underlying_family(theory, spec)),
        member_(family_.members.front()),
        literal_(member_.variants.front()),
        datatype_(derive_datatype(family_, 0)),
        record_(fresh_local("r", member_.type)) {}

  Theory run() {
    theory_ = add_constant(add_type(theory_, member_.type.op()), literal_.constructor.constant(), true);
    theory_ = add_constant(theory_, datatype_.case_constant, true);
    theory_ =
        add_recursion(add_datatype(theory_, datatype_), {{{member_.type, datatype_.case_constant, datatype_.cases}}});
    std::vector<Field> fields;
    for (std::size_t i = 0; i < spec_.fields.size(); ++i) fields.push_back(define_field(i));
    const Thm surjective = prove_surjective();
    const Record record{member_.type, literal_.constructor.constant(), std::move(fields), export_rule(surjective),
                        export_rule(prove_equality(surjective))};
    theory_ = add_record(theory_, record);
    note_equations(record);
    note_case_rules();
    if (std::ranges::count(spec_.fields, Name("make"), &FieldSpec::name) == 0) define_make();
    return theory_;
  }

 private:
  std::string qualified(const std::string& name) const { return spec_.name.str() + "." + name; }

  /// ⊢ c parameters literal = result, for a new constant c.
  Thm define_on_literal(const std::string& name, const std::vector<Term>& parameters, const Term& result,
                        bool concealed) {
    checkpoint();
    const CaseAnalysis& analysis = family_.cases.front();
    const Term branch = lambda_all(literal_.arguments, result);
    const Substitution choice = analysis.choosing({&branch, 1});
    const Function function =
        Function::define(theory_.qualify(qualified(name)), parameters, substitute(choice, analysis.function));
    theory_ = add_constant(theory_, function.constant.constant(), concealed);
    return Thm::trans(cong_function(function.equation, literal_.value),
                      instantiate(choice, analysis.equations.front()));
  }

  Field define_field(std::size_t position) {
    const Name name = spec_.fields[position].name;
    const bool concealed = spec_.fields[position].inherited.has_value();
    std::vector<Term> changed = literal_.arguments;
    const Term change = fresh_local("f", Type::function(changed[position].type(), changed[position].type()));
    selections_.push_back(define_on_literal(name.str(), {}, changed[position], concealed));
    changed[position] = change(changed[position]);
    const Thm update =
        define_on_literal(name.str() + "_update", {change}, apply_all(literal_.constructor, changed), concealed);
    return {name, head_of(lhs(selections_.back())).constant(), head_of(lhs(update)).constant(),
            export_rule(selections_.back()), export_rule(update)};
  }

  /// Proves `goal` from ⊢ r = literal.
  Thm by_cases(const Term& goal, const std::function<Thm(const Thm&)>& prove) const {
    return prove_by_cases(datatype_.exhaust, member_, record_, goal,
                          [&](const Variant&, const Thm& equation) { return prove(equation); });
  }

  std::vector<Term> selections_of(const Term& record) const {
    return mapped(selections_, [&](const Thm& selection) { return lhs(selection).function()(record); });
  }

  Thm prove_surjective() const {
    return by_cases(Term::equation(record_, apply_all(literal_.constructor, selections_of(record_))),
                    [&](const Thm& equation) {
                      const std::vector<Thm> selected = mapped(selections_, [&](const Thm& selection) {
                        return Thm::trans(cong_argument(lhs(selection).function(), equation), selection);
                      });
                      return Thm::trans(equation, Thm::sym(congruent(literal_.constructor, selected)));
                    });
  }

  Thm prove_equality(const Thm& surjective) const {
    const Term other = fresh_local("r'", member_.type);
    const std::vector<Term> premises = mapped(selections_, [&](const Thm& selection) {
      return Term::equation(lhs(selection).function()(record_), lhs(selection).function()(other));
    });
    return discharge(premises, calculate({surjective, congruent(literal_.constructor, mapped(premises, Thm::assume)),
                                          Thm::sym(instantiate({.terms = {{record_, other}}}, surjective))}));
  }

  void note_equations(const Record& record) {
    const std::vector<Thm> selecting = mapped(record.fields, &Field::select_literal);
    const std::vector<Thm> updating = mapped(record.fields, &Field::update_literal);
    theory_ = note_rules(theory_, qualified("select_convs"), selecting, RuleRole::Simp);
    theory_ = note_rules(theory_, qualified("update_convs"), updating, RuleRole::Simp);
    theory_ = note_rules(theory_, qualified("case"), datatype_.cases, RuleRole::Simp);
    theory_ = note_rule(theory_, qualified("split"), datatype_.split);
    theory_ = note_rule(theory_, qualified("split_asm"), datatype_.split_asm);
    theory_ = note_rules(theory_, qualified("iffs"), datatype_.inject, RuleRole::Iff);
    theory_ = note_rules(theory_, qualified("ext_inject"), datatype_.inject);
    theory_ = note_rules(theory_, qualified("simps"), joined(selecting, updating));
    theory_ = note_rule(theory_, qualified("surjective"), record.surjective);
    theory_ = note_rule(theory_, qualified("equality"), record.equality, RuleRole::ManualIntro);
    theory_ = declare_record_procedures(theory_, record);
  }

  /// The three ways to quantify over a record by quantifying over its fields.
  std::vector<Thm> prove_splits(const Term& property, const Thm& induct) const {
    const std::vector<Term>& fields = literal_.arguments;
    const Term of_literal = property(literal_.value);
    const Term for_all_fields = make_rule(fields, {}, of_literal);
    const Term for_some_fields = make_ex(fields, of_literal);
    const Term for_some = make_ex(record_, property(record_));
    const auto instance = [&](const Term& universal) { return specialize(Thm::assume(universal), literal_.value); };

    const Thm general = iff_intro(generalize(fields, instance(make_rule_all(record_, property(record_)))),
                                  generalize(record_, undischarge(induct)));
    const Thm to_fields = all_intro_all(fields, instance(make_all(record_, property(record_))));
    const Thm from_fields =
        modus_ponens(induct, generalize(fields, specialize(Thm::assume(to_fields.conclusion()), fields)));
    const Thm witnessed = by_cases(for_some_fields, [&](const Thm& equation) {
      return ex_intro_all(fields, Thm::eq_mp(cong_argument(property, equation), Thm::assume(property(record_))));
    });
    return {general, iff_intro(to_fields, all_intro(record_, from_fields)),
            iff_intro(ex_elim(Thm::assume(for_some), record_, witnessed),
                      ex_elim_all(fields, of_literal, ex_intro(for_some, literal_.value, Thm::assume(of_literal))))};
  }

  void note_case_rules() {
    const Term& property = member_.predicate;
    const Thm induct =
        restate(instantiate({.terms = {{member_.value, record_}}}, family_.induction.front()),
                make_rule_imp(make_rule(literal_.arguments, {}, property(literal_.value)), property(record_)));
    const Fact cases = with_case_names(datatype_.exhaust, {"fields"});
    const Fact induction = with_case_names(export_rule(induct), {"fields"});
    theory_ = add_fact(add_fact(theory_, qualified("cases"), cases), qualified("induct"), induction);
    theory_ = declare_type_rules(theory_, member_.type.op(), cases, induction);
    theory_ = note_rules(theory_, qualified("splits"),
                         mapped(prove_splits(property, induct), [](const Thm& split) { return export_rule(split); }));
  }

  void define_make() {
    const Function make = Function::define(theory_.qualify(qualified("make")), literal_.arguments, literal_.value);
    const Thm definition = export_rule(make.equation);
    theory_ = add_constant(theory_, make.constant.constant(), true);
    theory_ = note_rule(note_rule(theory_, qualified("make_def"), definition), qualified("defs"), definition);
  }

  Theory theory_;
  const RecordSpec& spec_;
  const FreeFamily family_;
  const Member& member_;
  const Variant& literal_;
  const Datatype datatype_;
  const Term record_;
  std::vector<Thm> selections_;  ///< ⊢ selector literal = field
};

}  // namespace

Theory define_record(const Theory& theory, const RecordSpec& spec) { return RecordDefinition(theory, spec).run(); }

std::vector<FieldSpec> fields_of(const Theory& theory, Type type) {
  const Record* record = type.is_variable() ? nullptr : find_record(theory, type.op());
  if (record == nullptr) throw ProofError("only a record can be extended, and ", type, " is not one");
  TypeSubstitution instance;
  match_type(record->type, type, instance);
  return mapped(record->fields, [&](const Field& field) {
    return FieldSpec{field.name, substitute(instance, field.selector.type().range()), field.selector};
  });
}

}  // namespace scholium
