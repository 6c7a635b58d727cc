exports = meson.current_source_dir() / 'exports.map'
libgeocut = shared_library(
  'geocut', 'adapter.cpp', 'entry_points.cpp', 'subproblem.cpp', 'user_instance.cpp', 'user_rows.cpp', 'user_run.cpp',
  'user_search.cpp',
  dependencies: [cli, models],
  link_args: '-Wl,--version-script=' + exports,
  link_depends: exports,
  soversion: 1,
  install: true,
)
install_headers('geocut/geocut.hpp', 'geocut/gecode.hpp', subdir: 'geocut')
import('pkgconfig').generate(
  name: 'geocut',
  description: 'NP-hard problems of plane geometry, solved to proven optimality',
  libraries: ['-L${libdir}', '-lgeocut'],
  requires: 'nlohmann_json',
)
import('pkgconfig').generate(
  name: 'geocut-gecode',
  description: 'geocut with Gecode as the solver of subproblems',
  libraries: ['-lgecodesearch', '-lgecodeminimodel', '-lgecodeset', '-lgecodefloat', '-lgecodeint', '-lgecodekernel', '-lgecodesupport'],
  requires: 'geocut',
)

# All that a user's program sees.
public = declare_dependency(include_directories: '.', link_with: libgeocut, dependencies: json)
