/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The path for AVX2 with FMA. */
#include "doubles/block.h"

#ifdef __x86_64__
#include <immintrin.h>

#define LANES 4
#define TILE_LINES 6
#define TARGET __attribute__((target("avx2,fma")))
#include "doubles/kernel.h"

INLINE __m256i first_lanes(long count)
{
    return _mm256_setr_epi64x(0, 1, 2, 3) < _mm256_set1_epi64x(count);
}

INLINE words_t load_part(const uint64_t *from, long count)
{
    return (words_t)_mm256_maskload_epi64((const void *)from, first_lanes(count));
}

INLINE void store_part(uint64_t *to, words_t x, long count)
{
    UNROLLED
    for (long i = 0; i < LANES - 1; i++)
        if (i < count)
            to[i] = x[i];
}

TARGET void double_block_avx2(const double_block_t *block)
{
    multiply_block(block);
}
#endif
