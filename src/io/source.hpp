#pragma once

#include <map>
#include <string>

namespace geocut::io {

enum class SourceKind { text, geopackage, shapefile, flatgeobuf, kml, gpx, topojson, esri_json, xlsx, ods };

/// A file's content, out of any archive, and what its first bytes say that it is.
struct Source {
  std::string name;  ///< for messages
  SourceKind kind = SourceKind::text;
  std::string bytes{};
  /// The other parts of a shapefile, by their endings.
  std::map<std::string, std::string> beside{};
  /// The layer asked for, unless it named the member of an archive.
  std::string layer{};
};

/// Unpacks gzip and zip files, within the size limit. Throws InputError.
Source read_source(const std::string& path, const std::string& layer);

/// The files other than `path` that its reader needs.
std::map<std::string, std::string> files_beside(const std::string& path);

}  // namespace geocut::io
