#include "tactics/simp/procedure.hpp"

namespace scholium {

void add_arith_procedures(ProcedureCatalogue&) {}

}  // namespace scholium
