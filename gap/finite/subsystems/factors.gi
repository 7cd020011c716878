# SPDX-License-Identifier: GPL-2.0-or-later
# The connected subgroup M of maximal rank for a base that a twisted Frobenius map F' keeps.
#
# F' permutes the simple factors of M. A cycle of length m contributes the fixed points of F'^m in
# its first factor. With a pinning that F' keeps, that is a simply connected group X with a standard
# twist over a larger field, and g in X stands for the product of the m images of g under F'.

# Whether a factor of type B2 has a natural module of dimension 4, as a part of a symplectic group.
LANG.IsSymplecticRoot := function(R, a)
  local node, component;
  node := PositionNonZero(LANG_RootCoefficients(R)[a]);
  component := First(LANG_Components(R), component -> node in component.nodes);
  return component.letter = "C"
         or (component.letter = "B" and component.nodes[1] > component.nodes[2]);
end;

# The group X of a cycle. `known` is a dictionary, so that equal cycles share what is known of it.
LANG.GroupOfCycle := {G, known, letter, rank, length, symmetry} ->
  LANG.Remembered(known, [letter, rank, length, symmetry], function()
    local k;
    k := LANG_BaseField(G);
    if LANG.IsInnerSubfield(k) then  # It has no extensions of its own.
      k := LANG.PrimeField(k);
    fi;
    return LANG.NewReductiveGroup(
      LANG.SimplyConnectedDatum(LANG.CartanMatrixOfFactors([[letter, rank]])),
      LANG.ExtensionWithDegree(k, LANG.DegreeOfFrobeniusPower(G, length)), symmetry);
  end);

# The cycles of phi on the factors, as rec(letter, rank, factors, group). A factor is the list of
# its simple roots, in the numbering of the group. Each is the image of the one before.
LANG.FactorCycles := function(G, base, phi, known)
  local R, cycles, component, letter, roots, length, symmetry, standard, factors, j;
  R := LANG_RootDatum(G);
  cycles := [];
  for component in LANG.ComponentsOfBase(R, base) do
    letter := component.letter;
    roots := component.roots;
    if ForAll(cycles, cycle -> ForAll(cycle.factors, factor -> not roots[1] in factor)) then
      if letter = "B" and component.rank = 2 and LANG.IsSymplecticRoot(R, roots[1]) then
        letter := "C";
        roots := Reversed(roots);
      fi;
      length := Length(Cycle(phi, Set(roots), OnSets));
      symmetry := Permutation(phi^length, roots);
      standard := LANG.SymmetryOfType(Order(symmetry), letter, component.rank);
      if symmetry <> standard then  # in D4
        roots := Permuted(roots,
                          RepresentativeAction(SymmetricGroup([1, 3, 4]), symmetry, standard));
      fi;
      factors := [roots];
      for j in [2 .. length] do
        factors[j] := OnTuples(factors[j - 1], phi);
        if LANG.CartanMatrixOfBase(R, factors[j]) <> LANG.CartanMatrixOfBase(R, roots) then
          factors[j] := Reversed(factors[j]);  # F' swaps the lengths of roots.
        fi;
      od;
      Add(cycles, rec(letter := letter, rank := component.rank, factors := factors,
                      group := LANG.GroupOfCycle(G, known, letter, component.rank, length,
                                                 standard)));
    fi;
  od;
  SortBy(cycles, cycle -> [-cycle.rank, cycle.letter, -Length(cycle.factors),
                           -Order(LANG_Symmetry(cycle.group))]);
  return cycles;
end;

# The characters that are trivial on the fixed points of the standard torus, twisted by w.
LANG.TorusRelations := {G, w} -> LANG.LangMatrix(G) + LANG.LangMatrix(G)^0
                                 - LANG.WeylMatrixOnX(LANG_RootDatum(G), w);

InstallMethod(LANG_IndexOfTorus, "for a reductive group", [IsReductiveGroup],
              LANG.IndexOfRationalTorus);

LANG.NameOfCycle := function(cycle)
  local name;
  name := StringFormatted("{}{}({})", cycle.letter, cycle.rank, Size(LANG_BaseField(cycle.group)));
  if LANG_Symmetry(cycle.group) = () then
    return name;
  fi;
  return Concatenation(String(Order(LANG_Symmetry(cycle.group))), name);
end;

# The factors of an element, with their scalars mapped.
LANG.FactorsUnderMap := {factors, map} -> List(factors, function(factor)
  if IsBound(factor.torus) then
    return rec(torus := map(factor.torus));
  elif IsBound(factor.roots) then
    return rec(roots := factor.roots, coefficients := map(factor.coefficients));
  fi;
  return factor;
end);

# M with a pinning that F' keeps, as rec(twist, base, cycles, pinning). Each cycle also gets the
# `inclusion` of its first factor, and the `embedding` of the split field of its group.
LANG.PinnedSubgroup := function(twist, base, cycles, source)
  local R, pinning;
  R := LANG_RootDatum(twist.group);
  pinning := LANG_Zero(twist.field, 1, 0);
  if not IsEmpty(base) then
    pinning := LANG.FixedPinning(twist, base, source);
  fi;
  cycles := List(cycles, function(cycle)
    cycle := ShallowCopy(cycle);
    cycle.embedding := LANG.AnyEmbedding(LANG.SplitField(cycle.group), twist.field);
    cycle.inclusion := LANG.NewFactorInclusion(R, LANG_RootDatum(cycle.group), cycle.factors[1],
      LANG.Columns(pinning, List(cycle.factors[1], a -> Position(base, a))));
    return cycle;
  end);
  return rec(twist := twist, base := base, cycles := cycles, pinning := pinning);
end;

# The fixed point of F' that a rational point g of a cycle's group stands for.
LANG.PointOfCycle := function(M, cycle, g)
  local G, x, product, j;
  G := M.twist.group;
  x := LANG.ElementOfFactors(G, M.twist.field, LANG.IncludedFactors(
    cycle.inclusion, M.twist.field, LANG.FactorsUnderMap(
      LANG.FactorsOfElement(LANG.EmbedElement(g, LANG.SplitField(cycle.group))),
      cycle.embedding.into)));
  product := x;
  for j in [2 .. Length(cycle.factors)] do
    product := x * LANG.TwistedImage(M.twist, product);
  od;
  return product;
end;
