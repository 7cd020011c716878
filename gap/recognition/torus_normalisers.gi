# SPDX-License-Identifier: GPL-2.0-or-later
# Matrix groups that permute the eigenspaces of a normal subgroup, where the kernel of that action
# is abelian and semisimple. The normalisers of most tori are such groups. A stabiliser chain of the
# permutations and the logarithms in the kernel give their order and their elements.

# A normal torus is sought among so many powers of so many random elements.
LANG.PowersForTorus := 40;
LANG.ElementsForTorus := 24;

# The intersections of the spaces with the eigenspaces of x, or fail unless they span.
LANG.RefinedSpaces := function(spaces, x, values)
  spaces := ListX(spaces, values,
                  {S, value} -> LANG.Nullspace(S * x - LANG_Scale(S, value)) * S);
  if Sum(spaces, NrRows) < NrRows(x) then
    return fail;
  fi;
  return List(Filtered(spaces, S -> NrRows(S) > 0), S -> LANG_Echelon(S).basis);
end;

# The permutation that an invertible x induces on the spaces, or fail.
LANG.PermutationOfSpaces := function(spaces, x)
  local images;
  x := LANG.Embed(x, LANG_Field(spaces[1]));
  images := List(spaces, S -> Position(spaces, LANG_Echelon(S * x).basis));
  if fail in images then
    return fail;
  fi;
  return PermList(images);
end;

# Finer spaces that the generators permute, from conjugates of y by results of next(); or fail.
LANG.SpacesOfConjugates := function(spaces, y, generators, next)
  local polynomial, degree, K, values, count, try, g;
  polynomial := LANG_CharacteristicPolynomial(y);
  degree := LANG.SplittingDegreeOfFactors(LANG.CompositionSeries(
    [LANG.Embed(y, LANG_Field(spaces[1]))], LANG.FixedRandomSource()).factors);
  if degree * LANG.RelativeDegree(LANG_Field(spaces[1]), LANG_Field(y))
     > LANG.LargestSplittingDegree then
    return fail;
  fi;
  K := LANG.Extension(LANG_Field(spaces[1]), degree);
  values := DuplicateFreeList(LANG.PolynomialRoots(LANG.Embed(polynomial, K)));
  count := Length(spaces);
  spaces := List(spaces, S -> LANG.Embed(S, K));
  for try in [1 .. 10 * NrRows(y)] do
    g := next();
    spaces := LANG.RefinedSpaces(spaces, LANG.Embed(Inverse(g) * y * g, K), values);
    if spaces = fail or Length(spaces) = count then
      return fail;
    elif ForAll(generators, g -> LANG.PermutationOfSpaces(spaces, g) <> fail) then
      return spaces;
    fi;
  od;
  return fail;
end;

# rec(spaces, permutations, chain) for spaces on which the kernel seems abelian; or fail. Each step
# takes the least power of an element of the kernel that commutes with some of its conjugates.
LANG.SpacesOfNormalTorus := function(generators)
  local next, conjugators, inKernel, spaces, try, g, y, j, finer, permutations, found;
  next := LANG.ElementSampler(generators, LANG.FixedRandomSource());
  conjugators := List([1 .. 4], i -> next());
  conjugators := List(conjugators, c -> [Inverse(c), c]);
  inKernel := next;
  spaces := [OneOp(generators[1])];
  for try in [1 .. LANG.ElementsForTorus] do
    g := inKernel();
    if IsEvenInt(try) then  # Where the quotient is cyclic, most powers in the torus are central.
      g := LANG.Commutator(g, inKernel());
    fi;
    y := g;
    for j in [2 .. LANG.PowersForTorus] do
      if ForAll(conjugators, c -> LANG.CommuteElementwise([y], [c[1] * y * c[2]])) then
        break;
      fi;
      y := y * g;
    od;
    finer := fail;
    if ForAll(conjugators, c -> LANG.CommuteElementwise([y], [c[1] * y * c[2]])) then
      finer := LANG.SpacesOfConjugates(spaces, y, generators, next);
    fi;
    if finer <> fail then
      spaces := finer;
      permutations := List(generators, x -> LANG.PermutationOfSpaces(spaces, x));
      found := LANG.ChainOfAction(generators, permutations);
      if LANG.CommuteElementwise(found.residues, found.residues) then
        return rec(spaces := spaces, permutations := permutations, chain := found.chain);
      fi;
      inKernel := LANG.ElementSampler(found.residues, LANG.FixedRandomSource());
    fi;
  od;
  return fail;
end;

# The normal closure of the residues as a result of LANG.AbelianMatrixGroup, or fail if it is none.
LANG.AbelianClosure := function(caller, residues, generators)
  local needed, kernel, x;
  needed := [OneOp(generators[1])];
  kernel := LANG.AbelianMatrixGroup(caller, needed);
  # An element that is added at least doubles the order, so this ends.
  for x in residues do
    if not kernel.contains(x) then
      needed := Concatenation(LANG.ShortList(needed), [x]);
      if not LANG.CommuteElementwise([x], needed) then
        return fail;
      fi;
      kernel := LANG.AbelianMatrixGroup(caller, needed);
      if kernel = fail then
        return fail;
      fi;
      Append(residues, List(generators, g -> Inverse(g) * x * g));
    fi;
  od;
  return kernel;
end;

# The knowledge of such a matrix group G, or fail.
LANG.KnowledgeOfTorusNormaliser := function(caller, G)
  local generators, found, kernel;
  generators := LANG.ReadGenerators(caller, G).generators;
  found := LANG.SpacesOfNormalTorus(generators);
  if found = fail or IsEmpty(found.chain) then
    return fail;
  fi;
  kernel := LANG.AbelianClosure(
    caller, LANG.SchreierResidues(found.chain, generators, found.permutations), generators);
  if kernel = fail then
    return fail;
  fi;
  return LANG.KnowledgeOfPackedGroup(caller, G, rec(
    size := kernel.size * Product(found.chain, level -> Number(level.moves)),
    random := source -> LANG.MovedAtRandom(source, found.chain, kernel.random(source)),
    contains := function(x)
      local permutation;
      permutation := LANG.PermutationOfSpaces(found.spaces, x);
      return permutation <> fail and kernel.contains(
        LANG.SiftComponent(found.chain, rec(matrix := x, permutation := permutation)).matrix);
    end));
end;
