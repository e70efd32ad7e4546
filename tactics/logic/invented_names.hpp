#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "kernel/term.hpp"

// Names for what the user has not named.

namespace scholium {

/// `stem`, numbered from 1 unless it is the only one of its kind.
std::string numbered(const std::string& stem, std::size_t position, std::size_t count);
/// Fresh locals of `types`, named as by `numbered`.
std::vector<Term> fresh_locals(const std::string& stem, std::span<const Type> types);
/// Plain type variables that occur in none of `taken`.
std::vector<Type> fresh_type_variables(std::size_t count, std::span<const Type> taken);
/// "even_odd": what is defined together is named after all its members.
std::string joint_name(std::span<const Term> variables);

}  // namespace scholium
