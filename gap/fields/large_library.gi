# Large field elements where the library expects its own: conversion, membership, actions, and the
# invariants of an element.

LANG.InstallOperation(OverSmallestField, x -> LANG.OnRowsOf(x, function(rows)
  local entry;
  rows := LANG.RowsOfMatrix("OverSmallestField", "<x>", rows);
  entry := First(Concatenation(rows), LANG.IsFieldElement);
  if entry = fail then
    LANG.Error("OverSmallestField", "<x> must be made of finite field elements");
  fi;
  return LANG.Unpack(LANG.Pack("OverSmallestField", "<x>", rows, Characteristic(entry)));
end));

# The library answers false at once when the families differ.
InstallOtherMethod(\in, "for a matrix over a large field, and a domain of GAP's own matrices",
  [LANG.IsLargeMatrix, IsDomain and IsFFECollCollColl], 2 * SUM_FLAGS, function(mat, domain)
  if not LANG.IsRectangular(mat) then
    return false;
  fi;
  mat := OverSmallestField(mat);
  return IsFFECollColl(mat) and mat in domain;
end);

InstallOtherMethod(IntFFE, "for a large field element", [IsLargeFiniteFieldElement], function(x)
  x := LANG.Descend(LANG_Reshape(x, 1, 1), LANG.PrimeField(LANG_Field(x)));
  if x = fail then
    LANG.Error("IntFFE", "the element must lie in the prime field");
  fi;
  return LANG_Integers(x)[1][1];
end);

InstallOtherMethod(Int, "for a large field element", [IsLargeFiniteFieldElement], IntFFE);

InstallOtherMethod(\^, "for a vector of GAP's, and a matrix over a large field",
  [IsFFECollection and IsList, LANG.IsLargeMatrix], {v, mat} -> v * mat);

InstallOtherMethod(\^, "for a vector over a large field, and a matrix of GAP's",
  [LANG_IsLargeVector and IsList, IsFFECollColl and IsMatrix], {v, mat} -> v * mat);

Perform([IdFunc, Reversed], function(order)
  InstallOtherMethod(Comm, "for a matrix over a large field and one of GAP's",
    order([LANG.IsLargeMatrix, IsFFECollColl and IsMatrix]), {a, b} -> a^-1 * b^-1 * a * b);
end);

InstallOtherMethod(\^, "for a group of GAP's matrices, and a matrix over a large field",
  [IsFFEMatrixGroup, LANG.IsLargeMatrix], function(G, mat)
  local H;
  H := GroupByGenerators(List(GeneratorsOfGroup(G), g -> g^mat), mat^0);
  UseIsomorphismRelation(G, H);
  return H;
end);

# The library's method asks the MeatAxe for short orbits.
InstallMethod(NiceMonomorphism, "for a matrix group over a large field",
  [IsMatrixGroup and CategoryCollections(LANG_IsLargeTable)], SUM_FLAGS, function(G)
  local action;
  action := ActionHomomorphism(G, Union(Orbits(G, One(G), OnRight)), OnRight, "surjective");
  SetIsInjective(action, true);
  return action;
end);

# The invariants over the prime field, which is the left acting domain.
LANG.InstallElementInvariant := function(operation, invariant)
  InstallOtherMethod(operation, "for a large field element", [IsLargeFiniteFieldElement],
    x -> LANG.UnpackScalar(invariant(LANG_Reshape(x, 1, 1), LANG.PrimeField(LANG_Field(x)))));
  InstallOtherMethod(operation, "for a large field and an element", IsCollsElms,
    [IsLargeFiniteField, IsLargeFiniteFieldElement], SUM_FLAGS, {F, x} -> operation(x));
end;

LANG.InstallElementInvariant(Norm, {x, k} -> LANG.Norm(x, k));
LANG.InstallElementInvariant(Trace,
  {x, k} -> LANG.Project(LANG.WeightedTraces(x, LANG.Columns(x, []), k)[1], k));

InstallOtherMethod(MinimalPolynomial, "for a field of GAP's, a large field element and a number",
  [IsField and IsFFECollection, IsLargeFiniteFieldElement, IsPosInt], function(F, x, indeterminate)
  local k, conjugate, degree, f, i;
  k := LANG.FieldOfDomain("MinimalPolynomial", F);
  conjugate := LANG.OverCommonField("MinimalPolynomial",
                                    [LANG_Reshape(x, 1, 1), LANG.Generator(k)])[1];
  degree := LcmInt(LANG.MinimumDegree(conjugate), LANG.Degree(k)) / LANG.Degree(k);
  f := OneOp(conjugate);
  for i in [1 .. degree] do
    f := LANG_PolynomialProduct(f, LANG.Augment([-conjugate, OneOp(conjugate)]));
    conjugate := LANG.Frobenius(conjugate, LANG.Degree(k));
  od;
  return UnivariatePolynomial(F, LANG.UnpackRows(LANG.Project(f, k))[1], indeterminate);
end);

InstallMethod(Display, "for a matrix over a large field", [LANG.IsLargeMatrix], SUM_FLAGS,
              function(mat)
  local row;
  Print("over ", LANG_Field(mat[1][1]), ", with z its primitive element:\n");
  for row in mat do
    Print("[ ", JoinStringsWithSeparator(List(row, x -> LANG.ElementTerms(x, 4)), ", "), " ]\n");
  od;
end);
