# The F-eigenspace of a module as a space over k, with the action of the Lie algebra's eigenspace. A
# vector has coordinates over k in the eigenspace's basis. No structure constants are formed: the matrix
# of one element is a sparse matrix over K, followed by one product over GF(p).

# The sparse families for x -> (the matrix of x) and v -> (the matrix of x -> v * x), both transposed.
# Here x lies in the Lie algebra of the module's root datum, whose h's act by minus the characters.
LANG.ActionFamilies := function(module)
  local d, matrices, byVector, x, t;
  if not IsBound(module.families) then
    d := module.dimension;
    matrices := Concatenation(module.rootVectors, List(TransposedMat(module.characters), function(values)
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
    module.families := rec(action := LANG_SparseFamily(d, d, List(matrices, m -> m{[2, 1, 3]})),
                           tangent := LANG_SparseFamily(d, Length(matrices), byVector));
  fi;
  return module.families;
end;

LANG.RationalModule := function(problem, module, options)
  local basis, try, coordinates;
  basis := LANG.ProjectiveEigenspace(LANG.TwistedAction(problem, module), problem.k, problem.K, options);
  # One functional often gives all the coordinates, and that makes every matrix cheaper.
  try := 0;
  coordinates := LANG.Search("coordinates on the eigenspace", 30, function()
    try := try + 1;
    return First([LANG.RationalCoordinates(basis, problem.k, options.randomSource, 10)],
                 found -> found <> fail and (Length(found.parts) = 1 or try > 4));
  end);
  return rec(module := module, k := problem.k, basis := basis, parts := coordinates.parts,
             inverse := coordinates.values^-1);
end;

# The function that takes the transpose of a map over K, from source to target, to its matrix over k.
LANG.RationalMatrices := function(source, target)
  local projectors;
  projectors := List(target.parts, part -> LANG.ProductProjector(source.basis, part.functional, target.k));
  return transposed -> TransposedMat(LANG_Stack(ListN(projectors, target.parts, function(project, part)
    if Length(part.columns) = NrRows(transposed) then
      return project(transposed);
    fi;
    return project(LANG.Rows(transposed, part.columns));
  end))) * target.inverse;
end;

# The functions action(x), the matrix of v -> v * x; and tangent(v), the matrix of x -> v * x.
LANG.RationalAction := function(lie, space)
  local families, onSpace, onAlgebra;
  families := LANG.ActionFamilies(space.module);
  onSpace := LANG.RationalMatrices(space, space);
  onAlgebra := onSpace;
  if not IsIdenticalObj(lie, space) then
    onAlgebra := LANG.RationalMatrices(lie, space);
  fi;
  return rec(action := x -> onSpace(LANG_SparseCombination(families.action, x * lie.basis)),
             tangent := v -> onAlgebra(LANG_SparseCombination(families.tangent, v * space.basis)));
end;
