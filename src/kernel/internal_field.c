/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "kernel/internal_field.h"

static Obj tables;

void kernel_init_internal_fields(void)
{
    InitGlobalBag(&tables, "LangSteinberg:internal field tables");
}

/* With Zech's logarithms, the elements of index below p^(i+1) are those below p^i plus multiples
 * of z^i. Value 0 is zero, and value 1 + j is z^j. */
static Obj table_new(ulong p, long degree, ulong size)
{
    const FF field = FiniteField(p, degree);
    Obj table = blob_new("internal", sizeof(internal_field_t) + 2 * size * sizeof(FFV));
    internal_field_t *view = blob_bytes(table);
    view->p = p;
    view->degree = degree;
    view->size = size;
    FFV *values = view->entries + size;
    const FFV *successors = SUCC_FF(field);
    for (ulong step = 1, power = 1; step < size; step *= p, power++)
        for (ulong index = step; index < step * p; index++) {
            values[index] = SUM_FFV(values[index - step], (FFV)power, successors);
            view->entries[values[index]] = (FFV)index;
        }
    return table;
}

Obj internal_field_table(Obj p, long degree)
{
    if (!IS_INTOBJ(p))
        return NULL;
    ulong size = 1;
    for (long i = 0; i < degree; i++) {
        size *= INT_INTOBJ(p);
        if (size > MAXSIZE_GF_INTERNAL)
            return NULL;
    }
    const FF field = FiniteField(INT_INTOBJ(p), degree);
    if (!tables)
        tables = NEW_PLIST(T_PLIST, 0);
    if (!ELM0_LIST(tables, field))
        AssPlist(tables, field, table_new(INT_INTOBJ(p), degree, size));
    return ELM_PLIST(tables, field);
}
