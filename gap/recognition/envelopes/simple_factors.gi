# SPDX-License-Identifier: GPL-2.0-or-later
# The simple algebraic groups that act on an absolutely irreducible module, up to scalars.
#
# The result is a list of atoms; the module is the tensor product of theirs. An atom has
#   group      a simple adjoint group in Bourbaki's numbering, with a Frobenius map
#   elements   the images of the generators in it. They are rational, and are shown to generate a
#              group that contains the group of Lie type
#   weight     the highest weight of its simple module
# Two atoms may belong to one finite simple factor; links.gi sees to that.
LANG.NewAtom := {group, elements, weight} ->
  rec(group := group, elements := elements, weight := weight);

LANG.AdjointDatum := factors ->
  LANG.RootDatumOfType("AmbientAlgebraicGroup", LANG.NameOfFactors(factors, 0), "adjoint");

LANG.JoinedAtoms := function(lists)
  if fail in lists then
    return fail;
  fi;
  return Concatenation(lists);
end;

# The atoms for elements of a split simple adjoint group on the module of a weight, or fail. In
# characteristic 2 they may lie in G2 where a tensor factor has dimension 6; see relations.gi.
LANG.AtomsOfElements := function(elements, weight, isTensorFactor, source)
  local factor, R, module, atoms;
  factor := LANG.FiniteSimpleFactor(elements, source);
  R := LANG.DatumOf(elements[1]!.group);
  if factor <> fail then
    return [LANG.NewAtom(factor.group, factor.elements, weight)];
  elif not (isTensorFactor and CartanTypeName(R) = "C3" and weight = weight[1] * [1, 0, 0]) then
    return fail;
  fi;
  module := LANG.ProjectiveWeylModule("AmbientAlgebraicGroup", R, [1, 0, 0]);
  atoms := LANG.AtomsOfModule(List(elements, g -> LANG.ElementMatrix(module, g)), source);
  if atoms = fail then
    return fail;
  fi;
  return List(atoms, atom -> LANG.NewAtom(atom.group, atom.elements, weight[1] * atom.weight));
end;

# The atoms for generators that are elements of the standard module's group on the rows of a basis;
# otherwise fail.
LANG.AtomsInBasis := function(generators, module, basis, source)
  local K, G, inverse, elements, g;
  K := LANG_Field(basis);
  G := LANG.NewReductiveGroup(module!.datum, LANG.PrimeField(K), ());
  inverse := Inverse(basis);
  elements := [];
  for g in generators do
    Add(elements, LANG.ElementOfMatrix("AmbientAlgebraicGroup", G, module,
                                       basis * LANG.Embed(g, K) * inverse));
    if Last(elements) = fail then
      return fail;
    fi;
  od;
  return LANG.JoinedAtoms(List(LANG_SimpleFactors(G), factor -> LANG.AtomsOfElements(
    List(elements, g -> LANG.MapElement(factor.adjoint, factor.projection, g)),
    module!.weights[1]{factor.inclusion.nodes}, module!.dimension > LANG.FewPoints, source)));
end;

# A natural module of this dimension or more is known by its forms; its rank may be too large for
# the search.
LANG.LeastNaturalDimension := 10;

# The least classical group of a kind that holds a module; or fail, unless that is absolutely
# irreducible. SL is of every kind.
LANG.LeastClassicalGroup := function(module, isOfKind, source)
  local k, d, norton, groups;
  k := LANG_Field(module[1]);
  d := NrRows(module[1]);
  norton := LANG.NortonTest(module, source);
  if norton.verdict <> "absolutely irreducible" then
    return fail;
  fi;
  groups := Filtered(LANG.GroupsOfInvariantForms(
    rec(field := k, dimension := d, generators := module), norton), isOfKind);
  Add(groups, LANG.LinearGroup(k, d, true));
  return groups[PositionMinimum(groups, Dimension)];
end;

LANG.IsPastRankLimit := A -> QuoInt(A!.dimension, 2) > LANG.MaxRank
                             or (LANG_IsLinearGroup(A) and A!.dimension > LANG.MaxRank);

# Whether an absolutely irreducible module is shown to be the natural one of a classical group, over
# any subfield.
LANG.ShowsNaturalModule := function(module, source)
  local A;
  module := LANG.StandardModule(module);
  A := LANG.LeastClassicalGroup(module, ReturnTrue, source);
  return A <> fail and LANG.ShowsClassicalGroup(module, A, source);
end;

# The atoms for the classical group A of the commutators, or fail.
LANG.AtomsOfNaturalModule := function(generators, A, source)
  local image, R;
  image := LANG_NaturalImage(A);
  R := LANG.AdjointDatum(List(LANG_Components(LANG_RootDatum(image)), c -> [c.letter, c.rank]));
  return LANG.AtomsInBasis(
    generators, LANG.ProjectiveWeylModule("AmbientAlgebraicGroup", R, image!.module!.weights[1]),
    image!.basis, source);
end;

LANG.AtomsOfWeighting := function(generators, weighting, source)
  local pinning;
  pinning := LANG.CompleteWeighting(weighting, source);
  if pinning = fail then
    return fail;
  fi;
  return LANG.AtomsInBasis(generators, pinning.module, pinning.basis, source);
end;

LANG.AtomsOfTensorFactors := {factors, source} ->
  LANG.JoinedAtoms(List(factors, factor -> LANG.AtomsOfModule(factor, source)));

# The size of the group's own field is guessed from this many characteristic polynomials.
LANG.ElementsForOwnField := 8;

# About that size, which may be far less than that of the field of its matrices. Commutators are
# free of scalars.
LANG.OwnFieldSize := function(generators, source)
  local K, degree, next, try;
  K := LANG_Field(generators[1]);
  if LANG.Degree(K) = 1 or Size(K) <= LANG.SmallFieldSize then
    return Size(K);
  fi;
  degree := 1;
  next := LANG.ElementSampler(LANG.DerivedGenerators(generators), source, 0);
  for try in [1 .. LANG.ElementsForOwnField] do
    if degree < LANG.Degree(K) then
      degree := LcmInt(degree, LANG.MinimumDegree(LANG_CharacteristicPolynomial(next())));
    fi;
  od;
  return Characteristic(K)^degree;
end;

# Up to this size of that field, the search starts with root elements.
LANG.SmallFieldSize := 16;

# About one element in q has a unipotent power. The search for them is left out past this size of
# the field, and takes at most this many elements.
LANG.LargestFieldWithUnipotents := 2^13;
LANG.MostElementsForUnipotents := 4000;

# The smallest of this many unipotent elements is tried first. Where they are rare, nearly all are
# root elements, and the first one after this many elements serves. This many are tried in all.
LANG.UnipotentsPerChoice := 6;
LANG.ElementsPerChoice := 40;
LANG.RootElementTries := 8;

# A function that gives unipotent elements, those of small rank first, and then fail. A rank that
# has been tried waits for the others, as it may not be that of a root element.
LANG.RootElementCandidates := function(next, source)
  local budget, found, tried;
  budget := LANG.MostElementsForUnipotents;
  found := [];
  tried := [];
  return function()
    local wanted, used, u, best;
    wanted := Length(found) + LANG.UnipotentsPerChoice;
    used := 0;
    while budget > 0 and Length(found) < wanted
          and (Length(found) = wanted - LANG.UnipotentsPerChoice or used < LANG.ElementsPerChoice)
    do
      budget := budget - 1;
      used := used + 1;
      u := LANG.UnipotentPower(next(), source);
      if u <> fail then
        Add(found, rec(element := u, rank := LANG.Rank(u - OneOp(u))));
      fi;
    od;
    if IsEmpty(found) then
      return fail;
    fi;
    best := Remove(found, PositionMinimum(found,
      u -> [Number(tried, rank -> rank = u.rank), u.rank]));
    Add(tried, best.rank);
    return best.element;
  end;
end;

LANG.AtomsByRootElements := function(generators, pool, next, source)
  local candidates, try, u, factors, weighting, atoms;
  candidates := LANG.RootElementCandidates(next, source);
  for try in [1 .. LANG.RootElementTries] do
    u := candidates();
    if u = fail then
      return fail;
    fi;
    factors := LANG.TensorFactors(generators, LANG.NormalClosure(u, next), source);
    if IsList(factors) then
      return LANG.AtomsOfTensorFactors(factors, source);
    fi;
    weighting := LANG.WeightingOfRootElement(u, pool, next, source);
    if weighting <> fail then
      atoms := LANG.AtomsOfWeighting(generators, weighting, source);
      if atoms <> fail then
        return atoms;
      fi;
    fi;
  od;
  return fail;
end;

LANG.AtomsByEigenvalues := {generators, pool, next, source} ->
  LANG.AtomsOfWeighting(generators, LANG.TrivialWeighting(pool), source);

# In a tensor product, a power of small prime order often lies in one factor.
LANG.PrimesForNormalSubgroups := [2, 3, 2, 5, 2, 3, 2, 7];

LANG.AtomsByNormalSubgroups := function(generators, pool, next, source)
  local r, x, factors;
  if IsPrimeInt(NrRows(generators[1])) then
    return fail;
  fi;
  for r in LANG.PrimesForNormalSubgroups do
    x := LANG.PowerOfPrimeOrder(LANG.PowersOf(next()), r);
    if x <> fail then
      factors := LANG.TensorFactors(generators, LANG.NormalClosure(x, next), source);
      if IsList(factors) then
        return LANG.AtomsOfTensorFactors(factors, source);
      fi;
    fi;
  od;
  return fail;
end;

# The atoms of an absolutely irreducible module, or fail.
LANG.AtomsOfModule := function(generators, source)
  local derived, A, next, pool, q, searches, search, atoms;
  if NrRows(generators[1]) = 1 then
    return [];
  elif NrRows(generators[1]) >= LANG.LeastNaturalDimension
       and LANG.SeemsClassical(generators, source) then
    derived := LANG.DerivedGenerators(generators);
    A := LANG.LeastClassicalGroup(derived, LANG_IsIsometryGroup, source);
    if A <> fail and not LANG.IsPastRankLimit(A) then
      atoms := LANG.AtomsOfNaturalModule(generators, A, source);
      if atoms <> fail then
        return atoms;
      fi;
    elif A <> fail and LANG.ShowsNaturalModule(derived, source) then
      LANG.NoteLimit(LANG.RankLimit());
      return fail;
    fi;
  fi;
  next := LANG.ElementSampler(generators, source);
  pool := List([0 .. LANG.SampledGenerators], i -> next());
  searches := [LANG.AtomsByEigenvalues, LANG.AtomsByRootElements, LANG.AtomsByNormalSubgroups];
  q := LANG.OwnFieldSize(generators, LANG.FixedRandomSource());
  if q <= LANG.SmallFieldSize then
    searches := searches{[2, 1, 3]};
  elif q > LANG.LargestFieldWithUnipotents then
    searches := searches{[1, 3]};
  fi;
  for search in searches do
    atoms := search(generators, pool, next, source);
    if atoms <> fail then
      return atoms;
    fi;
  od;
  return fail;
end;
