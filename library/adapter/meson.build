# Converts between the installed headers and the engine. It knows nothing of the command.
adapter_library = static_library(
  'adapter', 'adapter.cpp', 'embed.cpp', 'frame.cpp', 'solve.cpp', 'user_instance.cpp', 'user_rows.cpp', 'user_run.cpp',
  'user_search.cpp', 'user_subproblem.cpp',
  include_directories: '..', dependencies: models,
)
adapter = declare_dependency(include_directories: ['.', '..'], link_with: adapter_library, dependencies: models)
