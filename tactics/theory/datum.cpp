#include "tactics/theory/datum.hpp"

#include "tactics/support/message.hpp"

namespace scholium {
namespace {

template <class Kind>
const Kind& expect(const Datum::Value& value, const char* kind) {
  if (const Kind* held = std::get_if<Kind>(&value)) return *held;
  throw ProofError("a stored declaration does not have ", kind, " where one is expected");
}

}  // namespace

Datum Datum::long_text(std::string text) { return Datum(std::make_shared<const std::string>(std::move(text))); }

Datum Datum::list(std::vector<Datum> items) {
  return Datum(std::make_shared<const std::vector<Datum>>(std::move(items)));
}

std::int64_t Datum::number() const { return expect<std::int64_t>(value_, "a number"); }
Name Datum::name() const { return expect<Name>(value_, "a name"); }
NamePath Datum::path() const { return expect<NamePath>(value_, "a path"); }
const std::string& Datum::text() const { return *expect<Text>(value_, "a text"); }
Type Datum::type() const { return expect<Type>(value_, "a type"); }
TypeOp Datum::op() const { return expect<TypeOp>(value_, "a type operator"); }
const Term& Datum::term() const { return expect<Term>(value_, "a term"); }
Constant Datum::constant() const { return expect<Constant>(value_, "a constant"); }
const Thm& Datum::thm() const { return expect<Thm>(value_, "a theorem"); }
std::span<const Datum> Datum::items() const { return *expect<Items>(value_, "a list"); }

const Datum& Datum::operator[](std::size_t position) const {
  if (position >= items().size()) throw ProofError("a stored declaration is too short");
  return items()[position];
}

}  // namespace scholium
