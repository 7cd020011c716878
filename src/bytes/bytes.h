/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Arithmetic modulo a prime p < 256, with one reduced residue to a byte. Call it from the main
 * thread: the matrix functions and byte_poly_mul may allocate scratch and reach checkpoints. */
#ifndef LANG_BYTES_BYTES_H
#define LANG_BYTES_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A window on a row-major matrix. Any dimension may be zero. */
typedef struct {
    uint8_t *entries;
    long rows, cols, stride;
} byte_mat_t;

/* What a product does to its output. */
typedef enum { PRODUCT_SET, PRODUCT_ADD, PRODUCT_SUBTRACT } product_mode_t;

/* r = a + c * b, with c < p. r may be a or b. */
void byte_vec_addmul(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c, long length,
                     unsigned p);

/* r[i] = a[i] * b[i]. r may be a or b. */
void byte_vec_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, long length, unsigned p);

/* r does not overlap a. */
void byte_mat_transpose(byte_mat_t r, byte_mat_t a);

/* c = a * b, c += a * b or c -= a * b. c overlaps neither factor. */
void byte_mat_mul(byte_mat_t c, byte_mat_t a, byte_mat_t b, product_mode_t mode, unsigned p);

/* Brings a to reduced row echelon form and returns its rank. pivots gets the pivot columns in
 * increasing order, and needs min(rows, cols) places. */
long byte_mat_rref(byte_mat_t a, long *pivots, unsigned p);

/* Whether a is invertible; if so, inverse gets its inverse. */
bool byte_mat_inv(byte_mat_t inverse, byte_mat_t a, unsigned p);

unsigned byte_mat_det(byte_mat_t a, unsigned p);

/* The a.rows + 1 coefficients of the characteristic polynomial, constant term first. */
void byte_mat_charpoly(uint8_t *polynomial, byte_mat_t a, unsigned p);

/* The a_length + b_length - 1 coefficients of a * b. Lengths are positive; r overlaps no factor. */
void byte_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                   unsigned p);

/* Whether a product modulo a polynomial of degree n is fastest by Fourier transforms. */
bool byte_spectra_pay(long n, unsigned p);

/* Products in GF(p)[x] / (modulus), for a monic modulus of degree n >= 2, through a table.
 * The table holds no pointers, serves every path, and is aligned to 8 bytes only. Its size is 0
 * when n is too large for a table to pay. */
size_t byte_ext_table_size(long n, unsigned p);
void byte_ext_table_init(void *table, const uint8_t *modulus, long n, unsigned p);

/* r = a * b + addend, where addend may be NULL. r may be any of the inputs. */
void byte_ext_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                  const void *table, long n, unsigned p);

/* r = x * a + addend, for vectors of count elements. addend and table may be NULL; r overlaps no
 * input. */
void byte_ext_shift(uint8_t *r, const uint8_t *a, const uint8_t *addend, long count,
                    const uint8_t *modulus, const void *table, long n, unsigned p);

/* The names of the paths that this processor can run, slowest first; NULL past the last. */
const char *byte_path_name(int path);
/* The path in use, which is the last until byte_path_select picks another. */
int byte_path_current(void);
void byte_path_select(int path);

/* The most threads that a large product may use; 1 at the start. */
void byte_set_threads(int threads);

#endif
