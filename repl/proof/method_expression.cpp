// The grammar of method expressions; see `read_method` in method.hpp. From loosest to tightest: | ; , and then ? + [n].

#include <string>

#include "repl/engine/registry.hpp"
#include "repl/proof/defined_methods.hpp"
#include "repl/proof/method.hpp"
#include "repl/proof/method_frame.hpp"
#include "repl/source/suggestions.hpp"
#include "repl/syntax/outer/lexer.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

using Join = Tactic (*)(std::vector<Tactic>);

/// Every part is given the same chained facts.
Method joined(std::vector<Method> parts, Join join) {
  if (parts.size() == 1) return std::move(parts.front());
  return Method([parts = std::move(parts), join](const Facts& chained) {
    std::vector<Tactic> tactics;
    for (const Method& part : parts) tactics.push_back(part(chained));
    return join(std::move(tactics));
  });
}

Method wrapped(Method method, std::function<Tactic(Tactic)> wrap) {
  return Method(
      [method = std::move(method), wrap = std::move(wrap)](const Facts& chained) { return wrap(method(chained)); });
}

Tactic each_on_all_new(std::vector<Tactic> tactics) {
  Tactic whole = std::move(tactics.front());
  for (std::size_t i = 1; i < tactics.size(); ++i) whole = then_all_new(std::move(whole), std::move(tactics[i]));
  return whole;
}

/// The tokens of `text`, placed as it is in its source.
Args tokens_of(const Snippet& text) {
  std::vector<Token> tokens = tokenize(text.text);
  for (Token& token : tokens) {
    token.span = {token.span.begin + text.offset, token.span.end + text.offset};
    token.content.offset += text.offset;
    reject_if_faulty(token);
  }
  tokens.push_back({Token::Kind::End, "", {text.span().end, text.span().end}, {}});
  return Args(std::move(tokens));
}

class MethodParser {
 public:
  MethodParser(const Context& context, const CaseOutlet& cases) : context_(context), cases_(cases) {}

  /// All of `args`.
  Method expression(Args args) const {
    checkpoint();
    Method method = joined(args.separated("|", [&] { return structured(args); }), or_else);
    args.expect_end();
    return method;
  }

  Method closed(Args& args) const {
    Method method = primary(args);
    while (at_suffix(args, 0)) {
      if (args.accept("?")) {
        method = wrapped(std::move(method), attempt);
      } else if (args.accept("+")) {
        method = wrapped(std::move(method), repeat1);
      } else {
        Args inside = args.bracketed();
        const std::size_t count = inside.at_end() ? 1 : inside.number();
        inside.expect_end();
        method = wrapped(std::move(method), [count](Tactic tactic) { return restrict_to(count, std::move(tactic)); });
      }
    }
    return method;
  }

 private:
  static bool at_suffix(const Args& args, std::size_t ahead) {
    const Token& token = args.peek(ahead);
    const Token& after = args.peek(ahead + 1);
    return token.is("?") || token.is("+") || (token.is("[") && (after.kind == Token::Kind::Number || after.is("]")));
  }

  Method structured(Args& args) const {
    return joined(args.separated(";", [&] { return sequence(args); }), each_on_all_new);
  }

  Method sequence(Args& args) const {
    return joined(args.separated(",", [&] { return element(args); }), then);
  }

  Method element(Args& args) const {
    if (at_goal_choice(args)) return on_chosen_goals(args);
    if (args.at("(") || args.at_text() || at_suffix(args, 1)) return closed(args);
    const Token& name = method_name(args);
    return named(name, arguments(args));
  }

  /// Whether the tokens are `pattern ⇒ method`, and not a method that has such clauses after an `in`.
  static bool is_clause(Args tokens) {
    tokens.until({"⇒", "=>", "in"});
    return tokens.at("⇒") || tokens.at("=>");
  }

  /// The tokens up to the next method. A `|` before a clause does not end them.
  static Args arguments(Args& args) {
    const auto at_further_clause = [&] {
      Args ahead = args;
      return ahead.accept("|") && is_clause(ahead.until({",", ";", "|"}));
    };
    Args part = args.until({",", ";", "|"});
    if (!at_further_clause()) return part;
    std::vector<Token> tokens;
    while (true) {
      while (!part.at_end()) tokens.push_back(part.next());
      if (!at_further_clause()) break;
      tokens.push_back(args.next());
      part = args.until({",", ";", "|"});
    }
    tokens.push_back(part.peek());
    return Args(std::move(tokens));
  }

  static bool at_goal_choice(const Args& args) {
    const Token& after = args.peek(4);
    return args.peek().text.ends_with("_tac") && args.peek(1).is("[") && args.peek(3).is("]") &&
           after.kind != Token::Kind::End && !after.is(",") && !after.is(";") && !after.is("|");
  }

  /// `case_tac [2] x` acts on the second goal, and `case_tac [!] x` on each.
  Method on_chosen_goals(Args& args) const {
    const Token& name = method_name(args);
    Args choice = args.bracketed();
    Method method = named(name, args.until({",", ";", "|"}));
    if (choice.accept("!")) return wrapped(std::move(method), on_each_goal);
    const Span span = choice.peek().span;
    const std::size_t number = choice.number();
    if (number == 0) throw SourceError(span, "goals are numbered from 1");
    return wrapped(std::move(method), [number](Tactic tactic) { return on_goal(number - 1, std::move(tactic)); });
  }

  Method primary(Args& args) const {
    if (args.at("(")) return expression(args.bracketed());
    if (args.peek().kind == Token::Kind::Cartouche) return expression(tokens_of(args.next().content));
    const Token& name = method_name(args);
    return named(name, Args({{Token::Kind::End, "", {name.span.end, name.span.end}, {}}}));
  }

  static const Token& method_name(Args& args) { return args.at("-") ? args.next() : args.name("a method"); }

  /// In a body, an argument such as `H[OF A]` may be faulty for some matches. That counts only if the method is
  /// reached.
  Method named(const Token& name, Args tokens) const {
    if (frame_of(context_).stage != MethodFrame::Stage::Running) return read_now(name, std::move(tokens));
    struct Deferred {
      Context context;
      CaseOutlet cases;
      Token name;
      Args tokens;
      std::optional<Method> method = std::nullopt;
    };
    const auto later = std::make_shared<Deferred>(Deferred{context_, cases_, name, std::move(tokens)});
    return Method([later](const Facts& chained) -> Tactic {
      return [later, chained](const State& state) {
        if (!later->method)
          later->method = MethodParser(later->context, later->cases).read_now(later->name, later->tokens);
        return (*later->method)(chained)(state);
      };
    });
  }

  Method passed(const MethodArgument* argument) const {
    if (argument == nullptr) return Method::ignoring_facts(succeed());
    Args tokens = argument->tokens;
    return read_method(running_at(argument->context, context_), tokens, cases_);
  }

  Method read_now(const Token& name, Args tokens) const {
    MethodArgs args(std::move(tokens), context_, cases_);
    Method method = read(name, args);
    if (!args.at_end()) throw SourceError(args.peek().span, "the method ", name.text, " takes no such argument");
    return method;
  }

  Method read(const Token& name, MethodArgs& args) const {
    if (const auto* parameter = frame_of(context_).parameters.find(name.text)) return passed(parameter->get());
    if (std::optional<Method> defined = read_defined_method(name, args)) return *std::move(defined);
    const MethodEntry* entry = context_.registry->find_method(name.text);
    if (entry == nullptr) {
      std::vector<std::string> known = defined_method_names(context_.theory());
      for (const auto& [other, ignored] : context_.registry->methods()) known.push_back(other);
      throw SourceError(name.span, "unknown method \"", name.text, "\"", did_you_mean(name.text, known));
    }
    if (context_.call != nullptr) {
      context_.call->mention(Mention::Role::Reference, Mention::Entity::Method, name.span, name.text, entry->summary);
    }
    return entry->read(args);
  }

  const Context& context_;
  const CaseOutlet& cases_;
};

}  // namespace

Method read_method(const Context& context, Args& args, const CaseOutlet& cases) {
  return MethodParser(context, cases).closed(args);
}

Method read_method_expression(const Context& context, Args args, const CaseOutlet& cases) {
  return MethodParser(context, cases).expression(std::move(args));
}

Method read_method(const Context& context, std::string_view text, const CaseOutlet& cases) {
  return read_method_expression(context.detached(), tokens_of({std::string(text)}), cases);
}

Method MethodArgs::method() { return read_method(context, *this, cases); }

}  // namespace scholium
