# The paper's route through the Lie algebra, for p > 3. A standard Chevalley basis of the eigenspace
# is the image of the standard one under an automorphism. That is a group element, up to a graph
# automorphism, which is found by trial, and an element of the torus, which the last step supplies.

LANG.AdjointRoute := function(problem, options)
  local G, R, lie, action, whole, basis, symmetry, roots, factors, rest;
  G := problem.group;
  R := LANG_RootDatum(G);
  lie := LANG.RationalModule(problem, LANG.LieAlgebraModule(options.caller, R), options);
  action := LANG.RationalAction(lie, lie).action;
  whole := LANG.SubspaceCoordinates(lie, OneOp(lie.values));
  basis := LANG.StandardChevalleyBasis(options.caller,
    rec(field := problem.k, dimension := Dimension(G), ad := x -> -action(x, whole)), R, "auto",
    options.randomSource) * lie.basis;
  for symmetry in LANG_DiagramAutomorphisms(R) do
    roots := ListPerm(LANG.RootPermutation(R, symmetry), Dimension(G));
    factors := LANG.FactorsOfFrame(lie.module, LANG.Rows(basis, roots));
    if factors <> fail then
      rest := LANG.FrobeniusConjugate(G, problem.c, LANG.ElementOfFactors(G, problem.K, factors));
      if IsEmpty(rest!.word) and IsZero(LANG.Parts(rest).u) then
        return factors;
      fi;
    fi;
  od;
  LANG.Error(options.caller, "the Chevalley basis gave no transformer; please report this input");
end;
