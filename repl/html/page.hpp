#pragma once

#include <string>

#include "repl/document/imports.hpp"

namespace scholium::html {

/// The page of a document that has begun and is completely checked.
std::string theory_page(const Document& document, const Imports& imports);

/// Such as "12 lemmas proved, 1 failed".
std::string summary_of(const Document& document);

}  // namespace scholium::html
