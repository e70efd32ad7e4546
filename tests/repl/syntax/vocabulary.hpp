#pragma once

#include <doctest/doctest.h>

#include <array>
#include <filesystem>
#include <string>

#include "repl/engine/builtins.hpp"
#include "repl/loader/loader.hpp"
#include "repl/syntax/print.hpp"
#include "repl/syntax/read.hpp"

namespace scholium::testing {

/// Main, with constants that have every kind of notation.
inline const Theory& vocabulary() {
  static const Theory theory = [] {
    const Registry registry = builtin_registry();
    Loader loader(Engine(registry, {}), {.library = "theories", .cache = std::nullopt});
    const std::array<std::filesystem::path, 1> files{"tests/theories/syntax/Vocabulary.thy"};
    return loader.check(files, [](const Event&) {}).front().value();
  }();
  return theory;
}

inline Term read(const std::string& text, const ReadOptions& options = {}) {
  return read_term(vocabulary(), {text}, std::nullopt, options);
}

inline std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

}  // namespace scholium::testing
