/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A product of matrices is cut into slices, with checkpoints between them; a slice into shares, one
 * for each thread; and a share into blocks for the inner loop. All memory is on the stack. */
#include "bytes/binary.h"

#include "core/work.h"

#include <pthread.h>
#include <signal.h>

enum {
    MOST_THREADS = 64,
    /* The most slices between checkpoints: the threads may have one core among them. */
    MOST_SLICES = 4,
    /* A share of less than a slice divided by this does not repay starting a thread. */
    SHARES_PER_SLICE = 40,
    /* Up to this many rows, the time goes into reading b, which shallow blocks do best. */
    SHALLOW_ROWS = 8,
    SHALLOW_TERMS = 64
};

static int thread_limit = 1;

void byte_set_threads(int threads)
{
    thread_limit = larger(1, smaller(threads, MOST_THREADS));
}

static byte_product_t some_rows(byte_product_t product, long first, long count)
{
    product.c = byte_window(product.c, first, 0, count, product.c.cols);
    product.a = byte_window(product.a, first, 0, count, product.a.cols);
    return product;
}

static byte_product_t some_columns(byte_product_t product, long first, long count)
{
    product.c = byte_window(product.c, 0, first, product.c.rows, count);
    product.b = byte_window(product.b, 0, first, product.b.rows, count);
    return product;
}

/* The terms before the first must be in c already. */
static byte_product_t some_terms(byte_product_t product, long first, long count)
{
    product.a = byte_window(product.a, 0, first, product.a.rows, count);
    product.b = byte_window(product.b, first, 0, count, product.b.cols);
    if (first > 0 && product.mode == PRODUCT_SET)
        product.mode = PRODUCT_ADD;
    return product;
}

static void multiply_block(byte_product_t *block)
{
    uint8_t padded[MOST_ROWS][4];
    byte_mat_t a = block->a;
    if (a.cols < 4) {
        for (long i = 0; i < a.rows; i++) {
            uint32_t lane = 0;
            for (long k = 0; k < a.cols; k++)
                lane = lane >> 8 | (uint32_t)byte_row(a, i)[k] << 24;
            memcpy(padded[i], &lane, sizeof lane);
        }
        block->a = (byte_mat_t){(uint8_t *)padded + 4 - a.cols, a.rows, a.cols, 4};
    }
    byte_path()->kernels->multiply(block);
    block->a = a;
}

static bool bits_pay(const byte_product_t *product)
{
    return product->mod.p == 2 && product->c.rows >= 32 && product->c.cols > 64 &&
           product->a.cols >= 32;
}

static void *multiply_share(void *argument)
{
    const byte_product_t *share = argument;
    if (bits_pay(share)) {
        binary_mul(share);
        return NULL;
    }
    long rows = share->c.rows, terms = share->a.cols;
    long depth = rows <= SHALLOW_ROWS && share->c.cols > 512 ? SHALLOW_TERMS : MOST_TERMS;
    for (long i = 0; i < rows; i += MOST_ROWS) {
        for (long k = 0; k < terms; k += depth) {
            byte_product_t block = some_terms(some_rows(*share, i, smaller(MOST_ROWS, rows - i)), k,
                                              smaller(depth, terms - k));
            multiply_block(&block);
        }
    }
    return NULL;
}

/* Part i of count, along the longer side of c. It may be empty. */
static byte_product_t share_of(const byte_product_t *product, long i, long count)
{
    bool by_rows = product->c.rows >= product->c.cols;
    long length = by_rows ? product->c.rows : product->c.cols, unit = by_rows ? 1 : LINE_BYTES;
    long first = smaller(length, round_up(length * i / count, unit));
    long end = smaller(length, round_up(length * (i + 1) / count, unit));
    return (by_rows ? some_rows : some_columns)(*product, first, end - first);
}

/* No thread outlives the call, so a fork finds none. Signals go to the main thread alone. */
static void multiply_slice(const byte_product_t *slice, long count)
{
    byte_product_t shares[MOST_THREADS];
    pthread_t threads[MOST_THREADS];
    for (long i = 0; i < count; i++)
        shares[i] = share_of(slice, i, count);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    long started = 0;
    while (started < count - 1 &&
           pthread_create(&threads[started], NULL, multiply_share, &shares[started]) == 0)
        started++;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    for (long i = started; i < count; i++)
        multiply_share(&shares[i]);
    for (long i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
}

static void multiply(byte_product_t *product)
{
    long rows = product->c.rows, cols = product->c.cols, terms = product->a.cols;
    /* The additions stand for interleaving, for a part of a strip, and for reduction. */
    double slices = (double)(rows + 16) * (double)(cols + 32) * (double)(terms + 32) /
                    byte_path()->terms_per_slice / (bits_pay(product) ? 4 : 1);
    if (slices > (double)smaller(thread_limit, MOST_SLICES)) {
        for (long i = 0; i < 2; i++) {
            long half = round_up(terms / 2, MOST_TERMS);
            byte_product_t part = terms > larger(2L * MOST_TERMS, larger(rows, cols))
                                      ? some_terms(*product, i * half, i ? terms - half : half)
                                      : share_of(product, i, 2);
            multiply(&part);
        }
        return;
    }
    long shares = smaller(thread_limit, (long)(slices * SHARES_PER_SLICE));
    if (shares > 1)
        multiply_slice(product, shares);
    else
        multiply_share(product);
    work_checkpoint();
}

void byte_mat_mul(byte_mat_t c, byte_mat_t a, byte_mat_t b, product_mode_t mode, unsigned p)
{
    if (c.rows == 0 || c.cols == 0)
        return;
    if (a.cols > 0)
        multiply(&(byte_product_t){c, a, b, mode, byte_modulus(p)});
    else if (mode == PRODUCT_SET)
        byte_mat_zero(c);
}
