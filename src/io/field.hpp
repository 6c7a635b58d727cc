#pragma once

#include <string>

namespace geocut::io {

/// The numbers are GDAL's. A text file declares no type.
enum class FieldType {
  undeclared = -1,
  integer = 0,
  integers = 1,
  real = 2,
  reals = 3,
  text = 4,
  texts = 5,
  binary = 8,
  date = 9,
  time = 10,
  date_and_time = 11,
  long_integer = 12,
  long_integers = 13
};
enum class FieldSubtype { none, boolean, short_integer, short_real, json };

/// A column as a GIS file declares it.
struct Field {
  std::string name;
  FieldType type = FieldType::undeclared;
  FieldSubtype subtype = FieldSubtype::none;
  int width = 0;
};

}  // namespace geocut::io
