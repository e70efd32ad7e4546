#pragma once

#include "repl/syntax/inference/inference.hpp"

namespace scholium::syntax {

/// Turns drafts into β-normal terms, once their types are inferred.
class TermBuilder {
 public:
  TermBuilder(const Theory& theory, TypeInference& inference, bool keep_overloading);

  Term build(const Draft& draft);

 private:
  Term constant(const Draft& draft);
  Term coerced(const Draft& draft);
  Term local(const Draft& draft);
  Term resolved(const Term& constant, Span span) const;
  Term variable(DraftVariable& variable);
  Term numeral(const Draft& draft);
  Term application(const Draft& draft);
  Term case_expression(const Draft& draft);

  const Theory& theory_;
  const Abbreviations& abbreviations_;
  const Overloading& overloading_;
  TypeInference& inference_;
  bool keep_overloading_;
  bool in_pattern_ = false;
  std::size_t case_end_ = 0;  ///< Where the case expression ends whose clauses are being built.
};

}  // namespace scholium::syntax
