/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The path for every processor. */
#define LANES 2
#define TILE_LINES 6
#define TARGET
#include "doubles/kernel.h"

INLINE words_t load_part(const uint64_t *from, long count)
{
    return (words_t){count > 0 ? *from : 0, 0};
}

INLINE void store_part(uint64_t *to, words_t x, long count)
{
    if (count > 0)
        *to = x[0];
}

void double_block_portable(const double_block_t *block)
{
    multiply_block(block);
}
