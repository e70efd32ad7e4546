#pragma once

#include "kernel/overloading.hpp"

namespace scholium {

/// A reason for taking statements without proof. Every theorem knows which ones it rests on.
class Assumption {
 public:
  enum class Kind : std::uint8_t {
    Axiom,      ///< One of the three; only the kernel makes these.
    Sorry,      ///< A proof that was skipped or failed.
    Postulate,  ///< Asserted by a theory or an article.
    Cached,     ///< Proved in an earlier run.
  };
  /// A new assumption, unequal to every other. `label` says where it comes from.
  static Assumption make(Kind kind, std::string label);

  Kind kind() const { return entry_->kind; }
  const std::string& label() const { return entry_->label; }
  const void* identity() const { return entry_; }
  bool operator==(const Assumption&) const = default;

 private:
  friend class Definitions;
  struct Entry {
    Kind kind;
    std::string label;
  };
  explicit Assumption(Entry entry);
  const Entry* entry_;
};

/// A sequent Γ ⊢ φ that the rules below have derived. Nothing else can make one.
class Thm {
 public:
  const Term& conclusion() const;
  /// Without repeats, in no particular order.
  std::span<const Term> hypotheses() const;
  std::span<const Assumption> rests_on() const;
  /// The definitions of overloaded constants that it may rest on.
  Certificate certificate() const;
  /// The last step of its proof, if that was made during a `Recording`.
  const Inference* inference() const;
  const void* identity() const { return node_.get(); }

  /// ─────────
  ///  ⊢ t = t
  static Thm refl(const Term& term);

  ///  Γ ⊢ a = b
  /// ───────────
  ///  Γ ⊢ b = a
  static Thm sym(const Thm& equation);

  ///  Γ ⊢ a = b    Δ ⊢ b = c
  /// ────────────────────────
  ///      Γ ∪ Δ ⊢ a = c
  static Thm trans(const Thm& first, const Thm& second);

  ///  Γ ⊢ f = g    Δ ⊢ x = y
  /// ────────────────────────
  ///    Γ ∪ Δ ⊢ f x = g y
  static Thm combine(const Thm& functions, const Thm& arguments);

  ///        Γ ⊢ a = b
  /// ───────────────────────  v not free in Γ
  ///  Γ ⊢ (λv. a) = (λv. b)
  static Thm abstract(const Term& variable, const Thm& equation);

  /// ──────────────────────
  ///  ⊢ (λv. t) u = t[u/v]
  static Thm beta(const Term& redex);

  /// ───────
  ///  φ ⊢ φ
  static Thm assume(const Term& term);

  ///  Γ ⊢ φ = ψ    Δ ⊢ φ
  /// ────────────────────
  ///      Γ ∪ Δ ⊢ ψ
  static Thm eq_mp(const Thm& equation, const Thm& premise);

  ///       Γ ⊢ φ    Δ ⊢ ψ
  /// ───────────────────────────
  ///  (Γ − ψ) ∪ (Δ − φ) ⊢ φ = ψ
  static Thm deduct_antisym(const Thm& first, const Thm& second);

  ///  Γ ⊢ φ    Δ ⊢ ψ
  /// ─────────────────
  ///  Γ ∪ (Δ − φ) ⊢ ψ
  static Thm cut(const Thm& lemma, const Thm& theorem);

  ///   Γ ⊢ φ
  /// ─────────
  ///  Γσ ⊢ φσ
  static Thm substitute(const Substitution& substitution, const Thm& theorem);

  /// Γ ⊢ φ without proof. It rests on `reason`, which cannot be an axiom, and on all of `beneath`.
  static Thm postulate(std::span<const Term> hypotheses, const Term& conclusion, Assumption reason,
                       std::span<const Assumption> beneath = {}, Certificate certificate = {});

 private:
  friend class Definitions;
  struct Node;
  explicit Thm(Node node);
  Thm(const Term& conclusion, std::span<const Assumption> basis, std::shared_ptr<Inference> inference,
      Certificate certificate = {});
  const Node& node() const;
  std::shared_ptr<const Node> node_;
};

/// One recorded step. With the theorem that it made, it holds what a checker needs to repeat it.
struct Inference {
  // clang-format off
  enum class Rule : std::uint8_t { Refl, Sym, Trans, Combine, Abstract, Beta, Assume, EqMp, DeductAntisym, Cut,
                                   Substitute, Postulate, Specify, DefineType, DefineInstance };
  // clang-format on
  ~Inference();

  Rule rule;  ///< The three axioms count as postulates.
  std::vector<Thm> premises;
  std::vector<Term> terms = {};    ///< The variable of `Abstract`; abs and rep of `DefineType`.
  Substitution substitution = {};  ///< For `Specify`, each variable's constant; for `DefineType`, the parameters.
};

/// While one exists, the theorems that this thread makes keep their proofs.
class Recording {
 public:
  Recording();
  Recording(const Recording&) = delete;
  Recording& operator=(const Recording&) = delete;
  ~Recording();

 private:
  bool was_recording_;
};

}  // namespace scholium
