/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The relations of a split reductive group, as a table that serves every characteristic.
 *
 * The positive roots fall into levels, the radicals of a chain of parabolic subgroups. Each level
 * is abelian or a Heisenberg group, and is normalised by the lower ones. An element of U is stored
 * as a product over all positive roots in the collection order, which takes the levels upwards. */
#ifndef LANG_STEINBERG_PRESENTATION_H
#define LANG_STEINBERG_PRESENTATION_H

#include "steinberg/table.h"

#include <stdlib.h>

/* u[target] += coefficient * t^power * u[source] * u[partner]; partner 0 stands for the factor 1.
 */
typedef struct {
    int32_t target, source, partner, power, coefficient;
} term_t;

enum { TERM_WIDTH = 5, TERM_MAX_POWER = 6 };

/* The table has the rows [N, l, n], levels, order, summands and simple roots; then for each
 * positive root the terms of a right multiplication by x(t), by increasing level; then these rows
 * for each node i. */
typedef enum {
    NODE_IMAGES,    /* for each root a but i, sign * b with n_i^-1 x_a(t) n_i = x_b(sign * t) */
    NODE_MOVED,     /* the roots that n_i does not centralise, but i */
    NODE_WINDOW,    /* the roots of the levels that n_i mixes, in the collection order, but i */
    NODE_CROSSINGS, /* the terms by which n_i changes the centres of the higher levels */
    NODE_PAIRINGS,  /* pairs (j, <character j, coroot i>); the simple roots follow the basis of X */
    NODE_ROWS
} node_row_t;

enum { PRESENTATION_HEAD_ROWS = 5 };

typedef struct {
    const int32_t *table;
    long roots, nodes, rank; /* N, l and n */
    const int32_t *levels;   /* of root a at a - 1 */
    const int32_t *order;
    const int32_t *summands;     /* for each root past the simple ones, two that add up to it */
    const int32_t *simple_roots; /* l x n, on the basis of X */
} presentation_t;

/* Whether all that the table refers to is in range. Only such a table may be viewed. */
bool presentation_is_valid(const int32_t *table);
presentation_t presentation_view(const int32_t *table);

static inline table_row_t presentation_terms(const presentation_t *presentation, long root)
{
    return table_row(presentation->table, PRESENTATION_HEAD_ROWS + root - 1);
}

static inline table_row_t presentation_node(const presentation_t *presentation, long node,
                                            node_row_t row)
{
    return table_row(presentation->table,
                     PRESENTATION_HEAD_ROWS + presentation->roots + (node - 1) * NODE_ROWS + row);
}

/* From the row NODE_IMAGES: the signed image of a root under n_i, or under its inverse. */
static inline long presentation_image(const int32_t *images, long root, bool inverse)
{
    const long image = labs(images[root - 1]);
    return images[(inverse ? image : root) - 1] < 0 ? -image : image;
}

#endif
