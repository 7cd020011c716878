/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Costs are counted in terms of a large product over GF(p), and were fitted on AVX-512. */
#include "linalg/cost.h"

#include "linalg/bilinear.h"

typedef struct {
    double extra_rows, extra_terms; /* stand for loading the right factor, and for reducing */
    long strip;                     /* columns that cost as much as one */
    double call;                    /* a product of any size */
    double shift, shift_call;       /* field_vec_shift, for each residue and for each call */
    double move;                    /* transposing a residue */
} prices_t;

static const prices_t BYTE_PRICES = {6, 16, 32, 12000, 10, 4000, 30};
static const prices_t WORD_PRICES = {2, 8, 16, 1500, 30, 100, 15};

static double product_cost(long rows, long terms, long cols, const prime_t *prime)
{
    /* Large products over GF(2) work on bits. */
    enum { BITS_SAVING = 4, FEWEST_BITS = 32 };
    const prices_t *prices = prime->kind == PRIME_BYTE ? &BYTE_PRICES : &WORD_PRICES;
    const bool bits = prime->mod.n == 2 && FLINT_MIN(rows, terms) >= FEWEST_BITS && cols > 64;
    const double padded = (double)((cols + prices->strip - 1) & -prices->strip);
    const double load = prices->extra_rows * (double)terms,
                 reduce = prices->extra_terms * (double)rows;
    return prices->call +
           ((double)rows * (double)terms / (bits ? BITS_SAVING : 1) + load + reduce) * padded;
}

product_method_t cheapest_method(long rows, long terms, long cols, const field_t *field)
{
    const prime_t *prime = &field->prime;
    const prices_t *prices = prime->kind == PRIME_BYTE ? &BYTE_PRICES : &WORD_PRICES;
    const long n = field->degree;
    const double left = (double)(rows * terms * n), right = (double)(terms * cols * n);
    const double result = (double)(rows * cols * n), shifts = (double)(n - 1);
    const double expansion =
        product_cost(rows, terms * n, cols * n, prime) +
        (double)n * (right * prices->shift + (double)terms * prices->shift_call);
    const double planes = product_cost(rows * n, terms, cols * n, prime) + left * prices->move +
                          (shifts + 1) * result * prices->shift + shifts * prices->shift_call;
    if (bilinear_applies(field)) {
        const long rank = bilinear_rank(field);
        const double formula = (double)rank * product_cost(rows, terms, cols, prime) +
                               product_cost(rank, n, (rows + cols) * terms, prime) +
                               product_cost(n, rank, rows * cols, prime) +
                               (left + right + result) * prices->move + 4 * prices->call;
        if (formula < FLINT_MIN(expansion, planes))
            return BY_FORMULA;
    }
    return planes < expansion ? BY_PLANES : BY_EXPANSION;
}
