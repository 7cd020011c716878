# SPDX-License-Identifier: GPL-2.0-or-later
# The table for the types A to D. The unipotent classes of X are those of Omega on the natural space,
# and an automorphism is applied to a representative, whose invariant then tells the class.

LANG.ClassicalUnipotentTable := function(X)
  local R, nodes, adjoint, space, projection, table, next, found, keyOf, keys, place;
  R := LANG_RootDatum(X);
  nodes := [1 .. SemisimpleRank(R)];
  adjoint := LANG_AdjointGroup(X);
  space := LANG.NaturalSpace(adjoint, LANG.SplitField(X), rec(
    nodes := nodes, length := 1, weight := LANG.Positions([1], Length(nodes))));
  projection := LANG.NaturalProjection(LANG.NewNaturalGroup("LangSteinberg", space, [], IdFunc, IdFunc));
  table := LANG.EmptyUnipotentTable(X);
  next := LANG.NaturalClasses(projection, "unipotent");
  found := next();
  while found <> fail do
    Add(table.classes, LANG.ClassOfClassicalTable(X, projection, found));
    found := next();
  od;
  keyOf := u -> LANG.LeastOfLifting(LANG.LiftingOf("LangSteinberg", projection, [u])).key;
  keys := List(table.classes, class -> LANG.Lazy({} -> keyOf(class.matrix)));
  place := function(i, image)
    image := keyOf(image);
    return First([1 .. Length(keys)],
                 j -> table.classes[j].size = table.classes[i].size and keys[j]() = image);
  end;
  table.diagonal := {i, values} -> place(i, table.classes[i].matrix^LANG.MatrixInSpace(
    space, LANG.TorusElementOfRow(adjoint, values)));
  table.pinned := function(i, symmetry, exponent)
    local u;
    u := LANG.MapElement(adjoint, LANG.PinnedMap(R, LANG_RootDatum(adjoint), ListPerm(symmetry, Length(nodes)),
        LANG_SimpleRoots(R){OnTuples(nodes, symmetry^-1)}), table.classes[i].representative());
    u := LANG.FrobeniusOfElement(u, exponent);
    return place(i, LANG.UnipotentPart(LANG.MatrixInSpace(space, u)));
  end;
  return table;
end;

# The class of the table for a result of LANG.NaturalClasses. It also has its `matrix`.
LANG.ClassOfClassicalTable := function(X, projection, found)
  local space;
  space := projection.natural.space;
  return rec(matrix := found.element, size := projection.natural.size / found.order,
    name := LANG.NameOfShape(LANG.GeometryOfKind(space, space.kind), found.shapes[1]),
    representative := LANG.Lazy({} -> LANG.OverSplitField(X, LANG.UnipotentElementOfMatrix(
      "LangSteinberg", X, LANG.Positions([1], Length(space.nodes)),
      space.inverse * LANG.Embed(space.outOf(found.element), LANG.SplitField(X)) * space.basis))));
end;
