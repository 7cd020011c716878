# SPDX-License-Identifier: GPL-2.0-or-later
# The exceptional matrix groups of GAP's library, and their conjugates.
#
# GAP writes these groups on a basis of weight vectors, which differs from that of our Weyl module
# by signs alone. A conjugate has the conjugates of the library's generators, in the same order, so
# an isomorphism of modules finds its basis. Every generator is then checked to be a rational point.

# For each family: its type, the highest characters of its module, the signs, the degree of the
# matrices' field over GF(q), the prime of which q must be an odd power (or fail), the library's
# constructor, and the number of its generators.
LANG.LibraryFamilies := [
  rec(type := "2B2", characters := [[0, 1]], signs := [1, 1, 1, 1], degree := 1, prime := 2,
      make := q -> SuzukiGroup(IsMatrixGroup, q), generators := q -> 2),
  rec(type := "2G2", characters := [[1, 0]], signs := [1, 1, 1, 1, -1, 1, -1], degree := 1,
      prime := 3, make := q -> ReeGroup(IsMatrixGroup, q), generators := q -> 3 * LogInt(q, 3) + 2),
  rec(type := "G2", characters := [[1, 0]], signs := [1, 1, 1, 1, 1, 1, 1], degree := 1,
      prime := fail, make := ChevalleyG, generators := q -> 2),
  rec(type := "3D4", characters := [[1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]],
      signs := [1, 1, 1, 1, 1, 1, 1, 1], degree := 3, prime := fail, make := Chevalley3D4,
      generators := q -> 2)];

# The library needs a primitive root, and so the primes of the multiplicative group.
LANG.HasCheapPrimitiveRoot := q -> q = 2 or ForAll(PartialFactorization(q - 1), IsProbablyPrimeInt);

# The q for which the family has a group with this dimension and number of generators, over a
# subfield of the group's field.
LANG.LibraryParameters := function(family, group)
  local p, exponents;
  p := Characteristic(group.field);
  if group.dimension <> Length(family.signs) or not LANG.IsConway(group.field)
     or not family.prime in [p, fail] then
    return [];
  fi;
  exponents := Filtered(DivisorsInt(LANG.Degree(group.field)),
    e -> LANG.Degree(group.field) mod (e * family.degree) = 0
         and (family.prime = fail or IsOddInt(e)));
  return Filtered(List(exponents, e -> p^e), q -> Length(group.generators) = family.generators(q)
                                                  and LANG.HasCheapPrimitiveRoot(q^family.degree));
end;

# The algebraic group of the family, for the conjugate of the library's group by a packed matrix.
# Triality permutes the three modules of dimension 8, so Spin(8) needs them all; but if p = 2, one
# of them is faithful on points.
LANG.GroupOfFamily := function(family, q, conjugator)
  local G, K, basis, characters, rho;
  G := ReductiveGroup(family.type, q);
  K := LANG_Field(conjugator);
  basis := LANG.DiagonalMatrix(LANG.PackOver(K, [family.signs])) * conjugator;
  characters := family.characters;
  if Length(characters) = 1 or Characteristic(K) = 2 then
    return LANG.RepresentedGroup("AmbientAlgebraicGroup",
                                 HighestWeightRepresentation(G, characters[1]), G, basis);
  fi;
  rho := LANG.SumOfWeylModules(G, characters);
  basis := LANG.BlockDiagonal([basis, LANG_Identity(K, Dimension(rho) - NrRows(basis))]);
  return LANG.GroupWithCorner(LANG.RepresentedGroup("AmbientAlgebraicGroup", rho, G, basis));
end;

# Whether packed matrices are rational points of A, in the form that its user gives them.
LANG.AreRationalPoints := {A, matrices} -> ForAll(List(matrices, LANG.Unpack), function(g)
  if not g in A then
    return false;
  fi;
  return LANG.IsRational(A, LANG_ReadElement(A, "AmbientAlgebraicGroup", "a generator of <G>", g));
end);

# The algebraic group, if the generators are those of a group of the library, or conjugate to
# them; otherwise fail.
LANG.LibraryGroup := function(group)
  local family, q, standard, conjugator, A;
  for family in LANG.LibraryFamilies do
    for q in LANG.LibraryParameters(family, group) do
      standard := List(LANG.ReadMatrixGroup("AmbientAlgebraicGroup", family.make(q)).generators,
                       g -> LANG.Embed(g, group.field));
      conjugator := First(LANG.ModuleHomomorphisms(standard, group.generators, rec()),
                          map -> LANG.Rank(map) = group.dimension);
      if conjugator <> fail then
        A := LANG.GroupOfFamily(family, q, LANG.Embed(LANG.Normalised(conjugator), group.field));
        if LANG.AreRationalPoints(A, group.generators) then
          return A;
        fi;
      fi;
    od;
  od;
  return fail;
end;
