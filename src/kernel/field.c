/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Powers, functionals and Gauss periods: what GAP code builds fields and their maps from. */
#include "kernel/kernel.h"

#include "linalg/periods.h"

/* The column 1, y, ..., y^(count - 1). */
static Obj FuncLANG_Powers(Obj self, Obj y, Obj count)
{
    (void)self;
    KERNEL_SCALAR(y);
    Obj result = packed_new(packed_field(y), KERNEL_DIMENSION(count), 1);
    KERNEL_GUARD
    {
        mat_powers(packed_view(result), packed_entries(y));
    }
    return result;
}

/* For each entry x of a, the functional y -> phi(x y). Functionals are stored as field elements. */
static Obj FuncLANG_FunctionalProducts(Obj self, Obj phi, Obj a)
{
    (void)self;
    KERNEL_MATRICES(phi, a);
    KERNEL_SCALAR(phi);
    Obj result = packed_new(packed_field(a), packed_rows(a), packed_cols(a));
    KERNEL_GUARD
    {
        const mat_t r = packed_view(result), x = packed_view(a);
        for (long i = 0; i < r.rows * r.cols; i++) {
            field_functional_mul(mat_entry(r, 0, i), packed_entries(phi), mat_entry(x, 0, i),
                                 r.field);
            work_checkpoint();
        }
    }
    return result;
}

/* See period_sequence. */
static Obj FuncLANG_PeriodSequence(Obj self, Obj weights, Obj rho, Obj length)
{
    (void)self;
    KERNEL_MATRIX(weights);
    KERNEL_INT(rho, 3, KERNEL_MAX_DIMENSION);
    KERNEL_REQUIRE(packed_field_degree(packed_field(weights)) == 1 && packed_rows(weights) > 0 &&
                       (INT_INTOBJ(rho) - 1) % packed_rows(weights) == 0 &&
                       n_is_prime(INT_INTOBJ(rho)),
                   "expected n rows over GF(p), and a prime that is 1 modulo n");
    Obj result = packed_new(packed_field(weights), KERNEL_DIMENSION(length), packed_cols(weights));
    KERNEL_GUARD
    {
        period_sequence(packed_view(result), packed_view(weights), INT_INTOBJ(rho));
    }
    return result;
}

StructGVarFunc kernel_field_functions[] = {
    GVAR_FUNC_2ARGS(LANG_Powers, y, count),
    GVAR_FUNC_2ARGS(LANG_FunctionalProducts, phi, a),
    GVAR_FUNC_3ARGS(LANG_PeriodSequence, weights, rho, length),
    {0},
};
