core_sources += files(
  'evaluate.c',
  'options.c',
  'problem.c',
  'result.c',
)
