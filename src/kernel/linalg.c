/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Arithmetic and elimination on packed matrices. */
#include "kernel/kernel.h"

static Obj new_like(Obj a)
{
    return packed_new(packed_field(a), packed_rows(a), packed_cols(a));
}

static void require_alike(const char *function, Obj a, Obj b)
{
    kernel_require_matrices(function, a, b);
    if (packed_rows(a) != packed_rows(b) || packed_cols(a) != packed_cols(b))
        kernel_error(function, "the matrices must have one shape");
}

static void require_square(const char *function, Obj a)
{
    kernel_require_matrix(function, a, "<a>");
    if (packed_rows(a) != packed_cols(a))
        kernel_argument_error(function, "<a>", "square");
}

static Obj entrywise(const char *function, Obj a, Obj b, void (*operation)(mat_t, mat_t, mat_t))
{
    require_alike(function, a, b);
    Obj result = new_like(a);
    KERNEL_GUARD
    {
        operation(packed_view(result), packed_view(a), packed_view(b));
    }
    return result;
}

static Obj FuncLANG_Sum(Obj self, Obj a, Obj b)
{
    (void)self;
    return entrywise(__func__, a, b, mat_add);
}

static Obj FuncLANG_Difference(Obj self, Obj a, Obj b)
{
    (void)self;
    return entrywise(__func__, a, b, mat_sub);
}

static Obj FuncLANG_EntrywiseProduct(Obj self, Obj a, Obj b)
{
    (void)self;
    return entrywise(__func__, a, b, mat_mul_entrywise);
}

/* The scalar is an integer or a 1 x 1 matrix. */
static Obj FuncLANG_Scale(Obj self, Obj a, Obj scalar)
{
    (void)self;
    KERNEL_MATRIX(a);
    if (!IS_INT(scalar)) {
        KERNEL_MATRICES(a, scalar);
        KERNEL_SCALAR(scalar);
    }
    Obj result = new_like(a);
    KERNEL_GUARD
    {
        const mat_t r = packed_view(result);
        uint8_t *factor = IS_INT(scalar) ? scratch_zeros(1, r.field->size) : packed_entries(scalar);
        if (IS_INT(scalar))
            residue_set_gap_int(factor, scalar, &r.field->prime);
        mat_scale(r, packed_view(a), factor);
    }
    return result;
}

static Obj FuncLANG_EntrywisePower(Obj self, Obj a, Obj exponent)
{
    (void)self;
    KERNEL_MATRIX(a);
    KERNEL_REQUIRE(IS_INT(exponent), "<exponent> must be an integer");
    Obj result = new_like(a);
    KERNEL_GUARD
    {
        const mat_t r = packed_view(result), base = packed_view(a);
        for (long i = 0; i < r.rows * r.cols; i++) {
            uint8_t *power = mat_entry(r, 0, i);
            if (IS_INTOBJ(exponent)) {
                field_pow_si(power, mat_entry(base, 0, i), INT_INTOBJ(exponent), r.field);
            } else {
                field_pow_si(power, mat_entry(base, 0, i), IS_NEG_INT(exponent) ? -1 : 1, r.field);
                field_pow(power, power, CONST_ADDR_INT(exponent), (long)SIZE_INT(exponent),
                          r.field);
            }
        }
    }
    return result;
}

/* One factor may lie over the prime field. */
static Obj FuncLANG_Product(Obj self, Obj a, Obj b)
{
    (void)self;
    KERNEL_MATRIX(a);
    KERNEL_MATRIX(b);
    Obj left = packed_field(a), right = packed_field(b);
    KERNEL_REQUIRE(left == right ||
                       (packed_same_characteristic(left, right) &&
                        (packed_field_degree(left) == 1 || packed_field_degree(right) == 1)),
                   "the matrices must lie over one field");
    KERNEL_REQUIRE(packed_cols(a) == packed_rows(b), "the shapes do not match");
    Obj result =
        packed_new(packed_field_degree(left) == 1 ? right : left, packed_rows(a), packed_cols(b));
    KERNEL_GUARD
    {
        mat_mul(packed_view(result), packed_view(a), packed_view(b), PRODUCT_SET);
    }
    return result;
}

/* Applies a GF(p)-linear map, given on coefficient vectors, to each entry; or to each run of
 * entries in a row, if the map has a row for each residue of such a run. */
static Obj FuncLANG_LinearMap(Obj self, Obj a, Obj map, Obj target)
{
    (void)self;
    KERNEL_MATRIX(a);
    KERNEL_MATRIX(map);
    KERNEL_FIELD(target);
    const long from = packed_field_degree(packed_field(a)), to = packed_field_degree(target);
    const long blocks = packed_rows(map) > 0 ? packed_cols(a) * from / packed_rows(map) : 1;
    KERNEL_REQUIRE(packed_same_characteristic(packed_field(a), target) &&
                       packed_same_characteristic(packed_field(map), target) &&
                       packed_field_degree(packed_field(map)) == 1 &&
                       packed_rows(map) * blocks == packed_cols(a) * from &&
                       packed_cols(map) % to == 0,
                   "<map> must be a matrix over GF(p) that fits the degrees");
    Obj result = packed_new(target, packed_rows(a), blocks * (packed_cols(map) / to));
    KERNEL_GUARD
    {
        const mat_t m = packed_view(map);
        const long count = packed_rows(a) * blocks;
        mat_mul(mat_wrap(packed_entries(result), count, m.cols, m.field),
                mat_wrap(packed_entries(a), count, m.rows, m.field), m, PRODUCT_SET);
    }
    return result;
}

static Obj FuncLANG_Echelon(Obj self, Obj a)
{
    (void)self;
    KERNEL_MATRIX(a);
    Obj basis = new_like(a);
    const long most = FLINT_MIN(packed_rows(a), packed_cols(a));
    Obj pivots = NEW_PLIST(T_PLIST, most);
    KERNEL_GUARD
    {
        long *columns = scratch_alloc(most, sizeof(long));
        mat_set(packed_view(basis), packed_view(a));
        const long rank = mat_rref(packed_view(basis), columns);
        for (long i = 0; i < rank; i++)
            SET_ELM_PLIST(pivots, i + 1, INTOBJ_INT(columns[i] + 1));
        SET_LEN_PLIST(pivots, rank);
    }
    packed_truncate(basis, LEN_PLIST(pivots), packed_cols(a));
    Obj result = NEW_PREC(2);
    AssPRec(result, RNamName("basis"), basis);
    AssPRec(result, RNamName("pivots"), pivots);
    return result;
}

static Obj FuncLANG_Inverse(Obj self, Obj a)
{
    (void)self;
    require_square(__func__, a);
    Obj inverse = new_like(a);
    volatile bool invertible = false;
    KERNEL_GUARD
    {
        invertible = mat_inv(packed_view(inverse), packed_view(a));
    }
    return invertible ? inverse : Fail;
}

static Obj FuncLANG_Determinant(Obj self, Obj a)
{
    (void)self;
    require_square(__func__, a);
    Obj result = packed_new(packed_field(a), 1, 1);
    KERNEL_GUARD
    {
        mat_det(packed_entries(result), packed_view(a));
    }
    return result;
}

static Obj FuncLANG_CharacteristicPolynomial(Obj self, Obj a)
{
    (void)self;
    require_square(__func__, a);
    Obj result = packed_new(packed_field(a), 1, packed_rows(a) + 1);
    KERNEL_GUARD
    {
        mat_charpoly(packed_entries(result), packed_view(a));
    }
    return result;
}

static Obj FuncLANG_Value(Obj self, Obj f, Obj a)
{
    (void)self;
    require_square(__func__, a);
    KERNEL_MATRICES(f, a);
    KERNEL_REQUIRE(packed_rows(f) == 1 && packed_cols(f) > 0, "<f> must be a nonempty row");
    Obj result = new_like(a);
    KERNEL_GUARD
    {
        mat_evaluate(packed_view(result), packed_view(f), packed_view(a));
    }
    return result;
}

/* The monic polynomial f of least degree with v f(a) = 0. */
static Obj FuncLANG_VectorPolynomial(Obj self, Obj v, Obj a)
{
    (void)self;
    require_square(__func__, a);
    KERNEL_MATRICES(v, a);
    KERNEL_REQUIRE(packed_rows(v) == 1 && packed_cols(v) == packed_rows(a),
                   "<v> must be a row that fits <a>");
    Obj result = packed_new(packed_field(a), 1, packed_rows(a) + 1);
    volatile long degree = 0;
    KERNEL_GUARD
    {
        degree = mat_vector_minpoly(packed_entries(result), packed_view(v), packed_view(a));
    }
    packed_truncate(result, 1, degree + 1);
    return result;
}

StructGVarFunc kernel_linalg_functions[] = {
    GVAR_FUNC_2ARGS(LANG_Sum, a, b),
    GVAR_FUNC_2ARGS(LANG_Difference, a, b),
    GVAR_FUNC_2ARGS(LANG_EntrywiseProduct, a, b),
    GVAR_FUNC_2ARGS(LANG_Scale, a, scalar),
    GVAR_FUNC_2ARGS(LANG_EntrywisePower, a, exponent),
    GVAR_FUNC_2ARGS(LANG_Product, a, b),
    GVAR_FUNC_3ARGS(LANG_LinearMap, a, map, target),
    GVAR_FUNC_1ARGS(LANG_Echelon, a),
    GVAR_FUNC_1ARGS(LANG_Inverse, a),
    GVAR_FUNC_1ARGS(LANG_Determinant, a),
    GVAR_FUNC_1ARGS(LANG_CharacteristicPolynomial, a),
    GVAR_FUNC_2ARGS(LANG_Value, f, a),
    GVAR_FUNC_2ARGS(LANG_VectorPolynomial, v, a),
    {0},
};
