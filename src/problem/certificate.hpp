#pragma once

#include "problem/solve.hpp"

namespace geocut {

constexpr int certificate_format = 1;

/// The second pass: proves what a finished run claims, checks that proof, and notes the outcome in the result. A proof
/// that falls short is a warning. A solution that refutes the run is an internal failure. `goes_on` returning false
/// interrupts it.
void certify(
    const Problem& problem, const Options& options, Result& result,
    const std::function<bool()>& goes_on = [] { return true; }, Overrun overrun = Overrun::abandon);
/// The seconds that the search for the proof may take.
double certificate_seconds(const Options& options);

/// Throws WrongSolution unless the text proves the record's bound, or its infeasibility, and InputError if it is no
/// certificate for this problem. `name` is for messages. Returns what is proved, in words.
std::string check_certificate(const Problem& problem, const Instance& instance, const Json& record,
                              const std::string& text, const std::string& name);
/// Refuses a file that is too large before it is read.
std::string read_certificate(const std::string& path);

}  // namespace geocut
