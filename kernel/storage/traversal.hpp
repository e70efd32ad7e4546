#pragma once

#include <cstdint>
#include <utility>

#include "kernel/memo.hpp"
#include "kernel/storage/descent.hpp"
#include "kernel/storage/nodes.hpp"

// Recursion over terms that visits a shared subterm once and never overflows the stack.

namespace scholium::storage {

inline bool is_leaf(const Term& term) { return term.height() == 1; }
inline bool is_worth_remembering(const Term& term) { return term.size() > 24 && term.is_shared(); }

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

/// Goes through two terms side by side, for a test that ends at the first pair of subterms that fails.
class PairTraversal {
 public:
  /// What `test()` says of the parts of `a` and `b`.
  template <class Test>
  bool holds(const Term& a, const Term& b, const Test& test) {
    if (is_worth_remembering(a) || is_worth_remembering(b)) {
      // A pair that was met before passed, or the traversal would have ended there.
      const auto other = reinterpret_cast<std::uintptr_t>(b.identity());
      if (met_.find(a.identity(), other) != nullptr) return true;
      met_.remember(a.identity(), other, true);
    }
    return descent_.into(a, test);
  }

 private:
  Memo<bool> met_;
  Descent descent_;
};

}  // namespace scholium::storage
