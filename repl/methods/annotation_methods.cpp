#include "repl/engine/builtins.hpp"
#include "repl/methods/wp_sections.hpp"
#include "scholium/language.hpp"
#include "tactics/annotations/wpa.hpp"

namespace scholium {

void register_annotation_methods(Registry& registry) {
  registry.add_method({"wpA", "wpsimp that collects, checks or uses an annotation.",
                       "by (wpA wp: lock_rules discharge: fresh_not_queued)"},
                      [](MethodArgs& args) {
                        WpOptions options = wpsimp_options(args.context);
                        options.trace = args.flag("trace") || options.trace;
                        args.sections(wpsimp_sections(options));
                        return Method::on_first_goal(wpa(std::move(options)));
                      });
}

}  // namespace scholium
