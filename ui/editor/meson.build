ui_sources += files(
  'editor-actions.c',
  'editor-paste.c',
  'editor.c',
  'grid-cursor.c',
  'grid-layout.c',
  'grid-paint.c',
  'matrix-grid.c',
  'notices.c',
  'palette.c',
  'places.c',
  'snippet.c',
  'text-pane.c',
)
