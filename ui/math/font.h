/* Letters, digits and words at the sizes that maths needs. For the main thread only. */
#pragma once

#include "math/box.h"

typedef enum {
    PS_FACE_UPRIGHT,
    PS_FACE_ITALIC,
    PS_FACE_WORDS, /* the interface's own font */
} PsFace;

typedef struct PsMathFont PsMathFont;

/* The font that goes with the text of a context. It is shared, and lasts until the next call. */
PsMathFont *ps_math_font_get(PangoContext *wanted);

/* Level 0 is the size of running maths, 1 that of its scripts, and so on. */
double ps_math_font_em(const PsMathFont *font, int level);
PsBox *ps_math_font_set(PsMathFont *font, PsFace face, int level, const char *text);
