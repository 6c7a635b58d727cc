model_libraries += static_library(
  'convex_partition',
  files(
    'auto.cpp', 'degree_bound.cpp',
    'edge_model.cpp', 'instance.cpp', 'local_search.cpp', 'polygon_methods.cpp', 'polygon_model.cpp',
    'problem.cpp', 'prove.cpp', 'subdivision.cpp', 'support_heuristics.cpp',
  ),
  dependencies: [engine, checkers, verifiers],
)
