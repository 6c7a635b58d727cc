#pragma once

#include "problem/problem.hpp"

namespace geocut {

constexpr int record_format = 1;

/// The record of the contract.
Json make_record(const Problem& problem, const std::string& path, const Options& options, const Result& result);

/// The rounds as CSV. The last row is the end of the run.
std::string rounds_text(const Result& result);
/// An outside solver that made a search, or else our own tree if it did, or else the chosen one. Null for a method with
/// no master.
const SolverUse* solver_that_ran(const Result& result);

/// The options that a record was made with. Throws InputError for what is no record of this problem; `name` is for
/// messages.
Options options_of_record(const Problem& problem, const Json& record, const std::string& name);

/// Checks the solution, and that objective, bound and status agree with it. Returns the objective, or nothing for a
/// record that rightly has no solution. Throws WrongSolution.
std::optional<double> verify_record(const Problem& problem, const Instance& instance, const Json& record);

}  // namespace geocut
