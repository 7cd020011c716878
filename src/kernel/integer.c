/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Factors of integers, by FLINT's elliptic curve method. */
#include "kernel/kernel.h"

#include <flint/fmpz_factor.h>

/* The length of the primes that can be sought in about a second. FLINT cannot be interrupted. */
static long bits_in_reach(long limb_count)
{
    return limb_count <= 3    ? 54
           : limb_count <= 6  ? 50
           : limb_count <= 16 ? 44
           : limb_count <= 48 ? 36
                              : 24;
}

/* Each factor takes limb_count limbs of factors. Returns their number. */
static long smooth_factors(ulong *factors, const ulong *n, long limb_count)
{
    fmpz_t integer;
    fmpz_factor_t found;
    fmpz_init(integer);
    fmpz_factor_init(found);
    fmpz_set_ui_array(integer, n, limb_count);
    fmpz_factor_smooth(found, integer, bits_in_reach(limb_count), 0);
    const long count = found->num;
    for (long i = 0; i < count; i++)
        fmpz_get_ui_array(factors + i * limb_count, limb_count, found->p + i);
    fmpz_factor_clear(found);
    fmpz_clear(integer);
    return count;
}

/* The factors of n without their exponents: the primes that were found, and what is left. */
static Obj FuncLANG_SmoothFactors(Obj self, Obj n)
{
    enum { MOST_LIMBS = 200 };
    (void)self;
    KERNEL_REQUIRE(IS_POS_INT(n) && (IS_INTOBJ(n) || SIZE_INT(n) <= MOST_LIMBS),
                   "<n> must be a positive integer of at most 12800 bits");
    const long limb_count = IS_INTOBJ(n) ? 1 : (long)SIZE_INT(n);
    ulong limbs[MOST_LIMBS] = {IS_INTOBJ(n) ? INT_INTOBJ(n) : 0};
    if (!IS_INTOBJ(n))
        memcpy(limbs, CONST_ADDR_INT(n), limb_count * sizeof(ulong));
    /* No integer has more factors than bits. */
    const Obj factors = blob_new("factors ", FLINT_BITS * limb_count * limb_count * sizeof(ulong));
    volatile long count = 0;
    KERNEL_GUARD
    {
        count = smooth_factors(blob_bytes(factors), limbs, limb_count);
    }
    const Obj list = NEW_PLIST(T_PLIST, count);
    for (long i = 0; i < count; i++) {
        memcpy(limbs, (const ulong *)blob_bytes(factors) + i * limb_count,
               limb_count * sizeof(ulong));
        PushPlist(list, MakeObjInt(limbs, (int)limb_count));
    }
    return list;
}

StructGVarFunc kernel_integer_functions[] = {GVAR_FUNC_1ARGS(LANG_SmoothFactors, n), {0}};
