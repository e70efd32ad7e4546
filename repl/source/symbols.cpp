#include "repl/source/symbols.hpp"

#include <algorithm>
#include <unordered_map>

#include "repl/source/encoding.hpp"

namespace scholium {
namespace {

// clang-format off
constexpr Symbol kSymbols[] = {
    {"∀", "forall", "ALL"}, {"∃", "exists", "EX"}, {"∄", "nexists"}, {"¬", "not", "~"}, {"∧", "and", "&"},
    {"∨", "or", "|"}, {"⟶", "longrightarrow", "-->"}, {"⟷", "longleftrightarrow", "<->"},
    {"⟹", "Longrightarrow", "==>"}, {"⋀", "And", "!!"}, {"≡", "equiv", "=="}, {"≠", "noteq", "~="},
    {"λ", "lambda", "%"}, {"⇒", "Rightarrow", "=>"}, {"⟦", "lbrakk", "[|"}, {"⟧", "rbrakk", "|]"},
    {"≤", "le", "<="}, {"≥", "ge", ">="}, {"∈", "in", ":"}, {"∉", "notin", "~:"}, {"∪", "union", "Un"},
    {"∩", "inter", "Int"}, {"⋃", "Union", "UN"}, {"⋂", "Inter", "INT"}, {"⊆", "subseteq"}, {"⊂", "subset"},
    {"⊇", "supseteq"}, {"⊃", "supset"}, {"×", "times", "<*>"}, {"∘", "circ", "o"}, {"↦", "mapsto", "|->"},
    {"⦇", "lparr", "(|"}, {"⦈", "rparr", "|)"}, {"←", "leftarrow", "<-"}, {"→", "rightarrow", "->"},
    {"⇀", "rightharpoonup", "~=>"}, {"…", "dots", "..."}, {"∑", "Sum", "SUM"}, {"∏", "Prod", "PROD"},
    {"⦃", "lbrace", "{|"}, {"⦄", "rbrace", "|}"}, {"∥", "parallel", "||"}, {"⟨", "langle", "<|"},
    {"⟩", "rangle", "|>"}, {"⋈", "bowtie", "|><|"}, {"⨝", "Join"}, {"⊑", "sqsubseteq", "[="},
    {"⊓", "sqinter", "|~|"}, {"⊤", "top", "TOP"}, {"⊥", "bottom", "BOT"}, {"⊢", "turnstile", "|-"},
    {"⊨", "Turnstile", "|="}, {"¦", "bar"}, {"‹", "open"}, {"›", "close"}, {"―", "comment"}, {"∷", "Colon"},
    {"ϵ", "some"}, {"⋁", "Or"}, {"∅", "emptyset"}, {"¯", "inverse"}, {"⇌", "rightleftharpoons"},
    {"↼", "leftharpoonup"}, {"↽", "leftharpoondown"}, {"⇁", "rightharpoondown"}, {"⟵", "longleftarrow"},
    {"⇐", "Leftarrow"}, {"⟸", "Longleftarrow"}, {"↔", "leftrightarrow"}, {"⇔", "Leftrightarrow"},
    {"⟺", "Longleftrightarrow"}, {"⟼", "longmapsto"}, {"↩", "hookleftarrow"}, {"↪", "hookrightarrow"},
    {"↝", "leadsto"}, {"⇛", "Rrightarrow"}, {"⇚", "Lleftarrow"}, {"↑", "up"}, {"⇑", "Up"}, {"↓", "down"},
    {"⇓", "Down"}, {"↕", "updown"}, {"⇕", "Updown"}, {"↾", "restriction"}, {"↿", "upharpoonleft"},
    {"⇃", "downharpoonleft"}, {"⇂", "downharpoonright"}, {"⌈", "lceil"}, {"⌉", "rceil"}, {"⌊", "lfloor"},
    {"⌋", "rfloor"}, {"⟪", "llangle"}, {"⟫", "rrangle"}, {"«", "guillemotleft"}, {"»", "guillemotright"},
    {"□", "box"}, {"◇", "diamond"}, {"⋄", "diamondop"}, {"⊩", "tturnstile"}, {"⊫", "TTurnstile"},
    {"⊣", "stileturn"}, {"√", "surd"}, {"≪", "lless"}, {"≫", "ggreater"}, {"≲", "lesssim"},
    {"≳", "greatersim"}, {"⊏", "sqsubset"}, {"⊐", "sqsupset"}, {"⊒", "sqsupseteq"}, {"⊔", "squnion"},
    {"⨆", "Squnion"}, {"⨅", "Sqinter"}, {"∖", "setminus"}, {"∝", "propto"}, {"⊎", "uplus"}, {"⨄", "Uplus"},
    {"∼", "sim"}, {"≐", "doteq"}, {"≃", "simeq"}, {"≈", "approx"}, {"≍", "asymp"}, {"≅", "cong"},
    {"⌣", "smile"}, {"⌢", "frown"}, {"≺", "prec"}, {"≻", "succ"}, {"≼", "preceq"}, {"≽", "succeq"},
    {"±", "plusminus"}, {"∓", "minusplus"}, {"÷", "div"}, {"⋅", "cdot"}, {"·", "sqdot"}, {"⋆", "star"},
    {"∙", "bullet"}, {"†", "dagger"}, {"‡", "ddagger"}, {"⊲", "lhd"}, {"⊳", "rhd"}, {"⊴", "unlhd"},
    {"⊵", "unrhd"}, {"◃", "triangleleft"}, {"▹", "triangleright"}, {"△", "triangle"}, {"≜", "triangleq"},
    {"⊕", "oplus"}, {"⨁", "Oplus"}, {"⊗", "otimes"}, {"⨂", "Otimes"}, {"⊙", "odot"}, {"⨀", "Odot"},
    {"⊖", "ominus"}, {"⊘", "oslash"}, {"⋯", "cdots"}, {"∐", "Coprod"}, {"∞", "infinity"}, {"∫", "integral"},
    {"♣", "clubsuit"}, {"♢", "diamondsuit"}, {"♡", "heartsuit"}, {"♠", "spadesuit"}, {"ℵ", "aleph"},
    {"∇", "nabla"}, {"∂", "partial"}, {"♭", "flat"}, {"♮", "natural"}, {"♯", "sharp"}, {"∠", "angle"},
    {"°", "degree"}, {"§", "section"}, {"¶", "paragraph"}, {"◊", "lozenge"}, {"℘", "wp"}, {"≀", "wrong"},
    {"´", "acute"}, {"ı", "index"}, {"⌑", "hole"}, {"✓", "checkmark"}, {"⤜", "bind"}, {"⪢", "then"},
    {"⨟", "Zsemi"}, {"𝔹", "bool"}, {"ℂ", "complex"}, {"ℕ", "nat"}, {"ℚ", "rat"}, {"ℝ", "real"},
    {"ℤ", "int"}, {"α", "alpha"}, {"β", "beta"}, {"γ", "gamma"}, {"δ", "delta"}, {"ε", "epsilon"},
    {"ζ", "zeta"}, {"η", "eta"}, {"θ", "theta"}, {"ι", "iota"}, {"κ", "kappa"}, {"μ", "mu"}, {"ν", "nu"},
    {"ξ", "xi"}, {"π", "pi"}, {"ρ", "rho"}, {"σ", "sigma"}, {"τ", "tau"}, {"υ", "upsilon"}, {"φ", "phi"},
    {"χ", "chi"}, {"ψ", "psi"}, {"ω", "omega"}, {"Γ", "Gamma"}, {"Δ", "Delta"}, {"Θ", "Theta"},
    {"Λ", "Lambda"}, {"Ξ", "Xi"}, {"Π", "Pi"}, {"Σ", "Sigma"}, {"Υ", "Upsilon"}, {"Φ", "Phi"}, {"Ψ", "Psi"},
    {"Ω", "Omega"}, {"⇩", "^sub"}, {"⇧", "^sup"}, {"⇘", "^bsub"}, {"⇙", "^esub"}, {"⇗", "^bsup"},
    {"⇖", "^esup"}, {"❙", "^bold"}, {"𝒜", "A"}, {"ℬ", "B"}, {"𝒞", "C"}, {"𝒟", "D"}, {"ℰ", "E"}, {"ℱ", "F"},
    {"𝒢", "G"}, {"ℋ", "H"}, {"ℐ", "I"}, {"𝒥", "J"}, {"𝒦", "K"}, {"ℒ", "L"}, {"ℳ", "M"}, {"𝒩", "N"},
    {"𝒪", "O"}, {"𝒫", "P"}, {"𝒬", "Q"}, {"ℛ", "R"}, {"𝒮", "S"}, {"𝒯", "T"}, {"𝒰", "U"}, {"𝒱", "V"},
    {"𝒲", "W"}, {"𝒳", "X"}, {"𝒴", "Y"}, {"𝒵", "Z"},
};
// clang-format on

constexpr std::string_view kSubscript = "⇩";
constexpr std::size_t kLongestEscape = 32;

template <std::string_view Symbol::*Key>
const Symbol* symbol_by(std::string_view key) {
  static const auto index = [] {
    std::unordered_map<std::string_view, const Symbol*> symbols;
    for (const Symbol& symbol : kSymbols) symbols.emplace(symbol.*Key, &symbol);
    return symbols;
  }();
  const auto found = index.find(key);
  return found == index.end() ? nullptr : found->second;
}

bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
bool is_ascii_letter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
bool is_subscript_digit(char32_t code) { return code >= U'₀' && code <= U'₉'; }

bool is_letter(char32_t code) {
  if (code < 0x80) return is_ascii_letter(code);
  const bool accented = code >= U'À' && code <= U'ÿ' && code != U'×' && code != U'÷';
  const bool greek = code >= U'Α' && code <= U'ω' && code != U'λ';
  const bool styled = (code >= U'ℂ' && code <= U'ℴ' && code != U'℘') || (code >= U'𝐀' && code <= U'𝟋');
  return accented || greek || styled;
}

bool continues_identifier(char32_t code) {
  return is_letter(code) || is_digit(code) || code == '_' || code == '\'' || is_subscript_digit(code);
}

/// The length of the one character of an identifier, or one subscript, that starts `text`; otherwise 0.
std::size_t identifier_step(std::string_view text) {
  if (text.empty()) return 0;
  Glyph glyph = first_glyph(text);
  std::size_t length = glyph.length;
  if (glyph.text == kSubscript && length < text.size()) {
    glyph = first_glyph(text.substr(length));
    length += glyph.length;
  }
  return continues_identifier(first_code_point(glyph.text)) ? length : 0;
}

std::string code_point_name(char32_t code) {
  std::string digits;
  for (; code != 0 || digits.size() < 4; code >>= 4) digits.insert(digits.begin(), "0123456789ABCDEF"[code & 15]);
  return "U+" + digits;
}

}  // namespace

std::span<const Symbol> all_symbols() { return kSymbols; }
const Symbol* find_symbol(std::string_view unicode) { return symbol_by<&Symbol::unicode>(unicode); }

Glyph first_glyph(std::string_view text) {
  if (text.starts_with("\\<")) {
    const std::size_t close = text.substr(0, kLongestEscape).find('>');
    const std::string_view name = text.substr(2, close - 2);
    const auto fits = [](char c) { return c == '^' || c == '_' || is_ascii_letter(static_cast<char32_t>(c)); };
    if (close != std::string_view::npos && std::ranges::all_of(name, fits)) {
      const Symbol* symbol = symbol_by<&Symbol::name>(name);
      return {symbol != nullptr ? symbol->unicode : text.substr(0, close + 1), close + 1};
    }
  }
  const std::size_t length = code_point_length(text);
  return {text.substr(0, length), length};
}

std::string canonical_spelling(std::string_view text) {
  std::string spelling;
  while (!text.empty()) {
    const Glyph glyph = first_glyph(text);
    text.remove_prefix(glyph.length);
    if (is_digit(first_code_point(glyph.text)) && spelling.ends_with(kSubscript)) {
      spelling.resize(spelling.size() - kSubscript.size());
      spelling += to_utf8(U'₀' + first_code_point(glyph.text) - '0');
    } else {
      spelling += glyph.text;
    }
  }
  return spelling;
}

std::string escaped_spelling(std::string_view text) {
  std::string spelling;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, code_point_length(text));
    text.remove_prefix(character.size());
    if (const char32_t code = first_code_point(character); is_subscript_digit(code)) {
      spelling += "\\<^sub>" + std::to_string(code - U'₀');
    } else if (const Symbol* symbol = code < 0x80 ? nullptr : find_symbol(character)) {
      spelling.append("\\<").append(symbol->name).append(">");
    } else {
      spelling += character;
    }
  }
  return spelling;
}

std::size_t identifier_length(std::string_view text) {
  if (text.empty() || !is_letter(first_code_point(first_glyph(text).text))) return 0;
  std::size_t length = 0;
  while (const std::size_t step = identifier_step(text.substr(length))) length += step;
  return length;
}

std::size_t long_identifier_length(std::string_view text) {
  std::size_t length = identifier_length(text);
  while (length != 0 && text.substr(length).starts_with('.')) {
    const std::size_t next = identifier_length(text.substr(length + 1));
    if (next == 0) break;
    length += next + 1;
  }
  return length;
}

std::string unexpected_glyph_message(std::string_view glyph) {
  const std::string shown(glyph);
  if (glyph.starts_with("\\<")) return "unknown symbol " + shown;
  const char32_t code = first_code_point(glyph);
  const std::string named = shown + " (" + code_point_name(code) + ")";
  if (code >= U'“' && code <= U'‟') return "curly quote " + named + "; write a straight quote \" instead";
  if (code >= U'‘' && code <= U'‛') return "curly quote " + named + "; write a straight quote ' instead";
  if ((code >= U'‐' && code <= U'—') || code == U'−') return "typographic dash " + named + "; write - instead";
  if (code < ' ' || (code >= 0x7f && code <= 0xa0) || code == 0xad || (code >= 0x2000 && code <= 0x200f)) {
    return "unexpected invisible character " + code_point_name(code);
  }
  return "unexpected character " + (code < 0x80 ? shown : named);
}

}  // namespace scholium
