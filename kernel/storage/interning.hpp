#pragma once

#include <array>
#include <atomic>
#include <cstdint>

// The kernel's only shared state. Nothing here is ever freed, so an address is never used for two things.

namespace scholium::interning {

inline std::uint32_t mix(std::uint64_t a, std::uint64_t b) {
  return static_cast<std::uint32_t>((((a << 32) ^ (a >> 32) ^ b) * 0x9e3779b97f4a7c15U + a) >> 32);
}

/// A set that only grows. It takes no locks, so threads do not wait for each other.
template <class Value, std::size_t Buckets>
class Table {
 public:
  /// The value under `hash` of which `is_wanted` holds, made by `make` if there is none.
  template <class Test, class Make>
  const Value& intern(std::uint32_t hash, const Test& is_wanted, const Make& make) {
    std::atomic<const Link*>& bucket = buckets_[hash % Buckets];
    const Link* first = bucket.load(std::memory_order_acquire);
    while (true) {
      for (const Link* link = first; link != nullptr; link = link->next) {
        if (link->hash == hash && is_wanted(link->value)) return link->value;
      }
      const Link* made = new Link{make(), hash, first};
      if (bucket.compare_exchange_strong(first, made, std::memory_order_acq_rel)) return made->value;
      delete made;
    }
  }

 private:
  struct Link {
    Value value;
    std::uint32_t hash;
    const Link* next;
  };
  std::array<std::atomic<const Link*>, Buckets> buckets_{};
};

/// A home for `value` at an address of its own, which is then its identity.
template <class Value>
const Value* keep(Value value) {
  static constinit Table<Value, 1 << 12> all;
  static constinit std::atomic<std::uint32_t> count = 0;
  return &all.intern(
      count++, [](const Value&) { return false; }, [&] { return value; });
}

}  // namespace scholium::interning
