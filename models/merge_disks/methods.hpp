#pragma once

#include "part.hpp"

namespace geocut::merge_disks {

/// An exact method: one of the models, on the parts of an instance whose lists grow only as far as they must.
Method partwise_method(const std::string& name, const std::string& help, MakeModel make);

void solve_on_line(const MergeInstance& instance, Run& run);
void solve_greedily(const MergeInstance& instance, Run& run);

std::vector<Generator> generators();

Certifier certifier();

}  // namespace geocut::merge_disks
