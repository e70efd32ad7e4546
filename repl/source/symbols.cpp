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
    {"⟩", "rangle", "|>"}, {"⋈", "Join", "|><|"}, {"⨝", "bowtie"}, {"⊑", "sqsubseteq", "[="},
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
    {"¡", "exclamdown"}, {"¢", "cent"}, {"£", "pounds"}, {"¤", "currency"}, {"¥", "yen"}, {"¨", "dieresis"},
    {"©", "copyright"}, {"ª", "ordfeminine"}, {"®", "registered"}, {"¸", "cedilla"}, {"º", "ordmasculine"},
    {"¼", "onequarter"}, {"½", "onehalf"}, {"¾", "threequarters"}, {"¿", "questiondown"}, {"˝", "hungarumlaut"},
    {"‐", "hyphen"}, {"‖", "Parallel"}, {"′", "Zprime"}, {"⁀", "Zcat"}, {"⁋", "^footnote"}, {"€", "euro"},
    {"ℌ", "HH"}, {"ℍ", "bbbH"}, {"ℑ", "II"}, {"ℙ", "bbbP"}, {"ℜ", "RR"}, {"℧", "mho"}, {"ℨ", "ZZ"}, {"ℭ", "CC"},
    {"↠", "Zsurj"}, {"↣", "Zinj"}, {"⇠", "longlonglongleftarrow"}, {"⇢", "longlonglongrightarrow"},
    {"⇤", "^noindent"}, {"⇸", "Zpfun"}, {"⇻", "Zffun"}, {"∗", "^emph"}, {"∮", "ointegral"}, {"⋿", "Zinbag"},
    {"⌂", "^here"}, {"⌦", "^cancel"}, {"⏎", "newline"}, {"─", "midarrow"}, {"━", "^bigskip"},
    {"┈", "^smallskip"}, {"┉", "^medskip"}, {"═", "Midarrow"}, {"▩", "^verbatim"}, {"▪", "^item"},
    {"▷", "Zrres"}, {"▸", "^enum"}, {"◁", "Zdres"}, {"○", "circle"}, {"☛", "^action"}, {"✐", "^marker"},
    {"✗", "crossmark"}, {"❖", "^undefined"}, {"➧", "^descr"}, {"⤀", "Zpsurj"}, {"⤎", "longlongleftarrow"},
    {"⤏", "longlongrightarrow"}, {"⤔", "Zpinj"}, {"⤕", "Zfinj"}, {"⤖", "Zbij"}, {"⦁", "Zspot"},
    {"⦂", "Ztypecolon"}, {"⦉", "lblot"}, {"⦊", "rblot"}, {"⧹", "Zhide"}, {"⨡", "Zproject"}, {"⨾", "Zcomp"},
    {"⨿", "amalg"}, {"⩤", "Zndres"}, {"⩥", "Znrres"}, {"⪅", "lessapprox"}, {"⪆", "greaterapprox"},
    {"⫴", "interleave"}, {"⫽", "sslash"}, {"⫿", "bbar"}, {"⬚", "^theory_text"}, {"𝔄", "AA"}, {"𝔅", "BB"},
    {"𝔇", "DD"}, {"𝔈", "EE"}, {"𝔉", "FF"}, {"𝔊", "GG"}, {"𝔍", "JJ"}, {"𝔎", "KK"}, {"𝔏", "LL"}, {"𝔐", "MM"},
    {"𝔑", "NN"}, {"𝔒", "OO"}, {"𝔓", "PP"}, {"𝔔", "QQ"}, {"𝔖", "SS"}, {"𝔗", "TT"}, {"𝔘", "UU"}, {"𝔙", "VV"},
    {"𝔚", "WW"}, {"𝔛", "XX"}, {"𝔜", "YY"}, {"𝔞", "aa"}, {"𝔟", "bb"}, {"𝔠", "cc"}, {"𝔡", "dd"}, {"𝔢", "ee"},
    {"𝔣", "ff"}, {"𝔤", "gg"}, {"𝔥", "hh"}, {"𝔦", "ii"}, {"𝔧", "jj"}, {"𝔨", "kk"}, {"𝔩", "ll"}, {"𝔪", "mm"},
    {"𝔫", "nn"}, {"𝔬", "oo"}, {"𝔭", "pp"}, {"𝔮", "qq"}, {"𝔯", "rr"}, {"𝔰", "ss"}, {"𝔱", "tt"}, {"𝔲", "uu"},
    {"𝔳", "vv"}, {"𝔴", "ww"}, {"𝔵", "xx"}, {"𝔶", "yy"}, {"𝔷", "zz"}, {"𝔸", "bbbA"}, {"𝔻", "bbbD"},
    {"𝔼", "bbbE"}, {"𝔽", "bbbF"}, {"𝔾", "bbbG"}, {"𝕀", "bbbI"}, {"𝕁", "bbbJ"}, {"𝕂", "bbbK"}, {"𝕃", "bbbL"},
    {"𝕄", "bbbM"}, {"𝕆", "bbbO"}, {"𝕊", "bbbS"}, {"𝕋", "bbbT"}, {"𝕌", "bbbU"}, {"𝕍", "bbbV"}, {"𝕎", "bbbW"},
    {"𝕏", "bbbX"}, {"𝕐", "bbbY"}, {"𝖺", "a"}, {"𝖻", "b"}, {"𝖼", "c"}, {"𝖽", "d"}, {"𝖾", "e"}, {"𝖿", "f"},
    {"𝗀", "g"}, {"𝗁", "h"}, {"𝗂", "i"}, {"𝗃", "j"}, {"𝗄", "k"}, {"𝗅", "l"}, {"𝗆", "m"}, {"𝗇", "n"}, {"𝗈", "o"},
    {"𝗉", "p"}, {"𝗊", "q"}, {"𝗋", "r"}, {"𝗌", "s"}, {"𝗍", "t"}, {"𝗎", "u"}, {"𝗏", "v"}, {"𝗐", "w"}, {"𝗑", "x"},
    {"𝗒", "y"}, {"𝗓", "z"}, {"𝟬", "zero"}, {"𝟭", "one"}, {"𝟮", "two"}, {"𝟯", "three"}, {"𝟰", "four"},
    {"𝟱", "five"}, {"𝟲", "six"}, {"𝟳", "seven"}, {"𝟴", "eight"}, {"𝟵", "nine"}, {"🌐", "^url"}, {"📓", "^doc"},
    {"🗀", "^dir"}, {"🗏", "^file"},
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

std::optional<char> coded_character(std::string_view text) {
  if (text.size() < kCodeEscapeLength || text.front() != '\\') return std::nullopt;
  int code = 0;
  for (const char digit : text.substr(1, kCodeEscapeLength - 1)) {
    if (!is_digit(static_cast<char32_t>(digit))) return std::nullopt;
    code = 10 * code + (digit - '0');
  }
  return code < 0x80 ? std::optional(static_cast<char>(code)) : std::nullopt;
}

std::size_t identifier_length(std::string_view text) {
  if (text.empty() || !is_letter(first_code_point(first_glyph(text).text))) return 0;
  std::size_t length = 0;
  while (const std::size_t step = identifier_step(text.substr(length))) length += step;
  return length;
}

bool starts_with_double_struck(std::string_view text) {
  constexpr std::u32string_view kOlder = U"ℂℍℕℙℚℝℤ";
  const char32_t code = first_code_point(text);
  return kOlder.find(code) != kOlder.npos || (code >= U'𝔸' && code <= U'𝕐');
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
