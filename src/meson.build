engine_sources = files(
  'base/decimal.cpp', 'base/memory.cpp', 'base/subsets.cpp', 'base/text.cpp',
  'benders/conflict.cpp', 'benders/driver.cpp', 'benders/iterative_driver.cpp', 'benders/lazy_driver.cpp',
  'benders/session.cpp',
  'geometry/circles.cpp', 'geometry/delaunay.cpp', 'geometry/edges.cpp', 'geometry/empty_polygons.cpp',
  'geometry/point_set.cpp', 'geometry/random_points.cpp', 'geometry/point_index.cpp', 'geometry/projection.cpp', 'geometry/shapes.cpp',
  'graph/clique.cpp', 'graph/graph.cpp',
  'io/delimited.cpp', 'io/escape.cpp', 'io/files.cpp', 'io/ini.cpp', 'io/json.cpp', 'io/json_points.cpp',
  'io/numbers.cpp', 'io/read_table.cpp', 'io/svg.cpp', 'io/table.cpp', 'io/tsplib.cpp',
  'milp/first_order.cpp', 'milp/model.cpp', 'milp/restriction.cpp', 'milp/model_text.cpp', 'milp/zero_half.cpp',
  'pricing/clp_solver.cpp', 'pricing/columns.cpp', 'pricing/first_order_solver.cpp', 'pricing/fixing.cpp',
  'pricing/options.cpp', 'pricing/tree.cpp', 'pricing/whole_model.cpp',
  'problem/annotated.cpp', 'problem/options.cpp', 'problem/places.cpp', 'problem/problem.cpp', 'problem/progress.cpp', 'problem/record.cpp', 'problem/run.cpp',
  'problem/plain_polygons.cpp', 'problem/sites.cpp', 'problem/solution_json.cpp', 'problem/solve.cpp', 'problem/two_classes.cpp',
)

# Only these files are given COIN-OR's include path.
coin_library = static_library(
  'coin',
  files('milp/cbc_run.cpp', 'milp/coin.cpp', 'milp/lazy_search.cpp', 'milp/relaxation.cpp'),
  dependencies: [cbc],
)

engine_library = static_library(
  'engine', engine_sources,
  cpp_args: ['-DCGAL_NDEBUG', '-DGEOCUT_SOURCE_DATA="@0@"'.format(meson.project_source_root() / 'data')],
  dependencies: [threads, fmt, json, gmp, proj],
  link_with: coin_library,
)

engine = declare_dependency(
  include_directories: '.',
  link_with: [engine_library, coin_library],
  dependencies: [threads, fmt, json, gmp],
)
