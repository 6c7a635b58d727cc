model_libraries += static_library(
  'disk_cover',
  files(
    'auto.cpp', 'color_check.cpp', 'color_model.cpp', 'cover_master.cpp', 'cover_node.cpp', 'cover_tree.cpp', 'coverage.cpp', 'draw.cpp',
    'generate.cpp', 'greedy.cpp', 'heuristics.cpp', 'instance.cpp', 'problem.cpp', 'row_weighting.cpp', 'set_cover.cpp',
    'sweep.cpp', 'verify.cpp',
  ),
  dependencies: cp,
)
