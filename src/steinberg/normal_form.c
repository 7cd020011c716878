/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The product so far is held as u * w * h * v, with v anywhere in U. A further n_i then meets only
 * the coordinate of v at the simple root i, and the relations of SL2 do the rest. */
#include "steinberg/normal_form.h"

#include "steinberg/torus.h"
#include "steinberg/torus_part.h"
#include "steinberg/unipotent.h"

/* A Weyl representative w has w x_a(t) w^-1 = x_b(sign * t) for the entry a. A negative root
 * stands for minus a positive one. */
typedef struct {
    int32_t root, sign;
} signed_root_t;

typedef struct {
    const presentation_t *presentation;
    const field_t *field;
    unipotent_t u, v_inverse;
    signed_root_t *w, *w_spare;
    torus_part_t h;
    uint8_t *scalar, *inverse, *spare;
    bool is_unipotent; /* no factor but u has been touched */
} product_t;

/* From this degree on, an inversion costs far more than the three products that can replace it. */
enum { SHARED_INVERSION_DEGREE = 64 };

static signed_root_t *weyl_new(long roots)
{
    signed_root_t *w = scratch_alloc(roots + 1, sizeof *w);
    for (long root = 0; root <= roots; root++)
        w[root] = (signed_root_t){root, 1};
    return w;
}

/* w = w * n_node, or w times its inverse. */
static void weyl_mul(const product_t *g, signed_root_t *w, long node, bool inverse)
{
    const int32_t *images = presentation_node(g->presentation, node, NODE_IMAGES).entries;
    const table_row_t moved = presentation_node(g->presentation, node, NODE_MOVED);
    for (long j = 0; j < moved.length; j++) {
        const long image = presentation_image(images, moved.entries[j], !inverse);
        g->w_spare[j] = w[labs(image)];
        g->w_spare[j].sign *= image < 0 ? -1 : 1;
    }
    for (long j = 0; j < moved.length; j++)
        w[moved.entries[j]] = g->w_spare[j];
    w[node] = (signed_root_t){-w[node].root, -w[node].sign};
}

/* The value of h, or of its inverse, on a simple root. */
static const uint8_t *on_simple_root(product_t *g, long node, bool inverse)
{
    return torus_part_on_roots(&g->h, inverse) + (node - 1) * g->field->size;
}

/* Moves a root element on the left of h through w into u. */
static void absorb_root(product_t *g, signed_root_t image, const uint8_t *t)
{
    unipotent_mul_root(&g->u, image.sign * labs(image.root), t);
}

/* Multiplies by n_node or its inverse, which is n_node * coroot(-1). Let v = x(t) v'. If w grows,
 * x(t) passes into u. If not, w ends in n, and n x(s) n = x(-1/s) n coroot(-1/s) x(-1/s).
 * reciprocal is NULL, or has 1 / t. */
static void mul_reflection(product_t *g, long node, bool inverse, const uint8_t *reciprocal)
{
    const field_t *field = g->field;
    const signed_root_t image = g->w[node];
    const bool grows = image.root > 0;
    uint8_t *t = g->scalar;
    work_checkpoint();
    field_neg(t, unipotent_coordinate(&g->v_inverse, node), field);
    unipotent_mul_root(&g->v_inverse, node, t);
    unipotent_reflect(&g->v_inverse, node, inverse);
    if (grows || field_is_zero(t, field)) {
        if (!field_is_zero(t, field)) {
            field_mul(t, t, on_simple_root(g, node, true), field);
            absorb_root(g, image, t);
        }
        torus_part_reflect(&g->h, node);
        weyl_mul(g, g->w, node, !grows);
        if (grows == inverse)
            torus_part_mul_sign(&g->h, node);
        return;
    }
    if (reciprocal)
        field_set(g->inverse, reciprocal, field);
    else
        field_inv(g->inverse, t, field);
    unipotent_mul_root(&g->v_inverse, node, g->inverse);
    field_mul(g->spare, g->inverse, on_simple_root(g, node, false), field);
    absorb_root(g, image, g->spare);
    if (!inverse) {
        field_neg(t, t, field);
        field_neg(g->inverse, g->inverse, field);
    }
    torus_part_mul_coroot(&g->h, node, g->inverse, t);
}

/* Multiplies by letters that commute. None changes the t of another, so one inversion serves all.
 */
static void mul_commuting_letters(product_t *g, const int32_t *letters, long count)
{
    const field_t *field = g->field;
    const long size = field->size;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *divisors = scratch_alloc(2 * count, size), *reciprocals = divisors + count * size;
    for (long j = 0; j < count; j++) {
        const long node = labs(letters[j]);
        uint8_t *t = divisors + j * size;
        field_neg(t, unipotent_coordinate(&g->v_inverse, node), field);
        if (g->w[node].root > 0 || field_is_zero(t, field))
            field_set_si(t, 1, field);
    }
    torus_invert(reciprocals, divisors, count, field);
    for (long j = 0; j < count; j++)
        mul_reflection(g, labs(letters[j]), letters[j] < 0, reciprocals + j * size);
    scratch_release(mark);
}

/* Sorts a word into layers of commuting letters, each letter as early as it can be (Cartier and
 * Foata). Layer k is the list that starts at first[k] and goes on through next; -1 ends a list. */
static void sort_into_layers(long *first, long *next, const int32_t *word, long length,
                             const presentation_t *presentation)
{
    long *depths = scratch_zeros(presentation->nodes + 1, sizeof *depths);
    for (long j = 0; j < length; j++) {
        const long node = labs(word[j]);
        const table_row_t pairings = presentation_node(presentation, node, NODE_PAIRINGS);
        long layer = depths[node];
        for (long k = 0; k < pairings.length; k += 2)
            if (pairings.entries[k] > presentation->rank)
                layer = FLINT_MAX(layer, depths[pairings.entries[k] - presentation->rank]);
        depths[node] = layer + 1;
        first[j] = -1;
        next[j] = first[layer];
        first[layer] = j;
    }
}

static void mul_word(product_t *g, const int32_t *word, long length)
{
    if (g->field->degree < SHARED_INVERSION_DEGREE || g->v_inverse.top == 0) {
        for (long j = 0; j < length; j++)
            mul_reflection(g, labs(word[j]), word[j] < 0, NULL);
        return;
    }
    long *first = scratch_alloc(2 * length, sizeof *first), *next = first + length;
    int32_t *letters = scratch_alloc(g->presentation->nodes, sizeof *letters);
    sort_into_layers(first, next, word, length, g->presentation);
    for (long layer = 0; layer < length && first[layer] >= 0; layer++) {
        long count = 0;
        for (long j = first[layer]; j >= 0; j = next[j])
            letters[count++] = word[j];
        mul_commuting_letters(g, letters, count);
    }
}

/* The values of all positive roots, from those of the simple ones, in scratch memory. */
static uint8_t *root_values(const product_t *g, const uint8_t *simple)
{
    const presentation_t *presentation = g->presentation;
    const long size = g->field->size;
    uint8_t *values = scratch_zeros(presentation->roots, size);
    memcpy(values, simple, presentation->nodes * size);
    for (long i = presentation->nodes; i < presentation->roots; i++) {
        const int32_t *pair = presentation->summands + 2 * (i - presentation->nodes);
        work_checkpoint();
        field_mul(values + i * size, values + (pair[0] - 1) * size, values + (pair[1] - 1) * size,
                  g->field);
    }
    return values;
}

static void mul_torus(product_t *g, const uint8_t *h)
{
    const field_t *field = g->field;
    const long size = field->size;
    uint8_t *on_roots = scratch_alloc(g->presentation->nodes, size);
    torus_part_mul(&g->h, h, on_roots);
    if (g->v_inverse.top == 0)
        return;
    const uint8_t *scales = root_values(g, on_roots);
    for (long root = 1; root <= g->presentation->roots; root++) {
        uint8_t *coordinate = unipotent_coordinate(&g->v_inverse, root);
        field_mul(coordinate, coordinate, scales + (root - 1) * size, field);
    }
}

static void mul_positive_roots(product_t *g, const factor_t *y)
{
    if (!g->is_unipotent) {
        unipotent_left_divide(&g->v_inverse, y);
        return;
    }
    for (long j = 0; j < y->count; j++)
        unipotent_mul_root(&g->u, y->indices[j], y->values + j * g->field->size);
}

/* Among the nodes that lengthen w, the one that takes minus the negative root lowest. */
static long best_ascent(const product_t *g, const signed_root_t *w, long negative_root)
{
    long best = 0, lowest = g->presentation->roots + 1;
    for (long node = 1; node <= g->presentation->nodes; node++) {
        const int32_t *images = presentation_node(g->presentation, node, NODE_IMAGES).entries;
        const long image = node == -negative_root ? 0 : labs(images[-negative_root - 1]);
        if (w[node].root > 0 && image < lowest) {
            best = node;
            lowest = image;
        }
    }
    return best;
}

/* Multiplies by w * (w^-1 y w) * w^-1, for a short w that makes all the roots of y positive. */
static void mul_negative_roots(product_t *g, const factor_t *y)
{
    const long roots = g->presentation->roots, size = g->field->size;
    signed_root_t *w = weyl_new(roots);
    int32_t *word = scratch_alloc(roots, sizeof *word);
    int32_t *indices = scratch_alloc(y->count, sizeof *indices);
    uint8_t *values = memcpy(scratch_alloc(y->count, size), y->values, y->count * size);
    long length = 0;
    g->is_unipotent = false;
    for (long j = 0; j < y->count; j++)
        indices[j] = roots - y->indices[j];
    for (long first = 0; first < y->count; first++)
        while (indices[first] < 0) {
            const long node = best_ascent(g, w, indices[first]);
            if (node == 0 || length == roots)
                work_fail("the table is not that of a root system");
            word[roots - ++length] = -node;
            weyl_mul(g, w, node, false);
            mul_reflection(g, node, false, NULL);
            const int32_t *images = presentation_node(g->presentation, node, NODE_IMAGES).entries;
            for (long j = 0; j < y->count; j++) {
                const long root = labs(indices[j]), image = images[root - 1];
                if (root == node || image < 0)
                    field_neg(values + j * size, values + j * size, g->field);
                indices[j] = root == node || indices[j] > 0 ? labs(image) : -labs(image);
            }
        }
    mul_positive_roots(g, &(factor_t){FACTOR_ROOTS, y->count, indices, values});
    mul_word(g, word + roots - length, length);
}

/* Drops the trivial root elements, and takes the others in runs of one sign. */
static void mul_roots(product_t *g, const factor_t *y)
{
    const long roots = g->presentation->roots, size = g->field->size;
    int32_t *indices = scratch_alloc(y->count, sizeof *indices);
    uint8_t *values = scratch_alloc(y->count, size);
    for (long j = 0; j < y->count;) {
        factor_t run = {FACTOR_ROOTS, 0, indices, values};
        for (; j < y->count; j++) {
            if (field_is_zero(y->values + j * size, g->field))
                continue;
            if (run.count > 0 && (y->indices[j] > roots) != (indices[0] > roots))
                break;
            indices[run.count] = y->indices[j];
            field_set(values + run.count++ * size, y->values + j * size, g->field);
        }
        const scratch_mark_t mark = scratch_mark();
        if (run.count > 0)
            (indices[0] > roots ? mul_negative_roots : mul_positive_roots)(g, &run);
        scratch_release(mark);
    }
}

static void mul_factor(product_t *g, const factor_t *factor)
{
    const scratch_mark_t mark = scratch_mark();
    if (factor->kind == FACTOR_ROOTS) {
        mul_roots(g, factor);
    } else if (factor->kind == FACTOR_TORUS) {
        mul_torus(g, factor->values);
    } else {
        mul_word(g, factor->indices, factor->count);
    }
    g->is_unipotent = g->is_unipotent && factor->kind == FACTOR_ROOTS;
    scratch_release(mark);
}

/* Moves into u the part of v that w keeps positive. Taking a root off v changes only higher ones.
 */
static void reduce_v(product_t *g)
{
    const field_t *field = g->field;
    const uint8_t *scales = NULL;
    for (long root = 1; root <= g->presentation->roots; root++) {
        const uint8_t *coordinate = unipotent_coordinate(&g->v_inverse, root);
        if (g->w[root].root < 0 || field_is_zero(coordinate, field))
            continue;
        if (!scales)
            scales = root_values(g, on_simple_root(g, 1, true));
        field_neg(g->scalar, coordinate, field);
        unipotent_mul_root(&g->v_inverse, root, g->scalar);
        field_mul(g->scalar, g->scalar, scales + (root - 1) * field->size, field);
        absorb_root(g, g->w[root], g->scalar);
    }
}

/* Takes w apart from the right, and so moves h to its left. The word ends at the last place. */
static long move_torus_left(product_t *g, int32_t *word)
{
    const long roots = g->presentation->roots;
    long length = 0;
    for (long node = 1; node <= g->presentation->nodes && length < roots; node++)
        if (g->w[node].root < 0) {
            work_checkpoint();
            word[roots - ++length] = node;
            weyl_mul(g, g->w, node, true);
            torus_part_reflect(&g->h, node);
            node = 0;
        }
    return length;
}

static product_t product_new(const presentation_t *presentation, const field_t *field)
{
    const long size = field->size;
    uint8_t *scalars = scratch_alloc(3, size);
    return (product_t){.presentation = presentation,
                       .field = field,
                       .u = unipotent_new(presentation, field),
                       .v_inverse = unipotent_new(presentation, field),
                       .w = weyl_new(presentation->roots),
                       .w_spare = weyl_new(presentation->roots),
                       .h = torus_part_new(presentation, field),
                       .scalar = scalars,
                       .inverse = scalars + size,
                       .spare = scalars + 2 * size,
                       .is_unipotent = true};
}

long normal_form(uint8_t *coordinates, int32_t *word, const factor_t *factors, long count,
                 const presentation_t *presentation, const field_t *field)
{
    const long roots = presentation->roots, rank = presentation->rank, size = field->size;
    const scratch_mark_t mark = scratch_mark();
    product_t g = product_new(presentation, field);
    for (long i = 0; i < count; i++)
        mul_factor(&g, &factors[i]);
    reduce_v(&g);
    const long length = move_torus_left(&g, word);
    memmove(word, word + roots - length, length * sizeof *word);
    memcpy(coordinates, g.u.coordinates, roots * size);
    torus_part_finish(coordinates + roots * size, &g.h);
    prime_vec_neg(coordinates + (roots + rank) * size, g.v_inverse.coordinates,
                  roots * field->degree, &field->prime);
    scratch_release(mark);
    return length;
}
