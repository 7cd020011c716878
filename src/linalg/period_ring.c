/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "linalg/period_ring.h"

#include "core/isolate.h"

/* Every processor has vectors of this many bytes. Wider ones gain little, as the rows that are
 * summed lie scattered in memory. */
enum { LANES = 16, MOST_VECTORS = 4 };
typedef uint8_t lanes_t __attribute__((vector_size(LANES)));
typedef uint16_t pairs_t __attribute__((vector_size(LANES)));

/* Loops over the coordinates have a checkpoint after this many. */
enum { CHECKED_ROWS = 1024 };

period_ring_t period_ring(long n, ulong rho, const field_t *field)
{
    if (rho < 3)
        work_fail("the conductor must be an odd prime");
    const long t = (long)(rho - 1) / n;
    const ulong p = mpn_mod_1(field->prime.limbs, field->prime.limb_count, rho);
    const ulong generator = n_powmod(n_primitive_root_prime(rho), n, rho);
    uint32_t *subgroup = scratch_alloc(t, sizeof *subgroup);
    uint32_t *neighbours = scratch_alloc((n + 1) * t, sizeof *neighbours);
    for (ulong j = 0, h = 1; j < (ulong)t; j++, h = h * generator % rho)
        subgroup[j] = h;

    const scratch_mark_t mark = scratch_mark();
    uint32_t *coset = scratch_alloc(rho, sizeof *coset);
    for (ulong x = 0; x < rho; x++)
        coset[x] = n;
    for (ulong c = 0, x = 1; c < (ulong)n; c++, x = x * p % rho) {
        if (x == 0 || coset[x] != n)
            work_fail("the periods do not generate the field");
        for (long j = 0; j < t; j++)
            coset[x * subgroup[j] % rho] = c;
        if (c % CHECKED_ROWS == 0)
            work_checkpoint();
    }
    for (ulong c = 0, x = 1; c <= (ulong)n; c++, x = c == (ulong)n ? 0 : x * p % rho) {
        for (long j = 0; j < t; j++)
            neighbours[c * t + j] = coset[x - subgroup[j] + (x < subgroup[j] ? rho : 0)];
        if (c % CHECKED_ROWS == 0)
            work_checkpoint();
    }
    scratch_release(mark);
    return (period_ring_t){n, t, rho, p, subgroup, neighbours, field};
}

mat_t period_ring_scratch(long count, const period_ring_t *ring)
{
    const bool is_padded = ring->field->is_byte && count > 1;
    const long stride = is_padded ? (count + LANES - 1) / LANES * LANES : count;
    return mat_window(mat_scratch(ring->n + 1, stride, ring->field), 0, 0, ring->n + 1, count);
}

static inline pairs_t reduce_pairs(pairs_t sums, uint16_t p, uint16_t reciprocal)
{
    uint16_t x[LANES / 2];
    memcpy(x, &sums, sizeof x);
#pragma GCC unroll 1 /* or it is not vectorised */
    for (int i = 0; i < LANES / 2; i++)
        x[i] = (uint16_t)((uint32_t)x[i] * reciprocal >> 16);
    pairs_t quotients;
    memcpy(&quotients, x, sizeof x);
    const pairs_t rest = sums - quotients * p;
    return rest - ((pairs_t)(rest >= p) & p);
}

/* The sum of the t listed rows, in a constant number of vectors. Runs of terms are added as bytes,
 * and the runs in 16 bits, where `both` has the even bytes plus 256 times the odd ones. */
static inline __attribute__((always_inline)) void sum_lanes(uint8_t *r, const uint8_t *a,
                                                            long stride, const uint32_t *rows,
                                                            long t, uint16_t p, long run,
                                                            uint16_t reciprocal, int vectors)
{
    pairs_t both[MOST_VECTORS] = {{0}}, odd[MOST_VECTORS] = {{0}};
    for (long j = 0; j < t;) {
        lanes_t sums[MOST_VECTORS] = {{0}};
        for (const long end = FLINT_MIN(t, j + run); j < end; j++)
            for (long v = 0; v < vectors; v++) {
                lanes_t term;
                memcpy(&term, a + rows[j] * stride + v * LANES, LANES);
                sums[v] += term;
            }
        for (long v = 0; v < vectors; v++) {
            both[v] += (pairs_t)sums[v];
            odd[v] += (pairs_t)sums[v] >> 8;
        }
    }
    for (long v = 0; v < vectors; v++) {
        const pairs_t sum = reduce_pairs(both[v] - (odd[v] << 8), p, reciprocal) |
                            reduce_pairs(odd[v], p, reciprocal) << 8;
        memcpy(r + v * LANES, &sum, LANES);
    }
}

/* The rows for a later sum are fetched ahead, as far as the table goes. */
static void step_lanes(mat_t r, mat_t a, const uint32_t *rows, const uint32_t *end, long t)
{
    enum { AHEAD = 48, LINE_BYTES = 64 };
    const uint16_t p = a.field->prime.mod.n, reciprocal = (UINT16_MAX + 1) / p;
    const long run = UINT8_MAX / (p - 1);
    for (long c = 0; c < r.rows; c++, rows += t) {
        uint8_t *sum = r.entries + c * r.stride;
        for (long j = AHEAD; j < AHEAD + t && j < end - rows; j++)
            for (long col = 0; col < a.cols; col += LINE_BYTES)
                __builtin_prefetch(a.entries + rows[j] * a.stride + col);
        long col = 0;
        for (; col + (MOST_VECTORS - 1L) * LANES < a.cols; col += (long)MOST_VECTORS * LANES)
            sum_lanes(sum + col, a.entries + col, a.stride, rows, t, p, run, reciprocal,
                      MOST_VECTORS);
        for (; col + LANES < a.cols; col += 2L * LANES)
            sum_lanes(sum + col, a.entries + col, a.stride, rows, t, p, run, reciprocal, 2);
        if (col < a.cols)
            sum_lanes(sum + col, a.entries + col, a.stride, rows, t, p, run, reciprocal, 1);
    }
}

static void step_bytes(mat_t r, mat_t a, const uint32_t *rows, long t)
{
    const field_t field = *a.field;
    for (long c = 0; c < r.rows; c++, rows += t) {
        uint32_t sum = 0;
        for (long j = 0; j < t; j++)
            sum += a.entries[rows[j] * a.stride];
        r.entries[c * r.stride] = field_byte_reduce(sum, &field);
    }
}

static void step_words(mat_t r, mat_t a, const uint32_t *rows, long t)
{
    const nmod_t mod = a.field->prime.mod;
    const ulong *from = (const ulong *)a.entries;
    ulong *to = (ulong *)r.entries;
    for (long c = 0; c < r.rows; c++, rows += t)
        for (long col = 0; col < a.cols; col++) {
            unsigned __int128 sum = 0;
            for (long j = 0; j < t; j++)
                sum += from[rows[j] * a.stride + col];
            /* The high word is less than p, as the sum is less than t p. */
            NMOD_RED2(to[c * r.stride + col], (ulong)(sum >> FLINT_BITS), (ulong)sum, mod);
        }
}

static void step_residues(mat_t r, mat_t a, const uint32_t *rows, long t)
{
    mat_zero(r);
    for (long c = 0; c < r.rows; c++, rows += t)
        for (long j = 0; j < t; j++)
            prime_vec_add(mat_entry(r, c, 0), mat_entry(r, c, 0), mat_entry(a, rows[j], 0), a.cols,
                          &a.field->prime);
}

void period_ring_step(mat_t r, mat_t a, const period_ring_t *ring)
{
    const prime_t *prime = &ring->field->prime;
    const bool is_short = prime->kind == PRIME_BYTE && ring->t * (prime->mod.n - 1) <= UINT16_MAX;
    for (long c = 0; c < r.rows; c += CHECKED_ROWS) {
        const mat_t band = mat_window(r, c, 0, FLINT_MIN(CHECKED_ROWS, r.rows - c), r.cols);
        const uint32_t *rows = ring->neighbours + c * ring->t;
        if (is_short && a.cols > 1)
            step_lanes(band, a, rows, ring->neighbours + r.rows * ring->t, ring->t);
        else if (is_short)
            step_bytes(band, a, rows, ring->t);
        else if (prime->kind == PRIME_WORD)
            step_words(band, a, rows, ring->t);
        else
            step_residues(band, a, rows, ring->t);
        work_checkpoint();
    }
}

void period_ring_rotate(mat_t r, mat_t a, long shift, const period_ring_t *ring)
{
    const long n = ring->n, k = (shift % n + n) % n;
    mat_set(mat_window(r, k, 0, n - k, a.cols), mat_window(a, 0, 0, n - k, a.cols));
    mat_set(mat_window(r, 0, 0, k, a.cols), mat_window(a, n - k, 0, k, a.cols));
    mat_set(mat_window(r, n, 0, 1, a.cols), mat_window(a, n, 0, 1, a.cols));
    work_checkpoint();
}

/* The rho coefficients of the element, in scratch memory. */
static const uint8_t *coefficients(mat_t a, const period_ring_t *ring)
{
    const mat_t all = mat_scratch_unset((long)ring->rho, 1, ring->field);
    field_set(all.entries, mat_entry(a, ring->n, 0), ring->field);
    for (ulong c = 0, x = 1; c < (ulong)ring->n; c++, x = x * ring->p % ring->rho) {
        for (long j = 0; j < ring->t; j++)
            field_set(mat_entry(all, (long)(x * ring->subgroup[j] % ring->rho), 0),
                      mat_entry(a, (long)c, 0), ring->field);
        if (c % CHECKED_ROWS == 0)
            work_checkpoint();
    }
    return all.entries;
}

typedef struct {
    mat_t r;
    const uint8_t *a, *b;
    const period_ring_t *ring;
} convolution_t;

static void convolve(void *context)
{
    const convolution_t *job = context;
    const period_ring_t *ring = job->ring;
    const long rho = (long)ring->rho;
    const mat_t product = mat_scratch(2 * rho, 1, ring->field);
    prime_poly_mul(product.entries, job->a, rho, job->b, rho, &ring->field->prime);
    for (long c = 0, x = 1; c <= ring->n; c++, x = c == ring->n ? 0 : x * (long)ring->p % rho)
        field_add(mat_entry(job->r, c, 0), mat_entry(product, x, 0), mat_entry(product, x + rho, 0),
                  ring->field);
}

void period_ring_mul(mat_t r, mat_t a, mat_t b, const period_ring_t *ring)
{
    enum { LONG_BYTES = 4000000 }; /* FLINT takes a few tenths of a second for such factors */
    const scratch_mark_t mark = scratch_mark();
    convolution_t job = {mat_scratch_unset(r.rows, 1, ring->field), coefficients(a, ring),
                         coefficients(b, ring), ring};
    const isolate_output_t output = {job.r.entries, r.rows * ring->field->size};
    if (ring->rho * ring->field->size > LONG_BYTES)
        isolate_run(convolve, &job, &output, 1);
    else
        convolve(&job);
    mat_set(r, job.r);
    scratch_release(mark);
    work_checkpoint();
}
