#include "repl/engine/caveats.hpp"

#include <string>
#include <string_view>
#include <unordered_set>

#include "repl/syntax/inference/hidden_logic.hpp"

namespace scholium {

void report_caveats(const Invocation& call, const Theory& after) {
  std::unordered_set<std::string_view> said;
  for (const Caveat& caveat : *call.caveats()) {
    if (said.insert(caveat.text).second) call.warn(caveat.span, Message(caveat.text));
  }
  for (const std::string& hidden : syntax::newly_hidden_logic(call.theory(), after)) {
    call.warn(call.keyword.span,
              Message("this hides the logic's ", hidden, "; statements may not say what they seem to"));
  }
}

}  // namespace scholium
