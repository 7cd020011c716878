# SPDX-License-Identifier: GPL-2.0-or-later
# An isomorphism between two fields L and K of degree n, found without factoring L's modulus over K.
#
# For each prime power m that exactly divides n, we find generators of the two subfields of degree m
# that correspond under an isomorphism. As the degrees are coprime, their products generate L and K
# (see modulus.gi) and correspond too. One linear system then gives the image of L's root.
# The methods are Allombert's, from Kummer theory, and for powers of p Adleman and Lenstra's, from
# Artin and Schreier's. Here F is the p-th power map.

# The matrix over GF(p) of the product with a scalar.
LANG.ResiduesOfProduct := y -> LANG.Residues(
  LANG_Scale(LANG_Powers(LANG.Generator(LANG_Field(y)), LANG.Degree(LANG_Field(y))), y));

# For a primitive m-th root of unity zeta in a field C: rec(vector, power), with a nonzero v in the
# tensor product of K and C such that v^F zeta = v, and the scalar v^m of C. F acts on K alone, and
# v is the row of its coefficients in K on the basis of C.
LANG.KummerVector := function(K, zeta, m, source)
  local C, prime, v, reduction, power;
  C := LANG_Field(zeta);
  prime := LANG.PrimeField(K);
  v := LANG.Search("an eigenvector of the Frobenius map", LANG.TriesFor(1/2), function()
    local v;
    v := LANG.TwistedTrace(LANG.Slice(LANG.Random(source, K, 1, 1), 0, LANG.Degree(C)),
                           LANG_Identity(K, 1), LANG.ResiduesOfProduct(zeta), LANG.Degree(K),
                           prime);
    if IsZero(v) then
      return fail;
    fi;
    return v;
  end);
  # C's modulus lies over GF(p), so a matrix reduces modulo it much faster than a division over K.
  reduction := LANG.PowerMatrix(LANG.Generator(C), 2 * LANG.Degree(C) - 1);
  power := LANG.NormWithProduct(v, m, {x, j} -> x,
    {x, y} -> LANG.Slice(LANG_PolynomialProduct(x, y), 0, NrRows(reduction)) * reduction);
  return rec(vector := v, power := LANG.FromResidues(C, LANG.Project(power, prime)));
end;

# Corresponding generators of the subfields of degree m, a power of a prime ell other than p.
# Such vectors v form a line over C. So an isomorphism takes v to c w, where c^m = v^m / w^m, and
# the m choices of c belong to the m isomorphisms. Some coefficient of v lies in no smaller
# subfield.
LANG.KummerGenerators := function(L, K, ell, m, source)
  local prime, C, zeta, v, w, c, image, i;
  prime := LANG.PrimeField(K);
  C := LANG.LargeField(prime, OrderMod(Characteristic(K), m));
  zeta := LANG.ElementOfOrder(C, m, [ell], source);
  v := LANG.KummerVector(L, zeta, m, source);
  w := LANG.KummerVector(K, zeta, m, source);
  c := LANG.RootInCyclicGroup("LangSteinberg", v.power / w.power, m, Size(C) - 1);
  image := w.vector * LANG.ResiduesOfProduct(c);
  i := First([1 .. LANG.Degree(C)], i ->
    LANG.Frobenius(LANG.Entry(v.vector, 1, i), m / ell) <> LANG.Entry(v.vector, 1, i));
  return [LANG.Entry(v.vector, 1, i), LANG.Entry(image, 1, i)];
end;

# The top of the tower y_i^p + t_i = y_i, with t_1 = 1 and t_(i+1) = t_i y_i^(p-1). Each step has
# degree p, so all choices of the y_i are conjugate.
LANG.ArtinSchreierGenerator := function(K, steps, source)
  local prime, theta, t, y, step;
  prime := LANG.PrimeField(K);
  theta := LANG.ElementOfUnitTrace(K, prime, source);
  t := LANG_Identity(K, 1);
  for step in [1 .. steps] do
    y := LANG.AdditiveSolution(t, theta, prime);
    t := t * LANG_EntrywisePower(y, Characteristic(K) - 1);
  od;
  return y;
end;

# A root in K of the monic irreducible polynomial f over GF(p), whose degree is that of K and
# exceeds 1. It is the same in every run.
LANG.RootOfModulus := function(f, K)
  local p, n, L, source, pair, ell, steps, parts, root;
  p := Characteristic(K);
  n := LANG.Degree(K);
  L := LANG.NewPackedField(p, f, rec(kind := "algebraic"));
  source := LANG.FixedRandomSource();
  pair := [LANG_Identity(L, 1), LANG_Identity(K, 1)];
  for ell in PrimeDivisors(n) do
    steps := PValuation(n, ell);
    Info(InfoLang, 1, "matching the subfields of degree ", ell^steps);
    if ell = p then
      parts := List([L, K], field -> LANG.ArtinSchreierGenerator(field, steps, source));
    else
      parts := LANG.KummerGenerators(L, K, ell, ell^steps, source);
    fi;
    pair := ListN(pair, parts, \*);
  od;
  root := LANG.Solve(LANG.PowerMatrix(pair[1], n), LANG.Residues(LANG.Generator(L)))
          * LANG_Powers(pair[2], n);
  if not IsZero(f * LANG_Powers(root, n + 1)) then
    LANG.Error("LangSteinberg", "the root of a modulus failed its check; please report this input");
  fi;
  return root;
end;
