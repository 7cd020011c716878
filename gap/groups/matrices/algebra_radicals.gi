# SPDX-License-Identifier: GPL-2.0-or-later
# The rational points U of the unipotent radical of a group in an algebra, layer by layer.
#
# In a basis for the radical series of the natural module, give the entry (i, j) the degree
# level j - level i. Let U_m hold the x in U for which x - 1 starts in degree m. The entries of that
# degree embed U_m / U_(m+1) in a space over GF(p). Its image is the layer m of the skew part of the
# radical, by Cayley's transform. Commutators give brackets there. So a subgroup that covers the
# layers 1 and m - 1 covers their brackets in the layer m, and it is all of U if it covers every
# layer. In a parabolic subgroup, the brackets mostly fill all layers but the first.
#
# With a bilinear form in characteristic 2, U is all isometries in 1 + J, and need not be connected.
# The x - 1 for its polycyclic sequence then take the place of the skew part.

# A random bracket lies outside a proper subspace of their span with probability at least 1/4, and
# mostly far more. Twice the dimension and this many are taken; one that is missed only costs time.
LANG.SpareBrackets := 20;

# The coordinates in a layer of flattened matrices, or of elements of U_m, in the series' basis.
LANG.LayerCoordinates := {layer, flat} -> LANG.Columns(LANG.Residues(flat), layer.pivots);

# rec(basis, inverse, layers), for the basis of the series. In that basis, a layer has
#   elements    flattened skew matrices, which are a basis of it over GF(p)
#   pivots      the residues at which they have the identity matrix
#   brackets    a span of coordinates of brackets of the first layer and the one before this
InstallMethod(LANG_RadicalLayers, "for a group in an algebra", [LANG_IsGroupInAlgebra], function(G)
  local E, e, source, series, inverse, skew, places, order, echelon, layers, random, last, m, rows,
        layer, count;
  E := G!.involution.decomposition.field;
  e := LANG.Degree(E);
  source := LANG.FixedRandomSource();
  series := LANG.RadicalSeries(G!.involution.decomposition);
  inverse := series.basis^-1;
  if LANG_HasEvenForms(G) then
    skew := LANG.MultiplyEach(series.basis, LANG.FlatStack(List(
      Concatenation([OneOp(inverse)], G!.involution.defects.isometries), x -> x - OneOp(x))),
      inverse);
  else
    skew := LANG.MultiplyEach(series.basis, LANG_SkewRadical(G), inverse);
    skew := LANG_Stack(List(LANG.PrimeFieldBasis(LANG_BaseField(G)),
                            t -> LANG_Scale(skew, LANG.Embed(t, E))));
  fi;
  skew := LANG.Residues(skew);
  places := List([1 .. Last(series.levels) - 1], m -> Concatenation(List(
    LANG.PlacesWhere(series.levels, {i, j} -> j - i = m), place -> (place - 1) * e + [1 .. e])));
  order := Concatenation(places);
  echelon := LANG_Echelon(LANG.Columns(skew, order));
  skew := LANG.FromResidues(E, LANG.Columns(echelon.basis, LANG.Positions(order, NrCols(skew))));
  random := {layer, count} -> LANG.Unflattened(
    LANG.Random(source, LANG.PrimeField(E), count, Length(layer.pivots)) * layer.elements);
  layers := [];
  last := 0;
  for m in [1 .. Length(places)] do
    rows := PositionsProperty(echelon.pivots, i -> last < i and i <= last + Length(places[m]));
    last := last + Length(places[m]);
    layer := rec(elements := LANG_Rows(skew, rows), pivots := order{echelon.pivots{rows}},
                 brackets := LANG_Echelon(LANG_Zero(LANG.PrimeField(E), 0, Length(rows))));
    if m > 1 and not IsEmpty(rows) then
      count := 2 * Length(rows) + LANG.SpareBrackets;
      layer.brackets := LANG_Echelon(LANG.LayerCoordinates(layer, LANG.FlatStack(ListN(
        random(layers[1], count), random(layers[m - 1], count), {x, y} -> x * y - y * x))));
    fi;
    Add(layers, layer);
  od;
  return rec(basis := series.basis, inverse := inverse, layers := layers);
end);

LANG.IsFilledByBrackets := layer -> Length(layer.brackets.pivots) = Length(layer.pivots);

# Elements of U that generate a group containing U together with the given rational points.
LANG.RadicalGenerators := function(G, others)
  local radical, generators, layer, actions, span, row;
  radical := LANG_RadicalLayers(G);
  others := List(others, g -> radical.basis * g * radical.inverse);
  generators := [];
  for layer in Filtered(radical.layers, layer -> not LANG.IsFilledByBrackets(layer)) do
    actions := List(others,
                    g -> LANG.LayerCoordinates(layer, LANG.MultiplyEach(g^-1, layer.elements, g)));
    span := layer.brackets;
    while Length(span.pivots) < Length(layer.pivots) do
      row := Difference([1 .. Length(layer.pivots)], span.pivots){[1]};
      Append(generators, LANG.Unflattened(LANG_Rows(layer.elements, row)));
      row := LANG_Rows(LANG_Identity(LANG_Field(span.basis), Length(layer.pivots)), row);
      span := LANG_Echelon(LANG_Stack([span.basis, LANG.Submodule(row, actions).basis]));
    od;
  od;
  return List(generators,
              s -> LANG.RadicalIsometry(G!.involution, radical.inverse * s * radical.basis));
end;

# A uniformly random element of U.
LANG.RandomInRadical := function(G, source)
  local skew;
  if LANG_HasEvenForms(G) then
    skew := G!.involution.decomposition.radical.basis;
  else
    skew := LANG_SkewRadical(G);
  fi;
  return LANG.RadicalIsometry(G!.involution, LANG_Reshape(
    LANG.Random(source, LANG_BaseField(G), 1, NrRows(skew)) * skew, G!.dimension, G!.dimension));
end;
