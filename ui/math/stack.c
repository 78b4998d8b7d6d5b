#include "math/stack.h"

#include <math.h>

static double rule_weight(double em)
{
    return MAX(1, round(em / 22));
}

PsBox *ps_stack_fraction(PsBox *numerator, PsBox *denominator, double em)
{
    double width = MAX(numerator->width, denominator->width) + 0.2 * em;
    double rule = rule_weight(em), bar = -round(PS_MATH_AXIS * em + rule / 2), gap = 0.16 * em;

    PsBox *box = ps_box_new();
    ps_box_put(box, numerator, (width - numerator->width) / 2,
               bar - gap - MAX(numerator->descent, 0.08 * em));
    ps_box_put(box, denominator, (width - denominator->width) / 2,
               bar + rule + gap + MAX(denominator->ascent, 0.5 * em));
    ps_box_put_rule(box, 0, bar, width, rule);
    return box;
}

PsBox *ps_stack_root(PsBox *radicand, double em)
{
    double rule = rule_weight(em), sign = round(0.65 * em);
    double top = ceil(MAX(radicand->ascent, 0.55 * em) + 0.12 * em) + rule;

    PsBox *box = ps_box_new_shape(PS_MARK_RADICAL, sign, top, MAX(radicand->descent, 0) + 0.1 * em);
    ps_box_put_rule(box, sign, -top, radicand->width + 0.15 * em, rule);
    ps_box_put(box, radicand, sign + 0.05 * em, 0);
    return box;
}

PsBox *ps_stack_scripts(PsBox *base, PsBox *subscript, PsBox *superscript, double em)
{
    double x = base->width, rise = MAX(0.4 * em, base->ascent - 0.35 * em);
    if (subscript)
        ps_box_put(base, subscript, x, (superscript ? 0.27 : 0.18) * em);
    if (superscript)
        ps_box_put(base, superscript, x + 0.03 * em, -rise);
    if (subscript || superscript)
        base->width += 0.04 * em;
    return base;
}

/* Puts the rows below each other, from y = 0 down, and returns their height. */
static double put_rows(PsBox *body, PsBox **entries, guint rows, guint columns,
                       const double *centres, double em)
{
    double y = 0;
    for (guint row = 0; row < rows; row++, entries += columns) {
        double ascent = 0.72 * em, descent = 0.22 * em;
        for (guint column = 0; column < columns; column++) {
            ascent = MAX(ascent, entries[column]->ascent);
            descent = MAX(descent, entries[column]->descent);
        }
        double gap = (ascent + descent > 1.5 * em ? 0.25 : 0.14) * em;
        y += ascent + gap;
        for (guint column = 0; column < columns; column++)
            ps_box_put(body, entries[column], centres[column] - entries[column]->width / 2, y);
        y += descent + gap;
    }
    return round(y);
}

PsBox *ps_stack_matrix(PsBox **entries, guint rows, guint columns, guint bar, double em)
{
    double rule = rule_weight(em), serif = round(0.25 * em), gap = 0.85 * em;
    double x = 0.4 * em, bar_x = 0;
    g_autofree double *centres = g_new(double, columns);
    for (guint column = 0; column < columns; column++) {
        double width = 0;
        for (guint row = 0; row < rows; row++)
            width = MAX(width, entries[row * columns + column]->width);
        if (column == bar)
            bar_x = x - gap / 2;
        centres[column] = x + width / 2;
        x += width + gap;
    }
    double width = round(x - gap + 0.4 * em);

    PsBox *body = ps_box_new();
    double height = put_rows(body, entries, rows, columns, centres, em);
    for (int side = 0; side < 2; side++) {
        ps_box_put_rule(body, side * (width - rule), 0, rule, height);
        ps_box_put_rule(body, side * (width - serif), 0, serif, rule);
        ps_box_put_rule(body, side * (width - serif), height - rule, serif, rule);
    }
    if (bar > 0)
        ps_box_put_rule(body, bar_x, 0.15 * em, rule, height - 0.3 * em);

    PsBox *box = ps_box_new();
    ps_box_put(box, body, 0.1 * em, -PS_MATH_AXIS * em - height / 2);
    box->width += 0.1 * em;
    return box;
}
