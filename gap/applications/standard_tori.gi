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
  if LANG_IsIsometryGroup(G) or LANG_IsLinearGroup(G) or LANG_IsUnitaryGroup(G) then
    LANG.CheckClassicalRank(caller, G);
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
