#pragma once

#include <vector>

#include "kernel/thm.hpp"
#include "repl/opentheory/overloading/instances.hpp"

namespace scholium::opentheory {

/// A thing is *plain* if an article can hold it as it is: no constant that has instances occurs in it, in its proof,
/// or in the definitions of its symbols and their proofs.
class Plainness {
 public:
  explicit Plainness(const Instances& instances) : instances_(instances) {}

  bool operator()(TypeOp op);
  bool operator()(Constant constant);
  bool operator()(Type type);
  bool operator()(const Term& term);
  /// The theorem must outlive this.
  bool operator()(const Thm& theorem);

 private:
  template <class Test>
  bool remembered(const void* identity, const Test& test);
  bool has_plain_terms(const Thm& theorem);

  const Instances& instances_;
  Memo<bool> verdicts_;
  std::vector<Term> kept_;  ///< They keep the addresses in `verdicts_` in use.
};

}  // namespace scholium::opentheory
