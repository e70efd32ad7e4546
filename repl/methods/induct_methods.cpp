#include "repl/engine/builtins.hpp"
#include "repl/proof/method.hpp"

namespace scholium {

void register_induct_methods(Registry& registry) {
  registry.add_attribute({"case_names", "Names the cases of a rule.", "lemma split[case_names zero more]: …"},
                         [](AttributeArgs& args) {
                           std::vector<Name> names;
                           while (!args.at_end()) names.emplace_back(args.next().text);
                           return Attribute([names](Theory&, Fact& fact) { fact.case_names = names; });
                         });
  registry.add_attribute(
      {"consumes", "Says how many premises of a rule are facts to be given.", "lemma ind[consumes 1]: …"},
      [](AttributeArgs& args) {
        return Attribute([count = args.at_end() ? 1 : args.number()](Theory&, Fact& fact) { fact.consumes = count; });
      });
}

}  // namespace scholium
