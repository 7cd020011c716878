# SPDX-License-Identifier: GPL-2.0-or-later
# The determinant of a solution a, without elimination over its field K. The method is ours.
#
# Let c lie over L, and a^F * c = a for the Frobenius map F of L. Let phi be an L-linear functional
# on K for which phi(a) is invertible.
#
# Statement. b = phi(a)^-1 * a is a polynomial in c, with coefficients in K.
#
# Proof. The rows of a are independent over L, hence over K. By LANG.SemiInvariant, some invertible
# polynomial theta(c) is a solution too. So a = R * theta(c) with R over L, and
# phi(a) = R * phi(theta)(c). Divide one by the other.
#
# So b acts alike on all composition factors of c that have one irreducible polynomial f. Its
# determinant is the product of those on one irreducible submodule for each f, to the multiplicity
# of f. Only matrices of size deg f over K are left.

# Work over K takes less time than the calls here below this dimension, this degree of K over L, or
# this product of the two.
LANG.LeastForRationalWork := rec(dimension := 24, degree := 8, product := 600);

# Whether it pays to move work on a solution a for c to a subfield.
LANG.RationalWorkPays := function(a, c, k)
  local least, degree;
  least := LANG.LeastForRationalWork;
  degree := LANG.Degree(LANG_Field(a)) / LANG.Degree(LANG_Field(c));
  return NrRows(a) >= least.dimension and degree >= least.degree
         and NrRows(a) * degree >= least.product
         and LANG.IsSubfield(k, LANG_Field(c)) and LANG.IsSubfield(LANG_Field(c), LANG_Field(a));
end;

# For each irreducible factor of the characteristic polynomial, rec(span, multiplicity) with an
# irreducible submodule. The factor divides the polynomial of some unit vector.
LANG.IrreducibleSubmodules := function(c, factors)
  local found, i, krylov, m, present, j, factor, division, n;
  found := [];
  for i in [1 .. NrRows(c)] do
    krylov := [LANG_Rows(OneOp(c), [i])];
    m := LANG_VectorPolynomial(krylov[1], c);
    present := Filtered(factors, factor -> IsZero(LANG_PolynomialDivision(m, factor[1])[2]));
    if not IsEmpty(present) then
      for j in [2 .. LANG.PolynomialDegree(m)] do
        krylov[j] := LANG_Product(krylov[j - 1], c);
      od;
      krylov := LANG_Stack(krylov);
    fi;
    for factor in present do
      division := LANG_PolynomialDivision(m, factor[1]);
      n := NrCols(division[1]);
      Add(found, rec(multiplicity := factor[2], span := LANG_Echelon(LANG_Stack(
        List([1 .. LANG.PolynomialDegree(factor[1])],
             j -> division[1] * LANG_Rows(krylov, [j .. j + n - 1]))))));
    od;
    factors := Difference(factors, present);
    if IsEmpty(factors) then
      break;
    fi;
  od;
  return found;
end;

# A value phi(a) that is invertible, or fail if a few functionals give none.
LANG.InvertibleProjection := function(a, L)
  local source, try, projection, determinant;
  source := LANG.FixedRandomSource();
  for try in [1 .. LANG.MostIdleFunctionals] do
    projection := LANG_LinearMap(a, LANG.RandomFunctional(source, LANG_Field(a), L), L);
    determinant := LANG_Determinant(projection);
    if not IsZero(determinant) then
      return rec(matrix := projection, determinant := determinant);
    fi;
  od;
  return fail;
end;

# The determinant of a square matrix that is known to satisfy a^F * c = a, for the map F of k.
LANG.DeterminantOfSolution := function(a, c, k)
  local K, L, factors, projection, inverse, determinant, part;
  K := LANG_Field(a);
  L := LANG_Field(c);
  if not LANG.RationalWorkPays(a, c, k) then
    return LANG_Determinant(a);
  fi;
  projection := LANG.InvertibleProjection(a, L);
  if projection = fail then
    return LANG_Determinant(a);
  fi;
  c := LANG.TwistedNorm(c, LANG.RelativeDegree(L, k), LANG.FrobeniusPowers(k));
  factors := LANG_Factors(LANG_CharacteristicPolynomial(c));
  inverse := Inverse(projection.matrix);
  determinant := LANG.Embed(projection.determinant, K);
  for part in LANG.IrreducibleSubmodules(c, factors) do
    determinant := determinant * LANG_EntrywisePower(LANG_Determinant(
      (part.span.basis * inverse) * LANG.Columns(a, part.span.pivots)), part.multiplicity);
  od;
  return determinant;
end;
