#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "kernel/thm.hpp"
#include "tactics/theory/name_path.hpp"

namespace scholium {

/// A tree of plain values: the one form in which a theory stores anything, so that one piece of code can
/// merge theories, carry them out of locales and write them to disk. An accessor of the wrong kind throws `ProofError`.
class Datum {
 public:
  using Items = std::shared_ptr<const std::vector<Datum>>;
  using Text = std::shared_ptr<const std::string>;
  using Value = std::variant<std::int64_t, Name, NamePath, Type, TypeOp, Term, Constant, Thm, Items, Text>;

  /// Integers, booleans and enumerators.
  template <class Number>
  requires std::integral<Number> || std::is_enum_v<Number> Datum(Number number)
      : value_(static_cast<std::int64_t>(number)) {}
  Datum(Name name) : value_(name) {}
  Datum(const char* text) : value_(Name(text)) {}
  Datum(const std::string& text) : value_(Name(text)) {}
  Datum(NamePath path) : value_(path) {}
  Datum(Type type) : value_(type) {}
  Datum(TypeOp op) : value_(op) {}
  Datum(Term term) : value_(std::move(term)) {}
  Datum(Constant constant) : value_(constant) {}
  Datum(Thm theorem) : value_(std::move(theorem)) {}

  /// Unlike a name, it is freed with the theory.
  static Datum long_text(std::string text);
  static Datum list(std::vector<Datum> items);
  template <class Range, class Encode>
  static Datum list_of(const Range& range, const Encode& encode) {
    std::vector<Datum> items;
    for (const auto& item : range) items.push_back(std::invoke(encode, item));
    return list(std::move(items));
  }
  template <class Range>
  static Datum list_of(const Range& range) {
    return list(std::vector<Datum>(range.begin(), range.end()));
  }

  const Value& value() const { return value_; }
  std::int64_t number() const;
  std::size_t count() const { return static_cast<std::size_t>(number()); }
  bool flag() const { return number() != 0; }
  Name name() const;
  NamePath path() const;
  const std::string& text() const;
  Type type() const;
  TypeOp op() const;
  const Term& term() const;
  Constant constant() const;
  const Thm& thm() const;
  std::span<const Datum> items() const;
  const Datum& operator[](std::size_t position) const;

  /// The items, each read by `decode`: `datum.map(&Datum::term)`.
  template <class Decode>
  auto map(const Decode& decode) const {
    std::vector<std::decay_t<std::invoke_result_t<const Decode&, const Datum&>>> decoded;
    for (const Datum& item : items()) decoded.push_back(std::invoke(decode, item));
    return decoded;
  }

 private:
  explicit Datum(Items items) : value_(std::move(items)) {}
  explicit Datum(Text text) : value_(std::move(text)) {}
  Value value_;
};

}  // namespace scholium
