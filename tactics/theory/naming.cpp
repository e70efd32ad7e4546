#include "tactics/theory/naming.hpp"

namespace scholium {
namespace {

using Visibility = Theory::Naming::Visibility;

NamePath local_path(const std::string& name) { return NamePath(std::string(NamePath::kLocalRoot) + name); }
NamePath qualified_path(const std::string& name) { return NamePath("local." + name); }

}  // namespace

Theory add_block_name(const Theory& theory, Name table, const std::string& name, const Datum& value) {
  return theory.declare({table, naming::addition(local_path(name), value), Reach::Block});
}

Theory add_carried_name(const Theory& theory, Name table, const std::string& name, const Datum& value) {
  if (!theory.naming().is_local)
    return theory.declare({table, naming::addition(NamePath(theory.root() + name), value)});
  switch (theory.naming().visibility) {
    case Visibility::Open: return theory.declare({table, naming::addition(local_path(name), value), Reach::Exported});
    case Visibility::Private: return add_block_name(theory, table, name, value);
    case Visibility::Qualified: break;
  }
  const Theory exported = theory.declare({table, naming::addition(qualified_path(name), value), Reach::Exported});
  return add_block_name(exported, table, name, value);
}

Theory add_global_name(const Theory& theory, Name table, const std::string& name, const Datum& value,
                       const Datum& local_value) {
  const Visibility visibility = theory.naming().visibility;
  const NamePath path =
      (visibility == Visibility::Qualified ? qualified_path : local_path)(name).moved_to(theory.root());
  Theory named = theory.declare({table, naming::addition(path, value), Reach::Everywhere});
  if (!theory.naming().is_local) return named;
  if (visibility == Visibility::Open) return named.declare({table, naming::addition(local_path(name), local_value)});
  if (visibility == Visibility::Private)
    named = named.declare({table, naming::hiding(path.full_name(), Hiding::AllNames), Reach::Everywhere});
  return add_block_name(named, table, name, local_value);
}

}  // namespace scholium
