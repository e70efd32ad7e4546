#include "tactics/locales/target.hpp"

#include "tactics/locales/activation.hpp"
#include "tactics/locales/bundle.hpp"
#include "tactics/locales/define_class.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium {
namespace {

using Declaration = Theory::Declaration;
using Premises = Suppositions::Premises;

LocalTheory within(Theory theory, Target target) {
  target.settled = theory.declarations().size();
  return {std::move(theory), std::make_shared<const Target>(std::move(target))};
}

std::vector<Declaration> added_by(const Theory& later, const Theory& earlier) {
  return later.declarations_after(earlier.declarations().size());
}

/// Lets a theory within a target know what has been declared outside, and the instances in force there.
Theory informed(Theory theory, std::span<const Declaration> declarations, Pupils pupils) {
  for (const Declaration& declaration : declarations) {
    theory = theory.declare(declaration);
    if (const std::optional<BodyAddition> addition = body_addition(declaration))
      theory = pass_on(theory, *addition, pupils);
  }
  return theory;
}

/// The same for each level of a target that was suspended while its background became `background`.
LocalTheory resumed(const LocalTheory& local, const Theory& background) {
  if (!local.target) return {background};
  Target target = *local.target;
  target.outside = resumed(target.outside, background);
  return within(informed(local.theory, added_by(background, local.background()), Pupils::Local), std::move(target));
}

LocalTheory entered(const LocalTheory& from, Target::Kind kind, Name name, Suppositions supposed, const Theory& inner) {
  return within(
      inner, {kind, name, std::move(supposed), {from.background()}, from.target ? std::optional(from) : std::nullopt});
}

/// Sends the new declarations of one target on their way.
class Settling {
 public:
  explicit Settling(const LocalTheory& local)
      : target_(*local.target),
        inner_(local.theory),
        outside_(target_.outside.theory),
        for_facts_(outwards(Premises::All)),
        for_others_(outwards(Premises::Used)) {}

  LocalTheory run() && {
    for (const Declaration& declaration : inner_.declarations_after(target_.settled)) send(declaration);
    target_.outside = settled({outside_, target_.outside.target});
    for (const Declaration& echo : added_by(target_.outside.theory, outside_)) inner_ = inner_.declare(echo);
    return within(inner_, std::move(target_));
  }

 private:
  Morphism outwards(Premises premises) const {
    return target_.supposed.outwards(target_.outside.target ? std::string(NamePath::kLocalRoot) : inner_.root(),
                                     premises);
  }

  void send(const Declaration& declaration) {
    if (declaration.reach == Reach::Block) return;
    if (declaration.reach == Reach::Everywhere) {
      outside_ = outside_.declare(declaration);
    } else if (target_.kind == Target::Kind::Bundle) {
      target_.gathered = target_.gathered.prepend(declaration);
    } else if (target_.kind == Target::Kind::Locale) {
      add_to_locale(declaration);
    } else if (declaration.reach == Reach::Exported && !target_.outside.target) {
      export_name(declaration);
    } else if (declaration.reach != Reach::Notation || for_others_.keeps_parameters) {
      const Morphism& morphism = declaration.reach == Reach::Exported ? for_facts_ : for_others_;
      outside_ = outside_.declare({declaration.table, morphism(declaration.datum), declaration.reach});
    }
  }

  void add_to_locale(const Declaration& declaration) {
    const Theory recorded = add_to_body(outside_, target_.name, declaration);
    update_both(pass_on(recorded, {target_.name, declaration}, Pupils::Global));
    if (declaration.reach == Reach::Exported) export_name(declaration);
  }

  /// Its long name is then known within the target too.
  void export_name(const Declaration& declaration) {
    update_both(outside_.declare({declaration.table, for_facts_(declaration.datum), Reach::Everywhere}));
  }

  void update_both(Theory outside) {
    inner_ = informed(inner_, added_by(outside, outside_), Pupils::LocalButOwn);
    outside_ = std::move(outside);
  }

  Target target_;
  Theory inner_, outside_;
  Morphism for_facts_, for_others_;
};

}  // namespace

const Theory& LocalTheory::background() const { return target ? target->outside.background() : theory; }

LocalTheory open_target(const LocalTheory& outer, Target::Kind kind, const Theory& inner, Suppositions supposed,
                        Name name) {
  return within(inner.with_naming({outer.theory.naming().qualifiers, true}), {kind, name, std::move(supposed), outer});
}

LocalTheory enter_locale(const LocalTheory& from, Name full_name) {
  const Locale& locale = locale_named(from.background(), full_name);
  Theory inner =
      locale.supposed.declared_in(from.background().with_naming({without_theory(full_name).str() + ".", true}));
  for (const Datum& notation : locale.notation) {
    for (const Datum& each : notation.items()) inner = inner.declare({each[0].name(), each[1], Reach::Block});
  }
  return entered(from, Target::Kind::Locale, full_name, locale.supposed,
                 activate(inner, locale.own_instance(), Activation::Entering));
}

LocalTheory enter_class(const LocalTheory& from, Name full_name) {
  const Type type = type_of_class(full_name);
  const Theory inner = fix_class_type(from.background().with_naming({qualifiers_of_class(full_name), true}), type);
  return entered(from, Target::Kind::Class, full_name, {.types = {type}}, inner);
}

LocalTheory enter_theory(const LocalTheory& from) {
  return entered(from, Target::Kind::Context, {}, {}, from.background().with_naming({"", true}));
}

LocalTheory briefly(LocalTheory local) {
  Target target = *local.target;
  target.is_brief = true;
  return {std::move(local.theory), std::make_shared<const Target>(std::move(target))};
}

LocalTheory settled(LocalTheory local) {
  if (!local.target) return local;
  if (const Theory::Naming& naming = local.theory.naming(); naming.visibility != Theory::Naming::Visibility::Open)
    local.theory = local.theory.with_naming({naming.qualifiers, true});
  return local.theory.declarations().size() == local.target->settled ? local : Settling(local).run();
}

LocalTheory closed(const LocalTheory& local) {
  const std::shared_ptr<const Target> target = settled(local).target;
  if (target->suspended) return resumed(*target->suspended, target->outside.theory);
  if (target->kind != Target::Kind::Bundle) return target->outside;
  return settled(
      {add_bundle(target->outside.theory, target->name, target->gathered.oldest_first()), target->outside.target});
}

}  // namespace scholium
