# SPDX-License-Identifier: GPL-2.0-or-later
# Subgroups of classical groups in characteristic 2, by generators in a random basis.

# Whether a matrix keeps the form of one of GAP's groups Sp, GO, SO or Omega, by GAP's arithmetic.
LANG_TEST.KeepsFormOf := function(G, a)
  local M;
  if HasInvariantQuadraticForm(G) then
    M := InvariantQuadraticForm(G).matrix;
    M := a * M * TransposedMat(a) - M;
    return M = TransposedMat(M) and ForAll([1 .. Length(M)], i -> IsZero(M[i][i]));
  fi;
  return a * InvariantBilinearForm(G).matrix * TransposedMat(a) = InvariantBilinearForm(G).matrix;
end;

# The subgroup H of G knows its order. A conjugate of its generators must stand for a group in G
# that they fill. The result has that `ambient`, and the numbers of the elements that were `solved`
# and of the solutions that `leave` the form of G.
LANG_TEST.CheckEvenSubgroup := function(name, G, H)
  local F, x, K, A, copy, check, result, c, a, y;
  F := FieldOfMatrixGroup(G);
  x := RandomInvertibleMat(NrRows(One(G)), F);
  K := Group(List(Concatenation([One(G)], GeneratorsOfGroup(H)), g -> ImmutableMatrix(F, g^x)));
  check := function(question, isRight) LANG_TEST.Check(isRight, name, question); end;
  A := AmbientAlgebraicGroup(K);
  copy := AsGroupOfLieType(K);
  y := PseudoRandom(G);
  check("Size", Size(copy) = Size(H));
  check("members", Random(copy)^(x^-1) in H and Random(H)^x in copy and (y^x in copy) = (y in H));
  result := rec(ambient := A, solved := 0, leave := 0);
  for c in List([1 .. 3], i -> Random(H)^x) do
    c := c^(Order(c) / Last(Filtered(DivisorsInt(Order(c)), n -> n <= 30)));
    a := LangSolve(K, c);
    if a <> fail then
      check("solution", FrobeniusImage(K, a) * c = a and a in A);
      result.solved := result.solved + 1;
      if not HasInvariantSesquilinearForm(G) and not LANG_TEST.KeepsFormOf(G, x * a * x^-1) then
        result.leave := result.leave + 1;
      fi;
    fi;
  od;
  return result;
end;

# The centralisers in a small group G of that many elements, by plain GAP. Half of the elements are
# unipotent.
LANG_TEST.CentralisersByGap := function(G, count)
  local map, P, S;
  map := NiceMonomorphism(G);
  P := Image(map, G);
  S := SylowSubgroup(P, 2);
  return List([1 .. count], function(i)
    local x, C;
    x := Random([P, S][i mod 2 + 1]);
    x := Centralizer(P, x^Random(Union([1], Difference(DivisorsInt(Order(x)), [Order(x)]))));
    C := SubgroupNC(G, List(GeneratorsOfGroup(x), g -> PreImagesRepresentative(map, g)));
    SetNiceMonomorphism(C, map);
    SetSize(C, Size(x));
    return C;
  end);
end;

# The standard subgroups of G for these nodes. They are connected, and over GF(2) lose their torus.
# Only there may a solution keep another quadratic form than that of G.
LANG_TEST.CheckEvenParabolic := function(G, nodes)
  local P, H, result, isTiny;
  P := GroupOfRationalPoints(ParabolicSubgroup(G, nodes));
  isTiny := Size(LANG_BaseField(AmbientAlgebraicGroup(G))) = 2;
  for H in [GroupOfRationalPoints(UnipotentSubgroup(G)), P, PCore(P, 2)] do
    result := LANG_TEST.CheckEvenSubgroup([G, nodes], G, H);
    LANG_TEST.Check(result.solved = 3 and Size(GroupOfRationalPoints(result.ambient)) = Size(H)
      and (result.leave = 0 or (isTiny and HasInvariantQuadraticForm(G)))
      and (isTiny or not IsIdenticalObj(H, P)
           or Dimension(result.ambient) = Dimension(ParabolicSubgroup(G, nodes))),
      G, nodes, Size(H));
  od;
end;

# Centralisers in G. Where a group of isometries is found, its dimension must agree with its numbers
# of points over two fields. The result is the number of those.
LANG_TEST.CheckEvenCentralisers := function(G, count)
  local q, image, found, C, result, A, lengths;
  q := Size(FieldOfMatrixGroup(G));
  image := x -> ImagesRepresentative(NiceMonomorphism(G), x);
  found := 0;
  for C in Filtered(LANG_TEST.CentralisersByGap(G, count), C -> Size(C) < Size(G)) do
    result := LANG_TEST.CheckEvenSubgroup([G, Size(C)], G, C);
    if LANG_HasEvenForms(result.ambient) and Size(C) mod 2 = 0 then
      found := found + 1;
      A := LANG_AsGroupInAlgebra(result.ambient);
      lengths := List([A, LANG_FrobeniusPower(A, 3)], LANG.LengthInAlgebra);
      LANG_TEST.Check(2^(lengths[2] - lengths[1])
                      = Size(LANG_BaseField(A))^(2 * LANG.DimensionOfRadical(A))
                      and (result.leave = 0 or (q = 2 and HasInvariantQuadraticForm(G))),
                      G, Size(C));
      LANG_TEST.CheckRadical([G, Size(C)], G, image,
                             AsGroupOfLieType(LANG_TEST.OnlyGenerators(C)), 2, 1);
    fi;
  od;
  return found;
end;

# One group of each stored sort. tst/fixtures/0.3.even_forms holds the same.
LANG_TEST.SamplesOfEvenForms := {} -> List(
  [UnipotentSubgroup(Sp(4, 4)), ParabolicSubgroup(Omega(-1, 6, 4), [2, 3]),
   ParabolicSubgroup(SO(5, 2), [2]), UnipotentSubgroup(SU(3, 4))],
  H -> AmbientAlgebraicGroup(LANG_TEST.OnlyGenerators(GroupOfRationalPoints(H))));
