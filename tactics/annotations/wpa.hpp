#pragma once

#include "tactics/hoare/wp.hpp"

namespace scholium {

/// `wpA`: the `wp` engine on annotators and annotated triples, and on other judgements by way of stored annotations.
Tactic wpa(WpOptions options);

/// `wp` or `wpsimp`. Under the option `auto_annotate` it turns to the stored annotations where it cannot do without.
Tactic wp_using_annotations(WpOptions options);

}  // namespace scholium
