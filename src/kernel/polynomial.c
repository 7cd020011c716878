/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Packed polynomials: rows of coefficients. Results have no leading zeros; zero has no columns. */
#include "kernel/kernel.h"

#include "core/isolate.h"
#include "factor/factor.h"
#include "field/poly.h"
#include "field/recurrence.h"

static long polynomial_length(const char *function, Obj f)
{
    kernel_require_matrix(function, f, "a polynomial");
    if (packed_rows(f) != 1)
        kernel_argument_error(function, "a polynomial", "a single row");
    field_t field;
    packed_field_borrow(&field, packed_field(f));
    return poly_length(packed_entries(f), packed_cols(f), &field);
}

/* The coefficients first, ..., first + length - 1 of f. */
static Obj slice(Obj f, long first, long length)
{
    Obj part = packed_new(packed_field(f), 1, length);
    memcpy(packed_entries(part), packed_entries(f) + first * packed_element_size(packed_field(f)),
           packed_byte_count(part));
    packed_truncate(part, 1, polynomial_length(__func__, part));
    return part;
}

static Obj pair(Obj first, Obj second)
{
    Obj list = NEW_PLIST(T_PLIST, 2);
    PushPlist(list, first);
    PushPlist(list, second);
    return list;
}

static Obj FuncLANG_PolynomialProduct(Obj self, Obj f, Obj g)
{
    (void)self;
    KERNEL_MATRICES(f, g);
    const long m = polynomial_length(__func__, f), n = polynomial_length(__func__, g);
    if (m == 0 || n == 0)
        return packed_new(packed_field(f), 1, 0);
    Obj result = packed_new(packed_field(f), 1, m + n - 1);
    KERNEL_GUARD
    {
        poly_mul(packed_entries(result), packed_entries(f), m, packed_entries(g), n,
                 packed_field_view(packed_field(f)));
    }
    return result;
}

/* Multiplies the rows of a and b in pairs, as polynomials, and keeps leading zeros. */
static Obj FuncLANG_RowProducts(Obj self, Obj a, Obj b)
{
    (void)self;
    KERNEL_MATRICES(a, b);
    KERNEL_REQUIRE(packed_rows(a) == packed_rows(b) && packed_cols(a) > 0 && packed_cols(b) > 0,
                   "expected equally many nonempty rows");
    Obj result = packed_new(packed_field(a), packed_rows(a), packed_cols(a) + packed_cols(b) - 1);
    KERNEL_GUARD
    {
        const mat_t r = packed_view(result), left = packed_view(a), right = packed_view(b);
        for (long i = 0; i < r.rows; i++) {
            poly_mul(mat_entry(r, i, 0), mat_entry(left, i, 0), left.cols, mat_entry(right, i, 0),
                     right.cols, r.field);
            work_checkpoint();
        }
    }
    return result;
}

/* [quotient, remainder] */
static Obj FuncLANG_PolynomialDivision(Obj self, Obj f, Obj g)
{
    (void)self;
    KERNEL_MATRICES(f, g);
    const long m = polynomial_length(__func__, f), n = polynomial_length(__func__, g);
    KERNEL_REQUIRE(n > 0, "division by zero");
    Obj both = packed_new(packed_field(f), 1, m);
    KERNEL_GUARD
    {
        memcpy(packed_entries(both), packed_entries(f), packed_byte_count(both));
        poly_divide(packed_entries(both), m, packed_entries(g), n,
                    packed_field_view(packed_field(f)));
    }
    const long split = FLINT_MIN(m, n - 1);
    return pair(slice(both, split, m - split), slice(both, 0, split));
}

static Obj FuncLANG_PolynomialGcd(Obj self, Obj f, Obj g)
{
    (void)self;
    KERNEL_MATRICES(f, g);
    const long m = polynomial_length(__func__, f), n = polynomial_length(__func__, g);
    Obj result = packed_new(packed_field(f), 1, FLINT_MAX(m, n));
    KERNEL_GUARD
    {
        poly_gcd(packed_entries(result), packed_entries(f), m, packed_entries(g), n,
                 packed_field_view(packed_field(f)));
    }
    return slice(result, 0, packed_cols(result));
}

typedef struct {
    mat_t power, base, modulus;
    const mp_limb_t *exponent;
    long limb_count;
} powering_t;

static void raise_to_power(void *context)
{
    const powering_t *job = context;
    poly_powmod(job->power.entries, job->base.entries, job->base.cols, job->exponent,
                job->limb_count, job->modulus.entries, job->modulus.cols, job->modulus.field);
}

/* FLINT takes a few tenths of a second for the bound, in bytes of the modulus times steps. */
static void find_power(powering_t job)
{
    const double LONG_WORK = 1e6;
    const field_t *field = job.modulus.field;
    const size_t bytes = job.power.cols * field->size;
    const double steps = (double)(FLINT_BITS * (job.limb_count - 1) +
                                  FLINT_BIT_COUNT(job.exponent[job.limb_count - 1]));
    const isolate_output_t output = {job.power.entries, bytes};
    if (factor_powmod_pays(job.modulus))
        factor_powmod(job.power, job.base, job.exponent, job.limb_count, job.modulus);
    else if ((double)bytes * steps > LONG_WORK)
        isolate_run(raise_to_power, &job, &output, 1);
    else
        raise_to_power(&job);
}

/* f^exponent modulo m. */
static Obj FuncLANG_PowerModulo(Obj self, Obj f, Obj exponent, Obj m)
{
    KERNEL_MATRICES(f, m);
    KERNEL_REQUIRE(IS_INT(exponent) && !IS_NEG_INT(exponent),
                   "<exponent> must be a nonnegative integer");
    Obj base = ELM_PLIST(FuncLANG_PolynomialDivision(self, f, m), 2);
    const long length = polynomial_length(__func__, m);
    if (length == 1)
        return base;
    Obj power = packed_new(packed_field(m), 1, length - 1);
    const bool is_small = IS_INTOBJ(exponent);
    const mp_limb_t small = is_small ? (mp_limb_t)INT_INTOBJ(exponent) : 0;
    KERNEL_GUARD
    {
        find_power((powering_t){
            packed_view(power), packed_view(base), mat_window(packed_view(m), 0, 0, 1, length),
            is_small ? &small : CONST_ADDR_INT(exponent), is_small ? 1 : (long)SIZE_INT(exponent)});
    }
    return slice(power, 0, length - 1);
}

typedef struct {
    mat_t f, factors;
    long *shapes;
    bool only_linear;
    long count;
} factoring_t;

static void factor(void *context)
{
    factoring_t *job = context;
    job->count = poly_factor(job->factors.entries, job->shapes, job->f.entries, job->f.cols,
                             job->only_linear, job->f.field);
}

/* A rough model of FLINT's time; the bound stands for a few tenths of a second. */
static bool factoring_is_long(const factoring_t *job)
{
    const field_t *field = job->f.field;
    const double residues = (double)job->f.cols * (double)field->degree;
    const double limbs = (double)field->prime.limb_count;
    const double weight = field->prime.kind == PRIME_BIG
                              ? 10 * FLINT_BITS * limbs * limbs
                              : 8 + (double)FLINT_BIT_COUNT(field->prime.mod.n);
    return residues * residues * weight * (field->degree > 1 ? 3 : 1) >
           (job->only_linear ? 8e7 : 2e7);
}

static long count_factors(factoring_t job)
{
    const isolate_output_t outputs[] = {{job.factors.entries, job.factors.cols * job.f.field->size},
                                        {job.shapes, job.factors.cols * sizeof(long)},
                                        {&job.count, sizeof job.count}};
    if (factor_pays(job.f, job.only_linear))
        return factor_polynomial(job.factors.entries, job.shapes, job.f, job.only_linear);
    if (factoring_is_long(&job))
        isolate_run(factor, &job, outputs, 3);
    else
        factor(&job);
    return job.count;
}

/* A list of [monic irreducible factor, multiplicity], in no particular order. */
static Obj FuncLANG_UnsortedFactors(Obj self, Obj f, Obj only_linear)
{
    (void)self;
    const long length = polynomial_length(__func__, f);
    KERNEL_REQUIRE(length > 0, "<f> must not be zero");
    Obj factors = packed_new(packed_field(f), 1, 2 * length);
    Obj shapes = blob_new("shapes  ", 2 * length * sizeof(long));
    volatile long count = 0;
    KERNEL_GUARD
    {
        count = count_factors((factoring_t){mat_window(packed_view(f), 0, 0, 1, length),
                                            packed_view(factors), blob_bytes(shapes),
                                            only_linear == True, 0});
    }
    Obj list = NEW_PLIST(T_PLIST, count);
    for (long i = 0, first = 0; i < count; i++) {
        const long *shape = (const long *)blob_bytes(shapes) + 2 * i;
        const long factor_length = shape[0], multiplicity = shape[1];
        PushPlist(list, pair(slice(factors, first, factor_length), INTOBJ_INT(multiplicity)));
        first += factor_length;
    }
    return list;
}

/* [polynomial, inverse] as in recurrence_find, for a row of 2n terms over GF(p); or fail. */
static Obj FuncLANG_Recurrence(Obj self, Obj terms)
{
    (void)self;
    KERNEL_REQUIRE(polynomial_length(__func__, terms) > 0 && packed_cols(terms) % 2 == 0 &&
                       packed_field_degree(packed_field(terms)) == 1,
                   "<terms> must be a nonzero row of even length over GF(p)");
    const long n = packed_cols(terms) / 2;
    Obj polynomial = packed_new(packed_field(terms), 1, n + 1);
    Obj inverse = packed_new(packed_field(terms), 1, n);
    volatile bool found = false;
    KERNEL_GUARD
    {
        found = recurrence_find(packed_entries(polynomial), packed_entries(inverse),
                                packed_entries(terms), n, packed_field_view(packed_field(terms)));
    }
    return found ? pair(polynomial, inverse) : Fail;
}

/* The first terms of 1 / f, over GF(p). */
static Obj FuncLANG_SeriesInverse(Obj self, Obj f, Obj terms)
{
    (void)self;
    const long length = polynomial_length(__func__, f);
    KERNEL_REQUIRE(length > 0 && packed_field_degree(packed_field(f)) == 1,
                   "<f> must be a nonzero polynomial over GF(p)");
    Obj result = packed_new(packed_field(f), 1, KERNEL_INT(terms, 1, KERNEL_MAX_DIMENSION));
    KERNEL_GUARD
    {
        const mat_t series = packed_view(f);
        if (!field_is_one(series.entries, series.field))
            work_fail("the constant term must be 1");
        prime_series_inv(packed_entries(result), packed_cols(result), series.entries, length,
                         &series.field->prime);
    }
    return result;
}

StructGVarFunc kernel_polynomial_functions[] = {
    GVAR_FUNC_2ARGS(LANG_PolynomialProduct, f, g),
    GVAR_FUNC_2ARGS(LANG_RowProducts, a, b),
    GVAR_FUNC_2ARGS(LANG_PolynomialDivision, f, g),
    GVAR_FUNC_2ARGS(LANG_PolynomialGcd, f, g),
    GVAR_FUNC_3ARGS(LANG_PowerModulo, f, exponent, m),
    GVAR_FUNC_2ARGS(LANG_UnsortedFactors, f, only_linear),
    GVAR_FUNC_1ARGS(LANG_Recurrence, terms),
    GVAR_FUNC_2ARGS(LANG_SeriesInverse, f, terms),
    {0},
};
