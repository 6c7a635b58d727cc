#pragma once

#include <cstdint>

#include "base/shared_library.hpp"

/// The part of HiGHS's C interface that we call. It is loaded at run time, so the build needs no header of it.
namespace geocut::milp::highs {

constexpr int error = -1;
constexpr int row_wise = 2;
constexpr int minimise = 1;

enum class Status : int {
  optimal = 7,
  infeasible = 8,
  unbounded_or_infeasible = 9,
  unbounded = 10,
  objective_bound = 11,
  solution_limit = 16
};
enum class Event : int { improving_solution = 4, may_interrupt = 6 };

struct Handle;
struct Report;
/// The first member of its struct.
struct Reply {
  int interrupts;
};
using Callback = void (*)(Event, const char* message, const Report*, Reply*, void* own);

struct Api {
  SharedLibrary library;

  const char* (*version)() = library["Highs_version"];
  Handle* (*create)() = library["Highs_create"];
  void (*destroy)(Handle*) = library["Highs_destroy"];
  int (*size_of_int)(const Handle*) = library["Highs_getSizeofHighsInt"];
  int (*set_bool)(Handle*, const char*, int) = library["Highs_setBoolOptionValue"];
  int (*set_int)(Handle*, const char*, int) = library["Highs_setIntOptionValue"];
  int (*set_real)(Handle*, const char*, double) = library["Highs_setDoubleOptionValue"];
  int (*pass_mip)(Handle*, int columns, int rows, int entries, int format, int sense, double offset,
                  const double* costs, const double* column_lower, const double* column_upper, const double* row_lower,
                  const double* row_upper, const int* starts, const int* indices, const double* values,
                  const int* integrality) = library["Highs_passMip"];
  int (*set_callback)(Handle*, Callback, void* own) = library["Highs_setCallback"];
  int (*start_callback)(Handle*, Event) = library["Highs_startCallback"];
  const void* (*item)(const Report*, const char* name) = library["Highs_getCallbackDataOutItem"];
  int (*run)(Handle*) = library["Highs_run"];
  Status (*status)(const Handle*) = library["Highs_getModelStatus"];
  int (*get_int)(const Handle*, const char*, int*) = library["Highs_getIntInfoValue"];
  int (*get_long)(const Handle*, const char*, std::int64_t*) = library["Highs_getInt64InfoValue"];
  int (*solution)(const Handle*, double* columns, double*, double*, double*) = library["Highs_getSolution"];
};

/// Throws InputError if HiGHS is missing, or is of a kind that this does not describe.
const Api& api();

}  // namespace geocut::milp::highs
