/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Making, cutting, joining and comparing packed matrices. */
#include "kernel/kernel.h"

static Obj FuncLANG_Zero(Obj self, Obj field, Obj rows, Obj cols)
{
    (void)self;
    KERNEL_FIELD(field);
    return packed_new(field, KERNEL_DIMENSION(rows), KERNEL_DIMENSION(cols));
}

static Obj FuncLANG_Identity(Obj self, Obj field, Obj dimension)
{
    Obj result = FuncLANG_Zero(self, field, dimension, dimension);
    KERNEL_GUARD
    {
        mat_one(packed_view(result));
    }
    return result;
}

static Obj FuncLANG_MatrixOfSeed(Obj self, Obj field, Obj rows, Obj cols, Obj seed)
{
    KERNEL_INT(seed, 0, INT_INTOBJ_MAX);
    Obj result = FuncLANG_Zero(self, field, rows, cols);
    KERNEL_GUARD
    {
        const mat_t r = packed_view(result);
        prime_vec_random(r.entries, r.rows * r.cols * r.field->degree, INT_INTOBJ(seed),
                         &r.field->prime);
    }
    return result;
}

/* The same residues in another shape, or over another field of that characteristic. */
static Obj FuncLANG_Reinterpret(Obj self, Obj a, Obj field, Obj rows, Obj cols)
{
    KERNEL_MATRIX(a);
    KERNEL_FIELD(field);
    KERNEL_REQUIRE(packed_same_characteristic(field, packed_field(a)),
                   "the characteristics differ");
    const double entries = (double)KERNEL_DIMENSION(rows) * (double)KERNEL_DIMENSION(cols);
    KERNEL_REQUIRE(entries * (double)packed_element_size(field) == (double)packed_byte_count(a),
                   "the number of residues must stay the same");
    Obj result = FuncLANG_Zero(self, field, rows, cols);
    memcpy(packed_entries(result), packed_entries(a), packed_byte_count(a));
    return result;
}

static Obj FuncLANG_Reshape(Obj self, Obj a, Obj rows, Obj cols)
{
    KERNEL_MATRIX(a);
    return FuncLANG_Reinterpret(self, a, packed_field(a), rows, cols);
}

static void copy_submatrix(mat_t r, mat_t a, Obj rows, Obj cols)
{
    long *columns = scratch_alloc(r.cols, sizeof(long));
    bool is_range = r.cols > 0 && ELM_PLIST(cols, 1) != INTOBJ_INT(0);
    for (long j = 0; j < r.cols; j++) {
        columns[j] = INT_INTOBJ(ELM_PLIST(cols, j + 1)) - 1;
        is_range = is_range && columns[j] == columns[0] + j;
    }
    for (long i = 0; i < r.rows; i++) {
        const long row = INT_INTOBJ(ELM_PLIST(rows, i + 1)) - 1;
        const mat_t target = mat_window(r, i, 0, 1, r.cols);
        if (row >= 0 && is_range)
            mat_set(target, mat_window(a, row, columns[0], 1, r.cols));
        else if (row >= 0)
            mat_select_columns(target, mat_window(a, row, 0, 1, a.cols), columns);
    }
}

/* Whether the columns are consecutive, forwards or backwards. Slices of long polynomials are, and
 * a list of their indices would be far larger than they are. */
static bool is_run(Obj cols, long limit)
{
    if (!IS_RANGE(cols) || FLINT_ABS(GET_INC_RANGE(cols)) != 1)
        return false;
    const long first = GET_LOW_RANGE(cols);
    const long last = first + (GET_LEN_RANGE(cols) - 1) * GET_INC_RANGE(cols);
    return FLINT_MIN(first, last) >= 1 && FLINT_MAX(first, last) <= limit;
}

/* Only residues can be taken backwards. Inlined beside a guard, this would draw a warning. */
static __attribute__((noinline)) Obj run_of_columns(Obj a, Obj rows, long first, long count,
                                                    bool is_backwards)
{
    Obj result = packed_new(packed_field(a), LEN_PLIST(rows), count);
    field_t field;
    packed_field_borrow(&field, packed_field(a));
    const mat_t r = mat_wrap(packed_entries(result), LEN_PLIST(rows), count, &field);
    const mat_t all = mat_wrap(packed_entries(a), packed_rows(a), packed_cols(a), &field);
    for (long i = 0; i < r.rows; i++) {
        const long row = INT_INTOBJ(ELM_PLIST(rows, i + 1)) - 1;
        if (row >= 0 && is_backwards)
            prime_vec_reverse(mat_entry(r, i, 0), mat_entry(all, row, first - (count - 1)), count,
                              &field.prime);
        else if (row >= 0)
            memcpy(mat_entry(r, i, 0), mat_entry(all, row, first), count * field.size);
    }
    return result;
}

/* The index 0 selects a zero row or column. */
static Obj FuncLANG_Submatrix(Obj self, Obj a, Obj rows, Obj cols)
{
    (void)self;
    KERNEL_MATRIX(a);
    Obj row_list = KERNEL_INT_LIST(rows, 0, packed_rows(a));
    if (is_run(cols, packed_cols(a)) &&
        (GET_INC_RANGE(cols) > 0 || packed_field_degree(packed_field(a)) == 1))
        return run_of_columns(a, row_list, GET_LOW_RANGE(cols) - 1, GET_LEN_RANGE(cols),
                              GET_INC_RANGE(cols) < 0);
    Obj col_list = KERNEL_INT_LIST(cols, 0, packed_cols(a));
    Obj result = packed_new(packed_field(a), LEN_PLIST(row_list), LEN_PLIST(col_list));
    KERNEL_GUARD
    {
        copy_submatrix(packed_view(result), packed_view(a), row_list, col_list);
    }
    return result;
}

static Obj FuncLANG_Rows(Obj self, Obj a, Obj rows)
{
    (void)self;
    KERNEL_MATRIX(a);
    Obj row_list = KERNEL_INT_LIST(rows, 0, packed_rows(a));
    Obj result = packed_new(packed_field(a), LEN_PLIST(row_list), packed_cols(a));
    const size_t bytes = packed_cols(a) * packed_element_size(packed_field(a));
    for (long i = 0; i < LEN_PLIST(row_list); i++) {
        const long row = INT_INTOBJ(ELM_PLIST(row_list, i + 1)) - 1;
        if (row >= 0)
            memcpy(packed_entries(result) + i * bytes, packed_entries(a) + row * bytes, bytes);
    }
    return result;
}

static Obj FuncLANG_Stack(Obj self, Obj list)
{
    (void)self;
    KERNEL_REQUIRE(IS_PLIST(list) && LEN_PLIST(list) > 0, "<list> must be a nonempty plain list");
    Obj first = ELM_PLIST(list, 1);
    long rows = 0;
    for (long i = 1; i <= LEN_PLIST(list); i++) {
        Obj block = ELM_PLIST(list, i);
        KERNEL_MATRIX(block);
        KERNEL_REQUIRE(packed_field(block) == packed_field(first) &&
                           packed_cols(block) == packed_cols(first),
                       "the blocks must have one field and one width");
        rows += packed_rows(block);
    }
    Obj result = packed_new(packed_field(first), rows, packed_cols(first));
    uint8_t *next = packed_entries(result);
    for (long i = 1; i <= LEN_PLIST(list); i++) {
        Obj block = ELM_PLIST(list, i);
        memcpy(next, packed_entries(block), packed_byte_count(block));
        next += packed_byte_count(block);
    }
    return result;
}

static Obj FuncLANG_Transposed(Obj self, Obj a)
{
    (void)self;
    KERNEL_MATRIX(a);
    Obj result = packed_new(packed_field(a), packed_cols(a), packed_rows(a));
    KERNEL_GUARD
    {
        mat_transpose(packed_view(result), packed_view(a));
    }
    return result;
}

/* The nonzero columns. */
static Obj FuncLANG_Support(Obj self, Obj a)
{
    (void)self;
    KERNEL_MATRIX(a);
    const long rows = packed_rows(a), cols = rows > 0 ? packed_cols(a) : 0;
    Obj support = kernel_list_new(cols);
    field_t field;
    packed_field_borrow(&field, packed_field(a));
    const mat_t view = mat_wrap(packed_entries(a), rows, cols, &field);
    long count = 0;
    for (long j = 0; j < cols; j++) {
        long i = 0;
        while (i < rows && field_is_zero(mat_entry(view, i, j), &field))
            i++;
        if (i < rows)
            SET_ELM_PLIST(support, ++count, INTOBJ_INT(j + 1));
    }
    SET_LEN_PLIST(support, count);
    return support;
}

static Obj FuncLANG_IsZero(Obj self, Obj a)
{
    (void)self;
    KERNEL_MATRIX(a);
    field_t field;
    packed_field_borrow(&field, packed_field(a));
    const long length = packed_rows(a) * packed_cols(a) * field.degree;
    return prime_vec_is_zero(packed_entries(a), length, &field.prime) ? True : False;
}

static int sign_of_difference(long a, long b)
{
    return (a > b) - (a < b);
}

/* -1, 0 or 1: by shape, then by residues, in an order that is the same on every machine. */
static Obj FuncLANG_Compare(Obj self, Obj a, Obj b)
{
    (void)self;
    KERNEL_MATRICES(a, b);
    if (packed_rows(a) != packed_rows(b))
        return INTOBJ_INT(sign_of_difference(packed_rows(a), packed_rows(b)));
    if (packed_cols(a) != packed_cols(b))
        return INTOBJ_INT(sign_of_difference(packed_cols(a), packed_cols(b)));
    const uint8_t *left = packed_entries(a), *right = packed_entries(b);
    const size_t bytes = packed_byte_count(a);
    if (packed_element_size(packed_field(a)) == packed_field_degree(packed_field(a)))
        return INTOBJ_INT(sign_of_difference(memcmp(left, right, bytes), 0));
    const ulong *left_words = (const ulong *)left, *right_words = (const ulong *)right;
    for (size_t i = 0; i < bytes / sizeof(ulong); i++)
        if (left_words[i] != right_words[i])
            return INTOBJ_INT(left_words[i] < right_words[i] ? -1 : 1);
    return INTOBJ_INT(0);
}

StructGVarFunc kernel_shape_functions[] = {
    GVAR_FUNC_3ARGS(LANG_Zero, field, rows, cols),
    GVAR_FUNC_2ARGS(LANG_Identity, field, dimension),
    GVAR_FUNC_4ARGS(LANG_MatrixOfSeed, field, rows, cols, seed),
    GVAR_FUNC_4ARGS(LANG_Reinterpret, a, field, rows, cols),
    GVAR_FUNC_3ARGS(LANG_Reshape, a, rows, cols),
    GVAR_FUNC_3ARGS(LANG_Submatrix, a, rows, cols),
    GVAR_FUNC_2ARGS(LANG_Rows, a, rows),
    GVAR_FUNC_1ARGS(LANG_Stack, list),
    GVAR_FUNC_1ARGS(LANG_Transposed, a),
    GVAR_FUNC_1ARGS(LANG_Support, a),
    GVAR_FUNC_1ARGS(LANG_IsZero, a),
    GVAR_FUNC_2ARGS(LANG_Compare, a, b),
    {0},
};
