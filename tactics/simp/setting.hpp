#pragma once

#include <any>
#include <cstddef>
#include <forward_list>
#include <optional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/simp/normal_forms.hpp"
#include "tactics/simp/rewrite_rule.hpp"

namespace scholium::rewriting {

/// What is assumed at one place of a goal. It is copied in constant time.
class Assumptions {
 public:
  /// Adds a fact, and returns the rewrite rules that it has added with it. `origin` is for `hide` and `remove`.
  std::vector<RewriteRule> add(const Theory& theory, const Thm& fact, std::size_t origin = 0);
  /// For solving conditions, but not for rewriting.
  void add_passive(const Thm& fact, std::size_t origin = 0);
  /// The origin is not to be used again.
  void remove(std::size_t origin, std::span<const RewriteRule> rules);
  /// Leaves out the fact of one origin, in constant time.
  void hide(std::size_t origin) { hidden_ = origin; }

  std::vector<const RewriteRule*> candidates(const Term& term) const;
  /// Oldest first, with conjunctions taken apart.
  std::vector<Thm> facts() const;

 private:
  struct Entry {
    Thm fact;
    std::size_t origin;
  };
  bool is_hidden(std::size_t origin) const { return origin != 0 && origin == hidden_; }

  RuleNet rules_;
  List<Entry> entries_;
  Map<std::size_t, bool> removed_;  ///< By origin.
  std::size_t hidden_ = 0;
};

/// Storage for procedures, by owner. References to it stay valid.
class Memories {
 public:
  std::any& operator[](Name owner);

 private:
  std::forward_list<std::pair<Name, std::any>> entries_;
};

/// Assumptions, with all that has been worked out under them.
struct Setting {
  explicit Setting(Assumptions given) : assumptions(std::move(given)) {}
  std::span<const Thm> facts();

  const Assumptions assumptions;
  NormalForms normal_forms;
  std::unordered_map<Term, std::optional<Thm>> conditions;  ///< Nothing for one that has failed or is being tried.
  std::unordered_map<Term, Setting*> extensions;            ///< By the further assumption.
  Memories memories;

 private:
  std::optional<std::vector<Thm>> facts_;
};

}  // namespace scholium::rewriting
