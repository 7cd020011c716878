# SPDX-License-Identifier: GPL-2.0-or-later
# A *projection* of a group G to a product of factors, as in lifting.gi, whose kernel centralises
# the simply connected group. This file has that of a natural group, and what all share. It has
#   factors, shifts, one   the factors, the result of LANG.ShiftsOfFactors, and the identity tuple
#   classes                the group of the classes of G
#   index                  a number prime to p; the classes, and the commutators in the kernel, have
#                          only its primes
#   read(x), write(g)      a user's element in the form that the rest takes, or fail outside G; and
#                          the way back
#   identity, contains(g)  in that form
#   project(g)             its tuple
#   lift(caller, tuple)    a preimage, if the class is one of G
#   hasImage(tuple)        for the lists of classes: whether it is the projection of an element
#   semisimplePart(g)
#   kernel                 rec(size, generators(caller, index), random(source))
#   hasTwists              whether an element may be conjugate to its product with the kernel, in a
#                          way that the factors do not see. Then there is also
#   placeOverImage(g)      a list of integers that tells the elements with one projection apart

LANG.CompletedProjection := function(projection)
  projection.shifts := LANG.ShiftsOfFactors(projection.factors);
  projection.one := LANG.Tuple(List(projection.factors, factor -> factor.one));
  return projection;
end;

# The projection of a natural group, whose elements it takes as packed similitudes.
LANG.NaturalProjection := function(natural)
  local space, factor, contains;
  space := natural.space;
  factor := LANG.ProjectiveFactor(space, true, ForAny(GeneratorsOfGroup(natural.classes),
                                                   class -> LANG.IsNonsquareClass(space, class)));
  contains := g -> LANG.IsSimilitudeInGroup(natural, g);
  return LANG.CompletedProjection(rec(
    natural := natural, factors := [factor], classes := natural.classes,
    index := LANG.IndexOfSpace(space), identity := factor.one, hasTwists := false,
    read := x -> First([natural.read(x)], g -> g <> fail and contains(g)), write := natural.write,
    contains := g -> (space.form = fail or LANG.IsSimilitude(space.form, g)) and contains(g),
    # The lists have only the determinants and multipliers of the group.
    hasImage := tuple -> space.kind <> "orthogonal" or contains(tuple!.parts[1]),
    project := g -> LANG.Tuple([g]), semisimplePart := g -> LANG.JordanPartsOfMatrix(g)[1],
    lift := {caller, tuple} -> LANG_Scale(tuple!.parts[1],
                                          LANG.ScalarModuloGroup(natural, tuple!.parts[1])^-1),
    kernel := rec(size := natural.scalars,
      generators := {caller, index} -> [LANG_Scale(factor.one, LANG.FixedElementOfOrder(
        caller, space.field, LANG.PartForIndex(natural.scalars, index)))],
      random := source -> LANG_Scale(
        factor.one, LANG.RandomRootOfUnity(source, space.field, natural.scalars)))));
end;
