#pragma once

#include "geocut/embed.hpp"
#include "io/read_table.hpp"

namespace geocut {

/// A program's columns as a table that was read. A float becomes its shortest decimal.
io::Table table_of(const embed::Frame& frame, const std::string& name, const io::TableRequest& request);

}  // namespace geocut
