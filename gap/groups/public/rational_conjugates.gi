# SPDX-License-Identifier: GPL-2.0-or-later
# The conjugates a * x * a^-1 that are known to be rational, though a and x are not.

# The matrices y over k with y * a = product, or fail. These are linear equations over the prime
# field, so no matrix over the field of a is inverted.
LANG.RationalQuotients := function(k, a, products)
  local d, e, K, multiples, solution;
  d := NrRows(a);
  e := LANG.Degree(k);
  K := LANG.CommonField("LangSteinberg", k, LANG_Field(products[1]));
  a := LANG.Embed(a, K);
  multiples := LANG.Augment(List(LANG.PrimeFieldBasis(k), t -> LANG_Scale(a, LANG.Embed(t, K))));
  solution := LANG.Solve(LANG.Residues(LANG_Reshape(multiples, d * e, d)),
                         LANG.Residues(LANG.Embed(LANG_Stack(products), K)));
  if solution = fail then
    return fail;
  fi;
  solution := LANG.FromResidues(k, solution);
  return List([1 .. Length(products)], i -> LANG_Rows(solution, (i - 1) * d + [1 .. d]));
end;

InstallMethod(LANG_RationalConjugates, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, LANG_IsMatrix, IsList],
  {G, a, products} -> LANG.RationalQuotients(LANG.FieldOfPoints(G), a, products));

InstallMethod(LANG_RationalConjugates, "for a represented group",
  [LANG_IsRepresentedGroup, LANG_IsMatrix, IsList],
  {A, a, products} -> LANG.RationalQuotients(LANG.FieldOfModelPoints(A), a, products));

InstallMethod(LANG_RationalConjugates, "for a group in the Steinberg presentation",
  [LANG_IsSteinbergGroup, IsSteinbergElement, IsList], function(G, a, products)
  local inverse;
  inverse := a^-1;
  return List(products, x -> LANG.ShrinkElement(x * inverse));
end);
