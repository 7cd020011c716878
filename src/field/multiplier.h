/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Many products by one element, and sums of products. In a field without a table these save much of
 * the work of field_mul. */
#ifndef LANG_FIELD_MULTIPLIER_H
#define LANG_FIELD_MULTIPLIER_H

#include "field/field.h"

/* Whether a product costs so much that it is worth some bookkeeping to save one. */
static inline bool field_is_costly(const field_t *field)
{
    /* No field of this size has a table, and a product takes as long as dozens of sums. */
    enum { FEWEST_BYTES = 200 };
    return field->size >= FEWEST_BYTES && field->degree > 1;
}

typedef struct {
    const field_t *field;
    const uint8_t *value; /* borrowed */
    void *prepared;       /* room for spectral_prepare, or NULL where that does not pay */
    bool is_prepared;
} multiplier_t;

/* In scratch memory, and without a value. */
multiplier_t multiplier_new(const field_t *field);

/* The value must stay as it is while it is in use. */
static inline void multiplier_set(multiplier_t *t, const uint8_t *value)
{
    t->value = value;
    t->is_prepared = false;
}

/* multiplier_mul, for a multiplier with room to prepare its value. */
void multiplier_mul_prepared(uint8_t *r, const uint8_t *a, multiplier_t *t);

/* r = a * t. r may be a. */
static inline void multiplier_mul(uint8_t *r, const uint8_t *a, multiplier_t *t)
{
    if (t->prepared)
        multiplier_mul_prepared(r, a, t);
    else
        field_mul(r, a, t->value, t->field);
}

/* A sum of products, which is reduced only once. The degree of the field is at least 2. */
typedef struct {
    const field_t *field;
    uint8_t *total, *product; /* polynomials with 2 * degree - 1 coefficients */
    bool is_empty;
} product_sum_t;

/* The empty sum, in scratch memory. */
product_sum_t product_sum_new(const field_t *field);

/* sum += c * a * b */
void product_sum_add(product_sum_t *sum, const uint8_t *a, const uint8_t *b, long c);

/* Writes the sum to r, and empties it. */
void product_sum_take(uint8_t *r, product_sum_t *sum);

#endif
