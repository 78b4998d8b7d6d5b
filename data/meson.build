install_data('icons/org.parasol.Parasol.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps',
)
install_data('icons/org.parasol.Parasol-symbolic.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/symbolic/apps',
)

install_data('org.parasol.Parasol.gschema.xml',
  install_dir: get_option('datadir') / 'glib-2.0/schemas',
)
# The program finds this copy when it runs from the build folder.
schemas = import('gnome').compile_schemas(
  build_by_default: true,
  depend_files: 'org.parasol.Parasol.gschema.xml',
)

datadir = get_option('datadir')
desktop_files = []
foreach entry : [
  ['desktop', 'org.parasol.Parasol.desktop', 'applications'],
  ['xml', 'org.parasol.Parasol.metainfo.xml', 'metainfo'],
  ['xml', 'org.parasol.Parasol.mime.xml', 'mime/packages'],
]
  desktop_files += i18n.merge_file(
    type: entry[0],
    input: entry[1] + '.in',
    output: entry[1],
    po_dir: '../po',
    install: true,
    install_dir: datadir / entry[2],
  )
endforeach

install_subdir('examples', install_dir: datadir / 'parasol')
install_man('man/parasol.1', 'man/parasol-cli.1')
install_data('completion/parasol-cli.bash',
  rename: 'parasol-cli',
  install_dir: datadir / 'bash-completion/completions',
)
install_data('completion/parasol-cli.zsh',
  rename: '_parasol-cli',
  install_dir: datadir / 'zsh/site-functions',
)

# Each cache is refreshed only if the system has the tool that keeps it.
import('gnome').post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache',
    required: false,
  ).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
