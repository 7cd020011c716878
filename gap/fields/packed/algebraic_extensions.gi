# SPDX-License-Identifier: GPL-2.0-or-later
# A user's AlgebraicExtension k[X] / (f) as a packed field.
#
# Over a prime field k the modulus is f, and the base is GAP's field of that size if there is one.
# Over another k the base is the extension of k of the degree of f, and the field is a copy of it in
# which X is the least root of f. In both cases `coordinates` takes the residues of an element's
# coefficients to its own residues.

LANG.AlgebraicField := function(caller, family)
  local k, f, data, modulus, roots;
  if IsBound(family!.LANG_PackedField) then
    return family!.LANG_PackedField;
  fi;
  k := LANG.FieldOfSize(caller, family!.baseField);
  f := LANG.Monic(LANG.PackOver(k, [family!.polCoeffs]));
  if List(LANG_Factors(f), factor -> factor[2]) <> [1] then
    LANG.Error(caller, "the polynomial of an AlgebraicExtension must be irreducible");
  fi;
  data := rec(kind := "algebraic", family := family, domain := family!.wholeField, polynomial := f);
  if LANG.Degree(k) = 1 then
    modulus := LANG.Project(f, LANG.PrimeField(k));
    if LANG.HasConwayPolynomial(Characteristic(k), NrCols(f) - 1) then
      data.base := LANG.ConwayField(Characteristic(k), NrCols(f) - 1);
    fi;
  else
    data.base := LANG.Extension(k, NrCols(f) - 1);
    modulus := LANG.Modulus(data.base);
    roots := LANG.PolynomialRoots(LANG.Embed(f, data.base));
    data.coordinates := LANG.TowerBasis(roots[PositionMinimum(roots, LANG_Integers)], k,
                                        NrCols(f) - 1);
    data.inverse := data.coordinates^-1;
  fi;
  family!.LANG_PackedField := LANG.NewPackedField(Characteristic(k), modulus, data);
  return family!.LANG_PackedField;
end;

# The matrix over GF(p) that takes the residues of count coefficients c_i in the subfield k to those
# of the sum of the c_i y^i.
LANG.TowerBasis := function(y, k, count)
  local basis;
  basis := LANG.Embed(LANG.Flat(LANG_Powers(LANG.Generator(k), LANG.Degree(k))), LANG_Field(y));
  return LANG.Residues(LANG_Reshape(LANG_Powers(y, count) * basis, count * LANG.Degree(k), 1));
end;

LANG.EmbeddingOfAlgebraicBase := function(K)
  local data, roots;
  data := LANG.FieldData(K);
  if IsBound(data.coordinates) then
    return OneOp(data.coordinates);
  fi;
  roots := LANG.ConjugateRoots(LANG.Modulus(data.base), K);
  return LANG.PowerMatrix(roots[PositionMinimum(roots, LANG_Integers)], LANG.Degree(K));
end;

LANG.PackAlgebraicElement := function(K, x)
  local data, residues;
  data := LANG.FieldData(K);
  residues := LANG.Slice(LANG.Residues(LANG.PackOver(LANG_Field(data.polynomial),
                                                     [ExtRepOfObj(x)])), 0, LANG.Degree(K));
  if IsBound(data.coordinates) then
    residues := residues * data.coordinates;
  fi;
  return LANG.FromResidues(K, residues);
end;

LANG.UnpackAlgebraicRows := function(A)
  local data, residues, entries;
  data := LANG.FieldData(LANG_Field(A));
  residues := LANG.Residues(LANG_Reshape(A, NrRows(A) * NrCols(A), 1));
  if IsBound(data.coordinates) then
    residues := residues * data.inverse;
  fi;
  entries := List(LANG.UnpackRows(LANG.FromResidues(LANG_Field(data.polynomial), residues)),
                  coefficients -> AlgExtElm(data.family, coefficients));
  return List([0 .. NrRows(A) - 1], i -> entries{i * NrCols(A) + [1 .. NrCols(A)]});
end;

LANG.AlgebraicFieldCode := function(K)
  local f, k;
  f := LANG.FieldData(K).polynomial;
  k := LANG_Field(f);
  if LANG.Degree(k) = 1 then
    return StringFormatted("AlgebraicExtension({1}, UnivariatePolynomial({1}, {2} * One({1})))",
                           String(k), LANG_Integers(f)[1]);
  fi;
  return StringFormatted("AlgebraicExtension({1}, UnivariatePolynomial({1}, {2}))", String(k),
                         String(LANG.UnpackRows(f)[1]));
end;
