#include "repl/syntax/notation/variable_names.hpp"

#include <string>

#include "repl/source/symbols.hpp"

namespace scholium::syntax {

bool is_identifier(std::string_view text) { return !text.empty() && identifier_length(text) == text.size(); }

bool is_variable_name(const Grammar& grammar, Name name) {
  return is_identifier(name.str()) && !grammar.lexicon().is_reserved(name.str());
}

Name available_name(const Grammar& grammar, Name hint, std::size_t count, const std::function<bool(Name)>& is_taken) {
  const std::string stem = is_identifier(hint.str()) ? hint.str() : "x";
  const auto is_available = [&](Name name) { return is_variable_name(grammar, name) && !is_taken(name); };
  if (is_available(stem)) return stem;
  for (char suffix = 'a'; suffix <= 'z'; ++suffix) {
    if (const Name name = stem + suffix; is_available(name)) return name;
  }
  while (!is_available(stem + '_' + std::to_string(count))) ++count;
  return stem + '_' + std::to_string(count);
}

}  // namespace scholium::syntax
