#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace scholium {

/// What one traversal has found at the nodes it has been to, so that it costs the DAG and not the tree.
/// A key is a node's identity and one more word. The nodes must outlive the memo.
template <class Value>
class Memo {
 public:
  const Value* find(const void* node, std::uintptr_t extra = 0) const {
    if (slots_.empty()) return nullptr;
    const Slot& slot = slots_[position(node, extra)];
    return slot.value ? &*slot.value : nullptr;
  }

  const Value& remember(const void* node, std::uintptr_t extra, Value value) {
    if (2 * ++used_ > slots_.size()) grow();
    Slot& slot = slots_[position(node, extra)];
    slot = {node, extra, std::move(value)};
    return *slot.value;
  }

 private:
  struct Slot {
    const void* node = nullptr;
    std::uintptr_t extra = 0;
    std::optional<Value> value;
  };

  std::size_t position(const void* node, std::uintptr_t extra) const {
    const std::uint64_t mixed = (reinterpret_cast<std::uintptr_t>(node) + 31 * extra) * 0x9e3779b97f4a7c15U;
    for (std::size_t i = mixed >> 32;; ++i) {
      const std::size_t at = i & (slots_.size() - 1);
      if (!slots_[at].value || (slots_[at].node == node && slots_[at].extra == extra)) return at;
    }
  }

  void grow() {
    std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.empty() ? 16 : 4 * slots_.size()));
    for (Slot& slot : old) {
      if (slot.value) slots_[position(slot.node, slot.extra)] = std::move(slot);
    }
  }

  std::vector<Slot> slots_;
  std::size_t used_ = 0;
};

}  // namespace scholium
