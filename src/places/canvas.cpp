#include "places/canvas.hpp"

#include <fmt/core.h>

#include <array>

#include "base/lists.hpp"

namespace geocut {
namespace {

using drawing::Bounds;
using geometry::Vec;

/// Some national grids count southwards and westwards, or have their axes the other way round.
void turn_north_up(const Places& places, Vec centre, drawing::Layout& layout) {
  const geometry::LonLat middle = places.projection->inverse(centre).value_or(places.degrees[0]);
  if (std::abs(middle.lat) > 80) return;
  const std::optional<Vec> here = places.projection->forward(middle);
  const std::optional<Vec> north = places.projection->forward({middle.lon, middle.lat + 0.01});
  const std::optional<Vec> east = places.projection->forward({middle.lon + 0.01, middle.lat});
  if (!here || !north || !east) return;
  const auto sign = [](double value) { return value < 0 ? -1.0 : 1.0; };
  const bool upright = std::abs(north->y - here->y) >= std::abs(north->x - here->x);
  layout.up = upright ? Vec{0, sign(north->y - here->y)} : Vec{sign(north->x - here->x), 0};
  layout.right = upright ? Vec{sign(east->x - here->x), 0} : Vec{0, sign(east->y - here->y)};
}

void draw_backdrop(drawing::Svg& svg, const Places& places, int panel) {
  if (!places.look.coasts && places.look.outlines.empty()) return;
  const Bounds frame = svg.frame();
  const std::string box = fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}")", frame.left, frame.bottom,
                                      frame.right - frame.left, frame.top - frame.bottom);
  const std::string suffix = panel == 0 ? "" : fmt::format("-{}", panel + 1);
  svg.raw(fmt::format(R"(<clipPath id="map{}">{}/></clipPath>)", suffix, box));
  const auto open_layer = [&](const char* id, const char* style) {
    svg.open_group(fmt::format(R"svg(id="{0}{1}" clip-path="url(#map{1})" fill="none" stroke-linejoin="round" {2})svg",
                               id, suffix, style));
  };
  if (places.look.coasts) {
    open_layer("coasts", "");
    draw_coasts(svg, *places.projection);
    svg.close_group();
  }
  if (!places.look.outlines.empty()) {
    open_layer("outlines", R"(stroke="#9AA5AE" stroke-width="0.7")");
    for (const std::vector<Vec>& line : places.look.outlines) svg.line(line);
    svg.close_group();
  }
  svg.raw(box + R"( fill="none" stroke="#B8BEC4" stroke-width="0.7"/>)");
}

std::vector<Landmark> largest_places(const Places& places) {
  const io::Table& table = places.table;
  std::vector<double> sizes(places.size());
  bool has_sizes = false;
  for (int at = 0; at < length(table.header()) && !has_sizes; ++at) {
    has_sizes = contains(size_names(), io::column_key(table.header()[at]));
    for (int place = 0; place < places.size() && has_sizes; ++place)
      sizes[place] = table.try_decimal(places.rows[place], io::Column{at}).value_or(Decimal()).approx();
  }
  if (!has_sizes && places.size() > places.look.labels) return {};
  IntList order = first_numbers(places.size());
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return sizes[a] > sizes[b]; });
  std::vector<Landmark> landmarks;
  for (const int place : order) landmarks.push_back({place, dot_radius(places.size())});
  return landmarks;
}

constexpr double name_size = 13;

/// Of the boxes beside the symbol that lie in the frame and meet none of those taken, the one that hides the fewest.
std::optional<Bounds> room_for_name(Vec at, double radius, double width, const Bounds& frame,
                                    const std::vector<Bounds>& taken, const std::vector<Bounds>& symbols) {
  // A name fits inside a large symbol.
  const int first = 2 * radius > width + 4 ? 0 : 1;
  constexpr std::array<Vec, 9> sides{{{0, 0}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
  std::optional<Bounds> best;
  long fewest = length(symbols) + 1;
  for (int k = first; k < length(sides); ++k) {
    const Vec side = sides[k];
    const double gap = (radius + 3) * (side.x * side.y == 0 ? 1 : 0.7);
    const Vec centre{at.x + side.x * (gap + width / 2), at.y + side.y * (gap + name_size * 0.6)};
    const Bounds box{centre.x - width / 2, centre.x + width / 2, centre.y - name_size * 0.6,
                     centre.y + name_size * 0.6};
    const bool inside =
        box.left >= frame.left && box.right <= frame.right && box.bottom >= frame.bottom && box.top <= frame.top;
    const auto meets = [&](const Bounds& other) { return box.meets(other); };
    if (!inside || std::ranges::any_of(taken, meets)) continue;
    if (k == 0) return box;
    if (const long hidden = std::ranges::count_if(symbols, meets); hidden < fewest) {
      fewest = hidden;
      best = box;
    }
  }
  return best;
}

void draw_names(drawing::Svg& svg, const Places& places, io::Column names, const std::vector<Landmark>& landmarks) {
  constexpr double least_apart = 24;
  constexpr std::size_t longest_name = 60;
  constexpr int most_symbols = 2000;
  std::vector<Bounds> symbols(std::min(length(landmarks), most_symbols));
  for (int k = 0; k < length(symbols); ++k)
    symbols[k].include(svg.pixel(places.points[landmarks[k].place].approx()), 0.7 * landmarks[k].radius);
  std::vector<Bounds> taken;
  std::vector<Vec> named;
  svg.open_group(fmt::format(R"(id="names" font-size="{}")", name_size));
  for (int k = 0; k < length(landmarks) && k / 4 < places.look.labels && length(named) < places.look.labels; ++k) {
    const auto [place, radius] = landmarks[k];
    const std::string name(places.table.text(places.rows[place], names));
    const Vec at = svg.pixel(places.points[place].approx());
    // No reader could tell which of two such places a name belongs to.
    const auto is_close = [&](Vec other) { return squared_distance(at, other) < least_apart * least_apart; };
    if (name.empty() || name.size() > longest_name || std::any_of(named.begin(), named.end(), is_close)) continue;
    const std::optional<Bounds> box =
        room_for_name(at, radius, drawing::text_width(name, name_size), svg.frame(), taken, symbols);
    if (!box) continue;
    const char* anchor = box->left > at.x ? "start" : (box->right < at.x ? "end" : "middle");
    const double x = box->left > at.x ? box->left : (box->right < at.x ? box->right : at.x);
    // The halo is a text of its own, so that the name stays plain text in a PDF.
    for (
        const char* paint :
        {R"(fill="none" stroke="white" stroke-width="3" stroke-opacity="0.8" stroke-linejoin="round" aria-hidden="true")",
         ""})
      svg.label({x, box->top - 0.25 * name_size}, name, fmt::format(R"(text-anchor="{}" {})", anchor, paint));
    taken.insert(taken.end(), {*box, {at.x - 2, at.x + 2, at.y - 2, at.y + 2}});
    named.push_back(at);
  }
  svg.close_group();
}

}  // namespace

drawing::Svg canvas_for(const Places& places, const std::string& caption, Bounds bounds, drawing::Layout layout) {
  for (const geometry::Point& point : places.points) bounds.include(point.approx());
  if (places.look.coasts) {
    // A little land around the places shows where they are.
    const double rim = 0.04 * std::max(bounds.right - bounds.left, bounds.top - bounds.bottom);
    bounds = {bounds.left - rim, bounds.right + rim, bounds.bottom - rim, bounds.top + rim};
  }
  layout.title = places.look.title.empty() ? caption : places.look.title;
  layout.subtitle = places.look.title.empty() ? "" : caption;
  if (places.projection)
    turn_north_up(places, {(bounds.left + bounds.right) / 2, (bounds.bottom + bounds.top) / 2}, layout);
  drawing::Svg svg(bounds, layout);
  for (int panel = std::max(length(layout.panels), 1) - 1; panel >= 0; --panel) {
    svg.choose_panel(panel);
    draw_backdrop(svg, places, panel);
  }
  return svg;
}

std::string finish_map(drawing::Svg& svg, const Places& places, const std::vector<Landmark>& landmarks) {
  const Look& look = places.look;
  if (look.names && look.labels > 0)
    draw_names(svg, places, *look.names, landmarks.empty() ? largest_places(places) : landmarks);
  // No one scale holds across a map of half the world.
  constexpr double widest_with_scale = 12e6;
  if (places.unit && (!places.projection || (svg.frame().right - svg.frame().left) / svg.scale() < widest_with_scale))
    svg.scale_bar(places.unit->approx());
  if (!look.source.empty())
    svg.footnote(look.source.find(':') == std::string::npos ? "Source: " + look.source : look.source);
  if (look.coasts) svg.footnote("Coasts and borders: Natural Earth");
  return svg.finish();
}

std::string length_for_people(const Places& places, double length) {
  if (!places.unit) return number_text(length, 6);
  return drawing::metres_for_people(to_real(fmt::format("{:.4g}", length * places.unit->approx())).value_or(0));
}

std::string radii_for_people(const Places& places, const std::vector<geometry::Disk>& disks) {
  const auto radius_of = [](const geometry::Disk& disk) { return disk.radius.approx(); };
  const auto [smallest, largest] = std::ranges::minmax_element(disks, {}, radius_of);
  const std::string least = length_for_people(places, radius_of(*smallest));
  const std::string most = length_for_people(places, radius_of(*largest));
  return least == most ? least : least + " to " + most;
}

double dot_radius(int count) { return std::clamp(45 / std::sqrt(count), 0.6, 5.0); }

}  // namespace geocut
