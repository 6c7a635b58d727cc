#pragma once

#include <cstdint>

#include "base/shared_library.hpp"

/// The part of SCIP 10's C interface that we call. It is loaded at run time, so the build needs no header of it.
namespace geocut::milp::scip {

struct Handle;
struct Column;
struct Constraint;
struct ConstraintHandler;
struct Event;
struct EventHandler;
struct Solution;

using Bool = unsigned;
enum class Code : int { okay = 1 };
enum class Type : int { binary = 0, integer = 1, continuous = 3 };
enum class Status : int {
  optimal = 1,
  infeasible = 2,
  unbounded = 3,
  unbounded_or_infeasible = 4,
  total_node_limit = 21
};
enum class Stage : int { presolving = 5, solving = 9 };
enum class Result : int {
  found_nothing = 3,
  feasible = 4,
  infeasible = 5,
  cutoff = 7,
  added_constraints = 11,
  solve_lp = 14
};

/// Kinds of events.
constexpr std::uint64_t presolve_round = 0x4'0000;
constexpr std::uint64_t node_focused = 0x8'0000;
constexpr std::uint64_t first_lp_solved = 0x200'0000;
constexpr std::uint64_t lp_solved = 0x400'0000;
constexpr std::uint64_t best_solution_found = 0x1000'0000;

using EnforceLp = Code (*)(Handle*, ConstraintHandler*, Constraint**, int, int, Bool is_infeasible, Result*);
using EnforceBounds = Code (*)(Handle*, ConstraintHandler*, Constraint**, int, int, Bool, Bool, Result*);
using Check = Code (*)(Handle*, ConstraintHandler*, Constraint**, int, Solution*, Bool, Bool, Bool, Bool, Result*);
using Lock = Code (*)(Handle*, ConstraintHandler*, Constraint*, int kind, int positive, int negative);
using Separate = Code (*)(Handle*, ConstraintHandler*, Constraint**, int, int, Result*);
using OnEvent = Code (*)(Handle*, EventHandler*, Event*, void*);
using OnStart = Code (*)(Handle*, EventHandler*);

struct Api {
  SharedLibrary library;

  int (*major_version)() = library["SCIPmajorVersion"];
  int (*minor_version)() = library["SCIPminorVersion"];
  int (*patch_version)() = library["SCIPtechVersion"];
  Code (*create)(Handle**) = library["SCIPcreate"];
  Code (*destroy)(Handle**) = library["SCIPfree"];
  Code (*include_plugins)(Handle*) = library["SCIPincludeDefaultPlugins"];
  void (*set_quiet)(Handle*, Bool) = library["SCIPsetMessagehdlrQuiet"];
  Code (*set_bool)(Handle*, const char*, Bool) = library["SCIPsetBoolParam"];
  Code (*set_int)(Handle*, const char*, int) = library["SCIPsetIntParam"];
  Code (*set_long)(Handle*, const char*, long long) = library["SCIPsetLongintParam"];
  Code (*set_real)(Handle*, const char*, double) = library["SCIPsetRealParam"];

  Code (*create_problem)(Handle*, const char*) = library["SCIPcreateProbBasic"];
  Code (*create_column)(Handle*, Column**, const char*, double lower, double upper, double cost,
                        Type) = library["SCIPcreateVarBasic"];
  Code (*add_column)(Handle*, Column*) = library["SCIPaddVar"];
  Code (*release_column)(Handle*, Column**) = library["SCIPreleaseVar"];
  Code (*set_priority)(Handle*, Column*, int) = library["SCIPchgVarBranchPriority"];
  Code (*transformed)(Handle*, Column*, Column**) = library["SCIPgetTransformedVar"];
  Code (*add_locks)(Handle*, Column*, int kind, int down, int up) = library["SCIPaddVarLocksType"];
  Code (*create_linear)(Handle*, Constraint**, const char*, int size, Column**, double* factors, double lower,
                        double upper, Bool initial, Bool separate, Bool enforce, Bool check, Bool propagate, Bool local,
                        Bool modifiable, Bool dynamic, Bool removable, Bool sticking) = library["SCIPcreateConsLinear"];
  Code (*create_constraint)(Handle*, Constraint**, const char*, ConstraintHandler*, void* data, Bool initial,
                            Bool separate, Bool enforce, Bool check, Bool propagate, Bool local, Bool modifiable,
                            Bool dynamic, Bool removable, Bool sticking) = library["SCIPcreateCons"];
  Code (*add_constraint)(Handle*, Constraint*) = library["SCIPaddCons"];
  Code (*release_constraint)(Handle*, Constraint**) = library["SCIPreleaseCons"];

  Code (*include_constraint_handler)(Handle*, ConstraintHandler**, const char* name, const char* help,
                                     int enforce_priority, int check_priority, int eager_frequency,
                                     Bool needs_constraints, EnforceLp, EnforceBounds, Check, Lock,
                                     void* own) = library["SCIPincludeConshdlrBasic"];
  Code (*set_separation)(Handle*, ConstraintHandler*, Separate, void*, int frequency, int priority,
                         Bool delayed) = library["SCIPsetConshdlrSepa"];
  void* (*constraint_data)(ConstraintHandler*) = library["SCIPconshdlrGetData"];
  Code (*include_event_handler)(Handle*, EventHandler**, const char* name, const char* help, OnEvent,
                                void* own) = library["SCIPincludeEventhdlrBasic"];
  Code (*set_on_start)(Handle*, EventHandler*, OnStart) = library["SCIPsetEventhdlrInit"];
  Code (*catch_events)(Handle*, std::uint64_t kinds, EventHandler*, void*, int*) = library["SCIPcatchEvent"];
  void* (*event_data)(EventHandler*) = library["SCIPeventhdlrGetData"];
  std::uint64_t (*kind_of)(Event*) = library["SCIPeventGetType"];

  Code (*set_limit)(Handle*, double cost) = library["SCIPsetObjlimit"];
  Code (*solve)(Handle*) = library["SCIPsolve"];
  Code (*interrupt)(Handle*) = library["SCIPinterruptSolve"];
  Stage (*stage)(Handle*) = library["SCIPgetStage"];
  Status (*status)(Handle*) = library["SCIPgetStatus"];
  Solution* (*best_solution)(Handle*) = library["SCIPgetBestSol"];
  /// A null solution stands for the LP's point.
  Code (*values)(Handle*, Solution*, int size, Column**, double*) = library["SCIPgetSolVals"];
  double (*bound)(Handle*) = library["SCIPgetDualbound"];
  double (*node_bound)(Handle*) = library["SCIPgetLocalDualbound"];
  int (*depth)(Handle*) = library["SCIPgetDepth"];
  long long (*nodes)(Handle*) = library["SCIPgetNTotalNodes"];
  int (*open_nodes)(Handle*) = library["SCIPgetNNodesLeft"];
  long long (*iterations)(Handle*) = library["SCIPgetNLPIterations"];
};

/// Throws InputError if SCIP is missing, or has another major version.
const Api& api();

}  // namespace geocut::milp::scip
