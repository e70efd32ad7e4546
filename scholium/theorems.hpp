#pragma once

// Theorems and forward proof: finding facts, inference rules and conversions. Each function either returns a theorem
// that the kernel has derived, or throws.

#include <vector>

#include "scholium/terms.hpp"
#include "tactics/goals/forward.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium::api {

// conclusion, hypotheses, and the kernel's rules: refl, sym, trans, combine, abstract, beta, assume, eq_mp, cut
using scholium::Thm;

using scholium::Fact;  // thm, name, statement. A stored theorem, whose variables are schematic.
using scholium::Facts;
using scholium::theorems_of;

/// The facts that a user would get by writing `name` here; a `ProofError` if the name is unknown.
std::vector<Thm> theorems_named(const Context& context, Name name);
/// The same for a name that must stand for exactly one.
Thm theorem_named(const Context& context, Name name);

using scholium::library_facts;  // The library's own of that name, whatever has shadowed them since.

using scholium::add_fact;
using scholium::add_to_collection;  // To one that `named_theorems` has made.
using scholium::export_rule;        // Makes free variables schematic, as `add_fact` needs them.

// Using facts.
using scholium::compose_at;  // fact[THEN rule]
using scholium::instance_of;
using scholium::instance_where;
using scholium::match_mp;

// Natural deduction.
using scholium::all_intro;
using scholium::by_contradiction;
using scholium::conj_intro;
using scholium::conj_left;
using scholium::conj_right;
using scholium::discharge;
using scholium::disj_elim;
using scholium::disj_intro_left;
using scholium::disj_intro_right;
using scholium::eq_false_intro;
using scholium::eq_true_intro;
using scholium::ex_elim;
using scholium::ex_intro;
using scholium::false_elim;
using scholium::generalize;
using scholium::imp_intro;
using scholium::modus_ponens;
using scholium::not_elim;
using scholium::not_intro;
using scholium::specialize;
using scholium::truth;

// A conversion takes a term t to ⊢ t = t', or to nothing if t stays as it is.
using scholium::bottom_up;
using scholium::chain;
using scholium::Conv;
using scholium::lhs;
using scholium::on_subterms;
using scholium::rewrite_by;
using scholium::rewrite_with;
using scholium::Rewritten;
using scholium::rhs;

}  // namespace scholium::api
