#include "tactics/logic/variables.hpp"

#include <atomic>

namespace scholium {
namespace {

/// Serials come in blocks of 32, one for each new variable: the place within the block selects its summary bit.
constexpr Serial kBlock = 32;
constexpr Serial kFirstLocalPlace = kSchematicSerial + 1;

Serial next_block() {
  static constinit std::atomic<Serial> blocks{1};
  return blocks.fetch_add(1, std::memory_order_relaxed);
}

}  // namespace

Term fresh_local(Name name, Type type) {
  const Serial block = next_block();
  return Term::variable(name, type, block * kBlock + kFirstLocalPlace + block % (kBlock - kFirstLocalPlace));
}

std::vector<Term> unfixed_variables(const Term& term) {
  std::vector<Term> variables = free_variables(term);
  std::erase_if(variables, [](const Term& variable) { return is_fixed(variable); });
  return variables;
}

Term fresh_unknown(Name name, Type type) { return Term::variable(name, type, next_block() * kBlock); }

}  // namespace scholium
