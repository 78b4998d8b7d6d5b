core_sources += files(
  'fraction.c',
  'matrix.c',
  'poly.c',
  'ring.c',
  'thread.c',
)
