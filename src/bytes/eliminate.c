/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Gauss-Jordan elimination, a panel of columns at a time. The pivots of a panel are found in a
 * small copy; products then do all the work on the matrix itself. */
#include "bytes/binary.h"

#include "core/flint_compat.h"
#include "core/work.h"

enum { PANEL = LINE_BYTES / 2, SMALLEST_BINARY = 16 };

typedef struct {
    /* basis[j] is zero, or the reduced row with pivot j followed by its recipe: its coefficients
     * in the first `found` rows. */
    _Alignas(LINE_BYTES) uint8_t basis[PANEL][LINE_BYTES];
    long found;           /* the rank of the panel */
    long columns[PANEL];  /* its pivots, in increasing order */
    long sources[PANEL];  /* row i was exchanged with row sources[i], for i = 0, 1, ... */
    uint8_t *room;        /* for copy_pivot_columns and clear_panel */
    unsigned determinant; /* of all panels so far, if each had full rank */
    byte_modulus_t mod;
} panel_t;

static void panel_init(panel_t *panel, byte_mat_t a, unsigned p)
{
    panel->mod = byte_modulus(p);
    panel->determinant = 1;
    panel->room = scratch_alloc(a.rows + a.cols, smaller(PANEL, smaller(a.rows, a.cols)));
}

static unsigned inverse_of(unsigned x, unsigned p)
{
    static uint8_t known[256][256];
    if (!known[p][x])
        known[p][x] = n_invmod(x, p);
    return known[p][x];
}

/* PANEL if there is none. */
static long first_nonzero(const uint8_t *row)
{
    for (long j = 0; j < PANEL; j += 8) {
        uint64_t word;
        memcpy(&word, row + j, sizeof word);
        if (word)
            return j + __builtin_ctzll(word) / 8;
    }
    return PANEL;
}

/* Moves to the top of a some rows whose parts in the panel are a basis of all such parts. The rows
 * are tried in batches, each reduced first by the basis so far. */
static void find_pivots(panel_t *panel, byte_mat_t a, long column, long width)
{
    _Alignas(LINE_BYTES) uint8_t work[2 * PANEL][LINE_BYTES];
    const byte_kernels_t *kernels = byte_path()->kernels;
    byte_modulus_t mod = panel->mod;
    long found = 0, pivot_of[PANEL];
    uint32_t pivots = 0;
    memset(panel->basis, 0, width * LINE_BYTES);
    for (long first = 0; first < a.rows && found < width; first += PANEL) {
        long count = smaller(PANEL, a.rows - first), known = found;
        byte_mat_t parts = byte_window(a, first, column, count, width);
        byte_mat_t batch = {work[known], count, LINE_BYTES, LINE_BYTES};
        memset(batch.entries, 0, count * LINE_BYTES);
        byte_mat_copy(batch, parts);
        if (known)
            byte_mat_mul(batch, parts, (byte_mat_t){panel->basis[0], width, LINE_BYTES, LINE_BYTES},
                         PRODUCT_SUBTRACT, mod.p);
        for (long i = 0; i < count && found < width; i++) {
            long j = first_nonzero(work[known + i]);
            if (j == PANEL)
                continue;
            unsigned entry = work[known + i][j];
            bool exchange = first + i != found;
            if (exchange) {
                memmove(work[found], work[known + i], LINE_BYTES);
                byte_exchange(byte_row(a, found), byte_row(a, first + i), a.cols, 1);
            }
            work[found][PANEL + found] = 1;
            kernels->clear_column(work, known + count, found, j, inverse_of(entry, mod.p), mod);
            bool odd = exchange != __builtin_parity(pivots >> j);
            panel->determinant =
                byte_reduce(panel->determinant * (odd ? mod.p - entry : entry), mod);
            panel->sources[found] = first + i;
            pivots |= (uint32_t)1 << j;
            pivot_of[found++] = j;
        }
        for (long i = 0; found > known && i < found; i++)
            memcpy(panel->basis[pivot_of[i]], work[i], LINE_BYTES);
    }
    for (panel->found = 0; pivots; pivots &= pivots - 1)
        panel->columns[panel->found++] = __builtin_ctz(pivots);
}

/* The entries of a in the pivot columns of the panel that starts at the given column. */
static byte_mat_t copy_pivot_columns(const panel_t *panel, byte_mat_t a, long column)
{
    long found = panel->found;
    byte_mat_t copy = {panel->room, a.rows, found, found};
    for (long i = 0; i < a.rows; i++) {
        uint8_t *restrict to = byte_row(copy, i);
        const uint8_t *from = byte_row(a, i) + column;
        if (found == PANEL)
            memcpy(to, from, PANEL);
        else if (panel->columns[found - 1] == found - 1)
            memcpy(to, from, found);
        else
            for (long j = 0; j < found; j++)
                to[j] = from[panel->columns[j]];
    }
    return copy;
}

/* Applies the recipes to the pivot rows, which start at row top, and subtracts from every other
 * row the multiples of them that copy_pivot_columns gave. */
static void clear_panel(const panel_t *panel, byte_mat_t a, long top, byte_mat_t factors)
{
    long found = panel->found, end = top + found;
    unsigned p = panel->mod.p;
    uint8_t recipes[PANEL][PANEL];
    for (long i = 0; i < found; i++)
        memcpy(recipes[i], panel->basis[panel->columns[i]] + PANEL, PANEL);
    byte_mat_t pivot_rows = byte_window(a, top, 0, found, a.cols);
    byte_mat_t reduced = {byte_row(factors, factors.rows), found, a.cols, a.cols};
    byte_mat_mul(reduced, (byte_mat_t){recipes[0], found, found, PANEL}, pivot_rows, PRODUCT_SET,
                 p);
    byte_mat_copy(pivot_rows, reduced);
    byte_mat_mul(byte_window(a, 0, 0, top, a.cols), byte_window(factors, 0, 0, top, found), reduced,
                 PRODUCT_SUBTRACT, p);
    if (end < a.rows)
        byte_mat_mul(byte_window(a, end, 0, a.rows - end, a.cols),
                     byte_window(factors, end, 0, a.rows - end, found), reduced, PRODUCT_SUBTRACT,
                     p);
}

static bool bits_pay(byte_mat_t a, unsigned p)
{
    return p == 2 && smaller(a.rows, a.cols) >= SMALLEST_BINARY;
}

long byte_mat_rref(byte_mat_t a, long *pivots, unsigned p)
{
    if (bits_pay(a, p))
        return binary_rref(a, pivots);
    scratch_mark_t mark = scratch_mark();
    panel_t panel;
    panel_init(&panel, a, p);
    long rank = 0;
    for (long column = 0; column < a.cols && rank < a.rows; column += PANEL) {
        byte_mat_t rest = byte_window(a, 0, column, a.rows, a.cols - column);
        find_pivots(&panel, byte_window(rest, rank, 0, a.rows - rank, rest.cols), 0,
                    smaller(PANEL, rest.cols));
        if (panel.found)
            clear_panel(&panel, rest, rank, copy_pivot_columns(&panel, rest, 0));
        for (long i = 0; i < panel.found; i++)
            pivots[rank++] = column + panel.columns[i];
        work_checkpoint();
    }
    scratch_release(mark);
    return rank;
}

/* The elimination of (a | 1) in the room of a alone: when a panel of a is about to become a part
 * of the identity, the same panel of the right half, which still is one, takes its place. */
bool byte_mat_inv(byte_mat_t inverse, byte_mat_t a, unsigned p)
{
    if (bits_pay(a, p))
        return binary_inv(&inverse, a);
    long n = a.rows, done = 0;
    scratch_mark_t mark = scratch_mark();
    long *sources = scratch_alloc(n, sizeof *sources);
    panel_t panel;
    panel_init(&panel, a, p);
    byte_mat_copy(inverse, a);
    while (done < n) {
        long width = smaller(PANEL, n - done);
        find_pivots(&panel, byte_window(inverse, done, 0, n - done, n), done, width);
        if (panel.found < width)
            break;
        byte_mat_t factors = copy_pivot_columns(&panel, inverse, done);
        byte_mat_zero(byte_window(inverse, 0, done, n, width));
        for (long i = 0; i < width; i++) {
            byte_row(inverse, done + i)[done + i] = 1;
            sources[done + i] = done + panel.sources[i];
        }
        clear_panel(&panel, inverse, done, factors);
        done += width;
    }
    /* Exchanging rows of a exchanges columns of its inverse. */
    for (long i = n - 1; done == n && i >= 0; i--)
        byte_exchange_columns(inverse, i, sources[i]);
    scratch_release(mark);
    return done == n;
}

unsigned byte_mat_det(byte_mat_t a, unsigned p)
{
    if (bits_pay(a, p))
        return binary_inv(NULL, a);
    scratch_mark_t mark = scratch_mark();
    byte_mat_t rest = {scratch_alloc(a.rows, a.rows), a.rows, a.rows, a.rows};
    panel_t panel;
    panel_init(&panel, a, p);
    byte_mat_copy(rest, a);
    while (rest.rows > 0) {
        long width = smaller(PANEL, rest.rows), left = rest.rows - width;
        find_pivots(&panel, rest, 0, width);
        if (panel.found < width)
            panel.determinant = 0;
        if (panel.found < width || left == 0)
            break;
        clear_panel(&panel, byte_window(rest, 0, width, rest.rows, left), 0,
                    copy_pivot_columns(&panel, rest, 0));
        rest = byte_window(rest, width, width, left, left);
    }
    scratch_release(mark);
    return panel.determinant;
}
