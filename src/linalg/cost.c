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
    double entry, entry_term;       /* one product in the field, and each of its n^2 terms */
} prices_t;

static const prices_t BYTE_PRICES = {6, 16, 32, 12000, 10, 4000, 30, 4000, 6};
static const prices_t WORD_PRICES = {2, 8, 16, 1500, 30, 100, 15, 1200, 30};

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

/* Over GF(p), a product of entries costs n^2 fast operations, which needs a moderate degree. The n
 * shifts cost a few products for each entry of b, or of c, so several others must share them. */
static product_method_t method_without_formula(long rows, long terms, long cols,
                                               const field_t *field)
{
    enum { FEWEST_PRODUCTS = 64, FEW = 8, MODERATE_BYTES = 500, MODERATE_WORDS = 16 };
    const long n = field->degree;
    if (field->prime.kind == PRIME_WORD && FLINT_MIN(FLINT_MIN(rows, terms), cols) >= FEW)
        return BY_FLINT;
    if (n > (field->prime.kind == PRIME_BYTE ? MODERATE_BYTES : MODERATE_WORDS) ||
        rows * cols < FEWEST_PRODUCTS / terms || FLINT_MAX(rows, terms) < FLINT_MIN(FEW, n - 1))
        return BY_ENTRIES;
    return rows < FEW && rows <= terms ? BY_PLANES : BY_EXPANSION;
}

product_method_t cheapest_method(long rows, long terms, long cols, const field_t *field)
{
    if (!bilinear_applies(field))
        return method_without_formula(rows, terms, cols, field);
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
    const long rank = bilinear_rank(field);
    const double formula = (double)rank * product_cost(rows, terms, cols, prime) +
                           product_cost(rank, n, (rows + cols) * terms, prime) +
                           product_cost(n, rank, rows * cols, prime) +
                           (left + right + result) * prices->move + 4 * prices->call;
    const double entries = (double)(rows * cols) * (double)(terms + 1) *
                           (prices->entry + prices->entry_term * (double)(n * n));
    const double least = FLINT_MIN(FLINT_MIN(entries, formula), FLINT_MIN(planes, expansion));
    if (entries <= least)
        return BY_ENTRIES;
    if (formula <= least)
        return BY_FORMULA;
    return planes <= least ? BY_PLANES : BY_EXPANSION;
}
