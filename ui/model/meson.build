ui_sources += files(
  'edits.c',
  'folding.c',
  'outline.c',
  'query.c',
  'reading.c',
  'recovery.c',
  'runner.c',
  'sheet.c',
  'work.c',
)
