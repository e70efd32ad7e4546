#include "tactics/logic/invented_names.hpp"

#include <algorithm>

#include "tactics/logic/terms.hpp"

namespace scholium {

std::string numbered(const std::string& stem, std::size_t position, std::size_t count) {
  return count == 1 ? stem : stem + std::to_string(position + 1);
}

std::vector<Term> fresh_locals(const std::string& stem, std::span<const Type> types) {
  std::vector<Term> locals;
  for (const Type type : types) locals.push_back(fresh_local(numbered(stem, locals.size(), types.size()), type));
  return locals;
}

std::vector<Type> fresh_type_variables(std::size_t count, std::span<const Type> taken) {
  constexpr std::size_t kLetters = 26;
  const std::vector<Type> used = type_variables(function_type(taken, Type::boolean()));
  std::vector<Type> fresh;
  for (std::size_t i = 0; fresh.size() < count; ++i) {
    std::string name = {'\'', static_cast<char>('a' + i % kLetters)};
    if (i >= kLetters) name += std::to_string(i / kLetters);
    const Type candidate = Type::variable(name);
    if (std::ranges::find(used, candidate) == used.end()) fresh.push_back(candidate);
  }
  return fresh;
}

std::string joint_name(std::span<const Term> variables) {
  std::string name;
  for (const Term& variable : variables) name += (name.empty() ? "" : "_") + variable.name().str();
  return name;
}

}  // namespace scholium
