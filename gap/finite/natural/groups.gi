# SPDX-License-Identifier: GPL-2.0-or-later
# A group G between Omega and the similitudes of a space. It needs no root datum, so any dimension
# will do. G is known by its outer classes, an element in each, and the number of its scalars.

# The number of scalars in G, by Schreier's lemma. The cosets may be large matrices, so the
# generators of the stabiliser are not kept.
LANG.NumberOfScalars := function(caller, space, orbit)
  local elements, count, n, i, coset, known;
  elements := LANG.ElementsOfOrbit(orbit);
  count := LANG.ScalarsInOmega(space);
  for n in [1 .. Length(orbit.points)] do
    for i in [1 .. Length(orbit.generators)] do
      coset := elements[n] * orbit.generators[i];
      known := elements[orbit.images[i][n]];
      if coset <> known then
        count := LcmInt(count,
                        LANG.ScalarOrder(caller, LANG.ScalarOfCoset(space, coset / known)).order);
      fi;
    od;
  od;
  return count;
end;

# Gives the natural group these generators, and what follows from them.
LANG.SetNaturalGenerators := function(caller, natural, generators)
  local space, cosets, classes;
  space := natural.space;
  cosets := List(generators, g -> LANG.CosetOfOmega(space, g));
  classes := List(cosets, coset -> LANG.ClassOfCoset(space, coset));
  natural.generators := generators;
  natural.cosets := LANG.SmallOrbit(caller, (), LANG.TrivialCoset(space), cosets,
                                    {class, i} -> class * classes[i]);
  natural.classes := Group(classes, ());
  SetSize(natural.classes, Length(natural.cosets.points));
  natural.scalars := LANG.NumberOfScalars(caller, space, natural.cosets);
  natural.index := natural.scalars / LANG.ScalarsInOmega(space) * Size(natural.classes);
  natural.size := LANG.OrderOfOmega(space) * natural.index;
  natural.isIsometric := ForAll(generators, g -> IsOne(LANG.Multiplier(space, g)));
end;

# The natural group that Omega and the packed similitudes generate. It has
#   space, size
#   read(x)       the similitude of a user's element, or fail if that is none
#   write(g)      the way back
#   generators    a few of the similitudes, which generate G together with Omega
#   classes       the group of the outer classes of G
#   cosets        the orbit of () under that, whose elements are cosets of Omega in G
#   scalars       the number of scalars in G
#   index         that of Omega
#   isIsometric   whether all multipliers are 1
# and perhaps `semilinear`; see semilinear.gi.
LANG.NewNaturalGroup := function(caller, space, similitudes, read, write)
  local natural, g;
  natural := rec(space := space, read := read, write := write);
  LANG.SetNaturalGenerators(caller, natural, []);
  for g in similitudes do
    if not LANG.IsSimilitudeInGroup(natural, g) then
      LANG.SetNaturalGenerators(caller, natural, Concatenation(natural.generators, [g]));
    fi;
  od;
  return natural;
end;

# A scalar c for which g / c lies in the group, or fail.
LANG.ScalarModuloGroup := function(natural, g)
  local coset, known;
  coset := LANG.CosetOfOmega(natural.space, g);
  if natural.space.kind <> "linear" or Inverse(coset) <> fail then
    known := LANG.ElementReaching(natural.cosets, LANG.ClassOfCoset(natural.space, coset));
    if known <> fail then
      return LANG.ScalarOfCoset(natural.space, coset / known);
    fi;
  fi;
  return fail;
end;

# Whether a result of `read` lies in the group. In a linear or symplectic space, the determinant or
# the multiplier embeds the quotient by Omega in the field.
LANG.IsSimilitudeInGroup := function(natural, g)
  local space, scalar;
  space := natural.space;
  if space.kind = "linear" then
    return IsOne(LANG_EntrywisePower(LANG_Determinant(g), natural.index));
  elif space.kind = "symplectic" then
    return IsOne(LANG_EntrywisePower(LANG.Multiplier(space, g), natural.index));
  elif natural.isIsometric and natural.index = LANG.IndexOfOmega(space) then
    return IsOne(LANG.Multiplier(space, g));
  fi;
  scalar := LANG.ScalarModuloGroup(natural, g);
  return scalar <> fail and IsOne(LANG_EntrywisePower(scalar, natural.scalars));
end;

# Whether a user's element lies in the group.
LANG.IsInNaturalGroup := function(natural, x)
  local g;
  g := natural.read(x);
  return g <> fail and LANG.IsSimilitudeInGroup(natural, g);
end;

# The packed matrix of any object over the field of the rational points of A, or fail.
LANG.ReadOverPoints := function(A, x)
  if not LANG_CanRead(A, x) then
    return fail;
  fi;
  return LANG.Descend(LANG_ReadElement(A, "LangSteinberg", "<x>", x), LANG.FieldOfPoints(A));
end;

# The matrix on the space of a packed matrix, or fail unless it is a similitude of the form from
# which the space was made.
LANG.IntoSpace := function(space, form, g)
  if g = fail or (form <> fail and not LANG.IsSimilitude(form, g)) then
    return fail;
  fi;
  return space.into(g);
end;

# The natural group for GL, SL or the group A of a form, from the user's generators; or fail unless
# they are similitudes.
LANG.NaturalGroupIn := function(caller, A, generators)
  local form, space, read;
  form := fail;
  if not LANG_IsLinearGroup(A) then
    form := A!.form;
  fi;
  space := LANG.NewSpace(LANG.FieldOfPoints(A), A!.dimension, form);
  read := x -> LANG.IntoSpace(space, form, LANG.ReadOverPoints(A, x));
  generators := List(generators, read);
  if fail in generators then
    return fail;
  fi;
  return LANG.NewNaturalGroup(caller, space, generators, read,
                              g -> MakeImmutable(LANG.WriteRational(A, space.outOf(g))));
end;

# Isometries that generate all rational points of A together with Omega.
LANG.OuterIsometries := function(caller, A, space)
  local invariants;
  if space.kind = "orthogonal" then
    invariants := Filtered([[0, 1], [1, 0]], pair -> (pair[1] = 0 or not A!.isSpecial)
                                                     and (pair[2] = 0 or Characteristic(A) > 2));
    return List(invariants, pair -> LANG.IsometryWithInvariants(space, pair));
  elif A!.isSpecial then
    return [];
  fi;
  return [LANG.WithDeterminant(space, LANG_Identity(space.field, space.dimension),
    LANG.FixedElementOfOrder(caller, space.field, LANG.NumberOfScalarIsometries(space)))];
end;

# The natural group of all rational points of A.
LANG.NaturalGroupOfPoints := function(caller, A)
  local natural;
  natural := LANG.NaturalGroupIn(caller, A, []);
  LANG.SetNaturalGenerators(caller, natural, LANG.OuterIsometries(caller, A, natural.space));
  return natural;
end;
