# SPDX-License-Identifier: GPL-2.0-or-later
# The F-eigenspace of a module as a space over k, with the action of the Lie algebra's eigenspace. A
# vector has coordinates over k in the eigenspace's basis. No structure constants are formed: the
# matrix of one element is a sparse matrix over K, followed by one product over GF(p).

# Two sparse families, both transposed: action for x -> (the matrix of x), and tangent for
# v -> (the matrix of x -> v * x). Here x lies in the Lie algebra of the module's root datum, whose
# h's act by minus the characters.
InstallMethod(LANG_ActionFamilies, "for a module", [LANG_IsModule], function(module)
  local d, matrices, byVector, x, t;
  d := module!.dimension;
  matrices := Concatenation(module!.rootVectors,
                            List(TransposedMat(module!.characters), function(values)
    local places;
    places := PositionsProperty(values, value -> value <> 0);
    return [places, places, -values{places}];
  end));
  byVector := List([1 .. d], b -> [[], [], []]);
  for x in [1 .. Length(matrices)] do
    for t in [1 .. Length(matrices[x][1])] do
      Add(byVector[matrices[x][1][t]][1], matrices[x][2][t]);
      Add(byVector[matrices[x][1][t]][2], x);
      Add(byVector[matrices[x][1][t]][3], matrices[x][3][t]);
    od;
  od;
  return rec(action := LANG_SparseFamily(d, d, List(matrices, LANG.TransposedSparse)),
             tangent := LANG_SparseFamily(d, Length(matrices), byVector));
end);

# Each further functional costs as much as this many tries at finding one that serves alone.
LANG.TriesForOneFunctional := 3;

# The rational module of a factor's equation. Its components are module and k, and
#   basis     the rows over K that span the eigenspace over k
#   parts     functionals that give coordinates, as from LANG.RationalCoordinates
#   values    the invertible matrix over k of their values on the basis
LANG.RationalModule := function(equation, module, options)
  local basis, try, coordinates;
  basis := LANG.ProjectiveEigenspace(LANG.TwistedAction(equation, module), equation.k, equation.K,
                                     options);
  try := 0;
  coordinates := LANG.Search("coordinates on the eigenspace", LANG.TriesFor(1), function()
    local found;
    try := try + 1;
    found := LANG.RationalCoordinates(basis, equation.k, options.randomSource,
                                      LANG.MostIdleFunctionals);
    if found <> fail and Length(found.parts) > 1 and try <= LANG.TriesForOneFunctional then
      return fail;
    fi;
    return found;
  end);
  return rec(module := module, k := equation.k, basis := basis, parts := coordinates.parts,
             values := coordinates.values);
end;

# A subspace needs only as many of the functionals as its dimension. The result has their numbers,
# and the matrix that takes their values to the coefficients on the given rows.
LANG.SubspaceCoordinates := function(space, rows)
  local values, chosen;
  values := rows * space.values;
  chosen := LANG_Echelon(values).pivots;
  return rec(chosen := chosen, inverse := LANG.Columns(values, chosen)^-1);
end;

# A function of the transpose of a map over K from source to target, and of the coordinates of a
# subspace of the target. It gives a matrix over k, which is right on the vectors whose images lie
# in that subspace.
LANG.RationalMatrices := function(source, target)
  local projectors, columns, partOf;
  projectors := List(target.parts,
                     part -> LANG.ProductProjector(source.basis, part.functional, target.k));
  columns := Concatenation(List(target.parts, part -> part.columns));
  partOf := Concatenation(List([1 .. Length(projectors)], i -> 0 * target.parts[i].columns + i));
  return {transposed, coordinates} -> TransposedMat(LANG_Stack(List(Set(partOf{coordinates.chosen}),
    i -> projectors[i](LANG_Rows(transposed,
                                 columns{Filtered(coordinates.chosen, j -> partOf[j] = i)})))))
    * coordinates.inverse;
end;

# The functions action(x, coordinates) for the map v -> v * x, and tangent(v, coordinates) for the
# map x -> v * x.
LANG.RationalAction := function(lie, space)
  local families, onSpace, onAlgebra;
  families := LANG_ActionFamilies(space.module);
  onSpace := LANG.RationalMatrices(space, space);
  onAlgebra := onSpace;
  if not IsIdenticalObj(lie, space) then
    onAlgebra := LANG.RationalMatrices(lie, space);
  fi;
  return rec(
    action := {x, coordinates} ->
      onSpace(LANG_SparseCombination(families.action, x * lie.basis), coordinates),
    tangent := {v, coordinates} ->
      onAlgebra(LANG_SparseCombination(families.tangent, v * space.basis), coordinates));
end;
