/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tests of src/field and src/linalg share: fields of each kind, each with its twin in
 * FLINT's fq, and a host that abandons computations. */
#ifndef LANG_TST_FIELD_CHECK_H
#define LANG_TST_FIELD_CHECK_H

#include "bytes_check.h"
#include "field/field.h"

#include <flint/fmpz_mod_poly_factor.h>
#include <setjmp.h>

static field_t field;
static fq_ctx_t twin;
static fmpz_t characteristic;

static inline void to_fq(fq_t x, const uint8_t *a)
{
    fmpz_t residue;
    fmpz_init(residue);
    fq_zero(x, twin);
    for (long i = 0; i < field.degree; i++) {
        residue_get_fmpz(residue, a + i * field.prime.width, &field.prime);
        fmpz_poly_set_coeff_fmpz(x, i, residue);
    }
    fmpz_clear(residue);
}

/* Also fails for residues that are not reduced. */
static inline bool equals_fq(const uint8_t *a, const fq_t x)
{
    fq_t y;
    fq_init(y, twin);
    to_fq(y, a);
    const bool equal = fq_equal(x, y, twin);
    fq_clear(y, twin);
    return equal;
}

/* Some entries are zero, and some have the largest residues. */
static inline void fill_elements(uint8_t *a, long count)
{
    prime_vec_random(a, count * field.degree, below(1L << 30), &field.prime);
    for (long i = 0; i < count; i++) {
        const long kind = below(8);
        for (long j = 0; kind < 2 && j < field.degree; j++)
            residue_set_si(a + i * field.size + j * field.prime.width, -kind, &field.prime);
    }
}

/* No spare byte follows them. Free them. */
static inline uint8_t *new_elements(long count)
{
    uint8_t *a = malloc(FLINT_MAX(count * field.size, 1));
    fill_elements(a, count);
    return a;
}

static inline void find_modulus(uint8_t *modulus, long degree, const prime_t *prime)
{
    fmpz_mod_ctx_t residues;
    fmpz_mod_poly_t f;
    fmpz_t value;
    fmpz_init(value);
    fmpz_mod_ctx_init(residues, characteristic);
    fmpz_mod_poly_init(f, residues);
    do {
        prime_vec_random(modulus, degree > 1 ? degree : 0, below(1L << 30), prime);
        residue_set_si(modulus + degree * prime->width, 1, prime);
        for (long i = 0; i <= degree; i++) {
            residue_get_fmpz(value, modulus + i * prime->width, prime);
            fmpz_mod_poly_set_coeff_fmpz(f, i, value, residues);
        }
    } while (!fmpz_mod_poly_is_irreducible(f, residues));
    fq_ctx_init_modulus(twin, f, residues, "x");
    fmpz_mod_poly_clear(f, residues);
    fmpz_mod_ctx_clear(residues);
    fmpz_clear(value);
}

/* Runs the test with `field` and `twin` set to GF(p^degree), for p in hexadecimal. */
static inline void with_field(const char *p, long degree, void (*test)(void))
{
    ulong limbs[4];
    prime_t prime;
    fmpz_init(characteristic);
    fmpz_set_str(characteristic, p, 16);
    fmpz_get_ui_array(limbs, (long)fmpz_size(characteristic), characteristic);
    prime_init(&prime, limbs, (long)fmpz_size(characteristic));
    uint8_t *modulus = calloc(degree + 1, prime.width);
    void *description = malloc(field_description_size(&prime, degree));
    find_modulus(modulus, degree, &prime);
    field_describe(description, &prime, modulus, degree);
    field_view(&field, description);
    free(modulus);
    test();
    REQUIRE(scratch_mark() == NULL);
    free(description);
    fq_ctx_clear(twin);
    fmpz_clear(characteristic);
}

/* The primes lie on both sides of a byte and of one and two words. */
static inline void with_each_field(void (*test)(void))
{
    const char *primes[] = {"2",
                            "3",
                            "fb",
                            "101",
                            "1fffffffffffffff",
                            "ffffffffffffffc5",
                            "1000000000000000d",
                            "ffffffffffffffffffffffffffffff61",
                            "100000000000000000000000000000033"};
    for (long i = 0; i < COUNT(primes); i++)
        for (long degree = 1; degree <= 3; degree++)
            with_field(primes[i], degree, test);
    with_field("2", 70, test);
    with_field("7", 30, test);
    with_field("10001", 17, test);
}

/* Fields with vector kernels: the degrees lie on both sides of each change of method, and the
 * primes at the ends of the ranges of src/bytes and src/doubles. */
static inline void with_each_kernel_field(void (*test)(void))
{
    const struct {
        const char *p;
        long degree;
    } fields[] = {{"2", 1},   {"2", 2},      {"2", 8},        {"2", 16},       {"3", 2},
                  {"3", 4},   {"3", 17},     {"5", 7},        {"7", 3},        {"3", 70},
                  {"fb", 1},  {"fb", 2},     {"fb", 13},      {"fb", 24},      {"101", 1},
                  {"101", 9}, {"fffffd", 1}, {"7fffffff", 2}, {"fffffffb", 1}, {"fffffffb", 3}};
    for (long i = 0; i < COUNT(fields); i++)
        with_field(fields[i].p, fields[i].degree, test);
}

static jmp_buf escape_point;
static const char *escape_reason;
static long checkpoints_left;

static inline bool countdown_has_ended(void)
{
    return checkpoints_left-- == 0;
}

static inline void escape(const char *reason)
{
    escape_reason = reason;
    longjmp(escape_point, 1);
}

/* Whether the work was abandoned. It is interrupted after that many checkpoints, or never if the
 * number is negative. What it then fails to free, the leak sanitizer reports. */
static inline bool is_abandoned(void (*work)(void), long checkpoints)
{
    volatile bool abandoned = true;
    checkpoints_left = checkpoints;
    work_set_host((work_host_t){countdown_has_ended, escape});
    if (!setjmp(escape_point)) {
        work();
        abandoned = false;
    }
    work_set_host((work_host_t){NULL, NULL});
    REQUIRE(scratch_mark() == NULL);
    return abandoned;
}

static inline bool fails_with(void (*work)(void), const char *start)
{
    return is_abandoned(work, -1) && strncmp(escape_reason, start, strlen(start)) == 0;
}

/* Interrupts the work later and later, until it ends first. Returns the number of interrupts. */
static inline long interrupt_throughout(void (*work)(void))
{
    long count = 0;
    for (long checkpoints = 0; is_abandoned(work, checkpoints);
         checkpoints += 1 + checkpoints / 2) {
        REQUIRE(escape_reason == NULL);
        count++;
    }
    return count;
}

#endif
