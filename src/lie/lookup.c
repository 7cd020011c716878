/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "lie/lookup.h"

/* An open hash table of row numbers. A slot holds the number plus one, or 0 if it is free. */
typedef struct {
    long *slots;
    uint64_t mask;
    mat_t table;
} row_index_t;

/* FNV-1a, with its upper half folded into the lower. */
uint64_t lookup_hash(const uint8_t *bytes, size_t count)
{
    uint64_t hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < count; i++)
        hash = (hash ^ bytes[i]) * 0x100000001b3;
    return hash ^ (hash >> 32);
}

/* The slot that holds the row, or else the free slot where it belongs. */
static long *find_slot(row_index_t index, const uint8_t *row)
{
    const size_t bytes = index.table.cols * index.table.field->size;
    work_checkpoint();
    for (uint64_t hash = lookup_hash(row, bytes);; hash++) {
        long *slot = index.slots + (hash & index.mask);
        if (*slot == 0 || memcmp(mat_entry(index.table, *slot - 1, 0), row, bytes) == 0)
            return slot;
    }
}

void lookup_rows(long *positions, mat_t table, mat_t wanted)
{
    const scratch_mark_t mark = scratch_mark();
    long size = 1;
    while (size <= 2 * table.rows)
        size *= 2;
    const row_index_t index = {scratch_zeros(size, sizeof(long)), size - 1, table};
    for (long i = table.rows - 1; i >= 0; i--)
        *find_slot(index, mat_entry(table, i, 0)) = i + 1;
    for (long i = 0; i < wanted.rows; i++)
        positions[i] = *find_slot(index, mat_entry(wanted, i, 0)) - 1;
    scratch_release(mark);
}
