ui_sources += files(
  'plane-canvas-input.c',
  'plane-canvas.c',
  'plane-controls.c',
  'plane-legend.c',
  'plane-model-probe.c',
  'plane-model.c',
  'plane-paint.c',
  'plane-panel.c',
  'plane-readout.c',
  'plane-slider.c',
)
ui_sources += import('gnome').compile_resources('plane-resources', 'plane.gresource.xml',
  c_name: 'ps_plane',
)
ui_deps += paint_dep
