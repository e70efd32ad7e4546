#include "repl/syntax/notation/number_operations.hpp"

namespace scholium {
namespace {

struct NumberOperations {
  static constexpr const char* kKey = "number_operations";
  static constexpr Reach kReach = Reach::Everywhere;
  void apply(const Datum& declaration) { constants.set(declaration.constant().identity(), true); }
  Map<const void*, bool> constants;
};

}  // namespace

Theory add_number_operation(const Theory& theory, Constant constant) {
  return theory.declare<NumberOperations>(constant);
}

bool is_number_operation(const Theory& theory, Constant constant) {
  return theory.get<NumberOperations>().constants.contains(constant.identity());
}

}  // namespace scholium
