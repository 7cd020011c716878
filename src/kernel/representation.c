/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Kernel functions for the action of a reductive group on a module. */
#include "kernel/steinberg.h"

#include "steinberg/action.h"

static const char action_tag[8] = "actions";

static Obj FuncLANG_ActionTable(Obj self, Obj rows)
{
    (void)self;
    return kernel_table(__func__, rows, action_tag, action_is_valid);
}

/* Checks the arguments that both functions share. Only the sizes of the result may be used. */
static action_t require_action(const char *function, Obj table, Obj integers, Obj rows)
{
    if (!blob_has_tag(table, action_tag))
        kernel_error(function, "<table> must be the table of an action");
    kernel_require_matrix(function, integers, "<integers>");
    kernel_require_matrix(function, rows, "<rows>");
    const action_t sizes = action_view(blob_bytes(table), NULL);
    if (packed_rows(integers) != 1 || packed_cols(integers) != sizes.integer_count)
        kernel_error(function, "<integers> must be a row with an entry for each integer");
    if (packed_field_degree(packed_field(integers)) != 1 ||
        !packed_same_characteristic(packed_field(integers), packed_field(rows)))
        kernel_error(function, "<integers> must lie over the prime field of <rows>");
    if (packed_cols(rows) != sizes.dimension)
        kernel_error(function, "<rows> must have the dimension of the module");
    return sizes;
}

/* Inside the guard: copies the rows to the result, and views the action. */
static action_t start_action(Obj result, Obj table, Obj integers, Obj rows)
{
    mat_set(packed_view(result), packed_view(rows));
    return action_view(blob_bytes(table), packed_entries(integers));
}

static Obj FuncLANG_ApplyFactors(Obj self, Obj table, Obj integers, Obj rows, Obj factors)
{
    (void)self;
    const action_t sizes = require_action(__func__, table, integers, rows);
    Obj checked = kernel_factors(
        __func__, factors,
        (factor_limits_t){packed_field(rows), sizes.roots, sizes.roots, sizes.dimension});
    Obj result = packed_new(packed_field(rows), packed_rows(rows), sizes.dimension);
    KERNEL_GUARD
    {
        const action_t action = start_action(result, table, integers, rows);
        action_apply(packed_view(result), kernel_factors_view(checked), LEN_PLIST(checked) / 2,
                     &action);
    }
    return result;
}

/* The pair [coefficients, new rows] that action_clear gives. */
static Obj FuncLANG_ClearRow(Obj self, Obj table, Obj integers, Obj rows, Obj row, Obj pivot,
                             Obj roots)
{
    (void)self;
    const action_t sizes = require_action(__func__, table, integers, rows);
    KERNEL_INT(row, 1, packed_rows(rows));
    KERNEL_INT(pivot, 1, sizes.dimension);
    Obj checked = KERNEL_INT_LIST(roots, 1, 2 * sizes.roots);
    Obj coefficients = packed_new(packed_field(rows), 1, LEN_PLIST(checked));
    Obj result = packed_new(packed_field(rows), packed_rows(rows), sizes.dimension);
    KERNEL_GUARD
    {
        const action_t action = start_action(result, table, integers, rows);
        action_clear(packed_view(coefficients).entries, packed_view(result), INT_INTOBJ(row),
                     INT_INTOBJ(pivot), kernel_indices_view(checked), LEN_PLIST(checked), &action);
    }
    return NewPlistFromArgs(coefficients, result);
}

StructGVarFunc kernel_representation_functions[] = {
    GVAR_FUNC_1ARGS(LANG_ActionTable, rows),
    GVAR_FUNC_4ARGS(LANG_ApplyFactors, table, integers, rows, factors),
    GVAR_FUNC_6ARGS(LANG_ClearRow, table, integers, rows, row, pivot, roots),
    {0}};
