#include "tactics/packages/datatype/table.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

/// Keyed by the identity of a constant or of a type operator.
template <class Value>
using Index = Map<const void*, std::shared_ptr<const Value>>;

template <class Value>
const Value* look_up(const Index<Value>& index, const void* key) {
  const auto* entry = index.find(key);
  return entry != nullptr ? entry->get() : nullptr;
}

struct DatatypeTable {
  static constexpr const char* kKey = "datatypes";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& datum) {
    const auto datatype = std::make_shared<const Datatype>(Datatype{.type = datum[0].type(),
                                                                    .constructors = datum[1].map([](const Datum& c) {
                                                                      return Constructor{c[0].constant(), c[1].count()};
                                                                    }),
                                                                    .case_constant = datum[2].constant(),
                                                                    .inject = datum[3].map(&Datum::thm),
                                                                    .distinct = datum[4].map(&Datum::thm),
                                                                    .cases = datum[5].map(&Datum::thm),
                                                                    .exhaust = datum[6].thm(),
                                                                    .nchotomy = datum[7].thm(),
                                                                    .induct = datum[8].thm(),
                                                                    .split = datum[9].thm(),
                                                                    .split_asm = datum[10].thm(),
                                                                    .case_cong = datum[11].thm()});
    by_type.set(datatype->type.op().identity(), datatype);
    by_case.set(datatype->case_constant.identity(), datatype);
    for (const Constructor& c : datatype->constructors) by_constructor.set(c.constant.identity(), datatype);
  }

  Index<Datatype> by_type, by_constructor, by_case;
};

struct RecursionTable {
  static constexpr const char* kKey = "recursors";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& datum) {
    const auto recursion = std::make_shared<const Recursion>(Recursion{datum.map([](const Datum& member) {
      return Recursion::Member{member[0].type(), member[1].constant(), member[2].map(&Datum::thm)};
    })});
    for (const Recursion::Member& member : recursion->members) {
      const void* key = member.type.op().identity();
      const bool is_general =
          std::ranges::all_of(member.type.arguments(), [](Type type) { return type.is_variable(); });
      if (is_general && !by_type.contains(key)) by_type.set(key, recursion);
    }
  }

  Index<Recursion> by_type;
};

struct SizeTable {
  static constexpr const char* kKey = "sizes";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& datum) {
    const auto weighted = datum.items().size() > 3 ? std::optional(datum[3].constant()) : std::nullopt;
    by_type.set(datum[0].op().identity(),
                std::make_shared<const Size>(Size{datum[1].constant(), datum[2].map(&Datum::thm), weighted}));
  }

  Index<Size> by_type;
};

struct ContainerTable {
  static constexpr const char* kKey = "containers";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& datum) {
    by_type.set(datum[0].op().identity(),
                std::make_shared<const Container>(Container{datum[1].constant(), datum[2].map(&Datum::constant)}));
  }

  Index<Container> by_type;
};

}  // namespace

std::size_t Datatype::position(Constant constructor) const {
  const auto found = std::ranges::find(constructors, constructor, &Constructor::constant);
  return static_cast<std::size_t>(found - constructors.begin());
}

const Datatype* find_datatype(const Theory& theory, TypeOp op) {
  return look_up(theory.get<DatatypeTable>().by_type, op.identity());
}

const Datatype* find_datatype(const Theory& theory, Type type) {
  return type.is_variable() ? nullptr : find_datatype(theory, type.op());
}

const Datatype* datatype_of_constructor(const Theory& theory, Constant constructor) {
  return look_up(theory.get<DatatypeTable>().by_constructor, constructor.identity());
}

const Datatype* datatype_of_constructor(const Theory& theory, const Term& head) {
  const Datatype* datatype = head.is_constant() ? datatype_of_constructor(theory, head.constant()) : nullptr;
  return datatype != nullptr && result_type(head.type()).is(datatype->type.op()) ? datatype : nullptr;
}

const Datatype* datatype_of_case(const Theory& theory, Constant case_constant) {
  return look_up(theory.get<DatatypeTable>().by_case, case_constant.identity());
}

const Recursion* find_recursion(const Theory& theory, TypeOp op) {
  return look_up(theory.get<RecursionTable>().by_type, op.identity());
}

const Size* find_size(const Theory& theory, TypeOp op) {
  return look_up(theory.get<SizeTable>().by_type, op.identity());
}

const Container* find_container(const Theory& theory, TypeOp op) {
  return look_up(theory.get<ContainerTable>().by_type, op.identity());
}

const Datatype* find_flat_datatype(const Theory& theory, Type type) {
  const Datatype* datatype = find_datatype(theory, type);
  const bool is_flat =
      datatype != nullptr && find_recursion(theory, type.op())->members.front().recursor == datatype->case_constant;
  return is_flat ? datatype : nullptr;
}

std::vector<Term> constructors_at(const Datatype& datatype, Type type) {
  std::vector<Term> terms;
  for (const Constructor& constructor : datatype.constructors) {
    const Type general = constructor.constant.type();
    TypeSubstitution instance;
    match_type(result_type(general), type, instance);
    terms.push_back(Term::constant(constructor.constant, substitute(instance, general)));
  }
  return terms;
}

Term case_constant_at(const Datatype& datatype, Type type, Type result) {
  std::vector<Type> domains;
  for (const Term& constructor : constructors_at(datatype, type)) {
    domains.push_back(function_type(argument_types(constructor.type()), result));
  }
  domains.push_back(type);
  return Term::constant(datatype.case_constant, function_type(domains, result));
}

Theory add_datatype(const Theory& theory, const Datatype& datatype) {
  const auto encode = [](const Constructor& c) { return Datum::list({c.constant, c.arity}); };
  return theory.declare<DatatypeTable>(Datum::list(
      {datatype.type, Datum::list_of(datatype.constructors, encode), datatype.case_constant,
       Datum::list_of(datatype.inject), Datum::list_of(datatype.distinct), Datum::list_of(datatype.cases),
       datatype.exhaust, datatype.nchotomy, datatype.induct, datatype.split, datatype.split_asm, datatype.case_cong}));
}

Theory add_recursion(const Theory& theory, const Recursion& recursion) {
  return theory.declare<RecursionTable>(Datum::list_of(recursion.members, [](const Recursion::Member& member) {
    return Datum::list({member.type, member.recursor, Datum::list_of(member.equations)});
  }));
}

Theory add_size(const Theory& theory, TypeOp op, const Size& size) {
  std::vector<Datum> items{op, size.constant, Datum::list_of(size.equations)};
  if (size.weighted) items.emplace_back(*size.weighted);
  return theory.declare<SizeTable>(Datum::list(std::move(items)));
}

Theory add_container(const Theory& theory, TypeOp op, const Container& container) {
  return theory.declare<ContainerTable>(Datum::list({op, container.map, Datum::list_of(container.sets)}));
}

}  // namespace scholium
