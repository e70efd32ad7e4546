#pragma once

#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "repl/proof/context.hpp"
#include "repl/syntax/outer/token.hpp"

namespace scholium {

/// Every token of `body`, and those within its cartouches, placed as in the source.
std::vector<Token> tokens_within(const Snippet& body);

/// What the names in the body of a method meant where it was defined.
///
/// Constants, types and notation are those of the theory as it then was. Facts and fixed variables are stored, so that
/// they may be local ones, and a morphism can change them. Collections are stored by full name, since they may grow.
class MethodClosure {
 public:
  /// Of the names in `body`. `methods` pairs each name of a defined method with its identity.
  static Datum capture(const Context& context, const std::string& body,
                       const std::vector<std::pair<Name, Name>>& methods);
  explicit MethodClosure(Datum captured) : captured_(std::move(captured)) {}

  /// The context in which the body is read when it is called at `site`.
  Context open(const Context& site) const;

 private:
  Context build(const Context& site) const;

  Datum captured_;
  mutable std::mutex mutex_;
  mutable std::optional<Context> home_;  ///< Kept, because its theory folds its tables anew.
};

}  // namespace scholium
