#include "tactics/simp/procedure.hpp"

#include <algorithm>
#include <utility>

#include "tactics/simp/order_solver.hpp"

namespace scholium {

void ProcedureCatalogue::add_procedure(Name name, Procedure procedure) {
  procedures_.insert_or_assign(name, std::move(procedure));
}

void ProcedureCatalogue::add_conversion(Name name, Rewritten (*conversion)(const Theory&, const Term&)) {
  add_procedure(name,
                [conversion](SimpContext& context, const Term& term) { return conversion(context.theory(), term); });
}

void ProcedureCatalogue::add_solver(Name name, Solver solver) { solvers_.insert_or_assign(name, std::move(solver)); }

const Procedure* ProcedureCatalogue::find_procedure(Name name) const {
  const auto found = procedures_.find(name);
  return found != procedures_.end() ? &found->second : nullptr;
}

const Solver* ProcedureCatalogue::find_solver(Name name) const {
  const auto found = solvers_.find(name);
  return found != solvers_.end() ? &found->second : nullptr;
}

std::vector<Name> ProcedureCatalogue::names() const {
  std::vector<Name> all;
  for (const auto& entry : procedures_) all.push_back(entry.first);
  for (const auto& entry : solvers_) all.push_back(entry.first);
  std::ranges::sort(all, {}, &Name::str);
  return all;
}

const ProcedureCatalogue& builtin_procedures() {
  static const ProcedureCatalogue builtin = [] {
    ProcedureCatalogue catalogue;
    add_logic_procedures(catalogue);
    add_library_procedures(catalogue);
    add_arith_procedures(catalogue);
    add_order_solver(catalogue);
    add_datatype_procedures(catalogue);
    add_record_procedures(catalogue);
    add_closure_procedures(catalogue);
    return catalogue;
  }();
  return builtin;
}

}  // namespace scholium
