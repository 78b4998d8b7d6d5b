ui_sources += files(
  'focus-keeper.c',
  'util.c',
)
