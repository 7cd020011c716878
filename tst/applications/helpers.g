# SPDX-License-Identifier: GPL-2.0-or-later
# Checks of tori by GAP's own arithmetic.

# The order of an abelian group with these generators, if they are independent: then the elements of
# each prime order in the cyclic factors generate a group of full rank. It is listed.
LANG_TEST.AreIndependent := function(generators, orders)
  return ForAll(PrimeDivisors(Product(orders)), function(prime)
    local socle, elements, g;
    socle := List(PositionsProperty(orders, order -> order mod prime = 0),
                  i -> generators[i]^(orders[i] / prime));
    if Length(socle) = 1 then
      return not IsOne(socle[1]);
    fi;
    elements := [One(socle[1])];
    for g in socle{[2 .. Length(socle)]} do
      elements := Set(ListX(elements, List([1 .. prime], i -> g^i), \*));
    od;
    return Length(elements) = prime^(Length(socle) - 1) and not socle[1] in elements;
  end);
end;

# The generators commute, lie in the group, and span the direct product that the torus claims to be.
LANG_TEST.CheckTorus := function(G, w, T, contains)
  local generators, orders;
  generators := GeneratorsOfGroup(T);
  orders := MaximalTorusInvariants(G, w);
  LANG_TEST.Check(ForAll(generators, contains), "membership", G, w);
  LANG_TEST.Check(ForAll(Combinations([1 .. Length(generators)], 2), pair ->
    IsOne(Comm(generators[pair[1]], generators[pair[2]]))), "commuting", G, w);
  LANG_TEST.Check(Length(generators) = Length(orders) and ForAll(ListN(generators, orders, \^), IsOne)
                  and LANG_TEST.AreIndependent(generators, orders), "structure", G, w);
  LANG_TEST.Check(Size(T) = Product(orders)
                  and AbelianInvariants(T) = AbelianInvariantsOfList(orders), "attributes", G, w);
end;

# The sorted orders of all the tori, each of them checked.
LANG_TEST.CheckedTori := function(G, contains)
  local tori;
  tori := MaximalTori(G);
  ListN(MaximalTorusTypes(G), tori, function(w, T)
    LANG_TEST.CheckTorus(G, w, T, contains);
    return true;
  end);
  return SortedList(List(tori, Size));
end;

# Steinberg counted q^(2N) tori that F preserves, and the class of w has |G| / (|T| |C_W(w)|) of them.
LANG_TEST.CheckReductiveTori := function(G)
  local R, points, classes, count;
  R := RootDatum(G);
  points := GroupOfRationalPoints(G);
  LANG_TEST.CheckedTori(G, g -> g in points);
  classes := LANG.WeylFClasses("", R, LANG_Symmetry(G)^-1);
  count := Sum(classes, class -> class.size / Product(MaximalTorusInvariants(G, class.representative)));
  LANG_TEST.Check(count * Size(points) / LANG.WeylGroupOrder(R) = LANG.CellSize(G, Length(Roots(R))),
                  "the number of tori", G);
end;

# The group by generators alone, in a random basis over the field.
LANG_TEST.InRandomBasis := function(G, F)
  local x;
  x := RandomInvertibleMat(DimensionOfMatrixGroup(G), F);
  return Group(List(GeneratorsOfGroup(G), g -> g^x));
end;

# The sorted orders of the tori of a small matrix group, which GAP's own methods check.
LANG_TEST.SmallTori := function(G)
  local copy;
  copy := Group(GeneratorsOfGroup(G), One(G));
  return LANG_TEST.CheckedTori(G, g -> g in copy);
end;
