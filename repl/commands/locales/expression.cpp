#include "repl/commands/locales/expression.hpp"

#include <algorithm>

#include "repl/source/suggestions.hpp"
#include "tactics/locales/activation.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

struct InstanceText {
  const Locale* locale;
  Span span;
  std::string prefix;
  std::vector<std::optional<Snippet>> arguments;  ///< Nothing where the parameter stays as it is.
  Clauses rewrites = {};
};

std::string read_prefix(Args& args) {
  const bool is_optional = args.peek(1).is("?") && args.peek(2).is(":");
  if (!is_optional && !args.peek(1).is(":")) return "";
  const std::string name = args.name("a qualifier").text;
  args.accept("?");
  args.expect(":");
  return name.empty() ? "" : name + (is_optional ? "?." : ".");
}

bool at_argument(const Args& args) {
  return args.at_term() && !at_element(args) && !args.at("rewrites") && !args.at("begin") && !args.at("for") &&
         !args.at("where");
}

void read_named_argument(Args& args, InstanceText& text) {
  const std::vector<Term>& parameters = text.locale->supposed.parameters;
  const Token& name = args.name("a parameter");
  const auto parameter = std::ranges::find(parameters, Name(name.text), &Term::name);
  if (parameter == parameters.end())
    throw SourceError(name.span, without_theory(text.locale->name), " has no parameter ", name.text);
  args.expect("=");
  text.arguments[static_cast<std::size_t>(parameter - parameters.begin())] = args.term().content;
}

InstanceText read_instance(const Theory& theory, Args& args) {
  const std::string prefix = read_prefix(args);
  const Token& name = args.name("a locale");
  const Locale& locale = read_locale_name(theory, name);
  const std::size_t count = locale.supposed.parameters.size();
  InstanceText text{&locale, name.span, prefix, std::vector<std::optional<Snippet>>(count)};
  for (std::size_t i = 0; at_argument(args); ++i) {
    if (i == count)
      throw SourceError(args.peek().span, name.text, " has only ", count, count == 1 ? " parameter" : " parameters");
    if (!args.accept("_")) text.arguments[i] = args.term().content;
  }
  for (bool more = args.accept("where"); more; more = args.accept("and")) read_named_argument(args, text);
  if (args.accept("rewrites")) {
    Args equations = args.until({"+", "for", "defines", "begin"});
    text.rewrites = read_clauses(equations);
    equations.expect_end();
  }
  return text;
}

/// Infers the types of all the arguments together.
class ExpressionReader {
 public:
  ExpressionReader(const Scope& scope, Serial serial) : scope_(scope), serial_(serial) {}

  LocaleExpression read(std::span<const InstanceText> instances, std::span<const NameDeclaration> declared) && {
    scope_.theory = with_notation(scope_.theory, declared);
    for (const NameDeclaration& each : declared) scope_.untyped_variables.set(each.name, serial_);
    for (const InstanceText& instance : instances) add_implicit_variables(instance);
    for (const NameDeclaration& each : declared) add_variable(each, encode_notation(scope_.theory, each));
    const std::size_t variable_count = texts_.size();
    const std::vector<std::vector<Type>> types =
        mapped(instances, [&](const InstanceText& each) { return add_arguments(each); });
    const ReadTerms read =
        read_terms(scope_, texts_, {.schematic_types = true, .new_variables = serial_ != kFixedSerial});
    name_types(read, types);

    auto next = read.terms.begin() + static_cast<std::ptrdiff_t>(variable_count);
    for (std::size_t i = 0; i < instances.size(); ++i) {
      LocaleInstance& instance =
          result_.instances.emplace_back(LocaleInstance{instances[i].locale->name, instances[i].prefix});
      instance.types =
          mapped(types[i], [&](Type type) { return substitute(naming_.types, substitute(read.types, type)); });
      while (instance.arguments.size() < instances[i].arguments.size())
        instance.arguments.push_back(substitute(naming_, *next++));
      result_.rewrites.push_back(instances[i].rewrites);
    }
    for (std::size_t i = 0; i < variable_count; ++i) keep_variable(substitute(naming_, read.terms[i]), i);
    return std::move(result_);
  }

 private:
  bool is_variable(Name name) const {
    return scope_.untyped_variables.contains(name) || scope_.variables.contains(name) ||
           std::ranges::count(scope_.theory.get<Fixed>().parameters, name, &Term::name) != 0;
  }

  void add_variable(const NameDeclaration& declaration, Datum notation) {
    variables_.emplace_back(declaration, std::move(notation));
    texts_.push_back(declaration.text());
  }

  void add_implicit_variables(const InstanceText& instance) {
    for (std::size_t i = 0; i < instance.arguments.size(); ++i) {
      const Name name = instance.locale->supposed.parameters[i].name();
      if (instance.arguments[i] || is_variable(name)) continue;
      scope_.untyped_variables.set(name, serial_);
      add_variable({name, instance.span, std::nullopt, std::nullopt}, instance.locale->notation[i]);
    }
  }

  /// Gives the variables that stand for the locale's types in this instance. Each keeps its name before a dot.
  std::vector<Type> add_arguments(const InstanceText& instance) {
    const Suppositions& supposed = instance.locale->supposed;
    TypeSubstitution open;
    for (const Type type : supposed.types) {
      const std::string name = type.name().str() + "." + std::to_string(++open_types_);
      open.emplace_back(type, Sort::of(type).variable(name, kSchematicSerial));
    }
    for (std::size_t i = 0; i < instance.arguments.size(); ++i) {
      const NameDeclaration itself{supposed.parameters[i].name(), instance.span, std::nullopt, std::nullopt};
      const Snippet own = scope_.untyped_variables.contains(itself.name)
                              ? itself.text().text
                              : Snippet{itself.name.str(), instance.span.begin};
      texts_.push_back({instance.arguments[i].value_or(own), substitute(open, supposed.parameters[i].type())});
    }
    return mapped(open, &TypeSubstitution::value_type::second);
  }

  /// What inference has left open is called as the locale calls it, if that name is free.
  void name_types(const ReadTerms& read, std::span<const std::vector<Type>> of_instances) {
    std::vector<Type> all;
    for (const std::vector<Type>& types : of_instances)
      all = joined(all, mapped(types, [&](Type each) { return substitute(read.types, each); }));
    for (const Term& term : read.terms) all = joined(all, type_variables(term));
    const std::vector<Type> variables = type_variables(all);
    std::vector<Name> taken;
    for (const Type variable : variables) {
      if (!is_schematic(variable)) taken.push_back(variable.name());
    }
    const auto is_taken = [&](Name name) {
      return std::ranges::count(taken, name) != 0 || scope_.type_variables.contains(name) ||
             scope_.theory.get<Fixed>().types.contains(name);
    };
    for (const Type variable : variables) {
      if (is_fixed(variable)) continue;
      const std::optional<Type> member = scope_.theory.get<Fixed>().class_type;
      if (member && is_schematic(variable) && variable.tag() && has_sort(*member, Sort::of(variable))) {
        naming_.types.emplace_back(variable, *member);
        continue;
      }
      Name name = variable.name();
      if (is_schematic(variable)) {
        const std::size_t dot = name.str().find('.');
        name = dot == std::string::npos ? "'a" : name.str().substr(0, dot);
        for (char letter = 'a'; letter <= 'z' && is_taken(name); ++letter) name = std::string{'\'', letter};
        name = taken.emplace_back(variant_name(name, is_taken));
      }
      naming_.types.emplace_back(variable, Sort::of(variable).variable(name, serial_));
    }
  }

  void keep_variable(const Term& variable, std::size_t position) {
    const auto mentions_it = [&](const LocaleInstance& instance) { return instance.signature().mentions(variable); };
    if (std::ranges::none_of(result_.instances, mentions_it))
      return result_.unused.push_back(variables_[position].first);
    result_.variables.parameters.push_back(variable);
    result_.notation.push_back(variables_[position].second);
  }

  Scope scope_;
  Serial serial_;
  std::vector<TermText> texts_;
  std::vector<std::pair<NameDeclaration, Datum>> variables_;
  std::size_t open_types_ = 0;
  Substitution naming_;
  LocaleExpression result_;
};

}  // namespace

const Locale& read_locale_name(const Theory& theory, const Token& name) {
  if (const Locale* locale = find_locale(theory, name.text)) return *locale;
  if (find_class(theory, name.text) != nullptr)
    throw SourceError(name.span, name.text, " is a class; only a locale can stand here");
  std::vector<std::string> known;
  theory.get<LocaleNames>().names.for_each([&](Name other, const auto&) { known.push_back(other.str()); });
  throw SourceError(name.span, "unknown locale ", name.text, did_you_mean(name.text, known));
}

LocaleExpression read_locale_expression(const Scope& scope, Args& args, Serial serial) {
  std::vector<InstanceText> instances{read_instance(scope.theory, args)};
  for (Args ahead = args; ahead.accept("+") && !at_element(ahead); ahead = args) {
    args = ahead;
    instances.push_back(read_instance(scope.theory, args));
  }
  std::vector<NameDeclaration> declared;
  if (args.accept("for")) {
    Args variables = until_element(args, "+");
    declared = read_name_declarations(scope, variables);
    variables.expect_end();
  }
  LocaleExpression expression = ExpressionReader(scope, serial).read(instances, declared);
  const std::vector<Term> signatures = mapped(expression.instances, &LocaleInstance::signature);
  expression.variables.types = type_variables(make_conj(signatures));
  return expression;
}

Theory assuming_instances(Theory theory, const LocaleExpression& expression) {
  for (const Datum& notation : expression.notation) {
    for (const Datum& each : notation.items()) theory = theory.declare({each[0].name(), each[1], Reach::Block});
  }
  for (LocaleInstance instance : expression.instances) {
    instance.witnesses = mapped(locale_named(theory, instance.locale).obligations(instance), Thm::assume);
    theory = activate(theory, instance, Activation::Entering);
  }
  return theory;
}

}  // namespace scholium
