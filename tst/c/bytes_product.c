/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Sums of vectors and products of matrices, on every path, against plain arithmetic and FLINT. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include "bytes_check.h"

#include <pthread.h>
#include <setjmp.h>
#include <sys/wait.h>
#include <unistd.h>

/* Every product c * b modulo p, into a third vector and into each input. */
static void check_addmul(long length, unsigned c, unsigned p)
{
    byte_mat_t a = new_matrix(1, length, c % 2 ? RANDOM : LARGEST, p);
    byte_mat_t b = new_copy(a), expected = new_copy(a);
    for (long i = 0; i < length; i++) {
        b.entries[i] = (p - 1 + i) % p;
        expected.entries[i] = (a.entries[i] + c * b.entries[i]) % p;
    }
    for (int path = 0; use_path(path); path++) {
        long alias = below(3);
        uint8_t *r = new_copy(alias == 1 ? a : b).entries;
        byte_vec_addmul(r, alias == 1 ? r : a.entries, alias == 2 ? r : b.entries, c, length, p);
        REQUIRE(memcmp(r, expected.entries, length) == 0);
        free(r);
    }
    free(a.entries);
    free(b.entries);
    free(expected.entries);
}

static void check_product(long rows, long terms, long cols, fill_t left, fill_t right, unsigned p)
{
    byte_mat_t a = new_matrix(rows, terms, left, p), b = new_matrix(terms, cols, right, p);
    byte_mat_t c = new_matrix(rows, cols, RANDOM, p);
    product_mode_t mode = below(3);
    nmod_mat_t x, y, z, expected;
    init_flint(x, a, p);
    init_flint(y, b, p);
    init_flint(z, c, p);
    init_flint(expected, c, p);
    nmod_mat_mul(expected, x, y);
    if (mode != PRODUCT_SET)
        (mode == PRODUCT_ADD ? nmod_mat_add : nmod_mat_sub)(expected, z, expected);
    for (int path = 0; use_path(path); path++) {
        byte_mat_t result = new_copy(c);
        byte_mat_mul(result, a, b, mode, p);
        REQUIRE(equals_flint(result, expected));
        free(result.entries);
    }
    nmod_mat_clear(x);
    nmod_mat_clear(y);
    nmod_mat_clear(z);
    nmod_mat_clear(expected);
    free(a.entries);
    free(b.entries);
    free(c.entries);
}

/* The largest sums, for the most terms that 16 bits hold and the most that are ever summed. */
static void check_extremes(unsigned p)
{
    long fitting = 2 * (UINT16_MAX / ((p - 1L) * (p - 1)));
    for (long terms = fitting > 4 ? fitting - 4 : 0; terms < fitting + 3 && terms < 520; terms++)
        check_product(1 + below(7), terms, 3, LARGEST, LARGEST, p);
    for (fill_t fill = LARGEST; fill < FILL_COUNT; fill++) {
        check_product(3, 513, 2, LARGEST, fill, p);
        check_product(1, 513, 2, fill, LARGEST, p);
    }
}

static void check_shapes(unsigned p)
{
    static const long sizes[] = {0, 1, 2, 3, 4, 5, 7, 8, 13, 16, 17, 31, 32, 33, 63, 64, 65, 97};
    for (int i = 0; i < 120; i++)
        check_product(sizes[below(COUNT(sizes))], sizes[below(COUNT(sizes))],
                      sizes[below(COUNT(sizes))], RANDOM, RANDOM, p);
    check_product(771, 3, 30, RANDOM, RANDOM, p);
    check_product(1 + below(3), 131, 601, RANDOM, RANDOM, p);
    check_product(7, 1027, 35, RANDOM, RANDOM, p);
}

/* Makes pthread_create fail, where the C library allows that. */
static void forbid_threads(void)
{
#ifdef __GLIBC__
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, SIZE_MAX / 4);
    REQUIRE(pthread_setattr_default_np(&attributes) == 0);
#endif
}

static void check_threads(void)
{
    byte_set_threads(3);
    check_product(701, 420, 450, RANDOM, RANDOM, 251);
    check_product(40, 90, 3001, RANDOM, RANDOM, 7);
    check_product(515, 200, 577, RANDOM, RANDOM, 2);
    pid_t child = fork();
    if (child == 0) {
        alarm(60);
        check_product(300, 200, 100, RANDOM, RANDOM, 7);
        forbid_threads();
        check_product(300, 200, 100, RANDOM, RANDOM, 7);
        _exit(0);
    }
    int status = 1;
    REQUIRE(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    byte_set_threads(1);
}

static jmp_buf landing;
static long checkpoints;

static bool at_second_checkpoint(void)
{
    return ++checkpoints == 2;
}

static void escape(const char *reason)
{
    longjmp(landing, reason ? 2 : 1);
}

/* An interrupt stops a long product, with its threads, before the last entry is written. */
static void check_interrupt(void)
{
    enum { ROWS = 4000, SIDE = 512 };
    static uint8_t zeros[SIDE], ones[ROWS * SIDE];
    memset(ones, 1, sizeof ones);
    use_path(0);
    byte_set_threads(2);
    work_set_host((work_host_t){at_second_checkpoint, escape});
    if (!setjmp(landing))
        byte_mat_mul((byte_mat_t){ones, ROWS, SIDE, SIDE}, (byte_mat_t){zeros, ROWS, SIDE, 0},
                     (byte_mat_t){zeros, SIDE, SIDE, 0}, PRODUCT_SET, 7);
    work_set_host((work_host_t){NULL, NULL});
    REQUIRE(checkpoints == 2 && ones[0] == 0 && ones[sizeof ones - 1] == 1);
}

int main(void)
{
    for (unsigned p = 2; p < 256; p = n_nextprime(p, 1)) {
        for (unsigned c = 0; c < p; c++)
            check_addmul(c % 2 ? p : p + below(70), c, p);
        check_addmul(below(8), below(p), p);
        check_extremes(p);
    }
    for (long i = 0; i < COUNT(PRIMES); i++)
        check_shapes(PRIMES[i]);
    /* More terms than 32 bits hold, and enough to be cut into slices. */
    check_product(3, 140001, 2, LARGEST, LOWER_MIDDLE, 251);
    check_product(2, 200003, 3, RANDOM, RANDOM, 101);
    check_threads();
    check_interrupt();
    return report("bytes_product");
}
