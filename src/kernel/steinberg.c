/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Kernel functions for products in the Steinberg presentation. */
#include "kernel/steinberg.h"

#include "steinberg/normal_form.h"
#include "steinberg/torus.h"

static const char presentation_tag[8] = "steinbg";

/* A copy of a list of lists of integers of at most the given size. */
static Obj integer_rows(const char *function, Obj rows, long bound)
{
    if (!IS_SMALL_LIST(rows) || !IS_DENSE_LIST(rows))
        kernel_error(function, "<rows> must be a dense list");
    const long count = LEN_LIST(rows);
    Obj copy = NEW_PLIST(T_PLIST, 0);
    for (long i = 1; i <= count; i++)
        PushPlist(copy, kernel_int_list(function, ELM_LIST(rows, i), "a row", -bound, bound));
    return copy;
}

Obj kernel_table(const char *function, Obj rows, const char tag[static 8],
                 bool (*is_valid)(const int32_t *table))
{
    rows = integer_rows(function, rows, INT32_MAX);
    const long count = LEN_PLIST(rows);
    long length = count + 2;
    for (long i = 1; i <= count; i++)
        length += LEN_PLIST(ELM_PLIST(rows, i));
    if (length > INT32_MAX)
        kernel_error(function, "<rows> is too long");
    Obj blob = blob_new(tag, length * sizeof(int32_t));
    int32_t *table = blob_bytes(blob), place = count + 2;
    table[0] = count;
    for (long i = 1; i <= count; i++) {
        Obj row = ELM_PLIST(rows, i);
        table[i] = place;
        for (long j = 1; j <= LEN_PLIST(row); j++)
            table[place++] = INT_INTOBJ(ELM_PLIST(row, j));
    }
    table[count + 1] = place;
    if (!is_valid(table))
        kernel_error(function, "<rows> has the wrong shape, or an entry out of range");
    return blob;
}

static Obj component(Obj record, const char *name)
{
    const UInt number = RNamName(name);
    return IsbPRec(record, number) ? ElmPRec(record, number) : Fail;
}

static void require_row(const char *function, Obj row, Obj field, long length)
{
    kernel_require_matrix(function, row, "the values of a factor");
    if (packed_field(row) != field || packed_rows(row) != 1 || packed_cols(row) != length)
        kernel_error(function, "the values of a factor have the wrong field or shape");
}

/* The copy has two entries for each factor, its indices and its values; either may be fail. */
Obj kernel_factors(const char *function, Obj factors, factor_limits_t limits)
{
    if (!IS_PLIST(factors) || !IS_DENSE_LIST(factors))
        kernel_error(function, "<factors> must be a dense plain list");
    const long count = LEN_PLIST(factors);
    Obj checked = NEW_PLIST(T_PLIST, 2 * count);
    for (long i = 1; i <= count; i++) {
        Obj factor = ELM_LIST(factors, i);
        if (!IS_PREC(factor))
            kernel_error(function, "a factor must be a record");
        Obj indices = component(factor, "roots"), values = component(factor, "torus");
        if (indices != Fail) {
            indices = kernel_int_list(function, indices, "<roots>", 1, 2 * limits.roots);
            values = component(factor, "coefficients");
            require_row(function, values, limits.field, LEN_PLIST(indices));
        } else if (values != Fail) {
            require_row(function, values, limits.field, limits.torus_length);
        } else {
            indices = kernel_int_list(function, component(factor, "word"), "<word>", -limits.nodes,
                                      limits.nodes);
            for (long j = 1; j <= LEN_PLIST(indices); j++)
                if (ELM_PLIST(indices, j) == INTOBJ_INT(0))
                    kernel_error(function, "<word> must not hold 0");
        }
        PushPlist(checked, indices);
        PushPlist(checked, values);
    }
    return checked;
}

const int32_t *kernel_indices_view(Obj list)
{
    int32_t *indices = scratch_alloc(LEN_PLIST(list), sizeof *indices);
    for (long j = 0; j < LEN_PLIST(list); j++)
        indices[j] = INT_INTOBJ(ELM_PLIST(list, j + 1));
    return indices;
}

const factor_t *kernel_factors_view(Obj checked)
{
    const long count = LEN_PLIST(checked) / 2;
    factor_t *factors = scratch_zeros(count, sizeof *factors);
    for (long i = 0; i < count; i++) {
        Obj indices = ELM_PLIST(checked, 2 * i + 1), values = ELM_PLIST(checked, 2 * i + 2);
        factors[i].kind = indices == Fail  ? FACTOR_TORUS
                          : values == Fail ? FACTOR_WORD
                                           : FACTOR_ROOTS;
        factors[i].count = indices == Fail ? packed_cols(values) : LEN_PLIST(indices);
        if (indices != Fail)
            factors[i].indices = kernel_indices_view(indices);
        if (values != Fail)
            factors[i].values = packed_entries(values);
    }
    return factors;
}

static Obj FuncLANG_PresentationTable(Obj self, Obj rows)
{
    (void)self;
    return kernel_table(__func__, rows, presentation_tag, presentation_is_valid);
}

/* The pair [coordinates, word] of the product of the factors. */
static Obj FuncLANG_NormalForm(Obj self, Obj table, Obj field, Obj factors)
{
    (void)self;
    KERNEL_REQUIRE(blob_has_tag(table, presentation_tag), "<table> must be a presentation");
    KERNEL_FIELD(field);
    const presentation_t sizes = presentation_view(blob_bytes(table));
    Obj checked = kernel_factors(__func__, factors,
                                 (factor_limits_t){field, sizes.roots, sizes.nodes, sizes.rank});
    Obj coordinates = packed_new(field, 1, 2 * sizes.roots + sizes.rank);
    Obj word = NEW_PLIST(T_PLIST, sizes.roots);
    KERNEL_GUARD
    {
        const presentation_t presentation = presentation_view(blob_bytes(table));
        const mat_t result = packed_view(coordinates);
        int32_t *letters = scratch_alloc(presentation.roots, sizeof *letters);
        const long length = normal_form(result.entries, letters, kernel_factors_view(checked),
                                        LEN_PLIST(checked) / 2, &presentation, result.field);
        for (long j = 0; j < length; j++)
            SET_ELM_PLIST(word, j + 1, INTOBJ_INT(letters[j]));
        SET_LEN_PLIST(word, length);
    }
    SHRINK_PLIST(word, LEN_PLIST(word));
    MakeImmutableNoRecurse(word);
    return NewPlistFromArgs(coordinates, word);
}

/* The row of the values of the characters, rows of integers, on the torus element h. */
static Obj FuncLANG_CharacterValues(Obj self, Obj characters, Obj h)
{
    (void)self;
    KERNEL_MATRIX(h);
    KERNEL_REQUIRE(packed_rows(h) == 1, "<h> must be a row");
    Obj rows = integer_rows(__func__, characters, INT_INTOBJ_MAX);
    const long count = LEN_PLIST(rows), rank = packed_cols(h);
    for (long i = 1; i <= count; i++)
        KERNEL_REQUIRE(LEN_PLIST(ELM_PLIST(rows, i)) == rank, "a character has the wrong length");
    Obj values = packed_new(packed_field(h), 1, count);
    KERNEL_GUARD
    {
        const mat_t result = packed_view(values);
        long *exponents = scratch_alloc(count * rank, sizeof *exponents);
        for (long i = 0; i < count; i++)
            for (long j = 0; j < rank; j++)
                exponents[i * rank + j] = INT_INTOBJ(ELM_PLIST(ELM_PLIST(rows, i + 1), j + 1));
        torus_characters(result.entries, exponents, count, packed_entries(h), rank, result.field);
    }
    return values;
}

StructGVarFunc kernel_steinberg_functions[] = {
    GVAR_FUNC_1ARGS(LANG_PresentationTable, rows),
    GVAR_FUNC_3ARGS(LANG_NormalForm, table, field, factors),
    GVAR_FUNC_2ARGS(LANG_CharacterValues, characters, h),
    {0}};
