# SPDX-License-Identifier: GPL-2.0-or-later
# Natural groups that are extended by a field automorphism.
#
# A *map* is rec(matrix, power), and takes v to LANG.Frobenius(v, power) * matrix. The natural group
# of such a group G describes its linear part, and has a component `semilinear` with
#   order                   that of G modulo the linear part, which is cyclic
#   element                 a user's element that generates this quotient
#   matrix, power           its map. The power divides the degree of the field
#   read(x)                 the map of a user's element of G. For others it is a map or fail
#   write(matrix, power)    the way back
# The *extended group* of a natural group is G, whether it has that component or not.

LANG.AsMap := g -> rec(matrix := g, power := 0);

LANG.ProductOfMaps := {a, b} -> rec(
  matrix := LANG.Frobenius(a.matrix, b.power) * b.matrix,
  power := (a.power + b.power) mod LANG.Degree(LANG_Field(a.matrix)));

LANG.InverseMap := a -> rec(matrix := LANG.Frobenius(Inverse(a.matrix), -a.power),
                            power := (-a.power) mod LANG.Degree(LANG_Field(a.matrix)));

# The product a b^n, for any integer n.
LANG.TimesPowerOfMap := function(a, b, n)
  if n < 0 then
    return LANG.TimesPowerOfMap(a, LANG.InverseMap(b), -n);
  elif IsOddInt(n) then
    a := LANG.ProductOfMaps(a, b);
  fi;
  if n <= 1 then
    return a;
  fi;
  return LANG.TimesPowerOfMap(a, LANG.ProductOfMaps(b, b), QuoInt(n, 2));
end;

LANG.PowerOfMap := {a, n} -> LANG.TimesPowerOfMap(a, a, n - 1);

LANG.ConjugateMap := {a, b} -> Iterated([LANG.InverseMap(b), a, b], LANG.ProductOfMaps);

# The linear part of the group that maps over K generate, as rec(generators, order, map). The map
# generates the quotient, which has that order; it is fail if that is 1. By Schreier's lemma.
LANG.LinearPart := function(K, maps)
  local powers, step, order, t, exponents, i, generators, a, j;
  powers := Concatenation(List(maps, a -> a.power), [LANG.Degree(K)]);
  step := Gcd(powers);
  order := LANG.Degree(K) / step;
  if order = 1 then
    return rec(generators := List(maps, a -> a.matrix), order := 1, map := fail);
  fi;
  exponents := GcdRepresentation(powers) mod order;
  t := LANG.AsMap(OneOp(maps[1].matrix));
  for i in [1 .. Length(maps)] do
    t := LANG.TimesPowerOfMap(t, maps[i], exponents[i]);
  od;
  generators := [LANG.PowerOfMap(t, order).matrix];
  for a in maps do
    a := LANG.TimesPowerOfMap(a, t, -a.power / step);
    for j in [1 .. order] do
      Add(generators, a.matrix);
      a := LANG.ConjugateMap(a, t);
    od;
  od;
  return rec(generators := generators, order := order, map := t);
end;

# The natural group for Omega and a result of LANG.LinearPart. The notation has the functions
# `read` and `write` of the component `semilinear`.
LANG.NewExtendedGroup := function(caller, space, part, notation)
  local read, natural;
  read := function(x)
    x := notation.read(x);
    if x = fail or x.power <> 0 then
      return fail;
    fi;
    return x.matrix;
  end;
  natural := LANG.NewNaturalGroup(caller, space, part.generators, read, g -> notation.write(g, 0));
  if part.order > 1 then
    natural.semilinear := rec(
      order := part.order, element := notation.write(part.map.matrix, part.map.power),
      matrix := part.map.matrix, power := part.map.power, read := notation.read,
      write := notation.write);
  fi;
  return natural;
end;

# The notation of any natural group.
LANG.NotationOf := function(natural)
  if IsBound(natural.semilinear) then
    return natural.semilinear;
  fi;
  return rec(write := {matrix, power} -> natural.write(matrix), read := function(x)
    x := natural.read(x);
    if x = fail then
      return fail;
    fi;
    return LANG.AsMap(x);
  end);
end;

# The natural group of the subgroup that Omega and these maps generate.
LANG.NaturalSubgroup := {caller, natural, maps} -> LANG.NewExtendedGroup(
  caller, natural.space, LANG.LinearPart(natural.space.field, maps), LANG.NotationOf(natural));

# Maps that generate the extended group together with Omega.
LANG.OuterMaps := function(natural)
  local maps;
  maps := List(natural.generators, LANG.AsMap);
  if IsBound(natural.semilinear) then
    Add(maps, natural.semilinear);
  fi;
  return maps;
end;

LANG.SizeOfExtendedGroup := function(natural)
  if IsBound(natural.semilinear) then
    return natural.size * natural.semilinear.order;
  fi;
  return natural.size;
end;

LANG.IsInExtendedGroup := function(natural, x)
  local t, a;
  if not IsBound(natural.semilinear) then
    return LANG.IsInNaturalGroup(natural, x);
  fi;
  t := natural.semilinear;
  a := t.read(x);
  return a <> fail and a.power mod t.power = 0
    and LANG.IsSimilitudeInGroup(natural, LANG.TimesPowerOfMap(a, t, -a.power / t.power).matrix);
end;

# A uniform element, as the user holds it.
LANG.RandomInExtendedGroup := function(source, natural)
  local g, t, a;
  g := LANG.RandomSimilitude(source, natural);
  if not IsBound(natural.semilinear) then
    return natural.write(g);
  fi;
  t := natural.semilinear;
  a := LANG.TimesPowerOfMap(LANG.AsMap(g), t, Random(source, 0, t.order - 1));
  return t.write(a.matrix, a.power);
end;
