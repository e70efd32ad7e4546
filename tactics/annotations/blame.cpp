#include "tactics/annotations/blame.hpp"

#include "tactics/annotations/structure.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"

namespace scholium {
namespace {

/// An annotation in which only the first so many steps keep their assertions.
class Prefix {
 public:
  Prefix(const AnnotationVocabulary& words, const Term& whole, std::size_t length)
      : words_(words), length_(length), annotation_(rebuild(whole)) {}

  const Term& annotation() const { return annotation_; }
  std::size_t step_count() const { return seen_; }
  const std::optional<Term>& last_kept() const { return last_kept_; }

 private:
  // Not `replace`, which would visit a step that occurs twice only once.
  Term rebuild(const Term& part) {
    if (words_.is_step(part)) {
      if (++seen_ > length_) return part.function().function()(top_assertion(part.type().domain()))(part.right());
      last_kept_ = part;
      return part;
    }
    if (part.is_abstraction()) {
      const auto [variable, body] = open_fresh(part);
      return Term::lambda(variable, rebuild(body));
    }
    if (!part.is_application()) return part;
    const Term function = rebuild(part.function());
    return function(rebuild(part.argument()));
  }

  const AnnotationVocabulary& words_;
  std::size_t length_;
  std::size_t seen_ = 0;
  std::optional<Term> last_kept_;
  Term annotation_;
};

}  // namespace

Message blame_annotation(const State& state, const Tactic& check, const Theory& theory) {
  const AnnotationVocabulary words(theory);
  const Goal goal = state.goal();
  const Term whole = result_of(goal.conclusion.argument(), open_annotation(theory, goal.conclusion.argument()));
  const auto start = [&](std::size_t length) {
    return State::start(
        make_rule({}, goal.assumptions, goal.conclusion.function()(Prefix(words, whole, length).annotation())));
  };
  const auto holds = [&](std::size_t length) { return !solved(check)(start(length)).empty(); };

  std::size_t good = 0;
  std::size_t bad = Prefix(words, whole, 0).step_count();
  if (!holds(good) || holds(bad)) return Message();
  while (bad - good > 1) {
    const std::size_t middle = (good + bad) / 2;
    (holds(middle) ? good : bad) = middle;
  }
  Message message("The annotation fails at step ", bad, ":\n  ", *Prefix(words, whole, bad).last_kept());
  if (const std::optional<State> left = check(start(bad)).next())
    message.append("\nIts assertion leaves the goal\n  ", left->goal().statement());
  return message;
}

}  // namespace scholium
