# SPDX-License-Identifier: GPL-2.0-or-later
# Direct products. Those that GAP makes know their factors. A conjugate does not, but each of its
# generators lies in one factor, so the generators fall into classes that move different things.

# The finding for the product of the algebraic groups of the finite factors.
LANG.FindingOfFactors := function(caller, factors, layout, status)
  local found;
  found := LANG.NewFinding(
    LANG.ProductGroup(List(factors, factor -> LANG.AlgebraicGroup(caller, factor)), layout),
    status);
  found.factors := factors;
  return found;
end;

# The finding for a product of the library's permutation groups, or fail.
LANG.ProductOfPermutationGroups := function(caller, G)
  local generators, moved, factors, factor, ambient;
  generators := LANG.ShortList(GeneratorsOfGroup(G));
  moved := List(generators, MovedPoints);
  factors := List(LANG.ClassesOfRelation(Length(generators),
                                         {i, j} -> not IsEmpty(Intersection(moved[i], moved[j]))),
                  class -> Group(generators{class}));
  if Length(factors) < 2 then
    return fail;
  fi;
  for factor in factors do
    ambient := LANG.LibraryPermutationGroup(factor);
    if IsIdenticalObj(ambient, fail) then
      return fail;
    fi;
    SetLANG_Ambient(factor, ambient);
  od;
  return LANG.FindingOfFactors(caller, factors, LANG.PermutationLayout(List(factors, MovedPoints)),
                               "stored");
end;

# A group of DirectProductElements, as GAP makes from factors of different kinds.
LANG.ProductOfTuples := function(caller, G)
  local places, generators, factors;
  places := [1 .. Length(One(G))];
  generators := GeneratorsOfGroup(G);
  if HasDirectProductInfo(G) then
    factors := DirectProductInfo(G).groups;
  elif ForAll(generators, g -> Number(places, i -> not IsOne(g[i])) <= 1) then
    factors := List(places, i -> Group(LANG.ShortList(List(generators, g -> g[i])),
                                       One(G)[i]));
  else
    LANG.Error(caller, "<G> is a subgroup of a direct product, but its generators do not each lie ",
               "in one factor; use the whole product");
  fi;
  return LANG.FindingOfFactors(caller, factors, LANG.TupleLayout, "stored");
end;

# A matrix group that DirectProduct made.
LANG.StoredProduct := function(caller, G, group)
  local factors, sizes;
  if not (HasDirectProductInfo(G) and ForAll(DirectProductInfo(G).groups, IsMatrixGroup)) then
    return fail;
  fi;
  factors := DirectProductInfo(G).groups;
  sizes := List(factors, factor -> NrRows(One(factor)));
  if Sum(sizes) <> group.dimension then
    return fail;
  fi;
  return LANG.FindingOfFactors(caller, factors, LANG.BlockLayout(sizes,
    LANG_Identity(LANG.PrimeField(group.field), group.dimension)), "stored");
end;

# The finding for a factor G with these packed generators. Their entries may lie in a subfield by a
# chance of the basis, which must not change the field of a guess.
LANG.FindingOfBlock := function(caller, G, block)
  local found;
  found := LANG.FindingOfGenerators(caller, G);
  if found.status = "guessed" and LANG.ReadGenerators(caller, G).field <> LANG_Field(block[1]) then
    return LANG.RecogniseGenerators(caller, LANG.PackedGroup(block));
  fi;
  return found;
end;

# Each generator g moves vectors within the submodule that the rows of g - 1 generate. If those of
# the classes are independent, then each class acts trivially on the others'. The result is the
# finding of the product if they also span, and each class stands for a group with a root datum;
# otherwise fail. Factors GL(1) alone are left to the unit group of their algebra.
LANG.RecogniseProduct := function(search)
  local group, generators, actions, moved, classes, spaces, basis, blocks, factors, findings,
        status, i;
  if LANG.IsAbsolutelyIrreducible(search) then
    return fail;
  fi;
  group := search.group;
  generators := LANG.ShortList(group.generators);
  actions := List(generators, g -> rows -> rows * g);
  moved := List(generators, g -> LANG.Spin(g - OneOp(g), actions).basis);
  if ForAll(moved, space -> NrRows(space) = 1) then
    return fail;
  fi;
  classes := LANG.ClassesOfRelation(Length(generators),
    {i, j} -> LANG.Rank(LANG_Stack(moved{[i, j]})) < NrRows(moved[i]) + NrRows(moved[j]));
  if Length(classes) < 2 then
    return fail;
  fi;
  spaces := List(classes, class -> LANG_Echelon(LANG_Stack(moved{class})).basis);
  basis := LANG_Stack(spaces);
  if Set([NrRows(basis), LANG.Rank(basis)]) <> [group.dimension] then
    return fail;
  fi;
  blocks := ListN(classes, spaces,
                  {class, space} -> List(generators{class}, g -> LANG.Solve(space, space * g)));
  factors := List(blocks, block -> Group(List(block, LANG.Unpack)));
  findings := ListN(factors, blocks, {G, block} -> LANG.FindingOfBlock(search.caller, G, block));
  status := "shown";
  for i in [1 .. Length(factors)] do
    if findings[i].status = "stopped" then
      LANG.NoteLimit("in one of its factors ", findings[i].limit);
      return fail;
    elif LANG_IsUnitGroup(findings[i].ambient) or LANG.IsKnownByAlgebra(findings[i].ambient) then
      return fail;
    elif findings[i].status = "guessed" then
      status := "guessed";
    fi;
    SetLANG_Ambient(factors[i], LANG.AcceptFinding(factors[i], findings[i]));
  od;
  return LANG.FindingOfFactors(search.caller, factors,
                               LANG.BlockLayout(List(spaces, NrRows), basis), status);
end;
