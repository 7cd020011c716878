# SPDX-License-Identifier: GPL-2.0-or-later
# The standard torus of each kind of algebraic group, and the root datum of a matrix group.

# The standard torus T of a group G, which F preserves. The arguments have these components:
#   action.datum, action.symmetry     the root datum, and the permutation of its nodes by F
#   action.frobenius      the matrix with mu(F(t)) = (mu * frobenius)(t), for mu in X
#   model, image(g)       the group in which to solve, and its isomorphism onto G
#   representative(w)     an element of the normaliser of T, in the model
#   conjugates(a, hs)     the a * t * a^-1 in the model, for the t with the values hs on X's basis
#   values(a, x)          the values of a^-1 * x * a, for x in G^F; fail if that is not in T
LANG.NewStandardTorus := {action, model, image, representative, conjugates, values} -> rec(
  datum := action.datum, symmetry := action.symmetry, frobenius := action.frobenius,
  model := model, image := image, representative := representative, conjugates := conjugates,
  values := values);

InstallMethod(LANG_StandardTorus, "for a reductive group", [IsReductiveGroup], function(G)
  local R, action, representative, conjugates, values;
  R := LANG_RootDatum(G);
  action := rec(datum := R, symmetry := LANG_Symmetry(G),
                frobenius := LANG.LangMatrix(G) + IdentityMat(ReductiveRank(R)));
  representative := w -> LANG.ElementOfFactors(G, LANG.SplitField(G),
                                               [rec(word := LANG.ReducedWord(R, w))]);
  conjugates := {a, hs} -> LANG_RationalConjugates(G, a, List(hs,
    h -> a * LANG.ElementOfFactors(G, LANG_Field(h), [rec(torus := h)])));
  values := function(a, x)
    local parts;
    parts := LANG.Parts(x^a);
    if IsEmpty(parts.w) and IsZero(parts.u) then
      return parts.h;
    fi;
    return fail;
  end;
  return LANG.NewStandardTorus(action, G, IdFunc, representative, conjugates, values);
end);

Perform([LANG_IsRepresentedGroup, LANG_IsEmbeddedGroup], function(filter)
  InstallMethod(LANG_StandardTorus, "through the model", [filter], function(A)
    local T;
    T := LANG_StandardTorus(LANG_ReductiveModel(A));
    if T = fail then
      return fail;
    fi;
    return LANG.NewStandardTorus(T, T.model, g -> LANG_FromModel(A, g), T.representative,
                                 T.conjugates, {a, x} -> T.values(a, LANG_ToModel(A, x)));
  end);
end);

LANG.ClassicalTorus := function(G)
  local natural, R, twist, basis, inverse, reflections, one, d, action, representative, conjugates,
        values;
  natural := LANG.NaturalWeights(G);
  R := natural.datum;
  d := G!.dimension;
  twist := LANG.ClassicalTwist(G, natural);
  basis := LANG.WeightBasis(G);
  inverse := basis^-1;
  reflections := List([1 .. SemisimpleRank(R)], i -> LANG.MonomialReflection(G, natural, i));
  one := LANG_Identity(LANG.PrimeField(LANG_BaseField(G)), d);
  action := rec(datum := R, symmetry := twist.symmetry,
                frobenius := Size(LANG_BaseField(G)) * twist.matrix);
  representative := w -> inverse * Product(reflections{LANG.ReducedWord(R, w)}, one) * basis;
  conjugates := function(a, hs)
    a := LANG.Embed(a, LANG_Field(hs[1])) * inverse;
    return LANG_RationalConjugates(G, a, List(hs, h -> LANG_EntrywiseProduct(
      a, LANG.RepeatRow(LANG_CharacterValues(natural.weights, h), d))));
  end;
  values := function(a, x)
    local first;
    a := a * inverse;
    x := a^-1 * (LANG.Descend(x, LANG.FieldOfPoints(G)) * a);
    if x <> LANG.DiagonalMatrix(LANG.Diagonal(x)) then
      return fail;
    fi;
    first := [1 .. ReductiveRank(R)];
    return LANG_CharacterValues(natural.weights{first}^-1, LANG.Columns(LANG.Diagonal(x), first));
  end;
  return LANG.NewStandardTorus(action, G, IdFunc, representative, conjugates, values);
end;

Perform([LANG_IsLinearGroup, LANG_IsIsometryGroup, LANG_IsUnitaryGroup], function(filter)
  InstallMethod(LANG_StandardTorus, "for a classical group", [filter], LANG.ClassicalTorus);
end);

InstallMethod(LANG_StandardTorus, "for a group in an algebra", [LANG_IsMatrixGroup], function(G)
  if LANG_NaturalImage(G) = fail then
    return fail;
  fi;
  return LANG_StandardTorus(LANG_NaturalImage(G));
end);

InstallMethod(LANG_StandardTorus, "for a wrapped group", [LANG_IsWrappedGroup],
              G -> LANG_StandardTorus(G!.inner));

# A product solves in itself. Its finite tori are made factor by factor, so it has no conjugates and
# no values.
InstallMethod(LANG_StandardTorus, "for a product", [LANG_IsProductGroup], function(P)
  local tori, data, places, R, representative;
  tori := List(P!.factors, LANG_StandardTorus);
  if fail in tori then
    return fail;
  fi;
  data := List(tori, T -> T.datum);
  places := LANG.PlacesInSum(data);
  R := LANG.SumOfRootData(data);
  representative := w -> LANG.Tuple(ListN(tori, LANG.WeylElementsInSummands(R, data, w),
                                          {T, own} -> T.image(T.representative(own))));
  return LANG.NewStandardTorus(
    rec(datum := R, symmetry := LANG.SymmetryOfSum(places, List(tori, T -> T.symmetry)),
        frobenius := LANG.RowsInSum(places, List(tori, T -> T.frobenius))),
    P, IdFunc, representative, fail, fail);
end);

InstallMethod(LANG_StandardTorus, "for a group that is not known to be reductive",
              [IsAlgebraicGroupWithFrobenius], ReturnFail);

LANG.RequireStandardTorus := function(caller, G)
  if LANG.IsClassicalGroup(G) then
    LANG.CheckClassicalRank(caller, G);
  fi;
  if LANG_StandardTorus(G) = fail then
    LANG.RefuseWithoutRootDatum(caller, G);
  fi;
  return LANG_StandardTorus(G);
end;

Perform(Concatenation(LANG.KindsWithModels, [
  LANG_IsStandardSubgroup, IsMatrixGroup, IsPermGroup, IsGroup and IsSteinbergElementCollection,
  IsGroup and IsDirectProductElementCollection]), function(filter)
  InstallMethod(LANG_RootDatum, "for a group that stands for an algebraic group", [filter],
    G -> LANG.RequireStandardTorus(
      "RootDatum", LANG_WithRootDatum(LANG.AlgebraicGroup("RootDatum", G))).datum);
end);
