project('hubs', 'cpp', default_options: ['cpp_std=c++20', 'optimization=2'])

executable('hubs', 'hubs.cpp', dependencies: dependency('geocut'))
