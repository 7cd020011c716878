# SPDX-License-Identifier: GPL-2.0-or-later
# The root datum of a classical group, with the weights of its natural module, a basis of weight
# vectors, monomial matrices for the simple reflections, and the action of F on the characters.

# The type of a classical group: its letter, and whether F acts on X by more than a power.
LANG.ClassicalType := function(G)
  if not LANG_IsIsometryGroup(G) then
    return rec(letter := "A", isTwisted := LANG_IsUnitaryGroup(G));
  elif G!.form.kind = "symplectic" then
    return rec(letter := "C", isTwisted := false);
  elif IsOddInt(G!.dimension) then
    return rec(letter := "B", isTwisted := false);
  fi;
  return rec(letter := "D", isTwisted := LANG.IsMinusType(G));
end;

# The order of the group of rational points of the identity component of a classical group.
LANG.ClassicalOrder := function(G)
  local type, q, families, order;
  type := LANG.ClassicalType(G);
  q := Size(LANG_BaseField(G));
  families := rec(A := ["linear", "unitary"], B := ["orthogonal"], C := ["symplectic"],
                  D := ["plus", "minus"]).(type.letter);
  order := LANG.OrderOfClassicalGroup(families[Position([false, true], type.isTwisted)],
                                      G!.dimension, q);
  if type.letter <> "A" or not G!.isSpecial then
    return order;
  elif type.isTwisted then
    return order / (q + 1);
  fi;
  return order / (q - 1);
end;

# The root datum of a classical group, and the weights of the standard basis of its natural module.
# X has the basis e_1, e_2, ... of the first weights, but for SL and Sp the fundamental weights.
LANG.NaturalWeights := function(G)
  local letter, n, e, weights, roots, coroots, C;
  letter := LANG.ClassicalType(G).letter;
  n := G!.dimension;
  if letter <> "A" then
    n := QuoInt(n, 2);
  fi;
  e := IdentityMat(n);
  weights := e;
  roots := List([1 .. n - 1], i -> e[i] - e[i + 1]);
  if letter <> "A" then
    weights := Concatenation(e, NullMat(G!.dimension mod 2, n), -Reversed(e));
  fi;
  if letter = "B" and n > 0 then
    Add(roots, e[n]);
  elif letter = "C" then
    Add(roots, 2 * e[n]);
  elif letter = "D" and n > 1 then
    Add(roots, e[n - 1] + e[n]);
  fi;
  coroots := List(roots, root -> 2 * root / (root * root));
  C := List(roots, root -> coroots * root);
  if letter = "C" or (letter = "A" and G!.isSpecial) then
    return rec(datum := LANG.SimplyConnectedDatum(C),
               weights := List(weights, weight -> List(coroots, coroot -> weight * coroot)));
  fi;
  return rec(datum := LANG.NewRootDatum(n, C, roots, coroots), weights := weights);
end;

# A basis of weight vectors. For minus type, F swaps the two in the middle.
LANG.WeightBasis := function(G)
  local basis, n, k, K, form, plane, e;
  if LANG_IsLinearGroup(G) then
    return LANG_Identity(LANG_BaseField(G), G!.dimension);
  elif LANG.ClassicalType(G) <> rec(letter := "D", isTwisted := true) then
    return LANG_NormalBasisOfGroup(G);
  fi;
  n := G!.dimension / 2;
  k := LANG_BaseField(G);
  K := LANG.Extension(k, 2);
  basis := LANG.Embed(LANG_NormalBasisOfGroup(G), K);
  form := LANG.Form(G!.form.kind, G!.form.gram, K);
  plane := LANG_Rows(basis, [n, n + 1]);
  e := LANG.SingularInPlane(form, plane, fail) * plane;
  e := LANG.NormPreimage(LANG.Project(LANG.Pairing(form, e, LANG_FrobeniusImage(G, e)), k)^-1, K,
                         LANG.FixedRandomSource()) * e;
  return LANG_Stack([LANG_Rows(basis, [1 .. n - 1]), e, LANG_FrobeniusImage(G, e),
                     LANG_Rows(basis, [n + 2 .. 2 * n])]);
end;

# The monomial matrix in G that permutes the weights as the simple reflection i does. Where the
# permutation matrix is not in G, one row changes its sign.
LANG.MonomialReflection := function(G, natural, i)
  local d, reflection, images, matrix, letter, row;
  d := G!.dimension;
  letter := LANG.ClassicalType(G).letter;
  reflection := LANG.WeylMatrixOnX(natural.datum, LANG_SimpleReflections(natural.datum)[i]);
  images := List(natural.weights * reflection, weight -> Position(natural.weights, weight));
  matrix := IdentityMat(d){images};
  row := QuoInt(d, 2) + 1;
  if letter = "A" and G!.isSpecial then
    matrix[i + 1] := -matrix[i + 1];
  elif letter in ["B", "C"] and i = row - 1 then
    matrix[row] := -matrix[row];
  fi;
  return LANG.PackOver(LANG.PrimeField(LANG_BaseField(G)), matrix);
end;

# The symmetry of the diagram, and the matrix of F on X without its power map.
LANG.ClassicalTwist := function(G, natural)
  local type, n, roots, matrix, first;
  type := LANG.ClassicalType(G);
  n := ReductiveRank(natural.datum);
  matrix := IdentityMat(n);
  if type = rec(letter := "D", isTwisted := true) then
    matrix[n][n] := -1;
  elif type.isTwisted and n > 0 then
    first := natural.weights{[1 .. n]};
    matrix := -first^-1 * Reversed(natural.weights){[1 .. n]};
  fi;
  roots := LANG_SimpleRoots(natural.datum);
  return rec(matrix := matrix,
             symmetry := PermList(List(roots, root -> Position(roots, root * matrix))));
end;

LANG.RankOfClassicalGroup := function(G)
  if LANG_IsIsometryGroup(G) then
    return QuoInt(G!.dimension, 2);
  elif G!.isSpecial then
    return G!.dimension - 1;
  fi;
  return G!.dimension;
end;

# A classical group may be past the limit on the rank of root data.
LANG.CheckClassicalRank := function(caller, G)
  LANG.CheckRank(caller, LANG.RankOfClassicalGroup(G));
end;
