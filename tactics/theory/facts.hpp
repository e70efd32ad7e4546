#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "tactics/theory/name_space.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// A theorem in the form of `as_rule`, with what proof methods want to know about it.
struct Fact {
  Fact(Thm theorem, Name label = {}) : thm(std::move(theorem)), name(label) {}

  Thm thm;
  Name name;                     ///< For traces and messages; may be empty.
  std::size_t consumes = 0;      ///< How many leading premises `cases` and `induct` take from given facts.
  std::vector<Name> case_names;  ///< Of the premises after those.

  const Term& statement() const { return thm.conclusion(); }
  Datum encode() const;
  static Fact decode(const Datum& datum);
};
using Facts = std::vector<Fact>;

std::vector<Thm> theorems_of(std::span<const Fact> facts);

/// Stores `facts` as `theory.qualify(name)`, in place of any of that name, and names them.
[[nodiscard]] Theory add_facts(const Theory& theory, Name name, std::span<const Fact> facts);
[[nodiscard]] Theory add_fact(const Theory& theory, Name name, const Fact& fact);
/// A collection is a name for facts that grows, as `named_theorems` makes.
[[nodiscard]] Theory add_collection(const Theory& theory, Name name);
bool is_collection(const Theory& theory, Name name);
[[nodiscard]] Theory add_to_collection(const Theory& theory, Name name, const Fact& fact);
[[nodiscard]] Theory remove_from_collection(const Theory& theory, Name name, const Fact& fact);

/// With one of the declarations in `naming`, such as that which hides a name.
[[nodiscard]] Theory change_fact_names(const Theory& theory, Datum declaration);

/// The name that `declaration` gives to facts, if it does.
std::optional<NamePath> named_by(const Theory::Declaration& declaration);
/// The theorems that `theory` has named since `earlier`, from which it descends.
std::vector<Thm> theorems_named_since(const Theory& earlier, const Theory& theory);

/// By the name that a user would write.
std::optional<Facts> find_facts(const Theory& theory, Name name);
std::optional<Name> full_name_of_facts(const Theory& theory, Name name);

struct FactName {
  Name name;  ///< The shortest that is not shadowed.
  Name full_name;
};
/// All that can be cited, in alphabetical order.
std::vector<FactName> fact_names(const Theory& theory);

/// The library's own, by its name without the theory, whatever has shadowed it since; of several, the last.
const Thm* find_library_theorem(const Theory& theory, Name name);
/// The same, with a `ProofError` if the theory lacks it.
const Thm& library_theorem(const Theory& theory, Name name);
Facts library_facts(const Theory& theory, Name name);

}  // namespace scholium
