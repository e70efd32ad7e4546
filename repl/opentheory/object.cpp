#include "repl/opentheory/object.hpp"

#include <iterator>
#include <string>

namespace scholium::opentheory {
namespace {

constexpr const char* kKindNames[] = {"a number",        "a name", "a list",     "a type operator",
                                      "a type operator", "a type", "a constant", "a constant",
                                      "a variable",      "a term", "a theorem"};
static_assert(std::size(kKindNames) == std::variant_size_v<Object>);

}  // namespace

Cell::~Cell() {
  std::vector<ObjectList> orphans;
  const auto adopt = [&](Cell& cell) {
    for (ObjectList* list : {std::get_if<ObjectList>(&cell.head), &cell.tail}) {
      if (list == nullptr) continue;
      if (ObjectList taken = std::move(*list); taken.use_count() == 1) orphans.push_back(std::move(taken));
    }
  };
  for (adopt(*this); !orphans.empty();) {
    const ObjectList last = std::move(orphans.back());
    orphans.pop_back();
    adopt(*last);
  }
}

void refuse_kind(std::size_t expected, std::size_t found) {
  throw FormatError(std::string("expected ") + kKindNames[expected] + ", but found " + kKindNames[found]);
}

std::pair<const Object&, const Object&> as_pair(const ObjectList& list) {
  if (!list || !list->tail || list->tail->tail) throw FormatError("expected a list of two");
  return {list->head, list->tail->head};
}

}  // namespace scholium::opentheory
