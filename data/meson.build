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
