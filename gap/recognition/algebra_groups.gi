# SPDX-License-Identifier: GPL-2.0-or-later
# The group in its enveloping algebra that contains a matrix group. The adjoint of an invariant form
# inverts the generators. So the algebra is closed under it, and all nondegenerate invariant
# bilinear forms give the same isometries, as do all unitary ones.

# The least of the three parts that contains the generators.
LANG.LeastGroupOfInvolution := function(involution, generators)
  if not ForAll(generators, g -> IsOne(LANG_Determinant(g))) then
    return LANG.GroupOfInvolution(involution, "G");
  elif not ForAll(generators, g -> LANG.IsInLeastPart(involution, g)) then
    return LANG.GroupOfInvolution(involution, "S");
  fi;
  return LANG.GroupOfInvolution(involution, "S0");
end;

# Over GF(3), a character of a split torus equals its inverse, so the algebra of a parabolic
# subgroup shows two components for each factor GL(1). The stabiliser of the radical series replaces
# such a group A if it has fewer components and the same rational points, or twice as many in an
# orthogonal group, where the generators may lie in Omega.
LANG.ConnectedIfParabolic := function(A, generators)
  local count, decomposition, algebra, P, index;
  count := G -> LANG.NumberOfComponents(G!.involution, G!.part);
  decomposition := A!.involution.decomposition;
  if count(A) = 1 or IsEmpty(decomposition.radical.pivots) or not LANG.IsBilinear(A!.form) then
    return A;
  fi;
  algebra := LANG.StabiliserOfSeries(LANG.RadicalSeries(decomposition));
  if not LANG.IsClosedUnderAdjoint(algebra, A!.form) then
    return A;
  fi;
  P := LANG.LeastGroupOfInvolution(
    LANG.AlgebraWithInvolution(LANG.WedderburnDecomposition(algebra), A!.form), generators);
  index := LANG.OrderOfGroupInAlgebra(P) / LANG.OrderOfGroupInAlgebra(A);
  if count(P) < count(A) and (index = 1 or (index = 2 and A!.form.kind = "orthogonal")) then
    return P;
  fi;
  return A;
end;

# A nondegenerate trace form proves that there is no radical, at less cost than the MeatAxe.
LANG.HasNondegenerateTraceForm := algebra -> Length(algebra.pivots)
  = LANG.Rank(algebra.basis * TransposedMat(LANG.TransposeEach(algebra.basis)));

# The forms that the result may have, but for the bilinear ones in characteristic 2. That of the
# guess is kept, so that the result lies in it.
LANG.FormsForAlgebra := function(group, guess)
  if LANG_IsUnitaryGroup(guess) or (LANG_IsIsometryGroup(guess) and Characteristic(guess) > 2) then
    return [guess!.form];
  elif LANG_IsIsometryGroup(guess) then
    return [];
  fi;
  return LANG.NondegenerateInvariantForms(group.generators, LANG.FixedRandomSource());
end;

# The least groups of the invariant forms in the algebra. Without a form, the determinant counts
# only in an algebra that has a radical.
LANG.GroupsInAlgebra := function(group, guess, algebra)
  local forms, even, decomposition;
  forms := LANG.FormsForAlgebra(group, guess);
  even := [];
  if Characteristic(group.field) = 2 and not LANG_IsUnitaryGroup(guess) then
    even := LANG.WithoutFailures([LANG.EvenIsometriesAround(group.generators, algebra, false)]);
  fi;
  if IsEmpty(forms) and (not IsEmpty(even) or LANG_IsIsometryGroup(guess)
                         or LANG.HasNondegenerateTraceForm(algebra)
                         or not ForAll(group.generators, g -> IsOne(LANG_Determinant(g)))) then
    return even;
  fi;
  decomposition := LANG.WedderburnDecomposition(algebra);
  if IsEmpty(forms) and not IsEmpty(decomposition.radical.pivots) then
    forms := [fail];
  fi;
  return Concatenation(even, List(forms, form -> LANG.LeastGroupOfInvolution(
    LANG.AlgebraWithInvolution(decomposition, form), group.generators)));
end;

# Those groups that are infinite and smaller than the guess, the least first.
LANG.GuessGroupsInAlgebra := function(group, guess)
  local found;
  if not HasLANG_EnvelopingAlgebra(guess) then
    return [];
  fi;
  found := Filtered(LANG.GroupsInAlgebra(group, guess, LANG_EnvelopingAlgebra(guess)),
                    A -> Dimension(A) > 0 and LANG.SizeOfGuess(A) < LANG.SizeOfGuess(guess));
  StableSortBy(found, LANG.SizeOfGuess);
  return List(found, function(A)
    if not LANG_HasEvenForms(A) then
      A := LANG.ConnectedIfParabolic(A, group.generators);
    fi;
    if not ForAll(group.generators,
                  g -> LANG_Obstruction(A, g) = fail and LANG.IsRational(A, g)) then
      LANG.Error("AmbientAlgebraicGroup", "a generator failed its check; please report this input");
    fi;
    return A;
  end);
end;
