#include "tactics/logic/conv.hpp"

#include "kernel/definitions.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_memo.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

/// ⊢ (λx. f x) = f.
Thm eta_axiom(const Term& function) {
  static const Thm opened = [] {
    const Recording recording;
    const Thm& axiom = Definitions::foundation().extensionality;
    return specialize(axiom, Term::variable("f", axiom.conclusion().argument().type().domain()));
  }();
  const Type type = rhs(opened).type();
  return Thm::substitute({{{type.domain(), function.type().domain()}, {type.range(), function.type().range()}},
                          {{Term::variable(rhs(opened).name(), function.type()), function}}},
                         opened);
}

Rewritten reversed(const Rewritten& step) { return step ? Rewritten(Thm::sym(*step)) : std::nullopt; }

struct BetaConverter {
  Rewritten operator()(const Term& term) {
    if (!term.has_redex()) return std::nullopt;
    return memo(term, [&]() -> Rewritten {
      const Rewritten inside = on_subterms(term, std::ref(*this));
      const Term& changed = result_of(term, inside);
      if (!changed.has_redex()) return inside;
      const Thm reduced = Thm::beta(changed);
      return chain(chain(inside, reduced), (*this)(rhs(reduced)));
    });
  }
  TermMemo<Rewritten> memo;
};

/// For terms whose heads are not redexes.
Rewritten prove_heads_convertible(const Term& a, const Term& b) {
  if (a == b) return std::nullopt;
  if (a.is_abstraction() && b.is_abstraction()) {
    const auto [variable, body] = open_fresh(b);
    return Thm::abstract(variable, or_refl(body, prove_convertible(a.open(variable), body)));
  }
  if (a.is_abstraction()) return reversed(prove_heads_convertible(b, a));
  if (b.is_abstraction()) {
    const Thm expanded = eta_expansion(a);
    return chain(expanded, prove_heads_convertible(rhs(expanded), b));
  }
  if (!a.is_application() || !b.is_application()) {
    throw ProofError("a proof step does not fit: it has ", a, " where ", b, " is needed");
  }
  return cong(a, prove_convertible(a.function(), b.function()), prove_convertible(a.argument(), b.argument()));
}

}  // namespace

Rewritten chain(const Rewritten& first, const Rewritten& second) {
  if (!first || !second) return first ? first : second;
  return Thm::trans(*first, *second);
}

Thm cong_argument(const Term& function, const Thm& equation) { return Thm::combine(Thm::refl(function), equation); }
Thm cong_function(const Thm& equation, const Term& argument) { return Thm::combine(equation, Thm::refl(argument)); }

Rewritten cong(const Term& term, const Rewritten& function, const Rewritten& argument) {
  if (!function && !argument) return std::nullopt;
  return Thm::combine(or_refl(term.function(), function), or_refl(term.argument(), argument));
}

Rewritten cong_binary(const Term& term, const Rewritten& left, const Rewritten& right) {
  return cong(term, cong(term.function(), std::nullopt, left), right);
}

Rewritten under_binder(const Term& abstraction, const Conv& conv) {
  const auto [variable, body] = open_fresh(abstraction);
  const Rewritten inside = conv(body);
  return inside ? Rewritten(Thm::abstract(variable, *inside)) : std::nullopt;
}

Rewritten on_subterms(const Term& term, const Conv& conv) {
  checkpoint();
  if (term.is_abstraction()) return under_binder(term, conv);
  if (!term.is_application()) return std::nullopt;
  const Rewritten function = conv(term.function());
  return cong(term, function, conv(term.argument()));
}

Rewritten bottom_up(const Term& term, const Conv& conv) {
  struct Walker {
    Rewritten operator()(const Term& part) {
      return memo(part, [&] {
        const Rewritten inside = on_subterms(part, std::ref(*this));
        const Rewritten here = conv(result_of(part, inside));
        return here ? chain(chain(inside, here), (*this)(rhs(*here))) : inside;
      });
    }
    const Conv& conv;
    TermMemo<Rewritten> memo;
  };
  return Walker{conv, {}}(term);
}

Thm rewrite_by(const Thm& theorem, const Rewritten& step) { return step ? Thm::eq_mp(*step, theorem) : theorem; }
Thm rewrite_rhs(const Thm& equation, const Rewritten& step) { return step ? Thm::trans(equation, *step) : equation; }

Rewritten beta_conv(const Term& term) { return term.has_redex() ? BetaConverter()(term) : std::nullopt; }

Rewritten head_beta_conv(const Term& term) {
  if (!term.has_redex() || !term.is_application()) return std::nullopt;
  Rewritten inside = cong(term, head_beta_conv(term.function()), std::nullopt);
  const Term& changed = result_of(term, inside);
  if (!changed.function().is_abstraction()) return inside;
  const Thm reduced = Thm::beta(changed);
  return chain(chain(inside, reduced), head_beta_conv(rhs(reduced)));
}

Rewritten eta_conv(const Term& term) { return prove_convertible(term, eta_contract(term)); }
Rewritten eta_normal_conv(const Term& term) { return prove_convertible(term, eta_normal(term)); }

Thm eta_expansion(const Term& function, Name hint) {
  const Thm expansion = Thm::sym(eta_axiom(function));
  return rhs(expansion).name() == hint ? expansion : Thm::trans(expansion, Thm::refl(rhs(expansion).renamed(hint)));
}

Rewritten prove_convertible(const Term& a, const Term& b) {
  if (a == b) return std::nullopt;
  if (a.type() != b.type()) throw ProofError("a proof step does not fit: it has ", a, " where ", b, " is needed");
  checkpoint();
  const Rewritten from_a = head_beta_conv(a);
  const Rewritten from_b = head_beta_conv(b);
  return chain(chain(from_a, prove_heads_convertible(result_of(a, from_a), result_of(b, from_b))), reversed(from_b));
}

Thm coerce(const Thm& theorem, const Term& target) {
  return rewrite_by(theorem, prove_convertible(theorem.conclusion(), target));
}

Thm restate(const Thm& theorem, const Term& target) {
  return theorem.conclusion().is_same(target) ? theorem : Thm::eq_mp(Thm::refl(target), coerce(theorem, target));
}

Thm beta_normal(const Thm& theorem) { return rewrite_by(theorem, beta_conv(theorem.conclusion())); }

Thm apply_definition(const Thm& definition, std::span<const Term> arguments) {
  Thm equation = definition;
  for (const Term& argument : arguments) {
    equation = cong_function(equation, argument);
    if (rhs(equation).function().is_abstraction()) equation = Thm::trans(equation, Thm::beta(rhs(equation)));
  }
  return rewrite_rhs(equation, beta_conv(rhs(equation)));
}

}  // namespace scholium
