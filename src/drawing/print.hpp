#pragma once

#include <string>

namespace geocut::drawing {

enum class PictureFormat { svg, pdf, png };

/// By the ending of the name; SVG for any other.
PictureFormat format_named_by(const std::string& path);
/// Throws InputError if the libraries for this format are not installed.
void require_printer(PictureFormat format);
/// The bytes of the picture in that format, by librsvg and cairo. A PNG has three pixels for each of the SVG's.
std::string printed(const std::string& svg, PictureFormat format);

}  // namespace geocut::drawing
