#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tactics/theory/theory.hpp"

// The image of a theory is its own declarations as bytes. It is a pool of records, each of which makes one
// name, type, term or theorem from earlier ones, followed by the declarations, which refer to them by position.

namespace scholium {

/// What is compared by identity. An image refers to those of its imports by position, and makes its own anew.
struct Identities {
  std::vector<TypeOp> operators;
  std::vector<Constant> constants;
  std::vector<Assumption> assumptions;

  void append(const Identities& more);
};

/// Those of the kernel and of the theory Pure.
const Identities& pure_identities();

struct Image {
  std::string bytes;
  Identities own;  ///< In the order in which `read_image` makes them.
};

/// An `EncodingError` if `theory` mentions a constant or a type that is neither `inherited` nor its own.
Image write_image(const Theory& theory, const Identities& inherited);

struct RestoredTheory {
  Theory theory;
  Identities own;
};

/// Adds the declarations in `bytes` to `begun`. Each theorem rests on one new assumption of kind `Cached`, and
/// on the axioms and sorries that it rested on before. It carries the certificate of the whole theory.
RestoredTheory read_image(std::string_view bytes, const Theory& begun, const Identities& inherited);

namespace image_format {

enum class Record : std::uint8_t {
  Name,           ///< text
  Serial,         ///< whether it is an unknown's
  Operator,       ///< name, arity, needs
  TypeVariable,   ///< name, serial, tag
  TypeApplied,    ///< operator, arguments
  Constant,       ///< name, type, whether it is overloadable, needs
  Variable,       ///< name, type, serial
  BoundVariable,  ///< number of binders around its own, type
  Instance,       ///< constant, type
  Application,    ///< function, argument
  Abstraction,    ///< bound variable, body, name
  Assumption,     ///< kind, label
  Definitions,    ///< the equations of the instances that the theory defines
  Theorem,        ///< conclusion, hypotheses, assumptions
};

enum class Tag : std::uint8_t { Number, Name, Path, Type, Operator, Term, Constant, Theorem, List, Text };

}  // namespace image_format
}  // namespace scholium
