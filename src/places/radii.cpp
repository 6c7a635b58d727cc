#include "places/radii.hpp"

#include <fmt/core.h>

#include "base/units.hpp"
#include "io/numbers.hpp"

namespace geocut {

Option radius_option() {
  Option option{"radius", OptionType::length, OptionRole::input, "",
                "one radius for all rows, in metres on the ground or written as 40km or 25mi; or the column of radii"};
  option.takes_column = true;
  return option;
}

std::string open_point_warning(const io::Table& table, RowId row, io::Column column) {
  return fmt::format(
      "{}, {}: {} in column {} is read with a decimal point; if the point groups thousands, give --decimal comma",
      table.name(), table.where(row), quote(table.text(row, column)), quote(table.title(column)));
}

Radii::Radii(const Places& places, const Options& options, Words& warnings, const Places* base)
    : table_(places.table), column_(radius_column(table_, options)), factor_(places.stretch.x) {
  if (!column_ && options.has("radius")) {
    common_ = (base != nullptr ? *base : places).length_of(options, "radius");
    return;
  }
  const io::Column column = column_ ? *column_ : table_.require({"r"}, "or give --radius, as a length or a column");
  if (const std::optional<RowId> row = table_.open_point(column); row && table_.text(*row, column).ends_with("00"))
    warnings.push_back(open_point_warning(table_, *row, column));
  const std::string unit_name = places.unit_name(column);
  const std::optional<Decimal> metres = metres_in(unit_name);
  if (!metres && !unit_name.empty() && places.unit)
    table_.fail_at_header("the radius is in " + quote(unit_name) + "; give it in m or km, or in mi or ft");
  if (!metres || (!places.projection && reads_literally(options))) return;
  factor_ = places.unit == metres ? Decimal(1) : *metres;
  if (!places.unit && factor_ != Decimal(1)) {
    warnings.push_back(
        fmt::format("the radii are in {}, and x and y name no unit, so they are taken for metres; --literal on takes "
                    "all in one unit",
                    unit_name));
  }
}

bool Radii::missing(RowId row) const { return column_ && io::marks_no_number(table_.text(row, *column_)); }

Decimal Radii::of(RowId row) const {
  if (!column_) return common_;
  const Decimal radius = table_.quantity(row, *column_);
  if (radius.sign() < 0) table_.fail(row, *column_, "is a negative radius");
  try {
    return product(radius, factor_);
  } catch (const BadNumber& cause) {
    table_.fail(row, *column_, cause.what());
  }
}

}  // namespace geocut
