#pragma once

#include <atomic>
#include <utility>

#include "kernel/type.hpp"

namespace scholium {

/// No term is nested deeper. Sizes aside, this bounds every cached field.
constexpr std::uint32_t kMaxTermHeight = 200'000;

/// A traversal moves to a new thread's stack at each multiple of this depth. A thread with a large stack may raise it.
void set_levels_per_stack(std::uint32_t power_of_two);
/// This thread calls `poll` before it traverses a large term. To stop the work, `poll` throws.
void set_traversal_poll(void (*poll)());

#ifdef SCHOLIUM_STRESS_KERNEL
constexpr bool kStressTest = true;  ///< All terms have one hash, and reference counts reach their limit early.
#else
constexpr bool kStressTest = false;
#endif

/// A constant with its most general type. Two are equal only if they come from the same declaration.
class Constant {
 public:
  /// A new constant about which nothing is known. No overloaded constant that it `needs` can be defined from it.
  static Constant declare(Name name, Type type, std::shared_ptr<const Needs> needs = nullptr);
  /// A new constant that `Definitions::define_instance` can define later.
  static Constant declare_overloadable(Name name, Type type);
  static Constant equality();  ///< 'a ⇒ 'a ⇒ bool
  static Constant choice();    ///< ('a ⇒ bool) ⇒ 'a

  Name name() const { return declaration_->name; }
  Type type() const { return declaration_->type; }
  /// The specification or type definition that made it, if one did.
  const Inference* origin() const { return declaration_->origin.get(); }
  /// Null if its definition depends on no overloadable constant.
  const Needs* needs() const { return declaration_->needs.get(); }
  bool is_overloadable() const { return declaration_->is_overloadable; }
  const void* identity() const { return declaration_; }
  bool operator==(const Constant&) const = default;

 private:
  friend class Definitions;
  friend class Nodes;
  friend class Term;
  struct Declaration {
    Name name;
    Type type;
    std::shared_ptr<const Inference> origin;
    std::shared_ptr<const Needs> needs = nullptr;
    bool is_overloadable = false;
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

  Kind kind() const { return node_->kind; }
  bool is_variable() const { return kind() == Kind::Variable; }
  bool is_constant() const { return kind() == Kind::Constant; }
  bool is_application() const { return kind() == Kind::Application; }
  bool is_abstraction() const { return kind() == Kind::Abstraction; }
  bool is_bound() const { return kind() == Kind::Bound; }
  bool is(Constant constant) const { return is_constant() && node_->constant == constant.declaration_; }
  bool is_equation() const;

  Type type() const { return node_->type; }
  Name name() const { return node_->name; }  ///< Of a variable or a constant; an abstraction's hint.
  Serial serial() const { return as(Kind::Variable).newest; }
  Constant constant() const { return Constant(as(Kind::Constant).constant); }
  const Term& function() const { return as(Kind::Application).first; }
  const Term& argument() const { return as(Kind::Application).second; }
  const Term& body() const { return as(Kind::Abstraction).first; }
  std::uint32_t index() const { return as(Kind::Bound).loose_range - 1; }
  const Term& left() const { return function().argument(); }  ///< The a of `op a b`.
  const Term& right() const { return argument(); }            ///< The b of `op a b`.

  std::uint32_t hash() const { return node_->hash; }                ///< Equal for equal terms.
  std::uint32_t size() const { return node_->size; }                ///< Nodes of the tree; it saturates.
  std::uint32_t height() const { return node_->height; }            ///< Of the tree.
  std::uint32_t loose_range() const { return node_->loose_range; }  ///< Above every loose index; 0 if closed.
  Summary summary() const { return node_->summary; }                ///< Of free variables and type variables.
  Serial newest() const { return node_->newest; }                   ///< The greatest serial of a free variable.
  bool has_redex() const { return node_->has_redex; }               ///< Whether a β-redex occurs.
  /// If not, a traversal meets it once and need not remember it.
  bool is_shared() const { return node_->references.load(std::memory_order_relaxed) > 1; }

  /// Whether `variable` is free in this term.
  bool mentions(const Term& variable) const;
  const void* identity() const { return node_; }
  bool is_same(const Term& other) const { return node_ == other.node_; }
  /// Equality up to the names of bound variables.
  bool operator==(const Term& other) const { return is_same(other) || (hash() == other.hash() && equals(other)); }

  Term(const Term& other) noexcept : node_(other.node_) {
    if (is_counted()) node_->references.fetch_add(1, std::memory_order_relaxed);
  }
  Term(Term&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  Term& operator=(Term other) noexcept { return std::swap(node_, other.node_), *this; }
  ~Term() {
    if (is_counted()) destroy(node_);
  }

 private:
  friend class Nodes;
  /// A count that gets this far never moves again, and its node is never freed.
  static constexpr std::uint32_t kPinned = kStressTest ? 16 : 1U << 31;

  template <class Child>  // A template only so that it can hold terms before `Term` is complete.
  struct NodeOf {
    std::atomic<std::uint32_t> references;
    Kind kind;
    bool has_redex;
    std::uint32_t hash, size, height, loose_range;
    Summary summary;
    Serial newest;
    Type type;
    Name name;
    union {
      const Constant::Declaration* constant;
      NodeOf* next_to_free;
    };
    Child first, second;
  };
  using Node = NodeOf<Term>;

  explicit Term(Node* node) noexcept : node_(node) {}
  bool is_counted() const { return node_ != nullptr && node_->references.load(std::memory_order_relaxed) < kPinned; }
  const Node& as(Kind kind) const { return node_->kind == kind ? *node_ : refuse(kind); }
  [[noreturn]] const Node& refuse(Kind expected) const;
  bool equals(const Term& other) const;
  static void destroy(Node* node) noexcept;
  Node* node_;
};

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
