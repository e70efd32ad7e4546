#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace scholium::opentheory {

/// The commands of the article format's stack machine, in alphabetical order.
enum class Command : std::uint8_t {
  AbsTerm,
  AbsThm,
  AppTerm,
  AppThm,
  Assume,
  Axiom,
  BetaConv,
  Cons,
  Const,
  ConstTerm,
  DeductAntisym,
  Def,
  DefineConst,
  DefineConstList,
  DefineTypeOp,
  EqMp,
  HdTl,
  Nil,
  OpType,
  Pop,
  Pragma,
  ProveHyp,
  Ref,
  Refl,
  Remove,
  Subst,
  Sym,
  Thm,
  Trans,
  TypeOp,
  Var,
  VarTerm,
  VarType,
  Version
};

inline constexpr std::array<std::string_view, 34> kCommandNames = {
    "absTerm",      "absThm", "appTerm",   "appThm",        "assume",  "axiom",       "betaConv",
    "cons",         "const",  "constTerm", "deductAntisym", "def",     "defineConst", "defineConstList",
    "defineTypeOp", "eqMp",   "hdTl",      "nil",           "opType",  "pop",         "pragma",
    "proveHyp",     "ref",    "refl",      "remove",        "subst",   "sym",         "thm",
    "trans",        "typeOp", "var",       "varTerm",       "varType", "version"};
static_assert(kCommandNames.size() == static_cast<std::size_t>(Command::Version) + 1);

constexpr std::string_view name_of(Command command) { return kCommandNames[static_cast<std::size_t>(command)]; }

}  // namespace scholium::opentheory
