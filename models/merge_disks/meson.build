model_libraries += static_library(
  'merge_disks',
  files(
    'collinear.cpp', 'draw.cpp', 'generate.cpp', 'greedy.cpp', 'instance.cpp', 'kept_disk_model.cpp',
    'member_models.cpp', 'partwise.cpp', 'problem.cpp', 'prove.cpp', 'reach.cpp', 'snowball.cpp', 'stops.cpp',
  ),
  dependencies: [cp, checkers, verifiers],
)
