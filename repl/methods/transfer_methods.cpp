// The methods that move a goal from an abstract type to its raw type, and the attributes that declare their rules.

#include <algorithm>
#include <vector>

#include "repl/engine/builtins.hpp"
#include "repl/engine/registry.hpp"
#include "repl/proof/attribute.hpp"
#include "repl/proof/method.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/lifting/equalities.hpp"
#include "tactics/packages/lifting/transfer.hpp"
#include "tactics/packages/lifting/transfer_rules.hpp"

namespace scholium {
namespace {

/// `fixing: x y`. An operation of a class may be listed too: it is a constant here, and so stays as it is anyway.
std::vector<Term> read_fixing(MethodArgs& args) {
  std::vector<Term> kept;
  if (!args.accept({"fixing", ":"})) return kept;
  while (args.at_term()) {
    const Snippet text = args.term().content;
    const Term term = read_term(args.context.scope, text, std::nullopt, {.new_variables = false});
    if (!term.is_variable() && !term.is_constant()) throw SourceError(text.span(), "only a variable can be fixed");
    kept.push_back(term);
  }
  return kept;
}

MethodReader transfer_method(Transferred strength) {
  return [strength](MethodArgs& args) {
    return Method::on_first_goal(transfer(args.theory(), strength, read_fixing(args)));
  };
}

using DeclareTransfer = Theory (*)(const Theory&, const Thm&, bool is_added);

AttributeReader adding_or_deleting(DeclareTransfer declare) {
  return [declare](AttributeArgs& args) {
    const bool is_added = args.accept("add") || !args.accept("del");
    return Attribute::declaration(
        [declare, is_added](const Theory& theory, const Fact& fact) { return declare(theory, fact.thm, is_added); });
  };
}

}  // namespace

void register_transfer_methods(Registry& registry) {
  registry.add_method({"transfer", "Replaces a goal about a subtype or a quotient by its equivalent on the raw type.",
                       "apply (transfer fixing: n)"},
                      transfer_method(Transferred::Equivalent));
  registry.add_method({"transfer'", "As transfer, but the new goal may be stronger.", "apply transfer'"},
                      transfer_method(Transferred::Stronger));
  registry.add_method(
      {"transfer_prover", "Proves a transfer rule for a term from those for its parts.", "by transfer_prover"},
      [](MethodArgs& args) { return Method::on_first_goal(transfer_prover(args.theory())); });

  registry.add_attribute({"transfer_rule", "Declares that two terms are related, or a property of a relation.",
                          "lemma [transfer_rule]: \"(pcr_word ===> (=)) even is_even\""},
                         adding_or_deleting(declare_transfer_rule));
  registry.add_attribute({"transfer_domain_rule", "Declares which raw values a relation relates to something.",
                          "lemma [transfer_domain_rule]: \"Domainp as_nat = (λi. 0 ≤ i)\""},
                         adding_or_deleting(declare_domain_rule));
  registry.add_attribute({"relator_domain", "As transfer_domain_rule, for a relator.",
                          "lemma [relator_domain]: \"Domainp (rel_box A) = pred_box (Domainp A)\""},
                         adding_or_deleting(declare_domain_rule));
  registry.add_attribute({"relator_eq", "Declares that a relator makes equality of equalities.",
                          "lemma [relator_eq]: \"rel_box (=) = (=)\""},
                         adding_or_deleting(declare_relator_equality));
}

}  // namespace scholium
