# These need no display.
foreach name : ['outline', 'recovery', 'sheet', 'typing']
  test('window-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: ui_dep),
    suite: 'core',
    protocol: 'tap',
  )
endforeach

test('window-typeset', executable('test-typeset', 'test-typeset.c', dependencies: ui_dep),
  suite: 'gui',
  protocol: 'tap',
)

# These drive the real window. Debian's python3 is the one that has the GLib bindings.
foreach name : ['entry', 'files', 'language', 'reading']
  test('window-' + name, find_program('headless'),
    args: ['/usr/bin/python3', '-m', 'unittest', '--verbose', 'test_' + name],
    env: {'PARASOL': app.full_path()},
    workdir: meson.current_source_dir(),
    depends: [app, schemas, catalogues],
    suite: 'gui',
    timeout: 600,
  )
endforeach
