project('scheduling', 'cpp', default_options: ['cpp_std=c++20', 'optimization=2'])

executable('scheduling', 'scheduling.cpp', dependencies: dependency('geocut-gecode'))
