/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The product so far is held as u * w * h * v, with v anywhere in U. A further n_i then meets only
 * the coordinate of v at the simple root i, and the relations of SL2 do the rest. */
#include "steinberg/normal_form.h"

#include "steinberg/torus.h"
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
    uint8_t *h, *h_inverse; /* the values on the basis of X, and then on the simple roots */
    uint8_t *scalar, *inverse, *spare, *minus_one;
    bool is_unipotent; /* no factor but u has been touched */
} product_t;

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

static uint8_t *on_simple_root(const product_t *g, uint8_t *values, long node)
{
    return values + (g->presentation->rank + node - 1) * g->field->size;
}

/* h = h * coroot(t), where inverse is 1 / t. */
static void mul_coroot(const product_t *g, long node, const uint8_t *t, const uint8_t *inverse)
{
    const table_row_t pairings = presentation_node(g->presentation, node, NODE_PAIRINGS);
    for (long j = 0; j < pairings.length; j += 2) {
        const long place = (pairings.entries[j] - 1) * g->field->size;
        const long exponent = pairings.entries[j + 1];
        torus_mul_power(g->h + place, t, inverse, exponent, g->spare, g->field);
        torus_mul_power(g->h_inverse + place, t, inverse, -exponent, g->spare, g->field);
    }
}

/* h = n^-1 * h * n, which is h * coroot(1 / root(h)). */
static void reflect_torus(const product_t *g, long node)
{
    if (field_is_one(on_simple_root(g, g->h, node), g->field))
        return;
    field_set(g->scalar, on_simple_root(g, g->h_inverse, node), g->field);
    field_set(g->inverse, on_simple_root(g, g->h, node), g->field);
    mul_coroot(g, node, g->scalar, g->inverse);
}

/* Moves a root element on the left of h through w into u. */
static void absorb_root(product_t *g, signed_root_t image, const uint8_t *t)
{
    unipotent_mul_root(&g->u, image.sign * labs(image.root), t);
}

/* Multiplies by n_node or its inverse, which is n_node * coroot(-1). Let v = x(t) v'. If w grows,
 * x(t) passes into u. If not, w ends in n, and n x(s) n = x(-1/s) n coroot(-1/s) x(-1/s). */
static void mul_reflection(product_t *g, long node, bool inverse)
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
        if (grows) {
            field_mul(t, t, on_simple_root(g, g->h_inverse, node), field);
            absorb_root(g, image, t);
        }
        reflect_torus(g, node);
        weyl_mul(g, g->w, node, !grows);
        if (grows == inverse)
            mul_coroot(g, node, g->minus_one, g->minus_one);
        return;
    }
    field_inv(g->inverse, t, field);
    unipotent_mul_root(&g->v_inverse, node, g->inverse);
    field_mul(g->spare, g->inverse, on_simple_root(g, g->h, node), field);
    absorb_root(g, image, g->spare);
    if (!inverse) {
        field_neg(t, t, field);
        field_neg(g->inverse, g->inverse, field);
    }
    mul_coroot(g, node, g->inverse, t);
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
    const long rank = g->presentation->rank, nodes = g->presentation->nodes;
    const long size = field->size, count = rank + nodes;
    uint8_t *values = scratch_alloc(2 * count, size), *inverses = values + count * size;
    long *exponents = scratch_alloc(nodes * rank, sizeof *exponents);
    for (long i = 0; i < nodes * rank; i++)
        exponents[i] = g->presentation->simple_roots[i];
    memcpy(values, h, rank * size);
    torus_characters(on_simple_root(g, values, 1), exponents, nodes, h, rank, field);
    torus_invert(inverses, values, count, field);
    for (long i = 0; i < count; i++) {
        field_mul(g->h + i * size, g->h + i * size, values + i * size, field);
        field_mul(g->h_inverse + i * size, g->h_inverse + i * size, inverses + i * size, field);
    }
    if (g->v_inverse.top == 0)
        return;
    const uint8_t *scales = root_values(g, on_simple_root(g, values, 1));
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
            word[length++] = node;
            weyl_mul(g, w, node, false);
            mul_reflection(g, node, false);
            const int32_t *images = presentation_node(g->presentation, node, NODE_IMAGES).entries;
            for (long j = 0; j < y->count; j++) {
                const long root = labs(indices[j]), image = images[root - 1];
                if (root == node || image < 0)
                    field_neg(values + j * size, values + j * size, g->field);
                indices[j] = root == node || indices[j] > 0 ? labs(image) : -labs(image);
            }
        }
    mul_positive_roots(g, &(factor_t){FACTOR_ROOTS, y->count, indices, values});
    while (length > 0)
        mul_reflection(g, word[--length], true);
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
        for (long j = 0; j < factor->count; j++)
            mul_reflection(g, labs(factor->indices[j]), factor->indices[j] < 0);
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
            scales = root_values(g, on_simple_root(g, g->h_inverse, 1));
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
            reflect_torus(g, node);
            node = 0;
        }
    return length;
}

static product_t product_new(const presentation_t *presentation, const field_t *field)
{
    const long size = field->size, count = presentation->rank + presentation->nodes;
    uint8_t *torus = scratch_alloc(2 * count + 4, size), *scalars = torus + 2 * count * size;
    for (long i = 0; i < 2 * count; i++)
        field_set_si(torus + i * size, 1, field);
    field_set_si(scalars + 3 * size, -1, field);
    return (product_t){.presentation = presentation,
                       .field = field,
                       .u = unipotent_new(presentation, field),
                       .v_inverse = unipotent_new(presentation, field),
                       .w = weyl_new(presentation->roots),
                       .w_spare = weyl_new(presentation->roots),
                       .h = torus,
                       .h_inverse = torus + count * size,
                       .scalar = scalars,
                       .inverse = scalars + size,
                       .spare = scalars + 2 * size,
                       .minus_one = scalars + 3 * size,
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
    memcpy(coordinates + roots * size, g.h, rank * size);
    prime_vec_neg(coordinates + (roots + rank) * size, g.v_inverse.coordinates,
                  roots * field->degree, &field->prime);
    scratch_release(mark);
    return length;
}
