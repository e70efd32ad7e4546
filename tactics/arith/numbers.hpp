#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "tactics/arith/law.hpp"
#include "tactics/arith/library.hpp"

namespace scholium {

/// One type of the class `numeral`, with those operations and laws that its classes justify.
class Numbers {
 public:
  /// The arguments must outlive it.
  Numbers(const ArithLibrary& library, const Classes& classes, Type type);

  Type type() const { return type_; }
  const BinaryDigits& digits() const { return library_.digits; }

  bool is_natural() const { return type_ == library_.nat; }
  /// Whether it is nat or int. Linear arithmetic takes any other type to be dense.
  bool is_integral() const { return is_natural() || type_ == library_.integer; }
  /// Whether it has negative literals, and `a - b` is `a + - b`.
  bool is_signed() const { return knows(Op::Negate); }
  /// Whether `RingNormalizer` works on it.
  bool has_polynomials() const { return has(LawId::SumBoth); }
  /// Whether linear arithmetic does.
  bool is_ordered() const { return has(LawId::AddLe); }

  bool knows(Op op) const { return operations_[static_cast<std::size_t>(op)].has_value(); }
  bool has(LawId id) const { return laws_[static_cast<std::size_t>(id)].general != nullptr; }
  /// The operation of this type at the head of `term`, if it knows that.
  Op op_of(const Term& term) const;
  /// A `ProofError` if it lacks it.
  const Term& operator[](Op op) const;
  const Law& operator[](LawId id) const;
  Term sum(const Term& a, const Term& b) const { return (*this)[Op::Plus](a)(b); }
  Term product(const Term& a, const Term& b) const { return (*this)[Op::Times](a)(b); }

  /// A numeral, or the negation of a positive one.
  Term literal(const Integer& value) const;
  /// The inverse of `literal`.
  std::optional<Integer> value_of(const Term& term) const;

 private:
  /// A law is instantiated when it is first used.
  struct Slot {
    const ArithLibrary::Rule* general = nullptr;
    mutable std::atomic<const Law*> instance = nullptr;
  };
  bool is_justified(Op op) const;
  const Law& instantiate(LawId id) const;

  const ArithLibrary& library_;
  const Classes& classes_;
  Type type_;
  std::array<std::optional<Term>, kOperationCount> operations_;
  std::array<Slot, kLawCount> laws_;
  mutable std::mutex mutex_;
  mutable std::deque<Law> instances_;
};

/// The `Numbers` of each type under one state of the classes, made on demand. Threads share it.
class Arithmetic {
 public:
  /// Null before the library has set arithmetic up. Valid as long as the theory's tables.
  static const Arithmetic* of(const Theory& theory);
  Arithmetic(std::shared_ptr<const ArithLibrary> library, const Theory& theory);

  const ArithLibrary& library() const { return *library_; }
  const Numbers& nat() const { return nat_; }
  /// Null if the type has no numerals.
  const Numbers* numbers(Type type) const { return type == nat_.type() ? &nat_ : other_numbers(type); }
  /// Those to which the operation or relation at the head of `term` would belong.
  const Numbers* owner_of(const Term& term) const;
  /// The operation at the head of `term`, of whichever type.
  Op op_of(const Term& term) const;
  /// The type at which `term` compares two numbers by =, ≤ or <, if linear arithmetic works on that.
  const Numbers* compared_in(const Term& term) const;

 private:
  const Numbers* other_numbers(Type type) const;
  std::unique_ptr<const Numbers> make_numbers(Type type) const;

  std::shared_ptr<const ArithLibrary> library_;
  Classes classes_;
  Numbers nat_;
  std::unique_ptr<const Numbers> integer_;  ///< Apart from the others, so that it needs no lock.
  mutable std::mutex mutex_;
  mutable std::unordered_map<const void*, std::unique_ptr<const Numbers>> others_;
};

}  // namespace scholium
