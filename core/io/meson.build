subdir('write')
