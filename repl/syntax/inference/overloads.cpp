#include "repl/syntax/inference/overloads.hpp"

#include <algorithm>

#include "repl/syntax/notation/number_operations.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium::syntax {
namespace {

using Origin = SortConstraints::Origin;

Name class_of_numeral(std::string_view digits) {
  static const Name zero = "zero", one = "one", numeral = "numeral";
  const std::size_t first = digits.find_first_not_of('0', digits.starts_with("0x") || digits.starts_with("0b") ? 2 : 0);
  return first == std::string_view::npos ? zero : digits.substr(first) == "1" ? one : numeral;
}

}  // namespace

Overloads::Overloads(const Theory& theory, TypeGraph& types)
    : sorts(theory, types),
      theory_(theory),
      overloading_(theory.get<Overloading>()),
      abbreviations_(theory.get<Abbreviations>()),
      types_(types) {
  static const Name kNumberTypes[] = {"nat", "int"};
  for (const Name name : kNumberTypes) {
    const std::optional<TypeOp> op = find_library_type(theory, name);
    if (op && op->arity() == 0) number_types_.push_back(Type::apply(*op));
  }
}

void Overloads::add_numeral(TypeRef type, std::string_view digits, Span span) {
  const TypeClass* needed = find_library_class(theory_, class_of_numeral(digits));
  if (needed == nullptr) return open_.push_back({std::nullopt, type, span});
  sorts.add(type, Sort(std::vector{needed->name}), span, Origin::Numeral);
}

// An abbreviation asks what the constants of its body ask, and then its own sorts, unless named instances may apply.
void Overloads::add_constant(Constant constant, TypeGraph::Instance& instance, Span span) {
  const Abbreviation* abbreviation = abbreviations_.find(constant);
  if (abbreviation == nullptr || !overloading_.instances(constant).empty())
    add_use(constant, types_.instantiate(constant.type(), instance), instance, span);
  if (abbreviation == nullptr) return;
  const auto is_named = [&](const Term& part) { return !overloading_.instances(part.constant()).empty(); };
  if (has_class(constant) && !is_named(abbreviation->constant) &&
      std::ranges::none_of(abbreviation->constants, is_named)) {
    const bool is_numeric =
        std::ranges::any_of(abbreviation->constants, [](const Term& part) { return has_class(part.constant()); });
    sorts.add_constant(constant, types_.instantiate(constant.type(), instance), instance, span,
                       is_numeric ? Origin::NumberOperation : Origin::Other);
  }
  for (const Term& part : abbreviation->constants) {
    if (!has_class(part.constant()) && overloading_.instances(part.constant()).empty()) continue;
    TypeGraph::Instance own;
    const TypeRef type = types_.instantiate(part.constant().type(), own);
    types_.unify(type, types_.instantiate(part.type(), instance));
    add_use(part.constant(), type, own, span);
  }
}

void Overloads::add_use(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span) {
  const auto member = std::ranges::find_if(instance, [](const auto& pair) { return pair.first.tag().has_value(); });
  if (overloading_.instances(constant).empty()) {
    if (member != instance.end()) add_class_use(constant, type, instance, span);
  } else if (member == instance.end()) {
    open_.push_back({constant, type, span});
  } else {
    undecided_.push_back({{constant, type, span}, instance, member->second});
  }
}

void Overloads::add_class_use(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span) {
  static const Name of_nat = "of_nat";
  Origin origin = is_number_operation(theory_, constant) ? Origin::NumberOperation : Origin::Other;
  if (origin == Origin::Other && find_library_constant(theory_, of_nat) == constant) origin = Origin::OfNat;
  sorts.add_constant(constant, type, instance, span, origin);
}

void Overloads::decide(bool even_if_open) {
  std::erase_if(undecided_, [&](const Undecided& each) {
    const bool is_open = types_.is_hole(each.member);
    if (is_open && !even_if_open) return false;
    if (is_open || fitting_types(each.use).empty()) {
      add_class_use(*each.use.generic, each.use.type, each.instance, each.use.span);
    } else {
      open_.push_back(each.use);
    }
    return true;
  });
}

std::optional<Type> Overloads::default_type(const SortConstraints::Hole& hole) {
  const bool is_number = hole.origin == Origin::Numeral || (hole.origin != Origin::Other && !keeps_names_open_);
  if (!is_number || !is_in_force(theory_, Convenience::UndecidedNumbers)) return std::nullopt;
  // Nobody converts a nat to a nat.
  const auto first = std::ranges::find_if(number_types_, [&](Type type) {
    return sorts.allows(hole.type, type) && (hole.origin != Origin::OfNat || type != number_types_.front());
  });
  return first != number_types_.end() ? std::optional(*first) : std::nullopt;
}

std::vector<Type> Overloads::instance_types(const Use& use) const {
  if (!use.generic) return number_types_;
  std::vector<Type> types;
  for (const Term& instance : overloading_.instances(*use.generic)) types.push_back(instance.type());
  std::ranges::reverse(types);
  return types;
}

std::vector<Type> Overloads::fitting_types(const Use& use) {
  checkpoint();
  std::vector<Type> types = instance_types(use);
  std::erase_if(types, [&](Type type) {
    return !types_.fits(use.type, type) ||
           !types_.all_holes(use.type, type, [&](TypeRef hole, Type part) { return sorts.allows(hole, part); });
  });
  return types;
}

/// Lower is better. An instance is judged by what it puts for the type variables of its generic name.
std::size_t Overloads::preference(const Use& use, Type type) const {
  TypeSubstitution carriers;
  match_type(use.generic ? use.generic->type() : Type::variable("'a"), type, carriers);
  const auto best = std::ranges::find_first_of(number_types_, carriers, {}, {}, &TypeSubstitution::value_type::second);
  return static_cast<std::size_t>(best - number_types_.begin());
}

Type Overloads::preferred(const Use& use, const std::vector<Type>& candidates) const {
  return std::ranges::min(candidates, {}, [&](Type type) { return preference(use, type); });
}

std::optional<Overloads::Use> Overloads::narrow() {
  for (bool progress = true; progress;) {
    decide(false);
    std::vector<Use> still_open;
    for (const Use& use : open_) {
      const std::vector<Type> candidates = fitting_types(use);
      if (candidates.empty()) return use;
      if (candidates.size() == 1) {
        types_.unify(use.type, types_.instantiate(candidates.front()));
      } else {
        still_open.push_back(use);
      }
    }
    progress = still_open.size() < open_.size();
    open_ = std::move(still_open);
  }
  return std::nullopt;
}

std::optional<Overloads::Use> Overloads::settle() {
  if (const std::optional<Use> unfit = narrow()) return unfit;
  decide(true);
  sorts.prefer_target_types();
  if (!open_.empty()) sorts.solve();
  // Those that cannot be nat choose first, so that the 2 of `f x + 2` becomes an int if f gives no nat.
  std::stable_partition(open_.begin(), open_.end(),
                        [&](const Use& use) { return !has_instance(use) || preference(use, default_type(use)) != 0; });
  for (const Use& use : std::exchange(open_, {})) {
    const std::vector<Type> candidates = fitting_types(use);
    if (candidates.empty()) return use;
    types_.unify(use.type, types_.instantiate(preferred(use, candidates)));
  }
  sorts.solve();
  for (const SortConstraints::Hole& hole : sorts.holes()) {
    if (const std::optional<Type> number = default_type(hole)) types_.unify(hole.type, types_.exactly(*number));
  }
  return std::nullopt;
}

void Overloads::keep_names_open() {
  keeps_names_open_ = true;
  std::erase_if(open_, [&](const Use& use) { return use.generic && !fitting_types(use).empty(); });
}

}  // namespace scholium::syntax
