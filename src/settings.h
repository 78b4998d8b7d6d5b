/* Finds the program's settings, whether or not it is installed. */
#pragma once

#include <gio/gio.h>

/* NULL if the schema is nowhere to be found. */
GSettings *ps_settings_new(void);
