#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium::opentheory {

/// An article asks for something that its format does not allow.
class FormatError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A symbol that the article does not define. Its arity or type is known only when it is used.
struct ExternalOperator {
  Name name;
};
struct ExternalConstant {
  Name name;
};
/// A variable is not the same kind of object as the term that it makes.
struct Variable {
  Term term;
};

struct Cell;
/// Null if it is empty.
using ObjectList = std::shared_ptr<Cell>;

/// What the machine keeps on its stack and in its dictionary.
using Object = std::variant<std::int64_t, Name, ObjectList, TypeOp, ExternalOperator, Type, Constant, ExternalConstant,
                            Variable, Term, Thm>;

struct Cell {
  Cell(Object first, ObjectList rest) : head(std::move(first)), tail(std::move(rest)) {}
  Cell(const Cell&) = delete;
  Cell& operator=(const Cell&) = delete;
  /// Uses no stack, however long or deeply nested the list is.
  ~Cell();

  Object head;
  ObjectList tail;
};

[[noreturn]] void refuse_kind(std::size_t expected, std::size_t found);

template <class Kind, std::size_t kIndex = 0>
constexpr std::size_t index_of_kind() {
  if constexpr (std::is_same_v<Kind, std::variant_alternative_t<kIndex, Object>>) {
    return kIndex;
  } else {
    return index_of_kind<Kind, kIndex + 1>();
  }
}

/// A `FormatError` if the object is of another kind.
template <class Kind>
const Kind& as(const Object& object) {
  if (const Kind* value = std::get_if<Kind>(&object)) return *value;
  refuse_kind(index_of_kind<Kind>(), object.index());
}

template <class Kind>
std::vector<Kind> items_as(const Object& list) {
  std::vector<Kind> items;
  for (const Cell* cell = as<ObjectList>(list).get(); cell != nullptr; cell = cell->tail.get()) {
    items.push_back(as<Kind>(cell->head));
  }
  return items;
}

/// The items of a list of two.
std::pair<const Object&, const Object&> as_pair(const ObjectList& list);

}  // namespace scholium::opentheory
