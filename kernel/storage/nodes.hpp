#pragma once

#ifndef SCHOLIUM_INSIDE_KERNEL
#error "only the kernel may make terms without checking them"
#endif

#include <algorithm>
#include <string>
#include <utility>

#include "kernel/error.hpp"
#include "kernel/storage/interning.hpp"
#include "kernel/term.hpp"

namespace scholium {

/// Makes nodes and fills in their cached fields. It checks no types: `term.cpp` does.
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

}  // namespace scholium
