# SPDX-License-Identifier: GPL-2.0-or-later
# The finite simple factors of a group, from the atoms of all its composition factors.
#
# A subdirect product of nonabelian simple groups is a direct product of diagonals. So two atoms
# belong to one finite factor exactly if an automorphism takes the elements of one to those of the
# other. That is a field automorphism, times one of the diagram, times a conjugation.
#
# A finite factor is rec(group, elements), as from LANG.FiniteSimpleFactor. By Steinberg's theorem a
# simple module is a tensor product of terms rec(factor, position, weight): the module of that
# weight for the factor with that number, twisted by the power map p^position.

# The special isogeny from B(n) to C(n) or back, or from B2, F4 or G2 to itself, as a pinned map
# with its target `datum`. Twice in a row it is the power map p.
LANG.SpecialIsogeny := function(R, p)
  local l, letter, nodes, S, map;
  l := SemisimpleRank(R);
  letter := LANG_Components(R)[1].letter;
  nodes := [l, l - 1 .. 1];
  S := R;
  if l > 2 and letter in ["B", "C"] then
    nodes := [1 .. l];
    S := LANG.AdjointDatum([[Difference(["B", "C"], [letter])[1], l]]);
  fi;
  map := LANG.PinnedMap(R, S, nodes, Permuted(
    DiagonalMat(List([1 .. l], i -> p / LANG_RootNorms(R)[i])), PermList(nodes)));
  map.raised := List(LANG_RootNorms(R), norm -> norm = 1);
  map.datum := S;
  return map;
end;

# The weight that a pinned map between adjoint groups makes of one of its target.
LANG.PulledBackWeight := {R, map, S, weight} ->
  weight * LANG_InverseCartanMatrix(S) * map.characters * CartanMatrix(R);

# The same module, as an atom for the image under the special isogeny, if the type has one.
LANG.IsogenousAtom := function(atom)
  local G, R, p, map, H;
  G := atom.group;
  R := LANG_RootDatum(G);
  p := Characteristic(G);
  if not (LANG.HasSpecialIsogeny(R, p) and LANG.IsSplit(G)) then
    return atom;
  fi;
  map := LANG.SpecialIsogeny(R, p);
  H := LANG.NewReductiveGroup(map.datum, LANG_BaseField(G), ());
  return LANG.NewAtom(
    H, List(atom.elements, g -> LANG.MapElement(H, map, LANG.FrobeniusOfElement(g, -1))),
    LANG.PulledBackWeight(map.datum, LANG.SpecialIsogeny(map.datum, p), R, atom.weight));
end;

# The automorphisms of the diagram of a finite factor, as pinned maps. One that commutes with the
# twist of G is enough; one that does not changes that twist into the twist of H.
LANG.DiagramMaps := function(G, H)
  local R, p, symmetries;
  R := LANG_RootDatum(G);
  p := Characteristic(G);
  symmetries := Filtered(LANG.SymmetriesInCharacteristic(R, p),
                         sigma -> LANG_Symmetry(G)^sigma = LANG_Symmetry(H));
  return List(symmetries, sigma -> LANG_Twist(LANG.NewReductiveGroup(R, LANG.PrimeField(
    LANG_BaseField(G)), sigma)));
end;

# The highest weight of the atom's module for the finite factor, or fail if it belongs to another.
LANG.WeightForFactor := function(factor, atom, source)
  local G, H, R, conjugators, map, images, j;
  G := factor.group;
  H := atom.group;
  R := LANG_RootDatum(G);
  if R <> LANG_RootDatum(H)
     and CartanMatrix(R) = TransposedMat(CartanMatrix(LANG_RootDatum(H))) then
    atom := LANG.IsogenousAtom(atom);
    H := atom.group;
  fi;
  if R <> LANG_RootDatum(H) or LANG_BaseField(G) <> LANG_BaseField(H) then
    return fail;
  fi;
  conjugators := LANG.ConjugatorsTo(atom.elements, source);
  for map in LANG.DiagramMaps(G, H) do
    images := List(factor.elements, g -> LANG.MapElement(H, map, g));
    for j in [0 .. LANG.Degree(LANG_BaseField(G)) - 1] do
      if conjugators(images, j) <> fail then
        return Characteristic(G)^j * LANG.PulledBackWeight(R, map, R, atom.weight);
      fi;
    od;
  od;
  return fail;
end;

# The same term with a position in [0 .. e - 1], where the factor's field has degree e. On the
# finite group, the power map p^e undoes the twist.
LANG.ReducedTerm := function(factors, number, position, weight)
  local G, e;
  G := factors[number].group;
  e := LANG.Degree(LANG_BaseField(G));
  if not LANG.IsSuzukiOrRee(G) then
    weight := Permuted(weight, LANG_Symmetry(G)^LANG.Floor(position / e));
  fi;
  return rec(factor := number, position := position mod e, weight := weight);
end;

# The terms of the tensor product of the atoms' modules. A new finite factor is added to the list.
LANG.TermsOfAtoms := function(atoms, factors, source)
  local terms, atom, p, weight, number;
  terms := [];
  for atom in atoms do
    p := Characteristic(atom.group);
    weight := fail;
    number := 0;
    while weight = fail and number < Length(factors) do
      number := number + 1;
      weight := LANG.WeightForFactor(factors[number], atom, source);
    od;
    if weight = fail then
      Add(factors, rec(group := atom.group, elements := atom.elements));
      number := Length(factors);
      weight := atom.weight;
    fi;
    Append(terms, List(LANG.DigitsOfWeight(weight, p), digit -> LANG.ReducedTerm(
      factors, number, LogInt(digit.power, p), digit.digit)));
  od;
  return terms;
end;

# Whether a finite factor is A1(2), A1(3), 2A2(2) or 2B2(2).
LANG.IsSolubleFactor := function(factor)
  local rank, q;
  rank := SemisimpleRank(LANG_RootDatum(factor.group));
  q := Size(LANG_BaseField(factor.group));
  return (rank = 1 and q <= 3) or (rank = 2 and q = 2 and LANG_Symmetry(factor.group) <> ());
end;

# The generators of a finite factor, as permutations of the highest weight lines in its least
# module.
LANG.PermutationsOfFactor := function(factor)
  local module, matrices;
  module := LANG.LeastProjectiveModule(LANG_RootDatum(factor.group), Characteristic(factor.group));
  matrices := List(factor.elements, g -> LANG.Embed(
    LANG.ElementMatrix(module, LANG.ShrinkElement(g)), LANG.SplitField(factor.group)));
  return LANG.PermutationsOfLines(matrices, LANG_Rows(OneOp(matrices[1]), [1]));
end;

# Permutations that act side by side, on points of their own.
LANG.JointAction := function(actions)
  local joint, action, shift;
  joint := List(actions[1], g -> ());
  for action in actions do
    shift := MappingPermListList(MovedPoints(action),
                                 MovedPoints(action) + LargestMovedPoint(joint));
    joint := ListN(joint, action, {g, h} -> g * h^shift);
  od;
  return joint;
end;

# For each sign of a finite factor, the generators as powers of a p-cycle.
LANG.SignActions := factor -> List(LANG.SignCharacters(factor.group), sign -> List(
  factor.elements, g -> CycleFromList([1 .. Characteristic(factor.group)])^sign(g)));

# Whether the group holds each soluble factor whole. Such a factor can share a proper quotient with
# another, or with the signs of those that are not perfect, and no automorphism shows that. Take the
# product of the soluble factors and of the group of signs that occur. A subdirect product that
# holds a Sylow p-subgroup of it holds the normal closures in the factors too.
LANG.AreIndependentFactors := function(factors)
  local p, actions, signs, sylowOrder;
  if Length(factors) < 2 or not ForAny(factors, LANG.IsSolubleFactor) then
    return true;
  fi;
  p := Characteristic(factors[1].group);
  actions := List(Filtered(factors, LANG.IsSolubleFactor), LANG.PermutationsOfFactor);
  signs := Concatenation(List(factors, LANG.SignActions));
  if not IsEmpty(signs) then
    Add(actions, LANG.JointAction(signs));
  fi;
  sylowOrder := permutations -> LANG.WithFixedRandomness(
    {} -> p^PValuation(Product(RelativeOrders(Pcgs(Group(permutations)))), p));
  return Length(actions) = 1
         or sylowOrder(LANG.JointAction(actions)) = Product(actions, sylowOrder);
end;
