# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group of a group that Steinberg elements generate.
#
# Most often they generate the group of Lie type of their own reductive group, perhaps for another
# field or twist. That shows on the simple factors. Next come the subgroups of parabolic_groups.gi.
# Any other group is recognised by its matrices on a faithful module.

# The groups with the datum of G whose rational points lie over K, the least first. They have a
# power of the twist of G, or any twist if G is simple.
LANG.FormsOfGroup := function(G, K)
  local R, forms, e, k, r;
  R := LANG_RootDatum(G);
  if Length(LANG_Components(R)) = 1 and ReductiveRank(R) = SemisimpleRank(R) then
    return Filtered(LANG.FormsOverField(R, K),
                    H -> ForAll(Concatenation(LANG.TwistOnX(H)), IsInt));
  fi;
  forms := [];
  for e in DivisorsInt(LANG.Degree(K)) do
    k := LANG.KnownSubfield(K, e);
    for r in [1 .. LANG.TwistOrder(G)] do
      if k <> fail and (IsOddInt(e) or IsEvenInt(r) or not LANG.IsSuzukiOrRee(G)) then
        Add(forms, LANG.WithTwistPower(G, k, r));
      fi;
    od;
  od;
  return forms;
end;

# The elements over the split field of H, or fail unless they are its rational points.
LANG.AsRationalPointsOf := function(H, elements)
  if not ForAll(elements, g -> g in GroupOfRationalPoints(H)) then
    return fail;
  fi;
  return List(elements,
              g -> LANG.OverSplitField(H, LANG.AsElementOf("AmbientAlgebraicGroup", H, g)));
end;

# The finite simple factors of H, one for each orbit of F on its simple factors, as in links.gi.
LANG.FiniteFactorsOfElements := function(H, elements)
  local finite, factor, nodes, orbit, power, G;
  finite := [];
  for factor in LANG_SimpleFactors(H) do
    nodes := factor.inclusion.nodes;
    orbit := Cycle(LANG_Symmetry(H), Set(nodes), OnSets);
    if Set(nodes) = Minimum(orbit) then
      power := LANG.FrobeniusPowerGroup(H, Length(orbit));
      G := LANG.NewReductiveGroup(LANG_RootDatum(factor.adjoint), LANG_BaseField(power),
                                  Permutation(LANG_Symmetry(power), nodes));
      Add(finite, rec(group := G, elements := List(
        elements, g -> LANG.OverSplitField(G, LANG.MapElement(G, factor.projection, g)))));
    fi;
  od;
  return finite;
end;

# Whether rational points of H are shown to generate a group that contains its group of Lie type.
# They do if they fill each finite factor, and tie no two together.
LANG.FillsOwnGroup := function(H, elements, source)
  local finite;
  finite := LANG.FiniteFactorsOfElements(H, elements);
  return ForAll(finite, factor -> LANG.ShowsGroupOfLieType(factor.group, factor.elements, source))
    and ForAll(Combinations([1 .. Length(finite)], 2), pair -> LANG.WeightForFactor(
          finite[pair[1]], LANG.NewAtom(finite[pair[2]].group, finite[pair[2]].elements,
            0 * [1 .. SemisimpleRank(LANG_RootDatum(finite[pair[2]].group))]), source) = fail)
    and LANG.AreIndependentFactors(finite);
end;

# The least form of G in which the elements are rational, or fail. They can fill no other.
LANG.LeastFormOfElements := function(G, elements)
  local K, least;
  K := LANG_Field(LANG.OverCommonField("AmbientAlgebraicGroup", List(elements,
    g -> LANG.ShrinkElement(LANG.AsElementOf("AmbientAlgebraicGroup", G, g))!.coordinates))[1]);
  least := First(LANG.FormsOfGroup(G, K), H -> LANG.AsRationalPointsOf(H, elements) <> fail);
  if least = G or (SemisimpleRank(LANG_RootDatum(G)) = 0
                   and LANG.AsRationalPointsOf(G, elements) <> fail) then
    return G;
  fi;
  return least;
end;

LANG.ReductiveGroupOfElements := G -> LANG_ParentGroup(LANG.GeneratorsOrOne(G)[1]!.group);

# The algebraic group of the matrices of elements of G, or fail. Only in a classical type do the
# isometries of an algebra come near a subgroup.
LANG.GroupOfMatricesIn := function(caller, G, matrices)
  local A, found;
  A := LANG.Envelope(matrices);
  if IsIdenticalObj(A, fail)
     and ForAll(LANG_Components(LANG_RootDatum(G)), c -> LANG.IsClassicalLetter(c.letter)) then
    found := LANG.RecogniseInAlgebra(LANG.NewRecognition(caller, LANG.PackedGroup(matrices)));
    if found <> fail then
      return found.ambient;
    fi;
  fi;
  return A;
end;

# The finding for a group of Steinberg elements. Its status is "unknown" if there is no group.
LANG.RecogniseSteinbergElements := function(caller, G)
  local own, elements, least, points, found, rho, outcome;
  own := LANG.ReductiveGroupOfElements(G);
  elements := LANG.GeneratorsOrOne(G);
  least := LANG.LeastFormOfElements(own, elements);
  if least <> fail then
    points := LANG.AsRationalPointsOf(least, elements);
    if LANG.FillsOwnGroup(least, points, LANG.FixedRandomSource()) then
      return LANG.NewFinding(least, "shown");
    fi;
    found := LANG.RecogniseParabolic(caller, least, points);
    if found <> fail then
      return found;
    fi;
  fi;
  rho := LANG.FaithfulSimpleSum(caller, own);
  outcome := LANG.WithLimitsMet({} -> LANG.GroupOfMatricesIn(
    caller, own, LANG.OverLeastField(List(elements, g -> LANG.MatrixUnder(rho, g)))));
  if not IsIdenticalObj(outcome.result, fail) then
    return LANG.NewFinding(LANG.GroupOfSteinbergElements(outcome.result, rho), "shown");
  elif not IsEmpty(outcome.limits) then
    return rec(status := "stopped", limit := outcome.limits[1]);
  fi;
  return rec(status := "unknown");
end;

LANG.FindingOfSteinbergElements := function(caller, G)
  if not HasLANG_StoredFinding(G) then
    SetLANG_StoredFinding(G, LANG.RecogniseSteinbergElements(caller, G));
  fi;
  return LANG_StoredFinding(G);
end;

# It ranks below the method for a group that knows its structure.
InstallMethod(LANG_FindAmbient, "for a group of Steinberg elements",
              [LANG_IsFiniteSubgroup, IsString],
              {} -> 1 - RankFilter(LANG_IsFiniteSubgroup), function(G, caller)
  local found;
  found := LANG.FindingOfSteinbergElements(caller, G);
  if found.status = "stopped" then
    LANG.Error(caller, "the algebraic group of <G> was not found, as ", found.limit);
  elif found.status = "unknown" and IsAbelian(G) then
    LANG.Error(caller, "<G> is abelian, and its generators determine no algebraic group in ",
               ViewString(LANG.ReductiveGroupOfElements(G)));
  elif found.status = "unknown" then
    LANG.Error(caller, "<G> is not recognised as a group of Lie type in ",
               ViewString(LANG.ReductiveGroupOfElements(G)), " or in a subgroup of it");
  fi;
  return LANG.AcceptFinding(G, found);
end);
