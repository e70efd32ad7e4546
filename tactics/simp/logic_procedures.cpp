#include "tactics/simp/procedure.hpp"

namespace scholium {

void add_logic_procedures(ProcedureCatalogue&) {}

}  // namespace scholium
