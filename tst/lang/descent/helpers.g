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

LANG_TEST.BlockSum := lists -> List(TransposedMat(lists),
                                    blocks -> DirectSumMat(List(blocks, LANG.PlainRows)));

# The size of the field that WriteOverSmallestField gives, once its result has been checked.
LANG_TEST.SmallestFieldSize := function(G, options)
  local small, size, generators, x;
  small := WriteOverSmallestField(G, options);
  size := Size(small.field);
  generators := GeneratorsOfGroup(G);
  if IsBound(small.scalars) then
    generators := ListN(small.scalars, generators, \*);
  fi;
  x := small.conjugator;
  LANG_TEST.Check(ForAll(Flat(GeneratorsOfGroup(small.group)), y -> y^size = y and y in small.field)
    and ForAll(ListN(generators, GeneratorsOfGroup(small.group), {g, h} -> x^-1 * g * x - h),
               IsZero), "descent", generators);
  if IsFFECollCollColl(G) and Size(FieldOfMatrixGroup(G)) <= MAXSIZE_GF_INTERNAL then
    LANG_TEST.Check(IsSubset(FieldOfMatrixGroup(G), Flat([x, generators])), "field", generators);
  fi;
  return size;
end;

# The same size for matrices over F, by the MeatAxe.
LANG_TEST.SmallestFieldSizeByMeatAxe := {generators, F} -> First(
  List(DivisorsInt(DegreeOverPrimeField(F)), e -> Characteristic(F)^e),
  q -> q = Size(F) or MTX.IsomorphismModules(GModuleByMats(generators, F), GModuleByMats(
    List(generators, g -> List(g, row -> List(row, y -> y^q))), F)) <> fail);

# Two generators of a random sum of small modules over subfields of F. Some summands are monomial,
# some triangular, and some come with their Frobenius images.
LANG_TEST.RandomModuleSum := function(F, count)
  local pieces, i, k, d, shape, piece;
  pieces := [];
  for i in [1 .. count] do
    k := Random(Subfields(F));
    d := Random([1 .. 3]);
    shape := Random([
      {} -> RandomInvertibleMat(d, k),
      {} -> PermutationMat(Random(SymmetricGroup(d)), d, k)
            * DiagonalMat(List([1 .. d], j -> PrimitiveRoot(k)^Random([1 .. Size(k)]))),
      {} -> [[1, Random(k)], [0, Random([-1, 1])]] * One(k)]);
    piece := [shape(), shape()];
    Add(pieces, piece);
    if Random([true, false]) then
      Add(pieces, List(piece, g -> List(g, row -> List(row, y -> y^Characteristic(F)))));
    fi;
  od;
  return LANG_TEST.BlockSum(pieces);
end;

LANG_TEST.CompareDescent := function(F, count)
  local generators;
  generators := LANG_TEST.RandomModuleSum(F, count);
  LANG_TEST.Check(LANG_TEST.SmallestFieldSize(LANG_TEST.InRandomBasis(Group(generators), F), rec())
                  = LANG_TEST.SmallestFieldSizeByMeatAxe(generators, F), generators);
end;

# Modulo scalars, the MeatAxe tries every pair of them, up to factors from the prime field.
LANG_TEST.CompareDescentModuloScalars := function(F, count)
  local scalars, G, least;
  scalars := List([1 .. (Size(F) - 1) / (Characteristic(F) - 1)], i -> PrimitiveRoot(F)^i);
  G := Group(List(LANG_TEST.RandomModuleSum(F, count), g -> Random(scalars) * g));
  G := LANG_TEST.InRandomBasis(G, F);
  F := FieldOfMatrixGroup(G);
  least := Minimum(List(Tuples(Filtered(Union(scalars, [One(F)]), s -> s in F), 2),
    s -> LANG_TEST.SmallestFieldSizeByMeatAxe(ListN(s, GeneratorsOfGroup(G), \*), F)));
  LANG_TEST.Check(LANG_TEST.SmallestFieldSize(G, rec(moduloScalars := true)) = least, G);
end;
