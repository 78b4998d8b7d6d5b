/* The desktop program: its windows, its settings and what it does at the start. */
#pragma once

#include <adwaita.h>

#define PS_TYPE_APPLICATION (ps_application_get_type())
G_DECLARE_FINAL_TYPE(PsApplication, ps_application, PS, APPLICATION, AdwApplication)

PsApplication *ps_application_new(void);
