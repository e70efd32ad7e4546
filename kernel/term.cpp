#include "kernel/term.hpp"

#include <algorithm>
#include <array>
#include <future>

#include "kernel/error.hpp"
#include "kernel/interning.hpp"

namespace scholium {

/// Makes nodes and fills in their cached fields. It checks no types: its callers, all in this file, do.
class Nodes {
 public:
  static Term variable(Name name, Type type, Serial serial) {
    Term term = make(Term::Kind::Variable, name, type, interning::mix(name.hash(), serial));
    term.node_->summary |= serial == 0 ? Summary{1} << (name.hash() % 24) : numbered_variable_bit(serial);
    term.node_->newest = serial;
    return term;
  }

  /// Pinned, since every thread uses the same few constants and would fight over their counts.
  static Term constant(Constant constant, Type type) {
    Term term = make(Term::Kind::Constant, constant.name(), type, ~constant.name().hash());
    term.node_->constant = constant.declaration_;
    term.node_->references = Term::kPinned;
    return term;
  }

  static Term bound(std::uint32_t index, const Term& variable) {
    Term term = make(Term::Kind::Bound, variable.name(), variable.type(), index);
    term.node_->loose_range = index + 1;
    return term;
  }

  static Term retyped(const Term& leaf_term, Type type) {
    if (type == leaf_term.type()) return leaf_term;
    if (leaf_term.is_constant()) return Term::constant(leaf_term.constant(), type);
    if (leaf_term.is_variable()) return variable(leaf_term.name(), type, leaf_term.serial());
    return bound(leaf_term.index(), variable(leaf_term.name(), type, 0));
  }

  static Term application(Term f, Term x) {
    Term term = make(Term::Kind::Application, f.name(), f.type().range(), interning::mix(f.hash(), x.hash()));
    term.node_->has_redex = f.is_abstraction();
    adopt(*term.node_, term.node_->first, std::move(f));
    adopt(*term.node_, term.node_->second, std::move(x));
    return term;
  }

  static Term abstraction(Name hint, Type type, Term body) {
    Term term = make(Term::Kind::Abstraction, hint, type, ~body.hash());
    adopt(*term.node_, term.node_->first, std::move(body));
    term.node_->loose_range = std::max(term.loose_range(), 1U) - 1;
    return term;
  }

 private:
  /// A node with the fields of a leaf.
  static Term make(Term::Kind kind, Name name, Type type, std::uint32_t seed) {
    const std::uint32_t hash = kStressTest ? 0 : interning::mix(seed, type.hash());
    const Term none(nullptr);
    return Term(new Term::Node{1, kind, false, hash, 1, 1, 0, type.summary(), 0, type, name, {}, none, none});
  }

  static void adopt(Term::Node& parent, Term& place, Term child) {
    if (child.height() >= kMaxTermHeight) {
      throw KernelError("a term is nested more than " + std::to_string(kMaxTermHeight) + " deep");
    }
    parent.height = std::max(parent.height, child.height() + 1);
    parent.size += std::min(child.size(), UINT32_MAX - parent.size);
    parent.has_redex = parent.has_redex || child.has_redex();
    parent.loose_range = std::max(parent.loose_range, child.loose_range());
    parent.summary |= child.summary();
    parent.newest = std::max(parent.newest, child.newest());
    std::swap(place.node_, child.node_);
  }
};

namespace {

bool is_leaf(const Term& term) { return term.height() == 1; }
bool is_worth_remembering(const Term& term) { return term.size() > 24 && term.is_shared(); }

constinit thread_local std::uint32_t levels_per_stack = 1024;
thread_local void (*traversal_poll)() = nullptr;

/// Counts the levels of a recursion, and moves it to a new thread's stack before any one stack fills up.
class Descent {
 public:
  template <class Step>
  auto into(const Term& term, const Step& step) {
    if (depth_ == 0 && term.size() > 256 && traversal_poll != nullptr) traversal_poll();
    const bool needs_new_stack = (++depth_ & (levels_per_stack - 1)) == 0 && term.height() > 64;
    auto result = needs_new_stack ? on_new_stack<decltype(step())>(step) : step();
    --depth_;
    return result;
  }

 private:
  template <class Result>
  [[gnu::noinline]] static Result on_new_stack(const std::function<Result()>& step) {
    return std::async(std::launch::async, step).get();
  }
  std::uint32_t depth_ = 0;
};

/// The one traversal that rebuilds terms. Below `binders` abstractions, `Change` says which subterms it
/// `skips`, what becomes of a `leaf`, and what of an abstraction's `type`.
template <class Change>
class Rebuilder : Change {
 public:
  explicit Rebuilder(Change change) : Change(std::move(change)) {}

  Term operator()(const Term& term, std::uint32_t binders = 0) {
    if (this->skips(term, binders)) return term;
    if (is_leaf(term)) return this->leaf(term, binders);
    const auto step = [&] { return rebuild(term, binders); };
    if (!is_worth_remembering(term)) return descent_.into(term, step);
    if (const Term* known = done_.find(term.identity(), binders)) return *known;
    return done_.remember(term.identity(), binders, descent_.into(term, step));
  }

 private:
  Term rebuild(const Term& term, std::uint32_t binders) {
    if (term.is_abstraction()) {
      Term body = (*this)(term.body(), binders + Change::kCountsBinders);
      const Type type = this->type(term.type());
      if (body.is_same(term.body()) && type == term.type()) return term;
      return Nodes::abstraction(term.name(), type, std::move(body));
    }
    Term function = (*this)(term.function(), binders);
    Term argument = (*this)(term.argument(), binders);
    if (function.is_same(term.function()) && argument.is_same(term.argument())) return term;
    return Nodes::application(std::move(function), std::move(argument));
  }

  Memo<Term> done_;
  Descent descent_;
};

bool cannot_mention(const Term& term, const Term& variable) {
  return (term.summary() & variable.summary()) != variable.summary() || term.newest() < variable.newest();
}

struct Opening {
  static constexpr std::uint32_t kCountsBinders = 1;
  static bool skips(const Term& term, std::uint32_t binders) { return term.loose_range() <= binders; }
  Term leaf(const Term& /*bound*/, std::uint32_t /*binders*/) const { return argument; }
  static Type type(Type type) { return type; }
  const Term& argument;
};

struct Closing {
  static constexpr std::uint32_t kCountsBinders = 1;
  bool skips(const Term& term, std::uint32_t /*binders*/) const { return cannot_mention(term, variable); }
  Term leaf(const Term& term, std::uint32_t binders) const {
    return term == variable ? Nodes::bound(binders, variable) : term;
  }
  static Type type(Type type) { return type; }
  const Term& variable;
};

struct Substituting {
  static constexpr std::uint32_t kCountsBinders = 0;
  explicit Substituting(const Substitution& substitution) : type(substitution.types), pairs(substitution.terms) {
    for (const auto& [variable, value] : pairs) {
      require(variable.is_variable(), "only a variable can be replaced", variable);
      require(variable.type() == value.type() && value.loose_range() == 0,
              "a variable needs a closed replacement of its own type", variable, value, variable.type(), value.type());
      touched |= variable.summary() & ~kTypeVariableBits;
      oldest = std::min(oldest, variable.serial());
    }
  }

  bool skips(const Term& term, std::uint32_t /*binders*/) const {
    return (term.summary() & type.touched()) == 0 && ((term.summary() & touched) == 0 || term.newest() < oldest);
  }

  Term leaf(const Term& term, std::uint32_t /*binders*/) {
    const Type new_type = type(term.type());
    for (const auto& [variable, value] : pairs) {
      if (variable.name() != term.name() || variable.type() != new_type) continue;
      if (term.is_variable() && variable.serial() == term.serial()) return value;
    }
    return Nodes::retyped(term, new_type);
  }

  TypeInstantiator type;
  const std::vector<std::pair<Term, Term>>& pairs;
  Summary touched = 0;
  Serial oldest = UINT64_MAX;
};

/// Changes nothing: it shows `enters` the subterms from left to right, and goes below those of which that holds.
template <class Enters>
struct Visiting {
  static constexpr std::uint32_t kCountsBinders = 0;
  bool skips(const Term& term, std::uint32_t /*binders*/) const { return !enters(term); }
  static Term leaf(const Term& term, std::uint32_t /*binders*/) { return term; }
  static Type type(Type type) { return type; }
  Enters enters;
};

template <class Enters>
void visit(const Term& term, Enters enters) {
  Rebuilder(Visiting<Enters>{enters})(term);
}

class Comparer {
 public:
  bool equal(const Term& a, const Term& b) {
    if (a.is_same(b)) return true;
    if (a.hash() != b.hash() || a.kind() != b.kind() || a.type() != b.type()) return false;
    if (a.is_constant()) return a.constant() == b.constant();
    if (a.is_variable()) return a.name() == b.name() && a.serial() == b.serial();
    if (a.is_bound()) return a.index() == b.index();
    if (is_worth_remembering(a) || is_worth_remembering(b)) {
      // A pair that was met before was equal, or the comparison would have ended there.
      const auto other = reinterpret_cast<std::uintptr_t>(b.identity());
      if (met_.find(a.identity(), other) != nullptr) return true;
      met_.remember(a.identity(), other, true);
    }
    return descent_.into(a, [&] {
      if (a.is_abstraction()) return equal(a.body(), b.body());
      return equal(a.function(), b.function()) && equal(a.argument(), b.argument());
    });
  }

 private:
  Memo<bool> met_;
  Descent descent_;
};

void require_closed(const Term& term) { require(term.loose_range() == 0, "a term has escaped from under its binder"); }

}  // namespace

void set_levels_per_stack(std::uint32_t power_of_two) { levels_per_stack = power_of_two; }
void set_traversal_poll(void (*poll)()) { traversal_poll = poll; }

Constant::Constant(Declaration declaration) : declaration_(interning::keep(std::move(declaration))) {}

Constant Constant::declare(Name name, Type type) { return Constant({name, type, nullptr}); }

Constant Constant::equality() {
  static const Type a = Type::variable("'a");
  static const Constant constant = declare("Pure.eq", Type::function(a, Type::function(a, Type::boolean())));
  return constant;
}

Constant Constant::choice() {
  static const Type a = Type::variable("'a");
  static const Constant constant = declare("Pure.Eps", Type::function(Type::function(a, Type::boolean()), a));
  return constant;
}

Term Term::variable(Name name, Type type, Serial serial) { return Nodes::variable(name, type, serial); }

Term Term::constant(Constant constant, Type type) {
  static constinit interning::Table<Term, 1 << 16> instances;
  const auto is_wanted = [&](const Term& term) { return term.is(constant) && term.type() == type; };
  return instances.intern(interning::mix(constant.name().hash(), type.hash()), is_wanted, [&] {
    if (TypeSubstitution instance; match_type(constant.type(), type, instance)) return Nodes::constant(constant, type);
    throw KernelError("not a type of the constant " + constant.name().str(), type, constant.type());
  });
}

Term Term::apply(Term function, Term argument) {
  require(function.type().is_function() && function.type().domain() == argument.type(),
          "a function is applied to an argument of the wrong type", function, argument, function.type(),
          argument.type());
  return Nodes::application(std::move(function), std::move(argument));
}

Term Term::lambda(const Term& variable, const Term& body) {
  require(variable.is_variable(), "only a variable can be bound", variable);
  require_closed(body);
  const Type type = Type::function(variable.type(), body.type());
  return Nodes::abstraction(variable.name(), type, Rebuilder(Closing{variable})(body));
}

Term Term::equation(Term left, Term right) {
  const Type type = Type::function(left.type(), Type::function(left.type(), Type::boolean()));
  return constant(Constant::equality(), type)(std::move(left))(std::move(right));
}

Term Term::open(const Term& argument) const {
  require_closed(*this);
  require_closed(argument);
  const Term& inside = body();
  require(argument.type() == type().domain(), "a binder is opened with a term of the wrong type", *this, argument);
  return Rebuilder(Opening{argument})(inside);
}

Term Term::renamed(Name hint) const { return Nodes::abstraction(hint, type(), body()); }

bool Term::is_equation() const {
  return is_application() && function().is_application() && function().function().is(Constant::equality());
}

bool Term::mentions(const Term& variable) const {
  if (!variable.is_variable()) variable.refuse(Kind::Variable);
  bool found = false;
  visit(*this, [&](const Term& term) {
    if (found || cannot_mention(term, variable)) return false;
    found = term == variable;
    return true;
  });
  return found;
}

bool Term::equals(const Term& other) const { return Comparer().equal(*this, other); }

const Term::Node& Term::refuse(Kind expected) const {
  constexpr std::array kKinds{"a variable", "a constant", "an application", "an abstraction", "a bound variable"};
  throw KernelError(std::string("expected ") + kKinds.at(static_cast<std::size_t>(expected)), *this);
}

/// Drops one reference. Dead nodes queue up through their own fields, so freeing never recurses.
void Term::destroy(Node* node) noexcept {
  Node* dead = nullptr;
  const auto release = [&](Node* released) {
    if (released == nullptr) return;
    const std::uint32_t count = released->references.load(std::memory_order_acquire);
    if (count >= kPinned) return;
    if (count == 1 || released->references.fetch_sub(1, std::memory_order_acq_rel) == 1) {
      released->next_to_free = std::exchange(dead, released);
    }
  };
  release(node);
  while (dead != nullptr) {
    Node* const freed = std::exchange(dead, dead->next_to_free);
    release(std::exchange(freed->first.node_, nullptr));
    release(std::exchange(freed->second.node_, nullptr));
    delete freed;
  }
}

Term substitute(const Substitution& substitution, const Term& term) {
  return Rebuilder(Substituting(substitution))(term);
}

std::vector<Term> free_variables(const Term& term, Summary among) {
  std::vector<Term> found;
  visit(term, [&](const Term& part) {
    if ((part.summary() & among & ~kTypeVariableBits) == 0) return false;
    if (part.is_variable() && std::ranges::find(found, part) == found.end()) found.push_back(part);
    return true;
  });
  return found;
}

std::vector<Type> type_variables(const Term& term, Summary among) {
  std::vector<Type> types;
  visit(term, [&](const Term& part) {
    if ((part.summary() & among & kTypeVariableBits) == 0) return false;
    if (!part.is_application()) types.push_back(part.type());
    return true;
  });
  return type_variables(types, among);
}

}  // namespace scholium
