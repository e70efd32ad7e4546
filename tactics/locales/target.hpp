#pragma once

#include <memory>
#include <optional>

#include "tactics/locales/suppositions.hpp"

// Local theories.
//
// Between `begin` and `end`, commands run on a theory that also has the block's parameters and local names, and know
// nothing of the block. Afterwards `settled` looks at what they have declared, and sends each declaration as far as
// its `Reach` says: into the locale's body, or under a morphism into the theory around the block.

namespace scholium {

struct Locale;
struct Target;

struct LocalTheory {
  /// Outside every target, as of the last `settled`.
  const Theory& background() const;

  Theory theory;
  std::shared_ptr<const Target> target = nullptr;  ///< The innermost; null in the theory itself.
};

struct Target {
  enum class Kind : std::uint8_t { Context, Locale, Class, Instantiation, Overloading, Bundle, Notepad };

  Kind kind;
  Name name;  ///< Of a locale, a class or a bundle.
  Suppositions supposed;
  LocalTheory outside;
  /// A locale or a class is entered from the theory itself. This is the target that was open then.
  std::optional<LocalTheory> suspended = std::nullopt;
  std::size_t settled = 0;                  ///< How many of the declarations of the theory within have been dealt with.
  List<Theory::Declaration> gathered = {};  ///< For a bundle.
  bool is_brief = false;  ///< It ends with the command that opened it, as that of `lemma (in l)` does.
};

/// `inner` is the theory of `outer` with further declarations, which hold until the end of the block.
LocalTheory open_target(const LocalTheory& outer, Target::Kind kind, const Theory& inner, Suppositions supposed = {},
                        Name name = {});
LocalTheory enter_locale(const LocalTheory& from, Name full_name);
LocalTheory enter_class(const LocalTheory& from, Name full_name);
/// The theory itself, as `(in -)` asks for it.
LocalTheory enter_theory(const LocalTheory& from);
/// Makes the innermost target a brief one.
LocalTheory briefly(LocalTheory local);

LocalTheory settled(LocalTheory local);
/// Settles and leaves the innermost target.
LocalTheory closed(const LocalTheory& local);

}  // namespace scholium
