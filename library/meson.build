exports = meson.current_source_dir() / 'exports.map'
libgeocut = shared_library(
  'geocut', 'adapter.cpp', 'entry_points.cpp',
  dependencies: [cli, models],
  link_args: '-Wl,--version-script=' + exports,
  link_depends: exports,
  soversion: 0,
  install: true,
)
install_headers('geocut/geocut.hpp', subdir: 'geocut')
import('pkgconfig').generate(
  name: 'geocut',
  description: 'NP-hard problems of plane geometry, solved to proven optimality',
  libraries: ['-L${libdir}', '-lgeocut'],
  requires: 'nlohmann_json',
)

# The tests build it against an installed library. This target lets the linters see it.
executable(
  'hubs', '../examples/new-problem/hubs.cpp',
  link_with: libgeocut, dependencies: json, build_by_default: false,
)
