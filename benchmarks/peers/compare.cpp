// src/bytes beside its peers; see run. Both sides get the same fresh random inputs in turn, and
// must agree. A line reads: work | our median | the peer's median | ratio | target | verdict.
#include <fflas-ffpack/fflas-ffpack.h>
#include <givaro/givpoly1.h>
#include <givaro/modular-balanced.h>
#include <givaro/modular.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <random>
#include <string>
#include <vector>

#include <flint/fq_nmod.h>
#include <flint/nmod_poly.h>

extern "C" {
#include "bytes/bytes.h"
char *openblas_get_corename(void);
}

using Bytes = std::vector<uint8_t>;
using std::string;
using std::to_string;

static Bytes random_bytes(long count, unsigned p)
{
    static std::mt19937 source(1);
    Bytes bytes(count);
    for (uint8_t &byte : bytes)
        byte = source() % p;
    return bytes;
}

template <class Work> static double milliseconds(Work work)
{
    using namespace std::chrono;
    auto start = steady_clock::now();
    work();
    return duration<double, std::milli>(steady_clock::now() - start).count();
}

static double median(std::vector<double> times)
{
    std::sort(times.begin(), times.end());
    return times[(times.size() - 1) / 2];
}

struct Timings {
    std::vector<double> ours, peer;
};

static void require_agreement(bool agree)
{
    if (!agree) {
        fprintf(stderr, "The package and its peer disagree.\n");
        exit(1);
    }
}

// As LANG_BENCH.Report, with the target 1.
static void report(const string &name, const Timings &times, double scale = 1)
{
    double ours = scale * median(times.ours), peer = scale * median(times.peer);
    auto rounded = [](double x) {
        char text[32];
        snprintf(text, sizeof text, x >= 999.5 ? "%.0f" : "%.3g", x);
        return string(text);
    };
    printf("%s | %s | %s | ratio %s | target 1 | %s\n", name.c_str(), rounded(ours).c_str(),
           rounded(peer).c_str(), rounded(ours / peer).c_str(), ours > peer ? "MISSED" : "met");
    fflush(stdout);
}

enum Task { PRODUCT, INVERSE, CHARPOLY };

// FFLAS-FFPACK has a default method and one through an LU form for the last two tasks.
template <class Field> static Timings time_matrices(Task task, bool by_lu, long n, unsigned p)
{
    Field field(p);
    Givaro::Poly1Dom<Field> ring(field);
    typename Field::RandIter source(field);
    auto x = FFLAS::fflas_new(field, n, n), y = FFLAS::fflas_new(field, n, n);
    auto z = FFLAS::fflas_new(field, n, n);
    Bytes c(n * n);
    auto square = [n](Bytes &entries) { return byte_mat_t{entries.data(), n, n, n}; };
    Timings times;
    for (int run = 0; run < (n < 500 ? 21 : 5); run++) {
        Bytes a, b = random_bytes(n * n, p);
        do
            a = random_bytes(n * n, p);
        while (task == INVERSE && byte_mat_det(square(a), p) == 0);
        times.ours.push_back(milliseconds([&] {
            if (task == PRODUCT)
                byte_mat_mul(square(c), square(a), square(b), PRODUCT_SET, p);
            else if (task == INVERSE)
                byte_mat_inv(square(c), square(a), p);
            else
                byte_mat_charpoly(c.data(), square(a), p);
        }));
        for (long i = 0; i < n * n; i++) {
            field.init(x[i], int64_t(a[i]));
            field.init(y[i], int64_t(b[i]));
        }
        typename Givaro::Poly1Dom<Field>::Element polynomial(n + 1);
        int nullity;
        times.peer.push_back(milliseconds([&] {
            if (task == PRODUCT)
                FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, field.one, x,
                             n, y, n, field.zero, z, n);
            else if (task == INVERSE && by_lu)
                FFPACK::Invert2(field, n, x, n, z, n, nullity);
            else if (task == INVERSE)
                FFPACK::Invert(field, n, x, n, nullity);
            else
                FFPACK::CharPoly(ring, polynomial, n, x, n, source,
                                 by_lu ? FFPACK::FfpackLUK : FFPACK::FfpackAuto);
        }));
        // In version 2.5 the default inverse can be wrong, but its time still counts.
        if (task == INVERSE && !by_lu)
            continue;
        auto result = task == CHARPOLY ? polynomial.data() : z;
        for (long i = 0; i < (task == CHARPOLY ? n + 1 : n * n); i++)
            require_agreement((long(result[i]) - c[i]) % long(p) == 0);
    }
    FFLAS::fflas_delete(x, y, z);
    return times;
}

// Against the field type and the method that suit FFLAS-FFPACK best.
static void compare_matrices(const string &name, Task task, long n, unsigned p)
{
    using namespace Givaro;
    Timings best;
    string winner;
    auto consider = [&](const string &type, auto measure) {
        for (bool by_lu : {false, true}) {
            Timings times = measure(task, by_lu, n, p);
            if (winner.empty() || median(times.peer) < median(best.peer)) {
                best = times;
                winner = type + (by_lu ? ", by LU" : "");
            }
            if (task == PRODUCT)
                break;
        }
    };
    consider("Modular<float>", time_matrices<Modular<float>>);
    consider("ModularBalanced<float>", time_matrices<ModularBalanced<float>>);
    consider("ModularBalanced<double>", time_matrices<ModularBalanced<double>>);
    report(name + ", dimension " + to_string(n) + ", p = " + to_string(p) +
               ", ms against FFLAS-FFPACK (" + winner + ")",
           best);
}

struct Polynomial {
    nmod_poly_t flint;
    Bytes bytes;

    Polynomial(long length, unsigned p) : bytes(random_bytes(length, p))
    {
        nmod_poly_init(flint, p);
        for (long i = 0; i < length; i++)
            nmod_poly_set_coeff_ui(flint, i, bytes[i]);
    }
    Polynomial(const Polynomial &) = delete;
    ~Polynomial()
    {
        nmod_poly_clear(flint);
    }
};

// Times ours(r, a, b) and peer(r, a, b), repeated so as to outlast the clock's grain.
template <class Ours, class Peer>
static void compare_products(const string &name, long length, long result_length, unsigned p,
                             Ours ours, Peer peer)
{
    long repeats = 1 + 20000 / length;
    Timings times;
    for (int run = 0; run < 11; run++) {
        Polynomial a(length, p), b(length, p), r(result_length, p);
        times.ours.push_back(milliseconds([&] {
            for (long i = 0; i < repeats; i++)
                ours(r.bytes.data(), a.bytes.data(), b.bytes.data());
        }));
        times.peer.push_back(milliseconds([&] {
            for (long i = 0; i < repeats; i++)
                peer(r.flint, a.flint, b.flint);
        }));
        for (long i = 0; i < result_length; i++)
            require_agreement(r.bytes[i] == nmod_poly_get_coeff_ui(r.flint, i));
    }
    report(name + ", ns against FLINT", times, 1e6 / repeats);
}

// The modulus is sparse, which helps FLINT alone.
static void compare_extension(unsigned p, long n)
{
    fq_nmod_ctx_t field;
    nmod_poly_t f;
    nmod_poly_init(f, p);
    // The first irreducible x^n + g, with the digits of a counter as the coefficients of g.
    for (long count = 1; count == 1 || !nmod_poly_is_irreducible(f); count++) {
        nmod_poly_set_coeff_ui(f, n, 1);
        for (long i = 0, rest = count; rest; i++, rest /= p)
            nmod_poly_set_coeff_ui(f, i, rest % p);
    }
    fq_nmod_ctx_init_modulus(field, f, "x");
    Bytes modulus(f->coeffs, f->coeffs + n + 1);
    std::vector<uint64_t> table(byte_ext_table_size(n, p) / 8 + 1);
    byte_ext_table_init(table.data(), modulus.data(), n, p);
    compare_products(
        "product in GF(" + to_string(p) + "^" + to_string(n) + ")", n, n, p,
        [&](auto r, auto a, auto b) { byte_ext_mul(r, a, b, nullptr, table.data(), n, p); },
        [&](auto r, auto a, auto b) { fq_nmod_mul(r, a, b, field); });
    fq_nmod_ctx_clear(field);
    nmod_poly_clear(f);
}

static void compare_polynomials(unsigned p, long n)
{
    compare_products(
        "product of polynomials, length " + to_string(n) + ", p = " + to_string(p), n, 2 * n - 1, p,
        [&](auto r, auto a, auto b) { byte_poly_mul(r, a, n, b, n, p); }, nmod_poly_mul);
}

int main(int count, char **arguments)
{
    string argument = count > 1 ? arguments[1] : byte_path_name(byte_path_current());
    if (argument == "--probe") {
        Timings times = time_matrices<Givaro::Modular<float>>(PRODUCT, false, 1000, 7);
        double least = *std::min_element(times.peer.begin(), times.peer.end());
        printf("%.1f %s\n", least, openblas_get_corename());
        return 0;
    }
    int path = 0;
    while (byte_path_name(path) && argument != byte_path_name(path))
        path++;
    if (!byte_path_name(path)) {
        fprintf(stderr, "This processor has no path called %s.\n", argument.c_str());
        return 1;
    }
    byte_path_select(path);
    printf("# path %s; OpenBLAS kernel %s\n", argument.c_str(), openblas_get_corename());
    for (long n : {248, 1000}) {
        for (unsigned p : {7, 101}) {
            compare_matrices("product", PRODUCT, n, p);
            compare_matrices("inverse", INVERSE, n, p);
            compare_matrices("characteristic polynomial", CHARPOLY, n, p);
        }
    }
    for (auto [p, n] :
         {std::pair{2, 2}, {5, 2}, {3, 4}, {2, 8}, {7, 30}, {251, 30}, {5, 124}, {2, 192}})
        compare_extension(p, n);
    for (unsigned p : {2, 5, 251})
        for (long n : {30, 124, 1562, 15624, 40000})
            compare_polynomials(p, n);
}
