/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "field/multiplier.h"

#include "field/spectral.h"

multiplier_t multiplier_new(const field_t *field)
{
    void *prepared = spectral_pays(field) ? scratch_alloc(1, spectral_factor_size(field)) : NULL;
    return (multiplier_t){field, NULL, prepared, false};
}

void multiplier_mul_prepared(uint8_t *r, const uint8_t *a, multiplier_t *t)
{
    const field_t *field = t->field;
    if (field_is_residue(a, field) || field_is_residue(t->value, field)) {
        field_mul(r, a, t->value, field);
        return;
    }
    work_checkpoint();
    if (!t->is_prepared)
        spectral_prepare(t->prepared, t->value, field);
    t->is_prepared = true;
    spectral_mul(r, a, t->prepared, field);
}

product_sum_t product_sum_new(const field_t *field)
{
    return (product_sum_t){field, scratch_zeros(2, field->size), scratch_zeros(2, field->size),
                           true};
}

void product_sum_add(product_sum_t *sum, const uint8_t *a, const uint8_t *b, long c)
{
    const field_t *field = sum->field;
    const long n = field->degree;
    if (field_is_residue(a, field) || field_is_residue(b, field)) {
        field_mul(sum->product, a, b, field);
    } else {
        work_checkpoint();
        prime_poly_mul(sum->product, a, n, b, n, &field->prime);
        field_addmul_si(sum->total + field->size, sum->product + field->size, c, field);
    }
    field_addmul_si(sum->total, sum->product, c, field);
    sum->is_empty = false;
}

void product_sum_take(uint8_t *r, product_sum_t *sum)
{
    const field_t *field = sum->field;
    if (field_is_zero(sum->total + field->size, field))
        field_set(r, sum->total, field);
    else
        field_reduce(r, sum->total, field);
    memset(sum->total, 0, 2 * field->size);
    sum->is_empty = true;
}
