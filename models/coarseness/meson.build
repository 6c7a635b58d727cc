model_libraries += static_library(
  'coarseness',
  files(
    'auto.cpp', 'instance.cpp', 'island_model.cpp', 'island_table.cpp', 'islands.cpp', 'overlaps.cpp', 'problem.cpp',
    'prove.cpp', 'thesis_models.cpp', 'two_islands.cpp',
  ),
  dependencies: [engine, checkers, verifiers],
)
