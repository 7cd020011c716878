/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products of polynomials, plain and modulo another, on every path, against FLINT. */
#include "bytes_check.h"

/* One table serves every path. The result replaces each input in turn. */
static void check_extension(long n, fill_t left, fill_t right, unsigned p)
{
    nmod_poly_t f[3], m;
    uint8_t *modulus = new_polynomial(m, n + 1, RANDOM, p);
    uint8_t *inputs[] = {new_polynomial(f[0], n, left, p), new_polynomial(f[1], n, right, p),
                         new_polynomial(f[2], n, RANDOM, p)};
    modulus[n] = 1;
    nmod_poly_set_coeff_ui(m, n, 1);
    nmod_poly_mulmod(f[0], f[0], f[1], m);
    nmod_poly_add(f[2], f[2], f[0]);
    uint8_t *room = malloc(8 + byte_ext_table_size(n, p)), *table = room + 8;
    byte_ext_table_init(table, modulus, n, p);
    for (int path = 0; use_path(path); path++) {
        for (int alias = 0; alias < 3; alias++) {
            uint8_t *r = memcpy(malloc(n), inputs[alias], n);
            byte_ext_mul(r, alias == 0 ? r : inputs[0], alias == 1 ? r : inputs[1],
                         alias == 2 ? r : NULL, table, n, p);
            REQUIRE(equals_polynomial(r, n, f[alias == 2 ? 2 : 0]));
            free(r);
        }
    }
    for (int i = 0; i < 3; i++) {
        nmod_poly_clear(f[i]);
        free(inputs[i]);
    }
    nmod_poly_clear(m);
    free(modulus);
    free(room);
}

int main(void)
{
    for (unsigned p = 2; p < 256; p = n_nextprime(p, 1)) {
        long fitting = 2 * (UINT16_MAX / ((p - 1L) * (p - 1)));
        for (long n = fitting > 5 ? fitting - 4 : 1; n < fitting + 3 && n <= 512; n++)
            check_poly_mul(byte_poly_mul, n, n + 9, LARGEST, LARGEST, p);
        check_poly_mul(byte_poly_mul, 512, 512, LARGEST, LARGEST + below(3), p);
        for (long n = 2; n <= 9; n++)
            check_extension(n, LARGEST, LARGEST + below(3), p);
    }
    for (long i = 0; i < COUNT(PRIMES); i++) {
        unsigned p = PRIMES[i];
        for (int j = 0; j < 100; j++)
            check_poly_mul(byte_poly_mul, 1 + below(2L << below(11)), below(2L << below(11)),
                           RANDOM, RANDOM, p);
        check_poly_mul(byte_poly_mul, 1 + below(40), 9000, RANDOM, RANDOM, p);
        check_poly_mul(byte_poly_mul, 5000 + below(5000), 600 + below(5000), RANDOM, RANDOM, p);
        for (long n = 2; byte_ext_table_size(n, p); n += n < 70 ? 1 : 31) {
            check_extension(n, RANDOM, RANDOM, p);
            check_extension(n, LARGEST, LARGEST + below(3), p);
        }
    }
    check_poly_mul(byte_poly_mul, 2000, 50000, RANDOM, RANDOM, 3);
    check_poly_mul(byte_poly_mul, 40000, 0, RANDOM, RANDOM, 5);
    check_poly_mul(byte_poly_mul, 40000, 70001, RANDOM, RANDOM, 2);
    return report("bytes_poly");
}
