# SPDX-License-Identifier: GPL-2.0-or-later
# The number of classes, without a list and at a cost that hardly depends on q.
#
# That number is the number of commuting pairs, divided by |G|. Modulo its centre, G lies in a
# product of adjoint groups, perhaps with reflections, and contains the image S of the simply
# connected group in each. A commuting pair x, y in one factor has three invariants: the *outer
# classes* a and b of x and y modulo S, and the commutator c of their lifts, which is central. Let
# n(a, b, c) be the number of these pairs, divided by |S|.
#
# Statement. Let A be the group of the tuples of outer classes of G, and K that of the tuples c with
# trivial image in G. Then the number of classes is |G| / (|A|^2 times the product of the |S|),
# times the sum over a, b in A and c in K of the product of the n(a, b, c).
#
# Proof. All lifts to G of a commuting pair have one commutator, the image of c. The number of lifts
# is the square of the order of the centre, and that order is |G| / (|A| times the product).
#
# The moves (x, y) -> (x, x y) and (y, x^-1) keep c. So SL(2, Z) acts on (a, b) and keeps n.
#
# Outer classes and commutators are written as permutations. A *factor* has
#   degree           the number of points on which they act
#   kind(g)          as much of such a permutation as n depends on
#   pairs(a, b, c)   n, for the kinds of its arguments
# The *description* of a group has
#   factors
#   outer, central   tuples that generate A and K
#   index            |G| over the product of the |S|

LANG.FactorOfSpace := function(space)
  local d, q, type;
  d := space.dimension;
  q := Size(space.field);
  if space.kind = "linear" then
    return LANG.LinearFactor(d, q, 1);
  elif space.kind = "unitary" then
    return LANG.LinearFactor(d, Size(space.form.fixed), -1);
  elif space.kind = "symplectic" then
    return LANG.SymplecticFactor(d, q);
  fi;
  type := 1 - d mod 2;
  if LANG.ClassicalType(LANG.IsometriesOfSpace(space)).isTwisted then
    type := -1;
  fi;
  return LANG.OrthogonalFactor(LANG.OrthogonalShape(d, q, type));
end;

# The description of a group of that size between the product of the Omega of some natural groups
# and the product of those groups, with these generators of A.
LANG.DescriptionBySpaces := {naturals, outer, size} -> rec(
  factors := List(naturals, natural -> LANG.FactorOfSpace(natural.space)),
  outer := outer, central := [],
  index := size / Product(naturals,
                          natural -> natural.size / natural.scalars / Size(natural.classes)));

LANG.DescriptionOfNaturalGroup := natural -> LANG.DescriptionBySpaces(
  [natural], List(GeneratorsOfGroup(natural.classes), class -> [class]), natural.size);

# The description of a group in a product of classical groups on their natural spaces, or fail. In
# an orthogonal plane, Omega is a torus, and G need not contain it.
LANG.DescriptionOfNaturalProduct := function(G)
  local caller, P, factors, parts, naturals;
  caller := "NrConjugacyClasses";
  P := LANG_LieStructure(G).group;
  factors := LANG.InnermostFactors(P);
  if not ForAll(factors, A -> LANG.IsClassicalGroup(A) and A!.dimension > 1) then
    return fail;
  fi;
  parts := List(Concatenation([One(G)], GeneratorsOfGroup(G)), g -> ListN(
    factors, LANG.InnermostParts(P, LANG_ReadElement(P, caller, "a generator of <G>", g)),
    LANG.WriteRational));
  naturals := List([1 .. Length(factors)],
                   i -> LANG.NaturalGroupIn(caller, factors[i], List(parts, part -> part[i])));
  if ForAny(naturals, natural -> natural.space.kind = "orthogonal" and natural.space.dimension = 2)
     and Size(G) <> Product(naturals, natural -> natural.size) then
    return fail;
  fi;
  return LANG.DescriptionBySpaces(naturals, List(parts, part -> ListN(
    naturals, part, {natural, x} -> LANG.OuterClass(natural.space, natural.read(x)))), Size(G));
end;

# The description of a group of Lie type, or fail. Natural spaces come before the root datum only
# where that is missing, or would have to find the other components.
LANG.DescriptionOfGroup := function(G)
  local structure, description;
  if (HasLANG_NaturalGroup(G) or not LANG.IsConnectedOfLieType(G))
     and LANG_NaturalGroup(G) <> fail and LANG_NaturalGroup(G).size = Size(G) then
    return LANG.DescriptionOfNaturalGroup(LANG_NaturalGroup(G));
  fi;
  structure := LANG_LieStructure(G);
  if structure = fail and LANG_ContainsGroupOfLieType(G) and HasLANG_Ambient(G)
     and LANG_IsProductGroup(LANG.Unwrapped(LANG_Ambient(G))) then
    return LANG.DescriptionOfSubdirectProduct(G);
  elif structure <> fail and not IsEmpty(structure.signs) then
    return LANG.DescriptionWithSigns(G);
  elif not LANG.IsReductiveOfLieType(G) then
    return fail;
  fi;
  description := fail;
  if structure.components.size > 1 then
    description := LANG.DescriptionOfNaturalProduct(G);
  fi;
  if description = fail and SemisimpleRank(LANG_RootDatum(structure.model)) > 0 then
    return LANG.DescriptionByRootDatum(G);
  fi;
  return description;
end;

# The number of classes of a group of Lie type, or fail if it is not covered.
LANG.CountOfClasses := function(G)
  local description, counts;
  description := LANG.DescriptionOfGroup(G);
  if description <> fail then
    return LANG.CountByFactors(description);
  elif LANG.IsTorusOfLieType(G) then
    return Size(G);
  elif LANG.DirectProductOfGroup(G) <> fail then
    counts := List(LANG.DirectProductOfGroup(G).groups, LANG.CountOfClasses);
    if not fail in counts then
      return Product(counts);
    fi;
  fi;
  return fail;
end;

# It ranks above the method for derived groups.
InstallMethod(NrConjugacyClasses, "for a group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank + 2, function(G)
  local count;
  count := fail;
  if not HasConjugacyClasses(G) then
    count := LANG.CountOfClasses(G);
  fi;
  if count = fail then
    TryNextMethod();
  fi;
  return count;
end);
