#include "math/box.h"

#include <math.h>

typedef struct {
    PsMarkKind kind;
    graphene_rect_t area; /* of a text, only the corner counts */
    PangoLayout *layout;
} Mark;

PsBox *ps_box_new(void)
{
    PsBox *box = g_new0(PsBox, 1);
    box->marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    return box;
}

PsBox *ps_box_new_text(PangoLayout *layout)
{
    PangoRectangle ink, logical;
    pango_layout_get_extents(layout, &ink, &logical);
    double baseline = pango_units_to_double(pango_layout_get_baseline(layout));

    PsBox *box = ps_box_new();
    /* An italic letter may lean out of its advance. */
    box->width = pango_units_to_double(MAX(logical.width, ink.x + ink.width));
    if (ink.height > 0) {
        box->ascent = baseline - pango_units_to_double(ink.y);
        box->descent = pango_units_to_double(ink.y + ink.height) - baseline;
    }
    Mark mark = {PS_MARK_TEXT, GRAPHENE_RECT_INIT(0, -baseline, 0, 0), g_object_ref(layout)};
    g_array_append_val(box->marks, mark);
    return box;
}

PsBox *ps_box_new_shape(PsMarkKind kind, double width, double ascent, double descent)
{
    PsBox *box = ps_box_new();
    box->width = width;
    box->ascent = ascent;
    box->descent = descent;
    Mark mark = {kind, GRAPHENE_RECT_INIT(0, -ascent, width, ascent + descent), NULL};
    g_array_append_val(box->marks, mark);
    return box;
}

void ps_box_free(PsBox *box)
{
    for (guint i = 0; i < box->marks->len; i++)
        g_clear_object(&g_array_index(box->marks, Mark, i).layout);
    g_array_unref(box->marks);
    g_free(box);
}

void ps_box_put(PsBox *box, PsBox *part, double x, double y)
{
    /* Whole pixels keep rules sharp, and the gaps around them even. */
    y = round(y);
    for (guint i = 0; i < part->marks->len; i++) {
        Mark mark = g_array_index(part->marks, Mark, i);
        mark.area.origin.x += x;
        mark.area.origin.y += y;
        g_array_append_val(box->marks, mark);
    }
    box->width = MAX(box->width, x + part->width);
    box->ascent = MAX(box->ascent, part->ascent - y);
    box->descent = MAX(box->descent, part->descent + y);
    g_array_set_size(part->marks, 0);
    ps_box_free(part);
}

void ps_box_put_rule(PsBox *box, double x, double y, double width, double height)
{
    ps_box_put(box, ps_box_new_shape(PS_MARK_RULE, width, 0, round(height)), x, y);
}

static void draw_opening(cairo_t *cr, double width, double height)
{
    double tip = 0.9 * width, belly = 0.02 * width, weight = 1.6;
    cairo_move_to(cr, tip, 0);
    cairo_curve_to(cr, belly, 0.24 * height, belly, 0.76 * height, tip, height);
    cairo_curve_to(cr, belly + weight, 0.76 * height, belly + weight, 0.24 * height, tip, 0);
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 0.3);
    cairo_stroke(cr);
}

static void draw_radical(cairo_t *cr, double width, double height)
{
    double hook = height - MIN(0.5 * height, 0.9 * width);
    cairo_set_line_width(cr, 0.9);
    cairo_move_to(cr, 0.05 * width, hook + 0.15 * width);
    cairo_line_to(cr, 0.22 * width, hook);
    cairo_line_to(cr, 0.48 * width, height - 0.5);
    cairo_line_to(cr, width, 0.5);
    cairo_stroke(cr);
    cairo_set_line_width(cr, 1.5);
    cairo_move_to(cr, 0.21 * width, hook + 0.3);
    cairo_line_to(cr, 0.45 * width, height - 1.2);
    cairo_stroke(cr);
}

static void snapshot_shape(PsMarkKind kind, graphene_size_t size, GtkSnapshot *snapshot,
                           const GdkRGBA *colour)
{
    double width = size.width, height = size.height;
    cairo_t *cr =
        gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(-1, -1, width + 2, height + 2));
    gdk_cairo_set_source_rgba(cr, colour);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    if (kind == PS_MARK_CLOSING) {
        cairo_translate(cr, width, 0);
        cairo_scale(cr, -1, 1);
    }
    if (kind == PS_MARK_RADICAL)
        draw_radical(cr, width, height);
    else
        draw_opening(cr, width, height);
    cairo_destroy(cr);
}

/* Marks are scaled one by one: rules stay sharp, and GTK 4.8 misplaces cairo under a scale. */
void ps_box_snapshot(const PsBox *box, GtkSnapshot *snapshot, const GdkRGBA *colour, float scale)
{
    for (guint i = 0; i < box->marks->len; i++) {
        const Mark *mark = &g_array_index(box->marks, Mark, i);
        graphene_rect_t area;
        graphene_rect_scale(&mark->area, scale, scale, &area);
        float y = mark->kind == PS_MARK_TEXT ? area.origin.y : roundf(area.origin.y);
        gtk_snapshot_save(snapshot);
        gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(roundf(area.origin.x), y));
        if (mark->kind == PS_MARK_TEXT) {
            gtk_snapshot_scale(snapshot, scale, scale);
            gtk_snapshot_append_layout(snapshot, mark->layout, colour);
        } else if (mark->kind == PS_MARK_RULE) {
            gtk_snapshot_append_color(snapshot, colour,
                                      &GRAPHENE_RECT_INIT(0, 0, MAX(1, roundf(area.size.width)),
                                                          MAX(1, roundf(area.size.height))));
        } else {
            snapshot_shape(mark->kind, area.size, snapshot, colour);
        }
        gtk_snapshot_restore(snapshot);
    }
}
