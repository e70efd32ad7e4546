#include "tactics/simp/procedure.hpp"

namespace scholium {

void add_datatype_procedures(ProcedureCatalogue&) {}

}  // namespace scholium
