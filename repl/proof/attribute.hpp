#pragma once

#include <functional>
#include <utility>

#include "repl/proof/facts.hpp"

namespace scholium {

/// What `[name arguments]` does to a fact and to the theory. Within a proof, the theory is the local one.
/// It throws `ProofError` for a fact to which it does not apply.
class Attribute {
 public:
  using Action = std::function<void(Theory& theory, Fact& fact)>;
  explicit Attribute(Action action);

  /// The most general: it may change the theory, and makes any number of facts of each.
  static Attribute of(std::function<Facts(Theory&, Fact)> action);
  /// Makes another theorem of each, as `symmetric` does.
  static Attribute rule(std::function<Thm(const Thm&)> transform);
  /// Makes any number of theorems of each.
  static Attribute rules(std::function<std::vector<Thm>(const Theory&, const Thm&)> transform);
  /// Records each fact in the theory, as `simp` does.
  static Attribute declaration(std::function<Theory(const Theory&, const Fact&)> declare);

  Facts operator()(Theory& theory, Fact fact) const { return action_(theory, std::move(fact)); }

 private:
  Attribute() = default;

  std::function<Facts(Theory&, Fact)> action_;
};

/// The arguments of an attribute or a method, after its name. What its reader leaves unread is an error.
class ContextArgs : public Args {
 public:
  ContextArgs(Args tokens, Context names) : Args(std::move(tokens)), context(std::move(names)) {}

  const Theory& theory() const { return context.theory(); }
  bool at_fact() const { return scholium::at_fact(context, *this); }
  /// As many fact expressions as are next, perhaps none.
  Facts facts() { return read_facts(context, *this); }
  std::vector<Thm> theorems() { return theorems_of(facts()); }
  /// `(word)`, if it is next.
  bool flag(std::string_view word) { return accept({"(", word, ")"}); }

  Context context;
};

///     registry.add_attribute({"wp", "Declares a rule for wp.", "lemma f_inv[wp]: …"}, [](AttributeArgs& args) {
///       return Attribute::declaration(args.accept("del") ? remove_wp_rule : add_wp_rule);
///     });
class AttributeArgs : public ContextArgs {
 public:
  using ContextArgs::ContextArgs;
};

/// Makes `declare [[name]]`, `[[name = false]]` and `[[name = 3]]` call `set_option`.
void add_option(Registry& registry, const std::string& name, const std::string& summary);

}  // namespace scholium
