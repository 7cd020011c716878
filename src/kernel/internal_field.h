/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Tables between GAP's internal field elements, which are logarithms, and residues. */
#ifndef LANG_KERNEL_INTERNAL_FIELD_H
#define LANG_KERNEL_INTERNAL_FIELD_H

#include "kernel/kernel.h"

/* gap_all.h leaves out compressed vectors. */
#include "vec8bit.h"
#include "vecgf2.h"

/* An element's index is its coefficient vector, read as a number in base p. */
typedef struct {
    ulong p, degree, size;
    FFV entries[]; /* the index of each value of GAP's, then the value of each index */
} internal_field_t;

/* The table of GF(p^degree), or NULL if GAP has no internal elements for it. Tables are kept. */
Obj internal_field_table(Obj p, long degree);

static inline const internal_field_t *internal_field_view(Obj table)
{
    return blob_bytes(table);
}

#endif
