#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "kernel_terms.hpp"

// The kernel against the textbook: trees with named binders, no sharing and nothing cached.

namespace scholium::testing {
namespace {

constexpr unsigned kSeeds = 400;

struct Tree {
  Term::Kind kind;
  Term atom;  ///< The variable, the constant, or the variable that is bound; unused in an application.
  std::vector<Tree> parts;
};

Tree leaf(const Term& atom) { return {atom.kind(), atom, {}}; }
Tree abstraction(const Term& variable, Tree body) { return {Term::Kind::Abstraction, variable, {std::move(body)}}; }
Tree application(const Tree& function, const Tree& argument) {
  return {Term::Kind::Application, function.atom, {function, argument}};
}

bool same_atom(const Term& a, const Term& b) {
  if (a.kind() != b.kind() || a.type() != b.type()) return false;
  return a.is_constant() ? a.constant() == b.constant() : a.name() == b.name() && a.serial() == b.serial();
}

Term to_term(const Tree& tree) {
  if (tree.kind == Term::Kind::Application) return to_term(tree.parts[0])(to_term(tree.parts[1]));
  return tree.kind == Term::Kind::Abstraction ? lam(tree.atom, to_term(tree.parts[0])) : tree.atom;
}

bool is_free(const Term& variable, const Tree& tree) {
  if (tree.parts.empty()) return same_atom(variable, tree.atom);
  if (tree.kind == Term::Kind::Abstraction && same_atom(variable, tree.atom)) return false;
  return std::ranges::any_of(tree.parts, [&](const Tree& part) { return is_free(variable, part); });
}

/// Pairs of corresponding variables, innermost first.
using Renaming = std::vector<std::pair<Term, Term>>;

bool alpha_equal(const Tree& a, const Tree& b, Renaming bound = {}) {
  if (a.kind != b.kind) return false;
  if (a.kind == Term::Kind::Application) {
    return alpha_equal(a.parts[0], b.parts[0], bound) && alpha_equal(a.parts[1], b.parts[1], bound);
  }
  if (a.kind == Term::Kind::Abstraction) {
    bound.insert(bound.begin(), {a.atom, b.atom});
    return a.atom.type() == b.atom.type() && alpha_equal(a.parts[0], b.parts[0], bound);
  }
  for (const auto& [left, right] : bound) {
    if (same_atom(left, a.atom) || same_atom(right, b.atom)) return same_atom(left, a.atom) && same_atom(right, b.atom);
  }
  return same_atom(a.atom, b.atom);
}

/// Avoids capture in the plainest way: every binder gets a name that occurs nowhere else.
struct NaiveSubstitution {
  TypeSubstitution types;
  std::vector<std::pair<Term, Tree>> terms;

  Tree operator()(const Tree& tree, Renaming bound = {}) const {
    if (tree.kind == Term::Kind::Application) {
      return application((*this)(tree.parts[0], bound), (*this)(tree.parts[1], bound));
    }
    const Type type = substitute(types, tree.atom.type());
    if (tree.kind == Term::Kind::Constant) return leaf(Term::constant(tree.atom.constant(), type));
    if (tree.kind == Term::Kind::Abstraction) {
      const Term fresh = Term::variable("bound" + std::to_string(bound.size()), type);
      bound.insert(bound.begin(), {tree.atom, fresh});
      return abstraction(fresh, (*this)(tree.parts[0], bound));
    }
    for (const auto& [old, fresh] : bound) {
      if (same_atom(old, tree.atom)) return leaf(fresh);
    }
    const Term variable = Term::variable(tree.atom.name(), type, tree.atom.serial());
    for (const auto& [replaced, value] : terms) {
      if (same_atom(replaced, variable)) return value;
    }
    return leaf(variable);
  }
};

/// Draws from so few names that shadowing and clashes are the usual case.
class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {}

  Type type(int depth = 1) {
    if (depth == 0 || below(3) != 0) return below(3) == 0 ? Type::boolean() : type_variable();
    const Type domain = type(depth - 1);
    return Type::function(domain, type(depth - 1));
  }
  Type type_variable() { return Type::variable(below(2) == 0 ? "'a" : "'b"); }

  Term variable(Type type) {
    constexpr std::array<Serial, 4> kSerials{0, 0, 2, 34};
    const char* name = below(4) == 0 ? "y" : "x";
    return Term::variable(name, type, kSerials.at(below(kSerials.size())));
  }

  Tree tree(Type of, int depth) {
    static const Constant constant = Constant::declare("x", Type::variable("'a"));
    if (depth == 0) return leaf(below(6) == 0 ? Term::constant(constant, of) : variable(of));
    if (of.is_function() && below(4) != 0) {
      const Term bound = variable(of.domain());
      return abstraction(bound, tree(of.range(), depth - 1));
    }
    const Type domain = type();
    const Tree function = tree(Type::function(domain, of), depth - 1);
    return application(function, tree(domain, depth - 1));
  }

  /// With some of its binders renamed carelessly, which may or may not change its meaning.
  Tree disturbed(Tree tree) {
    if (tree.kind == Term::Kind::Abstraction && below(4) == 0) tree.atom = variable(tree.atom.type());
    for (Tree& part : tree.parts) part = disturbed(part);
    return tree;
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::mt19937 random_;
};

void for_each_seed(const std::function<void(Generator&)>& property) {
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    Generator generator(seed);
    property(generator);
  }
}

/// Whether each node's cached fields follow from those of its parts; `binders` are the enclosing types.
bool caches_are_right(const Term& term, std::vector<Type> binders = {}) {
  if (term.is_application()) {
    const Term& a = term.function();
    const Term& b = term.argument();
    return caches_are_right(a, binders) && caches_are_right(b, binders) &&
           a.type() == Type::function(b.type(), term.type()) && term.size() == a.size() + b.size() + 1 &&
           term.height() == std::max(a.height(), b.height()) + 1 &&
           term.loose_range() == std::max(a.loose_range(), b.loose_range()) &&
           term.summary() == (a.summary() | b.summary()) && term.newest() == std::max(a.newest(), b.newest()) &&
           term.has_redex() == (a.is_abstraction() || a.has_redex() || b.has_redex());
  }
  if (term.is_abstraction()) {
    const Term& body = term.body();
    binders.insert(binders.begin(), term.type().domain());
    return caches_are_right(body, binders) && term.type().range() == body.type() && term.size() == body.size() + 1 &&
           term.height() == body.height() + 1 && term.loose_range() == std::max(body.loose_range(), 1U) - 1 &&
           term.summary() == (body.summary() | term.type().summary()) && term.newest() == body.newest() &&
           term.has_redex() == body.has_redex();
  }
  const bool is_scoped = term.is_bound() ? binders.at(term.index()) == term.type() : term.loose_range() == 0;
  return is_scoped && term.size() == 1 && !term.has_redex() &&
         term.newest() == (term.is_variable() ? term.serial() : 0) &&
         (term.summary() & kTypeVariableBits) == term.type().summary() &&
         ((term.summary() & ~kTypeVariableBits) != 0) == term.is_variable();
}

void check_against(const Term& term, const Tree& expected) {
  CHECK(term == to_term(expected));
  CHECK(caches_are_right(term));
}

}  // namespace

TEST_CASE("equality is alpha-equivalence") {
  unsigned equal = 0;
  for_each_seed([&](Generator& draw) {
    const Tree a = draw.tree(draw.type(), 4);
    const Tree b = draw.disturbed(a);
    const bool expected = alpha_equal(a, b);
    equal += expected ? 1 : 0;
    CHECK((to_term(a) == to_term(b)) == expected);
    CHECK((to_term(b) == to_term(a)) == expected);
    check_against(to_term(a), NaiveSubstitution{}(a));
  });
  CHECK(equal > kSeeds / 20);
  CHECK(kSeeds - equal > kSeeds / 20);
}

TEST_CASE("substitution agrees with the reference") {
  for_each_seed([](Generator& draw) {
    const Tree tree = draw.tree(draw.type(), 5);
    const Type replaced = draw.type_variable();
    NaiveSubstitution naive{.types = {{replaced, draw.type()}}};
    Substitution substitution{.types = naive.types};
    for (int i = 0; i < 6; ++i) {
      const Term variable = draw.variable(draw.type());
      naive.terms.emplace_back(variable, draw.tree(variable.type(), 2));
      substitution.terms.emplace_back(variable, to_term(naive.terms.back().second));
    }
    check_against(substitute(substitution, to_term(tree)), naive(tree));
  });
}

TEST_CASE("opening an abstraction substitutes for the variable that it binds") {
  for_each_seed([](Generator& draw) {
    const Term variable = draw.variable(draw.type(0));
    const Tree body = draw.tree(draw.type(), 5);
    const Tree argument = draw.tree(variable.type(), 2);
    const Term function = lam(variable, to_term(body));
    check_against(function.open(variable), body);
    check_against(function.open(to_term(argument)), NaiveSubstitution{.terms = {{variable, argument}}}(body));
  });
}

TEST_CASE("one shared subterm is bound rightly at several depths") {
  for_each_seed([](Generator& draw) {
    const Term outer = draw.variable(draw.type(0));
    const Term inner = draw.variable(draw.type(0));
    const Tree part = draw.tree(draw.type(), 4);
    const Term shared = to_term(part);
    const Term join = Term::variable(
        "join", Type::function(shared.type(), Type::function(lam(inner, shared).type(), Type::boolean())));
    const Tree body = application(application(leaf(join), part), abstraction(inner, part));
    const Term function = lam(outer, join(shared)(lam(inner, shared)));
    check_against(function, abstraction(outer, body));
    check_against(function.open(outer), body);
  });
}

TEST_CASE("free variables agree with the reference") {
  for_each_seed([](Generator& draw) {
    const Tree tree = draw.tree(draw.type(), 5);
    const Term term = to_term(tree);
    const std::vector<Term> listed = free_variables(term);
    for (const Term& variable : listed) CHECK(is_free(variable, tree));
    for (int i = 0; i < 8; ++i) {
      const Term variable = draw.variable(draw.type());
      CHECK(term.mentions(variable) == is_free(variable, tree));
      CHECK(std::ranges::count(listed, variable) == (is_free(variable, tree) ? 1 : 0));
    }
  });
}

}  // namespace scholium::testing
