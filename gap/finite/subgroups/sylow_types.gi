# SPDX-License-Identifier: GPL-2.0-or-later
# The type w of a maximal torus whose normaliser holds a Sylow r-subgroup, for a prime r other than
# p. There is always one (Springer and Steinberg).
#
# Let e be the order of q modulo r, or modulo 4 if r = 2. The torus must contain a Sylow torus for
# the cyclotomic polynomial Phi_e (Broue and Malle). So the kernel V of Phi_e on the twist of the
# cocharacters must be as large as the power of Phi_e in the order of the group. The reflections in
# the roots that vanish on V fix it. While V is too small, a random product of them has a fair
# chance to enlarge it, and so no classes of W are listed. At the end the twist is made to keep
# those roots positive. Then every element of W that acts on V and commutes with the twist there has
# a multiple by those reflections that commutes with it everywhere.
#
# The Suzuki and Ree groups have other polynomials, but few classes of tori. They try each.

LANG.SylowTypeByListing := function(H, r)
  local R, frobenius, order;
  R := LANG_RootDatum(H);
  frobenius := LANG.LangMatrix(H) + IdentityMat(ReductiveRank(R));
  order := class -> DeterminantMat(frobenius - LANG.WeylMatrixOnX(R, class.representative))
                    * Size(WeylPermutationGroup(R)) / class.size;
  return First(LANG.WeylFClasses("SylowSubgroup", R, LANG_Symmetry(H) ^ -1),
               class -> (Size(GroupOfRationalPoints(H)) / order(class)) mod r <> 0).representative;
end;

# No Phi_e with a larger e divides the order, and this is at least 2.
LANG.LargestCyclotomicIndex := H -> LANG.TwistOrder(H) * Maximum(
  Concatenation([2], InvariantDegrees(LANG_RootDatum(H))));

# The degree of the power of the cyclotomic polynomial phi in the order of H^F, as a polynomial in
# q.
LANG.DimensionOfSylowTorus := function(H, phi)
  local q, factors;
  q := IndeterminateOfUnivariateRationalFunction(phi);
  factors := List(LANG_CosetChain(H).cosets, cosets -> Sum(cosets, coset -> q ^ coset.length));
  Add(factors, CharacteristicPolynomial(LANG.TwistOnX(H)));
  return Degree(phi) * Sum(factors, f -> First([0 .. Degree(f)],
                                               k -> not IsZero(f mod phi ^ (k + 1))));
end;

# rec(type, dimension, roots) for the type w: the dimension of V, and the positive roots that vanish
# on it.
LANG.CyclotomicKernel := function(H, phi, w)
  local R, V;
  R := LANG_RootDatum(H);
  V := NullspaceMat(TransposedMat(Value(phi, LANG.WeylMatrixOnX(R, w ^ -1) * LANG.TwistOnX(H))));
  return rec(type := w, dimension := Length(V), roots := Filtered(
    [1 .. LANG_NrPositiveRoots(R)], a -> ForAll(V, v -> v * LANG_Roots(R)[a] = 0)));
end;

LANG.LargerCyclotomicKernel := {H, phi, kernel} -> LANG.Search("a Sylow torus",
  LANG.TriesFor(1 / (2 * LANG.LargestCyclotomicIndex(H))), function()
  local R, next;
  R := LANG_RootDatum(H);
  next := LANG.CyclotomicKernel(H, phi, kernel.type * Product(
    [1 .. 4 * SemisimpleRank(R) + Random(0, 1)], i -> LANG.Reflection(R, Random(kernel.roots))));
  if next.dimension > kernel.dimension then
    return next;
  fi;
  return fail;
end);

# Each step leaves fewer of the roots with a negative image.
LANG.TypeThatKeepsPositive := function(H, w, roots)
  local R, symmetry, step, image;
  R := LANG_RootDatum(H);
  symmetry := LANG.RootPermutation(R, LANG_Symmetry(H));
  for step in roots do
    image := First(OnTuples(roots, symmetry * w), a -> a > LANG_NrPositiveRoots(R));
    if image = fail then
      break;
    fi;
    w := w * LANG.Reflection(R, image);
  od;
  return w;
end;

# The prime is 2, or divides the order of H^F.
LANG.SylowType := function(H, r)
  local modulus, phi, dimension, kernel;
  if LANG.IsSuzukiOrRee(H) then
    return LANG.SylowTypeByListing(H, r);
  fi;
  modulus := r;
  if r = 2 then
    modulus := 4;
  fi;
  phi := CyclotomicPolynomial(Rationals, First([1 .. LANG.LargestCyclotomicIndex(H)],
    e -> PowerModInt(Size(LANG_BaseField(H)), e, modulus) = 1));
  dimension := LANG.DimensionOfSylowTorus(H, phi);
  kernel := LANG.CyclotomicKernel(H, phi, ());
  while kernel.dimension < dimension do
    kernel := LANG.LargerCyclotomicKernel(H, phi, kernel);
  od;
  return LANG.TypeThatKeepsPositive(H, kernel.type, kernel.roots);
end;
