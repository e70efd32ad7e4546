#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "tactics/packages/datatype/table.hpp"

// Types that are generated together by constructors, as the derivations see them: with a fixed variable for
// each argument of each constructor, so that the theorems about one constructor fit each other as they stand.

namespace scholium {

/// How an argument holds values of the family: it is a function of `depth` indices to the type of `member`.
struct Recurrence {
  std::size_t member;
  std::size_t depth;
};
/// For each argument of a constructor.
using Recurrences = std::vector<std::optional<Recurrence>>;

/// One of the values that a recursive argument holds.
struct Element {
  Element(const Term& argument, Recurrence recurrence);

  std::vector<Term> indices;  ///< Fresh locals.
  Term value;                 ///< The argument applied to them.
};

/// A constructor of a family.
struct Variant {
  std::size_t member;
  std::size_t position;  ///< Among the variants of its member.
  Term constructor;
  Recurrences recurrences;
  std::vector<Term> arguments;
  Term value;  ///< The constructor applied to its arguments.
};

struct Member {
  Type type;
  Term value;      ///< A variable of this type.
  Term predicate;  ///< A variable for the property that an induction proves of it.
  std::vector<Variant> variants;
};

using Family = std::vector<Member>;

struct MemberOutline {
  Type type;
  std::vector<Term> constructors;
  std::vector<Recurrences> recurrences;
};
Family make_family(std::span<const MemberOutline> outlines);
/// The member of `type`, whose recursive arguments are those that lead to one of `family_types`.
MemberOutline outline_of(Type type, std::vector<Term> constructors, std::span<const Type> family_types);
bool is_recursive(const Family& family);
std::vector<Term> predicates_of(const Family& family);

/// The one member of an instance of a datatype, with no argument counted as recursive.
Member flat_member(const Datatype& datatype, Type type);
/// `case_t (λxs. branch(C xs)) …` for an instance of a datatype.
Term case_function(const Datatype& datatype, Type type, const std::function<Term(const Variant&)>& branch);

/// A case constant of one member, applied to a function for each variant.
struct CaseAnalysis {
  /// The analysis that `datatype` has for `member`, with variables for the branches.
  static CaseAnalysis of(const Datatype& datatype, const Member& member);

  Term function;
  std::vector<Term> branches;
  std::vector<Thm> equations;  ///< ⊢ function (C xs) = branch xs, for each variant.

  /// Puts `others`, which may have another result type, for the branches.
  Substitution choosing(std::span<const Term> others) const;
};
/// Variables for the branches of a case analysis of `member`, with a type variable for their result.
std::vector<Term> branch_variables(const Member& member);

/// A family with all that the rest follows from.
struct FreeFamily {
  Family members;
  std::vector<CaseAnalysis> cases;
  std::vector<Thm> induction;  ///< ⊢ induction premises ⟹ predicate value, for each member.
};

/// `⋀indices. P (argument indices)`, where P is the predicate of the member that the argument holds.
Term holds_throughout(const Term& argument, Recurrence recurrence, std::span<const Term> predicates);
/// `⋀xs. hypotheses ⟹ P (C xs)`
Term induction_premise(const Variant& variant, std::span<const Term> predicates);
std::vector<Term> induction_premises(const Family& family, std::span<const Term> predicates);

/// For each argument of a variant, `holds_throughout` if it is recursive.
using Hypotheses = std::vector<std::optional<Thm>>;
/// Proves the predicate of the variant's value.
using InductionStep = std::function<Thm(const Variant&, const Hypotheses&)>;
/// The induction premise of `variant`, by `step`.
Thm prove_premise(const Variant& variant, std::span<const Term> predicates, const InductionStep& step);
/// ⊢ predicate value, for each member.
std::vector<Thm> prove_by_induction(const FreeFamily& family, std::span<const Term> predicates,
                                    const InductionStep& step);

}  // namespace scholium
