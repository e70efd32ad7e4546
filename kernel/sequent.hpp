#pragma once

#include <memory>
#include <utility>

#include "kernel/storage/sets.hpp"
#include "kernel/thm.hpp"

namespace scholium {
namespace storage {
inline constinit thread_local bool recording = false;
}

/// What a theorem holds.
struct Thm::Node {
  /// The theorem that `rule` derives from the premises. It rests on all that they rest on.
  template <class... Premises>
  static Node from(Inference::Rule rule, storage::Hypotheses hypotheses, Term conclusion, const Premises&... premises) {
    Node node{std::move(conclusion), std::move(hypotheses), nullptr, {}, nullptr};
    ((node.basis = storage::join(node.basis, premises.node().basis)), ...);
    ((node.certificate = node.certificate.joined(premises.node().certificate)), ...);
    if (storage::recording) node.inference.reset(new Inference{rule, {premises...}});
    return node;
  }
  static storage::Hypotheses both(const Thm& a, const Thm& b) {
    return storage::join(a.node().hypotheses, b.node().hypotheses);
  }

  Term conclusion;
  storage::Hypotheses hypotheses;
  storage::Basis basis;
  Certificate certificate;
  std::shared_ptr<Inference> inference;
};

}  // namespace scholium
