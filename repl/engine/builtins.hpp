#pragma once

#include "repl/engine/registry.hpp"

namespace scholium {

/// The whole built-in language.
Registry builtin_registry();

// Its parts, each in the file of its name under repl/commands or repl/methods.
void register_syntax_commands(Registry& registry);
void register_definition_commands(Registry& registry);
void register_proof_commands(Registry& registry);
void register_fact_commands(Registry& registry);
void register_name_commands(Registry& registry);
void register_target_commands(Registry& registry);
void register_datatype_commands(Registry& registry);
void register_lifting_commands(Registry& registry);
void register_inductive_commands(Registry& registry);
void register_function_commands(Registry& registry);
void register_hoare_commands(Registry& registry);
void register_annotation_commands(Registry& registry);
void register_document_commands(Registry& registry);
void register_inspection_commands(Registry& registry);
void register_basic_methods(Registry& registry);
void register_basic_attributes(Registry& registry);
void register_induct_methods(Registry& registry);
void register_locale_methods(Registry& registry);
void register_transfer_methods(Registry& registry);
void register_simp_methods(Registry& registry);
void register_classical_methods(Registry& registry);
void register_arith_methods(Registry& registry);
void register_coercion_attributes(Registry& registry);
void register_hoare_methods(Registry& registry);
void register_annotation_methods(Registry& registry);

}  // namespace scholium
