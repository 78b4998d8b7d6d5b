ui_sources += files(
  'detail-pane.c',
  'marker.c',
  'regime-tree.c',
  'section-list.c',
  'status-bar.c',
  'tree-row.c',
)
