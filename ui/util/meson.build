ui_sources += files(
  'util.c',
)
