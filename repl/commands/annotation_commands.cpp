#include <algorithm>

#include "repl/engine/builtins.hpp"
#include "repl/engine/registry.hpp"
#include "repl/engine/scripts.hpp"
#include "repl/proof/attribute.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/annotations/annotate_lemma.hpp"
#include "tactics/annotations/definitions.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/seal.hpp"
#include "tactics/theory/options.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// `NAME from`
Name read_new_name(Invocation& call) {
  const Token name = call.args.name();
  call.args.expect("from");
  call.mention(Mention::Role::Definition, Mention::Entity::Constant, name.span, call.theory().qualify(name.text).str());
  return name.text;
}

std::vector<Constant> read_constants(Invocation& call) {
  std::vector<Constant> constants;
  do constants.push_back(read_constant(call.scope(), call.args.name("a constant").content));
  while (call.args.at_name());
  return constants;
}

StoredAnnotation read_annotation(Invocation& call) {
  const Token name = call.args.name("an annotation");
  const std::optional<StoredAnnotation> stored =
      find_annotation(call.theory(), read_constant(call.scope(), name.content));
  if (!stored) throw SourceError(name.span, Message(name.text, " is not a stored annotation"));
  return *stored;
}

RecordedLemma recorded(const Invocation& call, const Theory& theory, Name name, const Thm& rule) {
  return {name, rule, {}, [&call, theory](const Thm& cited) { return prove_again(call, theory, cited); }};
}

/// `fact` with the record of its proof, for which its script may have to run again.
RecordedLemma on_record(const Invocation& call, const Theory& theory, const Fact& fact) {
  // Not the script's own theorem, but one that an attribute has made of it, has only that last step on record.
  const std::optional<Thm> proof = open_record(fact.thm) != nullptr ? fact.thm : prove_again(call, theory, fact.thm);
  return recorded(call, theory, fact.name, proof.value_or(fact.thm));
}

void note_closed_parts(const Invocation& call, Span span, Name name, const Annotated& annotated) {
  for (const Term& part : annotated.closed_parts)
    call.warn(
        span,
        Message(name, " has no assertions within this part, since the proof does not go through its steps:\n  ", part));
}

Toplevel annotation_command(Invocation& call) {
  const Name name = read_new_name(call);
  const Theory& theory = call.theory();
  const Fact fact = [&] {
    const Recording recording;  // Of what attributes do to it.
    return read_single_fact(context_of(call), call.args);
  }();
  std::vector<Constant> kept = call.args.accept({"keep", ":"}) ? read_constants(call) : worthy_heads(theory);
  if (AnnotationVocabulary(theory).is_annotator(conclusion_of(fact.statement())) ||
      !concludes_triple(theory, fact.statement()))
    return define_annotation(theory, name, fact, std::move(kept));
  const Annotated annotated = annotate_lemma(theory, name, on_record(call, theory, fact), std::move(kept));
  note_closed_parts(call, call.keyword.span, name, annotated);
  return annotated.theory;
}

Toplevel merge_command(Invocation& call) {
  const Name name = read_new_name(call);
  std::vector<StoredAnnotation> annotations{read_annotation(call)};
  do annotations.push_back(read_annotation(call));
  while (call.args.at_name());
  return define_merge(call.theory(), name, annotations);
}

Toplevel asserted_command(Invocation& call) {
  const Name name = read_new_name(call);
  std::vector<StoredAnnotation> annotations{read_annotation(call)};
  while (call.args.at_name() && !call.args.peek(1).is(":")) annotations.push_back(read_annotation(call));
  std::vector<Constant> kept = call.args.accept({"keep", ":"}) ? read_constants(call) : std::vector<Constant>();
  if (annotations.size() == 1) return define_asserted(call.theory(), name, annotations.front(), std::move(kept));
  const Theory theory = define_merge(call.theory(), name.str() + "_ann", annotations);
  const Constant function = head_of(annotations.front().program()).constant();
  return define_asserted(theory, name, annotations_of(theory, function).back(), std::move(kept));
}

Toplevel worthy_command(Invocation& call) {
  Theory theory = call.theory();
  for (const Constant head : read_constants(call)) theory = add_worthy_head(theory, head);
  return theory;
}

Toplevel print_annotations_command(Invocation& call) {
  const Constant function = read_constant(call.scope(), call.args.name("a function").content);
  const std::optional<StoredAnnotation> itself = find_annotation(call.theory(), function);
  const std::vector<StoredAnnotation> annotations =
      itself ? std::vector{*itself} : annotations_of(call.theory(), function);
  if (annotations.empty()) call.output(Message(base_name(function.name()), " has no stored annotation."));
  for (const StoredAnnotation& stored : annotations) {
    const FixedTheorem fixed(stored.adherence);
    Message message(stored.name(), ", from ", stored.origin,
                    "\nprecondition: ", fixed.theorem.conclusion().left().left());
    for (const Term& premise : fixed.premises) message.append("\nassuming: ", premise);
    const std::optional<DefinedFunction> definition = DefinedFunction::find(call.theory(), stored.annotation());
    for (const Thm& equation : definition ? definition->equations() : std::vector<Thm>())
      message.append("\n", FixedTheorem(equation).theorem);
    call.output(message);
  }
  return call.state;
}

/// The lemma stands whatever becomes of its annotation. What is amiss is said at `place`, if there is one.
Theory try_to_annotate(const Invocation& call, const Theory& theory, const std::string& stem,
                       const RecordedLemma& lemma, std::optional<Span> place) {
  try {
    if (stem.empty()) throw ProofError("it has no name");
    const Annotated annotated = annotate_lemma(theory, stem + "_ann", lemma, worthy_heads(theory));
    if (place) note_closed_parts(call, *place, stem + "_ann", annotated);
    return annotated.theory;
  } catch (const ProofError& error) {
    if (place) call.warn(*place, Message("no annotation is stored for this lemma: ", error.message()));
    return theory;
  }
}

bool asks_for_annotation(const Binding& binding) {
  return std::ranges::any_of(binding.attributes, [](const Args& attribute) { return attribute.at("annotate"); });
}

bool may_be_annotated(const Theory& theory, const Binding& binding) {
  return asks_for_annotation(binding) || option(theory, "auto_annotate") != 0;
}

Theory annotate_finished_lemma(const FinishedLemma& lemma) {
  const Invocation& call = *lemma.context.call;
  const std::vector<Thm> rules = [&] {
    const Recording recording;
    std::vector<Thm> exported;
    for (const Thm& derivation : lemma.derivations)
      exported.push_back(export_rule(rules_for_conjuncts(derivation).front()));
    return exported;
  }();
  Theory theory = lemma.context.theory();
  const bool is_asked = asks_for_annotation(lemma.binding);
  for (std::size_t i = 0; i < std::min(rules.size(), lemma.facts.size()); ++i) {
    if (!is_asked && !is_about_own_function(theory, lemma.facts[i].statement())) continue;
    const bool is_numbered = lemma.facts.size() > 1 && !lemma.binding.name.empty();
    RecordedLemma proved = recorded(call, theory, lemma.facts[i].name, rules[i]);
    proved.siblings = rules;
    theory = try_to_annotate(call, theory, lemma.binding.name + (is_numbered ? "_" + std::to_string(i + 1) : ""),
                             proved, is_asked ? std::optional(lemma.binding.span) : std::nullopt);
  }
  return theory;
}

/// On a lemma it is the hook above that acts, since only that sees the proof.
Attribute annotate_attribute(AttributeArgs& args) {
  const Invocation* call = args.context.call;
  const CommandEntry* command = call != nullptr ? call->registry.find_command(call->keyword.text) : nullptr;
  if (command == nullptr || command->kind != CommandKind::Theory || call->settings.is_rerun)
    return Attribute([](Theory&, Fact&) {});
  return Attribute::declaration([call](const Theory& theory, const Fact& fact) {
    return try_to_annotate(*call, theory, fact.name.str(), on_record(*call, theory, fact), call->keyword.span);
  });
}

}  // namespace

void register_annotation_commands(Registry& registry) {
  registry.add_command({"annotation", "Names and stores the annotation that the proof of a triple gives.",
                        "annotation new_tcb_ann from new_tcb_valid_free keep: valid_free"},
                       CommandKind::Theory, annotation_command);
  registry.add_command({"merge_annotations", "Merges annotations of one function, step by step.",
                        "merge_annotations both_ann from free_ann queues_ann"},
                       CommandKind::Theory, merge_command);
  registry.add_command({"asserted", "Defines the plain function that checks an annotation's assertions.",
                        "asserted new_tcb_checked from new_tcb_ann"},
                       CommandKind::Theory, asserted_command);
  registry.add_command({"annotation_worthy", "From here on, stores only the conjuncts headed by these constants.",
                        "annotation_worthy valid_free valid_queues"},
                       CommandKind::Theory, worthy_command);
  registry.add_command(
      {"print_annotations", "Shows the stored annotations of a function.", "print_annotations new_tcb"},
      CommandKind::Diagnostic, print_annotations_command);
  registry.add_attribute({"annotate", "Collects and stores the annotation of a lemma that is a triple.",
                          "lemma f_inv[annotate]: \"f ⦃inv⦄\""},
                         annotate_attribute);
  add_option(registry, "auto_annotate", "Has every triple store its annotation, and wp and wpsimp use stored ones.");
  registry.add_lemma_hook({may_be_annotated, annotate_finished_lemma});
}

}  // namespace scholium
