// Case analysis and induction, and the attributes that describe their rules.

#include <algorithm>
#include <optional>
#include <utility>

#include "repl/engine/builtins.hpp"
#include "repl/proof/instantiation.hpp"
#include "repl/proof/proof.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "scholium/language.hpp"
#include "tactics/induct/analysis.hpp"
#include "tactics/induct/coinduction.hpp"
#include "tactics/packages/inductive/coinduction_rules.hpp"
#include "tactics/theory/analysis_rules.hpp"

namespace scholium {
namespace {

/// Terms as they were written, where nothing stands for `_`.
using Texts = std::vector<std::optional<Snippet>>;

Texts read_texts(Args& args) {
  Texts texts;
  while (args.at_term() && !args.peek(1).is(":")) {
    // In `n ≡ "length xs"` the name is only that of a bound variable.
    if (args.peek(1).is("≡") || args.peek(1).is("==")) {
      args.name();
      args.next();
    }
    texts.push_back(args.accept("_") ? std::nullopt : std::optional(args.term().content));
  }
  return texts;
}

/// What `type: name`, `pred: name` or `set: name` speaks of.
struct RuleKey {
  std::optional<TypeOp> op;
  std::optional<Constant> predicate;
};

std::optional<RuleKey> read_rule_key(ContextArgs& args) {
  if (args.accept({"pred", ":"}) || args.accept({"set", ":"})) {
    const Constant named = read_constant(args.context.scope, args.name().content);
    const auto* abbreviation = args.theory().get<syntax::Abbreviations>().find(named);
    const bool stands_for_other = abbreviation != nullptr && head_of(abbreviation->body).is_constant();
    return RuleKey{{}, stands_for_other ? head_of(abbreviation->body).constant() : named};
  }
  if (!args.accept({"type", ":"})) return std::nullopt;
  const Token& name = args.name("the name of a type");
  const std::optional<TypeOp> op = find_type(args.theory(), name.text);
  if (!op) throw SourceError(name.span, "unknown type ", name.text);
  // The name of a record is a synonym.
  const syntax::TypeSynonyms::Synonym* synonym = args.theory().get<syntax::TypeSynonyms>().find(*op);
  return RuleKey{synonym != nullptr && !synonym->body.is_variable() ? synonym->body.op() : op, {}};
}

Facts read_rules(MethodArgs& args, Analysis analysis) {
  if (args.accept({"rule", ":"})) {
    if (!args.at_fact()) args.expected("a rule");
    return args.facts();
  }
  const Args start = args;
  const std::optional<RuleKey> key = read_rule_key(args);
  if (!key) return {};
  Facts rules =
      key->op ? find_type_rules(args.theory(), analysis,
                                Type::apply(*key->op, std::vector(key->op->arity(), Type::boolean())))
              : find_predicate_rules(args.theory(), analysis, Term::constant(*key->predicate, key->predicate->type()));
  if (rules.empty()) throw SourceError(args.span_since(start), "no rule has been declared for this");
  return rules;
}

Subjects read_subjects(const Context& context, State& state, const Texts& texts) {
  Subjects subjects;
  for (const std::optional<Snippet>& text : texts) {
    if (!text) {
      subjects.emplace_back();
      continue;
    }
    GoalTerm read = read_in_goal(context, state, *text);
    if (is_plain(read.term) && is_unknown(read.term.type())) {
      throw SourceError(text->span(), "the goal has no variable ", read.term);
    }
    state = std::move(read.state);
    subjects.emplace_back(eta_contract(read.term));
  }
  return subjects;
}

std::vector<Term> read_arbitrary(const Context& context, const State& state, const Texts& texts) {
  std::vector<Term> variables;
  for (const std::optional<Snippet>& text : texts) {
    if (!text) continue;
    variables.push_back(read_in_goal(context, state, *text).term);
    if (!variables.back().is_variable()) throw SourceError(text->span(), "only a variable can be arbitrary");
  }
  return variables;
}

/// A rule that does not fit is a failure like any other, which `|` and `?` can get past.
template <class Analyse>
Seq<State> with_cases(const State& state, const CaseOutlet& outlet, const Analyse& analyse) {
  try {
    Analysed analysed = analyse();
    if (outlet) *outlet = std::move(analysed.cases);
    return std::move(analysed.state);
  } catch (const ProofError& error) {
    return state.fail([message = error.message()] { return message; });
  }
}

Method cases_method(MethodArgs& args) {
  const bool solves = !args.flag("no_simp");
  const Texts texts = read_texts(args);
  const Facts rules = read_rules(args, Analysis::Cases);
  return Method(
      [context = args.context.detached(), outlet = args.cases, texts, rules, solves](const Facts& chained) -> Tactic {
        return [=](State state) -> Seq<State> {
          if (state.is_finished()) return {};
          const Subjects subjects = read_subjects(context, state, texts);
          return with_cases(state, outlet, [&] {
            return analyse_cases(context.theory(), state, subjects, {rules, chained, solves});
          });
        };
      });
}

enum class InductionStyle : std::uint8_t {
  Induct,     ///< The induction hypotheses are among `hyps`.
  Induction,  ///< They are `IH` only.
  Tactic,     ///< Only the conclusion is proved by induction.
};

struct InductionMethod {
  Seq<State> operator()(const State& given, const Facts& chained) const {
    if (given.is_finished()) return {};
    const bool is_joint =
        joint && !given.advanced_from(joint->parted) && given.goal_count() == joint->parted.goal_count();
    State state = is_joint ? joint->whole : given;
    Induction induction{{}, is_joint ? given.goal_count() : 1, style == InductionStyle::Tactic};
    for (std::size_t i = 0; i < subjects.size(); ++i) {
      induction.targets.push_back({read_subjects(context, state, subjects[i]),
                                   read_arbitrary(context, state, i < arbitrary.size() ? arbitrary[i] : Texts())});
    }
    return with_cases(state, outlet, [&] {
      Analysed analysed = induct(context.theory(), state, induction, {rules, chained, solves});
      for (Case& named : analysed.cases) named.lists_induction_hypotheses = style != InductionStyle::Induction;
      return analysed;
    });
  }

  Context context;
  CaseOutlet outlet;
  std::optional<JointGoal> joint;
  InductionStyle style;
  bool solves = true;
  std::vector<Texts> subjects = {};
  std::vector<Texts> arbitrary = {};
  Facts rules = {};
};

/// `taking:` gives values, in order, to the variables that are not in a rule's conclusion, such as a measure.
Facts taking(const Scope& scope, const Facts& rules, const Texts& texts) {
  Facts instances;
  for (const Fact& rule : rules) {
    std::vector<Term> others = schematics_in(rule.statement());
    std::erase_if(others, [&](const Term& variable) { return conclusion_of(rule.statement()).mentions(variable); });
    std::vector<Instantiation> values;
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (!texts[i]) continue;
      if (i >= others.size()) throw SourceError(texts[i]->span(), "there is no variable left for this in ", rule.thm);
      values.push_back({others[i].name().str(), texts[i]->span(), *texts[i]});
    }
    instances.emplace_back(rule).thm = instantiate_rule(scope, rule.thm, values).front();
  }
  return instances;
}

MethodReader induction_method(InductionStyle style) {
  return [style](MethodArgs& args) {
    InductionMethod method{args.context.detached(), args.cases,
                           style == InductionStyle::Tactic ? std::nullopt : joint_goal(args.context), style};
    const auto read_lists = [&] { return args.separated("and", [&] { return read_texts(args); }); };
    method.solves = !args.flag("no_simp");
    method.subjects = read_lists();
    if (args.accept({"arbitrary", ":"})) method.arbitrary = read_lists();
    const Texts values = args.accept({"taking", ":"}) ? read_texts(args) : Texts();
    method.rules = read_rules(args, Analysis::Induction);
    if (!values.empty() && method.rules.empty()) args.expected("\"rule:\"");
    if (!values.empty()) method.rules = taking(args.context.scope, method.rules, values);
    if (args.accept({"arbitrary", ":"})) method.arbitrary = read_lists();
    method.subjects.resize(std::max(method.subjects.size(), method.arbitrary.size()));
    const auto with_facts = [method](const Facts& chained) -> Tactic {
      return [method, chained](const State& state) { return method(state, chained); };
    };
    return style == InductionStyle::Tactic ? Method::on_first_goal(with_facts({})) : Method(with_facts);
  };
}

/// `rule: facts`. The key of `pred: p` is passed over, since the conclusion of the goal chooses among the declared
/// rules.
Facts read_coinduction_rules(MethodArgs& args) {
  return read_rule_key(args) ? Facts() : read_rules(args, Analysis::Induction);
}

Method coinduct_method(MethodArgs& args) {
  const Texts texts = read_texts(args);
  const Texts values = args.accept({"taking", ":"}) ? read_texts(args) : Texts();
  Facts rules = read_coinduction_rules(args);
  if (!values.empty() && rules.empty()) args.expected("\"rule:\"");
  if (!values.empty()) rules = taking(args.context.scope, rules, values);
  return Method([context = args.context.detached(), outlet = args.cases, texts, rules](const Facts& chained) -> Tactic {
    return [=](State state) -> Seq<State> {
      if (state.is_finished()) return {};
      const Subjects subjects = read_subjects(context, state, texts);
      return with_cases(state, outlet, [&] { return coinduct(context.theory(), state, subjects, {rules, chained}); });
    };
  });
}

Method coinduction_method(MethodArgs& args) {
  const Texts texts = args.accept({"arbitrary", ":"}) ? read_texts(args) : Texts();
  const Facts rules = read_coinduction_rules(args);
  return Method([context = args.context.detached(), outlet = args.cases, texts, rules](const Facts& chained) -> Tactic {
    return [=](const State& state) -> Seq<State> {
      if (state.is_finished()) return {};
      const std::vector<Term> arbitrary = read_arbitrary(context, state, texts);
      return with_cases(state, outlet, [&] {
        return coinduct_on_goal(context.theory(), state, arbitrary, {rules, chained});
      });
    };
  });
}

Attribute coinduct_attribute(AttributeArgs& args) {
  read_rule_key(args);
  return Attribute([](Theory& theory, Fact& rule) {
    rule.consumes = std::max<std::size_t>(rule.consumes, 1);
    theory = add_coinduction_rule(theory, rule);
  });
}

/// What a rule is about, where its declaration does not say.
RuleKey key_of(const Theory& theory, const Fact& rule, Analysis analysis) {
  const std::vector<Term> premises = premises_of(rule.statement());
  if (rule.consumes > 0 && !premises.empty()) return {{}, predicate_of(theory, premises.front())};
  const bool is_in_conclusion = analysis == Analysis::Induction || premises.empty();
  const std::vector<Term> variables =
      schematics_in(is_in_conclusion ? conclusion_of(rule.statement()) : premises.front());
  if (variables.empty()) return {};
  const Type type = (is_in_conclusion ? variables.back() : variables.front()).type();
  return {type.is_variable() ? std::nullopt : std::optional(type.op()), {}};
}

AttributeReader declaring_rule(Analysis analysis) {
  return [analysis](AttributeArgs& args) {
    return Attribute([analysis, given = read_rule_key(args)](Theory& theory, Fact& rule) {
      const RuleKey key = given ? *given : key_of(theory, rule, analysis);
      if (!key.op && !key.predicate) throw ProofError("say what this rule is for, by type: or pred:");
      if (key.predicate) rule.consumes = std::max<std::size_t>(rule.consumes, 1);
      theory = key.op ? add_type_rule(theory, analysis, *key.op, rule)
                      : add_predicate_rule(theory, analysis, *key.predicate, rule);
    });
  };
}

Attribute case_names(AttributeArgs& args) {
  std::vector<Name> names;
  while (!args.at_end()) names.emplace_back(args.at_number() ? args.next().text : args.name("the name of a case").text);
  return Attribute([names](Theory&, Fact& rule) { rule.case_names = names; });
}

Attribute consumes(AttributeArgs& args) {
  return Attribute([count = args.at_end() ? 1 : args.number()](Theory&, Fact& rule) {
    if (count > premises_of(rule.statement()).size()) throw ProofError("too few premises in ", rule.statement());
    rule.consumes = count;
  });
}

}  // namespace

void register_induct_methods(Registry& registry) {
  registry.add_method(
      {"cases", "Splits the goal by the forms of a term, or by how a chained fact was derived.", "apply (cases xs)"},
      cases_method);
  registry.add_method({"case_tac", "Splits the goal by the forms of a term.", "apply (case_tac \"x = y\")"},
                      [](MethodArgs& args) { return Method::on_first_goal(cases_method(args)()); });
  registry.add_method({"induction", "Proves the goal, with its assumptions, by induction.",
                       "apply (induction xs arbitrary: n rule: rev_induct)"},
                      induction_method(InductionStyle::Induction));
  registry.add_method(
      {"induct", "As induction, but a case has its induction hypotheses among hyps.", "apply (induct n)"},
      induction_method(InductionStyle::Induct));
  registry.add_method({"induct_tac", "Proves the conclusion alone by induction.", "apply (induct_tac xs)"},
                      induction_method(InductionStyle::Tactic));
  registry.add_method({"coinduct", "Proves a coinductive predicate of all that satisfies a chained fact.",
                       "using closed by (coinduct rule: endless.coinduct) blast"},
                      coinduct_method);
  registry.add_method(
      {"coinduction", "Proves the goal, with its assumptions, by coinduction.", "apply (coinduction arbitrary: n)"},
      coinduction_method);
  registry.add_attribute(
      {"coinduct", "Makes a rule a default for coinduction.", "lemma endless_strong[coinduct pred: endless]: …"},
      coinduct_attribute);
  registry.add_attribute({"cases", "Makes a rule the default of the method cases.", "lemma parity[cases type: nat]: …"},
                         declaring_rule(Analysis::Cases));
  registry.add_attribute(
      {"induct", "Makes a rule the default for induction.", "lemma finite_induct[induct set: finite]: …"},
      declaring_rule(Analysis::Induction));
  registry.add_attribute({"case_names", "Names the cases of a rule.", "lemma parity[case_names even odd]: …"},
                         case_names);
  registry.add_attribute(
      {"consumes", "Says how many premises of a rule are facts to be given.", "lemma reach_induct[consumes 1]: …"},
      consumes);
}

}  // namespace scholium
