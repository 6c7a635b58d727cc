model_libraries += static_library(
  'disk_cover',
  files(
    'color_check.cpp', 'color_model.cpp', 'cover_master.cpp', 'coverage.cpp', 'draw.cpp', 'generate.cpp', 'greedy.cpp',
    'heuristics.cpp', 'instance.cpp', 'methods.cpp', 'problem.cpp', 'prove.cpp', 'sweep.cpp', 'table.cpp',
  ),
  dependencies: [cp, checkers, verifiers],
)
