core_sources += files(
  'colour.c',
)
