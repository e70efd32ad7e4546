#include "repl/syntax/inference/overloads.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {

Overloads::Overloads(const Theory& theory, TypeGraph& types)
    : overloading_(theory.get<Overloading>()), abbreviations_(theory.get<Abbreviations>()), types_(types) {
  static const Name kNumberTypes[] = {"nat", "int"};
  for (const Name name : kNumberTypes) {
    const std::optional<TypeOp> op = find_library_type(theory, name);
    if (op && op->arity() == 0) number_types_.push_back(Type::apply(*op));
  }
}

void Overloads::add_constant(Constant constant, TypeGraph::Instance& instance, Span span) {
  const auto add = [&](Constant generic, Type type) {
    if (!overloading_.instances(generic).empty()) open_.push_back({generic, types_.instantiate(type, instance), span});
  };
  add(constant, constant.type());
  if (const Abbreviation* abbreviation = abbreviations_.find(constant)) {
    for (const Term& part : abbreviation->constants) add(part.constant(), part.type());
  }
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
  std::erase_if(types, [&](Type type) { return !types_.fits(use.type, type); });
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
  // Those that cannot be nat choose first, so that the 1 of `- x + 1` becomes an int.
  std::stable_partition(open_.begin(), open_.end(),
                        [&](const Use& use) { return preference(use, default_type(use)) != 0; });
  for (const Use& use : std::exchange(open_, {})) {
    const std::vector<Type> candidates = fitting_types(use);
    if (candidates.empty()) return use;
    types_.unify(use.type, types_.instantiate(preferred(use, candidates)));
  }
  return std::nullopt;
}

void Overloads::keep_names_open() {
  std::erase_if(open_, [&](const Use& use) { return use.generic && !fitting_types(use).empty(); });
}

}  // namespace scholium::syntax
