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

# The eigenvalues of y, in an extension of the field K; or fail past the limit.
LANG.EigenvaluesOver := function(y, K)
  local degree;
  degree := LANG.SplittingDegreeOfFactors(
    LANG.CompositionSeries([LANG.Embed(y, K)], LANG.FixedRandomSource()).factors);
  if degree * LANG.RelativeDegree(K, LANG_Field(y)) > LANG.LargestSplittingDegree then
    return fail;
  fi;
  return DuplicateFreeList(LANG.PolynomialRoots(
    LANG.Embed(LANG_CharacteristicPolynomial(y), LANG.Extension(K, degree))));
end;

# Finer spaces that the generators permute, from conjugates of y by results of next(); or fail.
LANG.SpacesOfConjugates := function(spaces, y, generators, next)
  local K, values, count, try, g;
  values := LANG.EigenvaluesOver(y, LANG_Field(spaces[1]));
  if values = fail then
    return fail;
  fi;
  K := LANG_Field(values[1]);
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

# In a plane, the three cyclic subgroups of order 4 of Q8 have so many eigenspaces.
LANG.EigenspacesPerBlock := 6;

# The spaces, and a short orbit of an eigenspace of y in one of the first `count` of them, on which
# y does not commute with z; or fail.
LANG.WithOrbitOfEigenspace := function(spaces, count, y, z, generators)
  local block, values, K, eigenspace, orbit;
  block := First(spaces{[1 .. count]},
                 S -> not IsZero(S * LANG.Embed(y * z - z * y, LANG_Field(S))));
  values := LANG.EigenvaluesOver(y, LANG_Field(spaces[1]));
  if block = fail or values = fail then
    return fail;
  fi;
  K := LANG_Field(values[1]);
  spaces := List(spaces, S -> LANG.Embed(S, K));
  block := LANG.Embed(block, K);
  eigenspace := First(List(values, value -> LANG.Nullspace(block * y - LANG_Scale(block, value))),
                      S -> NrRows(S) > 0) * block;
  orbit := LANG.BoundedOrbit(LANG_Echelon(eigenspace).basis, generators,
                             {S, g} -> LANG_Echelon(S * g).basis, LANG.EigenspacesPerBlock * count);
  if orbit = fail or orbit.points[1] in spaces then
    return fail;
  fi;
  return Concatenation(spaces, orbit.points);
end;

# rec(spaces, permutations, chain) for spaces on which the kernel seems abelian; or fail. Each step
# takes the least power of an element of the kernel that commutes with some of its conjugates. In a
# product of many dihedral or quaternion groups those are rare, and single blocks are refined.
LANG.SpacesOfNormalTorus := function(generators)
  local next, conjugators, isToral, inKernel, spaces, blocks, try, g, y, j, finer, permutations,
        found;
  next := LANG.ElementSampler(generators, LANG.FixedRandomSource());
  conjugators := List([1 .. 4], i -> next());
  conjugators := List(conjugators, c -> [Inverse(c), c]);
  isToral := y -> ForAll(conjugators, c -> LANG.CommuteElementwise([y], [c[1] * y * c[2]]));
  inKernel := next;
  spaces := [OneOp(generators[1])];
  for try in [1 .. 2 * LANG.ElementsForTorus] do
    g := inKernel();
    finer := fail;
    if try <= LANG.ElementsForTorus then
      if IsEvenInt(try) then  # Where the quotient is cyclic, most powers in the torus are central.
        g := LANG.Commutator(g, inKernel());
      fi;
      y := g;
      for j in [2 .. LANG.PowersForTorus] do
        if isToral(y) then
          break;
        fi;
        y := y * g;
      od;
      if isToral(y) then
        finer := LANG.SpacesOfConjugates(spaces, y, generators, next);
      fi;
      blocks := Length(First([finer, spaces], IsList));
    elif blocks > 1 then
      finer := LANG.WithOrbitOfEigenspace(spaces, blocks, g, inKernel(), generators);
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

# The knowledge of such a group G from a result of LANG.MatrixView, or fail.
LANG.KnowledgeOfTorusNormaliser := function(caller, G, view)
  local generators, found, kernel;
  generators := view.generators;
  found := LANG.SpacesOfNormalTorus(generators);
  if found = fail or IsEmpty(found.chain) then
    return fail;
  fi;
  kernel := LANG.AbelianClosure(
    caller, LANG.SchreierResidues(found.chain, generators, found.permutations), generators);
  if kernel = fail then
    return fail;
  fi;
  return LANG.KnowledgeOfPackedGroup(G, view, rec(
    size := kernel.size * Product(found.chain, level -> Number(level.moves)),
    random := source -> LANG.MovedAtRandom(source, found.chain, kernel.random(source)),
    contains := function(x)
      local permutation;
      permutation := LANG.PermutationOfSpaces(found.spaces, x);
      return permutation <> fail and kernel.contains(
        LANG.SiftComponent(found.chain, rec(matrix := x, permutation := permutation)).matrix);
    end));
end;
