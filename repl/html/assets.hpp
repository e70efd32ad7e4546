#pragma once

#include <string_view>

namespace scholium::html {

/// A file that all pages share.
struct Asset {
  std::string_view name, text;
};

Asset style_sheet();
Asset script();

}  // namespace scholium::html
