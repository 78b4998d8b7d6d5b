plane_support = declare_dependency(
  link_with: static_library('plane-support', 'support.c', dependencies: core_dep),
  dependencies: [core_dep, dependency('json-glib-1.0')],
)

foreach name : ['curves', 'export', 'probe', 'roots', 'scene', 'shading']
  test('plane-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: plane_support),
    suite: 'core',
    timeout: 120,
  )
endforeach

test('plane-images',
  executable('test-images', 'test-images.c', dependencies: [plane_support, paint_deps]),
  depends: paint_module,
  timeout: 120,
)

benchmark('plane',
  executable('bench-plane', 'benchmark.c', dependencies: [plane_support, paint_dep]),
  timeout: 300,
)
