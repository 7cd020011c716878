# SPDX-License-Identifier: GPL-2.0-or-later
# Envelopes of lists of GAP's matrices, with the limits that their searches meet.

LANG_TEST.Packed := matrices -> LANG.ReadMatrixGroup("", Group(matrices)).generators;

LANG_TEST.EnvelopeAndLimits := matrices ->
  LANG.WithLimitsMet({} -> LANG.Envelope(LANG_TEST.Packed(matrices)));

# The generators of a direct product, on the sum of the modules.
LANG_TEST.OnSum := function(lists...)
  local ones;
  ones := List(lists, list -> LANG_TEST.Packed(list)[1]^0);
  return Concatenation(List([1 .. Length(lists)], i -> List(LANG_TEST.Packed(lists[i]), function(g)
    local blocks;
    blocks := ShallowCopy(ones);
    blocks[i] := g;
    return LANG.Unpack(LANG.BlockDiagonal(LANG.OverCommonField("", blocks)));
  end)));
end;

# The matrices of two lists side by side.
LANG_TEST.SideBySide := {first, second} -> ListN(
  LANG_TEST.Packed(first), LANG_TEST.Packed(second),
  {g, h} -> LANG.Unpack(LANG.BlockDiagonal(LANG.OverCommonField("", [g, h]))));

# Random elements of the rational points, on the sum of the simple modules with these weights.
LANG_TEST.OnSimpleModules := function(G, weights)
  local points;
  points := LANG_TEST.RandomPoints(G);
  return Iterated(List(weights, function(weight)
    local rho;
    rho := IrreducibleHighestWeightRepresentation(G, weight);
    return List(points, g -> List(Image(rho, g), PlainListCopy));
  end), LANG_TEST.SideBySide);
end;

# Whether the envelope B is the conjugate of A by the packed matrix b, with the same F.
LANG_TEST.IsConjugateEnvelope := function(A, B, b, generators)
  local conjugate, c, x;
  conjugate := x -> LANG.ProductOverCommonField([Inverse(b), x, b]);
  if IsIdenticalObj(A, fail) or IsIdenticalObj(B, fail) or ViewString(A) <> ViewString(B) then
    return IsIdenticalObj(A, B);
  elif LANG_IsProductGroup(A) then
    c := Product(generators);
    x := LANG.Pack("", "", LangSolve(A, LANG.Unpack(c)), Characteristic(A));
    return IsLangSolution(B, LANG.Unpack(conjugate(c)), LANG.Unpack(conjugate(x)));
  elif not LANG_IsRepresentedGroup(A) then
    A := A!.inner;
    B := B!.inner;
    b := LANG.BlockDiagonal(List([0 .. A!.dimension / NrRows(b) - 1],
                                 i -> LANG.Frobenius(b, -i * LANG.Degree(LANG_BaseField(A)))));
  fi;
  x := LANG.ModelToMatrix(A, LANG.GenericElement(A));
  return LANG.MatrixToModel(B, conjugate(x)) <> fail and CallFuncList(\=, LANG.OverCommonField(
    "", [LANG_FrobeniusImage(B, conjugate(x)), conjugate(LANG_FrobeniusImage(A, x))]));
end;

# The name of the envelope, and in how many of `count` random bases over GF(q) it is another group.
LANG_TEST.ChangesWithBasis := function(matrices, q, count)
  local K, generators, A, changes;
  K := LANG.FieldOfSize("", q);
  generators := LANG_TEST.Packed(matrices);
  A := LANG.Envelope(generators);
  changes := Number([1 .. count], function(i)
    local b;
    b := LANG_TEST.RandomBasis(K, NrRows(generators[1]));
    return not LANG_TEST.IsConjugateEnvelope(
      A, LANG.Envelope(List(generators, g -> b^-1 * LANG.Embed(g, K) * b)), b, generators);
  end);
  return [ViewString(A), changes];
end;

# Groups that lie in several algebraic groups of one type, as [name, q, function for generators].
LANG_TEST.GroupsWithChoices := function()
  local six, on, tensor, twist, dual, scalars, both;
  six := LANG_TEST.Six;
  on := {type, q, weights} -> {} -> LANG_TEST.OnSimpleModules(ReductiveGroup(type, q), weights);
  tensor := {a, b} -> ListN(a, b, KroneckerProduct);
  twist := {a, p} -> List(a, g -> List(g, row -> List(row, x -> x^p)));
  dual := a -> List(a, g -> List(TransposedMat(g^-1), PlainListCopy));
  scalars := {n, q} -> List([1 .. 6], i -> DiagonalMat(List([1 .. n], j -> Z(q)^Random(1, q))));
  both := LANG_TEST.SideBySide;
  return [
    ["SL(2,25) on 2 x 3", 25, on("A1", 25, [[11]])],
    ["SL(2,9) on 2 + 3", 9, on("A1", 9, [[1], [6]])],
    ["SL(2,16) on 2 + 2 + 4", 16, on("A1", 16, [[1], [4], [9]])],
    ["SL(3,4) on 3 x 3", 4, on("A2", 4, [[1, 2]])],
    ["SL(3,9) on 3 + 3", 9, on("A2", 9, [[1, 0], [0, 3]])],
    ["SU(3,3) on 3 + 6", 9, on("2A2", 3, [[1, 0], [0, 2]])],
    ["Sp(4,2) on 4 x 4", 2, on("B2", 2, [[1, 1]])],
    ["Sp(4,2) on 4 + 4", 4, on("B2", 2, [[1, 0], [0, 1]])],
    ["Sp(4,4) on 4 + 4", 4, on("B2", 4, [[2, 0], [0, 1]])],
    ["Sp(6,2) on 6 + 8", 2, on("C3", 2, [[1, 0, 0], [0, 0, 1]])],
    ["G2(3) on 7 + 7", 3, on("G2", 3, [[1, 0], [0, 1]])],
    ["Sz(8) on 4 + 4 + 4", 8, on("2B2", 8, [[0, 1], [0, 2], [0, 4]])],
    ["SL(2,7) with scalars", 7, {} -> both(six(GL(2, 7)), List(scalars(1, 7), g -> DiagonalMat(
      [g[1][1], g[1][1]^2, g[1][1]^3, g[1][1]^5])))],
    ["SL(3,3) with signs", 3, {} -> both(six(GL(3, 3)), scalars(4, 3))],
    ["GL(2,5) on 2 + 2 + 4", 5, function()
      local a;
      a := six(GL(2, 5));
      return both(both(a, dual(a)), tensor(a, a));
    end],
    ["GL(2,4) on 2 + 2", 4, function()
      local a;
      a := six(GL(2, 4));
      return both(a, dual(twist(a, 2)));
    end],
    ["SL(2,4) on 3 + 2", 4, function()
      local rho, a;
      rho := HighestWeightRepresentation(ReductiveGroup("A1", 4), [2]);
      a := LANG_TEST.RandomPoints(Source(rho));
      return both(List(a, g -> Image(rho, g)),
                  List(a, g -> Image(MinimalRepresentation(Source(rho)), g)));
    end],
    ["GL(2,3) x GL(3,3)", 3, {} -> tensor(six(GL(2, 3)), six(GL(3, 3)))],
    ["GL(2,5) x SU(3,5)", 25, {} -> tensor(six(GL(2, 5)), six(SU(3, 5)))],
    ["SL(2,4) + SL(2,8)", 64, {} -> both(six(SL(2, 4)), six(SL(2, 8)))],
    ["GL(2,5) wr 2", 5, {} -> six(WreathProduct(GL(2, 5), SymmetricGroup(2)))],
    ["GL(2,7) + S3", 7, {} -> both(six(GL(2, 7)), six(Group(
      DiagonalMat([Z(7)^2, Z(7)^4]), [[0, 1], [1, 0]] * Z(7)^0)))]];
end;

# As many other generators of the same group, by Nielsen moves, in a random basis and packed.
LANG_TEST.Scrambled := function(matrices)
  local generators, step, pair, b;
  generators := ShallowCopy(LANG_TEST.Packed(matrices));
  for step in [1 .. 20 * Length(generators)] do
    pair := Shuffle([1 .. Length(generators)]);
    generators[pair[1]] := generators[pair[1]] * generators[pair[2]]^Random([1, -1]);
  od;
  b := LANG_TEST.RandomBasis(LANG_Field(generators[1]), NrRows(generators[1]));
  return List(generators, g -> b^-1 * g * b);
end;

# Tiny groups, whose random elements often lie in a proper subgroup, as [name, generators].
LANG_TEST.TinyGroups := function()
  local gens, tensor, sum, on, derived;
  gens := G -> List(GeneratorsOfGroup(G), g -> List(g, PlainListCopy));
  tensor := {G, H} -> Concatenation(List(gens(G), g -> KroneckerProduct(g, gens(H)[1]^0)),
                                    List(gens(H), h -> KroneckerProduct(gens(G)[1]^0, h)));
  sum := groups -> CallFuncList(LANG_TEST.OnSum, List(groups, gens));
  on := function(type, q, weight)
    local rho;
    rho := IrreducibleHighestWeightRepresentation(ReductiveGroup(type, q), weight);
    return List(GeneratorsOfGroup(GroupOfRationalPoints(Source(rho))), g -> Image(rho, g));
  end;
  derived := matrices -> gens(DerivedSubgroup(Group(matrices)));
  return [
    ["SL(2,2)", gens(SL(2, 2))], ["SL(2,3)", gens(SL(2, 3))], ["GL(2,3)", gens(GL(2, 3))],
    ["SL(2,4)", gens(SL(2, 4))], ["SL(2,5)", gens(SL(2, 5))], ["SU(3,2)", gens(SU(3, 2))],
    ["Sz(2)", on("2B2", 2, [0, 1])], ["SL(2,3) on 3", on("A1", 3, [2])],
    ["SU(3,2) on 8", on("2A2", 2, [1, 1])], ["SL(2,4) on 4", on("A1", 4, [3])],
    ["SL(2,5) on 5", on("A1", 5, [4])], ["SL(3,2) on 8", on("A2", 2, [1, 1])],
    ["A6 on 4", derived(gens(Sp(4, 2)))], ["Sp(4,2) on 16", on("B2", 2, [1, 1])],
    ["G2(2) on 14", on("G2", 2, [0, 1])], ["G2(2)' on 6", derived(on("G2", 2, [1, 0]))],
    ["G2(2)' on 14", derived(on("G2", 2, [0, 1]))], ["2G2(3)' on 7", derived(on("2G2", 3, [1, 0]))],
    ["GL(2,3) x GL(3,3)", tensor(GL(2, 3), GL(3, 3))],
    ["GL(2,3) x GL(2,3)", tensor(GL(2, 3), GL(2, 3))],
    ["SL(2,3) x SL(2,3)", tensor(SL(2, 3), SL(2, 3))],
    ["SL(2,3) x SL(3,3)", tensor(SL(2, 3), SL(3, 3))],
    ["SL(2,2) x SL(3,2)", tensor(SL(2, 2), SL(3, 2))],
    ["SL(2,2) x Sp(4,2)", tensor(SL(2, 2), Sp(4, 2))],
    ["SL(2,2) x SL(2,2)", tensor(SL(2, 2), SL(2, 2))],
    ["SL(2,4) x SL(2,4)", tensor(SL(2, 4), SL(2, 4))],
    ["SU(3,2) x SL(2,2)", tensor(SU(3, 2), SL(2, 2))],
    ["SL(2,5) x SL(2,5)", tensor(SL(2, 5), SL(2, 5))],
    ["SL(2,2)^3", sum([SL(2, 2), SL(2, 2), SL(2, 2)])],
    ["GL(2,3)^3", sum([GL(2, 3), GL(2, 3), GL(2, 3)])],
    ["SU(3,2) + Sp(4,2)", sum([SU(3, 2), Sp(4, 2)])], ["GU(3,2)^2", sum([GU(3, 2), GU(3, 2)])],
    ["SL(2,2) twice", LANG_TEST.SideBySide(gens(SL(2, 2)), gens(SL(2, 2)))],
    ["SL(2,3) on 2 + 3", LANG_TEST.SideBySide(on("A1", 3, [1]), on("A1", 3, [2]))],
    ["SU(3,2) on 3 + 8", LANG_TEST.SideBySide(on("2A2", 2, [1, 0]), on("2A2", 2, [1, 1]))],
    ["SL(2,4) wr 3", gens(WreathProduct(SL(2, 4), CyclicGroup(IsPermGroup, 3)))]];
end;
