/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Factors of integers, by FLINT's elliptic curve method. FLINT's own drivers, fmpz_factor and
 * fmpz_factor_smooth, pass composite factors to a quadratic sieve that writes a file. */
#include "kernel/kernel.h"

#include <flint/fmpz_factor.h>

/* A round of curves finds a prime of the given length with a chance of about 1/3. The numbers are
 * those of FLINT's fmpz_factor_smooth, for 18, 20, ..., 54 bits. */
enum { TRIAL_BOUND = 1 << 15, LEAST_BITS = 18, MOST_BITS = 54, BITS_STEP = 6 };
static const struct {
    ulong bound, curves;
} ROUNDS[(MOST_BITS - LEAST_BITS) / 2 + 1] = {
    {17, 2},    {19, 5},    {25, 8},    {32, 10},   {47, 11},  {67, 13},  {102, 13},
    {126, 13},  {207, 15},  {293, 16},  {415, 17},  {610, 18}, {920, 18}, {1270, 20},
    {1800, 20}, {2650, 20}, {3850, 21}, {5300, 22}, {8500, 22}};

/* The primes of a factor that one curve has found are all in reach, so they get more rounds. */
enum { ROUNDS_FOR_FOUND_FACTOR = 30 };

/* The length of the primes that can be sought in about a second. FLINT cannot be interrupted. */
static long bits_in_reach(long limb_count)
{
    return limb_count <= 3    ? MOST_BITS
           : limb_count <= 6  ? 50
           : limb_count <= 16 ? 44
           : limb_count <= 48 ? 36
                              : 24;
}

/* Each factor takes limb_count limbs. */
typedef struct {
    ulong *limbs;
    long limb_count, count;
} factor_list_t;

/* Lists a factor, and divides n by it as often as possible. */
static void take_factor(factor_list_t *list, fmpz_t n, const fmpz_t factor)
{
    fmpz_get_ui_array(list->limbs + list->count++ * list->limb_count, list->limb_count, factor);
    fmpz_remove(n, n, factor);
}

static void take_small_factor(factor_list_t *list, fmpz_t n, ulong prime)
{
    fmpz_t factor;
    fmpz_init_set_ui(factor, prime);
    take_factor(list, n, factor);
    fmpz_clear(factor);
}

/* Replaces a power by its root, and factors a single word. Returns whether n is still composite. */
static bool needs_curves(factor_list_t *list, fmpz_t n)
{
    fmpz_t root;
    fmpz_init(root);
    while (!fmpz_abs_fits_ui(n) && fmpz_is_perfect_power(root, n))
        fmpz_swap(n, root);
    fmpz_clear(root);
    if (!fmpz_abs_fits_ui(n))
        return !fmpz_is_probabprime(n);
    n_factor_t primes;
    n_factor_init(&primes);
    if (!fmpz_is_one(n))
        n_factor(&primes, fmpz_get_ui(n), 0);
    for (int i = 0; i < primes.num; i++)
        take_small_factor(list, n, primes.p[i]);
    return false;
}

/* Lists the factors of n, which is used up. The rounds seek ever longer primes, up to most_bits,
 * and the last one may fail last_rounds times. The curves are the same in every call. */
static void take_factors_by_curves(factor_list_t *list, fmpz_t n, long most_bits, long last_rounds)
{
    fmpz_t factor;
    flint_rand_t state;
    fmpz_init(factor);
    flint_rand_init(state);
    long bits = LEAST_BITS + (most_bits - LEAST_BITS) % BITS_STEP;
    for (bool is_composite = needs_curves(list, n); is_composite && last_rounds > 0;) {
        const long round = (bits - LEAST_BITS) / 2;
        const ulong bound = ROUNDS[round].bound;
        if (fmpz_factor_ecm(factor, ROUNDS[round].curves, bound, 100 * bound, state, n) &&
            fmpz_cmp_ui(factor, 1) > 0 && fmpz_cmp(factor, n) < 0) {
            const long first = list->count;
            take_factors_by_curves(list, factor, MOST_BITS, ROUNDS_FOR_FOUND_FACTOR);
            for (long i = first; i < list->count; i++) {
                fmpz_set_ui_array(factor, list->limbs + i * list->limb_count, list->limb_count);
                fmpz_remove(n, n, factor);
            }
            is_composite = needs_curves(list, n);
        } else if (bits < most_bits) {
            bits += BITS_STEP;
        } else {
            last_rounds--;
        }
    }
    fmpz_set(factor, n);
    if (!fmpz_is_one(n))
        take_factor(list, n, factor);
    flint_rand_clear(state);
    fmpz_clear(factor);
}

/* Fills the empty list with the factors of n, which has as many limbs. Returns their number. */
static long smooth_factors(factor_list_t list, const ulong *n)
{
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_set_ui_array(rest, n, list.limb_count);
    for (ulong prime = 2; prime < TRIAL_BOUND; prime = n_nextprime(prime, 0))
        if (fmpz_fdiv_ui(rest, prime) == 0)
            take_small_factor(&list, rest, prime);
    take_factors_by_curves(&list, rest, bits_in_reach(list.limb_count), 1);
    fmpz_clear(rest);
    return list.count;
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
        count = smooth_factors((factor_list_t){blob_bytes(factors), limb_count, 0}, limbs);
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
