# SPDX-License-Identifier: GPL-2.0-or-later
# Whether a user's basis is a standard Chevalley basis.

# Whether the h's are a basis of the cocharacters of some root datum, given the matrix that takes
# them to those of R. It must lift to the integers, up to an isogeny of degree prime to p. R is
# simply connected away from p, and a centre outside the derived algebra can absorb any determinant.
LANG.LiftsToCocharacters := function(R, reduced, change)
  local K, p, determinant;
  K := LANG_Field(change);
  p := Characteristic(K);
  if ForAny([reduced.roots, reduced.coroots], A -> LANG.MinimumDegree(A) > 1) then
    return false;
  elif ReductiveRank(R) > SemisimpleRank(R)
       or NrRows(LANG.CorootsAndCentre(reduced)) > LANG.Rank(reduced.coroots) then
    return true;
  fi;
  determinant := LANG_Determinant(change);
  return ForAny(DivisorsInt(DeterminantIntMat(CartanMatrix(R))),
                index -> ForAny([1, -1], sign -> determinant = LANG.Scalar(K, sign * index)));
end;

# The number of the first N roots that come before one that depends on the earlier ones.
LANG.LeadingIndependentRoots := {coordinates, N} ->
  First([0 .. N], l -> l = N or RankMat(coordinates.roots{[1 .. l + 1]}) = l);

# In characteristic 2, reads A3 as G2 wherever the order of the N positive roots demands it. The
# first root outside the span of the simple ones must be 2a + b, and is not orthogonal to a.
LANG.FoldAsNumbered := function(coordinates, simple, N)
  local roots, c, a, b;
  for c in [Length(simple) + 1 .. N] do
    roots := coordinates.roots;
    a := First(simple, a -> roots[a] * coordinates.form * roots[c] <> 0);
    if a <> fail and SolutionMat(roots{simple}, roots[c]) = fail then
      b := First(simple, b -> roots[a] * coordinates.form * roots[b] < 0);
      if b <> fail then
        coordinates := LANG.ProjectRoots(coordinates, roots[c] - 2 * roots[a] - roots[b]);
      fi;
    fi;
  od;
  return coordinates;
end;

# For a packed basis with N x's, the root datum that its first x's and y's suggest, and the basis
# with its h's changed to suit that datum: rec(datum, basis), or fail if it is standard for none.
LANG.SuggestedDatum := function(algebra, basis, N)
  local frame, coordinates, simple, C, reduced, R, change;
  frame := LANG.Frame(algebra, LANG_Rows(basis, [1 .. 2 * N]),
                      LANG_Rows(basis, [2 * N + 1 .. algebra.dimension]));
  if frame = fail or IsEmpty(frame.toral) then
    return fail;
  fi;
  coordinates := LANG.RootCoordinates(frame);
  if coordinates = fail then
    return fail;
  fi;
  simple := [1 .. LANG.LeadingIndependentRoots(coordinates, N)];
  if Characteristic(algebra.field) = 2 then
    coordinates := LANG.FoldAsNumbered(coordinates, simple, N);
  fi;
  C := LANG.CartanMatrixOfRoots(coordinates, simple);
  if C = fail then
    return fail;
  fi;
  reduced := LANG.ReducedDatumOfFrame(frame, coordinates, simple, C);
  if reduced = fail then
    return fail;
  fi;
  R := LANG.DatumWithRelations(C, reduced);
  if R = fail then
    return fail;
  fi;
  change := LANG.CocharacterBasis(R, reduced);
  if change = fail or not LANG.LiftsToCocharacters(R, reduced, change) then
    return fail;
  fi;
  return rec(datum := R, basis := LANG_Stack([frame.vectors, change * frame.torus]));
end;

# The packed rows of a user's elements of L.
LANG.PackElements := function(caller, name, algebra, L, elements)
  local rows;
  rows := fail;
  if ForAll(elements, x -> IsCollsElms(FamilyObj(L), FamilyObj(x))) then
    rows := algebra.pack(Concatenation([Zero(L)], elements));
  fi;
  if rows = fail then
    LANG.Error(caller, name, " must consist of elements of <L>");
  fi;
  return LANG_Rows(rows, [2 .. NrRows(rows)]);
end;

LANG.InstallOperation(IsStandardChevalleyBasis, function(L, basis, arguments...)
  local caller, options, algebra, N, claim, sampler;
  caller := "IsStandardChevalleyBasis";
  options := LANG.DatumAndOptions(caller, arguments);
  algebra := LANG.AlgebraForMethod(caller, L, options.method);
  if not (IsDenseList(basis) and Length(basis) = 3 and ForAll(basis, LANG.IsWrittenList)) then
    LANG.Error(caller, "<basis> must be a list [xs, ys, hs] of three lists");
  fi;
  N := Length(basis[1]);
  claim := rec(datum := options.datum,
               basis := LANG.PackElements(caller, "<basis>", algebra, L, Concatenation(basis)));
  if Length(basis[2]) <> N or NrRows(claim.basis) <> algebra.dimension then
    return false;
  elif claim.datum = fail then
    claim := LANG.SuggestedDatum(algebra, claim.basis, N);
  fi;
  if claim = fail or LANG_NrPositiveRoots(claim.datum) <> N
     or ReductiveRank(claim.datum) <> Length(basis[3]) then
    return false;
  elif options.method = "paper" then
    return LANG.SatisfiesRecognitionTheorem(algebra, claim.basis, claim.datum);
  fi;
  sampler := LANG.AdSampler(algebra, options.randomSource);
  Perform([true, true, true], sampler.draw);
  return LANG.HasStandardTable(algebra, claim.basis, claim.datum, sampler.known);
end);
