#include "kernel/term.hpp"

#include <algorithm>
#include <array>

#include "kernel/error.hpp"
#include "kernel/storage/interning.hpp"
#include "kernel/storage/nodes.hpp"
#include "kernel/storage/traversal.hpp"

namespace scholium {
namespace {

bool cannot_mention(const Term& term, const Term& variable) {
  return (term.summary() & variable.summary()) != variable.summary() || term.newest() < variable.newest();
}

/// Puts a term for the variable of the binder that was taken off.
struct Opening {
  static constexpr std::uint32_t kCountsBinders = 1;
  static bool skips(const Term& term, std::uint32_t binders) { return term.loose_range() <= binders; }
  Term leaf(const Term& /*bound*/, std::uint32_t /*binders*/) const { return argument; }
  static Type type(Type type) { return type; }
  const Term& argument;
};

/// Turns a free variable into that of the binder that is about to be put on.
struct Closing {
  static constexpr std::uint32_t kCountsBinders = 1;
  bool skips(const Term& term, std::uint32_t /*binders*/) const { return cannot_mention(term, variable); }
  Term leaf(const Term& term, std::uint32_t binders) const {
    return term == variable ? Nodes::bound(binders, variable) : term;
  }
  static Type type(Type type) { return type; }
  const Term& variable;
};

/// Replaces type variables and free variables. Bound variables are indices, so nothing can be captured.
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

/// Equality of structure, which ignores the names of bound variables.
class Comparer {
 public:
  bool equal(const Term& a, const Term& b) {
    if (a.is_same(b)) return true;
    if (a.hash() != b.hash() || a.kind() != b.kind() || a.type() != b.type()) return false;
    if (a.is_constant()) return a.constant() == b.constant();
    if (a.is_variable()) return a.name() == b.name() && a.serial() == b.serial();
    if (a.is_bound()) return a.index() == b.index();
    return pairs_.holds(a, b, [&] {
      if (a.is_abstraction()) return equal(a.body(), b.body());
      return equal(a.function(), b.function()) && equal(a.argument(), b.argument());
    });
  }

 private:
  storage::PairTraversal pairs_;
};

void require_closed(const Term& term) { require(term.loose_range() == 0, "a term has escaped from under its binder"); }

}  // namespace

Constant::Constant(Declaration declaration) : declaration_(interning::keep(std::move(declaration))) {}

Constant Constant::declare(Name name, Type type, std::shared_ptr<const Needs> needs) {
  return Constant({name, type, nullptr, std::move(needs)});
}

Constant Constant::declare_overloadable(Name name, Type type) { return Constant({name, type, nullptr, nullptr, true}); }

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
  return Nodes::abstraction(variable.name(), type, storage::Rebuilder(Closing{variable})(body));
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
  return storage::Rebuilder(Opening{argument})(inside);
}

Term Term::renamed(Name hint) const { return Nodes::abstraction(hint, type(), body()); }

bool Term::is_equation() const {
  return is_application() && function().is_application() && function().function().is(Constant::equality());
}

bool Term::mentions(const Term& variable) const {
  if (!variable.is_variable()) variable.refuse(Kind::Variable);
  bool found = false;
  storage::visit(*this, [&](const Term& term) {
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

Term substitute(const Substitution& substitution, const Term& term) {
  return storage::Rebuilder(Substituting(substitution))(term);
}

std::vector<Term> free_variables(const Term& term, Summary among) {
  std::vector<Term> found;
  storage::visit(term, [&](const Term& part) {
    if ((part.summary() & among & ~kTypeVariableBits) == 0) return false;
    if (part.is_variable() && std::ranges::find(found, part) == found.end()) found.push_back(part);
    return true;
  });
  return found;
}

std::vector<Type> type_variables(const Term& term, Summary among) {
  std::vector<Type> types;
  storage::visit(term, [&](const Term& part) {
    if ((part.summary() & among & kTypeVariableBits) == 0) return false;
    if (!part.is_application()) types.push_back(part.type());
    return true;
  });
  return type_variables(types, among);
}

}  // namespace scholium
