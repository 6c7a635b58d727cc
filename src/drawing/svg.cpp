#include "drawing/svg.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/escape.hpp"

namespace geocut::drawing {

using geometry::Vec;

void Bounds::include(Vec point, double radius) {
  left = std::min(left, point.x - radius);
  right = std::max(right, point.x + radius);
  bottom = std::min(bottom, point.y - radius);
  top = std::max(top, point.y + radius);
}

std::string safe_colour(int index) {
  constexpr std::array colours{"#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442"};
  return colours[index % colours.size()];
}

Svg::Svg(const Bounds& bounds, double footer_height, double size)
    : bounds_(bounds.left <= bounds.right ? bounds : Bounds{0, 1, 0, 1}), footer_height_(footer_height) {
  constexpr double least_width = 640;  // room for a caption
  const double longer_side = std::max(bounds_.right - bounds_.left, bounds_.top - bounds_.bottom);
  if (longer_side > 0) scale_ = size / longer_side;
  width_ = std::ceil(std::max(least_width, (bounds_.right - bounds_.left) * scale_ + 2 * margin));
  map_height_ = std::ceil((bounds_.top - bounds_.bottom) * scale_ + 2 * margin);
}

Vec Svg::pixel(Vec point) const {
  return {width_ / 2 + (point.x - (bounds_.left + bounds_.right) / 2) * scale_,
          margin + (bounds_.top - point.y) * scale_};
}

void Svg::open_group(const std::string& style) { raw("<g " + style + ">"); }

void Svg::close_group() { raw("</g>"); }

void Svg::circle(Vec centre, double radius, const std::string& style, const std::string& title) {
  const Vec at = pixel(centre);
  raw(fmt::format(R"(<circle cx="{:.3f}" cy="{:.3f}" r="{:.3f}" {}{})", at.x, at.y, radius * scale_, style,
                  title.empty() ? "/>" : "><title>" + io::xml_text(title) + "</title></circle>"));
}

void Svg::dot(Vec centre, double pixels, const std::string& style) { mark(pixel(centre), pixels, style); }

void Svg::mark(Vec at, double radius, const std::string& style) {
  raw(fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}" {}/>)", at.x, at.y, radius, style));
}

std::string Svg::pixel_list(const std::vector<Vec>& points) const {
  std::string list;
  for (const Vec point : points) list += fmt::format("{:.2f},{:.2f} ", pixel(point).x, pixel(point).y);
  return list;
}

void Svg::line(const std::vector<Vec>& points, const std::string& style) {
  raw(fmt::format(R"(<polyline points="{}" {}/>)", pixel_list(points), style));
}

void Svg::polygon(const std::vector<Vec>& corners, const std::string& style) {
  raw(fmt::format(R"(<polygon points="{}" {}/>)", pixel_list(corners), style));
}

void Svg::scale_bar() {
  constexpr double most_pixels = 140;
  const double decade = std::pow(10, std::floor(std::log10(most_pixels / scale_)));
  const double room = most_pixels / scale_ / decade;
  const double metres = decade * (room >= 5 ? 5 : (room >= 2 ? 2 : 1));
  const double end = width_ - margin;
  raw(fmt::format(R"(<path d="M{:.1f} {:.1f}v5H{:.1f}v-5" fill="none" stroke="black"/>)", end - metres * scale_,
                  map_height_ - 8, end));
  label({end - metres * scale_ / 2, map_height_ + 14},
        metres >= 1000 ? number_text(metres / 1000) + " km" : number_text(metres) + " m", R"(text-anchor="middle")");
}

void Svg::label(Vec at, const std::string& text, const std::string& style) {
  raw(fmt::format(R"(<text x="{:.1f}" y="{:.1f}" {}>{}</text>)", at.x, at.y, style, io::xml_text(text)));
}

std::string Svg::finish() const {
  return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                     R"(font-family="Helvetica, Arial, sans-serif" font-size="15">)"
                     "\n<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n{2}</svg>\n",
                     width_, std::ceil(map_height_ + footer_height_), body_);
}

}  // namespace geocut::drawing
