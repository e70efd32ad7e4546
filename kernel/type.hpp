#pragma once

#include <memory>
#include <span>

#include "kernel/memo.hpp"
#include "kernel/name.hpp"

namespace scholium {

struct Inference;
struct Needs;

/// Tells apart variables of one name. The kernel gives it no other meaning; 0 is the usual one.
using Serial = std::uint64_t;

/// A set of bits, one for each variable that occurs. A clear bit proves absence; a set bit proves nothing.
using Summary = std::uint64_t;
constexpr Summary kTypeVariableBits = Summary{0xff} << 56;
constexpr Summary numbered_variable_bit(Serial serial) { return Summary{1} << (24 + serial % 32); }
constexpr Summary numbered_type_variable_bit(Serial serial) { return Summary{1} << (60 + serial % 4); }

constexpr std::uint32_t kMaxTypeHeight = 2'000;

/// A type operator. Two are equal only if they come from the same declaration.
class TypeOp {
 public:
  /// A new operator about which nothing is known. No overloaded constant that it `needs` can be defined from it.
  static TypeOp declare(Name name, std::size_t arity, std::shared_ptr<const Needs> needs = nullptr);
  static TypeOp boolean();
  static TypeOp function();
  static TypeOp individual();

  Name name() const { return declaration_->name; }
  std::size_t arity() const { return declaration_->arity; }
  /// The type definition that made it, if one did.
  const Inference* origin() const { return declaration_->origin.get(); }
  /// Null if it depends on no overloadable constant.
  const Needs* needs() const { return declaration_->needs.get(); }
  const void* identity() const { return declaration_; }
  bool operator==(const TypeOp&) const = default;

 private:
  friend class Definitions;
  struct Declaration {
    Name name;
    std::size_t arity;
    std::shared_ptr<const Inference> origin;
    std::shared_ptr<const Needs> needs;
  };
  explicit TypeOp(Declaration declaration);
  const Declaration* declaration_;
};

/// A type variable, or an operator applied to types. Types are interned: equality is one comparison.
class Type {
 public:
  /// Like the serial, the tag only tells variables apart. Above the kernel it is the variable's sort.
  static Type variable(Name name, Serial serial = 0, std::optional<Name> tag = std::nullopt);
  static Type apply(TypeOp op, std::span<const Type> arguments = {});
  static Type function(Type domain, Type range);
  static Type boolean();

  bool is_variable() const { return !node_->op; }
  bool is_function() const { return node_->is_function; }
  bool is(TypeOp op) const { return node_->op == op; }

  Name name() const { return node_->name; }  ///< Of the variable or the operator.
  Serial serial() const { return node_->serial; }
  const std::optional<Name>& tag() const { return node_->tag; }
  TypeOp op() const { return *checked(!is_variable(), "a type variable has no operator").op; }
  std::span<const Type> arguments() const { return node_->arguments; }
  Type domain() const { return checked(is_function(), "not a function type").arguments[0]; }
  Type range() const { return checked(is_function(), "not a function type").arguments[1]; }

  Summary summary() const { return node_->summary; }
  std::uint32_t hash() const { return node_->hash; }
  const void* identity() const { return node_; }
  bool operator==(const Type&) const = default;

 private:
  struct Node {
    std::optional<TypeOp> op;
    Name name;
    Serial serial;
    std::optional<Name> tag;
    std::vector<Type> arguments;
    Summary summary;
    std::uint32_t hash, height;
    bool is_function;
  };
  explicit Type(const Node* node) : node_(node) {}
  const Node& checked(bool condition, const char* reason) const { return condition ? *node_ : refuse(reason); }
  [[noreturn]] const Node& refuse(const char* reason) const;
  const Node* node_;
};

/// Pairs of a type variable and its replacement. The first pair for a variable counts.
using TypeSubstitution = std::vector<std::pair<Type, Type>>;

/// Applies one substitution, which must outlive it, to many types.
class TypeInstantiator {
 public:
  explicit TypeInstantiator(const TypeSubstitution& substitution);
  Type operator()(Type type);
  Summary touched() const { return touched_; }

 private:
  const TypeSubstitution& substitution_;
  Summary touched_ = 0;
  Memo<Type> done_;
};
inline Type substitute(const TypeSubstitution& substitution, Type type) { return TypeInstantiator(substitution)(type); }

/// Extends `substitution` so that it takes `general` to `special`; false if nothing does.
bool match_type(Type general, Type special, TypeSubstitution& substitution);

/// In order of first occurrence; with `among`, only those whose summary meets it.
std::vector<Type> type_variables(std::span<const Type> types, Summary among = kTypeVariableBits);
inline std::vector<Type> type_variables(Type type) { return type_variables({&type, 1}); }

}  // namespace scholium
