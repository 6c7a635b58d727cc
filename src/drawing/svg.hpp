#pragma once

#include <string>
#include <vector>

#include "base/deadline.hpp"
#include "base/text.hpp"
#include "geometry/shapes.hpp"

namespace geocut::drawing {

/// The part of the plane that a picture shows.
struct Bounds {
  double left = infinity;
  double right = -infinity;
  double bottom = infinity;
  double top = -infinity;

  void include(geometry::Vec point, double radius = 0);
  [[nodiscard]] bool meets(const Bounds& other) const {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }
};

/// Colours that readers with any common colour blindness tell apart (Okabe and Ito, 2008). They repeat after seven.
std::string safe_colour(int index);

/// A number as a legend shows it, such as "50,000" or "2 million".
std::string number_for_people(double value);
std::string metres_for_people(double metres);
/// An upper estimate in pixels, for the usual sans-serif fonts.
double text_width(std::string_view text, double font_size);

/// How a picture is laid out.
struct Layout {
  /// The longer side of the map, in pixels.
  double size = 900;
  std::string title{};
  std::string subtitle{};
  /// The directions on the plane that point right and up in the picture. Both lie along an axis.
  geometry::Vec right{1, 0};
  geometry::Vec up{0, 1};
  /// Headings of several views of the same part of the plane. Without any there is one view.
  Words panels{};
  std::string legend_title{};  ///< above the first of `legend_entry`
};

/// A picture under construction: a header, the map, and a footer that grows with its legends. Shapes take plane
/// coordinates; styles are SVG attributes.
class Svg {
 public:
  static constexpr double margin = 16;

  Svg(const Bounds& bounds, const Layout& layout);

  /// Shapes go to this view from now on.
  void choose_panel(int panel) { panel_ = panel; }
  /// The pixels of that view, with `bottom` the smaller y.
  [[nodiscard]] Bounds frame() const;
  [[nodiscard]] geometry::Vec pixel(geometry::Vec point) const;
  [[nodiscard]] geometry::Vec point_at(geometry::Vec pixel) const;
  /// Pixels to a unit of the plane.
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] bool is_mirrored() const { return right_.x * up_.y < right_.y * up_.x; }

  void open_group(const std::string& style);
  void close_group();
  /// `title` is a tooltip, and may be any text.
  void circle(geometry::Vec centre, double radius, const std::string& style = "", const std::string& title = "");
  void dot(geometry::Vec centre, double pixels, const std::string& style = "");
  void line(const std::vector<geometry::Vec>& points, const std::string& style = "");

  void polygon(const std::vector<geometry::Vec>& corners, const std::string& style = "");

  /// The data of a path through each of the lines, without the steps that are too short to see.
  [[nodiscard]] std::string path_through(const std::vector<std::vector<geometry::Vec>>& lines, bool closed) const;

  /// Adds rows of pixels to the footer, and returns the first.
  double extend_footer(double pixels);
  /// An entry of the legend, after the last. Returns the pixel where its symbol belongs.
  geometry::Vec legend_entry(const std::string& text);
  /// Small print, on lines of its own.
  void footnote(const std::string& text);
  /// A bar of round length at the right, under the map.
  void scale_bar(double metres_per_unit);

  /// These take pixels. `text` may be any text.
  void label(geometry::Vec at, const std::string& text, const std::string& style = "");
  void mark(geometry::Vec at, double radius, const std::string& style);
  void raw(const std::string& markup) { body_ += markup + "\n"; }

  [[nodiscard]] std::string finish() const;

 private:
  [[nodiscard]] std::string pixel_list(const std::vector<geometry::Vec>& points) const;
  /// Breaks the text into lines that fit.
  void paragraph(const std::string& text, double font_size, const std::string& style);

  geometry::Vec centre_;
  geometry::Vec right_;
  geometry::Vec up_;
  double scale_ = 1;
  geometry::Vec panel_size_;
  geometry::Vec panel_step_;  ///< from one view to the next
  int panel_ = 0;
  double map_top_ = 0;
  double map_bottom_ = 0;
  double width_ = 0;
  double height_ = 0;
  geometry::Vec legend_at_{infinity, 0};
  std::string legend_title_;  ///< until it is drawn
  std::string body_;
};

}  // namespace geocut::drawing
