#include "tactics/annotations/store.hpp"

#include <algorithm>

#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/name_space.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {
namespace {

struct AnnotationTable {
  static constexpr const char* kKey = "annotations";

  void apply(const Datum& declaration) {
    const StoredAnnotation stored{declaration[0].name(), declaration[1].thm()};
    by_program.insert(stored.program(), {stored, std::nullopt});
    for (const Datum& unfolding : declaration[2].items())
      by_program.insert(rhs(unfolding.thm()), {stored, unfolding.thm()});
    by_constant.set(stored.constant().identity(), stored);
  }

  Net<AnnotationCandidate> by_program;
  Map<const void*, StoredAnnotation> by_constant;
};

struct WorthyTable {
  static constexpr const char* kKey = "annotation_worthy";
  void apply(const Datum& declaration) { heads = heads.prepend(declaration.constant()); }
  List<Constant> heads;
};

}  // namespace

const Term& StoredAnnotation::precondition() const { return conclusion_of(adherence.conclusion()).left().left(); }
const Term& StoredAnnotation::program() const { return conclusion_of(adherence.conclusion()).left().right(); }
const Term& StoredAnnotation::annotation() const { return conclusion_of(adherence.conclusion()).right(); }
Constant StoredAnnotation::constant() const { return head_of(annotation()).constant(); }
Name StoredAnnotation::name() const { return base_name(constant().name()); }

Theory store_annotation(const Theory& theory, const StoredAnnotation& annotation) {
  std::vector<Datum> unfoldings;
  if (const auto function = DefinedFunction::called_by(theory, annotation.program())) {
    if (const Rewritten body = function->has_cases() ? std::nullopt : function->unfold(annotation.program())) {
      unfoldings.emplace_back(*body);
    }
  }
  return theory.declare<AnnotationTable>(
      Datum::list({annotation.origin, annotation.adherence, Datum::list(std::move(unfoldings))}));
}

std::vector<AnnotationCandidate> annotations_for(const Theory& theory, const Term& program) {
  std::vector<AnnotationCandidate> found;
  for (const AnnotationCandidate* candidate : theory.get<AnnotationTable>().by_program.matching(program))
    found.push_back(*candidate);
  std::ranges::reverse(found);
  return found;
}

std::vector<StoredAnnotation> annotations_of(const Theory& theory, Constant function) {
  std::vector<StoredAnnotation> found;
  for (const AnnotationCandidate* candidate : theory.get<AnnotationTable>().by_program.all()) {
    if (!candidate->unfolding && head_of(candidate->stored.program()).is(function)) found.push_back(candidate->stored);
  }
  std::ranges::reverse(found);
  return found;
}

std::optional<StoredAnnotation> find_annotation(const Theory& theory, Constant annotation) {
  const StoredAnnotation* stored = theory.get<AnnotationTable>().by_constant.find(annotation.identity());
  return stored != nullptr ? std::optional(*stored) : std::nullopt;
}

std::vector<Constant> worthy_heads(const Theory& theory) { return theory.get<WorthyTable>().heads.oldest_first(); }
Theory add_worthy_head(const Theory& theory, Constant head) { return theory.declare<WorthyTable>(head); }

}  // namespace scholium
