/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The torus element h of a running product, with its values on the simple roots.
 *
 * In a costly field, reflections and signs wait in a queue until a value is asked for. A long queue
 * then acts as one integer matrix on X, which often has only a few entries. */
#ifndef LANG_STEINBERG_TORUS_PART_H
#define LANG_STEINBERG_TORUS_PART_H

#include "field/multiplier.h"
#include "steinberg/presentation.h"

typedef struct {
    const presentation_t *presentation;
    const field_t *field;
    uint8_t *values, *inverses; /* on the basis of X, and then on the simple roots */
    uint8_t *scalars;
    multiplier_t *multipliers; /* for a scalar and its inverse; NULL unless the field is costly */
    int32_t *queue;            /* i for the reflection in node i, and -i for coroot_i(-1) */
    long queued;
} torus_part_t;

/* The identity, in scratch memory. */
torus_part_t torus_part_new(const presentation_t *presentation, const field_t *field);

/* The row of the values of h, or of its inverse, on the simple roots. */
const uint8_t *torus_part_on_roots(torus_part_t *h, bool inverse);

/* Writes the values on the basis of X. After that h may not be used. */
void torus_part_finish(uint8_t *r, torus_part_t *h);

/* h = h * y, where y has these values on X. on_roots gets those on the simple roots. */
void torus_part_mul(torus_part_t *h, const uint8_t *y, uint8_t *on_roots);

/* h = h * coroot(t), where inverse is 1 / t; and h = h * coroot(-1). */
void torus_part_mul_coroot(torus_part_t *h, long node, const uint8_t *t, const uint8_t *inverse);
void torus_part_mul_sign(torus_part_t *h, long node);

/* h = n^-1 * h * n */
void torus_part_reflect(torus_part_t *h, long node);

#endif
