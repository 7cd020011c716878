/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Looking up weights, which are the rows of a matrix. */
#ifndef LANG_LIE_LOOKUP_H
#define LANG_LIE_LOOKUP_H

#include "linalg/mat.h"

uint64_t lookup_hash(const uint8_t *bytes, size_t count);

/* positions[i] = the first row of table that equals row i of wanted, or -1. */
void lookup_rows(long *positions, mat_t table, mat_t wanted);

#endif
