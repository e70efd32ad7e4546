#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "repl/opentheory/commands.hpp"
#include "repl/opentheory/object.hpp"
#include "repl/opentheory/reader.hpp"
#include "repl/opentheory/symbols.hpp"

namespace scholium::opentheory {

/// The stack machine that articles program. A faulty command throws.
class Machine {
 public:
  explicit Machine(ArticleReport& report) : report_(report) {}

  template <class Kind>
  void push(Kind&& object) {
    stack_.emplace_back(std::forward<Kind>(object));
  }
  void run(Command command);

 private:
  Object& top();
  Object pop();
  template <class Kind>
  Kind pop_as() {
    Kind* found = std::get_if<Kind>(&top());
    if (found == nullptr) refuse_kind(index_of_kind<Kind>(), top().index());
    Kind value = std::move(*found);
    stack_.pop_back();
    return value;
  }
  void conclude(Thm theorem);
  void apply_rule(Thm (*rule)(const Thm&, const Thm&));

  void set_version();
  void look_up(Command command);
  void make_type();
  void make_constant_term();
  void substitute();
  void assume_axiom();
  void export_theorem();
  void define_constant();
  void define_constants();
  void define_type();

  ArticleReport& report_;
  std::int64_t version_ = 5;
  std::size_t commands_run_ = 0;
  std::vector<Object> stack_;
  std::unordered_map<std::int64_t, Object> dictionary_;
  Symbols symbols_;
  Assumption axiom_reason_ = Assumption::make(Assumption::Kind::Postulate, "an axiom of an article");
};

}  // namespace scholium::opentheory
