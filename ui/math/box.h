/* A piece of typeset maths: marks placed around a baseline. Lengths are pixels, and y runs down. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    PS_MARK_TEXT,
    PS_MARK_RULE,
    PS_MARK_OPENING, /* parentheses of any height */
    PS_MARK_CLOSING,
    PS_MARK_RADICAL, /* without its bar */
} PsMarkKind;

typedef struct {
    double width;
    double ascent;
    double descent;
    GArray *marks;
} PsBox;

PsBox *ps_box_new(void);
/* As high and deep as the ink of the text. */
PsBox *ps_box_new_text(PangoLayout *layout);
PsBox *ps_box_new_shape(PsMarkKind kind, double width, double ascent, double descent);
void ps_box_free(PsBox *box);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsBox, ps_box_free)

static inline double ps_box_height(const PsBox *box)
{
    return box->ascent + box->descent;
}

/* Moves the marks of `part` into `box`, which grows to hold them, and frees `part`. */
void ps_box_put(PsBox *box, PsBox *part, double x, double y);
void ps_box_put_rule(PsBox *box, double x, double y, double width, double height);

/* With the start of the baseline at the origin. */
void ps_box_snapshot(const PsBox *box, GtkSnapshot *snapshot, const GdkRGBA *colour, float scale);
