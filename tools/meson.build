# It is made in this folder, since its name must be the program's.
custom_target(
  output: 'geocut', command: [geocut, 'describe', 'bash'], capture: true,
  install: true, install_dir: shared_data / 'bash-completion/completions',
)
