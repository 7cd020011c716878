# SPDX-License-Identifier: GPL-2.0-or-later
# The Jordan decomposition x = s u of an invertible matrix, without factoring an integer or a
# polynomial.
#
# Let m be the minimal polynomial, and P a power of p that is at least its degree. Then u^P = 1, so
# y = x^P = s^P. The P-th power is one-to-one on the eigenvalues, so y generates the same algebra as
# s, and the minimal polynomial r of s is that of y with its coefficients to the power 1 / P. Now s
# is the one element of that algebra that equals x modulo the nilpotent r(x). This is a linear
# system for its coefficients on the powers of y. All of it happens among the polynomials modulo m.

LANG.IsSquarefree := function(f)
  local K, n, exponents, derivative;
  K := LANG_Field(f);
  n := LANG.PolynomialDegree(f);
  exponents := LANG.PackOver(LANG.PrimeField(K), [[1 .. n] * One(LANG.Domain(LANG.PrimeField(K)))]);
  derivative := LANG_EntrywiseProduct(LANG.Slice(f, 1, n), LANG.Embed(exponents, K));
  return NrCols(LANG_PolynomialGcd(f, derivative)) = 1;
end;

# rec(value, radical): the polynomial in x that is s, and r.
LANG.SemisimplePolynomial := function(m)
  local K, p, n, e, y, powers, d, r;
  K := LANG_Field(m);
  p := Characteristic(K);
  n := LANG.PolynomialDegree(m);
  e := LogInt(p * n - 1, p);
  y := LANG_PowerModulo(LANG.X(K), p^e, m);
  powers := LANG.PowersModulo(y, n + 1, m);
  d := LANG.Rank(powers);
  r := LANG.Frobenius(LANG.Monic(LANG.Nullspace(LANG_Rows(powers, [1 .. d + 1]))), -e);
  return rec(radical := r, value := LANG.Solve(LANG.PowersModulo(LANG.Remainder(y, r), d, r),
    LANG.Slice(LANG.Remainder(LANG.X(K), r), 0, d)) * LANG_Rows(powers, [1 .. d]));
end;

# [s, u], checked. The test of the polynomials shows that x - s is nilpotent: it is a multiple of
# r(x), and m divides a power of r. As a polynomial in x, the matrix s commutes with x.
LANG.JordanPartsOfMatrix := function(x)
  local m, found, r, s;
  m := LANG.MinimalPolynomial(x);
  if LANG.IsSquarefree(m) then
    return [x, OneOp(x)];
  fi;
  found := LANG.SemisimplePolynomial(m);
  r := found.radical;
  s := LANG_Value(found.value, x);
  if not (LANG.Remainder(found.value, r) = LANG.Remainder(LANG.X(LANG_Field(m)), r)
          and IsZero(LANG_PowerModulo(r, NrCols(m), m))
          and LANG.IsSquarefree(r) and IsZero(LANG_Value(r, s))) then
    LANG.Error("LangSteinberg",
               "a Jordan decomposition failed its check; please report this input");
  fi;
  return [s, Inverse(s) * x];
end;

LANG.UnipotentPart := x -> LANG.JordanPartsOfMatrix(x)[2];
