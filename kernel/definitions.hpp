#pragma once

#include "kernel/thm.hpp"

namespace scholium {

struct Specification {
  std::vector<Constant> constants;
  Thm theorem;
};

struct ConstantDefinition {
  Constant constant;
  Thm theorem;  ///< ⊢ c = t
};

struct TypeDefinition {
  TypeOp op;
  Constant abs;
  Constant rep;
  Thm abs_rep;  ///< ⊢ abs (rep a) = a
  Thm rep_abs;  ///< ⊢ P r = (rep (abs r) = r)
};

/// The three axioms, with the connectives that it takes to state them.
struct Foundation {
  ConstantDefinition truth;        ///< True = ((λp. p) = (λp. p))
  ConstantDefinition conjunction;  ///< conj = (λp q. (λf. f p q) = (λf. f True True))
  ConstantDefinition implication;  ///< implies = (λp q. (p ∧ q) = p)
  ConstantDefinition universal;    ///< All = (λP. P = (λx. True))
  ConstantDefinition existential;  ///< Ex = (λP. ∀q. (∀x. P x ⟶ q) ⟶ q)
  ConstantDefinition falsity;      ///< False = (∀p. p)
  ConstantDefinition negation;     ///< Not = (λp. p ⟶ False)
  Thm extensionality;              ///< ∀f. (λx. f x) = f
  Thm choice;                      ///< ∀P x. P x ⟶ P (Eps P)
  Thm infinity;                    ///< ∃f :: ind ⇒ ind. (∀x y. f x = f y ⟶ x = y) ∧ ¬ (∀y. ∃x. y = f x)
};

/// The conservative ways to extend the logic.
class Definitions {
 public:
  ///  v₁ = t₁, …, vₙ = tₙ ⊢ φ
  /// ─────────────────────────  each t closed, with no type variable that its v lacks;
  ///    ⊢ φ[c₁/v₁, …, cₙ/vₙ]    no free variable in φ but the v
  ///
  /// `names` pairs the name of each new constant with its v.
  static Specification specify(std::span<const std::pair<Name, Term>> names, const Thm& witness);

  /// ⊢ c = t, as a specification.
  static ConstantDefinition define(Name name, const Term& body);

  /// From ⊢ P t, a type in bijection with the values that satisfy P. P must be closed, and `parameters`
  /// must be its type variables, each once.
  static TypeDefinition define_type(Name name, Name abs, Name rep, std::span<const Type> parameters,
                                    const Thm& witness);

  /// ⊢ c = t for an overloadable constant at one type, with t as in `specify`. The theorem's certificate is `known`
  /// with this definition, which must be able to hold beside those.
  static Thm define_instance(const Term& constant, const Term& body, Certificate known);

  /// Made once, and always with recorded proofs.
  static const Foundation& foundation();

 private:
  static Thm axiom(const char* name, const Term& statement);
};

}  // namespace scholium
