# The standard torus of each kind of algebraic group, and the root datum of a matrix group.

InstallMethod(LANG_TorusFrame, "for a reductive group", [IsReductiveGroup], function(G)
  local R;
  R := LANG_RootDatum(G);
  return rec(
    datum := R, symmetry := LANG_Symmetry(G), model := G, image := IdFunc,
    frobenius := LANG.LangMatrix(G) + IdentityMat(ReductiveRank(R)),
    representative := w -> LANG.ElementOfFactors(G, LANG.SplitField(G),
                                                 [rec(word := LANG.ReducedWord(R, w))]),
    conjugates := {a, hs} -> LANG_RationalConjugates(G, a, List(hs,
      h -> a * LANG.ElementOfFactors(G, LANG_Field(h), [rec(torus := h)]))),
    values := function(a, x)
      local parts;
      parts := LANG.Parts(x^a);
      if IsEmpty(parts.w) and IsZero(parts.u) then
        return parts.h;
      fi;
      return fail;
    end);
end);

InstallMethod(LANG_TorusFrame, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  local model, frame;
  model := LANG_TorusFrame(LANG_ReductiveModel(A));
  if model = fail then
    return fail;
  fi;
  frame := ShallowCopy(model);
  frame.image := g -> LANG.ModelToMatrix(A, g);
  frame.values := {a, x} -> model.values(a, LANG.MatrixToModel(A, x));
  return frame;
end);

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
    return LANG_NormalBasis(G);
  fi;
  n := G!.dimension / 2;
  k := LANG_BaseField(G);
  K := LANG.Extension(k, 2);
  basis := LANG.Embed(LANG_NormalBasis(G), K);
  form := LANG.Form(G!.form.kind, G!.form.gram, K);
  plane := LANG.Rows(basis, [n, n + 1]);
  e := LANG.SingularInPlane(form, plane, fail) * plane;
  e := LANG.NormPreimage(LANG.Project(LANG.Pairing(form, e, LANG_FrobeniusImage(G, e)), k)^-1, K,
                         LANG.FixedRandomSource()) * e;
  return LANG_Stack([LANG.Rows(basis, [1 .. n - 1]), e, LANG_FrobeniusImage(G, e),
                     LANG.Rows(basis, [n + 2 .. 2 * n])]);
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

LANG.ClassicalFrame := function(G)
  local natural, R, twist, basis, inverse, reflections, one, d;
  natural := LANG.NaturalWeights(G);
  R := natural.datum;
  d := G!.dimension;
  twist := LANG.ClassicalTwist(G, natural);
  basis := LANG.WeightBasis(G);
  inverse := basis^-1;
  reflections := List([1 .. SemisimpleRank(R)], i -> LANG.MonomialReflection(G, natural, i));
  one := LANG_Identity(LANG.PrimeField(LANG_BaseField(G)), d);
  return rec(
    datum := R, symmetry := twist.symmetry, frobenius := Size(LANG_BaseField(G)) * twist.matrix,
    model := G, image := IdFunc,
    representative := w -> inverse * Product(reflections{LANG.ReducedWord(R, w)}, one) * basis,
    conjugates := function(a, hs)
      a := LANG.Embed(a, LANG_Field(hs[1])) * inverse;
      return LANG_RationalConjugates(G, a, List(hs, h -> LANG_EntrywiseProduct(
        a, LANG.RepeatRow(LANG_CharacterValues(natural.weights, h), d))));
    end,
    values := function(a, x)
      local first;
      a := a * inverse;
      x := a^-1 * (LANG.Descend(x, LANG.FieldOfPoints(G)) * a);
      if x <> LANG.DiagonalMatrix(LANG.Diagonal(x)) then
        return fail;
      fi;
      first := [1 .. ReductiveRank(R)];
      return LANG_CharacterValues(natural.weights{first}^-1, LANG.Columns(LANG.Diagonal(x), first));
    end);
end;

Perform([LANG_IsLinearGroup, LANG_IsIsometryGroup, LANG_IsUnitaryGroup], function(filter)
  InstallMethod(LANG_TorusFrame, "for a classical group", [filter], LANG.ClassicalFrame);
end);

InstallMethod(LANG_TorusFrame, "for a group that is not known to be reductive",
              [IsAlgebraicGroupWithFrobenius], ReturnFail);

LANG.TorusFrame := function(caller, G)
  if LANG_IsIsometryGroup(G) then
    LANG.CheckRank(caller, QuoInt(G!.dimension, 2));
  elif LANG_IsLinearGroup(G) or LANG_IsUnitaryGroup(G) then
    LANG.CheckRank(caller, G!.dimension - Number([G!.isSpecial], IdFunc));
  fi;
  if LANG_TorusFrame(G) = fail then
    LANG.Error(caller, "<G> stands for ", ViewString(G), ", which has no root datum; ",
               "use a classical group or ReductiveGroup");
  fi;
  return LANG_TorusFrame(G);
end;

Perform([LANG_IsMatrixGroup, IsMatrixGroup, IsGroup and HasLANG_RationalSource], function(filter)
  InstallMethod(LANG_RootDatum, "for a group that stands for an algebraic group", [filter],
    G -> LANG.TorusFrame("RootDatum", LANG.AlgebraicGroup("RootDatum", G)).datum);
end);
