/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Matrices over GF(2), packed into bits for the length of one operation. */
#ifndef LANG_BYTES_BINARY_H
#define LANG_BYTES_BINARY_H

#include "bytes/path.h"

/* A product of any positive size. It needs no scratch, so a thread may run it. */
void binary_mul(const byte_product_t *product);

/* As byte_mat_rref and byte_mat_inv. If inverse is NULL, only the answer is wanted. */
long binary_rref(byte_mat_t a, long *pivots);
bool binary_inv(const byte_mat_t *inverse, byte_mat_t a);

#endif
