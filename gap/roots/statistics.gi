# SPDX-License-Identifier: GPL-2.0-or-later
# Section 6 of the paper: reflection derangements, and regular semisimple elements.

# w commutes with the reflection in a root exactly when it maps that root to itself or its negative.
LANG.FixesNoReflection := function(R, w)
  local N;
  N := LANG_NrPositiveRoots(R);
  return ForAll([1 .. N], a -> (a ^ w - a) mod N <> 0);
end;

LANG.InstallOperation(IsReflectionDerangement, function(R, w)
  return LANG.FixesNoReflection(R, LANG.WeylElement("IsReflectionDerangement", R, w));
end);

# Proposition 6.3 tabulates these proportions; the manual lists where it differs.
LANG.InstallForCartanMatrix(ReflectionDerangementProportion, R ->
  Product(LANG_Components(R), function(component)
    local S, classes;
    if LANG.IsClassicalLetter(component.letter) then
      return LANG.ClassicalDerangementProportion(component.letter, component.rank);
    fi;
    S := LANG.SimpleDatum(component);
    classes := Filtered(LANG.ClassesOfComponent(component, ()),
                        class -> LANG.FixesNoReflection(S, LANG.WeylElementOfWord(S, class.word)));
    return Sum(classes, class -> class.size) / LANG.WeylGroupOrder(S);
  end));

# The element s_b * w_b of Proposition 6.6, for a simple type. The root b is dominant, so the roots
# orthogonal to it have simple roots among the given ones, and w_b is the Coxeter element of their
# largest component.
LANG.NearCoxeterWord := function(component)
  local R, norms, b, orthogonal, largest, part;
  R := LANG.SimpleDatum(component);
  if component.letter = "G" then
    return [1];
  elif component.letter = "D" and component.rank = 4 then
    return [1, 2, 1, 3, 2, 1, 4, 2, 1, 3, 2];
  fi;
  b := LANG_NrPositiveRoots(R);
  if component.letter = "B" then
    norms := LANG_RootNorms(R);
    b := Last([1 .. b], a -> norms[a] = 1);
  fi;
  orthogonal := Positions(LANG_RootWeights(R)[b], 0);
  largest := [];
  for part in LANG.CartanComponents(CartanMatrix(R){orthogonal}{orthogonal}) do
    if part.rank > Length(largest) then
      largest := orthogonal{part.nodes};
    fi;
  od;
  return Concatenation(LANG.ReducedWord(R, LANG.Reflection(R, b)), largest);
end;

LANG.InstallForCartanMatrix(NearCoxeterElement, function(R)
  if SemisimpleRank(R) = 0 then
    LANG.Error("NearCoxeterElement", "<R> is a torus, so it has no reflection to fix");
  fi;
  return Product(LANG_Components(R), component ->
                 LANG.WeylElementOfWord(R, component.nodes{LANG.NearCoxeterWord(component)}));
end);

Perform([ReflectionDerangementProportion, NearCoxeterElement], LANG.RefuseOtherThanRootDatum);

# det(X - w) on the span of the coroots.
LANG.CorootCharacteristicPolynomial := function(R, w)
  if SemisimpleRank(R) = 0 then
    return One(Indeterminate(Rationals, 1));
  fi;
  return CharacteristicPolynomial(Rationals, Rationals,
    LANG_CorootCoefficients(R){OnTuples([1 .. SemisimpleRank(R)], w)}, 1);
end;

LANG.InstallOperation(TorusOrderPolynomial, function(R, w)
  return LANG.CorootCharacteristicPolynomial(R, LANG.WeylElement("TorusOrderPolynomial", R, w))
         * (Indeterminate(Rationals, 1) - 1) ^ (ReductiveRank(R) - SemisimpleRank(R));
end);

# The coefficients of Q_w. Those of det(1 - wX) are those of det(X - w), reversed.
LANG.RegularSemisimpleCoefficients := function(R, w)
  local numerator, d;
  numerator := [1];
  for d in InvariantDegrees(R) do
    numerator := numerator - ShiftedCoeffs(numerator, d);
  od;
  return QuotRemPolList(numerator, Reversed(CoefficientsOfUnivariatePolynomial(
    LANG.CorootCharacteristicPolynomial(R, w))))[1];
end;

LANG.InstallOperation(RegularSemisimplePolynomial, function(R, w)
  w := LANG.WeylElement("RegularSemisimplePolynomial", R, w);
  return UnivariatePolynomial(Rationals, LANG.RegularSemisimpleCoefficients(R, w), 1);
end);

# The dimension of the span of each orbit of w on the roots, in X tensored with the field of one.
LANG.RootOrbitRanks := function(R, w, one)
  return List(Cycles(w, [1 .. 2 * LANG_NrPositiveRoots(R)]), orbit ->
    RankMat(one * LANG_Roots(R){orbit{[1 .. Minimum(Length(orbit), SemisimpleRank(R))]}}));
end;

# A user's q as a number, and the one of the prime field.
LANG.PrimePowerAndOne := function(caller, q)
  if IsField(q) and IsFinite(q) then
    q := Size(q);
  elif not (IsPosInt(q) and IsPrimePowerInt(q)) then
    LANG.Error(caller, "<q> must be a prime power or a finite field");
  fi;
  return rec(q := q, one := ZmodnZObj(1, SmallestRootInt(q)));
end;

LANG.InstallOperation(RootOrbitRankCounts, function(R, w, q...)
  local one, ranks;
  w := LANG.WeylElement("RootOrbitRankCounts", R, w);
  one := 1;
  if Length(q) > 1 then
    LANG.Error("RootOrbitRankCounts", "too many arguments");
  elif Length(q) = 1 then
    one := LANG.PrimePowerAndOne("RootOrbitRankCounts", q[1]).one;
  fi;
  ranks := LANG.RootOrbitRanks(R, w, one);
  return List([1 .. SemisimpleRank(R)], i -> Number(ranks, rank -> rank = i));
end);

# Proposition 6.1: the share of the regular semisimple elements of type w.
LANG.InstallOperation(RegularSemisimpleBounds, function(R, w, q)
  local k, upper;
  w := LANG.WeylElement("RegularSemisimpleBounds", R, w);
  k := LANG.PrimePowerAndOne("RegularSemisimpleBounds", q);
  upper := ValuePol(LANG.RegularSemisimpleCoefficients(R, w), 1 / k.q)
           / LANG.WeylCentraliserOrder(R, w);
  return [(1 - Sum(LANG.RootOrbitRanks(R, w, k.one), rank -> k.q ^ -rank)) * upper, upper];
end);
