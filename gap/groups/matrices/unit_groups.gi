# SPDX-License-Identifier: GPL-2.0-or-later
# The unit group of a matrix algebra. The diagonal torus is one.

# The span of the flattened matrices `start`, closed under right multiplication by the generators.
# If a limit is given, the result is fail past that dimension.
LANG.SpinMatrices := function(start, generators, d, limit...)
  local span;
  span := LANG.Spin(start, List(generators, g ->
    (rows -> LANG_Reshape(LANG_Reshape(rows, NrRows(rows) * d, d) * g, NrRows(rows), d^2))),
    LANG.OptionalArgument(limit, 1, d^2));
  if span = fail then
    return fail;
  fi;
  return LANG_Echelon(span.basis);
end;

# The same for the algebra with 1 that a nonempty list generates.
LANG.SpannedAlgebra := {matrices, limit...} -> CallFuncList(LANG.SpinMatrices, Concatenation(
  [LANG.Flat(OneOp(matrices[1])), matrices, NrRows(matrices[1])], limit));

LANG.CentreOfSpannedAlgebra := function(matrices)
  local commuting;
  commuting := LANG.FlatStack(LANG.ModuleHomomorphisms(matrices, matrices, rec()));
  return LANG_Echelon(
    LANG.Nullspace(LANG.ReduceRows(LANG.SpannedAlgebra(matrices), commuting)) * commuting);
end;

LANG.UnitGroup := function(algebra, d)
  if NrRows(algebra.basis) = d^2 then
    return LANG.LinearGroup(LANG_Field(algebra.basis), d, false);
  fi;
  return LANG.NewMatrixGroup(LANG_IsUnitGroup and LANG_IsUnitGroupRep, LANG_Field(algebra.basis),
                             rec(dimension := d, algebra := algebra));
end;

LANG.IsDiagonalTorus := G -> LANG_Support(G!.algebra.basis) = G!.algebra.pivots
                             and G!.algebra.pivots = LANG.DiagonalPositions(G!.dimension);

LANG.IsInAlgebra := {algebra, A} -> IsZero(LANG.ReduceRows(algebra, LANG.Flat(A)));

InstallMethod(LANG_GroupDimension, "for a unit group", [LANG_IsUnitGroup],
  G -> NrRows(G!.algebra.basis));

InstallMethod(LANG_GroupName, "for a unit group", [LANG_IsUnitGroup], function(G)
  if LANG.IsDiagonalTorus(G) then
    return StringFormatted("of diagonal {1}x{1} matrices", G!.dimension);
  fi;
  return StringFormatted("of units of a {2}-dimensional algebra of {1}x{1} matrices", G!.dimension,
                         LANG_GroupDimension(G));
end);

InstallMethod(LANG_Obstruction, "for a unit group", [LANG_IsUnitGroup, LANG_IsMatrix],
              function(G, A)
  if LANG.IsInAlgebra(G!.algebra, A) then
    return fail;
  fi;
  return "it lies outside the algebra";
end);

InstallMethod(LANG_WithFrobenius, "for a unit group", [LANG_IsUnitGroup, IsString, LANG_IsField],
function(G, caller, k)
  local basis;
  basis := LANG.Shrink(G!.algebra.basis);
  if not LANG.IsSubfield(LANG_Field(basis), k) then
    LANG.Error(caller, "the option q does not apply: the algebra is not defined over ", k);
  fi;
  return LANG.UnitGroup(rec(basis := LANG.Embed(basis, k), pivots := G!.algebra.pivots),
                        G!.dimension);
end);

# The composition factors of the natural module, as rec(rows, columns): an element x of the algebra
# acts on the factor by rows * x * columns.
InstallMethod(LANG_CompositionFactors, "for a unit group", [LANG_IsUnitGroup], function(G)
  local k, d, series, basis, ends, inverse;
  k := LANG_BaseField(G);
  d := G!.dimension;
  basis := LANG_Identity(k, d);
  if LANG.IsDiagonalTorus(G) then
    ends := [0 .. d];
  else
    series := LANG.CompositionSeries(LANG.FewGenerators(G!.algebra, d), LANG.FixedRandomSource());
    basis := series.basis;
    ends := series.ends;
  fi;
  inverse := basis^-1;
  return List([2 .. Length(ends)], i -> rec(rows := LANG_Rows(basis, [ends[i - 1] + 1 .. ends[i]]),
                                       columns := LANG.Columns(inverse,
                                                               [ends[i - 1] + 1 .. ends[i]])));
end);

LANG.RandomInAlgebra := {basis, d, K, source} ->
  LANG_Reshape(LANG.Random(source, K, 1, NrRows(basis)) * basis, d, d);

# Few generators of an algebra with identity, since the MeatAxe is slow with many. Each try
# doubles their number.
LANG.FewGenerators := function(algebra, d)
  local k, source, generators;
  k := LANG_Field(algebra.basis);
  source := LANG.FixedRandomSource();
  generators := [];
  return LANG.Search("generators of the algebra", LANG.TriesFor(1), function()
    Append(generators, List([0 .. Length(generators) + 1], i ->
      LANG.RandomInAlgebra(algebra.basis, d, k, source)));
    if LANG.SpinMatrices(LANG.Flat(LANG_Identity(k, d)), generators, d).pivots = algebra.pivots then
      return generators;
    fi;
    return fail;
  end);
end;

LANG.UnitsOfAlgebra := function(caller, A)
  local k, generators, d, one, algebra;
  k := LANG.FieldOfDomain(caller, LeftActingDomain(A));
  d := NrRows(Zero(A));
  if HasIsFullMatrixModule(A) and IsFullMatrixModule(A) then
    return LANG.LinearGroup(k, d, false);
  fi;
  generators := List(Concatenation([Zero(A)], GeneratorsOfAlgebra(A)),
                     g -> LANG.Pack(caller, "a generator of <G>", g, Characteristic(k)));
  if not ForAll(generators, g -> LANG.IsSubfield(LANG_Field(g), k)) then
    LANG.Error(caller, "the matrices of the algebra <G> must lie over its own field ", k);
  fi;
  generators := List(generators, g -> LANG.Embed(g, k));
  algebra := LANG.SpinMatrices(LANG.FlatStack(generators), generators, d);
  one := LANG_Identity(k, d);
  if not LANG.IsInAlgebra(algebra, one) then
    LANG.Error(caller, "the algebra <G> must contain the identity matrix");
  fi;
  return LANG.UnitGroup(algebra, d);
end;
