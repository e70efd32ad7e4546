#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace scholium::html {

/// HTML under construction. Whatever is not a tag's or an attribute's name is escaped, so text stays text.
class Markup {
 public:
  /// One with an empty value is left out.
  using Attributes = std::initializer_list<std::pair<const char*, std::string_view>>;

  Markup& text(std::string_view text);
  Markup& open(const char* tag, Attributes attributes = {});
  Markup& close(const char* tag);
  Markup& element(const char* tag, Attributes attributes, std::string_view content = {});
  Markup& append(const Markup& other);

  /// A whole page with this as its body.
  std::string as_page(std::string_view title) const;

 private:
  std::string html_;
};

/// A file in the site's folder, whatever the theory is called.
std::string page_name(std::string_view theory);
/// `text` in letters that are safe in a file name and in a URL; different texts stay different.
std::string slug(std::string_view text);

}  // namespace scholium::html
