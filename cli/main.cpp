#include "command_line.hpp"
#include "problems.hpp"

int main(int argc, char** argv) { return geocut::run_command_line(argc, argv, geocut::built_in_problems()); }
