// Any bytes, read as an article, must get a verdict.

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "repl/opentheory/reader.hpp"
#include "tactics/support/budget.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const scholium::Budget budget({.time = std::chrono::seconds(1)});
  scholium::opentheory::read_article({reinterpret_cast<const char*>(data), size});
  return 0;
}
