#pragma once

#include <string>
#include <vector>

#include "base/deadline.hpp"
#include "geometry/shapes.hpp"

namespace geocut::drawing {

/// The part of the plane that a picture shows.
struct Bounds {
  double left = infinity;
  double right = -infinity;
  double bottom = infinity;
  double top = -infinity;

  void include(geometry::Vec point, double radius = 0);
};

/// Colours that readers with any common colour blindness tell apart (Okabe and Ito, 2008). They repeat after seven.
std::string safe_colour(int index);

/// A picture under construction. Shapes take plane coordinates with y upwards; styles are SVG attributes.
class Svg {
 public:
  static constexpr double margin = 16;

  /// The longer side of `bounds` becomes `size` pixels. The footer lies below it, for captions and legends.
  Svg(const Bounds& bounds, double footer_height, double size = 900);

  [[nodiscard]] geometry::Vec pixel(geometry::Vec point) const;
  /// Pixels to a unit of the plane.
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] double width() const { return width_; }
  [[nodiscard]] double footer_top() const { return map_height_; }
  void grow_footer(double pixels) { footer_height_ += pixels; }

  void open_group(const std::string& style);
  void close_group();
  /// `title` is a tooltip, and may be any text.
  void circle(geometry::Vec centre, double radius, const std::string& style = "", const std::string& title = "");
  void dot(geometry::Vec centre, double pixels, const std::string& style = "");
  void line(const std::vector<geometry::Vec>& points, const std::string& style = "");

  void polygon(const std::vector<geometry::Vec>& corners, const std::string& style = "");

  /// A bar of round length at the footer's right, for a plane in metres.
  void scale_bar();

  /// These take pixels. `text` may be any text.
  void label(geometry::Vec at, const std::string& text, const std::string& style = "");
  void mark(geometry::Vec at, double radius, const std::string& style);
  void raw(const std::string& markup) { body_ += markup + "\n"; }

  [[nodiscard]] std::string finish() const;

 private:
  [[nodiscard]] std::string pixel_list(const std::vector<geometry::Vec>& points) const;

  Bounds bounds_;
  double scale_ = 1;
  double width_ = 0;
  double map_height_ = 0;
  double footer_height_;
  std::string body_;
};

}  // namespace geocut::drawing
