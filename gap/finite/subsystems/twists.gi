# SPDX-License-Identifier: GPL-2.0-or-later
# The Frobenius map F' of a reductive group G, twisted by the representative n of a Weyl element w:
# F'(x) = n^-1 * F(x) * n. If a^F * n = a, then x -> a * x / a takes its fixed points to those of F.

# The point a stands for x_a(t), and 2N + a for x_a(-t).
LANG.InstallForCartanMatrix(LANG_SignedReflections, R -> List([1 .. SemisimpleRank(R)], function(i)
  local count, images, shifts;
  count := 2 * LANG_NrPositiveRoots(R);
  images := ListPerm(LANG_SimpleReflections(R)[i], count);
  shifts := List(LANG_Relations(R).nodeRows[i][1], a -> count * (1 - SignInt(a)) / 2);
  shifts[i] := count;
  shifts := Concatenation(shifts, shifts);
  return PermList(Concatenation(images + shifts, images + (count - shifts)));
end));

# Conjugation by the representative of w, as rec(roots, signs): it takes x_a(t) to
# x_roots[a](signs[a] * t).
LANG.SignedWeylMap := function(R, w)
  local count, images;
  count := 2 * LANG_NrPositiveRoots(R);
  images := OnTuples([1 .. count], Product(LANG_SignedReflections(R){LANG.ReducedWord(R, w)}, ()));
  return rec(roots := ListPerm(w, count), signs := List(images, a -> SignInt(2 * (count - a) + 1)));
end;

# The least power of such a map that is the identity.
LANG.OrderOfSignedMap := map -> Lcm(Concatenation([1], List(
  Cycles(PermList(map.roots), [1 .. Length(map.roots)]),
  cycle -> Length(cycle) * (3 - Product(map.signs{cycle})) / 2)));

# F' on root elements, as a pinned map without nodes and characters, and with F's `exponent`.
LANG.TwistedRootMap := function(G, w)
  local map, weyl;
  map := ShallowCopy(LANG_Twist(G));
  weyl := LANG.SignedWeylMap(LANG_RootDatum(G), w);
  map.signs := ListN(map.signs, weyl.signs{map.roots}, \*);
  if Characteristic(G) = 2 then  # Signs would only make the field of the twist larger.
    map.signs := List(map.signs, AbsInt);
  fi;
  map.roots := weyl.roots{map.roots};
  return map;
end;

# The components are:
#   group, w, phi    G, the Weyl element, and the permutation of the roots by F'
#   map, torus       F' on root elements, and as a Frobenius map of the torus
#   field, steps     an extension of K, and the power of F' that is its power map on the adjoint
#                    group
LANG.NewWeylTwist := function(G, w, K)
  local map, torus, degree;
  map := LANG.TwistedRootMap(G, w);
  torus := LANG.TorusMapOfGroup(G, w);
  degree := Lcm(LANG.Degree(K), LcmInt(torus.order, LANG.OrderOfSignedMap(map)) * torus.stepDegree);
  return rec(group := G, w := w, phi := PermList(map.roots), map := map, torus := torus,
             field := LANG.Extension(K, degree / LANG.Degree(K)),
               steps := degree / torus.stepDegree);
end;

LANG.TwistedImage := {twist, x} ->
  LANG_FrobeniusImage(twist.group, x)^LANG.WeylLift(twist.group, LANG.ElementField(x), twist.w);

# The image of a row of coefficients on a list of roots that the map keeps.
LANG.MappedRow := function(map, roots, row)
  local image;
  image := LANG.MapFactors(map, [rec(roots := roots,
                                     coefficients := LANG.Frobenius(row, map.exponent))])[1];
  return LANG.Columns(image.coefficients, List(roots, a -> Position(image.roots, a)));
end;

# A random fixed row over K of a map whose power `steps` is the identity there: a trace.
LANG.RandomFixedRow := function(map, steps, K, roots, source)
  local row, sum, i;
  row := LANG.Random(source, K, 1, Length(roots));
  sum := row;
  for i in [2 .. steps] do
    sum := row + LANG.MappedRow(map, roots, sum);
  od;
  return sum;
end;

# A row of units on these roots that F' fixes. If they are simple roots of a subsystem, then F'
# keeps the pinning by the x_a(row[a] * t).
LANG.FixedPinning := function(twist, roots, source)
  local row;
  row := LANG_Zero(twist.field, 1, Length(roots));
  return LANG.Search("a pinning", LANG.TriesFor(1/2), function()
    local found;
    found := LANG_Support(row);
    row := LANG.MergeRows(
      LANG.RandomFixedRow(twist.map, twist.steps, twist.field, roots, source), row,
                          List([1 .. Length(roots)], i -> i in found));
    if Length(LANG_Support(row)) < Length(roots) then
      return fail;
    fi;
    return row;
  end);
end;

# An element of N(T) that F' fixes, for an x in W that commutes with it.
LANG.FixedWeylLift := function(twist, x, source)
  local n;
  n := LANG.WeylLift(twist.group, twist.field, twist.w);
  return LANG.WeylLiftBetween(twist.group, x, n, n,
                              h -> LANG.SolveInTorus(twist.torus, h, 2, source));
end;

# rec(into, back): an embedding of fields on packed matrices, and its inverse on the image. Unless
# one field was built over the other, it is an arbitrary one.
LANG.AnyEmbedding := function(k, K)
  local matrix;
  if LANG.IsSubfield(k, K) then
    return rec(into := A -> LANG.Embed(A, K), back := A -> LANG.Descend(A, k));
  fi;
  matrix := LANG.PowerMatrix(LANG.PolynomialRoots(LANG.Embed(LANG.Modulus(k), K))[1],
                             LANG.Degree(k));
  return rec(into := A -> LANG_LinearMap(A, matrix, K),
             back := A -> LANG_Reinterpret(
               LANG.Solve(matrix, LANG.Residues(LANG_Reshape(A, NrRows(A) * NrCols(A), 1))),
               k, NrRows(A), NrCols(A)));
end;
