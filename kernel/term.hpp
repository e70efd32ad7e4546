#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "kernel/type.hpp"

namespace scholium {

/// No term is nested deeper. Sizes aside, this bounds every cached field.
constexpr std::uint32_t kMaxTermHeight = 200'000;

/// A constant with its most general type. Two are equal only if they come from the same declaration.
class Constant {
 public:
  /// A new constant about which nothing is known.
  static Constant declare(Name name, Type type);
  static Constant equality();  ///< 'a ⇒ 'a ⇒ bool
  static Constant choice();    ///< ('a ⇒ bool) ⇒ 'a

  Name name() const { return declaration_->name; }
  Type type() const { return declaration_->type; }
  /// The specification or type definition that made it, if one did.
  const Inference* origin() const { return declaration_->origin.get(); }
  const void* identity() const { return declaration_; }
  bool operator==(const Constant&) const = default;

 private:
  friend class Definitions;
  friend class Term;
  struct Declaration {
    Name name;
    Type type;
    std::shared_ptr<const Inference> origin;
  };
  explicit Constant(Declaration declaration);
  explicit Constant(const Declaration* declaration) : declaration_(declaration) {}
  const Declaration* declaration_;
};

/// A well-typed, immutable term. Subterms are shared, and bound variables are de Bruijn indices.
///
/// `body()` shows a term with loose indices. It can be inspected, but no binder or rule accepts it: to work
/// under a binder, `open` it with a variable and close it again with `lambda`.
class Term {
 public:
  enum class Kind : std::uint8_t { Variable, Constant, Application, Abstraction, Bound };

  static Term variable(Name name, Type type, Serial serial = 0);
  /// `type` must be an instance of the constant's own.
  static Term constant(Constant constant, Type type);
  static Term apply(Term function, Term argument);
  /// λvariable. body; the variable's name stays as a hint.
  static Term lambda(const Term& variable, const Term& body);
  static Term equation(Term left, Term right);

  Term operator()(Term argument) const { return apply(*this, std::move(argument)); }
  /// The body of this abstraction with `argument` for its bound variable.
  Term open(const Term& argument) const;
  /// This abstraction with another name hint.
  Term renamed(Name hint) const;

  Kind kind() const;
  bool is_variable() const { return kind() == Kind::Variable; }
  bool is_constant() const { return kind() == Kind::Constant; }
  bool is_application() const { return kind() == Kind::Application; }
  bool is_abstraction() const { return kind() == Kind::Abstraction; }
  bool is_bound() const { return kind() == Kind::Bound; }
  bool is(Constant constant) const;
  bool is_equation() const;

  Type type() const;
  Name name() const;  ///< Of a variable or a constant, or the hint of an abstraction.
  Serial serial() const;
  Constant constant() const;
  const Term& function() const;
  const Term& argument() const;
  const Term& body() const;
  std::uint32_t index() const;
  const Term& left() const { return function().argument(); }  ///< The a of `op a b`.
  const Term& right() const { return argument(); }            ///< The b of `op a b`.

  std::uint32_t hash() const;         ///< Equal for equal terms.
  std::uint32_t size() const;         ///< Nodes of the tree; stays at its maximum once there.
  std::uint32_t height() const;       ///< Of the tree.
  std::uint32_t loose_range() const;  ///< One more than the greatest loose index; 0 if closed.
  Summary summary() const;            ///< Of the free variables and the type variables.
  Serial newest() const;              ///< The greatest serial of a free variable.
  bool has_redex() const;             ///< Whether a β-redex occurs.
  bool is_shared() const;             ///< If not, a traversal meets it once and need not remember it.

  /// Whether `variable` is free in this term.
  bool mentions(const Term& variable) const;
  const void* identity() const { return node_; }
  bool is_same(const Term& other) const { return node_ == other.node_; }
  /// Equality up to the names of bound variables.
  bool operator==(const Term& other) const {
    return is_same(other) || (hash() == other.hash() && equals(other));
  }

  Term(const Term& other) noexcept;
  Term(Term&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  Term& operator=(Term other) noexcept {
    std::swap(node_, other.node_);
    return *this;
  }
  ~Term();

 private:
  friend class Nodes;
  struct Node;
  explicit Term(Node* node) noexcept : node_(node) {}
  const Node& as(Kind kind) const;
  bool equals(const Term& other) const;
  [[noreturn]] void refuse(Kind expected) const;
  static void destroy(Node* node) noexcept;
  Node* node_;
};

struct Term::Node {
  /// A count that gets this far never moves again, and its node is never freed.
#ifdef SCHOLIUM_STRESS_KERNEL
  static constexpr std::uint32_t kPinned = 16;
#else
  static constexpr std::uint32_t kPinned = 1U << 31;
#endif
  std::atomic<std::uint32_t> references;
  Kind kind;
  bool has_redex;
  std::uint32_t hash;
  std::uint32_t size;
  std::uint32_t height;
  std::uint32_t loose_range;
  Summary summary;
  Serial newest;
  Type type;
  Name name;
  union {
    const Constant::Declaration* constant;
    Node* next_to_free;
  };
  Term first;
  Term second;
};

inline Term::Term(const Term& other) noexcept : node_(other.node_) {
  if (node_ != nullptr && node_->references.load(std::memory_order_relaxed) < Node::kPinned) {
    node_->references.fetch_add(1, std::memory_order_relaxed);
  }
}
inline Term::~Term() {
  if (node_ != nullptr && node_->references.load(std::memory_order_relaxed) < Node::kPinned) destroy(node_);
}
inline const Term::Node& Term::as(Kind kind) const {
  if (node_->kind != kind) refuse(kind);
  return *node_;
}
inline Term::Kind Term::kind() const { return node_->kind; }
inline bool Term::is(Constant constant) const {
  return is_constant() && node_->constant == constant.declaration_;
}
inline Type Term::type() const { return node_->type; }
inline Name Term::name() const { return node_->name; }
inline Serial Term::serial() const { return as(Kind::Variable).newest; }
inline Constant Term::constant() const { return Constant(as(Kind::Constant).constant); }
inline const Term& Term::function() const { return as(Kind::Application).first; }
inline const Term& Term::argument() const { return as(Kind::Application).second; }
inline const Term& Term::body() const { return as(Kind::Abstraction).first; }
inline std::uint32_t Term::index() const { return as(Kind::Bound).loose_range - 1; }
inline std::uint32_t Term::hash() const { return node_->hash; }
inline std::uint32_t Term::size() const { return node_->size; }
inline std::uint32_t Term::height() const { return node_->height; }
inline std::uint32_t Term::loose_range() const { return node_->loose_range; }
inline Summary Term::summary() const { return node_->summary; }
inline Serial Term::newest() const { return node_->newest; }
inline bool Term::has_redex() const { return node_->has_redex; }
inline bool Term::is_shared() const { return node_->references.load(std::memory_order_relaxed) > 1; }

/// Types are replaced first, then variables, which are given at their new types. Each kind is replaced all
/// at once, and the first pair for a variable counts.
struct Substitution {
  TypeSubstitution types;
  std::vector<std::pair<Term, Term>> terms;
};

/// An unchanged subterm comes back as the same node.
Term substitute(const Substitution& substitution, const Term& term);

/// In order of first occurrence; with `among`, only those whose summary meets it.
std::vector<Term> free_variables(const Term& term, Summary among = ~kTypeVariableBits);
std::vector<Type> type_variables(const Term& term, Summary among = kTypeVariableBits);

}  // namespace scholium

template <>
struct std::hash<scholium::Term> {
  std::size_t operator()(const scholium::Term& term) const { return term.hash(); }
};
