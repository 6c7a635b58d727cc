#pragma once

#include <geocut/embed.hpp>

#include "interpreter.hpp"

namespace geocut::python {

/// Copies a `File` of the module `_inputs`.
embed::File file_of(py::handle file);

}  // namespace geocut::python
