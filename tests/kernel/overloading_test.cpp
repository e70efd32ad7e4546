#include <array>
#include <memory>
#include <optional>
#include <thread>
#include <vector>

#include "kernel_terms.hpp"

#define CHECK_REFUSED_AS(reason, ...) CHECK_THROWS_WITH_AS((void)(__VA_ARGS__), reason, KernelError)

namespace scholium::testing {
namespace {

constexpr const char* kTwice = "a constant is defined twice at one type";
constexpr const char* kCircular = "a definition depends on itself";
constexpr const char* kEndless = "a definition may unfold for ever, through a type that is no smaller";

struct Overloads : KernelTerms {
  const Type ind = Type::apply(TypeOp::individual());
  const TypeOp list_op = TypeOp::declare("list", 1);
  const Term yes = eq(lam(p, p), lam(p, p)), no = eq(lam(p, p), lam(p, yes));
  /// Two predicates on any type, and two truth values.
  const Constant flag = Constant::declare_overloadable("flag", Type::function(alpha, boolean));
  const Constant mark = Constant::declare_overloadable("mark", flag.type());
  const Term on = overloadable("on"), off = overloadable("off");

  Term overloadable(Name name) const { return Term::constant(Constant::declare_overloadable(name, boolean), boolean); }
  Type list(Type element) const { return Type::apply(list_op, {&element, 1}); }
  Term at(Constant predicate, Type type) const { return Term::constant(predicate, Type::function(type, boolean)); }
  Term negated(const Term& proposition) const { return eq(proposition, no); }
  /// Closed propositions, about a predicate at a type and about a type alone.
  Term everywhere(Constant predicate, Type type) const { return eq(at(predicate, type), constantly(type, yes)); }
  Term is_singleton(Type type) const {
    const Term u = Term::variable("u", type), v = Term::variable("v", type);
    return eq(lam(u, lam(v, u)), lam(u, lam(v, v)));
  }
  static Term constantly(Type type, const Term& value) { return lam(Term::variable("u", type), value); }

  /// Defines the predicate, at the type, as being `value` everywhere.
  Thm define(Constant predicate, Type type, const Term& value, Certificate known = {}) const {
    return Definitions::define_instance(at(predicate, type), constantly(type, value), known);
  }
  static Thm define(const Term& constant, const Term& body, Certificate known = {}) {
    return Definitions::define_instance(constant, body, known);
  }
  /// ⊢ (λb. b = value) value
  Thm witness_for(const Term& value) const {
    return Thm::eq_mp(Thm::sym(Thm::beta(lam(p, eq(p, value))(value))), Thm::refl(value));
  }
  /// The type whose one member is `value`.
  TypeOp type_of_just(const Term& value, const std::vector<Type>& parameters = {}) const {
    return Definitions::define_type("just", "abs", "rep", parameters, witness_for(value)).op;
  }
  static Thm both(const Thm& first, const Thm& second) { return Thm::deduct_antisym(first, second); }
};

}  // namespace

TEST_CASE_FIXTURE(Overloads, "an instance is an equation that rests on its certificate and on no assumption") {
  const Thm at_ind = define(flag, ind, yes);
  CHECK(is_sequent(at_ind, {}, eq(at(flag, ind), constantly(ind, yes))));
  CHECK(at_ind.rests_on().empty());
  CHECK(at_ind.certificate().instances().size() == 1);
  CHECK(define(flag, boolean, no, at_ind.certificate()).certificate().instances().size() == 2);
  CHECK(Thm::refl(at(flag, ind)).certificate() == Certificate());
}

TEST_CASE_FIXTURE(Overloads, "only an overloadable constant has instances") {
  CHECK_REFUSED(define(p, yes));
  CHECK_REFUSED(define(at(flag, boolean)(yes), yes));
  CHECK_REFUSED(define(Term::constant(Constant::declare("c", boolean), boolean), yes));
  CHECK_REFUSED(define(Definitions::define("c", no).theorem.conclusion().left(), yes));
  CHECK_REFUSED(define(eq(p, p).function().function(), lam(p, lam(q, yes))));
  CHECK_REFUSED(Certificate().with(std::array{on}));
}

TEST_CASE_FIXTURE(Overloads, "an instance hides no variable and no type variable, even by its tag or serial") {
  CHECK_REFUSED(define(on, p));
  CHECK_REFUSED(define(on, lam(p, p).body()));
  CHECK_REFUSED(define(on, lam(p, p)));
  CHECK_REFUSED(define(on, is_singleton(alpha)));
  for (const Type other : {beta, Type::variable("'a", 1), Type::variable("'a", 0, "order")})
    CHECK_REFUSED(define(flag, list(alpha), is_singleton(other)));
  CHECK_NOTHROW(define(flag, list(alpha), is_singleton(alpha)));
}

TEST_CASE_FIXTURE(Overloads, "two instances of a constant have no type in common") {
  const Certificate known = define(flag, Type::function(alpha, ind), yes).certificate();
  const Type sorted = Type::variable("'a", 0, "order");
  for (const Type type : {Type::function(alpha, ind), Type::function(sorted, ind), Type::function(boolean, ind),
                          Type::function(boolean, alpha), Type::function(list(alpha), alpha), beta})
    CHECK_REFUSED_AS(kTwice, define(flag, type, no, known));
  CHECK_NOTHROW(define(flag, Type::function(alpha, boolean), no, known));
  CHECK_NOTHROW(define(mark, Type::function(alpha, ind), no, known));
}

TEST_CASE_FIXTURE(Overloads, "no instance depends on itself, directly or through other instances") {
  CHECK_REFUSED_AS(kCircular, define(on, negated(on)));
  CHECK_REFUSED_AS(kCircular, define(off, negated(on), define(on, off).certificate()));
  CHECK_REFUSED_AS(kCircular, define(flag, list(alpha), everywhere(flag, list(list(alpha)))));
  const Certificate lists = define(flag, list(alpha), everywhere(flag, alpha)).certificate();
  CHECK_REFUSED_AS(kCircular, define(flag, ind, negated(everywhere(flag, list(list(ind)))), lists));
  CHECK_NOTHROW(define(flag, ind, negated(everywhere(flag, list(list(boolean)))), lists));
}

TEST_CASE_FIXTURE(Overloads, "no instance depends on itself through definitions") {
  const Certificate lists = define(flag, list(alpha), everywhere(flag, alpha)).certificate();
  const Constant inner = Definitions::define("inner", constantly(alpha, everywhere(flag, list(alpha)))).constant;
  const Term probe = Definitions::define("probe", everywhere(inner, ind)).theorem.conclusion().left();
  CHECK_REFUSED_AS(kCircular, define(flag, ind, negated(probe), lists));
  CHECK_NOTHROW(define(flag, boolean, negated(probe), lists));
}

TEST_CASE_FIXTURE(Overloads, "each constant of a specification depends on its own value") {
  const Thm witness = both(Thm::assume(eq(p, on)), Thm::assume(eq(q, off)));
  const std::vector<Constant> made =
      Definitions::specify(std::array{std::pair{Name("c"), p}, std::pair{Name("d"), q}}, witness).constants;
  CHECK_REFUSED_AS(kCircular, define(on, Term::constant(made[0], boolean)));
  CHECK_REFUSED_AS(kCircular, define(off, Term::constant(made[1], boolean)));
  CHECK_NOTHROW(define(on, Term::constant(made[1], boolean)));
}

TEST_CASE_FIXTURE(Overloads, "no instance depends on itself through a type, wherever that stands") {
  const Type slot = Type::apply(type_of_just(on));
  const Term about_slot = Definitions::define("about", is_singleton(slot)).theorem.conclusion().left();
  const Type above_slot = Type::apply(type_of_just(about_slot));
  const Term unused_binder = eq(constantly(slot, yes), constantly(slot, yes));
  for (const Term& body : {is_singleton(slot), is_singleton(list(slot)), about_slot, is_singleton(above_slot),
                           unused_binder, everywhere(flag, slot)}) {
    CHECK_REFUSED_AS(kCircular, define(on, body));
    CHECK_NOTHROW(define(off, body));
  }
}

TEST_CASE_FIXTURE(Overloads, "a type depends on an instance at the right one of its arguments") {
  const TypeOp row = type_of_just(eq(everywhere(flag, alpha), is_singleton(beta)), {beta, alpha});
  CHECK_REFUSED_AS(kCircular, define(flag, ind, is_singleton(Type::apply(row, std::array{boolean, ind}))));
  CHECK_NOTHROW(define(flag, ind, is_singleton(Type::apply(row, std::array{ind, boolean}))));
  CHECK_NOTHROW(define(flag, Type::apply(row, std::array{alpha, beta}), yes));
}

TEST_CASE_FIXTURE(Overloads, "a use that has yet to choose its instance must be at a smaller type") {
  const auto arrow = Type::function;
  // At ind list ⇒ ind list, this would say that flag is its own negation.
  CHECK_REFUSED_AS(kEndless, define(flag, arrow(list(alpha), beta), negated(everywhere(flag, arrow(beta, beta)))));
  CHECK_NOTHROW(define(flag, arrow(list(alpha), beta), negated(everywhere(flag, beta))));

  // The use is harmless until a later instance can meet it.
  const Certificate swaps = define(flag, arrow(alpha, beta), everywhere(mark, arrow(beta, alpha))).certificate();
  CHECK_REFUSED_AS(kEndless, define(mark, arrow(list(alpha), beta), yes, swaps));
  CHECK_NOTHROW(define(mark, list(alpha), yes, swaps));
}

TEST_CASE_FIXTURE(Overloads, "an instance for all types may use larger ones, but not to come back") {
  const Certificate all = define(flag, alpha, everywhere(mark, list(alpha))).certificate();
  CHECK_NOTHROW(define(mark, list(ind), yes, all));
  CHECK_NOTHROW(define(mark, list(ind), everywhere(flag, boolean), all));
  CHECK_REFUSED_AS(kCircular, define(mark, list(ind), everywhere(flag, ind), all));
  CHECK_NOTHROW(define(mark, list(list(alpha)), everywhere(flag, alpha), all));
  const Type from_list = Type::function(list(alpha), beta);
  CHECK_REFUSED_AS(kEndless, define(mark, list(from_list), everywhere(flag, Type::function(beta, beta)), all));
}

TEST_CASE_FIXTURE(Overloads, "types that are huge as trees are compared as graphs") {
  Type general = alpha, special = ind;
  for (int i = 0; i < 100; ++i) {
    general = Type::function(general, general);
    special = Type::function(special, special);
  }
  const Certificate known = define(flag, Type::function(general, ind), yes).certificate();
  CHECK_REFUSED_AS(kTwice, define(flag, Type::function(special, ind), yes, known));
  CHECK_NOTHROW(define(flag, Type::function(special, boolean), yes, known));
}

TEST_CASE_FIXTURE(Overloads, "the host can stop definitions whose uses double at each step") {
  struct Stop {};
  const auto doubled = [&](Constant last) {
    const Type left = Type::function(alpha, ind), right = Type::function(alpha, boolean);
    return constantly(alpha, eq(everywhere(last, left), everywhere(last, right)));
  };
  const auto by_definitions = [&] {
    Constant last = flag;
    for (int i = 0; i < 12; ++i) last = Definitions::define("c", doubled(last)).constant;
  };
  const auto by_instances = [&] {
    Type deep = list(alpha);  // An instance at it keeps every use of `flag` open.
    for (int i = 0; i < 12; ++i) deep = Type::function(deep, beta);
    Certificate known = define(flag, deep, yes).certificate();
    Constant last = flag;
    for (int i = 0; i < 12; ++i) {
      const Constant next = Constant::declare_overloadable("c", flag.type());
      known = define(at(next, alpha), doubled(last), known).certificate();
      last = next;
    }
  };
  set_traversal_poll([] { throw Stop(); });
  CHECK_THROWS_AS(by_definitions(), Stop);
  CHECK_THROWS_AS(by_instances(), Stop);
  set_traversal_poll(nullptr);
}

TEST_CASE_FIXTURE(Overloads, "every rule and definition passes on the certificates of its premises") {
  const Thm defined = define(on, yes);
  const Thm holds = Thm::eq_mp(Thm::sym(defined), Thm::refl(lam(p, p)));
  const Thm idle = Thm::refl(yes);
  const TypeDefinition type = Definitions::define_type("t", "abs", "rep", {}, defined);
  const Thm specified =
      Definitions::specify(std::array{std::pair{Name("c"), p}}, Thm::cut(defined, Thm::assume(eq(p, yes)))).theorem;
  for (const Thm& result :
       {Thm::sym(defined), Thm::trans(defined, idle), Thm::trans(Thm::refl(on), defined),
        Thm::combine(Thm::refl(lam(p, p)), defined), Thm::combine(Thm::abstract(p, defined), idle), holds,
        Thm::eq_mp(Thm::refl(on), holds), both(defined, idle), both(idle, defined), Thm::cut(defined, idle),
        Thm::cut(idle, defined), Thm::substitute({{{alpha, ind}}, {{p, q}}}, defined), type.abs_rep, type.rep_abs,
        specified})
    CHECK(result.certificate() == defined.certificate());
}

TEST_CASE_FIXTURE(Overloads, "after an undo, no rule joins the old instance with the new") {
  const Thm base = define(flag, ind, yes);
  const Thm old = define(on, yes, base.certificate()), anew = define(on, no, base.certificate());
  for (int attempt = 0; attempt < 2; ++attempt) {
    CHECK_REFUSED_AS(kTwice, Thm::trans(Thm::sym(old), anew));
    CHECK_REFUSED_AS(kTwice, Thm::combine(Thm::abstract(p, old), anew));
    CHECK_REFUSED_AS(kTwice, Thm::eq_mp(anew, Thm::eq_mp(Thm::sym(old), Thm::refl(lam(p, p)))));
    CHECK_REFUSED_AS(kTwice, both(old, anew));
    CHECK_REFUSED_AS(kTwice, Thm::cut(anew, old));
  }
  CHECK(both(base, old).certificate() == old.certificate());
  CHECK(both(anew, base).certificate() == anew.certificate());
}

TEST_CASE_FIXTURE(Overloads, "a type that one instance shows to have a member is of no use beside another") {
  const Thm holds = Thm::eq_mp(Thm::sym(define(on, yes)), Thm::refl(lam(p, p)));
  const Thm witness = Thm::eq_mp(Thm::sym(Thm::beta(lam(p, on)(yes))), holds);
  const TypeDefinition type = Definitions::define_type("t", "abs", "rep", {}, witness);
  CHECK_REFUSED_AS(kTwice, both(type.abs_rep, define(on, no)));
  CHECK_REFUSED_AS(kTwice, both(type.rep_abs, define(on, no)));
}

TEST_CASE_FIXTURE(Overloads, "branches that close a cycle only together cannot be joined") {
  const Term third = overloadable("third");
  const Thm first = define(on, off), second = define(off, third), closing = define(third, negated(on));
  CHECK_REFUSED_AS(kCircular, both(first, define(off, negated(on))));
  CHECK_REFUSED_AS(kCircular, both(both(first, second), closing));
  CHECK_REFUSED_AS(kCircular, both(both(closing, second), both(first, closing)));
  CHECK(both(first, second).certificate() == both(second, first).certificate());
}

TEST_CASE_FIXTURE(Overloads, "threads agree on joined certificates, and keep their own instances apart") {
  constexpr int kShared = 40;
  std::vector<Thm> shared;
  for (Type type = ind; shared.size() < kShared; type = list(type)) shared.push_back(define(flag, type, yes));
  std::array<std::optional<Thm>, 2> joined, own;
  const auto work = [&](std::size_t thread) {
    joined[thread] = shared.front();
    for (const Thm& instance : shared) joined[thread] = both(*joined[thread], instance);
    own[thread] = define(on, thread == 0 ? yes : no, joined[thread]->certificate());
  };
  std::thread first(work, 0), second(work, 1);
  first.join();
  second.join();
  CHECK(joined[0]->certificate() == joined[1]->certificate());
  CHECK(joined[0]->certificate().instances().size() == kShared);
  CHECK_NOTHROW(both(*own[0], *joined[1]));
  CHECK_REFUSED_AS(kTwice, both(*own[0], *own[1]));
}

TEST_CASE_FIXTURE(Overloads, "a restored constant or type depends on what it is declared to need") {
  const auto needs = std::make_shared<const Needs>(Needs{{alpha}, {at(flag, alpha)}});
  const Constant restored = Constant::declare("restored", flag.type(), needs);
  const TypeOp word = TypeOp::declare("word", 1, needs);
  for (const Type type : {ind, boolean}) {
    const Term through_type = is_singleton(Type::apply(word, {&type, 1}));
    const Term indirectly = Definitions::define("c", everywhere(restored, type)).theorem.conclusion().left();
    for (const Term& body : {everywhere(restored, type), through_type, indirectly}) {
      CHECK_REFUSED_AS(kCircular, define(flag, type, body));
      CHECK_NOTHROW(define(flag, list(type), body));
    }
  }
  const Constant misfit = Constant::declare("misfit", flag.type(), std::make_shared<const Needs>(Needs{{}, {on}}));
  CHECK_REFUSED(define(off, everywhere(misfit, ind)));
}

TEST_CASE_FIXTURE(Overloads, "a restored theorem keeps the instances that it is given") {
  const Certificate restored = Certificate().with(std::array{eq(on, off), eq(at(flag, ind), constantly(ind, on))});
  const Thm cached = Thm::postulate({}, eq(on, off), Assumption::make(Assumption::Kind::Cached, "T"), {}, restored);
  CHECK_REFUSED_AS(kTwice, both(cached, define(on, no)));
  CHECK_REFUSED_AS(kCircular, both(cached, define(off, everywhere(flag, ind))));
  CHECK_NOTHROW(both(cached, define(off, no)));
  CHECK_REFUSED_AS(kCircular, Certificate().with(std::array{eq(on, off), eq(off, on)}));
}

// Above the kernel, the laws of a class and the assumptions of a locale are hypotheses like these.

TEST_CASE_FIXTURE(Overloads, "a hypothesis about a type stays when the type has left the conclusion") {
  const Type sorted = Type::variable("'a", 0, "absurd");
  const Term claim = everywhere(flag, sorted);
  const Thm inside = given({claim}, eq(yes, no));
  const Thm at_ind = Thm::substitute({{{sorted, ind}}, {}}, inside);
  CHECK(is_sequent(at_ind, {everywhere(flag, ind)}, eq(yes, no)));
  CHECK(is_sequent(Thm::substitute({{{alpha, ind}}, {}}, inside), {claim}, eq(yes, no)));
  CHECK(Thm::cut(define(flag, ind, yes), at_ind).hypotheses().empty());
  CHECK(Thm::cut(define(flag, boolean, yes), at_ind).hypotheses().size() == 1);
  CHECK(Thm::cut(define(flag, ind, no), at_ind).hypotheses().size() == 1);
  CHECK_REFUSED(Definitions::define_type("t", "abs", "rep", {}, inside));
  CHECK_REFUSED(
      Definitions::specify(std::array{std::pair{Name("c"), p}}, Thm::cut(inside, given({claim, eq(p, yes)}, p))));
}

TEST_CASE_FIXTURE(Overloads, "a hypothesis about a parameter follows it to its value") {
  const Term parameter = Term::variable("n", boolean, 2);
  const Thm inside = Thm::sym(Thm::assume(eq(parameter, yes)));
  CHECK(is_sequent(Thm::substitute({{}, {{parameter, no}}}, inside), {eq(no, yes)}, eq(yes, no)));
  CHECK_REFUSED(Thm::abstract(parameter, inside));
}

}  // namespace scholium::testing
