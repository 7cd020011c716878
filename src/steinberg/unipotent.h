/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Elements of U, as products of root elements in the collection order. */
#ifndef LANG_STEINBERG_UNIPOTENT_H
#define LANG_STEINBERG_UNIPOTENT_H

#include "field/multiplier.h"
#include "steinberg/presentation.h"

typedef struct {
    const presentation_t *presentation;
    const field_t *field;
    uint8_t *coordinates; /* by root number */
    long top;             /* the levels above this one are trivial */
    uint8_t *spare;       /* room for a copy of the coordinates */
    uint8_t *scalars;
    struct term_work *work; /* only in a costly field */
} unipotent_t;

/* The identity, in scratch memory. */
unipotent_t unipotent_new(const presentation_t *presentation, const field_t *field);

static inline uint8_t *unipotent_coordinate(const unipotent_t *u, long root)
{
    return u->coordinates + (root - 1) * u->field->size;
}

/* u = u * x_a(t) for root = a, and u = u * x_a(-t) for root = -a. t may be a coordinate of u. */
void unipotent_mul_root(unipotent_t *u, long root, const uint8_t *t);

/* u = y^-1 * u, where y is a product of positive root elements. */
void unipotent_left_divide(unipotent_t *u, const factor_t *y);

/* u = n^-1 * u * n, where n is n_node or its inverse. The coordinate at the node must be zero. */
void unipotent_reflect(unipotent_t *u, long node, bool inverse);

#endif
