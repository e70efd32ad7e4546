#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <unordered_map>
#include <utility>
#include <variant>

#include "kernel/definitions.hpp"
#include "kernel/memo.hpp"
#include "repl/loader/bytes.hpp"
#include "repl/loader/image.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/theory/pure.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

using image_format::Record;
using image_format::Tag;
using Index = std::uint64_t;

/// Numbers things in the order in which they are first met.
template <class Key, class Hash = std::hash<Key>>
class Numbering {
 public:
  void add(const Key& key) { indices_.emplace(key, count_++); }

  /// `write()` may number other things, which then come before this one.
  template <class Write>
  Index of(const Key& key, const Write& write) {
    if (const auto known = indices_.find(key); known != indices_.end()) return known->second;
    write();
    add(key);
    return count_ - 1;
  }

 private:
  std::unordered_map<Key, Index, Hash> indices_;
  Index count_ = 0;
};

/// The record of a term. Terms that are built alike get one record, whether or not they were shared.
using Shape = std::array<Index, 4>;
struct ShapeHash {
  std::size_t operator()(const Shape& shape) const {
    std::size_t hash = 0;
    for (const Index part : shape) hash = (hash ^ part) * 0x9e3779b97f4a7c15U + (hash >> 29);
    return hash;
  }
};

class Writer {
 public:
  /// The names of new constants and operators must start with `prefix`.
  Writer(const Identities& inherited, std::string prefix) : prefix_(std::move(prefix)) {
    for (const TypeOp known : inherited.operators) operators_.add(known.identity());
    for (const Constant known : inherited.constants) constants_.add(known.identity());
    for (const Assumption known : inherited.assumptions) assumptions_.add(known.identity());
    serials_.add(0);
    serials_.add(kSchematicSerial);
    serials_.add(kFixedSerial);
  }

  Image write(const Theory& theory) && {
    certificate_ = certificate_of(theory);
    std::vector<Index> equations;
    for (const Thm& definition : own_instance_definitions(theory)) equations.push_back(term(definition.conclusion()));
    record(Record::Definitions, {});
    list(equations);
    for (const Theory::Declaration& declaration : theory.declarations().oldest_first()) {
      declarations_.number(name(declaration.table));
      datum(declaration.datum);
    }
    ByteWriter image;
    image.text(pool_.bytes());
    image.text(declarations_.bytes());
    return {image.bytes(), std::move(own_)};
  }

 private:
  void record(Record kind, std::initializer_list<Index> fields) {
    pool_.number(static_cast<Index>(kind));
    for (const Index field : fields) pool_.number(field);
  }
  void list(const std::vector<Index>& fields) {
    pool_.number(fields.size());
    for (const Index field : fields) pool_.number(field);
  }

  Index name(Name value) {
    return names_.of(value, [&] {
      record(Record::Name, {});
      pool_.text(value.str());
    });
  }

  /// To make anew what belongs to another theory would give two constants where there was one.
  Index own_name(Name value) {
    if (!value.str().starts_with(prefix_)) throw EncodingError(value.str() + " belongs to no theory");
    return name(value);
  }

  Index serial(Serial value, bool of_unknown) {
    return serials_.of(value, [&] { record(Record::Serial, {of_unknown}); });
  }

  struct NeedsRecord {
    std::vector<Index> parameters, uses;
  };
  NeedsRecord needs(const Needs* value) {
    NeedsRecord written;
    if (value == nullptr) return written;
    for (const Type parameter : value->parameters) written.parameters.push_back(type(parameter));
    for (const Term& use : value->uses) written.uses.push_back(term(use));
    return written;
  }

  Index op(TypeOp value) {
    return operators_.of(value.identity(), [&] {
      const NeedsRecord needed = needs(value.needs());
      record(Record::Operator, {own_name(value.name()), value.arity()});
      list(needed.parameters);
      list(needed.uses);
      own_.operators.push_back(value);
    });
  }

  Index type(Type value) {
    return types_.of(value, [&] {
      if (value.is_variable()) {
        return record(Record::TypeVariable, {name(value.name()), serial(value.serial(), is_unknown(value)),
                                             name(value.tag().value_or(Name()))});
      }
      std::vector<Index> arguments;
      for (const Type argument : value.arguments()) arguments.push_back(type(argument));
      record(Record::TypeApplied, {op(value.op())});
      list(arguments);
    });
  }

  Index constant(Constant value) {
    return constants_.of(value.identity(), [&] {
      const NeedsRecord needed = needs(value.needs());
      record(Record::Constant, {own_name(value.name()), type(value.type()), value.is_overloadable()});
      list(needed.parameters);
      list(needed.uses);
      own_.constants.push_back(value);
    });
  }

  Index shaped(Record kind, std::initializer_list<Index> fields) {
    Shape shape = {static_cast<Index>(kind)};
    std::ranges::copy(fields, shape.begin() + 1);
    return terms_.of(shape, [&] { record(kind, fields); });
  }

  /// `depth` counts the binders around `value`, up to the nearest closed term.
  Index term(const Term& value, Index depth = 0) {
    if (value.loose_range() == 0) depth = 0;
    if (!value.is_shared()) return unshared_term(value, depth);
    if (const Index* known = visited_.find(value.identity(), depth)) return *known;
    return visited_.remember(value.identity(), depth, unshared_term(value, depth));
  }

  Index unshared_term(const Term& value, Index depth) {
    switch (value.kind()) {
      case Term::Kind::Variable:
        return shaped(Record::Variable,
                      {name(value.name()), type(value.type()), serial(value.serial(), is_unknown(value))});
      case Term::Kind::Bound: return shaped(Record::BoundVariable, {depth - 1 - value.index(), type(value.type())});
      case Term::Kind::Constant: return shaped(Record::Instance, {constant(value.constant()), type(value.type())});
      case Term::Kind::Application:
        return shaped(Record::Application, {term(value.function(), depth), term(value.argument(), depth)});
      case Term::Kind::Abstraction: break;
    }
    const Index bound = shaped(Record::BoundVariable, {depth, type(value.type().domain())});
    return shaped(Record::Abstraction, {bound, term(value.body(), depth + 1), name(value.name())});
  }

  Index assumption(Assumption value) {
    return assumptions_.of(value.identity(), [&] {
      record(Record::Assumption, {static_cast<Index>(value.kind()), name(value.label())});
      own_.assumptions.push_back(value);
    });
  }

  Index theorem(const Thm& value) {
    return theorems_.of(value.identity(), [&] {
      if (certificate_.joined(value.certificate()) != certificate_)
        throw EncodingError("a theorem rests on a definition that belongs to no theory");
      std::vector<Index> hypotheses;
      for (const Term& hypothesis : value.hypotheses()) hypotheses.push_back(term(hypothesis));
      // The kernel's order depends on addresses, and the image must not.
      std::vector<Assumption> sorted(value.rests_on().begin(), value.rests_on().end());
      std::ranges::sort(sorted, {}, &Assumption::label);
      std::vector<Index> reasons;
      for (const Assumption reason : sorted) {
        if (reason.kind() != Assumption::Kind::Cached) reasons.push_back(assumption(reason));
      }
      record(Record::Theorem, {term(value.conclusion())});
      list(hypotheses);
      list(reasons);
    });
  }

  void tagged(Tag tag, Index value) {
    declarations_.number(static_cast<Index>(tag));
    declarations_.number(value);
  }
  void leaf(std::int64_t value) { tagged(Tag::Number, static_cast<Index>(value)); }
  void leaf(Name value) { tagged(Tag::Name, name(value)); }
  void leaf(NamePath value) { tagged(Tag::Path, name(value.text())); }
  void leaf(const Datum::Text& value) {
    declarations_.number(static_cast<Index>(Tag::Text));
    declarations_.text(*value);
  }
  void leaf(Type value) { tagged(Tag::Type, type(value)); }
  void leaf(TypeOp value) { tagged(Tag::Operator, op(value)); }
  void leaf(const Term& value) { tagged(Tag::Term, term(value)); }
  void leaf(Constant value) { tagged(Tag::Constant, constant(value)); }
  void leaf(const Thm& value) { tagged(Tag::Theorem, theorem(value)); }

  void datum(const Datum& value) {
    std::visit(
        [&]<class Content>(const Content& content) {
          if constexpr (std::is_same_v<Content, Datum::Items>) {
            tagged(Tag::List, value.items().size());
            for (const Datum& item : value.items()) datum(item);
          } else {
            leaf(content);
          }
        },
        value.value());
  }

  std::string prefix_;
  Certificate certificate_;
  ByteWriter pool_;
  ByteWriter declarations_;
  Identities own_;
  Numbering<Name> names_;
  Numbering<Serial> serials_;
  Numbering<Type> types_;
  Numbering<Shape, ShapeHash> terms_;
  Numbering<const void*> operators_;
  Numbering<const void*> constants_;
  Numbering<const void*> assumptions_;
  Numbering<const void*> theorems_;
  Memo<Index> visited_;
};

}  // namespace

void Identities::append(const Identities& more) {
  operators.insert(operators.end(), more.operators.begin(), more.operators.end());
  constants.insert(constants.end(), more.constants.begin(), more.constants.end());
  assumptions.insert(assumptions.end(), more.assumptions.begin(), more.assumptions.end());
}

const Identities& pure_identities() {
  static const Identities identities = [] {
    Identities all{
        {TypeOp::boolean(), TypeOp::function(), TypeOp::individual()}, {Constant::equality(), Constant::choice()}, {}};
    const Foundation& foundation = Definitions::foundation();
    for (const Thm& axiom : {foundation.extensionality, foundation.choice, foundation.infinity}) {
      all.assumptions.push_back(axiom.rests_on().front());
    }
    all.append(Writer(all, "").write(pure_theory()).own);
    return all;
  }();
  return identities;
}

Image write_image(const Theory& theory, const Identities& inherited) {
  return Writer(inherited, theory.qualify("").str()).write(theory);
}

}  // namespace scholium
