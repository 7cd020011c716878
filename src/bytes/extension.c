/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products in GF(p)[x] / (modulus), through a table of x^n, ..., x^(2n - 2). */
#include "bytes/path.h"

/* Up to this degree, unrolled arithmetic on words beats the vectors. */
enum { LARGEST_SCALAR_DEGREE = 5 };

typedef struct {
    byte_modulus_t mod;
    shift_pattern_t pattern; /* up to the degree LOOKUP_BYTES */
    uint8_t powers[]; /* see power_index; a line of zeros follows, for whole vectors to read */
} table_t;

size_t byte_ext_table_size(long n, unsigned p)
{
    (void)p;
    if (n > LARGEST_TABLE_DEGREE)
        return 0;
    return sizeof(table_t) + power_index(round_up(2 * n - 1, 4), 0, n) + LINE_BYTES;
}

static void pattern_init(shift_pattern_t *pattern, const uint8_t *modulus, long n,
                         byte_modulus_t mod)
{
    enum { ZERO_PICK = 128 };
    for (long i = 0, j = 1; i < LINE_BYTES; i++, j = j + 1 < n ? j + 1 : 0) {
        long top = i % LOOKUP_BYTES + n - 1 - j;
        pattern->picks[0][i] = top < LOOKUP_BYTES ? top : ZERO_PICK;
        pattern->picks[1][i] = top < LOOKUP_BYTES ? ZERO_PICK : top - LOOKUP_BYTES;
        pattern->distances[i] = n - 1 - j;
        pattern->kept[i] = j > 0 ? UINT8_MAX : 0;
        pattern->fractions[i % 2][i / 2] = (modulus[j] * mod.reciprocal >> 16) + 1;
    }
}

void byte_ext_table_init(void *table, const uint8_t *modulus, long n, unsigned p)
{
    if (n > LARGEST_TABLE_DEGREE)
        return;
    table_t *made = memset(table, 0, byte_ext_table_size(n, p));
    made->mod = byte_modulus(p);
    if (n <= LOOKUP_BYTES)
        pattern_init(&made->pattern, modulus, n, made->mod);
    /* Multiplying by x moves the start of the power down by one place. */
    uint8_t line[2 * LARGEST_TABLE_DEGREE] = {0}, *power = line + n - 1;
    power[n - 1] = 1;
    for (long i = 0; i < n - 1; i++) {
        power--;
        byte_vec_addmul(power, power, modulus, (p - power[n]) % p, n, p);
        for (long j = 0; j < n; j++) {
            bool negative = n > LARGEST_SCALAR_DEGREE && p > 128 && power[j] > p / 2;
            made->powers[power_index(n + i, j, n)] = power[j] - (negative ? p : 0);
        }
    }
}

static inline __attribute__((always_inline)) void multiply_scalar(uint8_t *r, const uint8_t *a,
                                                                  const uint8_t *b,
                                                                  const uint8_t *addend,
                                                                  const table_t *table, long n)
{
    byte_modulus_t mod = table->mod;
    uint32_t sums[2 * LARGEST_SCALAR_DEGREE] = {0};
    UNROLLED
    for (long i = 0; i < n; i++) {
        sums[i] += addend ? addend[i] : 0;
        UNROLLED
        for (long j = 0; j < n; j++)
            sums[i + j] += a[i] * b[j];
    }
    UNROLLED
    for (long i = 0; i < n - 1; i++) {
        unsigned high = byte_reduce(sums[n + i], mod);
        UNROLLED
        for (long j = 0; j < n; j++)
            sums[j] += high * table->powers[power_index(n + i, j, n)];
    }
    UNROLLED
    for (long j = 0; j < n; j++)
        r[j] = byte_reduce(sums[j], mod);
}

void byte_ext_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                  const void *table, long n, unsigned p)
{
    const table_t *field = table;
    (void)p;
    if (n > LARGEST_SCALAR_DEGREE)
        byte_path()->kernels->ext_mul(r, a, b, addend, field->powers, n, field->mod);
    else if (n == 2)
        multiply_scalar(r, a, b, addend, table, 2);
    else if (n == 3)
        multiply_scalar(r, a, b, addend, table, 3);
    else if (n == 4)
        multiply_scalar(r, a, b, addend, table, 4);
    else
        multiply_scalar(r, a, b, addend, table, LARGEST_SCALAR_DEGREE);
}

void byte_ext_shift(uint8_t *r, const uint8_t *a, const uint8_t *addend, long count,
                    const uint8_t *modulus, const void *table, long n, unsigned p)
{
    const table_t *field = table;
    const byte_kernels_t *kernels = byte_path()->kernels;
    if (field && n <= LOOKUP_BYTES && count > 1)
        kernels->shift_short(r, a, addend, count, modulus, n, &field->pattern, field->mod);
    else
        kernels->shift_long(r, a, addend, count, modulus, n, byte_modulus(p));
}
