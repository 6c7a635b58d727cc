#pragma once

#include "pricing/columns.hpp"

namespace geocut::pricing {

/// The `columns` that can be in a solution whose positive reduced costs sum to at most `gap`. A column in a row that
/// must sum to 0 needs a partner of the other sign there, and pays for the cheapest. Nothing is left if a row cannot
/// be met.
IntList affordable_columns(const ColumnStore& store, const Ranges& rows, IntList columns, const Prices& prices,
                           double gap);

}  // namespace geocut::pricing
