# SPDX-License-Identifier: GPL-2.0-or-later
# The normal form of a semilinear similitude x, by Shintani's descent.
#
# Let its field automorphism have the order m and the fixed field k. Then N = x^m is linear, and its
# minimal polynomial lies over k. For a polynomial e whose norm is 1 / t, the map x e(N) has the
# order m. Its fixed vectors are a space W over k on which N acts. A linear map commutes with x
# exactly when it comes from one of W that commutes with N. So the class of x is that of N on W.
#
# A form is first scaled so that the multiplier of x depends only on its norm. For a polynomial h,
# the trace of (v h(N), w) is then a form on W of which N is a similitude, and it can be made
# symmetric or alternating. If it is nondegenerate, it is the given one times a unit of the
# polynomials in N, and so the centraliser of N has the same similitudes in both. The choice of e
# and h depends only on the class, which makes the normal form of N an invariant of x.
#
# In a unitary space an even m makes x a graph automorphism, and the form on W bilinear. On each
# eigenspace of N for a square root of its multiplier, only one of the two symmetries is possible.
# So W is split into those and the rest. In characteristic 2 neither is. The form then stays as it
# is, and N is a polynomial in the matrix that takes it to its transpose.

# The sum of the conjugates of a matrix over the subfield.
LANG.TraceToSubfield := {A, k} -> LANG.Project(
  Sum([1 .. LANG.RelativeDegree(LANG_Field(A), k)], i -> LANG.Frobenius(A, i * LANG.Degree(k))), k);

# A basis of vectors that a map fixes, where it has the order of its field automorphism.
LANG.FixedBasisOfMap := function(map, k)
  local K, m, source;
  K := LANG_Field(map.matrix);
  m := LANG.RelativeDegree(K, k);
  source := LANG.FixedRandomSource();
  map := LANG.PowerOfMap(map, Maximum(1, LANG.Degree(k) / map.power mod m));
  return LANG.Search("a fixed basis", LANG.TriesFor(1/4), {} -> First([LANG.TwistedTrace(
    LANG.Random(source, K, NrRows(map.matrix), NrRows(map.matrix)), LANG_Identity(K, 1), map.matrix,
    m, k)], basis -> LANG.Rank(basis) = NrRows(basis)));
end;

# rec(form, norm): the multiple of the form for which the multiplier of the map is a fixed one with
# its norm, and that norm.
LANG.FormWithFixedMultiplier := function(form, map)
  local K, k, column, multiplier, norm, scale;
  K := form.fixed;
  k := LANG.Subfield(K, GcdInt(map.power, LANG.Degree(K)));
  column := LANG_Support(LANG_Rows(form.polar, [1]))[1];
  multiplier := LANG.Project(
    LANG.Pairing(form, LANG_Rows(map.matrix, [1]), LANG_Rows(map.matrix, [column]))
    / LANG.Frobenius(LANG.Entry(form.polar, 1, column), map.power), K);
  norm := LANG.Norm(multiplier, k);
  scale := LANG_Identity(K, 1);
  if LANG.Degree(k) < LANG.Degree(K) then
    scale := LANG.FixedBasisOfMap(rec(power := map.power mod LANG.Degree(K),
      matrix := LANG.NormPreimage(norm, K, LANG.FixedRandomSource()) / multiplier), k);
  fi;
  return rec(form := LANG.FormLike(form, LANG_Scale(form.gram, LANG.Embed(scale, form.field))),
             norm := LANG.Embed(norm, form.field));
end;

# A nondegenerate form over k of one of the kinds, on fixed rows on which N has that matrix over k
# and a minimal polynomial of at most that degree. The kind "bilinear" has only its `gram`.
LANG.DescendedForm := function(form, kinds, rows, N, degree)
  local K, k, source, polar, half, count;
  K := form.field;
  k := LANG_Field(N);
  source := LANG.FixedRandomSource();
  polar := LANG.Pairing(form, rows, rows);
  half := rows * form.half * LANG.Adjoint(form, rows);
  if form.kind = "symplectic" then
    half := LANG_EntrywiseProduct(polar, LANG.OnesAboveDiagonal(K, NrRows(rows)));
  fi;
  count := 0;
  return LANG.Search("a form on the fixed vectors", LANG.TriesFor(1/40), function()
    local kind, fixed, gram, own;
    count := count + 1;
    kind := kinds[1 + count mod Length(kinds)];
    fixed := LANG.Subfield(k, LANG.Degree(k) / (1 + Number([kind], kind -> kind = "unitary")));
    gram := LANG.TraceToSubfield(LANG_Scale(half, LANG.Random(source, K, 1, 1))
      + LANG_Value(LANG.Random(source, K, 1, degree), LANG.Embed(N, K)) * polar, k);
    if kind = "bilinear" then
      return First([rec(kind := kind, gram := gram)], own -> LANG.Rank(gram) = NrRows(gram));
    fi;
    own := LANG.NewForm(kind, gram, k, fixed);
    if kind = "symplectic" then
      own := LANG.FormLike(own, gram - TransposedMat(gram));
    elif kind <> "quadratic" then
      own := LANG.FormLike(own, gram + LANG.Adjoint(own, gram));
    fi;
    return First([own], own -> LANG.Rank(own.polar) = NrRows(gram));
  end);
end;

# Bases over k of the generalised eigenspaces of N for the scalar and its negative, and of the rest.
LANG.SpacesAtSquareRoots := function(N, root)
  local factors, roots, own;
  factors := LANG_Factors(LANG_CharacteristicPolynomial(N));
  roots := Set([root, -root], c -> LANG.Augment([-c, OneOp(c)]));
  own := Concatenation(List(roots, f -> Filtered(factors, factor -> factor[1] = f)),
                       [Filtered(factors, factor -> not factor[1] in roots)]);
  own := Filtered(own, list -> not IsEmpty(list));
  return ListN(own, LANG_PrimaryDecomposition(N, List(own, list -> Iterated(
    List(list, LANG.PowerOfFactor), LANG_PolynomialProduct))),
    {list, rows} -> rec(rows := rows, isSpecial := list[1][1] in roots));
end;

# The descent of a map of a space. It has
#   field     k
#   form      the scaled form, or fail
#   norm      the residues of the norm of the multiplier
#   pieces    a rec(rows, space, matrix) for each summand of W, with the matrix of N. If its form
#             has no symmetry, it has that as `bilinear`, and no space
LANG.DescentOfMap := function(space, map)
  local k, m, N, minimal, basis, descent, scaled, kinds, pieces;
  k := LANG.Subfield(space.field, GcdInt(map.power, LANG.Degree(space.field)));
  m := LANG.RelativeDegree(space.field, k);
  N := LANG.PowerOfMap(map, m).matrix;
  minimal := LANG.MinimalPolynomial(N);
  basis := LANG.FixedBasisOfMap(rec(power := map.power, matrix := map.matrix * LANG_Value(
    LANG.SolveNormModulo(k, minimal, LANG.FixedRandomSource()), N)), k);
  N := LANG.Project(basis * N / basis, k);
  if space.form = fail then
    return rec(field := k, form := fail, norm := [], pieces := [
      rec(rows := basis, matrix := N, space := LANG.NewSpace(k, space.dimension, fail))]);
  fi;
  scaled := LANG.FormWithFixedMultiplier(space.form, map);
  kinds := [space.form.kind];
  pieces := [rec(rows := OneOp(N), isSpecial := false)];
  if space.kind = "unitary" and IsEvenInt(m) then
    pieces := LANG.SpacesAtSquareRoots(N, LANG.Project(scaled.norm, k));
    kinds := ["symplectic", "orthogonal"]{[1 .. GcdInt(2, Size(k) - 1)]};
  fi;
  descent := rec(field := k, form := scaled.form, norm := LANG_Integers(scaled.norm)[1]);
  descent.pieces := List(pieces, function(piece)
    local span, own, form;
    span := LANG_Echelon(piece.rows);
    own := rec(rows := span.basis * basis, matrix := LANG.Restriction(N, span));
    form := kinds -> LANG.DescendedForm(scaled.form, kinds, own.rows, own.matrix,
                                        LANG.PolynomialDegree(minimal));
    if piece.isSpecial and Characteristic(k) = 2 then
      own.bilinear := form(["bilinear"]).gram;
    else
      own.space := LANG.NewSpace(k, NrRows(own.rows), form(kinds));
    fi;
    return own;
  end);
  return descent;
end;

# The normal form of a descent whose forms are multiplied by a scalar of k. It has `normals`, those
# of the pieces, the `key`, the scaled `form` of the space, and the standard basis() of that.
LANG.NormalFormOfDescent := function(descent, scale)
  local scaled, normals, form;
  scaled := {form, K} -> LANG.FormLike(form, LANG_Scale(form.gram, LANG.Embed(scale, K)));
  form := descent.form;
  if IsOne(scale) then
    normals := List(descent.pieces, function(piece)
      if IsBound(piece.bilinear) then
        return LANG.NormalFormOfBilinearForm(piece.bilinear);
      fi;
      return LANG.NormalFormOfSimilitude(piece.space, piece.matrix);
    end);
  else
    form := scaled(form, form.field);
    normals := List(descent.pieces, piece -> LANG.NormalFormOfSimilitude(LANG.NewSpace(
      descent.field, piece.space.dimension, scaled(piece.space.form, descent.field)),
      piece.matrix));
  fi;
  return rec(normals := normals, form := form, key := List(normals, normal -> normal.key),
    basis := LANG.Lazy({} -> LANG_Stack(
      ListN(normals, descent.pieces, {normal, piece} -> normal.basis() * piece.rows))));
end;

# A similitude of the space that takes the map to one that depends only on the key of its normal
# form.
LANG.ConjugatorOfDescent := function(space, normal)
  local form;
  if space.form = fail then
    return normal.basis()^-1;
  fi;
  form := LANG.FormLike(space.form, LANG.FormValue(normal.form, normal.basis()));
  if space.kind = "orthogonal" and LANG.TypeOfForm(form) <> LANG.TypeOfForm(space.form) then
    form := LANG.FormLike(form, LANG_Scale(form.gram, LANG.Nonsquare(space.field)));
  fi;
  return normal.basis()^-1 * LANG.BasisWithForm(space, form);
end;
