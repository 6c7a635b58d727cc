#pragma once

#include "problem/run.hpp"

namespace geocut::app {

/// The search's log as a table for people, between a line that names the run and one with its `outcome`.
std::string search_log_text(const Options& options, const Result& result, const std::string& outcome);

}  // namespace geocut::app
