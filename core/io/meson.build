core_sources += files('file.c')
subdir('read')
subdir('write')
