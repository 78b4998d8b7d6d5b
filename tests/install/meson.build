# A program built without the sanitizers cannot load a library built with them.
if get_option('b_sanitize') == 'none'
  test('install', find_program('test-install.sh'),
    args: [
      meson.project_source_root(),
      meson.project_build_root(),
      get_option('prefix'),
      get_option('libdir'),
    ],
    depends: [app, cli, libparasol, paint_module, catalogues, desktop_files],
    protocol: 'tap',
    suite: 'install',
    timeout: 120,
  )
endif

test('language', find_program('test-language.sh'),
  args: [meson.project_source_root(), cli],
  depends: catalogues,
  protocol: 'tap',
  suite: 'install',
  timeout: 180,
)
