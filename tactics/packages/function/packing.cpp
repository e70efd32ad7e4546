#include "tactics/packages/function/packing.hpp"

#include <array>

#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_patterns.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {

Packing::Packing(const Theory& theory, const EquationSystem& system) : theory_(theory), tuples_(theory) {
  std::vector<Type> tuple_types;
  for (std::size_t k = 0; k < system.functions.size(); ++k) {
    parameter_types_.push_back(system.parameter_types(k));
    tuple_types.push_back(tuples_.tuple_type(parameter_types_.back()));
    value_types_.push_back(system.value_type(k));
  }
  domain_ = sum_of(tuple_types);
  range_ = sum_of(value_types_);
}

Type Packing::sum_of(std::span<const Type> types) const {
  if (types.size() == 1) return types.front();
  return Type::apply(library_type(theory_, "sum"), std::array{types.front(), sum_of(types.subspan(1))});
}

Term Packing::inject(std::size_t function, Type sum, const Term& term) const {
  std::vector<Term> injections;
  for (std::size_t k = 0; k <= function && k + 1 < value_types_.size(); ++k, sum = sum.arguments().back()) {
    injections.push_back(constructors_at(*find_datatype(theory_, sum), sum)[k == function ? 0 : 1]);
  }
  Term injected = term;
  for (auto injection = injections.rbegin(); injection != injections.rend(); ++injection)
    injected = (*injection)(injected);
  return injected;
}

Term Packing::argument(std::size_t function, std::span<const Term> arguments) const {
  return inject(function, domain_, tuples_.tuple(arguments));
}

Term Packing::value(std::size_t function, const Term& value) const { return inject(function, range_, value); }

Term Packing::unpack_value(std::size_t function, const Term& packed) const {
  const Term y = fresh_local("y", value_types_[function]);
  return compile_case(theory_, packed, std::array{CaseClause{value(function, y), y}}).term;
}

std::vector<Term> Packing::unpack(const Term& packed) const {
  std::vector<Term> functions;
  for (std::size_t k = 0; k < value_types_.size(); ++k) {
    const std::vector<Term> parameters = fresh_locals("x", parameter_types_[k]);
    functions.push_back(lambda_all(parameters, unpack_value(k, packed(argument(k, parameters)))));
  }
  return functions;
}

Term Packing::pack_predicates(std::span<const Term> predicates) const {
  std::vector<CaseClause> clauses;
  for (std::size_t k = 0; k < predicates.size(); ++k) {
    const std::vector<Term> parameters = fresh_locals("x", parameter_types_[k]);
    clauses.push_back({argument(k, parameters), apply_all(predicates[k], parameters)});
  }
  const Term x = fresh_local("x", domain_);
  return Term::lambda(x, compile_case(theory_, x, clauses).term);
}

}  // namespace scholium
