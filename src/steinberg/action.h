/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The action of Steinberg generators on a module that is given by its divided powers. */
#ifndef LANG_STEINBERG_ACTION_H
#define LANG_STEINBERG_ACTION_H

#include "steinberg/table.h"

/* x(t) adds integer * t^power * v[source] to v[target]. The power is given by its place among the
 * exponents, and the integer by its place in a list that starts with 1 and -1. */
typedef struct {
    int32_t source, target, power, integer;
} action_entry_t;

/* The table has the row [dimension, number of integers, exponents...], and then the entries of
 * each of the 2N roots, in an order that reads a coordinate before it is changed. The exponents
 * increase; a Frobenius twist makes them few and far apart. */
typedef struct {
    const int32_t *table;
    long roots; /* N */
    long dimension, integer_count, exponent_count;
    const int32_t *exponents;
    const uint8_t *integers; /* as residues */
} action_t;

/* Whether all that the table refers to is in range. Only such a table may be viewed. */
bool action_is_valid(const int32_t *table);
action_t action_view(const int32_t *table, const uint8_t *integers);

/* Multiplies the rows by the factors. A torus element is given by its diagonal. */
void action_apply(mat_t rows, const factor_t *factors, long count, const action_t *action);

/* For each of the roots in turn, finds the t for which x(-t) clears the part of the given row that
 * x(t) makes from its entry at the pivot, an extremal weight. Applies x(-t) to all the rows, and
 * writes t to the coefficients. The row and the pivot are numbered from 1. The least power of t
 * that moves the pivot must be a power of the characteristic, as it is in any module. */
void action_clear(uint8_t *coefficients, mat_t rows, long row, long pivot, const int32_t *roots,
                  long count, const action_t *action);

#endif
