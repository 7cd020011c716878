# SPDX-License-Identifier: GPL-2.0-or-later
# A group G between Omega and the similitudes of a space. It needs no root datum, so any dimension
# will do. G is known by its outer classes, an element in each, and the number of its scalars.

# The natural group that Omega and the packed similitudes generate. It has
#   space, size
#   read(x)       the similitude of a user's element, or fail if that is none
#   write(g)      the way back
#   classes       the group of the outer classes of G
#   cosets        the orbit of () under that, whose elements are cosets of Omega in G
#   scalars       the number of scalars in G
LANG.NewNaturalGroup := function(caller, space, similitudes, read, write)
  local cosets, classes, orbit, scalars;
  cosets := List(similitudes, g -> LANG.CosetOfOmega(space, g));
  classes := List(cosets, coset -> LANG.ClassOfCoset(space, coset));
  orbit := LANG.SmallOrbit(
    caller, (), LANG.CosetOfOmega(space, LANG_Identity(space.field, space.dimension)), cosets,
    {class, i} -> class * classes[i]);
  scalars := Lcm(Concatenation([LANG.ScalarsInOmega(space)], List(
    Set(LANG.StabiliserGenerators(orbit), coset -> LANG.ScalarOfCoset(space, coset)),
    scalar -> LANG.ScalarOrder(caller, scalar).order)));
  classes := Group(classes, ());
  SetSize(classes, Length(orbit.points));
  return rec(space := space, read := read, write := write, classes := classes, cosets := orbit,
             scalars := scalars, size := LANG.NumberOfIsometries(space) / LANG.IndexOfOmega(space)
                                         / LANG.ScalarsInOmega(space) * scalars * Size(classes));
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

# Whether a user's element lies in the group.
LANG.IsInNaturalGroup := function(natural, x)
  local g, scalar;
  g := natural.read(x);
  if g = fail then
    return false;
  fi;
  scalar := LANG.ScalarModuloGroup(natural, g);
  return scalar <> fail and IsOne(LANG_EntrywisePower(scalar, natural.scalars));
end;

# The natural group for GL, SL or the group A of a form, from the user's generators.
LANG.NaturalGroupIn := function(caller, A, generators)
  local form, space, read;
  form := fail;
  if not LANG_IsLinearGroup(A) then
    form := A!.form;
  fi;
  space := LANG.NewSpace(LANG.FieldOfPoints(A), A!.dimension, form);
  read := function(x)
    local g;
    g := LANG.Descend(LANG_ReadElement(A, caller, "<x>", x), space.field);
    if g = fail or (form <> fail and not LANG.IsSimilitude(form, g)) then
      return fail;
    fi;
    return space.into(g);
  end;
  return LANG.NewNaturalGroup(caller, space, List(generators, read), read,
                              g -> Immutable(LANG.WriteRational(A, space.outOf(g))));
end;

InstallMethod(LANG_NaturalGroup, "for a group of Lie type", [LANG_IsGroupOfLieType], function(G)
  local A;
  if not LANG.IsReductiveOfLieType(G) then
    return fail;
  fi;
  A := LANG_LieStructure(G).group;
  if not LANG.IsClassicalGroup(A) or A!.dimension = 1 then
    return fail;
  fi;
  return LANG.NaturalGroupIn("LangSteinberg", A, GeneratorsOfGroup(G));
end);
