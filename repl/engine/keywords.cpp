#include "repl/engine/keywords.hpp"

#include <algorithm>
#include <array>

#include "repl/syntax/outer/header.hpp"

namespace scholium {
namespace {

constexpr auto kTheorems = std::to_array<std::string_view>(
    {"lemma", "theorem", "corollary", "proposition", "schematic_goal", "schematic_lemma", "generic_lemma"});

// clang-format off
constexpr auto kReserved = std::to_array<std::string_view>({
    "abbreviation", "adhoc_overloading", "axiomatization", "consts", "datatype", "declare", "definition",
    "find_theorems", "fun", "function", "hide_const", "hide_fact", "inductive", "inductive_cases",
    "inductive_set", "inductive_simps", "lemmas", "named_theorems", "no_notation", "notation", "primrec",
    "record", "term", "termination", "thm", "typ", "type_notation", "type_synonym", "typedecl", "typedef"});

/// The other commands of proofs are reserved. These stay free as names, which they have always been.
constexpr auto kUnreservedSteps = std::to_array<std::string_view>({"include", "interpret"});

/// Isabelle's, known by name so that each gets one message and the command before it is left intact.
constexpr auto kForeignTheoryCommands = std::to_array<std::string_view>({
    "ML", "ML_file", "attribute_setup", "codatatype", "code_pred", "code_printing",
    "corec", "declaration", "default_sort", "export_code", "fun_cases",
    "local_setup", "method_setup",
    "oracle", "parse_translation", "primcorec", "print_translation",
    "quotient_definition", "setup", "specification"});
constexpr auto kForeignDiagnostics = std::to_array<std::string_view>({
    "ML_command", "ML_val", "find_consts", "nitpick", "print_statement", "quickcheck", "sledgehammer",
    "solve_direct", "thm_deps", "unused_thms", "values"});
// clang-format on

bool among(const auto& words, std::string_view word) { return std::ranges::find(words, word) != words.end(); }

}  // namespace

std::optional<Keyword> find_keyword(const Registry& registry, const Token& token) {
  if (token.kind != Token::Kind::Name && token.kind != Token::Kind::Symbol) return std::nullopt;
  const std::string_view word = token.text;
  if (const CommandEntry* entry = registry.find_command(word)) {
    const bool reserved = (is_proof_command(entry->kind) && !among(kUnreservedSteps, word)) || states_theorem(word) ||
                          among(kReserved, word) || is_document_keyword(word);
    return Keyword{entry->kind, reserved, entry};
  }
  if (word == "theory" || word == "end") return Keyword{CommandKind::Theory, true, nullptr};
  if (among(kForeignTheoryCommands, word)) return Keyword{CommandKind::Theory, false, nullptr};
  if (among(kForeignDiagnostics, word)) return Keyword{CommandKind::Diagnostic, false, nullptr};
  return std::nullopt;
}

bool states_theorem(std::string_view word) { return among(kTheorems, word); }

}  // namespace scholium
