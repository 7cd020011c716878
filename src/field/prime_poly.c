/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Polynomials over GF(p), through FLINT and the byte kernels. */
#define LANG_FLINT_POLYNOMIALS
#include "field/prime.h"

#include "bytes/bytes.h"
#include "doubles/doubles.h"
#include "field/word_poly.h"
#include "core/isolate.h"

#include <string.h>

static fmpz *fmpz_vec_from_residues(const uint8_t *a, long length, const prime_t *prime)
{
    fmpz *vector = _fmpz_vec_init(length);
    for (long i = 0; i < length; i++)
        residue_get_fmpz(vector + i, a + i * prime->width, prime);
    return vector;
}

static void residues_from_fmpz_vec(uint8_t *r, const fmpz *a, long length, const prime_t *prime)
{
    for (long i = 0; i < length; i++)
        residue_set_fmpz(r + i * prime->width, a + i, prime);
}

static void big_context_init(fmpz_mod_ctx_t context, const prime_t *prime)
{
    fmpz_t p;
    fmpz_init(p);
    prime_get_fmpz(p, prime);
    fmpz_mod_ctx_init(context, p);
    fmpz_clear(p);
}

static void big_poly_init(fmpz_mod_poly_t f, const uint8_t *a, long length, const prime_t *prime,
                          const fmpz_mod_ctx_t context)
{
    fmpz_mod_poly_init2(f, length, context);
    for (long i = 0; i < length; i++)
        residue_get_fmpz(f->coeffs + i, a + i * prime->width, prime);
    _fmpz_mod_poly_set_length(f, length);
    _fmpz_mod_poly_normalise(f);
}

static void word_poly_init(nmod_poly_t f, const uint8_t *a, long length, const prime_t *prime)
{
    nmod_poly_init2(f, prime->mod.n, length);
    word_poly_set(f, a, length, prime);
}

/* For the length of the shorter factor. FLINT packs residues into integers, so it is the faster the
 * smaller they are; past these lengths it beats AVX2, and it always beats the portable path. */
static bool doubles_pay(long length, const prime_t *prime)
{
    enum { SHORTEST = 24, LONGEST_FROM_16_BITS = 100, LONGEST_FROM_24_BITS = 500 };
    const ulong p = prime->mod.n;
    const long longest = p >> 24 ? LONGEST_FROM_24_BITS : p >> 16 ? LONGEST_FROM_16_BITS : 0;
    return prime_has_kernels(prime) && length >= SHORTEST && length <= longest &&
           byte_path_current() > 0;
}

void prime_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                    const prime_t *prime)
{
    if (a_length < b_length) {
        prime_poly_mul(r, b, b_length, a, a_length, prime);
    } else if (prime->kind == PRIME_BYTE) {
        byte_poly_mul(r, a, a_length, b, b_length, prime->mod.n);
    } else if (doubles_pay(b_length, prime)) {
        double_poly_mul((uint64_t *)r, (const uint64_t *)a, a_length, (const uint64_t *)b, b_length,
                        prime->mod.n);
    } else if (prime->kind == PRIME_WORD) {
        _nmod_poly_mul((ulong *)r, (const ulong *)a, a_length, (const ulong *)b, b_length,
                       prime->mod);
    } else {
        const long length = a_length + b_length - 1;
        fmpz *left = fmpz_vec_from_residues(a, a_length, prime);
        fmpz *right = fmpz_vec_from_residues(b, b_length, prime);
        fmpz *product = _fmpz_vec_init(length);
        _fmpz_poly_mul(product, left, a_length, right, b_length);
        residues_from_fmpz_vec(r, product, length, prime);
        _fmpz_vec_clear(left, a_length);
        _fmpz_vec_clear(right, b_length);
        _fmpz_vec_clear(product, length);
    }
}

/* Newton's iteration: if a r = 1 + x^known e, the next terms are those of -r e. */
void prime_series_inv(uint8_t *r, long length, const uint8_t *a, long a_length,
                      const prime_t *prime)
{
    const long width = prime->width;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *error = scratch_alloc(2 * length, width);
    uint8_t *correction = scratch_alloc(length, width);
    residue_set_si(r, 1, prime);
    for (long known = 1; known < length; known *= 2) {
        const long fresh = FLINT_MIN(known, length - known);
        memset(error, 0, (known + fresh) * width);
        prime_poly_mul(error, a, FLINT_MIN(a_length, known + fresh), r, known, prime);
        prime_poly_mul(correction, error + known * width, fresh, r, fresh, prime);
        prime_vec_neg(r + known * width, correction, fresh, prime);
        work_checkpoint();
    }
    scratch_release(mark);
}

/* A remainder of Euclid's algorithm, with its cofactor. Degree -1 stands for zero. */
typedef struct {
    uint8_t *remainder, *cofactor;
    long degree, cofactor_degree;
} euclid_row_t;

static long byte_degree(const uint8_t *a, long bound)
{
    while (bound >= 0 && a[bound] == 0)
        bound--;
    return bound;
}

/* Euclid's algorithm on the modulus and on a, of lower degree, down to the first remainder of
 * degree below stop: remainder = cofactor * a. It is quadratic, but its vector steps beat FLINT's
 * half-gcd at all degrees up to the default limit. */
static euclid_row_t byte_euclid(const uint8_t *a, const uint8_t *modulus, long n, long stop,
                                unsigned p)
{
    euclid_row_t high = {scratch_zeros(n + 1, 1), scratch_zeros(n + 1, 1), n, -1};
    euclid_row_t low = {scratch_zeros(n + 1, 1), scratch_zeros(n + 1, 1), byte_degree(a, n - 1), 0};
    memcpy(high.remainder, modulus, n + 1);
    memcpy(low.remainder, a, n);
    low.cofactor[0] = 1;
    /* Minus the inverse of each residue, once it has been needed. */
    uint8_t factors[UINT8_MAX] = {0};
    while (low.degree >= stop) {
        const uint8_t leading = low.remainder[low.degree];
        if (factors[leading] == 0)
            factors[leading] = p - n_invmod(leading, p);
        const unsigned factor = factors[leading];
        high.cofactor_degree = low.cofactor_degree + high.degree - low.degree;
        while (high.degree >= low.degree) {
            const long shift = high.degree - low.degree;
            const unsigned c = factor * high.remainder[high.degree] % p;
            uint8_t *remainder = high.remainder + shift, *cofactor = high.cofactor + shift;
            byte_vec_addmul(remainder, remainder, low.remainder, c, low.degree + 1, p);
            byte_vec_addmul(cofactor, cofactor, low.cofactor, c, low.cofactor_degree + 1, p);
            high.degree = byte_degree(high.remainder, high.degree);
        }
        const euclid_row_t swap = high;
        high = low;
        low = swap;
        work_checkpoint();
    }
    return low;
}

/* r = a / divisor */
static void byte_vec_divide(uint8_t *r, const uint8_t *a, unsigned divisor, long length, unsigned p)
{
    byte_vec_addmul(r, a, a, n_invmod(divisor, p) - 1, length, p);
}

static bool big_poly_invmod(uint8_t *r, const uint8_t *a, const uint8_t *modulus, long n,
                            const prime_t *prime)
{
    fmpz_mod_ctx_t context;
    fmpz_mod_poly_t value, f, inverse;
    big_context_init(context, prime);
    big_poly_init(value, a, n, prime, context);
    big_poly_init(f, modulus, n + 1, prime, context);
    fmpz_mod_poly_init(inverse, context);
    const bool found = fmpz_mod_poly_invmod(inverse, value, f, context);
    memset(r, 0, n * prime->width);
    if (found)
        residues_from_fmpz_vec(r, inverse->coeffs, inverse->length, prime);
    fmpz_mod_poly_clear(value, context);
    fmpz_mod_poly_clear(f, context);
    fmpz_mod_poly_clear(inverse, context);
    fmpz_mod_ctx_clear(context);
    return found;
}

static bool word_poly_invmod(uint8_t *r, const uint8_t *a, const uint8_t *modulus, long n,
                             const prime_t *prime)
{
    nmod_poly_t value, f, inverse;
    word_poly_init(value, a, n, prime);
    word_poly_init(f, modulus, n + 1, prime);
    nmod_poly_init(inverse, prime->mod.n);
    const bool found = nmod_poly_invmod(inverse, value, f);
    if (found)
        word_poly_get(r, inverse, n, prime);
    nmod_poly_clear(value);
    nmod_poly_clear(f);
    nmod_poly_clear(inverse);
    return found;
}

/* Up to this degree, FLINT spends its time on allocation. */
enum { SHORT_DEGREE = 32 };

/* Euclid's algorithm for a prime below 2^32 and a nonzero a. A step scales the higher row, in place
 * of a division, so that one residue is inverted in all. */
static bool short_poly_invmod(ulong *r, const ulong *a, const ulong *modulus, long n,
                              const prime_t *prime)
{
    const half_modulus_t mod = half_modulus(prime);
    /* The remainders, each followed by its cofactor. */
    ulong rows[2][2 * (SHORT_DEGREE + 1)] = {{0}}, *high = rows[0], *low = rows[1];
    long high_degree = n, low_degree = n - 1;
    memcpy(high, modulus, (n + 1) * sizeof *high);
    memcpy(low, a, n * sizeof *low);
    low[n + 1] = 1;
    for (;;) {
        while (low_degree >= 0 && low[low_degree] == 0)
            low_degree--;
        if (low_degree <= 0)
            break;
        for (; high_degree >= low_degree; high_degree--) {
            const ulong factor = mod.p - high[high_degree];
            const long shift = high_degree - low_degree;
            for (long i = 0; i < 2 * n + 1; i++) {
                const ulong term = i >= shift ? half_reduce(factor * low[i - shift], mod) : 0;
                high[i] = half_reduce(high[i] * low[low_degree] + term, mod);
            }
        }
        ulong *remainder = high;
        high = low;
        low = remainder;
        high_degree = low_degree--;
    }
    if (low_degree < 0)
        return false;
    const ulong inverse = n_invmod(low[0], mod.p);
    for (long i = 0; i < n; i++)
        r[i] = half_reduce(low[n + 1 + i] * inverse, mod);
    return true;
}

typedef struct {
    uint8_t *r;
    const uint8_t *a, *modulus;
    long n;
    const prime_t *prime;
    bool found;
} inversion_t;

static void invert(void *context)
{
    inversion_t *job = context;
    job->found = (job->prime->kind == PRIME_BIG ? big_poly_invmod : word_poly_invmod)(
        job->r, job->a, job->modulus, job->n, job->prime);
}

/* FLINT takes a few tenths of a second for an element of this many bytes. */
static bool flint_poly_invmod(inversion_t job)
{
    enum { LONG_BYTES = 100000 };
    const size_t bytes = job.n * job.prime->width;
    const isolate_output_t outputs[] = {{job.r, bytes}, {&job.found, sizeof job.found}};
    if (bytes > LONG_BYTES)
        isolate_run(invert, &job, outputs, 2);
    else
        invert(&job);
    return job.found;
}

bool prime_poly_invmod(uint8_t *r, const uint8_t *a, const uint8_t *modulus, long n,
                       const prime_t *prime)
{
    if (prime_vec_is_zero(a, n, prime))
        return false;
    if (prime->kind == PRIME_WORD && prime_has_kernels(prime) && n <= SHORT_DEGREE)
        return short_poly_invmod((ulong *)r, (const ulong *)a, (const ulong *)modulus, n, prime);
    if (prime->kind != PRIME_BYTE)
        return flint_poly_invmod((inversion_t){r, a, modulus, n, prime, false});
    const scratch_mark_t mark = scratch_mark();
    const euclid_row_t last = byte_euclid(a, modulus, n, 1, prime->mod.n);
    if (last.degree == 0)
        byte_vec_divide(r, last.cofactor, last.remainder[0], n, prime->mod.n);
    scratch_release(mark);
    return last.degree == 0;
}
