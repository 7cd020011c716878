# SPDX-License-Identifier: GPL-2.0-or-later
# The types A to D. The unipotent classes of X are those of Omega on the natural space.

InstallMethod(LANG_OmegaOfGroup, "for a simple group of classical type", [IsReductiveGroup],
              function(X)
  local nodes;
  nodes := [1 .. SemisimpleRank(LANG_RootDatum(X))];
  return LANG.NaturalProjection(LANG.NewNaturalGroup("LangSteinberg", LANG.NaturalSpace(
    LANG_AdjointGroup(X), LANG.SplitField(X),
    rec(nodes := nodes, length := 1, weight := LANG.Positions([1], Length(nodes)))), [], IdFunc,
    IdFunc));
end);

# The matrix on the Weyl module of an element of Omega.
LANG.MatrixOnModule := {space, g} ->
  space.inverse * LANG.Embed(space.outOf(g), LANG_Field(space.basis)) * space.basis;

LANG.ClassicalUnipotentAnalysis := function(X, u)
  local caller, projection, space, lifting, least, module, lift;
  caller := "LangSteinberg";
  projection := LANG_OmegaOfGroup(X);
  space := projection.natural.space;
  lifting := LANG.LiftingOf(caller, projection, [u]);
  least := LANG.LeastOfLifting(lifting);
  module := LANG.WeylModule(caller, LANG_RootDatum(X), LANG.Positions([1], Length(space.nodes)));
  lift := g -> LANG.OverSplitField(X, LANG.ElementOfMatrix(caller, X, module,
                                                           LANG.MatrixOnModule(space, g)));
  return rec(key := [lifting.locals[1].analysis.shapes[1], least.key[2]],
    size := projection.natural.size / LANG.OrderOfCentraliser(lifting),
    name := LANG.NameOfShape(LANG.GeometryOfKind(space, space.kind),
                             lifting.locals[1].analysis.shapes[1]),
    conjugator := LANG.Lazy({} -> lift(least.conjugator())),
    generators := caller -> List(LANG.GeneratorsOfCentraliser(lifting), lift));
end;

# An automorphism is applied to a representative, whose key then tells the class.
LANG.ClassicalUnipotentTable := function(X)
  local R, adjoint, projection, space, table, next, found, keys, place;
  R := LANG_RootDatum(X);
  adjoint := LANG_AdjointGroup(X);
  projection := LANG_OmegaOfGroup(X);
  space := projection.natural.space;
  table := LANG.EmptyUnipotentTable(X);
  next := LANG.NaturalClasses(projection, "unipotent");
  found := next();
  while found <> fail do
    Add(table.classes, LANG.ClassOfClassicalTable(X, projection, found));
    found := next();
  od;
  keys := List(table.classes,
               class -> LANG.Lazy({} -> LANG.ClassicalUnipotentAnalysis(X, class.matrix).key));
  place := function(i, image)
    image := LANG.ClassicalUnipotentAnalysis(X, image).key;
    return First([1 .. Length(keys)],
                 j -> table.classes[j].size = table.classes[i].size and keys[j]() = image);
  end;
  table.diagonal := {i, values} -> place(i, table.classes[i].matrix^LANG.MatrixInSpace(
    space, LANG.TorusElementOfRow(adjoint, values)));
  table.pinned := function(i, symmetry, exponent)
    local map;
    map := LANG.PinnedMap(R, LANG_RootDatum(adjoint), OnTuples(space.nodes, symmetry),
                          LANG_SimpleRoots(R){OnTuples(space.nodes, symmetry^-1)});
    return place(i, LANG.UnipotentPart(LANG.MatrixInSpace(space, LANG.FrobeniusOfElement(
      LANG.MapElement(adjoint, map, table.classes[i].representative()), exponent))));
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
      LANG.MatrixOnModule(space, found.element)))));
end;
