#pragma once

#include <memory>
#include <span>
#include <vector>

#include "tactics/support/list.hpp"
#include "tactics/support/map.hpp"
#include "tactics/theory/datum.hpp"

namespace scholium {

/// An immutable theory: a log of declarations, each addressed to a table.
///
/// A table is any default-constructible class that is cheap to copy (see `Map`, `List`, `Net`) and has
///
///     static constexpr const char* kKey = "simp";   // unique among tables
///     void apply(const Datum& declaration);         // depends on nothing else
///
/// `get` folds the log into the table when it is first asked for. Importing and caching work on the log, so a
/// table needs no code for either. Theories may be shared between threads.
class Theory {
  struct Contents;

 public:
  struct Declaration {
    Name table;
    Datum datum;
  };
  /// What one finished theory added to its imports.
  struct Layer {
    Name name;
    List<Declaration> declarations;  ///< Newest first.
    std::shared_ptr<const Contents> beginning;
  };

  /// A theory with all that its imports declare, each ancestor once.
  static Theory begin(Name name, std::span<const Theory> imports);
  /// The finished theory, which others can import.
  [[nodiscard]] Theory end() const;

  /// This theory, or its ancestor `name`, as it was after its first `count` declarations.
  [[nodiscard]] Theory as_of(Name name, std::size_t count) const;

  Name name() const;
  /// "Theory.base"
  Name qualify(Name base) const;
  /// Its own declarations, newest first.
  const List<Declaration>& declarations() const;
  /// Every finished theory in it, imports before importers; after `end`, itself last.
  std::span<const std::shared_ptr<const Layer>> layers() const;

  [[nodiscard]] Theory declare(Name table, Datum datum) const;
  template <class Table>
  [[nodiscard]] Theory declare(Datum datum) const {
    return declare(key_of<Table>(), std::move(datum));
  }

  /// Valid while this theory, or one that extends it, exists.
  template <class Table>
  const Table& get() const {
    if (const void* table = fold(key_of<Table>(), &extend<Table>)) return *static_cast<const Table*>(table);
    static const Table empty{};
    return empty;
  }

 private:
  using Extend = std::shared_ptr<const void> (*)(const void* table, std::span<const Datum* const> declarations);

  template <class Table>
  static Name key_of() {
    static const Name key(Table::kKey);
    return key;
  }
  template <class Table>
  static std::shared_ptr<const void> extend(const void* table, std::span<const Datum* const> declarations) {
    auto extended = table ? std::make_shared<Table>(*static_cast<const Table*>(table)) : std::make_shared<Table>();
    for (const Datum* declaration : declarations) extended->apply(*declaration);
    return extended;
  }

  explicit Theory(Contents contents);
  const void* fold(Name table, Extend extend) const;

  std::shared_ptr<const Contents> contents_;
};

}  // namespace scholium
