# SPDX-License-Identifier: GPL-2.0-or-later
# The names of the two parts of a class.
#
# The connected centraliser of a semisimple element s meets every coset of G in the rational points.
# So its part in G has the index that it has in the adjoint group, and the order of the centraliser
# of s in G then gives the number of its components.

# rec(type, name) from the simple factors, each a rec(letter, rank, twist, q, name), the rank of the
# central torus, and the number of components.
LANG.NamesOfFactors := function(factors, central, components)
  local words;
  factors := ShallowCopy(factors);
  SortBy(factors, factor -> [-factor.rank, factor.letter, -factor.q, -factor.twist, factor.name]);
  words := List(factors, factor -> StringFormatted(
    "{}{}{}({})", ReplacedString(String(factor.twist), "1", ""), factor.letter, factor.rank,
    factor.q));
  if central > 0 then
    Add(words, Concatenation("T", String(central)));
  fi;
  words := JoinStringsWithSeparator(words, " ");
  if components > 1 then
    words := Concatenation(words, ".", String(components));
  fi;
  return rec(type := words, name := List(factors, factor -> factor.name));
end;

# The same for cycles of factors in a root datum, and the names of their unipotent classes.
LANG.NamesOfCycles := {R, cycles, names, components} -> LANG.NamesOfFactors(
  ListN(cycles, names, {cycle, name} -> rec(
    letter := cycle.letter, rank := cycle.rank, twist := Order(LANG_Symmetry(cycle.group)),
    q := Size(LANG_BaseField(cycle.group)), name := name)),
  ReductiveRank(R) - Sum(cycles, cycle -> cycle.rank * Length(cycle.factors)), components);

# rec(degree, rank, components) for the algebraic group of G: the degree of its field, the rank of
# its central torus, and the number of components that G meets. A natural group is taken over the
# field of its space.
LANG.CentreAndComponents := function(G, projection)
  local H, natural, space;
  if not IsBound(projection.natural) then
    H := LANG_LieStructure(G).model;
    return rec(degree := LANG.StepDegree(H), components := LANG.NumberOfComponentsMet(G),
               rank := ReductiveRank(LANG_RootDatum(H)) - SemisimpleRank(LANG_RootDatum(H)));
  fi;
  natural := projection.natural;
  space := natural.space;
  return rec(degree := LANG.Degree(LANG_BaseField(LANG.IsometriesOfSpace(space))),
    rank := Number([not natural.isIsometric,
                    space.kind in ["linear", "unitary"] and natural.index > 1], IdFunc),
    components := Size(G) / natural.size * Length(Set(Concatenation(
      [true], List(natural.generators, g -> LANG.IsProperSimilitude(space, g))))));
end;

# The names for an element that the projection covers. A semisimple part outside the identity
# component gets no number of components.
LANG.NamesByProjection := function(G, projection, x)
  local group, types, s, components;
  group := LANG.CentreAndComponents(G, projection);
  types := ListN(projection.factors, projection.project(x)!.parts,
                 {factor, g} -> LANG.TypeOfNormalForm(LANG.NormalFormOfSimilitude(factor.space,
                                                                                  g)));
  s := projection.semisimplePart(x);
  components := 1;
  if not false in ListN(projection.factors, projection.project(s)!.parts,
                       {factor, g} -> LANG.IsProperSimilitude(factor.space, g)) then
    components := Size(Centralizer(G, projection.write(s))) * Product(types, type -> type.index)
                  * group.components / Size(G);
  fi;
  return LANG.NamesOfFactors(Concatenation(List(types, type -> type.factors)),
    Sum(types, type -> type.torusDegree) / group.degree + group.rank, components);
end;

InstallMethod(LANG_ClassNames, "for a class of a group of Lie type", [LANG_IsClassOfLieType],
              function(class)
  local G, x, route, own;
  G := ActingDomain(class);
  x := Representative(class);
  if HasLANG_Cosets(G) then
    G := LANG.Overgroup(G);
  fi;
  route := LANG_ConjugacyRoute(G);
  while route <> fail and IsBound(route.inner) do
    route := route.inner;
  od;
  if route <> fail and IsBound(route.projection) and not IsIdenticalObj(route.read(x), fail) then
    return LANG.NamesByProjection(G, route.projection, route.read(x));
  elif route <> fail and IsBound(route.direct) and route.read(x) <> fail then
    own := ListN(route.direct.groups, route.read(x),
                 {H, y} -> LANG_ClassNames(ConjugacyClass(H, y)));
    if fail in own then
      return fail;
    fi;
    return rec(type := JoinStringsWithSeparator(List(own, names -> names.type), " x "),
               name := Concatenation(List(own, names -> names.name)));
  fi;
  own := fail;
  if HasLANG_ClassLabel(class) and IsBound(LANG_ClassLabel(class).names) then
    own := LANG_ClassLabel(class).names();
  fi;
  # A factor D4 has three natural modules, and the route always takes the same.
  if route <> fail and IsBound(route.names)
     and (own = fail or "D4" in SplitString(own.type, " (")) then
    x := route.read(x);
    if x <> fail and route.takes("NameOfUnipotentPart", [x]) then
      return route.names(x);
    fi;
  fi;
  return own;
end);

LANG.NamesOfClass := function(caller, class)
  if not LANG_IsClassOfLieType(class) then
    LANG.Error(caller, "<class> must be a conjugacy class of a group of Lie type");
  elif LANG_ClassNames(class) = fail then
    LANG.Error(caller, "<class> has no names, as its elements are not covered by the structure of ",
               "the group, or act on the field or the torus from another component");
  fi;
  return LANG_ClassNames(class);
end;

LANG.InstallOperation(CentralizerTypeOfSemisimplePart,
                      class -> LANG.NamesOfClass("CentralizerTypeOfSemisimplePart", class).type);

LANG.InstallOperation(NameOfUnipotentPart,
                      class -> LANG.NamesOfClass("NameOfUnipotentPart", class).name);
