/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Exact products in GF(p)[x] / (x^length + 1) for p < 256, by Fourier transforms in floating point.
 *
 * The residues are centred and multiplied as integers. A real polynomial modulo x^(2m) + 1 is a
 * complex one modulo x^m - i, and its spectrum holds its values at the m roots of that. Call these
 * functions from the main thread. */
#ifndef LANG_FOURIER_FOURIER_H
#define LANG_FOURIER_FOURIER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The roots of unity stay with the process, so the length is limited: 32 MB serve this one. */
enum { FOURIER_LONGEST = 1 << 22 };

/* A spectrum is aligned to 64 bytes, and serves only for the plan that made it. */
typedef struct {
    long length; /* a power of two, or three times one */
    unsigned p;
    bool is_single; /* whether floats are precise enough, in place of doubles */
    int path;       /* as in bytes.h */
    size_t spectrum_bytes;
} fourier_plan_t;

/* The plan of the least length that is at least the given one, itself at most FOURIER_LONGEST.
 * terms bounds the length of the factors, or the sum of two such bounds for a sum of products. */
fourier_plan_t fourier_plan(long length, long terms, unsigned p);

/* The spectrum of a polynomial with at most plan->length coefficients. */
void fourier_forward(void *spectrum, const uint8_t *a, long count, const fourier_plan_t *plan);

/* The spectra in a * b + c * d, where c may be NULL to leave out the second product. */
typedef struct {
    const void *a, *b, *c, *d;
} fourier_sum_t;

/* Writes count coefficients of the sum to r, from that of x^first on. It overwrites the spectrum
 * `room`, which may be one of those in the sum. */
void fourier_backward(uint8_t *r, long first, long count, fourier_sum_t sum, void *room,
                      const fourier_plan_t *plan);

/* byte_poly_mul, for a product of at most FOURIER_LONGEST coefficients. */
void fourier_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                      unsigned p);

#endif
