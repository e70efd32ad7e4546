#include "tactics/arith/numbers.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/class_memory.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

/// The type to which an operation belongs.
Type owning_type(Constant operation) {
  Type result = operation.type();
  while (result.is_function()) result = result.range();
  return result == Type::boolean() ? operation.type().domain() : result;
}

bool serves(const Classes& classes, Type subject, Type type) {
  return subject.is_variable() ? classes.has_sort(type, Sort::of(subject)) : subject == type;
}

}  // namespace

Numbers::Numbers(const ArithLibrary& library, const Classes& classes, Type type)
    : library_(library), classes_(classes), type_(type) {
  for (std::size_t id = 0; id < kLawCount; ++id) {
    const auto fitting = std::ranges::find_if(
        library.laws[id], [&](const ArithLibrary::Rule& rule) { return serves(classes, rule.subject, type); });
    if (fitting != library.laws[id].end()) laws_[id].general = &*fitting;
  }
  for (std::size_t op = 0; op < kOperationCount; ++op) {
    const std::optional<Constant>& constant = library.operations[op];
    TypeSubstitution instance;
    if (constant && is_justified(static_cast<Op>(op)) && match_type(owning_type(*constant), type, instance)) {
      operations_[op] = Term::constant(*constant, substitute(instance, constant->type()));
    }
  }
}

/// Whether the laws suffice to calculate with `op` together with the other operations. If not, it is like any
/// function of the user's: `<` on words, or `-` on a type that only happens to have that.
bool Numbers::is_justified(Op op) const {
  const auto implies = [&](LawId had, LawId needed) { return !has(had) || has(needed); };
  switch (op) {
    case Op::Zero: return has(LawId::AddZeroLeft) && implies(LawId::MultNumerals, LawId::MultZeroLeft);
    case Op::Times: return has(LawId::MultNumerals);
    case Op::Negate:
      return has(LawId::MinusAsSum) && implies(LawId::MultNumerals, LawId::MultNegatives) &&
             implies(LawId::NotLe, LawId::LessBySuccessor);
    case Op::Minus: return is_justified(Op::Negate) || (has(LawId::MinusExact) && is_justified(Op::Zero));
    case Op::LessEq:
    case Op::Less: return has(LawId::NotLe);
    case Op::OfNat: return has(LawId::EmbedSum) && !is_natural();
    case Op::Power: return has(LawId::PowerSum) && has(LawId::MultNumerals);
    case Op::Div:
    case Op::Mod:
    case Op::Dvd: return has(LawId::DivUnique);
    case Op::Min:
    case Op::Max: return is_ordered();
    case Op::Abs:
    case Op::Sgn: return is_ordered() && is_justified(Op::Negate);
    default: return true;
  }
}

Op Numbers::op_of(const Term& term) const {
  const Term& head = head_of(term);
  if (!head.is_constant() || term.type().is_function()) return Op::Other;
  std::size_t position = 0;
  while (position < kOperationCount && !(operations_[position] && head.is_same(*operations_[position]))) ++position;
  return static_cast<Op>(position);
}

const Term& Numbers::operator[](Op op) const {
  const std::optional<Term>& operation = operations_.at(static_cast<std::size_t>(op));
  if (!operation) throw ProofError("an operation on ", type_, " is needed that this theory lacks");
  return *operation;
}

const Law& Numbers::operator[](LawId id) const {
  const Law* instance = laws_[static_cast<std::size_t>(id)].instance.load(std::memory_order_acquire);
  return instance != nullptr ? *instance : instantiate(id);
}

const Law& Numbers::instantiate(LawId id) const {
  const Slot& slot = laws_[static_cast<std::size_t>(id)];
  if (slot.general == nullptr) throw ProofError("this theory lacks the law ", law_name(id), " on ", type_);
  const ClassesInForce in_force(classes_);
  Substitution at_type;
  match_type(slot.general->subject, type_, at_type.types);
  Law law(substitute(at_type, slot.general->theorem));
  const std::scoped_lock lock(mutex_);
  slot.instance.store(&instances_.emplace_back(std::move(law)), std::memory_order_release);
  return instances_.back();
}

Term Numbers::literal(const Integer& value) const {
  if (value < 0) return (*this)[Op::Negate](literal(-value));
  if (value <= 1) return (*this)[value == 0 ? Op::Zero : Op::One];
  return (*this)[Op::Numeral](digits().encode(value));
}

std::optional<Integer> Numbers::value_of(const Term& term) const {
  switch (op_of(term)) {
    case Op::Zero: return Integer();
    case Op::One: return Integer(1);
    case Op::Numeral: return term.argument() == digits().one ? std::nullopt : digits().decode(term.argument());
    case Op::Negate: {
      const auto value = op_of(term.argument()) == Op::Negate ? std::nullopt : value_of(term.argument());
      return value && *value != 0 ? std::optional<Integer>(-*value) : std::nullopt;
    }
    default: return std::nullopt;
  }
}

const Arithmetic* Arithmetic::of(const Theory& theory) {
  const std::shared_ptr<const ArithLibrary>& library = ArithLibrary::of(theory);
  return library ? &class_memory(theory).kept<Arithmetic>(library, theory) : nullptr;
}

Arithmetic::Arithmetic(std::shared_ptr<const ArithLibrary> library, const Theory& theory)
    : library_(std::move(library)),
      classes_(classes_of(theory)),
      nat_(*library_, classes_, library_->nat),
      integer_(library_->integer ? make_numbers(*library_->integer) : nullptr) {}

/// Functions are left out, since their operations take further arguments.
std::unique_ptr<const Numbers> Arithmetic::make_numbers(Type type) const {
  if (type.is_function() || !serves(classes_, owning_type(nat_[Op::Numeral].constant()), type)) return nullptr;
  return std::make_unique<const Numbers>(*library_, classes_, type);
}

const Numbers* Arithmetic::other_numbers(Type type) const {
  if (type == library_->integer) return integer_.get();
  if (type == Type::boolean()) return nullptr;
  const std::scoped_lock lock(mutex_);
  if (const auto known = others_.find(type.identity()); known != others_.end()) return known->second.get();
  return others_.emplace(type.identity(), make_numbers(type)).first->second.get();
}

const Numbers* Arithmetic::owner_of(const Term& term) const {
  return numbers(term.is_application() && term.type() == Type::boolean() ? term.argument().type() : term.type());
}

Op Arithmetic::op_of(const Term& term) const {
  const Numbers* owner = head_of(term).is_constant() ? owner_of(term) : nullptr;
  return owner != nullptr ? owner->op_of(term) : Op::Other;
}

const Numbers* Arithmetic::compared_in(const Term& term) const {
  const Numbers* operands = term.is_application() ? numbers(term.argument().type()) : nullptr;
  if (operands == nullptr || !operands->is_ordered()) return nullptr;
  if (term.is_equation()) return operands;
  const Op op = operands->op_of(term);
  return op == Op::LessEq || op == Op::Less ? operands : nullptr;
}

}  // namespace scholium
