/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "steinberg/torus.h"

#include <stdlib.h>

void torus_invert(uint8_t *inverses, const uint8_t *values, long count, const field_t *field)
{
    const long size = field->size;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *product = scratch_alloc(1, size);
    field_set_si(product, 1, field);
    for (long i = 0; i < count; i++) {
        field_set(inverses + i * size, product, field);
        field_mul(product, product, values + i * size, field);
    }
    field_inv(product, product, field);
    for (long i = count - 1; i >= 0; i--) {
        field_mul(inverses + i * size, inverses + i * size, product, field);
        field_mul(product, product, values + i * size, field);
    }
    scratch_release(mark);
}

void torus_mul_power(uint8_t *r, const uint8_t *value, const uint8_t *inverse, long exponent,
                     uint8_t *spare, const field_t *field)
{
    const uint8_t *base = exponent < 0 ? inverse : value;
    for (unsigned long rest = labs(exponent); rest; rest >>= 1) {
        if (rest & 1)
            field_mul(r, r, base, field);
        if (rest > 1) {
            field_mul(spare, base, base, field);
            base = spare;
        }
    }
}

void torus_characters(uint8_t *r, const long *exponents, long count, const uint8_t *h, long rank,
                      const field_t *field)
{
    const long size = field->size;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *inverses = scratch_alloc(rank + 1, size), *spare = inverses + rank * size;
    torus_invert(inverses, h, rank, field);
    for (long i = 0; i < count; i++) {
        work_checkpoint();
        field_set_si(r + i * size, 1, field);
        for (long j = 0; j < rank; j++)
            torus_mul_power(r + i * size, h + j * size, inverses + j * size,
                            exponents[i * rank + j], spare, field);
    }
    scratch_release(mark);
}
