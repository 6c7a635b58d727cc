#pragma once

#include <memory>

#include "geometry/projection.hpp"
#include "places/columns.hpp"

namespace geocut {

/// `own`, followed by the options that say how to read and to draw any file of places.
std::vector<Option> with_place_options(const std::vector<Option>& own);

using Lines = std::vector<std::vector<geometry::Vec>>;

/// What a picture shows beside the answer.
struct Look {
  /// `where_wide` leaves them out of a map too small for their detail.
  enum class Coasts { off, on, where_wide };

  std::string title;
  std::string subtitle;
  std::string legend_title;
  std::string source;
  std::optional<io::Column> names;
  int labels = 0;
  Coasts coasts = Coasts::off;
  Lines outlines;  ///< on the plane
  bool frames_outlines = true;
};

/// The rows of a table that have a position, on a plane. A place is known by its position in `rows`; only records and
/// messages use the rows themselves.
struct Places {
  io::Table table;
  PositionColumns columns{};
  std::vector<RowId> rows{};  ///< ascending
  std::vector<geometry::Point> points{};
  /// As the file has them.
  std::vector<geometry::Vec> coordinates{};
  /// The file's own, unless it is in degrees on WGS 84 or names none.
  std::shared_ptr<const geometry::System> system{};

  /// Both are set only for places on the globe.
  std::vector<geometry::LonLat> degrees{};
  std::shared_ptr<const geometry::Projection> projection{};

  /// The metres in a unit of the plane, where that is known.
  std::optional<Decimal> unit{};
  /// What the file's x and y were multiplied by. Lengths with no unit of their own go with x.
  geometry::Point stretch{Decimal(1), Decimal(1)};
  std::optional<RowId> row_of_units{};
  /// Rows of data that lack a position, as against totals and notes.
  std::vector<RowId> unplaced{};
  /// Whether a title or further columns complete the degrees.
  bool is_completed = false;

  Look look{};
  /// The system of the answer's table, where the user chose one.
  std::shared_ptr<const geometry::System> table_system{};
  /// The columns that are read as positions, sizes or radii, and so hold numbers however they are written.
  std::vector<io::Column> measured{};

  [[nodiscard]] int size() const { return static_cast<int>(rows.size()); }
  /// By the column's title or the row of units; empty for none.
  [[nodiscard]] std::string unit_name(io::Column column) const;
  /// The same, or by any word of the title, as in "RadiusKm".
  [[nodiscard]] std::string radius_unit_name(io::Column column, const Options& options) const;
  /// The value of a length option, on the plane.
  [[nodiscard]] Decimal length_of(const Options& options, const std::string& name) const;
  /// A point of the plane in the file's coordinates.
  [[nodiscard]] std::optional<geometry::Vec> in_file(geometry::Vec point) const;
};

/// Reads any supported format, and projects places on the globe to metres, rounded to the millimetre.
Places read_places(const std::string& path, const Options& options, geometry::Preserve preserve, Reading& reading);
/// `own`, followed by the options such as `sites-lat` that say how to read a second file.
std::vector<Option> with_sites_options(std::vector<Option> own);
/// A second file, whole, on the plane of `base`.
Places read_more_places(const std::string& path, const std::string& layer, const Options& options, const Places& base,
                        Words& warnings);

/// The lines and rings of a file, on the plane of the places.
Lines read_outlines(const std::string& path, const std::string& layer, const Places& places, Words& warnings);
/// A line in degrees, broken where it leaves the projection or jumps across its seam.
void add_projected(const std::vector<geometry::Vec>& line, const geometry::Projection& projection, Lines& lines);

}  // namespace geocut
