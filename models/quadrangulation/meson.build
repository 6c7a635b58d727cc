model_libraries += static_library(
  'quadrangulation',
  files(
    'auto.cpp', 'colored_model.cpp', 'generate.cpp', 'instance.cpp', 'pairing.cpp', 'problem.cpp', 'prove.cpp',
    'quadrangles.cpp', 'thesis_models.cpp',
  ),
  dependencies: [engine, checkers, verifiers],
)
