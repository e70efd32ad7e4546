#pragma once

// Types and terms: taking them apart, building, matching, parsing and printing them.
//
// Scholium's public interface is the namespace `scholium::api`, as the headers of this folder fill it. Of a class,
// it takes in the members that are named here. The headers that these include document each name in full, but are
// internal: whatever else they declare may change in any release.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repl/proof/context.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::api {

using scholium::Constant;  // name, type
using scholium::Name;      // str; made from any string
using scholium::Type;      // function, boolean, is_variable, is_function, name, arguments, domain, range
// variable, constant, apply, lambda, equation, (), open, is, is_variable, is_constant, is_application,
// is_abstraction, is_equation, type, name, function, argument, left, right, mentions, ==
using scholium::Term;

using scholium::Context;  // theory. What names mean at one place of a theory or a proof.
using scholium::Theory;   // name. An immutable value.

using scholium::checkpoint;  // Call it in every loop that may run long, so that --timeout and Ctrl-C work.
using scholium::Message;     // append. Text with terms in it, which the user sees in their own notation.
using scholium::ProofError;  // message, what. For a request that makes no sense; a tactic that does not apply fails.

// Any term.
using scholium::apply_all;
using scholium::beta_normal;
using scholium::call;
using scholium::convertible;
using scholium::find_constant;
using scholium::free_variables;
using scholium::fresh_local;
using scholium::has_unknowns;
using scholium::head_of;
using scholium::is_call;
using scholium::occurs_in;
using scholium::open_fresh;
using scholium::replace;
using scholium::spine_of;

// Formulas and numerals.
using scholium::conclusion_of;
using scholium::conjuncts_of;
using scholium::false_term;
using scholium::is_all;
using scholium::is_conj;
using scholium::is_disj;
using scholium::is_ex;
using scholium::is_imp;
using scholium::is_not;
using scholium::make_all;
using scholium::make_conj;
using scholium::make_disj;
using scholium::make_ex;
using scholium::make_imp;
using scholium::make_not;
using scholium::make_numeral;
using scholium::numeral_digits;
using scholium::premises_of;
using scholium::true_term;

/// A `ProofError` that quotes `text` if it is no term, or none of that type.
Term parse_term(const Context& context, std::string_view text, std::optional<Type> type = std::nullopt);
/// Text that parses back to `term`.
std::string to_string(const Context& context, const Term& term);

/// A term with holes, `?x` and `_`, in the notation of a theory.
///
///     const Pattern triple(context, "⦃?P⦄ ?f ⦃?Q⦄");
///     if (const auto parts = triple.match(goal.conclusion)) program = (*parts)["f"];
class Pattern {
 public:
  class Match {
   public:
    /// What `?hole` stands for; a `ProofError` if the pattern has no such hole.
    const Term& operator[](Name hole) const;

   private:
    friend class Pattern;
    Bindings bindings_;
  };

  /// A `ProofError` that quotes `text` if it does not parse. Overloaded notation, as in `?a + ?b`, fits at each type.
  Pattern(const Context& context, std::string_view text);
  /// Up to β and η.
  std::optional<Match> match(const Term& term) const;

 private:
  std::vector<Term> readings_;
};

}  // namespace scholium::api
