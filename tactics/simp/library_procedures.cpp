// The procedures about lists and function updates.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/simp/unfold.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Reads lists that are written with `#` and `@`, nested to the right.
class ListSyntax {
 public:
  explicit ListSyntax(const Theory& theory)
      : nil_(library_constant(theory, "list.Nil")),
        cons_(library_constant(theory, "list.Cons")),
        append_(library_constant(theory, "append")) {}

  bool is_cons(const Term& list) const { return is_call(list, cons_, 2); }
  bool is_append(const Term& list) const { return is_call(list, append_, 2); }
  bool is_nil(const Term& list) const { return list.is(nil_); }
  bool is_singleton(const Term& list) const { return is_cons(list) && is_nil(list.right()); }

  /// The last piece: a singleton, or what is neither `#` nor `@`.
  const Term& end_of(const Term& list) const {
    const Term* rest = &list;
    while (has_front(*rest)) rest = &rest->right();
    return *rest;
  }

  /// `front @ end`
  Term with_end_apart(const Term& list) const { return call(append_, {front_of(list), end_of(list)}); }

 private:
  bool has_front(const Term& list) const { return is_append(list) || (is_cons(list) && !is_singleton(list)); }

  Term front_of(const Term& list) const {
    checkpoint();
    return has_front(list) ? list.function()(front_of(list.right())) : Term::constant(nil_, list.type());
  }

  Constant nil_, cons_, append_;
};

/// `xs @ y # zs = us @ zs` to `xs @ [y] = us`, and the same for lists that end in one element each.
Rewritten cancel_list_ends(const Theory& theory, const Term& equation) {
  const ListSyntax lists(theory);
  const Term& left_end = lists.end_of(equation.left());
  const Term& right_end = lists.end_of(equation.right());
  const bool are_singletons = lists.is_singleton(left_end) && lists.is_singleton(right_end);
  if (!are_singletons && (left_end != right_end || lists.is_nil(left_end))) return std::nullopt;

  const Conv nest = unfold_conv(theory, library_facts(theory, "append_nesting"));
  const Term apart =
      equation.function().function()(lists.with_end_apart(equation.left()))(lists.with_end_apart(equation.right()));
  const Thm same = Thm::trans(or_refl(equation, nest(equation)), Thm::sym(or_refl(apart, nest(apart))));
  return chain(same,
               rewrite_with(library_theorem(theory, are_singletons ? "append1_eq_conv" : "append_same_eq"), apart));
}

/// The length of a list, as a number of elements and a sum of the lengths of other lists.
struct Length {
  Length(const ListSyntax& lists, const Term& list) {
    const Term* rest = &list;
    for (; lists.is_cons(*rest) || lists.is_append(*rest); rest = &rest->right()) {
      if (lists.is_cons(*rest)) {
        ++elements;
      } else {
        parts.push_back(rest->left());
      }
    }
    if (!lists.is_nil(*rest)) parts.push_back(*rest);
  }

  bool is_below(const Length& other) const {
    return elements < other.elements && std::ranges::all_of(parts, [&](const Term& part) {
             return std::ranges::count(parts, part) <= std::ranges::count(other.parts, part);
           });
  }

  std::size_t elements = 0;
  std::vector<Term> parts;
};

/// `xs @ ys = ys @ z # xs` to False.
Rewritten compare_list_lengths(SimpContext& context, const Term& equation) {
  const ListSyntax lists(context.theory());
  const Length left(lists, equation.left());
  const Length right(lists, equation.right());
  if (!left.is_below(right) && !right.is_below(left)) return std::nullopt;
  const Thm rule =
      instance_of(library_theorem(context.theory(), "neq_if_length_neq"), {equation.left(), equation.right()});
  const std::optional<Thm> differ = context.prove(rule.conclusion().left());
  return differ ? Rewritten(match_mp(rule, {*differ})) : std::nullopt;
}

/// `f(x := a, y := b, x := c)` to `f(y := b, x := c)`.
Rewritten drop_shadowed_update(const Theory& theory, const Term& term) {
  const Constant update = head_of(term).constant();
  const auto updated = [](const Term& call) -> const Term& { return call.function().left(); };
  std::vector<const Term*> between;
  const Term* inner = &updated(term);
  for (; is_call(*inner, update, 3) && inner->left() != term.left(); inner = &updated(*inner)) between.push_back(inner);
  if (!is_call(*inner, update, 3)) return std::nullopt;

  const Term adjacent = head_of(term)(*inner)(term.left())(term.right());
  Thm equation = rewrite_with(library_theorem(theory, "fun_upd_upd"), adjacent).value();
  const Thm& lift = library_theorem(theory, "fun_upd_shadow");
  for (auto other = between.rbegin(); other != between.rend(); ++other) {
    equation = instance_of(match_mp(lift, {equation}), {(*other)->left(), (*other)->right()});
  }
  return equation;
}

}  // namespace

void add_library_procedures(ProcedureCatalogue& catalogue) {
  catalogue.add_conversion("list_eq", cancel_list_ends);
  catalogue.add_procedure("list_neq", compare_list_lengths);
  catalogue.add_conversion("fun_upd2", drop_shadowed_update);
}

}  // namespace scholium
