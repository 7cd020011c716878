# SPDX-License-Identifier: GPL-2.0-or-later
# The compositum of a large field K with a small field L, without building it as a field.
#
# Let S be the intersection, and let the generator x of L have degree m over S. Then the compositum
# is K[x], with the basis 1, x, ..., x^(m-1) over K. An element is the row of its m coefficients, so
# a product is one of polynomials, and the relations among the powers of x lie over S.

# The matrix of an embedding of the subfield S of K in L that fixes the common subfield k.
LANG.EmbeddingOverBase := function(S, K, L, k)
  local inS, inL;
  if LANG.IsSubfield(S, L) then
    return LANG.PowerMatrix(LANG.Embed(LANG.Generator(S), L), LANG.Degree(S));
  fi;
  inS := LANG.Project(LANG.Embed(LANG.Generator(k), K), S);
  inL := LANG.Embed(LANG.Generator(k), L);
  return First(List(LANG.PolynomialRoots(LANG.Embed(LANG.Modulus(S), L)),
                    root -> LANG.PowerMatrix(root, LANG.Degree(S))),
               map -> LANG_LinearMap(inS, map, L) = inL);
end;

# The compositum of two fields that were built over k. Its components are K, L, S, m, and
#   tower, coordinates   the GF(p)-linear maps from m coefficients in S to L, and back
#   powers               the column of x^0 to x^(2m-2) in L
#   reduction            their coefficients, as a matrix over S
LANG.NewCompositum := function(K, L, k)
  local S, m, embedding, powers, tower, A;
  S := LANG.Subfield(K, GcdInt(LANG.Degree(K), LANG.Degree(L)));
  m := LANG.RelativeDegree(L, S);
  embedding := LANG.FromResidues(L, LANG.EmbeddingOverBase(S, K, L, k));
  powers := LANG_Powers(LANG.Generator(L), 2 * m - 1);
  tower := LANG.Residues(LANG_Reshape(LANG_Rows(powers, [1 .. m]) * TransposedMat(embedding),
                                      LANG.Degree(L), 1));
  A := rec(K := K, L := L, S := S, m := m, tower := tower, coordinates := Inverse(tower),
           powers := powers);
  A.reduction := LANG.CoefficientsInCompositum(A, powers);
  return A;
end;

# The rows of the coefficients over S of a column over L.
LANG.CoefficientsInCompositum := {A, column} ->
  LANG.FromResidues(A.S, LANG.Residues(column) * A.coordinates);

LANG.IntoCompositum := {A, scalar} -> LANG.Embed(LANG.CoefficientsInCompositum(A, scalar), A.K);

# The scalar of L that an element is known to be.
LANG.OutOfCompositum := {A, y} ->
  LANG.FromResidues(A.L, LANG.Residues(LANG.Project(y, A.S)) * A.tower);

LANG.ProductInCompositum := function(A, y, z)
  local product;
  if A.m = 1 then
    return y * z;
  fi;
  product := LANG.Slice(LANG_PolynomialProduct(y, z), 0, 2 * A.m - 1);
  return LANG.Columns(product, [1 .. A.m])
         + LANG.Columns(product, [A.m + 1 .. 2 * A.m - 1])
           * LANG_Rows(A.reduction, [A.m + 1 .. 2 * A.m - 1]);
end;

# The element to the power p^j.
LANG.FrobeniusInCompositum := {A, y, j} -> LANG.Frobenius(y, j) * LANG.CoefficientsInCompositum(
  A, LANG.Frobenius(LANG_Rows(A.powers, [1 .. A.m]), j));

# The matrix of the multiplication by a scalar of L on the coefficients.
LANG.MultiplicationInCompositum := {A, scalar} ->
  LANG.CoefficientsInCompositum(A, LANG_Scale(LANG_Rows(A.powers, [1 .. A.m]), scalar));

# The function that takes an element y to the matrix over GF(p) of the map l -> trace(y * l) from L
# to K. With y = sum of y_j x^j, that is the sum of the y_j * trace(x^j * l), whose traces lie in S.
LANG.TracePairing := function(A)
  local n, traces, pairing, basis;
  n := LANG.Degree(A.L);
  traces := LANG_Powers(LANG.Generator(A.L), n + A.m - 1);
  traces := Sum([0 .. A.m - 1], i -> LANG.Frobenius(traces, i * LANG.Degree(A.S)));
  traces := LANG.Columns(LANG.CoefficientsInCompositum(A, traces), [1]);
  pairing := LANG.Residues(LANG_Reshape(
    LANG_Rows(traces, Concatenation(List([0 .. n - 1], i -> i + [1 .. A.m]))), n, A.m));
  basis := LANG.Embed(TransposedMat(LANG_Powers(LANG.Generator(A.S), LANG.Degree(A.S))), A.K);
  return y -> pairing * LANG.Residues(LANG_Reshape(TransposedMat(y) * basis, n, 1));
end;
