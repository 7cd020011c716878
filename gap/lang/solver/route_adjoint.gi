# SPDX-License-Identifier: GPL-2.0-or-later
# The paper's route through the Lie algebra, for p > 3 (Proposition 4.3). A standard Chevalley basis
# of the eigenspace is the image of the standard one under an automorphism. That is a group element,
# up to a graph automorphism, which is found by trial, and an element of the torus, which the last
# step supplies.

LANG.AdjointRoute := function(equation, options)
  local G, R, lie, action, whole, basis, symmetry, roots, factors, rest;
  G := equation.group;
  R := LANG_RootDatum(G);
  lie := LANG.RationalModule(equation, LANG.LieAlgebraModule(options.caller, R), options);
  action := LANG.RationalAction(lie, lie).action;
  whole := LANG.SubspaceCoordinates(lie, OneOp(lie.values));
  basis := LANG.StandardChevalleyBasis(options.caller,
    LANG.NewPackedAlgebra(equation.k, Dimension(G), rec(ad := x -> -action(x, whole))), R, "auto",
    options.randomSource) * lie.basis;
  for symmetry in LANG_DiagramAutomorphisms(R) do
    roots := ListPerm(LANG.RootPermutation(R, symmetry), Dimension(G));
    factors := LANG.FactorsOfWeightLines(lie.module, LANG_Rows(basis, roots));
    if factors <> fail then
      rest := LANG.FrobeniusConjugate(G, equation.c, LANG.ElementOfFactors(G, equation.K, factors));
      if LANG.IsInStandardTorus(rest) then
        return factors;
      fi;
    fi;
  od;
  LANG.Error(options.caller, "the Chevalley basis gave no transformer; please report this input");
end;
