#include "tactics/arith/replay.hpp"

#include <algorithm>
#include <vector>

#include "tactics/logic/conv.hpp"

namespace scholium {
namespace {

class Replay {
 public:
  Replay(std::size_t given_count, const std::function<Thm(std::size_t)>& given, const Arithmetic& arithmetic,
         const Linearizer& linearizer, RingNormalizer& ring)
      : given_count_(given_count), given_(given), arithmetic_(arithmetic), linearizer_(linearizer), ring_(ring) {}

  /// Adds ⊢ a ≤ b, where b - a is the combination's sum divided by its content.
  void cut(const Combination& combination) {
    const Thm total = add_up(combination);
    const Numbers& numbers = numbers_of(total);
    const Integer content = combination.sum.content();
    LinearForm quotient = combination.sum;
    quotient.divide(content);
    const Integer remainder = combination.sum.constant - content * quotient.constant;
    const auto balance = [&](int sign, const Term& side) {
      return numbers.sum(numbers.product(numbers.literal(content), linearizer_.side_of(quotient, sign, numbers)), side);
    };
    const Thm identity =
        ring_.prove_equal(balance(-1, rhs(total)), numbers.sum(balance(1, lhs(total)), numbers.literal(remainder)));
    const Calculator calculator(arithmetic_, numbers);
    cuts_.push_back(
        numbers[LawId::Round]({total, identity, calculator.less(remainder, content), calculator.nonnegative(content)}));
  }

  Thm refute(const Combination& combination) {
    const Thm total = add_up(combination);
    const Numbers& numbers = numbers_of(total);
    const Integer excess = -combination.sum.constant;
    const Thm identity = ring_.prove_equal(lhs(total), numbers.sum(rhs(total), numbers.literal(excess)));
    return numbers[LawId::Absurd]({total, identity, Calculator(arithmetic_, numbers).less_eq(1, excess)});
  }

  Thm reflect(const Combination& combination) {
    const Thm total = add_up(combination);
    const Numbers& numbers = numbers_of(total);
    const auto balance = [&](const Term& side, int sign) {
      return numbers.sum(side, numbers[Op::OfNat](linearizer_.side_of(combination.sum, sign, arithmetic_.nat())));
    };
    const Thm identity = ring_.prove_equal(balance(lhs(total), 1), balance(rhs(total), -1));
    return numbers[is_strict(numbers, total) ? LawId::ReflectLess : LawId::ReflectLe]({total, identity});
  }

 private:
  static bool is_strict(const Numbers& numbers, const Thm& inequality) {
    return !numbers.is_integral() && numbers.op_of(inequality.conclusion()) == Op::Less;
  }

  const Numbers& numbers_of(const Thm& relation) const { return *arithmetic_.numbers(rhs(relation).type()); }

  /// As an inequality, turned round if the multiplier is negative.
  Thm inequality(const Combination::Part& part) const {
    if (part.constraint >= given_count_) return cuts_[part.constraint - given_count_];
    Thm relation = given_(part.constraint);
    if (!relation.conclusion().is_equation()) return relation;
    return numbers_of(relation)[LawId::EqualLe]({part.multiplier > 0 ? relation : Thm::sym(relation)});
  }

  Thm scaled(const Numbers& numbers, const Thm& part, const Integer& multiplier) const {
    if (&numbers_of(part) != &numbers) return scaled(numbers, numbers[LawId::EmbedLe]({part}), multiplier);
    if (multiplier == 1) return part;
    const Calculator calculator(arithmetic_, numbers);
    if (is_strict(numbers, part)) return numbers[LawId::ScaleLess]({part, calculator.less_eq(1, multiplier)});
    return numbers[LawId::ScaleLe]({part, calculator.nonnegative(multiplier)});
  }

  static Thm added(const Numbers& numbers, const Thm& p, const Thm& q) {
    if (!is_strict(numbers, p)) return is_strict(numbers, q) ? added(numbers, q, p) : numbers[LawId::AddLe]({p, q});
    return numbers[LawId::AddLess]({p, is_strict(numbers, q) ? numbers[LawId::LessLe]({q}) : q});
  }

  /// In nat if all the parts are, and otherwise in the type of the others.
  Thm add_up(const Combination& combination) const {
    std::vector<Thm> parts;
    for (const Combination::Part& part : combination.parts) parts.push_back(inequality(part));
    const auto other = std::ranges::find_if(parts, [&](const Thm& part) { return !numbers_of(part).is_natural(); });
    const Numbers& numbers = other != parts.end() ? numbers_of(*other) : arithmetic_.nat();
    for (std::size_t i = 0; i < parts.size(); ++i) {
      parts[i] = scaled(numbers, parts[i], abs(combination.parts[i].multiplier));
    }
    // A balanced sum is normalised as by merge sort.
    for (std::size_t width = 1; width < parts.size(); width *= 2) {
      for (std::size_t i = 0; i + width < parts.size(); i += 2 * width) {
        parts[i] = added(numbers, parts[i], parts[i + width]);
      }
    }
    return parts.front();
  }

  std::size_t given_count_;
  const std::function<Thm(std::size_t)>& given_;
  const Arithmetic& arithmetic_;
  const Linearizer& linearizer_;
  RingNormalizer& ring_;
  std::vector<Thm> cuts_;
};

}  // namespace

Thm replay(const LinearProof& certificate, std::size_t given_count, const std::function<Thm(std::size_t)>& given,
           const Arithmetic& arithmetic, const Linearizer& linearizer, RingNormalizer& ring) {
  Replay steps(given_count, given, arithmetic, linearizer, ring);
  for (std::size_t i = 0; i + 1 < certificate.steps.size(); ++i) steps.cut(certificate.steps[i]);
  return steps.refute(certificate.steps.back());
}

Thm reflect(const Combination& combination, std::size_t given_count, const std::function<Thm(std::size_t)>& given,
            const Arithmetic& arithmetic, const Linearizer& linearizer, RingNormalizer& ring) {
  return Replay(given_count, given, arithmetic, linearizer, ring).reflect(combination);
}

}  // namespace scholium
