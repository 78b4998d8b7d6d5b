#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_LINKS 40

/* The functions of this file return 0, or the number of the error. */
static int write_all(int fd, const char *data, gsize length)
{
    while (length > 0) {
        const ssize_t written = write(fd, data, length);
        if (written < 0 && errno != EINTR)
            return errno;
        data += MAX(written, 0);
        length -= (gsize)MAX(written, 0);
    }
    return 0;
}

static int close_after(int fd, int failure)
{
    return close(fd) != 0 && failure == 0 ? errno : failure;
}

/* The file that a chain of links ends at, which need not exist. */
static char *follow_links(const char *path)
{
    char *current = g_strdup(path);
    for (int i = 0; i < MAX_LINKS; i++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        if (!target)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(target) ? g_steal_pointer(&target)
                                             : g_build_filename(folder, target, NULL);
    }
    return current;
}

/* The descriptor that a path such as /dev/stdout names, or -1. The shell may have opened it for
 * appending, so the file behind it must be neither replaced nor cut. */
static int named_descriptor(const char *path)
{
    if (g_str_equal(path, "/dev/stdout"))
        return STDOUT_FILENO;
    if (g_str_equal(path, "/dev/stderr"))
        return STDERR_FILENO;
    guint64 fd = 0;
    if ((g_str_has_prefix(path, "/dev/fd/") || g_str_has_prefix(path, "/proc/self/fd/")) &&
        g_ascii_string_to_unsigned(strrchr(path, '/') + 1, 10, 0, G_MAXINT, &fd, NULL))
        return (int)fd;
    return -1;
}

static int keep_attributes(int fd, const struct stat *old)
{
    /* Only root may give a file away; others can often keep its group, and lose nothing if not. */
    const gboolean same_group =
        fchown(fd, old->st_uid, old->st_gid) == 0 || fchown(fd, (uid_t)-1, old->st_gid) == 0;
    const mode_t mode = old->st_mode & (same_group ? 07777 : 0777);
    /* Some file systems have no permissions. */
    return fchmod(fd, mode) == 0 || errno == EPERM || errno == ENOTSUP ? 0 : errno;
}

/* `old` is NULL for a new file. */
static int replace(const char *path, const struct stat *old, const void *data, gsize length)
{
    if (old && faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) != 0)
        return errno;
    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".parasol-XXXXXX", NULL);
    const int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (fd < 0)
        return errno;
    int failure = write_all(fd, data, length);
    if (failure == 0 && old)
        failure = keep_attributes(fd, old);
    if (failure == 0 && fsync(fd) != 0 && errno != EINVAL)
        failure = errno;
    failure = close_after(fd, failure);
    if (failure == 0 && g_rename(temporary, target) != 0)
        failure = errno;
    if (failure != 0)
        g_unlink(temporary);
    return failure;
}

static int write_to(const char *path, const void *data, gsize length)
{
    if (named_descriptor(path) >= 0)
        return write_all(named_descriptor(path), data, length);
    struct stat old;
    if (stat(path, &old) != 0)
        return errno == ENOENT ? replace(path, NULL, data, length) : errno;
    if (S_ISREG(old.st_mode))
        return replace(path, &old, data, length);
    const int fd = g_open(path, O_WRONLY | O_CLOEXEC, 0);
    return fd < 0 ? errno : close_after(fd, write_all(fd, data, length));
}

gboolean ps_file_write(const char *path, const void *data, gsize length, GError **error)
{
    const int failure = write_to(path, data, length);
    if (failure == 0)
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(failure), _("Cannot write “%s”: %s"), name,
                g_strerror(failure));
    return FALSE;
}
