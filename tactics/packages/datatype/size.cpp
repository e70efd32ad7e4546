#include "tactics/packages/datatype/size.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "tactics/arith/numeral.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/primrec.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/rewriting.hpp"

// The equations speak of `size_list size ts` where the recursion is nested. Primitive recursion cannot, so each
// container gets a function of its own with the equations of `size_list size`, and is then proved to be that.

namespace scholium {
namespace {

enum class Counting : std::uint8_t { Size, Nodes };

struct NodeCounts {
  static constexpr const char* kKey = "node_counts";
  static constexpr Reach kReach = Reach::Everywhere;
  void apply(const Datum& declaration) { by_type.set(declaration[0].op().identity(), declaration[1].constant()); }
  Map<const void*, Constant> by_type;
};

std::vector<Type> new_types(const FreeFamily& family, std::size_t count) {
  return mapped(std::span(family.members).first(count), &Member::type);
}

/// Whether `test` holds of the argument types of some constructor of the first `count` members.
template <class Test>
bool any_constructor(const FreeFamily& family, std::size_t count, const Test& test) {
  return std::ranges::any_of(std::span(family.members).first(count), [&](const Member& member) {
    return std::ranges::any_of(member.variants,
                               [&](const Variant& variant) { return test(types_of(variant.arguments)); });
  });
}

/// Whether a parameter occurs in `type` outside the new `types`.
bool holds_parameter(Type type, std::span<const Type> types) {
  if (type.is_variable()) return true;
  return std::ranges::count(types, type) == 0 &&
         std::ranges::any_of(type.arguments(), [&](Type argument) { return holds_parameter(argument, types); });
}

/// In Isabelle all constructors without recursion have one size. It is 1 if any of them mentions a parameter.
bool leaves_count(const FreeFamily& family, std::size_t count) {
  const std::vector<Type> types = new_types(family, count);
  return any_constructor(family, count, [&](const std::vector<Type>& arguments) {
    return std::ranges::none_of(arguments, [&](Type type) { return mentions_any(type, types); }) &&
           std::ranges::any_of(arguments, [&](Type type) { return holds_parameter(type, types); });
  });
}

bool size_is_node_count(const FreeFamily& family, std::size_t count) {
  const std::vector<Type> types = new_types(family, count);
  const auto contains_parameters = [&](Type type) { return !type.is_variable() && holds_parameter(type, types); };
  return !leaves_count(family, count) && !any_constructor(family, count, [&](const std::vector<Type>& arguments) {
    return std::ranges::any_of(arguments, contains_parameters);
  });
}

struct SizeFunctions {
  Theory theory;
  std::vector<Constant> constants;          ///< For each new type.
  std::vector<std::vector<Thm>> equations;  ///< The same.
};

class SizeDefinition {
 public:
  /// `weights` are variables, one for each parameter or none.
  SizeDefinition(const Theory& theory, const FreeFamily& family, std::size_t count, Counting counting,
                 std::vector<Term> weights = {})
      : theory_(theory),
        family_(family),
        count_(count),
        counting_(counting),
        leaves_count_(counting == Counting::Size && leaves_count(family, count)),
        weights_(std::move(weights)),
        zero_(make_nat_numeral(theory, 0)),
        measured_(mapped(family.members, &Member::type)) {
    for (const Member& member : family.members) {
      const Type type = function_type(joined(types_of(weights_), {member.type}), zero_.type());
      functions_.push_back(
          {fresh_local("size", type), name_for(functions_.size()), functions_.size() >= count || weights_.empty()});
    }
    if (counting == Counting::Size)
      std::ranges::copy(family.members.front().type.arguments(), std::back_inserter(measured_));
  }

  SizeFunctions run() {
    std::vector<Term> equations;
    for (const Member& member : family_.members) {
      for (const Variant& variant : member.variants) {
        const Term total = variant.member < count_ ? total_of(variant, leaves_count_) : rhs(unfolded(variant));
        equations.push_back(
            Term::equation(own_function(variant.member)(variant.value), with_own_functions(variant, total)));
      }
    }
    const Primrec defined = define_primrec(theory_, functions_, equations);
    std::vector<std::vector<Thm>> by_member;
    auto next = defined.equations.begin();
    for (std::size_t i = 0; i < functions_.size(); ++i) {
      functions_[i].variable = defined.constants[i];
      by_member.push_back(mapped(family_.members[i].variants, [&](const Variant&) { return *next++; }));
    }
    const Conv to_library = rewriting_with(container_equalities(by_member));
    SizeFunctions result{defined.theory};
    for (std::size_t i = 0; i < count_; ++i) {
      result.constants.push_back(defined.constants[i].constant());
      result.equations.push_back(mapped(by_member[i], [&](const Thm& equation) {
        return export_rule(rewrite_rhs(equation, bottom_up(rhs(equation), to_library)));
      }));
    }
    return result;
  }

 private:
  std::string name_for(std::size_t member) const {
    const std::string stem = stem_of(family_.members[member < count_ ? member : 0].type);
    const std::string unweighted = counting_ == Counting::Size ? ".own.size" : ".own.nodes";
    return stem + (weights_.empty() ? unweighted : ".size_" + stem) + (member < count_ ? "" : std::to_string(member));
  }

  Term own_function(std::size_t member) const { return apply_all(functions_[member].variable, weights_); }
  Term nothing(Type type) const { return Term::lambda(fresh_local("x", type), zero_); }

  /// The function that measures the values of `type` within a constructor.
  Term measure(Type type) const {
    const auto position = static_cast<std::size_t>(std::ranges::find(measured_, type) - measured_.begin());
    if (position < count_) return own_function(position);
    if (!mentions_any(type, measured_)) return nothing(type);
    if (type.is_variable()) return weights_.empty() ? nothing(type) : weights_[position - functions_.size()];
    if (const Size* size = find_size(theory_, type.op()); size != nullptr && size->weighted) {
      return call(*size->weighted, mapped(type.arguments(), [&](Type argument) { return measure(argument); }));
    }
    // A record has no size, so it is entered only on the way to the recursion.
    const Datatype* flat = find_flat_datatype(theory_, type);
    if (flat == nullptr || (position >= functions_.size() && find_record(theory_, type.op()) != nullptr)) {
      return nothing(type);
    }
    return case_function(*flat, type, [&](const Variant& variant) { return total_of(variant, true); });
  }

  /// The sizes of the arguments, and one more. A constructor that holds nothing measurable may count as 0.
  Term total_of(const Variant& variant, bool always_counts) const {
    std::optional<Term> total;
    const auto add = [&](const Term& part) {
      total = total ? call(library_constant(theory_, "plus"), {*total, part}) : part;
    };
    for (const Term& argument : variant.arguments) {
      if (const Term part = beta_apply(measure(argument.type()), argument); part != zero_) add(part);
    }
    if (total || always_counts || std::ranges::any_of(variant.arguments, &Type::is_variable, &Term::type)) {
      add(call(library_constant(theory_, "Suc"), {zero_}));
    }
    return total.value_or(zero_);
  }

  /// ⊢ measure (C xs) = …, for a container's variant.
  Thm unfolded(const Variant& variant) const {
    const Type type = variant.value.type();
    const Size* size = find_size(theory_, type.op());
    const Conv step = rewriting_with(
        joined(find_datatype(theory_, type)->cases, size != nullptr ? size->equations : std::vector<Thm>{}));
    const Term measured = beta_apply(measure(type), variant.value);
    return or_refl(measured, step(measured));
  }

  Term with_own_functions(const Variant& variant, Term total) const {
    for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
      const Term& argument = variant.arguments[i];
      const Term part = beta_apply(measure(argument.type()), argument);
      if (variant.recurrences[i] && part != zero_) {
        total = replace(total, part, own_function(variant.recurrences[i]->member)(argument));
      }
    }
    return total;
  }

  /// ⊢ own function ?x = measure ?x, for each container.
  std::vector<Thm> container_equalities(const std::vector<std::vector<Thm>>& equations) const {
    if (count_ == functions_.size()) return {};
    std::vector<Term> predicates;
    for (const Member& member : family_.members) {
      const Term equal =
          Term::equation(own_function(predicates.size())(member.value), beta_apply(measure(member.type), member.value));
      predicates.push_back(Term::lambda(member.value, equal));
    }
    const std::vector<Thm> proved =
        prove_by_induction(family_, predicates, [&](const Variant& variant, const Hypotheses& hypotheses) {
          const Thm& equation = equations[variant.member][variant.position];
          if (variant.member < count_) return Thm::refl(lhs(equation));
          const Rewritten replaced = bottom_up(rhs(equation), [&](const Term& part) -> Rewritten {
            for (const std::optional<Thm>& known : hypotheses) {
              if (known && known->conclusion().is_equation() && lhs(*known) == part && rhs(*known) != part)
                return known;
            }
            return std::nullopt;
          });
          return calculate({rewrite_rhs(equation, replaced), Thm::sym(unfolded(variant))});
        });
    return mapped(std::span(proved).subspan(count_), [](const Thm& equality) { return export_rule(equality); });
  }

  const Theory& theory_;
  const FreeFamily& family_;
  const std::size_t count_;
  const Counting counting_;
  const bool leaves_count_;
  const std::vector<Term> weights_;
  const Term zero_;
  std::vector<Type> measured_;              ///< The members, and then the parameters if their containers count.
  std::vector<PrimrecFunction> functions_;  ///< For each member; once defined, with the constant for the variable.
};

Theory define_node_counts(const Theory& background, const FreeFamily& family, std::size_t count) {
  const SizeFunctions nodes = SizeDefinition(background, family, count, Counting::Nodes).run();
  Theory theory = nodes.theory;
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = family.members[i].type;
    theory = theory.declare<NodeCounts>(Datum::list({type.op(), nodes.constants[i]}));
    theory = note_rules(theory, stem_of(type) + ".nodes", nodes.equations[i], RuleRole::Simp);
  }
  return theory;
}

}  // namespace

Theory define_sizes(const Theory& background, const FreeFamily& family, std::size_t count) {
  const Type nat = Type::apply(library_type(background, "nat"));
  const std::vector<Term> weights = fresh_locals(
      "f",
      mapped(family.members.front().type.arguments(), [&](Type parameter) { return Type::function(parameter, nat); }));
  const SizeFunctions plain = SizeDefinition(background, family, count, Counting::Size).run();
  const std::optional<SizeFunctions> weighted =
      weights.empty() ? std::nullopt
                      : std::optional(SizeDefinition(plain.theory, family, count, Counting::Size, weights).run());
  Theory theory = weighted ? weighted->theory : plain.theory;
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = family.members[i].type;
    Size size{plain.constants[i], plain.equations[i]};
    if (weighted) size = {size.constant, joined(size.equations, weighted->equations[i]), weighted->constants[i]};
    theory = note_rules(add_size(theory, type.op(), size), stem_of(type) + ".size", size.equations, RuleRole::Simp);
    if (!is_recursive(family.members)) continue;
    theory = declare_procedure(theory, "no_proper_subterm",
                               as_pattern(Term::equation(fresh_local("x", type), fresh_local("y", type))));
  }
  return size_is_node_count(family, count) ? theory : define_node_counts(theory, family, count);
}

std::optional<Constant> find_node_count(const Theory& theory, TypeOp op) {
  const Constant* found = theory.get<NodeCounts>().by_type.find(op.identity());
  return found != nullptr ? std::optional(*found) : std::nullopt;
}

}  // namespace scholium
