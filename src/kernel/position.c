/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Position and `in` for sorted lists of large field elements.
 *
 * GAP's kernel does not search a sorted homogeneous list for an object of another family, and asks
 * no method. But an element of a large field can equal one of GAP's own. So a search that failed is
 * repeated if either side is made of large elements. */
#include "kernel/kernel.h"

typedef Obj (*position_function_t)(Obj list, Obj obj, Obj start);

static position_function_t gap_position[LAST_PLIST_TNUM + 1];

/* Whether the first scalar in a scalar, a vector, a matrix or a list of matrices is packed. */
static bool begins_with_large_element(Obj obj)
{
    enum { DEEPEST_NESTING = 3 };
    for (int depth = 0; depth < DEEPEST_NESTING && obj && IS_PLIST(obj); depth++)
        obj = LEN_PLIST(obj) > 0 ? ELM_PLIST(obj, 1) : NULL;
    return packed_is_matrix(obj);
}

static Obj position_across_families(Obj list, Obj obj, Obj start)
{
    const Obj position = gap_position[TNUM_OBJ(list)](list, obj, start);
    if (position != Fail || !IS_INTOBJ(start) ||
        !(begins_with_large_element(list) || begins_with_large_element(obj)) ||
        FAMILY_OBJ(obj) == FAMILY_OBJ(ELM_PLIST(list, 1)))
        return position;
    for (Int i = INT_INTOBJ(start) + 1; i <= LEN_PLIST(list); i++)
        if (EQ(ELM_PLIST(list, i), obj))
            return INTOBJ_INT(i);
    return Fail;
}

void kernel_init_position(void)
{
    const UInt sorted_types[] = {T_PLIST_HOM_SSORT, T_PLIST_TAB_SSORT, T_PLIST_TAB_RECT_SSORT};
    for (size_t i = 0; i < sizeof sorted_types / sizeof *sorted_types; i++)
        for (UInt type = sorted_types[i]; type <= sorted_types[i] + IMMUTABLE; type++) {
            gap_position[type] = PosListFuncs[type];
            PosListFuncs[type] = position_across_families;
        }
}
