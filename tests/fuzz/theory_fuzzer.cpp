// Any bytes, read as a theory's header and as commands on top of the library, must get only the errors that are meant
// for users.

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>
#include <variant>

#include "repl/engine/builtins.hpp"
#include "repl/loader/loader.hpp"
#include "repl/source/encoding.hpp"
#include "repl/syntax/outer/header.hpp"

namespace scholium {
namespace {

[[noreturn]] void fail(const Diagnostic& diagnostic) {
  std::fprintf(stderr, "%s\n", diagnostic.message.c_str());
  std::abort();
}

void require_no_diagnostic(const Event& event) {
  if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) fail(*diagnostic);
}

void require_fit_for_users(const Event& event) {
  const auto* diagnostic = std::get_if<Diagnostic>(&event);
  if (diagnostic == nullptr) return;
  const bool has_place = diagnostic->place.span.begin <= diagnostic->place.source->text().size();
  if (!has_place || diagnostic->message.find("\" raised an exception") != std::string::npos) fail(*diagnostic);
}

Snapshot open_scratch_theory(const Registry& registry) {
  const auto header = std::make_shared<const Source>("Fuzz.thy", "theory Fuzz imports Annotations begin");
  Loader loader(Engine(registry, {}), {.library = SCHOLIUM_LIBRARY});
  return loader.open(header, require_no_diagnostic).value().snapshot;
}

void try_as_header(const Source& source) {
  try {
    read_header(source.text());
  } catch (const SourceError&) {
    // A proper answer.
  }
}

void try_as_commands(const std::shared_ptr<const Source>& source) {
  static const Registry registry = builtin_registry();
  static const Snapshot start = open_scratch_theory(registry);
  const Engine engine(registry, {.mentions = true, .limits = {.time = std::chrono::milliseconds(25)}});
  Snapshot snapshot = start;
  for (const Command& command : split_commands(source, registry)) {
    snapshot = engine.step(snapshot, command, require_fit_for_users);
  }
}

}  // namespace
}  // namespace scholium

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace scholium;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const auto source = std::make_shared<const Source>("Fuzz.thy", decode_text(bytes));
  try_as_header(*source);
  try_as_commands(source);
  return 0;
}
