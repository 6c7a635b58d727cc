# Each folder is also a project of its own, which builds against an installed geocut.
scheduling = executable('scheduling', 'scheduling/scheduling.cpp', dependencies: [public, gecode])
# The tests build it against an installed library. This target is for the linters, and to compare with Python's.
hubs = executable('hubs', 'new-problem/hubs.cpp', dependencies: public, build_by_default: false)
