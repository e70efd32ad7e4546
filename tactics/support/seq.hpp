#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace scholium {

/// A lazy sequence that is read once: an element is computed only when `next` asks for it.
template <class T>
class Seq {
 public:
  /// The empty sequence.
  Seq() = default;
  /// The sequence of one element.
  Seq(T only) : ready_(std::move(only)) {}
  Seq(std::optional<T> at_most_one) : ready_(std::move(at_most_one)) {}

  /// What `produce()` returns, until it returns nothing. It may own other sequences.
  template <class Produce>
  static Seq generate(Produce produce) {
    Seq seq;
    seq.source_ = std::make_unique<Generator<Produce>>(std::move(produce));
    return seq;
  }

  static Seq of(std::vector<T> items) {
    return generate([items = std::move(items), at = std::size_t{0}]() mutable -> std::optional<T> {
      if (at == items.size()) return std::nullopt;
      return std::move(items[at++]);
    });
  }

  std::optional<T> next() {
    if (ready_) return std::exchange(ready_, std::nullopt);
    if (!source_) return std::nullopt;
    std::optional<T> item = source_->next();
    if (!item) source_.reset();
    return item;
  }

  /// Computes the next element to find out, and keeps it.
  bool empty() {
    if (!ready_) ready_ = next();
    return !ready_;
  }

  /// The sequences `expand(element)`, one after the other.
  template <class Expand, class Inner = std::invoke_result_t<Expand&, T>>
  Inner flat_map(Expand expand) && {
    return Inner::generate([outer = std::move(*this), inner = Inner(), expand = std::move(expand)]() mutable {
      while (inner.empty()) {
        std::optional<T> item = outer.next();
        if (!item) break;
        inner = expand(std::move(*item));
      }
      return inner.next();
    });
  }

  template <class Change, class U = std::invoke_result_t<Change&, T>>
  Seq<U> map(Change change) && {
    return Seq<U>::generate([rest = std::move(*this), change = std::move(change)]() mutable -> std::optional<U> {
      std::optional<T> item = rest.next();
      if (!item) return std::nullopt;
      return change(std::move(*item));
    });
  }

  template <class Keep>
  Seq filter(Keep keep) && {
    return std::move(*this).flat_map(
        [keep = std::move(keep)](T item) { return keep(item) ? Seq(std::move(item)) : Seq(); });
  }

  /// This sequence and then `more()`, which is called only if it is reached.
  template <class More>
  Seq append(More more) && {
    return generate([current = std::move(*this), more = std::move(more), switched = false]() mutable {
      if (current.empty() && !std::exchange(switched, true)) current = more();
      return current.next();
    });
  }

 private:
  struct Source {
    virtual ~Source() = default;
    virtual std::optional<T> next() = 0;
  };
  template <class Produce>
  struct Generator final : Source {
    explicit Generator(Produce function) : produce(std::move(function)) {}
    std::optional<T> next() override { return produce(); }
    Produce produce;
  };

  std::optional<T> ready_;
  std::unique_ptr<Source> source_;
};

}  // namespace scholium
