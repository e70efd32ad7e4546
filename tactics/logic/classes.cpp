// Which types belong to which classes; see `Classes` in sorts.hpp.

#include <algorithm>
#include <mutex>

#include "tactics/logic/sorts.hpp"
#include "tactics/support/list.hpp"
#include "tactics/support/map.hpp"

namespace scholium {
namespace {

/// The answers that one state of the classes has given, which threads share.
template <class Value>
class Answers {
 public:
  template <class Work>
  Value get(const void* subject, const void* question, const Work& work) const {
    const auto extra = reinterpret_cast<std::uintptr_t>(question);
    {
      const std::scoped_lock lock(mutex_);
      if (const Value* known = memo_.find(subject, extra)) return *known;
    }
    Value value = work();
    const std::scoped_lock lock(mutex_);
    return memo_.remember(subject, extra, std::move(value));
  }

 private:
  mutable std::mutex mutex_;
  mutable Memo<Value> memo_;
};

/// The instance of a theorem about a class that is about `type`.
Thm at_type(const Thm& theorem, Type type) {
  Substitution instance;
  match_type(claimed_type(theorem.conclusion()), type, instance.types);
  return Thm::substitute(instance, theorem);
}

}  // namespace

struct Classes::Contents {
  struct Inclusion {
    Name wider;
    Thm theorem;
  };
  struct Class {
    Constant predicate;
    List<Inclusion> inclusions;
  };
  struct Instance {
    Name of_class;
    Thm theorem;
    std::span<const Type> arguments() const { return claimed_type(theorem.conclusion()).arguments(); }
  };
  struct Declared {
    Map<Name, Class> classes;
    Map<const void*, Name> by_predicate;
    Map<const void*, List<Instance>> instances;  ///< By type operator.
    List<Type> plain_types;                      ///< Those without arguments that have an instance.
  };

  bool includes(Name wider, Name narrower) const {
    if (wider == narrower) return true;
    return inclusions.get(&wider.str(), &narrower.str(), [&] { return step_towards(wider, narrower) != nullptr; });
  }

  const Inclusion* step_towards(Name wider, Name narrower) const {
    const Class* known = declared.classes.find(narrower);
    if (known == nullptr) return nullptr;
    const auto step =
        std::ranges::find_if(known->inclusions, [&](const auto& each) { return includes(wider, each.wider); });
    return step != known->inclusions.end() ? &*step : nullptr;
  }

  bool includes(Sort wider, Sort narrower) const {
    const std::vector<Name> given = narrower.classes();
    return std::ranges::all_of(wider.classes(), [&](Name wanted) {
      return std::ranges::any_of(given, [&](Name name) { return includes(wanted, name); });
    });
  }

  /// Of the instances that put `op` into the class, the one that asks least of the arguments.
  const Instance* instance_for(TypeOp op, Name wanted) const {
    const List<Instance>* all = declared.instances.find(op.identity());
    if (all == nullptr) return nullptr;
    const Instance* best = nullptr;
    const auto asks_no_more = [&](Type a, Type b) { return includes(Sort::of(a), Sort::of(b)); };
    for (const Instance& instance : *all) {
      if (!includes(wanted, instance.of_class)) continue;
      if (best == nullptr || std::ranges::equal(instance.arguments(), best->arguments(), asks_no_more))
        best = &instance;
    }
    return best;
  }

  /// From a theorem that its type is in `narrower`.
  Thm widened(Thm theorem, Name narrower, Name wider) const {
    while (narrower != wider) {
      const Inclusion& step = *step_towards(wider, narrower);
      theorem = Thm::cut(theorem, at_type(step.theorem, claimed_type(theorem.conclusion())));
      narrower = step.wider;
    }
    return theorem;
  }

  Declared declared;
  Answers<bool> inclusions = {}, memberships = {};
  Answers<std::optional<Thm>> proofs = {};
};

Classes::Classes() : contents_(std::make_shared<Contents>()) {}

/// A copy without the old answers.
Classes::Contents& Classes::edit() {
  return *(contents_ = std::shared_ptr<Contents>(new Contents{contents_->declared}));
}

void Classes::add_class(Name name, Constant predicate) {
  Contents::Declared& declared = edit().declared;
  declared.classes.set(name, {predicate, {}});
  declared.by_predicate.set(predicate.identity(), name);
}

void Classes::add_subclass(const Thm& inclusion) {
  const Name wider = claimed_class(inclusion.conclusion());
  const Name narrower = claimed_class(inclusion.hypotheses().front());
  // Two branches may each have proved one direction. The search for a path must not go round.
  if (includes(narrower, wider)) return;
  Contents::Class known = *contents_->declared.classes.find(narrower);
  known.inclusions = known.inclusions.prepend({wider, inclusion});
  edit().declared.classes.set(narrower, std::move(known));
}

void Classes::add_instance(const Thm& instance) {
  const Type type = claimed_type(instance.conclusion());
  const Contents::Instance added{claimed_class(instance.conclusion()), instance};
  Contents::Declared& declared = edit().declared;
  const List<Contents::Instance>* known = declared.instances.find(type.op().identity());
  if (known == nullptr && type.arguments().empty()) declared.plain_types = declared.plain_types.prepend(type);
  declared.instances.set(type.op().identity(), (known != nullptr ? *known : List<Contents::Instance>()).prepend(added));
}

const Constant* Classes::predicate(Name name) const {
  const Contents::Class* known = contents_->declared.classes.find(name);
  return known != nullptr ? &known->predicate : nullptr;
}

Name Classes::claimed_class(const Term& claim) const {
  const Name* name = contents_->declared.by_predicate.find(claim.argument().constant().identity());
  return name != nullptr ? *name : claim.argument().name();
}

bool Classes::includes(Name wider, Name narrower) const { return contents_->includes(wider, narrower); }
bool Classes::includes(Sort wider, Sort narrower) const { return contents_->includes(wider, narrower); }

Sort Classes::meet(Sort a, Sort b) const {
  if (a == b && a.classes().size() < 2) return a;
  std::vector<Name> all = a.classes();
  std::ranges::copy(b.classes(), std::back_inserter(all));
  std::vector<Name> least;
  std::ranges::copy_if(all, std::back_inserter(least), [&](Name name) {
    return std::ranges::none_of(all, [&](Name other) { return other != name && includes(name, other); });
  });
  return Sort(std::move(least));
}

std::optional<std::vector<Sort>> Classes::argument_sorts(TypeOp op, Sort sort) const {
  std::vector<Sort> sorts(op.arity());
  for (const Name wanted : sort.classes()) {
    const Contents::Instance* instance = contents_->instance_for(op, wanted);
    if (instance == nullptr) return std::nullopt;
    for (std::size_t i = 0; i < sorts.size(); ++i) sorts[i] = meet(sorts[i], Sort::of(instance->arguments()[i]));
  }
  return sorts;
}

bool Classes::has_sort(Type type, Sort sort) const {
  if (sort.is_empty()) return true;
  return contents_->memberships.get(type.identity(), sort.identity(), [&] {
    if (type.is_variable()) return includes(sort, Sort::of(type));
    const std::optional<std::vector<Sort>> wanted = argument_sorts(type.op(), sort);
    return wanted && std::ranges::equal(type.arguments(), *wanted, [&](Type a, Sort s) { return has_sort(a, s); });
  });
}

std::optional<Thm> Classes::prove(const Term& claim) const {
  const Type type = claimed_type(claim);
  return contents_->proofs.get(type.identity(), claim.argument().constant().identity(), [&]() -> std::optional<Thm> {
    const Name wanted = claimed_class(claim);
    if (type.is_variable()) {
      const std::vector<Name> given = Sort::of(type).classes();
      if (std::ranges::count(given, wanted) != 0) return Thm::assume(claim);
      const auto narrower = std::ranges::find_if(given, [&](Name name) { return includes(wanted, name); });
      if (narrower == given.end()) return std::nullopt;
      return contents_->widened(Thm::assume(make_claim(type, *predicate(*narrower))), *narrower, wanted);
    }
    const Contents::Instance* instance = contents_->instance_for(type.op(), wanted);
    if (instance == nullptr || !has_sort(type, Sort(std::vector{wanted}))) return std::nullopt;
    const Thm general = at_type(instance->theorem, type);
    Thm theorem = general;
    for (const Term& needed : general.hypotheses()) theorem = Thm::cut(prove(needed).value(), theorem);
    return contents_->widened(theorem, instance->of_class, wanted);
  });
}

std::optional<Type> Classes::member_of(Sort sort) const {
  const std::vector<Type> plain = contents_->declared.plain_types.oldest_first();
  const auto member = std::ranges::find_if(plain, [&](Type type) { return has_sort(type, sort); });
  if (member != plain.end()) return *member;
  // An operator that asks nothing of its arguments will do too. The table has no order, so the name decides.
  std::optional<Type> found;
  contents_->declared.instances.for_each([&](const void*, const List<Contents::Instance>& instances) {
    const TypeOp op = claimed_type(instances.head().theorem.conclusion()).op();
    const Type type = Type::apply(op, std::vector(op.arity(), Type::boolean()));
    if (has_sort(type, sort) && (!found || op.name().str() < found->name().str())) found = type;
  });
  return found;
}

}  // namespace scholium
