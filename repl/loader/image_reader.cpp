#include <algorithm>
#include <cstddef>
#include <utility>

#include "repl/loader/bytes.hpp"
#include "repl/loader/image.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

using image_format::Record;
using image_format::Tag;

/// Above every serial in use. Inner binders get greater ones, which lets `Term::lambda` skip most of a body.
constexpr Serial kFirstBoundSerial = Serial{1} << 62;

template <class Item>
const Item& pick(const std::vector<Item>& items, ByteReader& in) {
  const std::uint64_t index = in.number();
  if (index >= items.size()) throw EncodingError("a record refers to one that does not exist");
  return items[index];
}

template <class Item>
std::vector<Item> pick_list(const std::vector<Item>& items, ByteReader& in) {
  std::vector<Item> picked;
  for (std::uint64_t count = in.number(); count > 0; --count) picked.push_back(pick(items, in));
  return picked;
}

class Reader {
 public:
  Reader(Identities inherited, Name theory)
      : known_(std::move(inherited)), cached_(Assumption::make(Assumption::Kind::Cached, theory.str())) {}

  RestoredTheory read(std::string_view bytes, Theory theory) && {
    certificate_ = certificate_of(theory);
    ByteReader image(bytes);
    for (ByteReader pool(image.text()); !pool.at_end();) record(pool);
    for (ByteReader declarations(image.text()); !declarations.at_end();) {
      const Name table = pick(names_, declarations);
      theory = theory.declare({table, datum(declarations)});
    }
    return {std::move(theory), std::move(own_)};
  }

 private:
  void record(ByteReader& in) {
    switch (const auto kind = static_cast<Record>(in.number())) {
      case Record::Name: return names_.push_back(in.text());
      case Record::Serial:
        return serials_.push_back((in.number() != 0 ? fresh_unknown : fresh_local)({}, Type::boolean()).serial());
      case Record::Operator: return declare_operator(in);
      case Record::Constant: return declare_constant(in);
      case Record::Assumption: return declare_assumption(in);
      case Record::Definitions: certificate_ = certificate_.with(pick_list(terms_, in)); return;
      case Record::TypeVariable:
      case Record::TypeApplied: return types_.push_back(type(kind, in));
      case Record::Theorem: return theorems_.push_back(theorem(in));
      default: return terms_.push_back(term(kind, in));
    }
  }

  std::shared_ptr<const Needs> needs(ByteReader& in) const {
    std::vector<Type> parameters = pick_list(types_, in);
    std::vector<Term> uses = pick_list(terms_, in);
    return uses.empty() ? nullptr : std::make_shared<const Needs>(Needs{std::move(parameters), std::move(uses)});
  }

  void declare_operator(ByteReader& in) {
    const Name name = pick(names_, in);
    const std::size_t arity = in.number();
    own_.operators.push_back(TypeOp::declare(name, arity, needs(in)));
    known_.operators.push_back(own_.operators.back());
  }

  void declare_constant(ByteReader& in) {
    const Name name = pick(names_, in);
    const Type its_type = pick(types_, in);
    const bool is_overloadable = in.number() != 0;
    const std::shared_ptr<const Needs> needed = needs(in);
    own_.constants.push_back(is_overloadable ? Constant::declare_overloadable(name, its_type)
                                             : Constant::declare(name, its_type, needed));
    known_.constants.push_back(own_.constants.back());
  }

  void declare_assumption(ByteReader& in) {
    const auto kind = static_cast<Assumption::Kind>(in.number());
    own_.assumptions.push_back(Assumption::make(kind, pick(names_, in).str()));
    known_.assumptions.push_back(own_.assumptions.back());
  }

  Type type(Record kind, ByteReader& in) const {
    if (kind == Record::TypeVariable) {
      const Name name = pick(names_, in);
      const Serial serial = pick(serials_, in);
      const Name tag = pick(names_, in);
      return Type::variable(name, serial, tag != nameless_ ? std::optional(tag) : std::nullopt);
    }
    const TypeOp op = pick(known_.operators, in);
    return Type::apply(op, pick_list(types_, in));
  }

  Term term(Record kind, ByteReader& in) const {
    switch (kind) {
      case Record::Variable: {
        const Name name = pick(names_, in);
        const Type its_type = pick(types_, in);
        return Term::variable(name, its_type, pick(serials_, in));
      }
      case Record::BoundVariable: {
        const Serial serial = kFirstBoundSerial + in.number();
        return Term::variable(nameless_, pick(types_, in), serial);
      }
      case Record::Instance: {
        const Constant constant = pick(known_.constants, in);
        return Term::constant(constant, pick(types_, in));
      }
      case Record::Application: {
        const Term& function = pick(terms_, in);
        return function(pick(terms_, in));
      }
      case Record::Abstraction: {
        const Term& bound = pick(terms_, in);
        const Term& body = pick(terms_, in);
        return Term::lambda(bound, body).renamed(pick(names_, in));
      }
      default: throw EncodingError("a record of an unknown kind");
    }
  }

  Thm theorem(ByteReader& in) const {
    const Term& conclusion = pick(terms_, in);
    const std::vector<Term> hypotheses = pick_list(terms_, in);
    return Thm::postulate(hypotheses, conclusion, cached_, pick_list(known_.assumptions, in), certificate_);
  }

  Datum datum(ByteReader& in) const {
    switch (static_cast<Tag>(in.number())) {
      case Tag::Number: return static_cast<std::int64_t>(in.number());
      case Tag::Name: return pick(names_, in);
      case Tag::Path: return NamePath(pick(names_, in));
      case Tag::Type: return pick(types_, in);
      case Tag::Operator: return pick(known_.operators, in);
      case Tag::Term: return pick(terms_, in);
      case Tag::Constant: return pick(known_.constants, in);
      case Tag::Theorem: return pick(theorems_, in);
      case Tag::List: return list(in);
      case Tag::Text: return Datum::long_text(std::string(in.text()));
    }
    throw EncodingError("a datum of an unknown kind");
  }

  Datum list(ByteReader& in) const {
    constexpr std::uint64_t kUsualMost = 64;
    std::uint64_t count = in.number();
    std::vector<Datum> items;
    items.reserve(std::min(count, kUsualMost));
    for (; count > 0; --count) items.push_back(datum(in));
    return Datum::list(std::move(items));
  }

  Identities known_;
  Identities own_;
  Assumption cached_;
  Certificate certificate_;
  Name nameless_;
  std::vector<Name> names_;
  std::vector<Serial> serials_ = {0, kSchematicSerial, kFixedSerial};
  std::vector<Type> types_;
  std::vector<Term> terms_;
  std::vector<Thm> theorems_;
};

}  // namespace

RestoredTheory read_image(std::string_view bytes, const Theory& begun, const Identities& inherited) {
  return Reader(inherited, begun.name()).read(bytes, begun);
}

}  // namespace scholium
