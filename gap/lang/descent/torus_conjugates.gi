# SPDX-License-Identifier: GPL-2.0-or-later
# The conjugate a * x / a by a solution a = left * t * right, without the large field of t.
#
# Put y = right * x / right. Conjugation by t changes the Bruhat form of y only through the values
# of a few characters: the roots that occur, and those that the Weyl element moves. Let Y be the
# least direct summand of X that holds these and is kept by the Frobenius map of the equation in T.
# As y lies over a small field, it commutes with the norm of the torus element, so a small multiple
# of Y vanishes on that norm. Hence the equation in the quotient torus with the characters Y has a
# solution of small degree. The kernel is connected, so by Lang's theorem that solution is the image
# of a true t; and any other preimage conjugates y in the same way.

# A basis of Y, which may be empty.
LANG.CharactersThatMove := function(y, map)
  local R, parts, rows, rank, one;
  R := LANG.DatumOf(y!.group);
  parts := LANG.Parts(y);
  one := map.characters^0;
  rows := Concatenation(LANG_Roots(R){Union(LANG_Support(parts.u), LANG_Support(parts.v))},
                        LANG.WeylMatrixOnX(R, LANG.WeylElementOfWord(R, parts.w)) - one);
  if IsZero(rows) then
    return [];
  fi;
  repeat
    rows := BaseIntMat(rows);
    rank := Length(rows);
    rows := Concatenation(rows, rows * map.characters);
  until RankMat(rows) = rank;
  return NullspaceIntMat(TransposedMat(Concatenation([0 * one[1]],
                                                     NullspaceIntMat(TransposedMat(rows)))));
end;

# That conjugate, for x and c over one field in a reductive group or a Levi subgroup; or fail if the
# fields on the way are past the limit on their degree over GF(p).
LANG.ConjugateThroughTorus := function(H, x, c, limit, options)
  local parts, map, y, Y, values, t;
  parts := LANG.ReductionToTorus(H, LANG_Plan(H, c, 1), LANG.CommonField(
    options.caller, LANG.ElementField(c), LANG.SplitField(H)), limit, options);
  if parts = fail then
    return fail;
  fi;
  map := LANG.TorusMapOfReduction(H, parts);
  y := parts.right * x / parts.right;
  Y := LANG.CharactersThatMove(y, map);
  if not IsEmpty(Y) then
    values := LANG.SolveInTorus(
      LANG.NewTorusMap(List(Y * map.characters, row -> SolutionMat(Y, row)), map.exponent,
                       map.stepDegree), LANG_CharacterValues(Y, LANG.Parts(parts.torus).h),
      QuoInt(limit, LANG.Degree(LANG.ElementField(y))), options.randomSource);
    if values = fail then
      return fail;
    fi;
    values := LANG.SolveTorusSystem(options.caller, LANG.TorusSystem(Y, Length(Y[1])), values);
    t := LANG.ElementOfFactors(y!.group, LANG_Field(values), [rec(torus := values)]);
    y := t * y / t;
  fi;
  return LANG.ShrinkElement(parts.left * y / parts.left);
end;

# Up to this degree, a conjugate comes from the solution itself. A classical group of matrices
# solves so fast that it keeps to that for longer.
LANG.LargestDirectDegree := 100;
LANG.LargestDirectClassicalDegree := 2000;

# The same for the internal elements of any group but a product; fail also if the group has no such
# model, or the degree is small.
LANG.ConjugateWithoutSolution := function(G, x, c, options)
  local direct, plan, model, pair, y;
  direct := LANG.LargestDirectDegree;
  if LANG.IsClassicalGroup(G) then
    direct := LANG.LargestDirectClassicalDegree;
  fi;
  plan := LANG_Plan(G, c, Minimum(direct, options.maxDegree));
  if (plan.isExact and plan.degree <= Minimum(direct, options.maxDegree))
     or not LANG.HasReductionToTorus(G) or options.method <> "auto" then
    return fail;
  fi;
  model := LANG_ReductiveModel(G);
  pair := List([x, c], g -> LANG_ToModel(G, g));
  if fail in pair then
    return fail;
  fi;
  pair := LANG.OverOneField(options.caller, pair[1], pair[2]);
  y := LANG.ConjugateThroughTorus(model, pair[1], pair[2],
                                  LANG.LimitOfReduction(G, options.maxDegree), options);
  if y = fail then
    return fail;
  fi;
  return LANG_FromModel(G, y);
end;
