#include "repl/engine/builtins.hpp"

namespace scholium {

Registry builtin_registry() {
  Registry registry(builtin_procedures());
  register_syntax_commands(registry);
  register_definition_commands(registry);
  register_proof_commands(registry);
  register_fact_commands(registry);
  register_name_commands(registry);
  register_target_commands(registry);
  register_datatype_commands(registry);
  register_lifting_commands(registry);
  register_inductive_commands(registry);
  register_function_commands(registry);
  register_hoare_commands(registry);
  register_annotation_commands(registry);
  register_document_commands(registry);
  register_inspection_commands(registry);
  register_basic_methods(registry);
  register_basic_attributes(registry);
  register_induct_methods(registry);
  register_locale_methods(registry);
  register_transfer_methods(registry);
  register_simp_methods(registry);
  register_classical_methods(registry);
  register_arith_methods(registry);
  register_coercion_attributes(registry);
  register_hoare_methods(registry);
  register_annotation_methods(registry);
  return registry;
}

}  // namespace scholium
