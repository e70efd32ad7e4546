#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace scholium {

/// Whether `pointer` is the only owner of its object, which may then be changed in place.
template <class T>
bool is_sole_owner(const std::shared_ptr<T>& pointer) {
  if (pointer.use_count() != 1) return false;
  // Taking a copy orders this thread after the one that let go last; reading the count does not.
  return std::shared_ptr<T>(pointer).use_count() == 2;
}

/// An immutable singly linked list whose tails are shared.
template <class T>
class List {
  struct Cell;

 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = T;
    using difference_type = std::ptrdiff_t;
    using pointer = const T*;
    using reference = const T&;

    explicit Iterator(const Cell* cell = nullptr) : cell_(cell) {}
    const T& operator*() const { return cell_->head; }
    Iterator& operator++() {
      cell_ = cell_->tail.cell_.get();
      return *this;
    }
    Iterator operator++(int) { return Iterator(std::exchange(cell_, cell_->tail.cell_.get())); }
    bool operator==(const Iterator&) const = default;

   private:
    const Cell* cell_;
  };

  List() = default;
  List(const List&) = default;
  List(List&&) noexcept = default;
  List& operator=(List other) noexcept {
    cell_.swap(other.cell_);
    return *this;
  }
  /// A loop, since a recursive destructor would overflow the stack on a long list.
  ~List() {
    while (is_sole_owner(cell_)) cell_ = std::exchange(cell_->tail.cell_, nullptr);
  }

  bool empty() const { return cell_ == nullptr; }
  std::size_t size() const { return empty() ? 0 : cell_->size; }
  const T& head() const { return cell_->head; }
  const List& tail() const { return cell_->tail; }
  Iterator begin() const { return Iterator(cell_.get()); }
  Iterator end() const { return Iterator(); }
  bool is_same(const List& other) const { return cell_ == other.cell_; }

  [[nodiscard]] List prepend(T head) const {
    List list;
    list.cell_ = std::make_shared<Cell>(Cell{std::move(head), *this, size() + 1});
    return list;
  }
  /// `items`, in their order, and then this list.
  [[nodiscard]] List prepend_all(std::span<const T> items) const {
    List list = *this;
    for (auto item = items.rbegin(); item != items.rend(); ++item) list = list.prepend(*item);
    return list;
  }
  /// The elements in the order in which they were prepended.
  std::vector<T> oldest_first() const {
    std::vector<T> items(begin(), end());
    std::reverse(items.begin(), items.end());
    return items;
  }

 private:
  struct Cell {
    T head;
    List tail;
    std::size_t size;
  };
  std::shared_ptr<Cell> cell_;
};

}  // namespace scholium
