// What is printed reads back as the same term, up to η.

#include <algorithm>
#include <random>
#include <vector>

#include "repl/syntax/notation/shorthands.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"
#include "vocabulary.hpp"

using namespace scholium;
using namespace scholium::testing;

namespace {

/// Well-typed terms over all the constants of a theory, with names that are chosen to clash.
class TermGenerator {
 public:
  explicit TermGenerator(const Theory& theory) : theory_(theory) {
    for (const char* text :
         {"bool", "bool", "nat", "int", "'a", "nat list", "nat set", "'a set", "int option", "point", "nat × bool",
          "nat ⇒ int option", "shape", "bool box", "nat action", "'a marked", "string"}) {
      types_.push_back(read_type(theory, {text}));
    }
    theory.get<ConstantTable>().names.for_each([&](Name name, const auto& entry) {
      if (!entry.value.term.is_constant()) return;  // It stands for a locale's constant with its arguments.
      const Constant constant = entry.value.term.constant();
      const bool is_shorthand = theory.get<syntax::Abbreviations>().find(constant) != nullptr ||
                                !theory.get<syntax::Overloading>().instances(constant).empty();
      if (name == constant.name() && !is_shorthand) all_constants_.push_back(constant);
    });
    std::ranges::sort(all_constants_, {}, [](Constant constant) { return constant.name().str(); });
    for (const char* name :
         {"eq",          "Not",         "conj",      "disj",        "implies",         "All",
          "Ex",          "Ex1",         "Eps",       "rule.imp",    "rule.all",        "If",
          "Let",         "Ball",        "Bex",       "Collect",     "member",          "insert",
          "bot",         "Pair",        "case_prod", "list.Nil",    "list.Cons",       "case_list",
          "case_option", "option.Some", "fun_upd",   "list_update", "point.up_update", "box.content_update",
          "less",        "plus",        "uminus",    "abs",         "image",           "Sup",
          "bind",        "bindA",       "catch",     "valid",       "total",           "normal",
          "abrupt",      "annotate",    "annotator", "validA",      "merge",           "stronger",
          "typing",      "most"}) {
      // An abbreviation is met through the constant that it stands for.
      const Constant constant = library_constant(theory, name);
      const syntax::Abbreviation* abbreviation = theory.get<syntax::Abbreviations>().find(constant);
      with_notation_.push_back(abbreviation != nullptr ? constants_in(abbreviation->body).front() : constant);
    }
  }

  Term generate(unsigned seed) {
    random_.seed(seed);
    return term(pick(types_), 4);
  }

 private:
  bool chance(unsigned percent) { return random_() % 100 < percent; }
  template <class T>
  T pick(const std::vector<T>& choices) {
    return choices[random_() % choices.size()];
  }

  Term term(Type type, int depth) {
    if (type.is_function() && chance(80)) {
      const Term variable = bound_.emplace_back(fresh_local(pick(names_), type.domain()));
      const Term abstraction = Term::lambda(variable, term(type.range(), depth));
      bound_.pop_back();
      return abstraction;
    }
    for (int attempt = 0; depth > 0 && attempt < 20; ++attempt) {
      if (std::optional<Term> call = application(pick(chance(75) ? with_notation_ : all_constants_), type, depth))
        return *call;
    }
    return leaf(type);
  }

  std::optional<Term> application(Constant constant, Type type, int depth) {
    const std::vector<Type> domains = argument_types(constant.type());
    const std::size_t count = chance(85) ? domains.size() : random_() % (domains.size() + 1);
    Type result = constant.type();
    for (std::size_t i = 0; i < count; ++i) result = result.range();
    TypeSubstitution instance;
    if (!match_type(result, type, instance) || (result.is_variable() && chance(60))) return std::nullopt;
    for (const Type variable : type_variables(constant.type())) match_type(variable, pick(types_), instance);
    if (!respects_sorts(instance)) return std::nullopt;
    Term call = Term::constant(constant, substitute(instance, constant.type()));
    for (std::size_t i = 0; i < count; ++i) call = call(term(call.type().domain(), depth - 1 - (chance(30) ? 2 : 0)));
    return call;
  }

  Term leaf(Type type) {
    std::vector<Term> fitting = bound_;
    std::erase_if(fitting, [&](const Term& variable) { return variable.type() != type; });
    if (!fitting.empty() && chance(70)) return pick(fitting);
    if (is_number_type(theory_, type) && chance(50)) return make_numeral(theory_, type, std::to_string(random_() % 4));
    for (int attempt = 0; attempt < 5; ++attempt) {
      const Constant constant = pick(with_notation_);
      if (TypeSubstitution instance; match_type(constant.type(), type, instance) && respects_sorts(instance))
        return Term::constant(constant, type);
    }
    return chance(10) ? schematic(pick(std::vector<Name>{"x", "P"}), type) : Term::variable(pick(names_), type);
  }

  const Theory& theory_;
  const ClassesInForce in_force_{classes_of(theory_)};
  std::mt19937 random_;
  std::vector<Type> types_;
  std::vector<Constant> all_constants_, with_notation_;
  std::vector<Term> bound_;
  const std::vector<Name> names_{"x", "x",  "xa",    "y",  "z",    "f", "g",  "h",
                                 "σ", "r₁", "False", "up", "None", "o", "if", "_"};
};

}  // namespace

TEST_CASE("random terms read back, in either spelling and at any width") {
  run_with_deep_stack([] {
    TermGenerator generator(vocabulary());
    for (unsigned seed = 0; seed < 5000; ++seed) {
      const Term term = generator.generate(seed);
      const std::string text = print_term(
          vocabulary(), term, {.width = 20 + seed % 100, .ascii = seed % 3 == 0, .show_types = seed % 10 == 0});
      INFO("seed ", seed, ": ", text);
      CHECK_NOTHROW(CHECK(convertible(read(text, {.holes = Holes::Schematic}), term)));
    }
  });
}

TEST_CASE("a case expression whose branch splits an early argument reads back") {
  for (const char* text :
       {"case_list 0 (λ(a, b) rest. if rest = [] then a else b + 1) xs", "case_option 0 (λ((a, b), c). a + b + c) x"}) {
    const Term term = read(text);
    CHECK(convertible(read(print_term(vocabulary(), term)), term));
  }
}

TEST_CASE("a variable named False, and one name at two types, show what they are") {
  const Term fake = Term::variable("False", Type::boolean());
  CHECK(print_term(vocabulary(), fake) == "(‹False›::bool)");
  CHECK(read(print_term(vocabulary(), fake)) == fake);

  const Term twins = make_conj(Term::variable("x", Type::boolean()), read("x = Suc 0"));
  CHECK(print_term(vocabulary(), twins) == "x ∧ (‹x›::nat) = Suc 0");
  CHECK(read(print_term(vocabulary(), twins)) == twins);
}

TEST_CASE("parameters of a goal get distinct names, by which they can be read") {
  const Term first = fresh_local("x", Type::boolean()), second = fresh_local("x", Type::boolean());
  const Goal goal{List<Term>().prepend(first).prepend(second), {first, read("x::bool")}, second};
  CHECK(print_goal(vocabulary(), goal) == "⋀xa xb. ⟦xa; x⟧ ⟹ xb");
  CHECK(read_proposition(scope_of_goal(vocabulary(), goal), {"xb"}) == second);
}

TEST_CASE("lines break at the outermost place, and a block has a statement to a line") {
  const Term rule = read("⟦first_premise x; second_premise x⟧ ⟹ p = do y ← f x; g; return y od");
  CHECK(print_term(vocabulary(), rule, {.width = 30}) ==
        "⟦first_premise x;\n"
        " second_premise x⟧\n"
        "⟹ p = do\n"
        "        y ← f x;\n"
        "        g;\n"
        "        return y\n"
        "      od");
}
