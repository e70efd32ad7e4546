// Where a symbol or a name has two meanings, and the types have to decide.

#include <algorithm>
#include <functional>
#include <iterator>

#include "repl/syntax/inference/inference.hpp"
#include "tactics/theory/name_space.hpp"

namespace scholium::syntax {
namespace {

std::string name_of(const Tree& head) {
  return head.constant ? base_name(head.constant->name()).str() : std::string(head.text);
}

}  // namespace

std::vector<Type> TypeInference::fitting_types(TypeRef type, Constant constant) {
  std::vector<Type> types = overloaded_types(scope_.theory, constant);
  std::erase_if(types, [&](Type candidate) { return !types_.fits(type, candidate); });
  if ((has_class(constant) || overloaded_types(scope_.theory, constant).empty()) &&
      overloads_.sorts.could_have(type, constant.type()))
    types.push_back(constant.type());
  return types;
}

Trees TypeInference::fitting_heads(const Tree& choice, TypeRef type) {
  Trees heads = choice.parts;
  std::erase_if(heads, [&](const Tree* head) {
    return head->constant ? fitting_types(type, *head->constant).empty()
                          : !types_.could_unify(type, infer_name(*head)->type);
  });
  return heads;
}

bool TypeInference::have_one_type(const Trees& heads, TypeRef type) {
  std::vector<Type> all;
  for (const Tree* head : heads) {
    if (!head->constant) return false;
    std::ranges::copy(fitting_types(type, *head->constant), std::back_inserter(all));
  }
  // The operation of a class has just one type here once its first argument has.
  const bool is_decided = types_.operator_of(type) == TypeOp::function() && !types_.is_hole(types_.argument(type, 0));
  if (is_decided) std::erase_if(all, has_sorted_variable);
  return std::ranges::adjacent_find(all, std::not_equal_to{}) == all.end();
}

// A choice waits as long as other choices or defaults can help, and then takes the first notation that fits.
void TypeInference::settle_choices() {
  for (bool insists = false; !choices_.empty();) {
    const auto settled = std::erase_if(choices_, [&](Draft* choice) {
      const Trees heads = fitting_heads(*choice->tree, choice->type);
      if (heads.size() > 1 && !insists && !have_one_type(heads, choice->type)) return false;
      const Tree* head = (heads.empty() ? choice->tree->parts : heads).front();
      chosen_.push_back({choice->tree, head, choice->type});
      *choice = *check(*head, choice->type);
      return true;
    });
    insists = settled == 0;
    if (insists) settle_overloads();
  }
}

bool TypeInference::correct(Groupings& groupings) const {
  Groupings corrections;
  for (const auto& [choice, head, type] : chosen_) {
    if (choice->notation == nullptr || choice->notation->groups_like(*head->notation)) continue;
    if (groupings.contains(choice->span.begin)) {
      throw SourceError(choice->span, quote(choice->span), " has several priorities, and needs parentheses here");
    }
    corrections.emplace(choice->span.begin, head->notation);
  }
  groupings.insert(corrections.begin(), corrections.end());
  return !corrections.empty();
}

// An overloaded operator has one meaning at each type. Any other notation may be replaced by a newer one.
void TypeInference::check_choices() {
  for (const auto& [choice, head, type] : chosen_) {
    if (!choice->is_rivalry) continue;
    const Type final_type = finish(type);
    for (const Tree* rival : fitting_heads(*choice, type)) {
      if (rival->notation->target == head->notation->target) continue;
      if (rival->constant &&
          (has_class(*rival->constant) || !overloaded_types(scope_.theory, *rival->constant).empty())) {
        throw SourceError(choice->span, quote(choice->span), " is ambiguous at type ", final_type, ": it could be ",
                          name_of(*rival), " or ", name_of(*head), "\nhint: write the name, or use no_notation");
      }
      warn(choice->span,
           quote(choice->span) + " is read as " + name_of(*head) + ", but could also be " + name_of(*rival));
    }
  }
}

void TypeInference::check_patterns() {
  for (const auto& [tree, constant, type] : namesakes_) {
    // Nobody compares with a function a value of which nothing is known.
    if (!fitting_types(type, constant).empty() && !(types_.is_hole(type) && constant.type().is_function())) {
      throw SourceError(tree->span, tree->text, " is a constant but not a constructor, so it cannot be a pattern",
                        "\nhint: compare with it by if, or give the variable another name");
    }
    warn(tree->span, std::string(tree->text) + " is read as a new variable that matches anything, not as the constant");
  }
}

}  // namespace scholium::syntax
