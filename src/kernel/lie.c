/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Kernel functions of the Lie layer: sparse families, weights and primary decomposition. */
#include "kernel/lie_table.h"
#include "lie/lookup.h"
#include "lie/primary.h"
#include "lie/sparse.h"

static const char SPARSE_TAG[8] = "sparse";

/* A checked copy of one matrix [rows, columns, values] of a family. */
static Obj checked_sparse_matrix(const char *function, Obj matrix, long rows, long cols)
{
    const char *names[] = {"each list of rows", "each list of columns", "each list of values"};
    const long low[] = {1, 1, -INT_INTOBJ_MAX}, high[] = {rows, cols, INT_INTOBJ_MAX};
    if (!matrix || !IS_PLIST(matrix) || LEN_PLIST(matrix) != 3 || !IS_DENSE_LIST(matrix))
        kernel_error(function, "each matrix must be a list of three lists");
    const Obj copy = NEW_PLIST(T_PLIST, 3);
    for (int i = 0; i < 3; i++) {
        const Obj list =
            kernel_int_list(function, ELM_PLIST(matrix, i + 1), names[i], low[i], high[i]);
        PushPlist(copy, list);
        if (LEN_PLIST(list) != LEN_PLIST(ELM_PLIST(copy, 1)))
            kernel_error(function, "the three lists of a matrix must have one length");
    }
    return copy;
}

static long sparse_part(Obj matrix, int part, long position)
{
    return INT_INTOBJ(ELM_PLIST(ELM_PLIST(matrix, part), position));
}

static Obj FuncLANG_SparseFamily(Obj self, Obj rows, Obj cols, Obj matrices)
{
    (void)self;
    const long row_count = KERNEL_DIMENSION(rows);
    const long col_count = KERNEL_DIMENSION(cols);
    KERNEL_REQUIRE(IS_PLIST(matrices) && LEN_PLIST(matrices) <= KERNEL_MAX_DIMENSION,
                   "<matrices> must be a plain list");
    const long count = LEN_PLIST(matrices);
    const Obj copies = NEW_PLIST(T_PLIST, count);
    long entry_count = 0;
    for (long i = 1; i <= count; i++) {
        const Obj copy =
            checked_sparse_matrix(__func__, ELM0_LIST(matrices, i), row_count, col_count);
        PushPlist(copies, copy);
        entry_count += LEN_PLIST(ELM_PLIST(copy, 1));
    }

    const Obj blob =
        blob_new(SPARSE_TAG, sizeof(sparse_family_t) + entry_count * sizeof(sparse_entry_t));
    sparse_family_t *family = blob_bytes(blob);
    *family = (sparse_family_t){count, row_count, col_count, entry_count};
    sparse_entry_t *entry = family->entries;
    for (long i = 0; i < count; i++) {
        const Obj copy = ELM_PLIST(copies, i + 1);
        for (long t = 1; t <= LEN_PLIST(ELM_PLIST(copy, 1)); t++)
            *entry++ = (sparse_entry_t){sparse_part(copy, 3, t), i, sparse_part(copy, 1, t) - 1,
                                        sparse_part(copy, 2, t) - 1};
    }
    return blob;
}

typedef struct {
    long rows, cols;
} shape_t;

/* The shape of a family, after a check that x has an entry for each of its matrices. */
static shape_t checked_shape(const char *function, Obj family, Obj x)
{
    if (!blob_has_tag(family, SPARSE_TAG))
        kernel_error(function, "<family> must be a sparse family");
    kernel_require_matrix(function, x, "<x>");
    const sparse_family_t *shape = blob_bytes(family);
    if (packed_rows(x) != 1 || packed_cols(x) != shape->count)
        kernel_error(function, "<x> must be a row with an entry for each matrix");
    return (shape_t){shape->rows, shape->cols};
}

static Obj FuncLANG_SparseCombination(Obj self, Obj family, Obj x)
{
    (void)self;
    const shape_t shape = checked_shape(__func__, family, x);
    const Obj result = packed_new(packed_field(x), shape.rows, shape.cols);
    KERNEL_GUARD
    {
        sparse_combination(packed_view(result), blob_bytes(family), packed_view(x));
    }
    return result;
}

static Obj FuncLANG_SparseProduct(Obj self, Obj family, Obj x, Obj b)
{
    (void)self;
    const shape_t shape = checked_shape(__func__, family, x);
    KERNEL_MATRIX(b);
    KERNEL_REQUIRE(packed_field(b) == packed_field(x) && packed_rows(b) == shape.cols,
                   "<b> must lie over the field of <x>, with a row for each column of the family");
    const Obj result = packed_new(packed_field(x), shape.rows, packed_cols(b));
    KERNEL_GUARD
    {
        sparse_product(packed_view(result), blob_bytes(family), packed_view(x), packed_view(b));
    }
    return result;
}

static Obj FuncLANG_RowPositions(Obj self, Obj table, Obj wanted)
{
    (void)self;
    KERNEL_MATRICES(table, wanted);
    KERNEL_REQUIRE(packed_cols(table) == packed_cols(wanted), "the matrices must have one width");
    const long count = packed_rows(wanted);
    const Obj result = kernel_list_new(count);
    KERNEL_GUARD
    {
        long *positions = scratch_alloc(count, sizeof(long));
        lookup_rows(positions, packed_view(table), packed_view(wanted));
        for (long i = 0; i < count; i++)
            SET_ELM_PLIST(result, i + 1, INTOBJ_INT(positions[i] + 1));
        SET_LEN_PLIST(result, count);
    }
    return result;
}

static Obj FuncLANG_HashOfResidues(Obj self, Obj a)
{
    (void)self;
    KERNEL_MATRIX(a);
    return INTOBJ_INT(lookup_hash(packed_entries(a), packed_byte_count(a)) & UINT32_MAX);
}

static Obj FuncLANG_PrimaryDecomposition(Obj self, Obj a, Obj polynomials)
{
    (void)self;
    KERNEL_MATRIX(a);
    KERNEL_REQUIRE(packed_rows(a) == packed_cols(a), "<a> must be square");
    KERNEL_REQUIRE(IS_PLIST(polynomials) && LEN_PLIST(polynomials) > 0 &&
                       IS_DENSE_LIST(polynomials),
                   "<polynomials> must be a nonempty plain list");
    const long n = packed_rows(a), count = LEN_PLIST(polynomials);
    const Obj copy = SHALLOW_COPY_OBJ(polynomials);
    for (long i = 1; i <= count; i++) {
        const Obj f = ELM_PLIST(copy, i);
        KERNEL_MATRICES(a, f);
        KERNEL_REQUIRE(packed_rows(f) == 1 && packed_cols(f) > 0,
                       "each polynomial must be a nonempty row");
    }
    const Obj basis = packed_new(packed_field(a), n, n);
    const Obj dimensions = blob_new("primary", count * sizeof(long));
    KERNEL_GUARD
    {
        mat_t *views = scratch_alloc(count, sizeof(mat_t));
        for (long i = 0; i < count; i++)
            views[i] = packed_view(ELM_PLIST(copy, i + 1));
        primary_decompose(packed_view(basis), blob_bytes(dimensions), packed_view(a), views, count);
    }
    const Obj parts = NEW_PLIST(T_PLIST, count);
    size_t offset = 0;
    for (long i = 0; i < count; i++) {
        const Obj part = packed_new(packed_field(a), ((const long *)blob_bytes(dimensions))[i], n);
        memcpy(packed_entries(part), packed_entries(basis) + offset, packed_byte_count(part));
        offset += packed_byte_count(part);
        PushPlist(parts, part);
    }
    return parts;
}

StructGVarFunc kernel_lie_functions[] = {
    GVAR_FUNC_2ARGS(LANG_PrimaryDecomposition, a, polynomials),
    GVAR_FUNC_3ARGS(LANG_SparseFamily, rows, cols, matrices),
    GVAR_FUNC_2ARGS(LANG_SparseCombination, family, x),
    GVAR_FUNC_3ARGS(LANG_SparseProduct, family, x, b),
    GVAR_FUNC_2ARGS(LANG_RowPositions, table, wanted),
    GVAR_FUNC_1ARGS(LANG_HashOfResidues, a),
    GVAR_FUNC_2ARGS(LANG_PackTable, table, elements),
    {0},
};
