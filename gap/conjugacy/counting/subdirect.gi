# SPDX-License-Identifier: GPL-2.0-or-later
# The description of counting.gi for the groups that the characters of one model do not cut out.
# Each is a subgroup of a product that root_data.gi describes. Only A and the index change, and the
# factor Sp(4, 2) if the group holds only its derived group.

LANG.IsImperfectPart := part -> part.letter in ["B", "C"] and part.rank = 2 and part.q = 2;

# The description of a connected group with signs, which holds only A6 in some factors Sp(4, 2); or
# fail. There S is taken to be A6, and a root element is odd. As the torus has odd order, the signs
# are not tied to the other outer classes.
LANG.DescriptionWithSigns := function(G)
  local structure, H, description, parts, places, classes, factor, values, row, tuple;
  structure := LANG_LieStructure(G);
  H := structure.model;
  if not IsReductiveGroup(H) or LANG.IsSuzukiOrRee(H) or structure.components.size > 1 then
    return fail;
  fi;
  description := LANG.DescriptionByRootDatum(G);
  if description = fail then
    return fail;
  fi;
  parts := description.parts;
  places := PositionsProperty(parts, LANG.IsImperfectPart);
  classes := List([AlternatingGroup(6), SymmetricGroup(6)], NrConjugacyClasses);
  factor := rec(degree := 2, kind := Order, pairs := {a, b, c} ->
    [classes[1], (2 * classes[2] - classes[1]) / 3][LcmInt(a, b)]);
  description.factors{places} := List(places, place -> factor);
  description.index := description.index * 2^(Length(places) - Length(structure.signs));
  values := List(parts{places}, part -> List(
    structure.signs, sign -> sign(RootElement(H, part.nodes[1], 1))));
  for row in NullspaceMat(values * Z(2)) do
    tuple := List(parts, part -> ());
    tuple{places} := List(IntVecFFE(row), exponent -> (1, 2)^exponent);
    Add(description.outer, tuple);
  od;
  return description;
end;

# The description of a subdirect product of connected groups with no Frobenius map in common, or
# fail. It contains S in each factor, unless that is Sp(4, 2). A torus adds only to the centre.
LANG.DescriptionOfSubdirectProduct := function(G)
  local A, factors, places, points, own, classesOf, ones, central, i, tuple, tuples;
  A := LANG_Ambient(G);
  factors := LANG.InnermostFactors(LANG.Unwrapped(A));
  if not ForAll(factors, B -> LANG.HasModel(B) and IsReductiveGroup(LANG_ReductiveModel(B))
                              and LANG.IsConnected(B)) then
    return fail;
  fi;
  places := PositionsProperty(factors,
                              B -> SemisimpleRank(LANG_RootDatum(LANG_ReductiveModel(B))) > 0);
  points := List(factors{places}, B -> GroupOfRationalPoints(LANG_ReductiveModel(B)));
  own := List(points, LANG.DescriptionByRootDatum);
  if IsEmpty(own) or ForAny(own, item -> item = fail or ForAny(item.parts, LANG.IsImperfectPart))
  then
    return fail;
  fi;
  classesOf := function(x)
    x := LANG.InnermostParts(LANG.Unwrapped(A),
                             LANG_ReadElement(A, "NrConjugacyClasses", "a generator of <G>", x));
    return Concatenation(ListN(own, places, {item, i} -> item.classesOf(LANG_ToModel(factors[i],
                                                                                     x[i]))));
  end;
  ones := List(own, item -> List(item.parts, part -> ()));
  central := [];
  for i in [1 .. Length(own)] do
    for tuple in own[i].central do
      tuples := ShallowCopy(ones);
      tuples[i] := tuple;
      Add(central, Concatenation(tuples));
    od;
  od;
  return rec(factors := Concatenation(List(own, item -> item.factors)), central := central,
             outer := List(GeneratorsOfGroup(G), classesOf),
             index := Size(G) * Product(own, item -> item.index) / Product(points, Size));
end;
