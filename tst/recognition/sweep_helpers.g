# SPDX-License-Identifier: GPL-2.0-or-later
# Random subgroups of small groups, of their direct sums and of their tensor products, against
# permutation groups.

# Small matrix groups, by characteristic.
LANG_TEST.SmallMatrixGroups := function(p)
  if p = 2 then
    return [GL(2, 2), GL(3, 2), Sp(4, 2), Sp(4, 2), GU(3, 2), GL(2, 4), GU(2, 2), GO(1, 4, 2),
            GO(-1, 4, 2), SO(5, 2), Sz(2), ChevalleyG(2), GL(4, 2), GO(-1, 6, 2), GL(1, 4),
            GO(1, 2, 4), GO(-1, 2, 4), GammaL(2, 4), WreathProduct(GL(2, 2), SymmetricGroup(3)),
            WreathProduct(Sp(4, 2), SymmetricGroup(2))];
  elif p = 3 then
    return [GL(2, 3), SL(2, 3), GO(3, 3), GL(3, 3), Sp(4, 3), GO(1, 4, 3), GO(-1, 4, 3), GU(2, 3),
            GL(2, 9), Ree(3), SU(3, 3), GL(1, 9), GO(-1, 2, 3), GO(1, 2, 9), GammaL(2, 9),
            WreathProduct(GL(2, 3), SymmetricGroup(2)), WreathProduct(SL(2, 3), Group((1,2,3)))];
  fi;
  return [GL(2, p), SL(2, p), GO(3, p), GU(2, p), GL(1, p^2), GO(1, 2, p^2), GO(-1, 2, p),
          GO(-1, 4, p), WreathProduct(SL(2, p), SymmetricGroup(2)), GammaL(1, p^2)];
end;

LANG_TEST.SweepActions := [];

# The action of a group of that list, which is found once.
LANG_TEST.SmallActions := function(p)
  if not IsBound(LANG_TEST.SweepActions[p]) then
    LANG_TEST.SweepActions[p] := List(LANG_TEST.SmallMatrixGroups(p), LANG_TEST.PermutationImage);
    Perform(LANG_TEST.SweepActions[p], action -> Size(action.group));
  fi;
  return LANG_TEST.SweepActions[p];
end;

# rec(generators, size): a few random elements, often commutators or powers, of one group, of a
# direct sum or of a tensor product. The kernel on a tensor product consists of pairs of scalars.
LANG_TEST.RandomSmallSubgroup := function(p)
  local kind, actions, P, elements, H, parts, join, size;
  kind := Random(["alone", "sum", "sum", "tensor"]);
  actions := List([1 .. 2 - Number([kind], x -> x = "alone")],
                  i -> Random(LANG_TEST.SmallActions(p)));
  P := DirectProduct(List(actions, action -> action.group));
  elements := List([1 .. Random([1, 2, 2, 2, 3, 3, 4])], i -> Random([
    {} -> Random(P), {} -> Random(P), {} -> Comm(Random(P), Random(P)),
    {} -> Random(P)^Random([2, 3, 6])])());
  H := Subgroup(P, elements);
  parts := x -> List([1 .. Length(actions)], i -> actions[i].preimage(Image(Projection(P, i), x)));
  join := x -> DirectSumMat(parts(x));
  size := Size(H);
  if kind = "tensor" then
    join := x -> CallFuncList(KroneckerProduct, List(parts(x), g -> List(g, PlainListCopy)));
    size := size / Number(Centre(P), x -> x in H and IsOne(join(x)));
  fi;
  return rec(generators := List(elements, x -> List(join(x), PlainListCopy)), size := size);
end;

# The result of func(G), or the message of a refusal that does not report a fault.
LANG_TEST.OrRefusal := function(func, G)
  local result;
  result := LANG_TEST.ResultOrRefusal(func, [G]);
  if not IsRecord(result) then
    return result;
  fi;
  LANG_TEST.Check(PositionSublist(result.error, "report") = fail, result.error);
  return result.error;
end;

# The order of the rational points that the group is told to lie in, or fail.
LANG_TEST.NumberOfPoints := function(G)
  local points;
  points := LANG_TEST.OrRefusal(GroupOfRationalPoints, G);
  if IsString(points) then
    return fail;
  fi;
  return Size(points);
end;

# Checks one subgroup in two bases, and says what became of it: "of Lie type", "other" or "limit".
LANG_TEST.CheckSmallSubgroup := function(case, check)
  local F, b, groups, A, G, copy, a, generators;
  F := FieldOfMatrixList(case.generators);
  # A group that is not of Lie type takes the field of its entries, so the conjugate keeps that.
  repeat
    b := RandomInvertibleMat(Length(case.generators[1]), F);
  until FieldOfMatrixList(OnTuples(case.generators, b)) = F;
  groups := [Group(case.generators), Group(OnTuples(case.generators, b))];
  A := List(groups, G -> LANG_TEST.OrRefusal(AmbientAlgebraicGroup, G));
  if ForAny(A, IsString) then
    check(ForAll(A, text -> IsString(text) and PositionSublist(text, "limit") <> fail), A);
    return "limit";
  fi;
  check(Dimension(A[1]) = Dimension(A[2]) and LANG_BaseField(A[1]) = LANG_BaseField(A[2])
        and LANG_TEST.NumberOfPoints(groups[1]) = LANG_TEST.NumberOfPoints(groups[2]), "basis");
  G := groups[2];
  generators := GeneratorsOfGroup(G);
  check(ForAll(generators, g -> g in A[2] and FrobeniusImage(G, g) = g), "generators");
  check(LANG_TEST.NumberOfPoints(G) = fail or LANG_TEST.NumberOfPoints(G) mod case.size = 0,
        "rational points");
  a := LangSolve(G, generators[1], rec(maxDegree := 10^6));
  check(a = fail or (a in A[2] and LangMap(G, a) = generators[1]), "solution");
  copy := LANG_TEST.OrRefusal(AsGroupOfLieType, G);
  if IsString(copy) then
    return "other";
  fi;
  check(Size(copy) = case.size, "order");
  check(ForAll(generators, g -> g in copy) and Random(copy) in copy, "members");
  return "of Lie type";
end;

# The outcomes for the subgroups with these seeds, as from Collected.
LANG_TEST.SweepOfSubgroups := seeds -> Collected(List(seeds, function(seed)
  local p;
  p := [2, 3, 2, 5, 2, 3, 7][seed mod 7 + 1];
  LANG_TEST.SmallActions(p);
  Reset(GlobalMersenneTwister, seed);
  Reset(GlobalRandomSource, seed);
  return LANG_TEST.CheckSmallSubgroup(LANG_TEST.RandomSmallSubgroup(p),
    function(isTrue, what) LANG_TEST.Check(isTrue, what, "seed", seed); end);
end));
