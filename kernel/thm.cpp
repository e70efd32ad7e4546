#include "kernel/thm.hpp"

#include "kernel/error.hpp"
#include "kernel/sequent.hpp"
#include "kernel/storage/interning.hpp"

namespace scholium {

Thm::Thm(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

const Thm::Node& Thm::node() const {
  return node_ ? *node_ : throw KernelError("a theorem is used after it was moved from");
}
const Term& Thm::conclusion() const { return node().conclusion; }
Certificate Thm::certificate() const { return node().certificate; }
const Inference* Thm::inference() const { return node().inference.get(); }

std::span<const Term> Thm::hypotheses() const {
  return node().hypotheses ? *node_->hypotheses : std::span<const Term>();
}

std::span<const Assumption> Thm::rests_on() const {
  return node().basis != nullptr ? *node_->basis : std::span<const Assumption>();
}

Assumption::Assumption(Entry entry) : entry_(interning::keep(std::move(entry))) {}

Recording::Recording() : was_recording_(std::exchange(storage::recording, true)) {}
Recording::~Recording() { storage::recording = was_recording_; }

}  // namespace scholium
