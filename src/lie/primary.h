/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The primary decomposition of a square matrix. */
#ifndef LANG_LIE_PRIMARY_H
#define LANG_LIE_PRIMARY_H

#include "linalg/mat.h"

/* For count >= 1 coprime polynomials whose product annihilates a: the square matrix basis gets a
 * basis of the kernel of each in turn, and dimensions gets their sizes. */
void primary_decompose(mat_t basis, long *dimensions, mat_t a, const mat_t *polynomials,
                       long count);

#endif
