#include "tactics/simp/history.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>

#include "tactics/theory/options.hpp"

namespace scholium::rewriting {
namespace {

constexpr std::int64_t kChainLimit = 4'000;
constexpr std::int64_t kTraceLimit = 100;
/// A shared term counts as no larger than this.
constexpr std::size_t kLargestAllowance = 200'000;
constexpr std::size_t kRulesNamed = 8;

std::size_t count_option(const Theory& theory, Name name, std::int64_t otherwise) {
  return static_cast<std::size_t>(std::max<std::int64_t>(option(theory, name, otherwise), 0));
}

Message label_of(History::Agent agent) {
  if (agent.rule == nullptr) return Message("procedure ", *agent.procedure);
  if (!agent.rule->name.str().empty()) return Message(agent.rule->name);
  return Message(agent.rule->thm.hypotheses().empty() ? "unnamed rule" : "assumption");
}

void list_agents(Message& message, std::span<const History::Agent> agents) {
  std::vector<History::Agent> named;
  for (const History::Agent agent : agents) {
    if (named.size() == kRulesNamed || std::ranges::count(named, agent) != 0) continue;
    named.push_back(agent);
    message.append("\n  ", label_of(agent));
    if (agent.rule != nullptr) message.append(": ", agent.rule->thm);
  }
}

}  // namespace

History::History(const Theory& theory) {
  static const Name chain_limit("simp_step_limit");
  static const Name tracing("simp_trace");
  chain_limit_ = count_option(theory, chain_limit, kChainLimit);
  trace_limit_ = option(theory, tracing) != 0 ? count_option(theory, "simp_trace_limit", kTraceLimit) : 0;
}

void History::allow_for(const Term& term) { chain_limit_ += std::min<std::size_t>(term.size(), kLargestAllowance); }

void History::record(Agent agent, const Thm& step, const void* setting, std::size_t depth) {
  recent_[steps_++ % recent_.size()] = agent;
  if (is_tracing()) trace(depth, Message(label_of(agent), ": ", lhs(step), "  ↝  ", rhs(step)));
  if (!chain_.empty()) {
    // Brent's method: a cycle is met by comparing with the last link whose number is a power of two.
    const std::size_t anchor = std::bit_floor(chain_.size()) - 1;
    const Link& earlier = chain_[anchor];
    if (earlier.setting == setting && earlier.depth == depth && earlier.redex == lhs(step)) {
      refuse(Message("the simplifier loops: it comes back to ", lhs(step), " by"), std::span(chain_).subspan(anchor));
    }
  }
  chain_.push_back({agent, lhs(step), setting, depth});
  if (chain_.size() > chain_limit_) {
    refuse(Message("the simplifier loops: it has made more than simp_step_limit steps in a row, by"),
           std::span(chain_).subspan(chain_.size() / 2));
  }
}

void History::refuse(Message message, std::span<const Link> loop) {
  std::vector<Agent> agents;
  for (const Link& link : loop) agents.push_back(link.agent);
  list_agents(message, agents);
  throw ProofError(message);
}

void History::refuse_endless_splitting() const {
  std::vector<Agent> growing;
  std::ranges::copy_if(recent_, std::back_inserter(growing), [](Agent agent) {
    return agent.rule != nullptr && agent.rule->right().size() > agent.rule->left().size();
  });
  Message message("the simplifier loops: splitting cases does not come to an end", growing.empty() ? "" : ", with");
  list_agents(message, growing);
  throw ProofError(message);
}

void History::trace(std::size_t depth, const Message& line) {
  if (++trace_lines_ <= trace_limit_) trace_.append("\n", std::string(2 * depth + 2, ' '), line);
}

Message History::trace_text() const {
  Message text("simplifier trace:", trace_);
  if (trace_lines_ == 0) text.append(" no rule applies");
  if (trace_lines_ > trace_limit_) text.append("\n  … and ", trace_lines_ - trace_limit_, " more lines");
  return text;
}

}  // namespace scholium::rewriting
