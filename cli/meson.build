cli_library = static_library(
  'cli',
  files(
    'arguments.cpp', 'command_line.cpp', 'describe.cpp', 'export.cpp', 'generate.cpp', 'list.cpp', 'outputs.cpp', 'report.cpp', 'run.cpp',
    'solve.cpp', 'tune.cpp', 'verify.cpp',
  ),
  dependencies: [experiments, libraries['drawing'], libraries['milp'], boost_options],
)
cli = declare_dependency(include_directories: '.', link_with: cli_library, dependencies: experiments)
