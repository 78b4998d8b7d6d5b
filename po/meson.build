# build-aux/update-po keeps POTFILES, the template and the catalogues in step with the sources.
catalogues = i18n.gettext(meson.project_name(), preset: 'glib')[0]
