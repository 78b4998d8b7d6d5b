core_sources += files('file.c', 'language.c', 'nearby.c')
subdir('read')
subdir('write')
