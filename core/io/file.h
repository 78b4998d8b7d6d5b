/* Writing a file without ever leaving half of one. */
#pragma once

#include <gio/gio.h>

/* Replaces the file at `path` in one step; after a failure the old file is whole. A symbolic link
 * stays a link, permissions are kept, and a file that may not be written is refused. Devices, pipes
 * and /dev/stdout are written in place. Errors are G_IO_ERROR, and name the file. */
gboolean ps_file_write(const char *path, const void *data, gsize length, GError **error);
