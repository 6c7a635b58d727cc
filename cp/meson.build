cp = declare_dependency(
  include_directories: '.',
  link_with: static_library('cp', files('coloring.cpp', 'merge_order.cpp', 'stacking.cpp'), dependencies: [engine, gecode]),
  dependencies: engine,
)
