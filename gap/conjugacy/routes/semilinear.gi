# SPDX-License-Identifier: GPL-2.0-or-later
# The route for a natural group L on the maps of its extension by a field automorphism.
#
# ../normal_forms/semilinear.gi gives the centraliser C of a map in all similitudes, and a
# similitude g that takes the map to a standard one. Only the scalars Z of the fixed field lie in C.
# Modulo those and Omega it is small, so it has a short orbit on the cosets of L Z. The stabiliser
# gives the centraliser in L. The least coset in the product of that orbit with g completes the
# invariant.

# The function that takes a result of LANG.CosetOfOmega to a value that determines its right coset
# of L Z. It is the coset of its class, and a power of the scalar that is left.
LANG.LabelsOfCosets := function(natural, k)
  local space, factor, projection, exponent;
  space := natural.space;
  factor := LANG.KeptInSpace(space, "similitudes", {} -> LANG.ProjectiveFactor(
    space, true, LANG.HasNonsquareMultipliers(space)));
  projection := rec(classes := natural.classes);
  exponent := LcmInt(natural.scalars, Size(k) - 1);
  return function(coset)
    local least;
    least := LANG.CosetOfClass(projection, LANG.ClassOfCoset(space, coset));
    if least <> () then
      coset := coset / LANG.CosetOfOmega(space, LANG.ElementReaching(factor.classes(), least));
    fi;
    coset := coset / LANG.ElementReaching(natural.cosets, LANG.ClassOfCoset(space, coset));
    return [ListPerm(least),
            LANG_Integers(LANG_EntrywisePower(LANG.ScalarOfCoset(space, coset), exponent))[1]];
  end;
end;

# The multiple in L of an element of L Z by a scalar of Z.
LANG.IntoLinearPart := function(natural, k, g)
  local euclid, exponent;
  exponent := LcmInt(natural.scalars, Size(k) - 1);
  euclid := Gcdex(exponent / natural.scalars, exponent / (Size(k) - 1));
  return LANG_Scale(g, LANG_EntrywisePower(LANG.ScalarModuloGroup(natural, g),
                                           -euclid.coeff2 * exponent / (Size(k) - 1)));
end;

# What is known of the centraliser of a map with that descent. It has
#   least             the normal form with the least key, over the multiples of the form
#   size              the order of C modulo Z
#   generators(index), random(source)   for C modulo Z
LANG.CentraliserOfDescent := function(caller, space, descent)
  local k, normals, plain, twists, join, rows, inverse;
  k := descent.field;
  normals := [LANG.NormalFormOfDescent(descent, LANG_Identity(k, 1))];
  plain := normals[1].normals;
  twists := [];
  if plain[1].space.kind in ["symplectic", "orthogonal"] and Characteristic(k) > 2 then
    normals[2] := LANG.NormalFormOfDescent(descent, LANG.Nonsquare(k));
    if normals[1].key = normals[2].key then
      twists := [normals[1].basis()^-1 * normals[2].basis()];
    fi;
  fi;
  rows := LANG_Stack(List(descent.pieces, piece -> piece.rows));
  inverse := rows^-1;
  join := matrices -> inverse * LANG.BlockDiagonal(matrices) * rows;
  return rec(least := normals[PositionMinimum(normals, normal -> normal.key)],
    size := Product(plain, normal -> normal.size) * (1 + Length(twists))
            / LANG.NumberOfScalarIsometries(plain[1].space),
    generators := function(index)
      local found, all;
      found := List(plain, normal -> normal.generators(caller, index));
      all := name -> ListX([1 .. Length(plain)], i -> found[i].(name), function(i, g)
        local matrices;
        matrices := List(descent.pieces, piece -> OneOp(piece.matrix));
        matrices[i] := g;
        return join(matrices);
      end);
      return rec(inner := all("inner"), outer := Concatenation(all("outer"), twists));
    end,
    random := source -> join(List(plain, normal -> normal.random(source)))
                        * Random(source, Concatenation([OneOp(rows)], twists)));
end;

# The orbit on the cosets of L Z. Its points are results of LANG.CosetOfOmega, known by their
# labels.
LANG.OrbitOfLabels := function(caller, space, label, generators)
  local cosets;
  cosets := List(generators, g -> LANG.CosetOfOmega(space, g));
  return LANG.SmallOrbit(caller, LANG.TrivialCoset(space),
                         LANG_Identity(space.field, space.dimension),
                         generators, {coset, i} -> coset * cosets[i], label);
end;

# rec(centraliser, label, orbit) for a map with its descent().
LANG.AnalysisOfMap := function(caller, natural, map)
  local found;
  found := rec(centraliser := LANG.CentraliserOfDescent(caller, natural.space, map.descent()),
               label := LANG.LabelsOfCosets(natural, map.descent().field));
  found.orbit := LANG.OrbitOfLabels(
    caller, natural.space, found.label,
    found.centraliser.generators(
      LANG.CoprimePart(2 * natural.space.dimension, Characteristic(natural.space.field))).outer);
  return found;
end;

# rec(key, conjugator()). The conjugator is a similitude, whose coset of L Z depends only on the
# key.
LANG.LeastOfMap := function(caller, natural, map)
  local found, g, coset, labels, place;
  found := LANG.AnalysisOfMap(caller, natural, map);
  g := LANG.ConjugatorOfDescent(natural.space, found.centraliser.least);
  coset := LANG.CosetOfOmega(natural.space, g);
  labels := List(found.orbit.points, own -> found.label(own * coset));
  place := PositionMinimum(labels);
  return rec(key := [map.power, map.descent().norm, found.centraliser.least.key, labels[place]],
             conjugator := {} ->
               LANG.ElementReaching(found.orbit, found.label(found.orbit.points[place])) * g);
end;

# The user's form of an element of L that takes one map to the other.
LANG.CheckedOnMaps := function(caller, natural, g, from, to)
  LANG.RequireCorrect(caller, LANG.IsInNaturalGroup(natural, natural.write(g))
                              and from.matrix * g = LANG.Frobenius(g, from.power) * to.matrix);
  return natural.write(g);
end;

LANG.CentraliserOfMap := function(caller, natural, map)
  local space, k, found, scalars, into;
  space := natural.space;
  k := map.descent().field;
  found := LANG.AnalysisOfMap(caller, natural, map);
  scalars := GcdInt(natural.scalars, Size(k) - 1);
  into := g -> LANG.IntoLinearPart(natural, k, g);
  return rec(size := found.centraliser.size / Length(found.orbit.points) * scalars,
    generators := function()
      local own;
      own := found.centraliser.generators(0);
      return List(Concatenation(own.inner, List(LANG.StabiliserGenerators(
        LANG.OrbitOfLabels(caller, space, found.label, own.outer)), into),
        [LANG_Scale(found.orbit.one, LANG.FixedElementOfOrder(caller, space.field, scalars))]),
        g -> LANG.CheckedOnMaps(caller, natural, g, map, map));
    end,
    random := function(source)
      local g;
      g := found.centraliser.random(source);
      g := g / LANG.ElementReaching(found.orbit, found.label(LANG.CosetOfOmega(space, g)));
      return natural.write(
        LANG_Scale(into(g), LANG.RandomRootOfUnity(source, space.field, scalars)));
    end);
end;

# The route for L. That for its own elements is `inner`, and takes their matrices.
LANG.RouteOfMaps := function(natural, inner)
  local isLinear, matrices;
  isLinear := maps -> ForAll(maps, map -> map.power = 0);
  matrices := maps -> List(maps, map -> map.matrix);
  return rec(inner := inner,
    read := function(x)
      local map;
      if not LANG.IsInExtendedGroup(natural, x) then
        return fail;
      fi;
      map := ShallowCopy(natural.semilinear.read(x));
      map.descent := LANG.Lazy({} -> LANG.DescentOfMap(natural.space, map));
      return map;
    end,
    takes := {caller, maps} -> Length(maps) = 1
                               or (isLinear(maps) and inner.takes(caller, matrices(maps))),
    centraliser := function(caller, maps)
      if isLinear(maps) then
        return inner.centraliser(caller, matrices(maps));
      fi;
      return LANG.CentraliserOfMap(caller, natural, maps[1]);
    end,
    conjugator := function(caller, from, to)
      local least;
      if List(from, map -> map.power) <> List(to, map -> map.power) then
        return fail;
      elif isLinear(from) then
        return inner.conjugator(caller, matrices(from), matrices(to));
      fi;
      least := List([from[1], to[1]], map -> LANG.LeastOfMap(caller, natural, map));
      if least[1].key <> least[2].key then
        return fail;
      fi;
      return LANG.CheckedOnMaps(
        caller, natural,
        LANG.IntoLinearPart(natural, from[1].descent().field,
                            least[1].conjugator() / least[2].conjugator()),
        from[1], to[1]);
    end,
    least := function(caller, map)
      if map.power = 0 then
        return inner.least(caller, map.matrix);
      fi;
      return rec(key := LANG.LeastOfMap(caller, natural, map).key);
    end);
end;
