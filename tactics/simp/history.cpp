#include "tactics/simp/history.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <utility>

#include "tactics/logic/sorts.hpp"
#include "tactics/theory/options.hpp"

namespace scholium::rewriting {
namespace {

constexpr std::int64_t kChainLimit = 4'000;
constexpr std::int64_t kTraceLimit = 100;
/// A shared term counts as no larger than this.
constexpr std::size_t kLargestAllowance = 200'000;
constexpr std::size_t kLargeRule = 64;
/// Only sharing lets a term get this large, and one step for each node of the input should then be enough.
constexpr std::size_t kExplosiveSize = 20'000'000;
/// The sum of the sizes of the formulas that are split.
constexpr std::size_t kSplitWork = 300'000;
constexpr std::size_t kSplitWorkPerNode = 1'000;
constexpr std::size_t kGrowingRulesKept = 32;
constexpr std::size_t kRulesNamed = 8;

std::size_t count_option(const Theory& theory, Name name, std::int64_t otherwise) {
  return static_cast<std::size_t>(std::max<std::int64_t>(option(theory, name, otherwise), 0));
}

Message label_of(History::Agent agent) {
  if (agent.rule == nullptr) return Message("procedure ", *agent.procedure);
  if (!agent.rule->name.str().empty()) return Message(agent.rule->name);
  return Message(assumptions_of(agent.rule->thm).empty() ? "unnamed rule" : "assumption");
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

void History::allow_for(const Term& term) { allowance_ += std::min<std::size_t>(term.size(), kLargestAllowance); }

void History::record(Agent agent, const Thm& step, const void* setting, std::size_t depth) {
  if (agent.rule != nullptr && agent.rule->right().size() > agent.rule->left().size()) note_growth(*agent.rule);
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
  if (chain_.size() > allowance_ && lhs(step).size() > kExplosiveSize) {
    refuse(Message("the simplifier loops: the term goes on doubling, by"),
           std::span(chain_).subspan(chain_.size() / 2));
  }
  if (chain_.size() > chain_limit_ + allowance_) {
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

void History::note_growth(const RewriteRule& rule) {
  if (rule.right().size() > kLargeRule && large_right_sides_.insert(rule.right()).second) allow_for(rule.right());
  const auto is_same = [&](const RewriteRule& other) { return other.thm.identity() == rule.thm.identity(); };
  if (since_split_.size() < kGrowingRulesKept && std::ranges::none_of(since_split_, is_same))
    since_split_.push_back(rule);
}

void History::record_split(std::size_t size, bool is_deep, const Splitter& splitter) {
  const std::vector<RewriteRule> growing = std::exchange(since_split_, {});
  split_work_ += size;
  if (!is_deep && split_work_ <= kSplitWork + kSplitWorkPerNode * allowance_) return;
  std::vector<Agent> sources;
  for (const RewriteRule& rule : growing) {
    if (splitter.has_cases_in(rule.right())) sources.push_back({.rule = &rule});
  }
  if (sources.empty()) return;
  Message message("the simplifier loops: each split is followed by new cases, from");
  list_agents(message, sources);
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
