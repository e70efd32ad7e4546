#pragma once

#include <vector>

#include "kernel/term.hpp"

// The kernel knows one sort of variable. Above it, the serial divides them into five:
//
//   plain      x    a variable that the user fixed by writing it
//   schematic  ?x   a variable of a stored fact, instantiated afresh at each use
//   fixed      x    a parameter of a locale or a context, which no fact generalises while that is open
//   local      x    a parameter of a goal, or a binder that has been opened
//   unknown    ?x   a hole in a proof state, filled once for all goals by its `Assignment`
//
// Locals and unknowns are numbered in order of creation, and an unknown may only mention locals that are
// older than it. Each sort has its own bits in a term's summary, so the `has_` tests take constant time.
// A fixed variable counts as the oldest local.
// Type variables are plain, schematic, fixed or unknown in the same way. Names are stored without the `?`;
// those of type variables keep their quote, as in "'a".

namespace scholium {

constexpr Serial kSchematicSerial = 1;
constexpr Serial kFixedSerial = 2;
constexpr Summary kSchematicBit = numbered_variable_bit(kSchematicSerial);
constexpr Summary kUnknownBit = numbered_variable_bit(0);
constexpr Summary kSchematicTypeBit = numbered_type_variable_bit(kSchematicSerial);
constexpr Summary kUnknownTypeBit = numbered_type_variable_bit(0);

inline Term schematic(Name name, Type type) { return Term::variable(name, type, kSchematicSerial); }
inline Type schematic_type(Name name) { return Type::variable(name, kSchematicSerial); }
/// `variable` with its sort, as a variable of another kind or name.
inline Type with_serial(Type variable, Serial serial) {
  return Type::variable(variable.name(), serial, variable.tag());
}
inline Type with_name(Type variable, Name name) { return Type::variable(name, variable.serial(), variable.tag()); }
Term fresh_local(Name name, Type type);
Term fresh_unknown(Name name, Type type);

inline bool is_plain(const Term& term) { return term.is_variable() && term.serial() == 0; }
inline bool is_schematic(const Term& term) { return term.is_variable() && term.serial() == kSchematicSerial; }
inline bool is_unknown(const Term& term) { return term.is_variable() && (term.summary() & kUnknownBit) != 0; }
inline bool is_local(const Term& term) {
  return term.is_variable() && term.serial() > kSchematicSerial && !is_unknown(term);
}
inline bool is_fixed(const Term& term) { return term.is_variable() && term.serial() == kFixedSerial; }
inline bool is_fixed(Type type) { return type.is_variable() && type.serial() == kFixedSerial; }
inline bool is_schematic(Type type) { return type.is_variable() && type.summary() == kSchematicTypeBit; }
inline bool is_unknown(Type type) { return type.is_variable() && type.summary() == kUnknownTypeBit; }

/// These two count type variables too.
inline bool has_schematics(const Term& term) { return (term.summary() & (kSchematicBit | kSchematicTypeBit)) != 0; }
inline bool has_unknowns(const Term& term) { return (term.summary() & (kUnknownBit | kUnknownTypeBit)) != 0; }

/// In order of first occurrence.
inline std::vector<Term> schematics_in(const Term& term) { return free_variables(term, kSchematicBit); }
inline std::vector<Term> unknowns_in(const Term& term) { return free_variables(term, kUnknownBit); }
/// The free variables that are not fixed.
std::vector<Term> unfixed_variables(const Term& term);

}  // namespace scholium
