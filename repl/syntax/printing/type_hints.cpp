#include "repl/syntax/printing/type_hints.hpp"

#include <algorithm>
#include <unordered_map>

#include "repl/syntax/inference/overloads.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

Term binder_key(const Term& abstraction) { return Term::variable(abstraction.name(), abstraction.type().domain()); }

/// Whether it takes one type to any of a class, as `of_nat` does.
bool is_conversion(Constant constant) {
  const Type type = constant.type();
  return type.is_function() && type.domain().summary() == 0 && type.range().is_variable() && has_class(constant);
}

/// Infers the types of a term as if it had been read without any, and adds hints until the result is right.
class HintFinder {
 public:
  HintFinder(const Theory& theory, const Names& names, bool variables_are_known)
      : theory_(theory), names_(names), variables_are_known_(variables_are_known), overloads_(theory, types_) {}

  TypeHints find(const Term& term) && {
    infer(term, false);
    const bool is_typable = !overloads_.narrow();
    overloads_.sorts.solve();
    for (const SortConstraints::Hole& hole : overloads_.sorts.holes()) {
      if (const std::optional<Type> number = overloads_.default_type(hole))
        defaults_.emplace(types_.find(hole.type), number);
    }
    if (is_typable) {
      for (const Overloads::Use& use : overloads_.open()) note_defaults(use);
    }
    note_plain_records();
    std::ranges::stable_sort(sites_, {}, &Site::kind);
    // A hint names type variables, and so may spoil a place that looked fine.
    while (add_hints()) {
    }
    return std::move(hints_);
  }

 private:
  struct Site {
    /// The earlier, the better a hint reads there.
    enum class Kind : std::uint8_t { Variable, Binder, Operand, UnusedBinder, Converted, Conversion, Operator };
    Kind kind;
    Term key;
    TypeRef inferred;
  };

  TypeRef infer(const Term& term, bool is_applied) {
    checkpoint();
    if (term.is_bound()) return occurrence_of(sites_[bound_[bound_.size() - 1 - term.index()]]);
    if (term.is_variable()) return infer_variable(term);
    if (term.is_abstraction()) return infer_abstraction(term);
    if (term.is(itself().value) || is_claim(term)) return written(term.type());
    if (const std::optional<std::string> digits = numeral_digits(theory_, term)) {
      const TypeRef type = add_site(Site::Kind::Operand, term, types_.hole());
      overloads_.add_numeral(type, *digits, {});
      return type;
    }
    if (term.is_constant()) {
      TypeGraph::Instance instance;
      const TypeRef type = types_.instantiate(term.constant().type(), instance);
      overloads_.add_constant(term.constant(), instance, {});
      note_extension(term.constant(), instance);
      if (!is_applied) return add_site(Site::Kind::Operand, term, type);
      return add_site(is_conversion(term.constant()) ? Site::Kind::Conversion : Site::Kind::Operator, term, type);
    }
    const auto [domain, range] = *types_.as_function(infer(term.function(), true));
    types_.unify(domain, infer(term.argument(), false));
    if (term.loose_range() == 0 && term.function().is_constant() && is_conversion(term.function().constant())) {
      add_site(Site::Kind::Converted, term, range);
    }
    return range;
  }

  static TypeRef occurrence_of(Site& binder) {
    binder.kind = Site::Kind::Binder;
    return binder.inferred;
  }

  TypeRef infer_variable(const Term& variable) {
    if (const auto known = variables_.find(variable); known != variables_.end()) return known->second;
    const Names::Spelling& spelling = names_.of_variable(variable);
    const TypeRef type = variables_are_known_ || spelling.is_fixed || spelling.is_verbatim
                             ? written(variable.type())
                             : add_site(Site::Kind::Variable, variable, types_.hole());
    return variables_.emplace(variable, type).first->second;
  }

  TypeRef infer_abstraction(const Term& abstraction) {
    bound_.push_back(sites_.size());
    const TypeRef domain = add_site(Site::Kind::UnusedBinder, binder_key(abstraction), types_.hole());
    const TypeRef range = infer(abstraction.body(), false);
    bound_.pop_back();
    return types_.function(domain, range);
  }

  TypeRef add_site(Site::Kind kind, const Term& key, TypeRef type) {
    sites_.push_back({kind, key, type});
    return type;
  }

  TypeRef written(Type type) {
    const TypeRef ref = types_.exactly(type);
    if (type.summary() != 0) {
      for (const Type variable : type_variables(type)) owners_.insert_or_assign(variable, ref);
    }
    return ref;
  }

  void note_defaults(const Overloads::Use& use) {
    if (!overloads_.has_instance(use)) return;
    types_.all_holes(use.type, overloads_.default_type(use), [&](TypeRef hole, Type type) {
      if (type.is_variable()) return true;
      std::optional<Type>& known = defaults_.emplace(hole, type).first->second;
      if (known != type) known.reset();
      return true;
    });
  }

  void note_extension(Constant constant, TypeGraph::Instance& instance) {
    const FieldRef selected = field_of_selector(theory_, constant);
    const FieldRef field = selected ? selected : field_of_update(theory_, constant);
    if (!field) return;
    const bool reads_as_plain =
        is_in_force(theory_, Convenience::ClosedRecords) && !field.is_more() && !is_extended(theory_, *field.record);
    if (variables_are_known_ || reads_as_plain)
      extensions_.push_back(types_.instantiate(field.record->extension(), instance));
  }

  /// Whoever knows the types of the variables need not be told that a record is a plain one, and nor need inference
  /// where it has no extension.
  void note_plain_records() {
    for (const TypeRef extension : extensions_) {
      if (!types_.is_hole(extension)) continue;
      types_.all_holes(extension, Type::apply(library_type(theory_, "unit")), [&](TypeRef hole, Type unit) {
        unremarkable_.emplace(hole, unit);
        return true;
      });
    }
  }

  /// Whether inference, left alone, fills `hole` with `actual` or with a new name for it.
  bool comes_out_right(TypeRef hole, Type actual) {
    if (const auto plain = unremarkable_.find(hole); plain != unremarkable_.end() && plain->second == actual)
      return true;
    if (const auto known = defaults_.find(hole); known != defaults_.end()) return known->second == actual;
    if (!actual.is_variable() || (!is_fixed(actual) && types_.sort_of(hole) != Sort::of(actual))) return false;
    return owners_.emplace(actual, hole).first->second == hole;
  }

  bool add_hints() {
    bool added = false;
    for (const Site& site : sites_) {
      const Type type = site.key.type();
      if (types_.all_holes(site.inferred, type,
                           [this](TypeRef hole, Type actual) { return comes_out_right(hole, actual); }))
        continue;
      const bool is_binder = site.kind == Site::Kind::Binder || site.kind == Site::Kind::UnusedBinder;
      (is_binder ? hints_.binders : hints_.leaves).insert(site.key);
      added |= types_.unify(site.inferred, written(type));
    }
    return added;
  }

  const Theory& theory_;
  const Names& names_;
  bool variables_are_known_;
  TypeGraph types_;
  Overloads overloads_;

  std::vector<Site> sites_;
  std::vector<std::size_t> bound_;  ///< The sites of the binders around the subterm.
  std::unordered_map<Term, TypeRef> variables_;
  /// What overloading would put in a hole; nothing if its uses disagree.
  std::unordered_map<TypeRef, std::optional<Type>> defaults_;
  std::vector<TypeRef> extensions_;  ///< Of the records that are selected from or updated.
  std::unordered_map<TypeRef, Type> unremarkable_;
  std::unordered_map<Type, TypeRef> owners_;  ///< For each type variable, the one place that may stand for it.
  TypeHints hints_;
};

}  // namespace

bool TypeHints::covers_binder(const Term& abstraction) const {
  return !binders.empty() && abstraction.is_abstraction() && binders.contains(binder_key(abstraction));
}

TypeHints needed_type_hints(const Theory& theory, const Names& names, const Term& term, bool variables_are_known) {
  return HintFinder(theory, names, variables_are_known).find(term);
}

TypeHints all_type_hints(const Term& term) {
  TypeHints hints;
  any_subterm(term, [&](const Term& part) {
    if (part.is_variable()) hints.leaves.insert(part);
    if (part.is_abstraction() && !part.name().str().starts_with('_')) hints.binders.insert(binder_key(part));
    return false;
  });
  return hints;
}

}  // namespace scholium::syntax
