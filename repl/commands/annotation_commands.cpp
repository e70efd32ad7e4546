#include <algorithm>

#include "repl/engine/builtins.hpp"
#include "repl/engine/registry.hpp"
#include "repl/proof/attribute.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/annotations/annotate_lemma.hpp"
#include "tactics/annotations/definitions.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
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

Toplevel annotation_command(Invocation& call) {
  const Name name = read_new_name(call);
  const Fact annotator = read_single_fact(context_of(call), call.args);
  return define_annotation(call.theory(), name, annotator,
                           call.args.accept({"keep", ":"}) ? read_constants(call) : worthy_heads(call.theory()));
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
    const std::optional<DefinedFunction> definition = DefinedFunction::find(call.theory(), stored.constant());
    for (const Thm& equation : definition->equations()) message.append("\n", FixedTheorem(equation).theorem);
    call.output(message);
  }
  return call.state;
}

/// The lemma stands whatever becomes of its annotation: a failure only calls `decline`.
Theory try_to_annotate(const Invocation* call, const Theory& theory, const std::string& stem, const Fact& lemma,
                       const List<ProvedStep>& proof, const std::function<void(const Message&)>& decline) {
  constexpr double kShareOfTime = 0.75;  // The rest is for storing the lemma.
  const auto left = Budget::time_left();
  try {
    const Budget budget({.time = left ? std::optional(*left * kShareOfTime) : std::nullopt});
    const std::variant<Theory, Message> outcome =
        stem.empty() ? Message("it has no name") : annotate_lemma(theory, stem + "_ann", lemma, proof);
    if (const Theory* extended = std::get_if<Theory>(&outcome)) return *extended;
    decline(std::get<Message>(outcome));
  } catch (const ProofError& error) {
    decline(error.message());
  } catch (const Interrupted& interruption) {
    if (interruption.cause() != Interrupted::Cause::Time) throw;
    if (call != nullptr) call->report_limit();
    decline(Message("collecting it takes too long; a larger --timeout may do"));
  }
  return theory;
}

Message no_annotation(const Message& reason) { return Message("no annotation is stored for this lemma: ", reason); }

bool asks_for_annotation(const Binding& binding) {
  return std::ranges::any_of(binding.attributes, [](const Args& attribute) { return attribute.at("annotate"); });
}

bool may_be_annotated(const Theory& theory, const Binding& binding) {
  return asks_for_annotation(binding) || option(theory, "auto_annotate") != 0;
}

Theory annotate_finished_lemma(const FinishedLemma& lemma) {
  Theory theory = lemma.context.theory();
  const bool is_asked = asks_for_annotation(lemma.binding);
  for (std::size_t i = 0; i < lemma.facts.size(); ++i) {
    if (!is_asked && !is_about_own_function(theory, lemma.facts[i].statement())) continue;
    const bool is_numbered = lemma.facts.size() > 1 && !lemma.binding.name.empty();
    theory = try_to_annotate(lemma.context.call, theory,
                             lemma.binding.name + (is_numbered ? "_" + std::to_string(i + 1) : ""), lemma.facts[i],
                             lemma.steps, [&](const Message& reason) {
                               if (is_asked) lemma.context.warn(lemma.binding.span, no_annotation(reason));
                             });
  }
  return theory;
}

/// On a lemma it is the hook above that acts, since only that sees the proof. On `declare`, `lemmas` and `crunch` the
/// theory's own `wp` rules have to do.
Attribute annotate_attribute(AttributeArgs& args) {
  const Invocation* call = args.context.call;
  const CommandEntry* command = call != nullptr ? call->registry.find_command(call->keyword.text) : nullptr;
  if (command == nullptr || command->kind != CommandKind::Theory) return Attribute([](Theory&, Fact&) {});
  return Attribute::declaration([call](const Theory& theory, const Fact& fact) {
    return try_to_annotate(call, theory, fact.name.str(), fact, {},
                           [&](const Message& reason) { call->warn(call->keyword.span, no_annotation(reason)); });
  });
}

}  // namespace

void register_annotation_commands(Registry& registry) {
  registry.add_command({"annotation", "Names and stores the annotation of a theorem.",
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
