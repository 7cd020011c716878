# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers and conjugacy in the similitudes of a space modulo the scalars.
#
# There g takes x to y if x^g = c y for a scalar c, and the characteristic polynomials leave at most
# d values of c. Up to a scalar factor, the multiplier of g is 1 or a fixed nonsquare. The scalars c
# and that sign are a homomorphism on the centraliser, whose kernel comes from the isometries.
#
# A tuple has at most d^2 such twists, since isomorphisms to different ones are linearly
# independent. They are found one entry at a time.

# -1 for a similitude outside the identity component of an even orthogonal group, otherwise 1.
LANG.SignOfSimilitude := function(space, g)
  if space.form = fail or space.form.kind <> "orthogonal" or IsOddInt(NrRows(g)) then
    return LANG_Identity(space.field, 1);
  fi;
  return LANG_Determinant(g) / LANG.Multiplier(space, g)^(NrRows(g) / 2);
end;

# The multipliers modulo those of the scalars, as rec(value, sign).
LANG.ClassesOfMultipliers := function(space)
  local one, classes;
  one := LANG_Identity(space.field, 1);
  classes := [rec(value := one, sign := one)];
  if LANG.IsBilinear(space.form) and IsEvenInt(NrRows(space.form.gram)) then
    Add(classes, rec(value := LANG.Nonsquare(space.field), sign := -one));
  fi;
  return classes;
end;

# The scalars c for which c y has the characteristic polynomial and the multiplier of x.
LANG.MatchingScalars := function(space, x, y)
  local f, g, place, binomial;
  f := LANG_CharacteristicPolynomial(x);
  g := LANG_CharacteristicPolynomial(y);
  if LANG_Support(f) <> LANG_Support(g) then
    return [];
  fi;
  place := Reversed(LANG_Support(f))[2];
  binomial := LANG.Augment([-LANG.Entry(f, 1, place), LANG_Zero(space.field, 1, NrRows(x) - place),
                            LANG.Entry(g, 1, place)]);
  return Filtered(LANG.PolynomialRoots(binomial),
    c -> LANG.Multiplier(space, LANG_Scale(y, c)) = LANG.Multiplier(space, x)
         and LANG_CharacteristicPolynomial(LANG_Scale(y, c)) = f);
end;

# Lists of scalars, among them all whose products with `to` are conjugate to `from`.
LANG.PossibleTwists := function(space, from, to)
  local twists, i, scalars;
  twists := [[]];
  for i in [1 .. Length(from)] do
    scalars := LANG.MatchingScalars(space, from[i], to[i]);
    twists := ListX(twists, scalars, {twist, c} -> Concatenation(twist, [c]));
    if 1 < i and i < Length(from) and Length(scalars) > 1 then
      twists := Filtered(twists, twist -> fail <> LANG.ModuleIsomorphism(
        from{[1 .. i]}, ListN(to{[1 .. i]}, twist, LANG_Scale), GlobalMersenneTwister));
    fi;
  od;
  return twists;
end;

# A similitude that conjugates a split tuple to multiples of the entries of `to`, or fail.
LANG.ProjectiveConjugator := function(from, to)
  local twist, class, g;
  for twist in LANG.PossibleTwists(from.space, from.tuple, to) do
    for class in LANG.ClassesOfMultipliers(from.space) do
      g := LANG.ConjugatingSimilitude(from, ListN(to, twist, LANG_Scale), class.value);
      if g <> fail then
        return g;
      fi;
    od;
  od;
  return fail;
end;

# The image of the homomorphism to twists and signs, as an orbit of values.
LANG.TwistsOfCentraliser := function(caller, split)
  local ones, one, values, orbit, twist, class, row, g;
  ones := LANG.Ones(split.space.field, Length(split.tuple) + 1);
  one := OneOp(split.basis);
  values := [];
  orbit := LANG.OrbitOfValues(caller, ones, one, [], values);
  for twist in LANG.PossibleTwists(split.space, split.tuple, split.tuple) do
    for class in LANG.ClassesOfMultipliers(split.space) do
      row := LANG.Augment(Concatenation(twist, [class.sign]));
      if LANG.ElementReaching(orbit, row) = fail then
        g := LANG.ConjugatingSimilitude(split, ListN(split.tuple, twist, LANG_Scale), class.value);
        if g <> fail then
          Add(values, row);
          orbit := LANG.OrbitOfValues(caller, ones, one, Concatenation(orbit.generators, [g]),
                                      values);
        fi;
      fi;
    od;
  od;
  return orbit;
end;

# The part of the centraliser that has the sign 1, with its generators for an index. It has
#   size          its order, modulo the scalars
#   generators
#   improper      an element of the centraliser with the sign -1, or fail
#   twists        an element of the centraliser, of any sign, from each coset of its isometries
LANG.ProjectiveCentraliser := function(caller, split, index)
  local space, one, twists, generators, signs;
  space := split.space;
  one := LANG_Identity(space.field, 1);
  twists := LANG.TwistsOfCentraliser(caller, split);
  generators := Concatenation(LANG.GeneratorsOfIsometryCentraliser(caller, split, index),
                              twists.generators);
  signs := LANG.OrbitOfValues(caller, one, OneOp(split.basis), generators,
                              List(generators, g -> LANG.SignOfSimilitude(space, g)));
  return rec(
    size := LANG.OrderOfIsometryCentraliser(split) * Length(twists.points)
            / (LANG.NumberOfScalarIsometries(space) * Length(signs.points)),
    generators := Filtered(LANG.StabiliserGenerators(signs), g -> not LANG.IsScalarMatrix(g)),
    twists := twists.elements, improper := LANG.OptionalArgument(signs.elements, 2, fail));
end;
