#include "tactics/goals/tacticals.hpp"

#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// Shared, because a lazy sequence may outlive the tactic that made it, and copying a tactic copies all within it.
using SharedTactic = std::shared_ptr<const Tactic>;
SharedTactic share(Tactic tactic) { return std::make_shared<const Tactic>(std::move(tactic)); }

/// Depth-first search from `start`, on a stack of its own. `expand(state, depth)` gives a state's successors, or
/// nothing if the state is a result.
template <class Expand>
Seq<State> depth_first(Seq<State> start, Expand expand) {
  std::vector<Seq<State>> stack;
  stack.push_back(std::move(start));
  return Seq<State>::generate([stack = std::move(stack), expand = std::move(expand)]() mutable -> std::optional<State> {
    while (!stack.empty()) {
      checkpoint();
      std::optional<State> state = stack.back().next();
      if (!state) {
        stack.pop_back();
      } else if (std::optional<Seq<State>> successors = expand(*state, stack.size() - 1)) {
        stack.push_back(std::move(*successors));
      } else {
        return state;
      }
    }
    return std::nullopt;
  });
}

Seq<State> within(const State& state, std::size_t first, std::size_t count, const Tactic& tactic) {
  if (first == 0 && count >= state.goal_count()) return tactic(state);
  auto [focused, shelf] = state.focus(first, count);
  return tactic(focused).map([shelf = std::move(shelf)](const State& result) { return result.unfocus(shelf); });
}

Seq<State> repeat_from(Seq<State> start, SharedTactic tactic) {
  return depth_first(
      std::move(start), [tactic = std::move(tactic)](const State& state, std::size_t) -> std::optional<Seq<State>> {
        // A result that is no advance would be repeated for ever.
        Seq<State> next = (*tactic)(state).filter([state](const State& result) { return result.advanced_from(state); });
        if (next.empty()) return std::nullopt;
        return next;
      });
}

}  // namespace

Tactic succeed() {
  return [](const State& state) { return Seq<State>(state); };
}

Tactic fail() {
  return [](const State&) { return Seq<State>(); };
}

Tactic then(Tactic first, Tactic second) {
  return [first = share(std::move(first)), second = share(std::move(second))](const State& state) {
    return (*first)(state).flat_map([second](const State& next) { return (*second)(next); });
  };
}

Tactic then(std::vector<Tactic> tactics) {
  return [steps = std::make_shared<const std::vector<Tactic>>(std::move(tactics))](const State& start) {
    return depth_first(start, [steps](const State& state, std::size_t done) -> std::optional<Seq<State>> {
      if (done == steps->size()) return std::nullopt;
      return (*steps)[done](state);
    });
  };
}

Tactic or_else(Tactic first, Tactic second) { return or_else({std::move(first), std::move(second)}); }

Tactic or_else(std::vector<Tactic> tactics) {
  return [choices = std::make_shared<const std::vector<Tactic>>(std::move(tactics))](const State& state) {
    for (const Tactic& choice : *choices) {
      if (Seq<State> results = choice(state); !results.empty()) return results;
    }
    return Seq<State>();
  };
}

Tactic either(Tactic first, Tactic second) {
  return [first = share(std::move(first)), second = share(std::move(second))](const State& state) {
    return (*first)(state).append([second, state] { return (*second)(state); });
  };
}

Tactic then_all_new(Tactic first, Tactic second) {
  const auto on_all_backwards = [second = share(std::move(second))](const State& start) {
    return depth_first(
        start, [second, count = start.goal_count()](const State& state, std::size_t done) -> std::optional<Seq<State>> {
          if (done == count) return std::nullopt;
          return within(state, count - 1 - done, 1, *second);
        });
  };
  return on_goal(0, then(std::move(first), on_all_backwards));
}

Tactic attempt(Tactic tactic) { return or_else(std::move(tactic), succeed()); }

Tactic repeat1(Tactic tactic) {
  return [tactic = share(std::move(tactic))](const State& state) { return repeat_from((*tactic)(state), tactic); };
}

Tactic repeat(Tactic tactic) {
  return [tactic = share(std::move(tactic))](const State& state) { return repeat_from(state, tactic); };
}

Tactic restrict_to(std::size_t count, Tactic tactic) {
  return [count, tactic = share(std::move(tactic))](const State& state) { return within(state, 0, count, *tactic); };
}

Tactic on_goal(std::size_t position, Tactic tactic) {
  return [position, tactic = share(std::move(tactic))](const State& state) {
    return position < state.goal_count() ? within(state, position, 1, *tactic) : Seq<State>();
  };
}

Tactic on_each_goal(Tactic tactic) {
  return [tactic = share(std::move(tactic))](const State& start) {
    return depth_first(
        start, [tactic, count = start.goal_count()](const State& state, std::size_t done) -> std::optional<Seq<State>> {
          if (done == count) return std::nullopt;
          return within(state, state.goal_count() - (count - done), 1, *tactic);
        });
  };
}

Tactic repeat_all_new(Tactic tactic) {
  return on_goal(0, [tactic = share(std::move(tactic))](const State& start) -> Seq<State> {
    std::optional<State> state = (*tactic)(start).next();
    if (!state) return {};
    // Each goal on which the tactic fails is shelved, so that the next step finds its goal in front.
    std::vector<State::Shelf> shelves;
    while (!state->is_finished()) {
      checkpoint();
      if (std::optional<State> next = within(*state, 0, 1, *tactic).next(); next && next->advanced_from(*state)) {
        state = std::move(next);
      } else {
        auto [rest, shelf] = state->focus(1, state->goal_count());
        state = std::move(rest);
        shelves.push_back(std::move(shelf));
      }
    }
    for (auto shelf = shelves.rbegin(); shelf != shelves.rend(); ++shelf) state = state->unfocus(*shelf);
    return state;
  });
}

Tactic first_result(Tactic tactic) {
  return [tactic = share(std::move(tactic))](const State& state) { return Seq<State>((*tactic)(state).next()); };
}

Tactic changed(Tactic tactic) {
  return [tactic = share(std::move(tactic))](const State& state) {
    return (*tactic)(state).filter([state](const State& result) { return !result.same_goals(state); });
  };
}

Tactic solved(Tactic tactic) {
  return on_goal(0, [tactic = share(std::move(tactic))](const State& state) {
    return (*tactic)(state).filter([](const State& result) { return result.is_finished(); });
  });
}

}  // namespace scholium
