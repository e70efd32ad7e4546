#include "tactics/arith/binary.hpp"

#include <cstddef>

#include "tactics/arith/numeral.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {

std::optional<Term> find_library_term(const Theory& theory, Name name) {
  const std::optional<Constant> constant = find_library_constant(theory, name);
  if (!constant) return std::nullopt;
  return Term::constant(*constant, constant->type());
}

std::optional<BinaryDigits> BinaryDigits::find(const Theory& theory) {
  static const Name one_name("num.One"), bit0_name("num.Bit0"), bit1_name("num.Bit1");
  const auto one = find_library_term(theory, one_name);
  const auto bit0 = find_library_term(theory, bit0_name);
  const auto bit1 = find_library_term(theory, bit1_name);
  if (!one || !bit0 || !bit1) return std::nullopt;
  return BinaryDigits{*one, *bit0, *bit1};
}

Term BinaryDigits::encode(const Integer& positive) const {
  const std::size_t length = mpz_sizeinbase(positive.get_mpz_t(), 2);
  if (length > kMaxNumeralBits) {
    throw ProofError("a numeral may have at most ", kMaxNumeralBits, " binary digits, and this has ", length);
  }
  Term binary = one;
  for (std::size_t place = length - 1; place-- > 0;) {
    binary = (mpz_tstbit(positive.get_mpz_t(), place) != 0 ? bit1 : bit0)(binary);
  }
  return binary;
}

std::optional<Integer> BinaryDigits::decode(const Term& binary) const {
  Integer value;
  const Term* rest = &binary;
  mp_bitcnt_t place = 0;
  for (; rest->is_application(); rest = &rest->argument(), ++place) {
    if (rest->function() == bit1) {
      mpz_setbit(value.get_mpz_t(), place);
    } else if (rest->function() != bit0) {
      return std::nullopt;
    }
  }
  if (*rest != one) return std::nullopt;
  mpz_setbit(value.get_mpz_t(), place);
  return value;
}

}  // namespace scholium
