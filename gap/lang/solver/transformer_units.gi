# SPDX-License-Identifier: GPL-2.0-or-later
# Unit groups. The x in the algebra A over K with x^F * c = x are a free left A(k)-module of rank 1,
# and its generators are the solutions.

# A function that gives random elements of that module.
LANG.UnitCandidates := function(G, system, options)
  local d, algebra, K, one, solution, action;
  d := G!.dimension;
  algebra := G!.algebra;
  K := LANG.SolutionField(LANG.FieldOfSystem(system), options);
  one := LANG_Identity(K, 1);
  if options.eigenspace = "auto" then
    solution := LANG.NormSolution(system, K, one, options.randomSource);
    if system.length = 1 then
      return {} -> solution;
    fi;
    return {} -> LANG.RationalVectors(system, one,
      LANG.RandomInAlgebra(algebra.basis, d, LANG_Field(system.c), options.randomSource), solution);
  fi;
  # The paper's algorithms work in the regular module.
  action := LANG_Reshape(LANG_Reshape(algebra.basis, NrRows(algebra.basis) * d, d) * system.c,
                         NrRows(algebra.basis), d^2);
  solution := LANG.PaperEigenspace(LANG.Columns(action, algebra.pivots), system.k, K, options);
  return {} -> LANG_Reshape(LANG.Random(options.randomSource, system.k, 1, NrRows(solution))
                            * solution * algebra.basis, d, d);
end;

# The ideal of A(k) that acts as zero on the given composition factors.
LANG.Annihilator := function(G, factors)
  local d, basis, blocks;
  d := G!.dimension;
  basis := G!.algebra.basis;
  blocks := LANG_Stack(List([1 .. NrRows(basis)], function(i)
    local x;
    x := LANG_Reshape(LANG_Rows(basis, [i]), d, d);
    return LANG.Augment(Concatenation([LANG_Zero(LANG_Field(x), 1, 0)],
                        List(factors, factor -> LANG.Flat(factor.rows * x * factor.columns))));
  end));
  return LANG.Nullspace(blocks) * basis;
end;

# A unit that is missed costs only another try.
LANG.IdleFunctionalsOfCandidate := 4;

# Over a small field, few elements of a triangular algebra are units. So a candidate keeps its
# action on the composition factors where that is invertible, and is changed on the others only.
InstallMethod(LANG_Transformer, "for a unit group", [LANG_IsUnitGroup, IsRecord, IsRecord],
function(G, plan, options)
  local candidate, k, a, good;
  LANG.RequireNaturalRoute(options);
  candidate := LANG.UnitCandidates(G, plan.system, options);
  k := LANG_BaseField(G);
  a := candidate();
  return LANG.Search("a unit of the algebra", LANG.TriesFor(1/5), function()
    if LANG.RationalCoordinates(a, k, options.randomSource,
                                LANG.IdleFunctionalsOfCandidate) <> fail then
      return a;
    fi;
    good := Filtered(LANG_CompositionFactors(G),
                     factor -> LANG.Rank(factor.rows * a * factor.columns) = NrRows(factor.rows));
    a := a + LANG.RandomInAlgebra(LANG.Annihilator(G, good), G!.dimension, k, options.randomSource)
             * candidate();
    return fail;
  end);
end);
