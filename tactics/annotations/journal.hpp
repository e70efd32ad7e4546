#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/hoare/assertions.hpp"
#include "tactics/support/message.hpp"

namespace scholium {

/// What one run of `wpA` has done with annotations, so that it can say so, and say why it stopped.
class Journal {
 public:
  /// The function that the goal is about, or a call of another that was entered.
  void used(Name annotation);
  void entered(Name annotation, const Term& call, const Term& precondition);
  void refused(Name annotation, const Message& reason);

  /// The link whose last argument is the unknown `stored` will be that of `statement`.
  void announce(const Term& stored, const Term& statement);
  /// At that link, `offered` did not supply these conjuncts.
  void left_over(const Term& stored, const Term& offered, std::span<const Term> conjuncts, const Term& state);

  /// Which annotations were used, and why the others were not. Empty if none was met.
  Message report() const;
  /// For the conjuncts of `wanted`: which statements needed them, and what the annotation offered there.
  Message origins(const Assertions& assertions, const Term& wanted) const;

  struct Wanting {
    Name annotation;
    Term conjunct;
  };
  /// The annotations of entered calls whose preconditions have asked for some conjunct of `wanted`.
  std::vector<Wanting> to_blame(const Assertions& assertions, const Term& wanted) const;

 private:
  struct Call {
    Name annotation;
    Term call, precondition;
  };
  struct Need {
    Term conjunct, statement, offered;
  };
  std::vector<Name> used_;
  std::vector<Call> calls_;
  std::vector<std::pair<Name, Message>> refused_;
  std::unordered_map<Term, Term> statements_;
  /// The last statement of the program that had a conjunct: by that as a predicate, and by its head alone.
  std::unordered_map<Term, Need> needs_;
};

}  // namespace scholium
