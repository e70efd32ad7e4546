#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "repl/source/source.hpp"

namespace scholium {

/// A piece of a source, which it keeps alive.
struct Place {
  std::shared_ptr<const Source> source;
  Span span;

  Position position() const { return source->position(span.begin); }
};

/// The outcome of a lemma that was stated, or that a command such as `crunch` set out to prove.
struct TheoremEvent {
  enum class Status : std::uint8_t {
    Proved,
    Failed,
    Admitted,    ///< Its script went through, but it rests on a `sorry` or on a failed lemma.
    NotChecked,  ///< It stands in text that was passed over after an error.
  };
  std::string theory;
  std::string name;  ///< May be empty.
  Place place;       ///< Of its keyword.
  Status status;
  double seconds;
  bool cached = false;                       ///< It was checked in an earlier run.
  std::vector<Thm> theorems = {};            ///< What it proved; nothing if it failed or is cached.
  std::vector<std::string> postulates = {};  ///< The axioms of `axiomatization` that it rests on, sorted.
};

/// The last event of a theory file.
struct TheoryEvent {
  std::string theory;
  std::string file;
  bool is_checked;  ///< If not, it was never entered.
};

/// A warning about a whole file or folder, which has no place in a text.
struct Notice {
  std::string file;
  std::string message;  ///< It names the file too.
};

struct Diagnostic {
  enum class Severity : std::uint8_t { Error, Warning };
  Severity severity;
  Place place;
  std::string message;
};

/// What a command such as `thm` prints.
struct Output {
  Place place;
  std::string text;
};

/// Says what a piece of the source stands for, so that editors and pages can link it.
struct Mention {
  enum class Role : std::uint8_t { Definition, Reference };
  enum class Entity : std::uint8_t { Constant, Type, Fact, Variable, Method, Attribute, Theory };
  Role role;
  Entity entity;
  Place place;
  std::string name;    ///< The full name, which is the same at the definition and at each reference.
  std::string detail;  ///< Such as a type or a statement; may be empty.
};

/// How long a command took.
struct Timing {
  Place place;
  double seconds;
};

using Event = std::variant<TheoremEvent, Diagnostic, Output, Mention, Timing, TheoryEvent, Notice>;
using EventSink = std::function<void(Event)>;

}  // namespace scholium
