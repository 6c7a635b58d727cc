#include "io/coordinates.hpp"

#include "base/lists.hpp"
#include "io/numbers.hpp"
#include "io/spots.hpp"

namespace geocut::io {
namespace {

Words words_between_spaces(std::string text, const Words& as_spaces) {
  for (const std::string& mark : as_spaces) text = replace_all(text, mark, " ");
  Words words = split(text, ' ');
  std::erase(words, "");
  return words;
}

/// Takes the letter off the text, and returns it in lower case, or 0.
char take_hemisphere(std::string_view& text) {
  constexpr std::string_view letters = "NSEWnsew";
  if (text.size() < 2) return 0;
  // In 48d45m30s the last letter means seconds.
  const bool counts_seconds = text.back() == 's' && text.find('m') != std::string_view::npos;
  const bool in_front = letters.find(text.front()) != std::string_view::npos;
  if (!in_front && (counts_seconds || letters.find(text.back()) == std::string_view::npos)) return 0;
  const char letter = in_front ? text.front() : text.back();
  // A lone "e" after a digit is more likely an exponent cut short.
  if (letter == 'e' && !in_front && std::isdigit(static_cast<unsigned char>(text[text.size() - 2])) != 0) return 0;
  text = trim(in_front ? text.substr(1) : text.substr(0, text.size() - 1));
  return lower_case({&letter, 1})[0];
}

/// EWKT puts "SRID=4326;" in front.
std::string_view without_srid(std::string_view text) {
  return lower_case(text.substr(0, 5)) == "srid=" ? trim(text.substr(text.find(';') + 1)) : text;
}

std::string geometry_kind(std::string_view text) {
  return lower_case(text.substr(0, std::min<std::size_t>(text.find_first_of(" ("), 20)));
}

/// In hexadecimal digits: the order of the bytes, a word of four bytes for the kind, and perhaps one for the SRID.
constexpr std::size_t kind_at = 2;
constexpr std::size_t srid_at = 10;
constexpr std::size_t word_digits = 8;

bool is_wkb(std::string_view text) {
  constexpr std::size_t digits_of_a_point = 42;
  return text.size() >= digits_of_a_point && (text.starts_with("010") || text.starts_with("00")) &&
         text.find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos;
}

/// The digit of the kind that holds PostGIS's flags, and the flag for an SRID.
std::size_t flags_at(std::string_view wkb) { return wkb[1] == '1' ? kind_at + word_digits - 2 : kind_at; }
constexpr unsigned long srid_flag = 2;
unsigned long hex_value(std::string_view digits) { return std::stoul(std::string(digits), nullptr, 16); }

std::string wkb_without_srid(std::string wkb) {
  if (!srid_in(wkb)) return wkb;
  wkb[flags_at(wkb)] = "0123456789ABCDEF"[hex_value(wkb.substr(flags_at(wkb), 1)) - srid_flag];
  return wkb.erase(srid_at, word_digits);
}

}  // namespace

std::optional<long> srid_in(std::string_view text) {
  if (lower_case(text.substr(0, 5)) == "srid=") return std::atol(std::string(text.substr(5, 20)).c_str());
  if (!is_wkb(text) || (hex_value(text.substr(flags_at(text), 1)) & srid_flag) == 0) return std::nullopt;
  const auto word = static_cast<std::uint32_t>(hex_value(text.substr(srid_at, word_digits)));
  return text[1] == '1' ? __builtin_bswap32(word) : word;
}

std::string with_parted_digits(std::string_view text) {
  std::string_view bare = text;
  const char letter = take_hemisphere(bare);
  if (letter == 0 || bare.empty() || bare.front() == '-') return std::string(text);
  std::string digits = replace_all(bare, "-", ":");
  const std::size_t whole = std::min(digits.find_first_not_of("0123456789"), digits.size());
  if (whole >= 4 && whole <= 7) {
    digits.insert(whole - 2, ":");
    if (whole >= 6) digits.insert(whole - 4, ":");
  }
  return static_cast<char>(std::toupper(letter)) + digits;
}

std::optional<Angle> angle_named_in(std::string_view text) {
  const char letter = take_hemisphere(text);
  if (letter == 0) return std::nullopt;
  return letter == 'n' || letter == 's' ? Angle::latitude : Angle::longitude;
}

Decimal read_angle(std::string_view text, Angle angle) {
  const bool in_wrong_column = angle_named_in(text).value_or(angle) != angle;
  const char letter = take_hemisphere(text);
  std::string digits = replace_all(replace_all(text, ",", "."), "−", "-");
  const bool negative = digits.starts_with('-');
  if (negative || digits.starts_with('+')) digits.erase(0, 1);
  const bool has_letters = digits.find('d') != std::string::npos && digits.find('m') != std::string::npos;
  Words marks{"°", "º", "˚", "′", "″", "’", "”", "´", "'", "\"", ":", "\u00A0"};
  if (has_letters) marks.insert(marks.end(), {"d", "m", "s"});
  const Words parts = words_between_spaces(digits, marks);
  // With no mark and no letter, "48 7" is more likely a slip for 48.7.
  const bool unmarked = letter == 0 && parts.size() == 2 && join(parts, " ") == digits;
  if (parts.empty() || parts.size() > 3 || unmarked) throw BadNumber("is not a number");
  double degrees = 0;
  for (int at = 0; at < length(parts); ++at) {
    const bool is_last = at + 1 == length(parts);
    if (parts[at].find_first_not_of(is_last ? "0123456789." : "0123456789") != std::string::npos)
      throw BadNumber("is not a number");
    const double part = Decimal::parse(parts[at]).approx();
    if (at > 0 && (part > 60 || (part == 60 && !is_last))) throw BadNumber("has more than 59 minutes or seconds");
    degrees += part / std::pow(60, at);
  }
  if (in_wrong_column)
    throw BadNumber(angle == Angle::latitude ? "is a longitude; are the columns swapped?"
                                             : "is a latitude; are the columns swapped?");
  if (negative && letter != 0) throw BadNumber("has both a minus sign and a hemisphere");
  return Decimal::rounded(negative || letter == 's' || letter == 'w' ? -degrees : degrees, 12);
}

bool is_wkt(std::string_view text) {
  if (is_wkb(text)) return true;
  text = without_srid(text);
  return contains({"point", "pointz", "multipoint", "polygon", "multipolygon", "linestring", "multilinestring",
                   "geometrycollection"},
                  geometry_kind(text)) &&
         (text.ends_with(')') || lower_case(text).ends_with("empty"));
}

std::optional<std::array<std::string, 2>> coordinate_pair(std::string_view text) {
  if (text.size() > 1 && (text.front() == '(' || text.front() == '[')) text = trim(text.substr(1, text.size() - 2));
  for (const std::string_view separator : {";", ", ", "/", " ", ",", "N", "S"}) {
    const std::size_t at = text.find(separator);
    if (at == std::string_view::npos || at == 0 || text.find(separator, at + 1) != std::string_view::npos) continue;
    const std::size_t end = separator == "N" || separator == "S" ? at + 1 : at;
    return std::array{std::string(trim(text.substr(0, end))), std::string(trim(text.substr(at + separator.size())))};
  }
  return std::nullopt;
}

Spot spot_of_wkt(std::string_view text, Edition edition) {
  if (is_wkb(text)) return spot_of_wkb(wkb_without_srid(std::string(text)), edition);
  if (!is_wkt(text)) throw BadNumber("is no geometry in well-known text");
  text = without_srid(text);
  if (!text.ends_with(')')) return {};
  const std::string kind = geometry_kind(text);
  if (kind.ends_with("polygon") || kind == "geometrycollection") return spot_in_polygon(std::string(text), edition);
  if (kind.ends_with("linestring")) throw BadNumber("is a line, not a point or a polygon");
  if (text.find(',') != std::string_view::npos) throw BadNumber("holds several points, and a row has one position");
  const Words numbers =
      words_between_spaces(std::string(text.substr(std::min(text.find('('), text.size()))), {"(", ")"});
  if (numbers.size() < 2 || numbers.size() > 4) throw BadNumber("is no point of two coordinates");
  return {{numbers[0], numbers[1]}};
}

}  // namespace geocut::io
