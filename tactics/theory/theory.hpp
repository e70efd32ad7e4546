#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "tactics/support/list.hpp"
#include "tactics/support/map.hpp"
#include "tactics/theory/morphism.hpp"

namespace scholium {

/// How far a declaration holds that is made in a target, such as a locale or a `context` block.
enum class Reach : std::uint8_t {
  Block,       ///< Until the `end`.
  Notation,    ///< As `Target`, but only where the parameters keep their names.
  Target,      ///< In a locale and its interpretations; after any other block.
  Exported,    ///< As `Target`, and outside a locale too, under the locale's name.
  Everywhere,  ///< As if it had been made outside.
};

/// An immutable theory: a log of declarations, each addressed to a table.
///
/// A table is any default-constructible class that is cheap to copy (see `Map`, `List`, `Net`) and has
///
///     static constexpr const char* kKey = "simp";   // unique among tables
///     void apply(const Datum& declaration);         // depends on nothing else
///
/// `get` folds the log into the table when it is first asked for. Importing, caching and locales work on the log, so
/// a table needs no code for them. One that describes types or constants, and so has no local version, also has
/// `static constexpr Reach kReach = Reach::Everywhere`. Theories may be shared between threads.
class Theory {
  struct Contents;

 public:
  struct Declaration {
    Name table;
    Datum datum;
    Reach reach = Reach::Target;
  };
  /// What one finished theory added to its imports.
  struct Layer {
    Name name;
    List<Declaration> declarations;  ///< Newest first.
    std::shared_ptr<const Contents> beginning;
  };
  /// What new things are called.
  struct Naming {
    enum class Visibility : std::uint8_t { Open, Qualified, Private };
    std::string qualifiers = {};  ///< The part of a path between the theory and the name, such as "monoid."
    bool is_local = false;        ///< Within a target.
    Visibility visibility = Visibility::Open;
  };
  struct Inclusion;

  /// A theory with all that its imports declare, each ancestor once.
  static Theory begin(Name name, std::span<const Theory> imports);
  /// The finished theory, which others can import.
  [[nodiscard]] Theory end() const;

  /// This theory, or its ancestor `name`, as it was after its first `count` declarations.
  [[nodiscard]] Theory as_of(Name name, std::size_t count) const;

  Name name() const;
  const Naming& naming() const;
  [[nodiscard]] Theory with_naming(Naming naming) const;
  /// What the path of a new thing starts with: "Theory?." or, in a locale, "Theory?.locale."
  std::string root() const;
  /// The full name of a new thing: "Theory.base" or "Theory.locale.base".
  Name qualify(Name base) const;
  /// Its own declarations, newest first.
  const List<Declaration>& declarations() const;
  /// Those after the first `count`, oldest first.
  std::vector<Declaration> declarations_after(std::size_t count) const;
  /// Every finished theory in it, imports before importers; after `end`, itself last.
  std::span<const std::shared_ptr<const Layer>> layers() const;

  [[nodiscard]] Theory declare(Declaration declaration) const;
  template <class Table>
  [[nodiscard]] Theory declare(Datum datum, Reach reach = reach_of<Table>()) const {
    return declare({key_of<Table>(), std::move(datum), reach});
  }
  /// With the declarations of `body` under `morphism`, until the end of the block. Each table carries its own over
  /// only when it is asked for. One that has `void include(const Inclusion&)` may be lazier still.
  [[nodiscard]] Theory include(const Theory& body, Morphism morphism) const;

  /// Valid while this theory, or one that extends it, exists.
  template <class Table>
  const Table& get() const {
    if (const void* table = fold(key_of<Table>(), &extend<Table>)) return *static_cast<const Table*>(table);
    static const Table empty{};
    return empty;
  }

 private:
  /// One of the two is set.
  struct Change {
    const Datum* declaration;
    const Inclusion* inclusion;
  };
  using Extend = std::shared_ptr<const void> (*)(const void* table, std::span<const Change> changes);

  template <class Table>
  static Name key_of() {
    static const Name key(Table::kKey);
    return key;
  }
  template <class Table>
  static constexpr Reach reach_of() {
    if constexpr (requires { Table::kReach; }) return Table::kReach;
    return Reach::Target;
  }
  template <class Table>
  static std::shared_ptr<const void> extend(const void* table, std::span<const Change> changes) {
    auto extended = table ? std::make_shared<Table>(*static_cast<const Table*>(table)) : std::make_shared<Table>();
    for (const Change& change : changes) {
      if (change.declaration != nullptr) {
        extended->apply(*change.declaration);
      } else if constexpr (requires { extended->include(*change.inclusion); }) {
        extended->include(*change.inclusion);
      } else {
        for (const Datum& datum : carried(*change.inclusion, key_of<Table>())) extended->apply(datum);
      }
    }
    return extended;
  }
  static std::vector<Datum> carried(const Inclusion& inclusion, Name table);

  explicit Theory(Contents contents);
  const void* fold(Name table, Extend extend) const;

  std::shared_ptr<const Contents> contents_;
};

struct Theory::Inclusion {
  Theory body;
  Morphism morphism;
};

}  // namespace scholium
