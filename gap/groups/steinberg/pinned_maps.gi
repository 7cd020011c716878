# SPDX-License-Identifier: GPL-2.0-or-later
# Homomorphisms that respect the pinning, as maps on lists of factors.

# The map from the group of S that takes x_i(t) and x_-i(t) to the same for nodes[i] in R, and h to
# the values of the given characters. Where nodes[i] is 0, the component of i is killed. The other
# root elements follow by conjugation with the n_i.
LANG.PinnedMap := function(S, R, nodes, characters)
  local system, roots, signs, a, parent, i, image;
  system := LANG_PositiveSystem(S);
  roots := ShallowCopy(nodes);
  signs := List(nodes, i -> 1);
  for a in [Length(nodes) + 1 .. Length(system)] do
    parent := system[a].parent;
    i := system[a].node;
    roots[a] := 0;
    signs[a] := 1;
    if nodes[i] <> 0 then
      image := LANG_Relations(R).nodeRows[nodes[i]][1][roots[parent]];
      roots[a] := AbsInt(image);
      signs[a] := signs[parent] * SignInt(image * LANG_Relations(S).nodeRows[i][1][parent]);
    fi;
  od;
  return rec(nodes := nodes, characters := characters, signs := Concatenation(signs, signs),
             roots := Concatenation(roots, List(roots,
                                    a -> SignInt(a) * (a + LANG_NrPositiveRoots(R)))));
end;

# The row with the entries of changed where chosen is true, and those of row elsewhere.
LANG.MergeRows := function(row, changed, chosen)
  local columns;
  columns := PlainListCopy([1 .. Length(chosen)]);
  columns{Positions(chosen, true)} := Positions(chosen, true) + Length(chosen);
  return LANG.Columns(LANG.Augment([row, changed]), columns);
end;

LANG.MapFactors := {map, factors} -> List(factors, function(factor)
  local kept, roots, row;
  if IsBound(factor.torus) then
    return rec(torus := LANG_CharacterValues(map.characters, factor.torus));
  elif IsBound(factor.word) then
    return rec(word := Filtered(List(factor.word, i -> SignInt(i) * map.nodes[AbsInt(i)]),
                                i -> i <> 0));
  fi;
  kept := PositionsProperty(factor.roots, a -> map.roots[a] <> 0);
  roots := factor.roots{kept};
  row := LANG.Columns(factor.coefficients, kept);
  if IsBound(map.raised) then
    row := LANG.MergeRows(row, LANG.Frobenius(row, 1), map.raised{roots});
  fi;
  return rec(roots := map.roots{roots},
             coefficients := LANG.MergeRows(row, -row, List(map.signs{roots}, IsNegInt)));
end);

LANG.MapElement := {H, map, g} -> LANG.ElementOfFactors(
  H, LANG.ElementField(g), LANG.MapFactors(map, LANG.FactorsOfElement(g)));

# The map from the standard parabolic subgroup of R to the adjoint group of a factor of its Levi
# subgroup.
LANG.ProjectionOfInclusion := function(R, inclusion)
  local roots;
  roots := LANG.Positions(inclusion.roots, 2 * LANG_NrPositiveRoots(R));
  return rec(nodes := LANG.Positions(inclusion.nodes, SemisimpleRank(R)), roots := roots,
             signs := Concatenation([1], inclusion.signs){roots + 1},
             characters := LANG_SimpleRoots(R){inclusion.nodes});
end;

LANG.SimpleFactor := function(H, letter, nodes)
  local R, name, inclusion;
  R := LANG.DatumOf(H);
  name := LANG.NameOfFactors([[letter, Length(nodes)]], 0);
  inclusion := LANG.PinnedMap(RootDatum(name), R, nodes,
                              TransposedMat(LANG_SimpleCoroots(R){nodes}));
  return rec(letter := letter, inclusion := inclusion,
             adjoint := LANG.NewReductiveGroup(RootDatum(name, "adjoint"), LANG_BaseField(H), ()),
             projection := LANG.ProjectionOfInclusion(R, inclusion));
end;

InstallMethod(LANG_SimpleFactors, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup],
function(H)
  local nodes;
  nodes := LANG_Shape(H).nodes;
  if IsEmpty(nodes) then
    return [];
  fi;
  return List(LANG.CartanComponents(CartanMatrix(LANG.DatumOf(H)){nodes}{nodes}),
              component -> LANG.SimpleFactor(H, component.letter, nodes{component.nodes}));
end);
