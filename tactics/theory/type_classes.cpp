#include "tactics/theory/type_classes.hpp"

#include "tactics/support/message.hpp"
#include "tactics/theory/class_memory.hpp"
#include "tactics/theory/naming.hpp"

namespace scholium {
namespace {

enum class ClassChange : std::uint8_t { Class, Subclass, Instance };

struct ClassTable {
  static constexpr const char* kKey = "classes";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& declaration) {
    memory = std::make_shared<ClassMemory>();
    switch (static_cast<ClassChange>(declaration[0].number())) {
      case ClassChange::Subclass: return classes.add_subclass(declaration[1].thm());
      case ClassChange::Instance: return classes.add_instance(declaration[1].thm());
      case ClassChange::Class: break;
    }
    const TypeClass added{declaration[1].name(), declaration[2].constant(), Sort(declaration[3].map(&Datum::name)),
                          declaration[4].map(&Datum::constant), declaration[5].thm()};
    classes.add_class(added.name, added.predicate);
    by_name.set(added.name, added);
  }

  Classes classes;
  Map<Name, TypeClass> by_name;
  std::shared_ptr<ClassMemory> memory = std::make_shared<ClassMemory>();
};

struct InstanceTable {
  static constexpr const char* kKey = "instance_definitions";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& declaration) {
    const Thm& definition = declaration.thm();
    certificate = certificate.joined(definition.certificate());
    const void* constant = definition.conclusion().left().constant().identity();
    const List<Thm>* known = by_constant.find(constant);
    by_constant.set(constant, (known != nullptr ? *known : List<Thm>()).prepend(definition));
  }

  Certificate certificate;
  Map<const void*, List<Thm>> by_constant;
};

const TypeClass* class_of_entry(const Theory& theory, const NameSpace<Name>::Entry* entry) {
  return entry != nullptr ? &class_named(theory, entry->value) : nullptr;
}

}  // namespace

const Classes& classes_of(const Theory& theory) { return theory.get<ClassTable>().classes; }

ClassMemory& class_memory(const Theory& theory) { return *theory.get<ClassTable>().memory; }

const TypeClass& class_named(const Theory& theory, Name full_name) {
  if (const TypeClass* found = theory.get<ClassTable>().by_name.find(full_name)) return *found;
  throw ProofError("this theory lacks the class ", full_name);
}

const TypeClass* find_class(const Theory& theory, Name name) {
  return class_of_entry(theory, theory.get<ClassNames>().names.find(name));
}

const TypeClass* find_library_class(const Theory& theory, Name name) {
  return class_of_entry(theory, theory.get<ClassNames>().names.find_original(name));
}

Theory add_class(const Theory& theory, const TypeClass& added) {
  const Theory named = add_global_name(theory, ClassNames::kKey, base_name(added.name).str(), added.name, added.name);
  return named.declare<ClassTable>(
      Datum::list({ClassChange::Class, added.name, added.predicate, Datum::list_of(added.parents.classes()),
                   Datum::list_of(added.operations), added.introduction}));
}

Theory add_subclass(const Theory& theory, const Thm& inclusion) {
  return theory.declare<ClassTable>(Datum::list({ClassChange::Subclass, inclusion}));
}

Theory add_class_instance(const Theory& theory, const Thm& instance) {
  return theory.declare<ClassTable>(Datum::list({ClassChange::Instance, instance}));
}

Certificate certificate_of(const Theory& theory) { return theory.get<InstanceTable>().certificate; }

Theory add_instance_definition(const Theory& theory, const Thm& definition) {
  return theory.declare<InstanceTable>(definition);
}

List<Thm> instance_definitions(const Theory& theory, Constant constant) {
  const List<Thm>* known = theory.get<InstanceTable>().by_constant.find(constant.identity());
  return known != nullptr ? *known : List<Thm>();
}

std::vector<Thm> own_instance_definitions(const Theory& theory) {
  static const Name table(InstanceTable::kKey);
  std::vector<Thm> definitions;
  for (const Theory::Declaration& declaration : theory.declarations_after(0)) {
    if (declaration.table == table) definitions.push_back(declaration.datum.thm());
  }
  return definitions;
}

}  // namespace scholium
