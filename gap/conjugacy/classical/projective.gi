# SPDX-License-Identifier: GPL-2.0-or-later
# The similitudes of a space modulo the scalars, as a *factor* for ../routes/lifting.gi.
#
# There g takes x to y if x^g = c y for a scalar c, and the characteristic polynomials leave at most
# d values of c. Up to a scalar factor, g is an isometry, or that times one fixed similitude whose
# multiplier is no square. The scalars c and that choice are a homomorphism on the centraliser,
# whose kernel comes from the isometries.
#
# A tuple has at most d^2 such twists, since isomorphisms to different ones are linearly
# independent. They are found one entry at a time.
#
# A factor that is *exact* allows only c = 1. It serves a group of similitudes, and not its
# quotient.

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
LANG.PossibleTwists := function(factor, from, to)
  local space, twists, i, scalars;
  space := factor.space;
  if factor.isExact then
    return Filtered([List(from, x -> LANG_Identity(space.field, 1))], twist -> not false in ListN(
      from, to, {x, y} -> LANG.Multiplier(space, x) = LANG.Multiplier(space, y)));
  fi;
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

# The similitudes that stand for the multipliers of the factor modulo squares, as rec(element,
# sign).
LANG.ClassesOfMultipliers := function(factor)
  local one, classes;
  one := LANG_Identity(factor.space.field, 1);
  classes := [rec(element := factor.one, sign := one)];
  if factor.hasNonsquares then
    Add(classes, rec(element := LANG.NonsquareSimilitude(factor.space), sign := -one));
  fi;
  return classes;
end;

# The multiples of a tuple by a twist, conjugated by the inverse of the element of such a class.
LANG.TwistedTuple := function(tuple, twist, class)
  tuple := ListN(tuple, twist, LANG_Scale);
  if IsOne(class.sign) then
    return tuple;
  fi;
  return OnTuples(tuple, class.element^-1);
end;

# A similitude of that class that takes the tuple of an analysis to those multiples of `to`, or
# fail.
LANG.ConjugatorForTwist := function(analysis, to, twist, class)
  local g;
  g := analysis.conjugator(LANG.Target(analysis.space, LANG.TwistedTuple(to, twist, class)));
  if g = fail or IsOne(class.sign) then
    return g;
  fi;
  return g * class.element;
end;

LANG.ProjectiveConjugator := function(factor, analysis, to)
  local twist, class, g;
  for twist in LANG.PossibleTwists(factor, analysis.tuple, to) do
    for class in LANG.ClassesOfMultipliers(factor) do
      g := LANG.ConjugatorForTwist(analysis, to, twist, class);
      if g <> fail then
        return g;
      fi;
    od;
  od;
  return fail;
end;

# The image of the homomorphism to twists and signs, as an orbit of values.
LANG.TwistsOfCentraliser := function(caller, factor, analysis)
  local ones, values, orbit, twist, class, row, g;
  ones := LANG.Ones(factor.space.field, Length(analysis.tuple) + 1);
  values := [];
  orbit := LANG.OrbitOfValues(caller, ones, factor.one, [], values);
  for twist in LANG.PossibleTwists(factor, analysis.tuple, analysis.tuple) do
    for class in LANG.ClassesOfMultipliers(factor) do
      row := LANG.Augment(Concatenation(twist, [class.sign]));
      if not KnowsDictionary(orbit.numbers, row) then
        g := LANG.ConjugatorForTwist(analysis, analysis.tuple, twist, class);
        if g <> fail then
          Add(values, row);
          orbit := LANG.OrbitOfValues(caller, ones, factor.one,
                                      Concatenation(orbit.generators, [g]), values);
        fi;
      fi;
    od;
  od;
  return orbit;
end;

# For a linear or unitary space, one determinant of an isometry in each outer class. Otherwise 1.
LANG.FixedDeterminants := space -> LANG.KeptInSpace(space, "determinants", function()
  if not space.kind in ["linear", "unitary"] then
    return [LANG_Identity(space.field, 1)];
  fi;
  return LANG.RowList(LANG_Powers(LANG.FixedElementOfOrder("LangSteinberg", space.field,
    LANG.PartForIndex(LANG.NumberOfScalarIsometries(space), space.dimension)),
    LANG.ScalarsInOmega(space)));
end);

# The scalars that give x the multiplier 1 or LANG.Nonsquare, and in a linear or unitary space one
# of the fixed determinants.
LANG.NormalisingScalars := function(space, x)
  local multiplier, c, order, determinant, root, fixed;
  multiplier := LANG.Multiplier(space, x);
  c := LANG.ScalarWithMultiplier(space, multiplier^-1);
  if c = fail then
    c := LANG.SquareRoot(LANG.Nonsquare(space.field) / multiplier);
  fi;
  order := LANG.NumberOfScalarIsometries(space);
  if space.kind in ["linear", "unitary"] then
    determinant := LANG_Determinant(x) * c^space.dimension;
    fixed := First(LANG.FixedDeterminants(space), fixed -> IsOne(
      LANG_EntrywisePower(fixed / determinant, order / LANG.ScalarsInOmega(space))));
    c := c * LANG.RootInCyclicGroup("LangSteinberg", fixed / determinant, space.dimension, order);
    order := LANG.ScalarsInOmega(space);
  fi;
  root := LANG.KeptInSpace(space, "root",
                           {} -> LANG.FixedElementOfOrder("LangSteinberg", space.field, order));
  return LANG.RowList(LANG_Scale(LANG_Powers(root, order), c));
end;

# rec(key, conjugator()) for the least key of the normal forms in the projective class of one.
LANG.LeastInProjectiveClass := function(factor, normal)
  local space, x, scalars, keys, variants, least;
  space := factor.space;
  x := normal.tuple[1];
  scalars := [LANG_Identity(space.field, 1)];
  if not factor.isExact then
    scalars := LANG.NormalisingScalars(space, x);
    keys := List(scalars, c -> LANG.KeyOfPolynomial(space, LANG_EntrywiseProduct(normal.polynomial,
      LANG.Reversed(TransposedMat(LANG_Powers(c, space.dimension + 1))))));
    scalars := scalars{Positions(keys, Minimum(keys))};
  fi;
  variants := ListX(scalars, LANG.ClassesOfMultipliers(factor), function(c, class)
    if IsOne(c) and IsOne(class.sign) then
      return rec(normal := normal, class := class);
    fi;
    return rec(normal := LANG.NormalFormOfSimilitude(space, LANG.TwistedTuple([x], [c], class)[1]),
               class := class);
  end);
  least := variants[PositionMinimum(variants, variant -> variant.normal.key)];
  return rec(key := least.normal.key,
             conjugator := {} -> least.class.element^-1 * LANG.ConjugatorToStandard(least.normal));
end;

# What a factor knows of a tuple, from its analysis under the isometries.
LANG.LocalOfAnalysis := function(caller, factor, analysis)
  local space, twists;
  space := factor.space;
  twists := LANG.Lazy({} -> LANG.TwistsOfCentraliser(caller, factor, analysis));
  return rec(analysis := analysis,
    size := {} -> analysis.size * Length(twists().points) / LANG.NumberOfScalarIsometries(space),
    classes := {} -> Union(analysis.classes(caller), List(twists().generators, factor.classOf)),
    generators := function(index)
      local found;
      found := analysis.generators(caller, index);
      return rec(inner := found.inner, outer := Concatenation(found.outer, twists().generators));
    end,
    random := source -> analysis.random(source)
                        * LANG.ElementReaching(twists(), Random(source, twists().points)),
    conjugator := to -> LANG.ProjectiveConjugator(factor, analysis, to),
    least := {} -> LANG.LeastInProjectiveClass(factor, analysis),
    isSolvable := analysis.isSolvable, radical := analysis.radical);
end;

# The factor. Without `hasNonsquares` it has only the multiples of isometries.
LANG.ProjectiveFactor := function(space, isExact, hasNonsquares)
  local factor;
  factor := rec(space := space, isExact := isExact, hasNonsquares := hasNonsquares,
    one := LANG_Identity(space.field, space.dimension), classOf := g -> LANG.OuterClass(space, g),
    degree := Maximum(4, LANG.ScalarsInOmega(space)),
    takesTuples := not LANG.IsWildSpace(space),
    order := LANG.IndexOfOmega(space) * LANG.ScalarsInOmega(space)
             / LANG.NumberOfScalarIsometries(space) * (1 + Number([hasNonsquares], IdFunc)));
  factor.analyse := {caller, tuple} -> LANG.LocalOfAnalysis(caller, factor,
                                                            LANG.Analysis(space, tuple));
  factor.classes := LANG.Lazy(function()
    local generators, classes;
    generators := factor.analyse("LangSteinberg", [factor.one]).generators(
      LANG.IndexOfSpace(space)).outer;
    classes := List(generators, factor.classOf);
    return LANG.SmallOrbit("LangSteinberg", (), factor.one, generators,
                           {class, i} -> class * classes[i]);
  end);
  return factor;
end;

# Whether the multiplier of a similitude with that outer class is no square.
LANG.IsNonsquareClass := function(space, class)
  if not LANG.HasNonsquareMultipliers(space) then
    return false;
  elif space.kind = "symplectic" then
    return class <> ();
  fi;
  return 1^class > 2 or (LANG.ScalarsInOmega(space) = 1 and 3^class = 4);
end;
