cli_sources = files(
  'arguments.c',
  'interrupt.c',
  'job.c',
  'main.c',
  'progress.c',
)
