# SPDX-License-Identifier: GPL-2.0-or-later
# The public functions on toral subalgebras, generalised roots and components.

LANG.SubalgebraOfRows := {L, algebra, rows} -> SubalgebraNC(L, algebra.unpack(rows), "basis");

# The packed rows of Basis(H), for a user's subalgebra H of L.
LANG.PackSubalgebra := function(caller, algebra, L, H)
  if not (IsFLMLOR(H) and IsIdenticalObj(FamilyObj(H), FamilyObj(L))
          and LeftActingDomain(H) = LeftActingDomain(L)) then
    LANG.Error(caller, "<H> must be a subalgebra of <L>");
  fi;
  return LANG.PackElements(caller, "<H>", algebra, L, BasisVectors(Basis(H)));
end;

LANG.InstallOperation(MaximalToralSubalgebra, function(L, options...)
  local algebra;
  options := LANG.LieOptions("MaximalToralSubalgebra", options);
  algebra := LANG.ReductiveAlgebra("MaximalToralSubalgebra", L);
  return LANG.SubalgebraOfRows(L, algebra,
                               LANG.MaximalToralSubalgebra(algebra, options.randomSource));
end);

LANG.InstallOperation(SplitMaximalToralSubalgebra, function(L, options...)
  local caller, result;
  caller := "SplitMaximalToralSubalgebra";
  result := LANG.RecogniseUsersAlgebra(caller, L, fail, LANG.LieOptions(caller, options));
  return LANG.SubalgebraOfRows(L, result.algebra, LANG_Rows(result.basis,
    [2 * LANG_NrPositiveRoots(result.datum) + 1 .. result.algebra.dimension]));
end);

LANG.InstallOperation(IsSplitMaximalToralSubalgebra, function(L, H, options...)
  local caller, algebra;
  caller := "IsSplitMaximalToralSubalgebra";
  LANG.LieOptions(caller, options);
  algebra := LANG.ReductiveAlgebra(caller, L);
  return LANG.IsSplitMaximalToral(algebra, LANG.PackSubalgebra(caller, algebra, L, H));
end);

LANG.InstallOperation(GeneralisedRoots, function(L, H, options...)
  local algebra, rows, F;
  LANG.LieOptions("GeneralisedRoots", options);
  algebra := LANG.ReductiveAlgebra("GeneralisedRoots", L);
  rows := LANG.PackSubalgebra("GeneralisedRoots", algebra, L, H);
  if not LANG.IsMaximalToral(algebra, rows) then
    LANG.Error("GeneralisedRoots", "<H> must be a maximal toral subalgebra of <L>");
  fi;
  F := LeftActingDomain(L);
  return List(LANG.GeneralisedRoots(algebra, rows), root -> rec(
    polynomials := List(root.polynomials, f -> UnivariatePolynomial(F, LANG.Unpack(f)[1])),
    space := SubspaceNC(L, algebra.unpack(root.space), "basis")));
end);

# The spans of the root vectors and coroots of each component of R, in its standard basis.
LANG.StandardComponents := function(R, basis)
  local N, coroots;
  N := LANG_NrPositiveRoots(R);
  coroots := LANG.ReducedDatum(R, LANG_Field(basis)).coroots
             * LANG_Rows(basis, [2 * N + 1 .. NrRows(basis)]);
  return List(LANG_Components(R), component -> LANG_Echelon(LANG_Stack([
    LANG_Rows(basis, PositionsProperty(LANG_RootCoefficients(R),
                                       root -> not IsZero(root{component.nodes}))),
    LANG_Rows(coroots, component.nodes)])));
end;

LANG.InstallOperation(ReductiveComponents, function(L, options...)
  local algebra, result, spans;
  options := LANG.LieOptions("ReductiveComponents", options);
  if options.method = "paper" then
    algebra := LANG.ReductiveAlgebra("ReductiveComponents", L);
    spans := LANG.LieComponents(algebra, options.randomSource);
  else
    result := LANG.RecogniseUsersAlgebra("ReductiveComponents", L, fail, options);
    algebra := result.algebra;
    spans := LANG.StandardComponents(result.datum, result.basis);
  fi;
  spans := SortedList(List(spans, span -> LANG_Echelon(span.basis).basis));
  StableSortBy(spans, NrRows);
  return List(spans, rows -> LANG.SubalgebraOfRows(L, algebra, rows));
end);
