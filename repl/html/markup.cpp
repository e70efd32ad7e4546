#include "repl/html/markup.hpp"

#include <cctype>

#include "repl/frontends/style.hpp"
#include "repl/html/assets.hpp"

namespace scholium::html {

Markup& Markup::text(std::string_view text) {
  for (const char letter : Style().printable(text)) {
    switch (letter) {
      case '&': html_ += "&amp;"; break;
      case '<': html_ += "&lt;"; break;
      case '>': html_ += "&gt;"; break;
      case '"': html_ += "&quot;"; break;
      default: html_ += letter;
    }
  }
  return *this;
}

Markup& Markup::open(const char* tag, Attributes attributes) {
  html_.append("<").append(tag);
  for (const auto& [name, value] : attributes) {
    if (value.empty()) continue;
    html_.append(" ").append(name).append("=\"");
    text(value).html_ += '"';
  }
  html_ += '>';
  return *this;
}

Markup& Markup::close(const char* tag) {
  html_.append("</").append(tag).append(">");
  return *this;
}

Markup& Markup::element(const char* tag, Attributes attributes, std::string_view content) {
  return open(tag, attributes).text(content).close(tag);
}

Markup& Markup::append(const Markup& other) {
  html_ += other.html_;
  return *this;
}

std::string Markup::as_page(std::string_view title) const {
  Markup page;
  page.open("html", {{"lang", "en"}}).open("head").open("meta", {{"charset", "utf-8"}});
  page.open("meta", {{"name", "viewport"}, {"content", "width=device-width, initial-scale=1"}});
  page.element("title", {}, title).open("link", {{"rel", "stylesheet"}, {"href", style_sheet().name}});
  page.element("script", {{"src", script().name}, {"defer", "defer"}}).close("head");
  page.open("body").append(*this).close("body").close("html");
  return "<!DOCTYPE html>\n" + page.html_ + "\n";
}

std::string page_name(std::string_view theory) { return slug(theory) + (theory == "index" ? "~.html" : ".html"); }

std::string slug(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string safe;
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    if (std::isalnum(code) != 0 || letter == '_' || letter == '-' || letter == '.') {
      safe += letter;
    } else {
      safe += {'~', kDigits[code / 16], kDigits[code % 16]};
    }
  }
  return safe;
}

}  // namespace scholium::html
