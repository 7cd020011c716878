/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Multiplies a vector over GF(p)[x] / (modulus) by x: each residue moves up by one place, and the
 * top residue of an entry, times the modulus, is subtracted from that entry. */
#ifndef LANG_BYTES_KERNEL_SHIFT_H
#define LANG_BYTES_KERNEL_SHIFT_H

#include "bytes/vec.h"

INLINE void store_shifted(uint8_t *r, vec_t x, const uint8_t *addend, long at, long count,
                          byte_modulus_t mod)
{
    if (addend)
        x = vec_sub(x, (uint8_t)mod.p - vec_load(addend + at, count), mod);
    vec_store(r + at, x, count);
}

/* The constant term of the entry that starts at the given place. */
INLINE void shift_constant(uint8_t *r, const uint8_t *addend, long at, unsigned top,
                           const uint8_t *modulus, byte_modulus_t mod)
{
    r[at] = byte_reduce((mod.p - top) * modulus[0] + (addend ? addend[at] : 0), mod);
}

static TARGET void shift_long(uint8_t *r, const uint8_t *a, const uint8_t *addend, long count,
                              const uint8_t *modulus, long n, byte_modulus_t mod)
{
    for (long at = 0; at < count * n; at += n) {
        unsigned top = a[at + n - 1];
        shift_constant(r, addend, at, top, modulus, mod);
        for (long j = 1; j < n; j += VEC_BYTES) {
            vec_t multiple = vec_scale(vec_load(modulus + j, n - j), top, mod);
            store_shifted(r, vec_sub(vec_load(a + at + j - 1, n - j), multiple, mod), addend,
                          at + j, n - j, mod);
        }
    }
}

typedef struct {
    long n;
    vec_t near, far, distances, kept;
    vec16_t even, odd;
} shift_vectors_t;

/* For each residue from a on, of which `left` exist, the top residue of its entry. */
INLINE vec_t load_tops(const uint8_t *a, long left, const shift_vectors_t *pattern)
{
#if HAS_LOOKUP
    vec_t tops = vec_lookup(vec_load(a, left), pattern->near);
    if (left > LOOKUP_BYTES)
        tops |= vec_lookup(vec_load(a + LOOKUP_BYTES, left - LOOKUP_BYTES), pattern->far);
#else
    vec_t tops = {0}, distances = pattern->distances;
    for (long i = 0; i < smaller(pattern->n, left); i++, distances -= 1)
        tops |= vec_load(a + i, left - i) & (vec_t)(distances == 0);
#endif
    return tops;
}

/* The residues of r from the given place on. */
INLINE void shift_vector(uint8_t *r, const uint8_t *a, const uint8_t *addend, long at, long left,
                         const shift_vectors_t *pattern, byte_modulus_t mod)
{
    vec_t tops = load_tops(a + at, left, pattern);
    vec16_t even = vec_mul_high(((vec16_t)tops & 0xff) * pattern->even, mod.p);
    vec16_t odd = vec_mul_high(((vec16_t)tops >> 8) * pattern->odd, mod.p);
    vec_t moved = vec_load(a + at - 1, left) & pattern->kept;
    store_shifted(r, vec_sub(moved, (vec_t)(even | odd << 8), mod), addend, at, left, mod);
}

/* Successive vectors overlap, so that each starts at the second residue of an entry. */
static TARGET void shift_short(uint8_t *r, const uint8_t *a, const uint8_t *addend, long count,
                               const uint8_t *modulus, long n, const shift_pattern_t *pattern,
                               byte_modulus_t mod)
{
    const shift_vectors_t vectors = {
        n,
        vec_load(pattern->picks[0], VEC_BYTES),
        vec_load(pattern->picks[1], VEC_BYTES),
        vec_load(pattern->distances, VEC_BYTES),
        vec_load(pattern->kept, VEC_BYTES),
        (vec16_t)vec_load((const uint8_t *)pattern->fractions[0], VEC_BYTES),
        (vec16_t)vec_load((const uint8_t *)pattern->fractions[1], VEC_BYTES)};
    long step = VEC_BYTES / (unsigned)n * n, length = count * n, at = 1;
    shift_constant(r, addend, 0, a[n - 1], modulus, mod);
    for (; at + VEC_BYTES + LOOKUP_BYTES <= length; at += step)
        shift_vector(r, a, addend, at, VEC_BYTES + LOOKUP_BYTES, &vectors, mod);
    for (; at < length; at += step)
        shift_vector(r, a, addend, at, length - at, &vectors, mod);
}

#endif
