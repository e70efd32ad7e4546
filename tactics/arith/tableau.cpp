#include "tactics/arith/tableau.hpp"

#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>
#include <utility>
#include <variant>
#include <vector>

#include "tactics/arith/replay.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Splits that look for integer solutions can go on for ever along one branch.
constexpr std::size_t kMaxGapDepth = 64;

/// A formula on a branch, and why it holds there.
struct Entry {
  enum class Origin : std::uint8_t { Assumed, Left, Right, Consequence, Instance, AtomFact };

  const Formula* formula;
  Origin origin;
  Entry* parent = nullptr;
  const Entry* within = nullptr;  ///< The one case of a split on which it depends, if any.
  std::optional<Thm> theorem = std::nullopt;
};

struct Refutation {
  std::vector<const Entry*> cases;  ///< On which it depends.
  std::function<Thm()> prove;

  void depend_on(const Entry* within) {
    if (within != nullptr && std::ranges::find(cases, within) == cases.end()) cases.push_back(within);
  }
};

/// What is known along one path through the splits.
struct Branch {
  std::vector<Entry*> constraints;
  std::vector<Entry*> disjunctions;
  std::vector<Entry*> literals;
  std::size_t gap_depth = 0;

  Entry* find_literal(const Term& statement) const {
    const auto found =
        std::ranges::find_if(literals, [&](const Entry* entry) { return entry->formula->statement == statement; });
    return found == literals.end() ? nullptr : *found;
  }
  bool satisfies(const Formula& formula, const Valuation& model) const;
};

bool Branch::satisfies(const Formula& formula, const Valuation& model) const {
  checkpoint();
  const auto holds = [&](const Formula* part) { return satisfies(*part, model); };
  switch (formula.kind) {
    case Formula::Kind::Constraint: return model.satisfies(formula.constraint);
    case Formula::Kind::Opaque: return find_literal(formula.statement) != nullptr;
    case Formula::Kind::Absurd: return false;
    case Formula::Kind::Either: return std::ranges::any_of(formula.parts, holds);
    default: return std::ranges::all_of(formula.parts, holds);
  }
}

class Tableau {
 public:
  Tableau(FormulaReader& reader, std::size_t max_splits)
      : reader_(reader), ring_(reader.arithmetic(), reader.linearizer().unexpanded()), splits_left_(max_splits) {}

  SearchResult run(std::span<const Formula* const> formulas) {
    Branch branch;
    std::optional<Refutation> refutation;
    for (Entry* entry : initial_entries(formulas)) {
      if (!refutation) refutation = extend(branch, *entry);
    }
    if (!refutation) refutation = refute(std::move(branch));
    if (refutation) return {refutation->prove(), std::nullopt};
    return {std::nullopt, std::move(model_)};
  }

 private:
  std::vector<Entry*> initial_entries(std::span<const Formula* const> formulas) {
    std::vector<Entry*> entries;
    for (const VariableId variable : reader_.variables_of(formulas)) {
      for (const Formula* fact : reader_.facts_about(variable))
        entries.push_back(&add({fact, Entry::Origin::AtomFact}));
    }
    for (const Formula* formula : formulas) entries.push_back(&add({formula, Entry::Origin::Assumed}));
    return entries;
  }

  Entry& add(Entry entry) { return entries_.emplace_back(std::move(entry)); }

  /// Adds all that follows from the entry without a split, and stops at a plain contradiction.
  std::optional<Refutation> extend(Branch& branch, Entry& entry) {
    checkpoint();
    const auto extend_by = [&](std::size_t part, Entry::Origin origin) {
      return extend(branch, add({entry.formula->parts[part], origin, &entry, entry.within}));
    };
    switch (entry.formula->kind) {
      case Formula::Kind::Constraint: branch.constraints.push_back(&entry); break;
      case Formula::Kind::Either: branch.disjunctions.push_back(&entry); break;
      case Formula::Kind::Consequence: return extend_by(0, Entry::Origin::Consequence);
      case Formula::Kind::Both:
        if (auto refutation = extend_by(0, Entry::Origin::Left)) return refutation;
        return extend_by(1, Entry::Origin::Right);
      case Formula::Kind::Absurd: {
        Refutation refutation{{}, [this, &entry] { return theorem_of(entry); }};
        refutation.depend_on(entry.within);
        return refutation;
      }
      case Formula::Kind::Opaque:
        for (std::size_t part = 0; part < entry.formula->parts.size(); ++part) {
          if (auto refutation = extend_by(part, Entry::Origin::Instance)) return refutation;
        }
        return add_literal(branch, entry);
    }
    return std::nullopt;
  }

  std::optional<Refutation> add_literal(Branch& branch, Entry& entry) {
    const Term& statement = entry.formula->statement;
    Entry* opposite = branch.find_literal(is_not(statement) ? statement.argument() : make_not(statement));
    branch.literals.push_back(&entry);
    if (opposite == nullptr) return std::nullopt;
    Entry* negative = is_not(statement) ? &entry : opposite;
    Entry* positive = is_not(statement) ? opposite : &entry;
    Refutation refutation{{}, [=, this] { return not_elim(theorem_of(*negative), theorem_of(*positive)); }};
    refutation.depend_on(entry.within);
    refutation.depend_on(opposite->within);
    return refutation;
  }

  std::optional<Refutation> refute(Branch branch) {
    std::vector<const Constraint*> constraints;
    for (const Entry* entry : branch.constraints) constraints.push_back(&entry->formula->constraint);
    const std::optional<Projection> projection = project(constraints);
    if (!projection) return std::nullopt;
    Verdict verdict = decide(constraints, reader_.linearizer().variables().size());
    if (auto* certificate = std::get_if<LinearProof>(&verdict)) {
      return by_certificate(std::move(*certificate), std::move(branch.constraints), projection->shadows());
    }
    if (const auto* gap = std::get_if<Gap>(&verdict); gap != nullptr && ++branch.gap_depth <= kMaxGapDepth) {
      return split(branch, trichotomy(gap->form));
    }
    auto* integers = std::get_if<Model>(&verdict);
    if (integers == nullptr) return std::nullopt;
    Valuation model = projection->extend(std::move(*integers));
    for (auto entry = branch.disjunctions.rbegin(); entry != branch.disjunctions.rend(); ++entry) {
      if (!branch.satisfies(*(*entry)->formula, model)) return split(branch, **entry);
    }
    model_ = std::move(model);
    return std::nullopt;
  }

  /// Blanks the dense constraints, so that the others keep their positions, and appends their shadows.
  std::optional<Projection> project(std::vector<const Constraint*>& constraints) {
    if (std::ranges::none_of(constraints, &Constraint::is_dense)) return Projection();
    std::optional<Projection> projection = Projection::of(constraints, [&](VariableId variable) {
      return !reader_.linearizer().variables()[variable].numbers->is_integral();
    });
    if (!projection) return projection;
    std::ranges::replace_if(constraints, &Constraint::is_dense, &blank_);
    for (const Projection::Shadow& shadow : projection->shadows()) constraints.push_back(&shadow.constraint);
    return projection;
  }

  Refutation by_certificate(LinearProof certificate, std::vector<Entry*> given,
                            std::vector<Projection::Shadow> shadows) {
    Refutation refutation;
    for (const Combination& step : certificate.steps) {
      for (const Combination::Part& part : step.parts) {
        if (part.constraint < given.size()) {
          refutation.depend_on(given[part.constraint]->within);
        } else if (const std::size_t shadow = part.constraint - given.size(); shadow < shadows.size()) {
          for (const Combination::Part& source : shadows[shadow].source.parts) {
            refutation.depend_on(given[source.constraint]->within);
          }
        }
      }
    }
    refutation.prove = [this, certificate = std::move(certificate), given = std::move(given),
                        shadows = std::move(shadows)] {
      const std::function<Thm(std::size_t)> theorem = [&](std::size_t position) {
        if (position < given.size()) return theorem_of(*given[position]);
        return reflect(shadows[position - given.size()].source, given.size(), theorem, reader_.arithmetic(),
                       reader_.linearizer(), ring_);
      };
      return replay(certificate, given.size() + shadows.size(), theorem, reader_.arithmetic(), reader_.linearizer(),
                    ring_);
    };
    return refutation;
  }

  /// That the form is zero, positive or negative.
  Entry& trichotomy(const LinearForm& form) {
    const Linearizer& linearizer = reader_.linearizer();
    const Numbers& numbers = linearizer.numbers_of(form);
    const Thm cases =
        numbers[LawId::Trichotomy]({}, {linearizer.side_of(form, -1, numbers), linearizer.side_of(form, 1, numbers)});
    return add({&reader_.read(cases.conclusion()), Entry::Origin::Assumed, nullptr, nullptr, cases});
  }

  std::optional<Refutation> refute_case(Branch branch, Entry& assumed) {
    if (auto refutation = extend(branch, assumed)) return refutation;
    return refute(std::move(branch));
  }

  std::optional<Refutation> split(const Branch& branch, Entry& disjunction) {
    if (splits_left_ == 0) return std::nullopt;
    --splits_left_;
    Refutation both;
    both.depend_on(disjunction.within);
    std::vector<std::function<Thm()>> proofs;
    for (const Formula* part : disjunction.formula->parts) {
      Entry& assumed = add({part, Entry::Origin::Assumed});
      assumed.within = &assumed;
      std::optional<Refutation> refutation =
          part->kind == Formula::Kind::Either ? split(branch, assumed) : refute_case(branch, assumed);
      // One that does not use its case serves for the whole split.
      if (!refutation || std::erase(refutation->cases, &assumed) == 0) return refutation;
      for (const Entry* within : refutation->cases) both.depend_on(within);
      proofs.push_back(std::move(refutation->prove));
    }
    both.prove = [this, &disjunction, proofs = std::move(proofs)] {
      checkpoint();
      const Thm from_left = proofs[0]();
      return disj_elim(theorem_of(disjunction), from_left, proofs[1]());
    };
    return both;
  }

  Thm theorem_of(Entry& entry) {
    checkpoint();
    if (!entry.theorem) entry.theorem = derive(entry);
    return *entry.theorem;
  }

  Thm derive(const Entry& entry) {
    const Term& statement = entry.formula->statement;
    switch (entry.origin) {
      case Entry::Origin::Left: return conj_left(theorem_of(*entry.parent));
      case Entry::Origin::Right: return conj_right(theorem_of(*entry.parent));
      case Entry::Origin::Consequence:
        return coerce(match_mp(*entry.parent->formula->rule, {theorem_of(*entry.parent)}), statement);
      case Entry::Origin::Instance: {
        const Formula& universal = *entry.parent->formula;
        const auto position = std::ranges::find(universal.parts, entry.formula) - universal.parts.begin();
        return coerce(specialize(theorem_of(*entry.parent), universal.points.begin()[position]), statement);
      }
      case Entry::Origin::AtomFact:
        if (statement.is_equation()) return Thm::refl(statement.left());
        return reader_.arithmetic().nat()[LawId::Nonnegative]({}, {statement.right()});
      default: return Thm::assume(statement);
    }
  }

  FormulaReader& reader_;
  RingNormalizer ring_;
  std::size_t splits_left_;
  const Constraint blank_ = {};
  std::deque<Entry> entries_;
  std::optional<Valuation> model_;
};

}  // namespace

SearchResult search_contradiction(FormulaReader& reader, std::span<const Formula* const> formulas,
                                  std::size_t max_splits) {
  return Tableau(reader, max_splits).run(formulas);
}

}  // namespace scholium
