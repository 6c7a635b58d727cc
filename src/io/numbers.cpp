#include "io/numbers.hpp"

#include <algorithm>
#include <array>

namespace geocut::io {
namespace {

constexpr auto is_digit = [](char c) { return c >= '0' && c <= '9'; };

/// Typographic minus signs become '-', and every space or apostrophe that groups digits becomes ' '.
std::string in_ascii(std::string_view text) {
  std::string plain(text);
  if (std::none_of(text.begin(), text.end(), [](unsigned char c) { return c >= 0x80 || c == '\''; })) return plain;
  plain = replace_all(plain, "\u2212", "-");
  for (const char* space : {"\u00A0", "\u202F", "\u2009", "\u2019", "'"}) plain = replace_all(plain, space, " ");
  return plain;
}

/// The text in Decimal's notation, if its separators stand where they should for this decimal mark.
std::optional<std::string> without_groups(std::string_view text, char mark) {
  const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  const std::size_t end = std::min(text.find_first_of(std::array{mark, 'e', 'E', '\0'}.data()), text.size());
  if (first > end) return std::nullopt;
  const std::string_view whole = text.substr(first, end - first);
  std::string plain(text.substr(0, first));
  const auto* separator = std::find_if_not(whole.begin(), whole.end(), is_digit);
  if (separator != whole.end()) {
    if (*separator != ' ' && *separator != (mark == '.' ? ',' : '.')) return std::nullopt;
    if (whole.size() % 4 == 0 || whole[0] == '0') return std::nullopt;
  }
  for (std::size_t at = 0; at < whole.size(); ++at) {
    const bool between_groups = separator != whole.end() && (whole.size() - at) % 4 == 0;
    if (between_groups ? whole[at] != *separator : !is_digit(whole[at])) return std::nullopt;
    if (!between_groups) plain += whole[at];
  }
  for (std::size_t at = end; at < text.size(); ++at) {
    const char c = text[at];
    const bool is_mark = at == end && c == mark;
    if (!is_mark && !is_digit(c) && c != 'e' && c != 'E' && c != '-' && c != '+') return std::nullopt;
    plain += is_mark ? '.' : c;
  }
  return std::any_of(plain.begin(), plain.end(), is_digit) ? std::optional(plain) : std::nullopt;
}

constexpr auto is_plain = [](char c) {
  return is_digit(c) || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
};

/// For the commonest cell, digits around one point: whether that point could also group thousands.
std::optional<bool> point_could_group(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  const auto* const point = std::find_if_not(text.begin(), text.end(), is_digit);
  if (point == text.begin() || point == text.end() || *point != '.' || !std::all_of(point + 1, text.end(), is_digit))
    return std::nullopt;
  return text.end() - point == 4 && point - text.begin() <= 3 && text[0] != '0';
}

/// Eurostat's letters, such as p for provisional. Those of "k", "m" and "bn" would multiply the number, and are none.
bool is_flag(std::string_view word) {
  if (word.starts_with('(') && word.ends_with(')')) word = word.substr(1, word.size() - 2);
  return !word.empty() && word.size() <= 3 && word != "bn" &&
         word.find_first_not_of("bcdefinprsuz") == std::string_view::npos;
}

std::string_view without_flag(std::string_view text) {
  const std::size_t space = text.rfind(' ');
  if (space != std::string_view::npos && is_flag(text.substr(space + 1))) return trim(text.substr(0, space));
  const std::size_t bracket = text.rfind('[');
  if (text.ends_with(']') && bracket != std::string_view::npos && bracket > 0) return trim(text.substr(0, bracket));
  return text;
}

}  // namespace

std::string_view bare_number(std::string_view text) {
  if (text.empty() || (is_digit(text.front()) && is_digit(text.back()))) return text;
  static const Words currencies{"US$", "CA$", "AU$", "NZ$", "HK$", "R$",  "C$",  "A$",  "$",   "€",
                                "£",   "¥",   "₹",   "₩",   "₽",   "USD", "EUR", "GBP", "CHF", "JPY"};
  static const Words signs{"%", "‰", "***", "**", "*", "†", "‡"};
  text = without_flag(text);
  for (const Words* list : {&signs, &currencies}) {
    for (const std::string& sign : *list) {
      if (text.ends_with(sign)) text = trim(text.substr(0, text.size() - sign.size()));
    }
  }
  for (const std::string& sign : currencies) {
    if (text.starts_with(sign)) return trim(text.substr(sign.size()));
  }
  return text;
}

bool marks_no_number(std::string_view text) {
  if (!text.empty() && is_digit(text.back())) return false;
  static const Words marks{"",    "na",  "n/a", "#n/a", "n.a.", "null", "none", "nan", "\\n", "-",   "--",
                           "–",   "—",   "−",   ":",    ".",    "..",   "...",  "…",   "x",   "(x)", "(na)",
                           "(d)", "(s)", "(z)", "[x]",  "[c]",  "[z]",  "*",    "**",  "***", "?"};
  return contains(marks, lower_case(without_flag(text)));
}

bool is_number(std::string_view text) {
  const std::string ascii = in_ascii(text);
  for (const char mark : {'.', ','}) {
    if (const std::optional<std::string> plain = without_groups(ascii, mark); plain && to_real(*plain)) return true;
  }
  return false;
}

bool has_open_point(std::string_view text) { return point_could_group(bare_number(text)).value_or(false); }

Decimal read_number(std::string_view text, DecimalMark mark) {
  if (mark == DecimalMark::point && std::all_of(text.begin(), text.end(), is_plain)) return Decimal::parse(text);
  if (!text.empty() && std::all_of(text.begin(), text.end(), is_digit)) return Decimal::parse(text);
  const std::string ascii = in_ascii(text);
  const std::optional<std::string> with_point = without_groups(ascii, '.');
  const std::optional<std::string> with_comma = without_groups(ascii, ',');
  if (!with_point && !with_comma) throw BadNumber("is not a number");
  if (mark == DecimalMark::detect && with_point && with_comma && *with_point != *with_comma) {
    throw BadNumber("is ambiguous: it is " + *with_point + " with --decimal point and " + *with_comma +
                    " with --decimal comma");
  }
  if (with_point && mark != DecimalMark::comma) return Decimal::parse(*with_point);
  if (with_comma && mark != DecimalMark::point) return Decimal::parse(*with_comma);
  throw BadNumber(std::string("is not a number with a decimal ") + (mark == DecimalMark::point ? "point" : "comma") +
                  ", as the others are; --decimal sets the mark");
}

void MarkEvidence::observe(std::string_view text) {
  if (std::none_of(text.begin(), text.end(), [](char c) { return c == '.' || c == ','; })) return;
  text = bare_number(text);
  if (const std::optional<bool> could_group = point_could_group(text)) {
    if (!*could_group) ++points_;
    return;
  }
  const std::string ascii = in_ascii(text);
  const bool with_point = without_groups(ascii, '.').has_value();
  const bool with_comma = without_groups(ascii, ',').has_value();
  if (with_point && !with_comma) ++points_;
  if (with_comma && !with_point) ++commas_;
  if (with_comma && with_point && text.find(',') != std::string_view::npos) ++open_commas_;
}

MarkEvidence& MarkEvidence::operator+=(const MarkEvidence& other) {
  points_ += other.points_;
  commas_ += other.commas_;
  open_commas_ += other.open_commas_;
  return *this;
}

DecimalMark MarkEvidence::verdict(const MarkEvidence& table, bool semicolons) const {
  if (points_ + commas_ > 0) return points_ >= commas_ ? DecimalMark::point : DecimalMark::comma;
  if (table.points_ > 0 && table.commas_ == 0) return DecimalMark::point;
  // Commas in another column, such as a list "1,2", do not turn "1.234" into a thousand in a comma-separated file.
  if (table.commas_ > 0 && table.points_ == 0 && (semicolons || open_commas_ > 0)) return DecimalMark::comma;
  return open_commas_ == 0 && !semicolons && table.commas_ == 0 ? DecimalMark::point : DecimalMark::detect;
}

}  // namespace geocut::io
