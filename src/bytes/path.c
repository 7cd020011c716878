/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The choice of an instruction set, and the operations that need nothing more. */
#include "bytes/path.h"

/* Each path needs all that the one before it needs. */
static const byte_path_t *const paths[] = {
    &byte_path_portable,
#ifdef __x86_64__
    &byte_path_avx2,
    &byte_path_avx512,
#endif
};

enum { PATH_COUNT = sizeof paths / sizeof paths[0] };

static int current = -1;

static int available_count(void)
{
    int count = 1;
    while (count < PATH_COUNT && paths[count]->available())
        count++;
    return count;
}

const char *byte_path_name(int path)
{
    return path >= 0 && path < available_count() ? paths[path]->name : NULL;
}

int byte_path_current(void)
{
    if (__builtin_expect(current < 0, false))
        current = available_count() - 1;
    return current;
}

void byte_path_select(int path)
{
    if (byte_path_name(path))
        current = path;
}

const byte_path_t *byte_path(void)
{
    return paths[byte_path_current()];
}

void byte_vec_addmul(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c, long length,
                     unsigned p)
{
    enum { SHORTEST_VECTOR = 8 };
    byte_modulus_t mod = byte_modulus(p);
    if (length >= SHORTEST_VECTOR) {
        byte_path()->kernels->submul(r, a, b, c ? p - c : 0, length, mod);
        return;
    }
    for (long i = 0; i < length; i++)
        r[i] = byte_reduce(a[i] + c * b[i], mod);
}

void byte_vec_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, long length, unsigned p)
{
    byte_path()->kernels->multiply_entries(r, a, b, length, byte_modulus(p));
}

void byte_mat_transpose(byte_mat_t r, byte_mat_t a)
{
    byte_path()->kernels->transpose(&r, &a);
}
