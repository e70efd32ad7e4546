#pragma once

#include "repl/document/annotated_function.hpp"
#include "repl/html/highlight.hpp"

namespace scholium::html {

/// The equations of `definition` on the left, and what each annotation asserts before each statement beside them.
void write_annotation_table(Markup& markup, Constant constant, const AnnotatedFunction& function,
                            const Command& definition, const Highlighter& highlighter);

std::string annotation_table_id(Constant function);

}  // namespace scholium::html
