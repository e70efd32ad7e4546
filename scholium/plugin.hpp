#pragma once

// All that a plugin needs. It is a shared library for `scholium --plugin`, with this in one of its files:
//
//     SCHOLIUM_PLUGIN(registry) { registry.add_method(…); }

#include "scholium/language.hpp"
#include "scholium_stamp.hpp"

// The program looks for the stamp in the file before it runs any of the code.
#define SCHOLIUM_PLUGIN(registry)                                                                                      \
  extern "C" [[gnu::visibility("default")]] const char scholium_plugin_stamp[] = SCHOLIUM_STAMP_PREFIX SCHOLIUM_STAMP; \
  extern "C" [[gnu::visibility("default")]] void scholium_plugin_register(::scholium::Registry&);                      \
  void scholium_plugin_register(::scholium::Registry&(registry))
