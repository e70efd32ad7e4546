// The forms that bind variables.

#include <algorithm>

#include "repl/syntax/parsing/tree.hpp"
#include "repl/syntax/printing/printer.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

/// Keeps the search for distinct names short; any further variables get a binder of their own.
constexpr std::size_t kMostVariablesInOneBinder = 64;
constexpr int kDoBlockPriority = 100;

bool is_innermost_bound(const Term& term) { return term.is_bound() && term.index() == 0; }

bool mentions_index(const Term& term, std::uint32_t index) {
  checkpoint();
  if (term.loose_range() <= index) return false;
  if (term.is_bound()) return term.index() == index;
  if (term.is_abstraction()) return mentions_index(term.body(), index + 1);
  return mentions_index(term.function(), index) || mentions_index(term.argument(), index);
}

}  // namespace

bool Printer::takes_patterns(const Term& function, std::size_t count) {
  for (const Term* rest = &function; count > 0;) {
    if (rest->is_abstraction()) {
      rest = &rest->body();
      --count;
    } else if (is_call_of(*rest, "case_prod", 1)) {
      rest = &rest->argument();
      ++count;
    } else {
      return false;
    }
  }
  return true;
}

Term Printer::take_pattern(Opening& opening) {
  checkpoint();
  if (opening.body.is_abstraction() || !takes_patterns(opening.body, 1)) return take_variable(opening);
  opening.body = Term(opening.body.argument());
  const Term first = take_pattern(opening);
  const Term second = take_pattern(opening);
  return call(library_constant(theory_, "Pair"), {first, second});
}

// A clause takes all the arguments of a constructor before it splits any, so only the last can be a tuple.
Term Printer::take_clause_pattern(Opening& opening, bool is_last) {
  checkpoint();
  if (!is_last || opening.body.is_abstraction() || !takes_patterns(opening.body, 1)) return take_variable(opening);
  opening.body = Term(opening.body.argument());
  const Term first = take_variable(opening);
  const Term second = take_clause_pattern(opening, true);
  return call(library_constant(theory_, "Pair"), {first, second});
}

Term Printer::take_variable(Opening& opening) {
  const Term function = opening.body;
  const Term variable = names_.name_argument(function, opening.variables);
  if (hints_.covers_binder(function)) hints_.leaves.insert(variable);
  opening.variables.push_back(variable);
  opening.body = function.is_abstraction() ? function.open(variable) : function(variable);
  return variable;
}

Printer::Opening Printer::open(const Term& function) {
  Opening opening{function};
  opening.patterns.push_back(take_pattern(opening));
  return opening;
}

void Printer::in_scope(const Opening& opening, Place place) {
  names_.enter(opening.variables);
  term(opening.body, place);
  names_.leave(opening.variables);
}

/// `x y. body`
void Printer::binder_rest(const Opening& opening, Place body_place) {
  for (const Term& pattern : opening.patterns) {
    if (&pattern != &opening.patterns.front()) out_.gap();
    term(pattern, opening.patterns.size() == 1 ? Place{0, "."} : Place{kAtomPriority});
  }
  out_.symbol(".");
  out_.gap();
  in_scope(opening, body_place);
}

bool Printer::lambda(const Term& term, Place place) {
  if (!takes_patterns(term, 1)) return false;
  Opening opening = open(term);
  while (takes_patterns(opening.body, 1) && opening.variables.size() < kMostVariablesInOneBinder) {
    opening.patterns.push_back(take_pattern(opening));
  }
  out_.phrase(place, kLambdaPriority, [&](Place inner) {
    out_.block(2, [&] {
      out_.symbol("λ");
      binder_rest(opening, {kLambdaPriority, inner.stop});
    });
  });
  return true;
}

/// Whether it is `∀x. x < n ⟶ P` or `∃x. x < n ∧ P`, or the same with ≤. It may have loose indices.
bool Printer::is_bounded(const Term& quantified) {
  if (!quantified.argument().is_abstraction()) return false;
  const Term& body = quantified.argument().body();
  if (!(is_all(quantified) ? is_imp(body) : is_ex(quantified) && is_conj(body))) return false;
  const Term& guard = body.left();
  return (is_call_of(guard, "less", 2) || is_call_of(guard, "less_eq", 2)) && is_innermost_bound(guard.left()) &&
         !mentions_index(guard.right(), 0);
}

bool Printer::binder(const Production& production, std::string_view symbol, const Term& term, Place place) {
  if (!takes_patterns(term.argument(), 1) && !is_rule_all(term)) return false;
  const bool has_bound = is_bounded(term);
  Opening opening = open(term.argument());
  const auto continues = [&](const Term& body) {
    return body.is_application() && body.function().is_constant() && term.function().is_constant() &&
           body.function().is(term.function().constant()) && !hints_.leaves.contains(body.function()) &&
           takes_patterns(body.argument(), 1) && !is_bounded(body);
  };
  while (continues(opening.body) && opening.variables.size() < kMostVariablesInOneBinder) {
    opening.body = Term(opening.body.argument());
    opening.patterns.push_back(take_pattern(opening));
  }
  out_.phrase(place, production.priority, [&](Place inner) {
    out_.block(2, [&] {
      out_.symbol(symbol);
      if (has_bound) {
        const Term guard = opening.body.left();
        this->term(guard.left(), {kAtomPriority});
        out_.symbol(is_call_of(guard, "less", 2) ? "<" : "≤");
        opening.patterns.clear();
        opening.body = Term(opening.body.right());
        this->term(guard.right(), {kRelationPriority + 1});
      }
      binder_rest(opening, {production.items.back().number, inner.stop});
    });
  });
  return true;
}

bool Printer::negated_existential(const Term& term, Place place) {
  const Term& existential = term.argument();
  if (!is_ex(existential) || is_bounded(existential) || library_name(existential).empty()) return false;
  const Productions productions = grammar_.notation_of(connectives().existential);
  return !productions.empty() && productions.back()->shape == Production::Shape::Binder &&
         binder(*productions.back(), "∄", existential, place);
}

/// `∀x∈A. P` and its like.
bool Printer::ranging(std::string_view symbol, const Term& function, const Term& set, Place place) {
  if (!takes_patterns(function, 1)) return false;
  Opening opening = open(function);
  out_.phrase(place, kBinderPriority, [&](Place inner) {
    out_.block(2, [&] {
      out_.symbol(symbol);
      term(std::exchange(opening.patterns, {}).front(), {kAtomPriority});
      out_.symbol("∈");
      term(set, {kRelationPriority + 1});
      binder_rest(opening, {kBinderPriority, inner.stop});
    });
  });
  return true;
}

bool Printer::comprehension(const Term& term) {
  const Term& predicate = term.argument();
  if (!takes_patterns(predicate, 1)) return false;
  if (image_comprehension(predicate)) return true;
  const bool has_bound =
      predicate.is_abstraction() && is_conj(predicate.body()) && is_call_of(predicate.body().left(), "member", 2) &&
      is_innermost_bound(predicate.body().left().left()) && !mentions_index(predicate.body().left().right(), 0);
  Opening opening = open(predicate);
  if (has_bound) {
    opening.patterns = {opening.body.left()};
    opening.body = Term(opening.body.right());
  }
  out_.bracketed("{", "}", [&] {
    if (has_bound) {
      // The set is within the scope of the variable, whose name was chosen so that this does no harm.
      const Term membership = std::exchange(opening.patterns, {}).front();
      this->term(membership.left(), {kAtomPriority});
      out_.infix("∈");
      this->term(membership.right(), {kRelationPriority + 1});
    }
    binder_rest(opening, {});
  });
  return true;
}

/// `{f x y | x y. P}`
bool Printer::image_comprehension(const Term& predicate) {
  if (!predicate.is_abstraction() || predicate.name().str() != kElement || hints_.covers_binder(predicate))
    return false;
  std::uint32_t depth = 0;
  const Term* body = &predicate.body();
  for (; is_ex(*body) && body->argument().is_abstraction(); ++depth) body = &body->argument().body();
  if (depth == 0 || !is_conj(*body) || !body->left().is_equation()) return false;
  const Term& element = body->left().left();
  if (!element.is_bound() || element.index() != depth || mentions_index(body->left().right(), depth) ||
      mentions_index(body->right(), depth)) {
    return false;
  }
  Opening opening{predicate.open(fresh_local(predicate.name(), predicate.type().domain()))};
  while (depth-- > 0) {
    opening.body = Term(opening.body.argument());
    opening.patterns.push_back(take_pattern(opening));
  }
  const Opening value{opening.body.left().right(), opening.variables};
  opening.body = Term(opening.body.right());
  out_.bracketed("{", "}", [&] {
    in_scope(value, {kRelationPriority, "|"});
    out_.infix("|");
    binder_rest(opening, {});
  });
  return true;
}

bool Printer::let_expression(const Term& term, Place place) {
  if (!is_let(term)) return false;
  std::vector<Term> entered;
  Term rest = term;
  const auto assignments = [&] {
    for (bool is_first = true; is_first || (is_let(rest) && budget_ != 0); is_first = false) {
      if (!is_first) {
        out_.symbol(";");
        out_.gap();
      }
      rest = assignment(rest, "=", entered);
    }
  };
  out_.phrase(place, kBinderPriority, [&](Place inner) {
    out_.block(0, [&] {
      out_.keyword("let");
      out_.block(0, assignments, Layout::Breaking::AllOrNone);
      out_.gap();
      out_.keyword("in");
      this->term(rest, {kBinderPriority, inner.stop});
    });
  });
  names_.leave(entered);
  return true;
}

/// For `c value (λx. rest)`, writes `x sign value`, brings x into scope and returns the rest.
Term Printer::assignment(const Term& term, std::string_view sign, std::vector<Term>& entered) {
  const Opening opening = open(term.right());
  const Term& pattern = opening.patterns.front();
  const bool is_ignored =
      sign == "←" && pattern.is_variable() && pattern.name().str() == "_" && !hints_.leaves.contains(pattern);
  if (!is_ignored) {
    this->term(pattern, {kAtomPriority});
    out_.space();
    out_.keyword(sign);
  }
  this->term(term.left(), {kBinderPriority, ";"});
  names_.enter(opening.variables);
  entered.insert(entered.end(), opening.variables.begin(), opening.variables.end());
  return opening.body;
}

bool Printer::case_expression(const Term& term, Place place) {
  const Datatype* datatype = datatype_of_case(theory_, head_of(term).constant());
  if (datatype == nullptr || argument_count(term) != datatype->constructors.size() + 1) return false;
  const Spine spine = spine_of(term);
  const std::vector<Term> constructors = constructors_at(*datatype, term.argument().type());
  const bool is_record = find_record(theory_, datatype->type.op()) != nullptr;
  const auto clause = [&](std::size_t i, std::string_view stop) {
    Opening opening{spine.arguments[i]};
    Term pattern = constructors[i];
    for (std::size_t n = datatype->constructors[i].arity; n > 0; --n)
      pattern = pattern(n == 1 && is_record ? take_more_pattern(opening) : take_clause_pattern(opening, n == 1));
    out_.block(2, [&] {
      this->term(pattern, {kBinderPriority + 1, "⇒"});
      out_.infix("⇒");
      in_scope(opening, {kBinderPriority, i + 1 < constructors.size() ? "|" : stop});
    });
  };
  out_.phrase(place, place.stop == "|" ? -1 : kBinderPriority, [&](Place inner) {
    out_.open(2, Layout::Breaking::AllOrNone);
    out_.keyword("case");
    this->term(term.argument(), {});
    out_.space();
    out_.symbol("of");
    for (std::size_t i = 0; i < constructors.size(); ++i) {
      out_.gap();
      if (i != 0) {
        out_.keyword("|");
      }
      clause(i, inner.stop);
    }
    out_.close();
  });
  return true;
}

bool Printer::do_block(const Production& production, const Term& term, Place place) {
  const Constant bind = std::get<Constant>(production.target);
  // `f >>= g` reads better than a block, where the theory has such an operator.
  const bool has_operator = grammar_.notation_of(bind).size() > 1;
  const auto is_statement = [&](const Term& part) {
    return is_call(part, bind, 2) && !hints_.leaves.contains(head_of(part)) &&
           !(has_operator && part.right().is_variable());
  };
  if (!is_statement(term)) return false;
  std::vector<Term> entered;
  const auto statements = [&] {
    Term rest = term;
    for (out_.new_line(); (is_statement(rest) || is_let(rest)) && budget_ != 0; out_.new_line()) {
      if (is_let(rest)) out_.keyword("let");
      rest = assignment(rest, is_let(rest) ? "=" : "←", entered);
      out_.symbol(";");
    }
    this->term(rest, {kBinderPriority, ";"});
  };
  out_.phrase(place, kDoBlockPriority, [&](Place) {
    out_.block(0, [&] {
      out_.block(2, [&] {
        out_.symbol(production.items.front().text);
        statements();
      });
      out_.new_line();
      out_.symbol(production.items.back().text);
    });
  });
  names_.leave(entered);
  return true;
}

}  // namespace scholium::syntax
