# SPDX-License-Identifier: GPL-2.0-or-later
# The groups B2(2), G2(2), 2G2(3) and 2F4(2), which are neither soluble nor perfect. In each, the
# derived group is simple and has index p. The sign of an element is its coset, as an integer
# modulo p. It is read from the action on the lines of highest weight vectors in the least module,
# whose number is at most 1755.

# For each: the letter and rank, whether F is twisted, p, and the node of the least module.
LANG.ImperfectTypes := [
  rec(letters := ["B", "C"], rank := 2, isTwisted := false, p := 2, node := 1),
  rec(letters := ["G"], rank := 2, isTwisted := false, p := 2, node := 1),
  rec(letters := ["G"], rank := 2, isTwisted := true, p := 3, node := 1),
  rec(letters := ["F"], rank := 4, isTwisted := true, p := 2, node := 4)];

# The sign on the rational points of such a simple adjoint group, as a function.
LANG.NewSignCharacter := function(G, node)
  local p, matricesOf, generators, lines, points, derived, odd;
  p := Characteristic(G);
  matricesOf := elements -> LANG.FundamentalMatrices(G, elements, node).matrices;
  generators := matricesOf(GeneratorsOfGroup(GroupOfRationalPoints(G)));
  lines := LANG.OrbitOfLine(generators, LANG_Rows(OneOp(generators[1]), [1]));
  points := Group(LANG.PermutationsOfOrbit(lines, generators));
  SetSize(points, Size(GroupOfRationalPoints(G)));
  derived := LANG.WithFixedRandomness({} -> StabChainImmutable(DerivedSubgroup(points)));
  odd := First(GeneratorsOfGroup(points), g -> SiftedPermutation(derived, g) <> ());
  return function(g)
    g := LANG.PermutationsOfOrbit(lines, matricesOf([g]))[1];
    return First([0 .. p - 1], sign -> SiftedPermutation(derived, g / odd^sign) = ());
  end;
end;

LANG.KnownSignCharacters := DictionaryBySort(true);

# The sign of a simple factor of H as a function on the rational points of H, or fail.
LANG.SignOfFactor := function(H, factor)
  local nodes, symmetry, type, G;
  nodes := factor.inclusion.nodes;
  symmetry := Permutation(LANG_Symmetry(H), nodes);
  type := First(LANG.ImperfectTypes, type -> factor.letter in type.letters
    and Length(nodes) = type.rank and Size(LANG_BaseField(H)) = type.p
    and symmetry <> fail and (symmetry <> ()) = type.isTwisted);
  if type = fail then
    return fail;
  fi;
  G := LANG.NewReductiveGroup(LANG_RootDatum(factor.adjoint), LANG_BaseField(H), symmetry);
  return g -> LANG.Remembered(LANG.KnownSignCharacters, [factor.letter, type.p],
    {} -> LANG.NewSignCharacter(G, type.node))(LANG.MapElement(G, factor.projection, g));
end;

# For each factor B2(2), G2(2), 2G2(3) or 2F4(2) of a reductive group, the function that takes a
# rational point to its *sign*, its image in that factor modulo the derived group. A sign is an
# integer from 0 to p - 1, and adds modulo p.
LANG.SignCharacters := function(H)
  if Size(LANG_BaseField(H)) > 3 then
    return [];
  fi;
  return Filtered(List(LANG_SimpleFactors(H), factor -> LANG.SignOfFactor(H, factor)), IsFunction);
end;
