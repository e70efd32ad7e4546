#include "tactics/packages/datatype/freeness.hpp"

#include <bit>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/defined_function.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Fresh locals named like `variables`, with another first letter.
std::vector<Term> twins(std::span<const Term> variables, char letter) {
  return mapped(variables, [&](const Term& variable) {
    return fresh_local(letter + variable.name().str().substr(1), variable.type());
  });
}

/// part ⊢ the disjunction of all `parts`, for each of them.
std::vector<Thm> disjunction_intros(std::span<const Term> parts) {
  std::vector<Thm> intros;
  Term rest = make_disj(parts);
  Thm from_rest = Thm::assume(rest);
  for (const Term& part : parts.first(parts.size() - 1)) {
    rest = rest.right();
    intros.push_back(Thm::cut(disj_intro_left(Thm::assume(part), rest), from_rest));
    from_rest = Thm::cut(disj_intro_right(part, Thm::assume(rest)), from_rest);
  }
  intros.push_back(from_rest);
  return intros;
}

class Freeness {
 public:
  Freeness(const FreeFamily& family, std::size_t index)
      : family_(family),
        index_(index),
        member_(family.members[index]),
        analysis_(family.cases[index]),
        property_(fresh_local("P", Type::function(analysis_.function.type().range(), Type::boolean()))),
        exhaust_(export_rule(exhaust())) {}

  Datatype derive() const {
    std::vector<Thm> injections;
    for (const Variant& variant : member_.variants) {
      if (!variant.arguments.empty()) injections.push_back(export_rule(inject(variant)));
    }
    return {.type = member_.type,
            .constructors = mapped(member_.variants,
                                   [](const Variant& variant) {
                                     return Constructor{variant.constructor.constant(), variant.arguments.size()};
                                   }),
            .case_constant = head_of(analysis_.function).constant(),
            .inject = std::move(injections),
            .distinct = distinct(),
            .cases = mapped(analysis_.equations, [](const Thm& equation) { return export_rule(equation); }),
            .exhaust = exhaust_,
            .nchotomy = export_rule(nchotomy()),
            .induct = export_rule(family_.induction[index_]),
            .split = export_rule(split()),
            .split_asm = export_rule(split_asm()),
            .case_cong = export_rule(case_cong())};
  }

 private:
  Term is_variant(const Variant& variant) const { return Term::equation(member_.value, variant.value); }
  Term of_case() const { return property_(analysis_.function(member_.value)); }
  Term of_branch(const Variant& variant) const { return property_(rhs(analysis_.equations[variant.position])); }
  /// From ⊢ value = C xs, ⊢ P (case fs value) = P (f xs).
  Thm reduced(const Variant& variant, const Thm& equation) const {
    return cong_argument(
        property_, Thm::trans(cong_argument(analysis_.function, equation), analysis_.equations[variant.position]));
  }
  Thm by_cases(const Term& goal, const std::function<Thm(const Variant&, const Thm&)>& prove) const {
    return prove_by_cases(exhaust_, member_, member_.value, goal, prove);
  }

  /// The analysis whose branch for this variant compares the arguments with xs tells `C xs` from `C ys`.
  Thm inject(const Variant& variant) const {
    const std::vector<Term> others = twins(variant.arguments, 'y');
    std::vector<Term> equations;
    for (std::size_t i = 0; i < others.size(); ++i)
      equations.push_back(Term::equation(variant.arguments[i], others[i]));
    const Term all_equal = make_conj(equations);
    const Substitution choice = analysis_.choosing(mapped(member_.variants, [&](const Variant& other) {
      return &other == &variant ? lambda_all(others, all_equal) : lambda_all(other.arguments, false_term());
    }));
    const Thm& equation = analysis_.equations[variant.position];
    const Thm on_others = instantiate(choice, instantiate(variant.arguments, others, equation));
    const Thm on_own = instantiate(others, variant.arguments, on_others);
    const Thm same = Thm::assume(Term::equation(variant.value, lhs(on_others).argument()));
    const Thm forwards =
        Thm::eq_mp(Thm::trans(Thm::sym(on_own), Thm::trans(cong_argument(lhs(on_own).function(), same), on_others)),
                   conj_intro(mapped(variant.arguments, Thm::refl)));
    return iff_intro(forwards, congruent(variant.constructor, conj_parts(Thm::assume(all_equal), others.size())));
  }

  /// What one binary digit of the variants' positions proves: each variant passes or fails a test.
  struct Digit {
    std::vector<Thm> of_left, of_right;  ///< ⊢ test (C xs) or its negation, and the same of `C ys`.
    std::vector<Thm> separations;        ///< By whether the left value passes: both outcomes ⊢ left ≠ right.
  };

  Digit digit(int place, const Term& left, const Term& right, std::span<const std::vector<Term>> others) const {
    const auto passes = [&](const Variant& variant) { return (variant.position >> place & 1U) != 0; };
    const Substitution choice = analysis_.choosing(mapped(member_.variants, [&](const Variant& variant) {
      return lambda_all(variant.arguments, passes(variant) ? true_term() : false_term());
    }));
    // A constant, so that the quadratically many inferences below do not each look into the branches.
    const Function test = Function::define(member_.type.name().str() + ".digit" + std::to_string(place), {left},
                                           substitute(choice, analysis_.function)(left));
    Digit result;
    for (const Variant& variant : member_.variants) {
      const Thm value = Thm::trans(test.at(variant.value), instantiate(choice, analysis_.equations[variant.position]));
      result.of_left.push_back(passes(variant) ? eq_true_elim(value) : eq_false_elim(value));
      result.of_right.push_back(instantiate(variant.arguments, others[variant.position], result.of_left.back()));
    }
    const Term equal = Term::equation(left, right);
    const Thm same_outcome = cong_argument(test.constant, Thm::assume(equal));
    for (const Thm& carry : {Thm::sym(same_outcome), same_outcome}) {
      const Thm passed = Thm::eq_mp(carry, Thm::assume(lhs(carry)));
      result.separations.push_back(not_intro(equal, not_elim(Thm::assume(make_not(rhs(carry))), passed)));
    }
    return result;
  }

  /// Two variants differ in some digit of their positions, so logarithmically many tests tell all apart.
  std::vector<Thm> distinct() const {
    const std::vector<Variant>& variants = member_.variants;
    const Term left = fresh_local("x", member_.type);
    const Term right = fresh_local("y", member_.type);
    const auto others = mapped(variants, [](const Variant& variant) { return twins(variant.arguments, 'y'); });
    std::vector<Digit> digits;
    for (int place = 0; (variants.size() - 1) >> place != 0; ++place)
      digits.push_back(digit(place, left, right, others));
    const auto differ = [&](std::size_t i, std::size_t j) {
      checkpoint();
      const int place = std::countr_zero(i ^ j);
      const Digit& by = digits[static_cast<std::size_t>(place)];
      const Term other = apply_all(variants[j].constructor, others[j]);
      const Thm separated =
          Thm::substitute({.terms = {{left, variants[i].value}, {right, other}}}, by.separations[i >> place & 1U]);
      return export_rule(Thm::cut(by.of_left[i], Thm::cut(by.of_right[j], separated)));
    };
    std::vector<Thm> theorems;
    for (std::size_t i = 0; i < variants.size(); ++i) {
      for (std::size_t j = i + 1; j < variants.size(); ++j) {
        theorems.push_back(differ(i, j));
        theorems.push_back(differ(j, i));
      }
    }
    return theorems;
  }

  /// By induction on v in `y = v ⟹ P`.
  Thm exhaust() const {
    const Term subject = fresh_local("y", member_.type);
    const Term goal = fresh_local("P", Type::boolean());
    const auto settles = [&](const Term& value) { return make_rule_imp(Term::equation(subject, value), goal); };
    const std::vector<Term> premises = mapped(member_.variants, [&](const Variant& variant) {
      return make_rule(variant.arguments, {}, settles(variant.value));
    });
    const std::vector<Term> predicates = mapped(family_.members, [&](const Member& member) {
      return Term::lambda(member.value, &member == &member_ ? settles(member.value) : true_term());
    });
    const std::vector<Thm> proved =
        prove_by_induction(family_, predicates, [&](const Variant& variant, const Hypotheses&) {
          return variant.member == index_ ? specialize(Thm::assume(premises[variant.position]), variant.arguments)
                                          : truth();
        });
    return discharge(
        premises, modus_ponens(instantiate({.terms = {{member_.value, subject}}}, proved[index_]), Thm::refl(subject)));
  }

  Thm nchotomy() const {
    const std::vector<Term> parts = mapped(
        member_.variants, [&](const Variant& variant) { return make_ex(variant.arguments, is_variant(variant)); });
    const std::vector<Thm> intros = disjunction_intros(parts);
    return all_intro(member_.value, by_cases(make_disj(parts), [&](const Variant& variant, const Thm& equation) {
                       return Thm::cut(ex_intro_all(variant.arguments, equation), intros[variant.position]);
                     }));
  }

  Thm split() const {
    const Thm forwards = conj_intro(mapped(member_.variants, [&](const Variant& variant) {
      const Thm in_branch = Thm::eq_mp(reduced(variant, Thm::assume(is_variant(variant))), Thm::assume(of_case()));
      return all_intro_all(variant.arguments, imp_intro(is_variant(variant), in_branch));
    }));
    const std::vector<Thm> parts = conj_parts(Thm::assume(forwards.conclusion()), member_.variants.size());
    return iff_intro(forwards, by_cases(of_case(), [&](const Variant& variant, const Thm& equation) {
                       return Thm::eq_mp(
                           Thm::sym(reduced(variant, equation)),
                           modus_ponens(specialize(parts[variant.position], variant.arguments), equation));
                     }));
  }

  Thm split_asm() const {
    const auto failure = [&](const Variant& variant) {
      return make_conj(is_variant(variant), make_not(of_branch(variant)));
    };
    const std::vector<Term> parts =
        mapped(member_.variants, [&](const Variant& variant) { return make_ex(variant.arguments, failure(variant)); });
    const auto refuted = [&](const Variant& variant) {
      const Thm fails = Thm::assume(failure(variant));
      const Thm holds = Thm::eq_mp(reduced(variant, conj_left(fails)), Thm::assume(of_case()));
      return ex_elim_all(variant.arguments, fails.conclusion(), not_elim(conj_right(fails), holds));
    };
    Term some_fails = parts.back();
    Thm absurd = refuted(member_.variants.back());
    for (std::size_t i = parts.size() - 1; i-- > 0;) {
      some_fails = make_disj(parts[i], some_fails);
      absurd = disj_elim(Thm::assume(some_fails), refuted(member_.variants[i]), absurd);
    }
    const std::vector<Thm> intros = disjunction_intros(parts);
    const Thm backwards = by_cases(of_case(), [&](const Variant& variant, const Thm& equation) {
      const Thm fails =
          ex_intro_all(variant.arguments, conj_intro(equation, Thm::assume(make_not(of_branch(variant)))));
      const Thm contradiction = not_elim(Thm::assume(make_not(some_fails)), Thm::cut(fails, intros[variant.position]));
      return Thm::eq_mp(Thm::sym(reduced(variant, equation)), by_contradiction(of_branch(variant), contradiction));
    });
    return iff_intro(not_intro(some_fails, absurd), backwards);
  }

  Thm case_cong() const {
    const Term other_value = fresh_local(member_.value.name().str() + "'", member_.type);
    const std::vector<Term> others = twins(analysis_.branches, 'g');
    const Substitution choice = analysis_.choosing(others);
    const Term other_function = substitute(choice, analysis_.function);
    const std::vector<Term> premises = mapped(member_.variants, [&](const Variant& variant) {
      const Term same = Term::equation(rhs(analysis_.equations[variant.position]),
                                       apply_all(others[variant.position], variant.arguments));
      return make_rule(variant.arguments, {}, make_rule_imp(Term::equation(other_value, variant.value), same));
    });
    const Thm same_branches = prove_by_cases(
        exhaust_, member_, other_value, Term::equation(analysis_.function(other_value), other_function(other_value)),
        [&](const Variant& variant, const Thm& equation) {
          const Thm& reduction = analysis_.equations[variant.position];
          return calculate(
              {cong_argument(analysis_.function, equation), reduction,
               modus_ponens(specialize(Thm::assume(premises[variant.position]), variant.arguments), equation),
               Thm::sym(instantiate(choice, reduction)), Thm::sym(cong_argument(other_function, equation))});
        });
    const Term same_value = Term::equation(member_.value, other_value);
    return discharge(
        same_value,
        discharge(premises, Thm::trans(cong_argument(analysis_.function, Thm::assume(same_value)), same_branches)));
  }

  const FreeFamily& family_;
  const std::size_t index_;
  const Member& member_;
  const CaseAnalysis& analysis_;
  const Term property_;
  const Thm exhaust_;
};

}  // namespace

Datatype derive_datatype(const FreeFamily& family, std::size_t member) { return Freeness(family, member).derive(); }

Thm weak_case_congruence(const FreeFamily& family, std::size_t member) {
  const Term& value = family.members[member].value;
  const Term same = Term::equation(value, fresh_local(value.name().str() + "'", value.type()));
  return export_rule(discharge(same, cong_argument(family.cases[member].function, Thm::assume(same))));
}

Thm case_distribution(const FreeFamily& family, std::size_t member, const Datatype& datatype) {
  const Member& subject = family.members[member];
  const CaseAnalysis& analysis = family.cases[member];
  const Type taken = analysis.function.type();
  const Term outer = fresh_local("h", Type::function(taken.range(), fresh_type_variables(1, {&taken, 1}).front()));
  const Substitution choice = analysis.choosing(mapped(subject.variants, [&](const Variant& variant) {
    return lambda_all(variant.arguments, outer(rhs(analysis.equations[variant.position])));
  }));
  const Term inside = substitute(choice, analysis.function);
  const Term goal = Term::equation(outer(analysis.function(subject.value)), inside(subject.value));
  return export_rule(
      prove_by_cases(datatype.exhaust, subject, subject.value, goal, [&](const Variant& variant, const Thm& equation) {
        const Thm& reduction = analysis.equations[variant.position];
        return calculate({cong_argument(outer, Thm::trans(cong_argument(analysis.function, equation), reduction)),
                          Thm::sym(instantiate(choice, reduction)), Thm::sym(cong_argument(inside, equation))});
      }));
}

Thm prove_by_cases(const Thm& exhaust, const Member& member, const Term& value, const Term& goal,
                   const std::function<Thm(const Variant&, const Thm&)>& prove) {
  return modus_ponens(instance_of(exhaust, {value, goal}), mapped(member.variants, [&](const Variant& variant) {
                        checkpoint();
                        const Term equation = Term::equation(value, variant.value);
                        return generalize(variant.arguments,
                                          discharge(equation, prove(variant, Thm::assume(equation))));
                      }));
}

}  // namespace scholium
