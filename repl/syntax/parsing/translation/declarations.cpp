#include "repl/syntax/parsing/translation/declarations.hpp"

#include <algorithm>
#include <unordered_set>

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/parse.hpp"
#include "repl/syntax/parsing/translation/rewriter.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

void check_type_names(const Theory& theory, const Tree& type) {
  checkpoint();
  if (type.kind == Tree::Kind::TypeVariable || type.kind == Tree::Kind::Hole) return;
  if (type.kind == Tree::Kind::TypeName && !find_type(theory, type.text) && !find_nonterminal(theory, type.text))
    throw SourceError(type.span, "unknown type or nonterminal ", type.text);
  for (const Tree* part : type.parts) check_type_names(theory, *part);
}

/// Settles what the names in one side of a rule mean.
class SideReader {
 public:
  /// What is matched must be one definite tree. For printing it must lack synonyms too, as the types of terms do.
  enum class Use : std::uint8_t { Result, MatchedInText, MatchedInTerms };

  SideReader(const Theory& theory, Forest& forest, Use use) : theory_(theory), forest_(forest), use_(use) {}

  const Tree* resolve(const Tree* given) {
    checkpoint();
    if (given->kind == Tree::Kind::Choice && use_ != Use::Result) return resolve(given->parts.front());
    if (given->kind == Tree::Kind::Library)
      return forest_.constant(given->span, library_constant(theory_, given->text));
    if (given->kind == Tree::Kind::Name && !given->is_generated) return resolve_name(*given);
    if (given->kind == Tree::Kind::TypeVariable) return forest_.leaf(given->kind, given->span, given->text);
    if (given->kind == Tree::Kind::Hole) return forest_.wildcard(given->span);
    if (const Call call = call_of(given); call.arguments.size() == 2 && call.head->kind == Tree::Kind::Name) {
      const std::string_view name = call.head->text;
      const bool binds = name == "_abs" || name == "_lambda";
      if (binds || name == "_constrain" || name == "_idtyp") {
        return forest_.add({binds ? Tree::Kind::Lambda : Tree::Kind::Typed,
                            given->span,
                            {},
                            {resolve(call.arguments[0]), resolve(call.arguments[1])}});
      }
    }
    Tree tree = *given;
    tree.parts = mapped(given->parts, [&](const Tree* part) { return resolve(part); });
    if (tree.kind == Tree::Kind::TypeName) return resolve_type_name(tree);
    return tree.op ? type_operator(*tree.op, tree.parts, tree.span) : forest_.add(std::move(tree));
  }

 private:
  const Tree* resolve_name(const Tree& name) {
    if (name.text == "_idtdummy") return forest_.wildcard(name.span);
    if (name.text == kElement)
      return forest_.add({.kind = name.kind, .span = name.span, .text = name.text, .is_generated = true});
    if (theory_.get<Grammar>().has_form(name.text)) return forest_.leaf(Tree::Kind::Form, name.span, name.text);
    if (name.text.starts_with('_')) throw SourceError(name.span, name.text, " has not been declared by syntax");
    if (name.text.find('.') == std::string_view::npos) return &name;
    const std::optional<Constant> constant = resolve_constant(theory_, name.text);
    if (!constant) throw SourceError(name.span, "unknown constant ", name.text);
    return forest_.constant(name.span, *constant);
  }

  const Tree* resolve_type_name(const Tree& type) {
    const std::optional<TypeOp> op = find_type(theory_, type.text);
    if (!op && type.parts.empty() && type.text.find('.') == std::string_view::npos)
      return resolve_name(*forest_.leaf(Tree::Kind::Name, type.span, type.text));
    if (!op) throw SourceError(type.span, "unknown type ", type.text);
    if (op->arity() != type.parts.size()) {
      throw SourceError(type.span, "the type ", type.text, " takes ", op->arity(),
                        op->arity() == 1 ? " argument" : " arguments", ", but here it has ", type.parts.size());
    }
    return type_operator(*op, type.parts, type.span);
  }

  const Tree* type_operator(TypeOp op, const Trees& arguments, Span span) {
    const TypeSynonyms::Synonym* synonym = use_ == Use::MatchedInTerms ? theory_.get<TypeSynonyms>().find(op) : nullptr;
    if (synonym != nullptr) return expanded(synonym->body, synonym->name.arguments(), arguments, span);
    return forest_.add({.kind = Tree::Kind::TypeOperator, .span = span, .parts = arguments, .op = op});
  }

  const Tree* expanded(Type body, std::span<const Type> parameters, const Trees& arguments, Span span) {
    checkpoint();
    if (body.is_variable()) {
      const auto position = static_cast<std::size_t>(std::ranges::find(parameters, body) - parameters.begin());
      return position < arguments.size() ? arguments[position] : forest_.wildcard(span);
    }
    return type_operator(
        body.op(), mapped(body.arguments(), [&](Type part) { return expanded(part, parameters, arguments, span); }),
        span);
  }

  const Theory& theory_;
  Forest& forest_;
  Use use_;
};

template <class Visit>
void visit_all(const Tree& tree, const Visit& visit) {
  checkpoint();
  visit(tree);
  for (const Tree* part : tree.parts) visit_all(*part, visit);
}

/// A rule in one direction.
struct Directed {
  const Tree *from, *to;
  bool is_for_reading;
  Span span;
};

void check_rule(const Theory& theory, const Directed& rule) {
  const char* const purpose = rule.is_for_reading ? "for reading" : "for printing";
  if (head_key(*rule.from) == nullptr) {
    const Tree& head = *call_of(rule.from).head;
    throw SourceError(
        rule.from->span, "a rule ", purpose, " must start from a constant or a notation",
        find_denotation(theory, head.text) != nullptr ? "\nhint: write CONST " + std::string(head.text) : "");
  }
  const auto hint = [&](const Tree& variable) {
    const std::string name(variable.text);
    return find_denotation(theory, name) != nullptr ? "\nhint: for the constant, write CONST " + name : "";
  };
  std::unordered_set<std::string_view> matched;
  visit_all(*rule.from, [&](const Tree& tree) {
    if (is_rule_variable(tree) && !matched.insert(tree.text).second && tree.kind == Tree::Kind::Name)
      throw SourceError(tree.span, "the variable ", tree.text, " occurs twice in what the rule ", purpose, " matches",
                        hint(tree));
  });
  visit_all(*rule.to, [&](const Tree& tree) {
    if (is_rule_variable(tree) && !matched.contains(tree.text))
      throw SourceError(tree.span, "the variable ", tree.text, " does not occur in what the rule ", purpose, " matches",
                        hint(tree));
  });
}

std::vector<Directed> read_rules(const Theory& theory, std::span<const RuleText> texts, Forest& forest) {
  using enum SideReader::Use;
  std::vector<Directed> rules;
  for (const RuleText& text : texts) {
    const Tree* left = parse_rule_side(theory, text.left.nonterminal.str(), text.left.text, forest);
    const Tree* right = parse_rule_side(theory, text.right.nonterminal.str(), text.right.text, forest);
    const auto add = [&](const Tree* from, const Tree* to, SideReader::Use use) {
      rules.push_back({SideReader(theory, forest, use).resolve(from), SideReader(theory, forest, Result).resolve(to),
                       use == MatchedInText, text.left.text.span().through(text.right.text.span())});
      check_rule(theory, rules.back());
    };
    if (text.direction != Direction::Output) add(left, right, MatchedInText);
    if (text.direction != Direction::Input) add(right, left, MatchedInTerms);
  }
  return rules;
}

Theory declare_rules(Theory theory, std::span<const Directed> rules, bool adds, bool are_built_in) {
  for (auto rule = rules.rbegin(); rule != rules.rend(); ++rule) {
    Reach reach = Reach::Target;
    for (const Tree* side : {rule->from, rule->to}) {
      visit_all(*side, [&](const Tree& tree) {
        if (tree.kind == Tree::Kind::Name && tree.is_generated && tree.text != kElement) reach = Reach::Notation;
      });
    }
    theory = theory.declare<Translations>(
        Translations::declaration(theory, {adds, rule->is_for_reading, are_built_in}, *rule->from, *rule->to), reach);
  }
  return theory;
}

}  // namespace

std::optional<Name> find_nonterminal(const Theory& theory, Name name) {
  if (theory.get<Grammar>().has_nonterminal(base_name(name))) return base_name(name);
  return find_type(theory, name) ? std::nullopt : pure_nonterminal(name.str());
}

std::vector<Name> read_nonterminals(const Theory& theory, const Snippet& type) {
  Forest forest;
  const Tree* rest = parse_signature(theory, type, forest);
  check_type_names(theory, *rest);
  const auto nonterminal_of = [&](const Tree& part) {
    const bool is_name = part.kind == Tree::Kind::TypeName && part.parts.empty();
    return (is_name ? find_nonterminal(theory, part.text) : std::nullopt).value_or(kLogic);
  };
  std::vector<Name> nonterminals;
  for (; rest->op == TypeOp::function(); rest = rest->parts[1]) nonterminals.push_back(nonterminal_of(*rest->parts[0]));
  nonterminals.push_back(nonterminal_of(*rest));
  return nonterminals;
}

Theory add_translations(const Theory& theory, std::span<const RuleText> texts, bool are_built_in) {
  Forest forest;
  const std::vector<Directed> rules = read_rules(theory, texts, forest);
  const Theory extended = declare_rules(theory, rules, true, are_built_in);
  const Translations& translations = extended.get<Translations>();
  for (const Directed& rule : rules) {
    try {
      rewrite(extended, rule.is_for_reading ? translations.for_reading() : translations.for_printing(), rule.from, 0,
              forest);
    } catch (const SourceError& error) {
      throw SourceError(rule.span, "with this rule for ", rule.is_for_reading ? "reading, " : "printing, ",
                        error.message());
    }
  }
  return extended;
}

Theory remove_translations(const Theory& theory, std::span<const RuleText> texts) {
  Forest forest;
  return declare_rules(theory, read_rules(theory, texts, forest), false, false);
}

}  // namespace scholium::syntax
