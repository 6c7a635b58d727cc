#pragma once

#include <geocut/embed.hpp>

#include "interpreter.hpp"

namespace geocut::python {

/// The problems that some `Adapter`s of the module `_adapter` declare.
std::vector<api::Problem> problems_of(const py::list& adapters);

/// Adds what callbacks get to see, and the exceptions that cross between the two languages.
void bind_callbacks(py::module_& module);

}  // namespace geocut::python
