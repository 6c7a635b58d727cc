model_libraries += static_library(
  'rect_partition',
  files(
    'grid.cpp', 'guillotine.cpp', 'instance.cpp', 'patterns.cpp', 'problem.cpp', 'prove.cpp', 'read.cpp',
    'rectangle_methods.cpp', 'rectangle_model.cpp', 'segment_model.cpp',
  ),
  dependencies: [engine, checkers, verifiers],
)
