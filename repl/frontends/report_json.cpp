#include <cmath>
#include <nlohmann/json.hpp>

#include "repl/frontends/report.hpp"

namespace scholium {
namespace {

using Json = nlohmann::ordered_json;

/// File names need not be UTF-8.
std::string line_of(const Json& object) { return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n"; }

double to_microseconds(double seconds) { return std::round(seconds * 1e6) / 1e6; }

const char* name_of(TheoremEvent::Status status) {
  switch (status) {
    case TheoremEvent::Status::Proved: return "proved";
    case TheoremEvent::Status::Admitted: return "admitted";
    case TheoremEvent::Status::NotChecked: return "not_checked";
    case TheoremEvent::Status::Failed: break;
  }
  return "failed";
}

std::string line_for(const TheoremEvent& event) {
  return line_of({{"kind", "theorem"},
                  {"theory", event.theory},
                  {"name", event.name},
                  {"file", event.place.source->name()},
                  {"line", event.place.position().line},
                  {"status", name_of(event.status)},
                  {"seconds", to_microseconds(event.seconds)},
                  {"cached", event.cached},
                  {"postulates", event.postulates}});
}

std::string line_for(const TheoryEvent& event) {
  return line_of({{"kind", "theory"},
                  {"theory", event.theory},
                  {"file", event.file},
                  {"status", event.is_checked ? "checked" : "not_checked"}});
}

std::string line_for(const Notice& event) {
  return line_of({{"kind", "notice"}, {"file", event.file}, {"message", event.message}});
}

std::string line_for(const Diagnostic& event) {
  const Position position = event.place.position();
  return line_of({{"kind", "diagnostic"},
                  {"severity", event.severity == Diagnostic::Severity::Error ? "error" : "warning"},
                  {"file", event.place.source->name()},
                  {"line", position.line},
                  {"column", position.column},
                  {"message", event.message}});
}

std::string line_for(const Output& event) {
  return line_of({{"kind", "output"},
                  {"file", event.place.source->name()},
                  {"line", event.place.position().line},
                  {"text", event.text}});
}

std::string line_for(const Mention&) { return ""; }
std::string line_for(const Timing&) { return ""; }

}  // namespace

std::string json_line(const Event& event) {
  return std::visit([](const auto& content) { return line_for(content); }, event);
}

std::string json_line(const RunSummary& summary) {
  return line_of({{"kind", "summary"},
                  {"proved", summary.tally.proved},
                  {"failed", summary.tally.failed},
                  {"admitted", summary.tally.admitted},
                  {"seconds", to_microseconds(summary.seconds)},
                  {"errors", summary.tally.errors},
                  {"checked_theories", summary.checked_theories},
                  {"cached_theories", summary.cached_theories},
                  {"unchecked_theories", summary.tally.unchecked_theories},
                  {"not_checked", summary.tally.not_checked},
                  {"proved_from_postulates", summary.tally.proved_from_postulates},
                  {"postulates", summary.tally.postulates}});
}

}  // namespace scholium
