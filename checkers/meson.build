# The checkers see the plain geometry and the certificate's reader, and no solver or method.
checkers = declare_dependency(
  compile_args: '-I' + meson.current_source_dir(),
  link_with: static_library(
    'checkers',
    files(
      'check_coarseness.cpp', 'check_convex.cpp', 'check_cover.cpp', 'check_degrees.cpp', 'check_least_border.cpp',
      'check_merging.cpp', 'check_quadrangles.cpp', 'check_rectangles.cpp', 'check_total_border.cpp', 'merge_lists.cpp',
      'symbol_arcs.cpp', 'triangle_fans.cpp',
    ),
    dependencies: libraries['certificate/check'],
  ),
  dependencies: libraries['certificate/check'],
)
