#pragma once

#include "tactics/simp/congruence.hpp"
#include "tactics/simp/rewrite_rule.hpp"
#include "tactics/simp/splitter.hpp"

namespace scholium {

/// The contents of a simpset.
struct SimpRules {
  struct Trigger {
    Name procedure;
    Term pattern;
  };

  rewriting::RuleNet rewrites;
  Map<Name, rewriting::CongRule> congruences;  ///< By head.
  Splitter splitter;
  Net<Trigger> triggers;
  List<Trigger> type_triggers;  ///< Those whose pattern is a variable: a net would offer them for every term.
  List<Name> solvers;
  /// Whether the parameters of a goal go when they are unused or defined by an assumption.
  bool removes_parameters = true;
};

}  // namespace scholium
