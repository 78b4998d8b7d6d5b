subdir('cli')
cli = executable('parasol-cli', cli_sources, dependencies: core_dep, build_by_default: false)
