# SPDX-License-Identifier: GPL-2.0-or-later
# Lang's equation in the Borel subgroup of a split group, over the field of c: in the torus, and
# then in the abelian layers of the unipotent subgroup.

# The paper's Proposition 4.1: a split torus is a product of copies of GL1, so each coordinate is an
# F-eigenvector. An entry usually generates K, and then this is Hilbert's Theorem 90.
LANG.SolveInSplitTorus := function(h, k, options)
  local K;
  K := LANG_Field(h);
  return LANG.Augment(List([1 .. NrCols(h)], function(i)
    local entry;
    entry := LANG.Shrink(LANG.Entry(h, 1, i));
    if IsOne(entry) then
      return LANG_Identity(K, 1);
    fi;
    return LANG.ProjectiveEigenspace(
      LANG.Embed(entry, LANG.CommonField(options.caller, LANG_Field(entry), k)), k, K, options);
  end));
end;

# solveTorus(h) and solveLayer(roots, t) solve in the torus, and in a layer modulo the later layers.
LANG.SolveLayerByLayer := function(H, c, layers, solveTorus, solveLayer)
  local element, solution, roots, t, step;
  element := factor -> LANG.ElementOfFactors(LANG_ParentGroup(H), LANG.ElementField(c), [factor]);
  if not IsEmpty(c!.word) then
    LANG.Error("LangSolve", "the Borel subgroup failed its check; please report this input");
  fi;
  solution := element(rec(torus := solveTorus(LANG.Parts(c).h)));
  c := LANG.FrobeniusConjugate(H, c, solution);
  for roots in layers do
    t := LANG.Columns(LANG.Parts(c).u, roots);
    if not IsZero(t) then
      Info(InfoLang, 2, "solving for ", Length(roots), " roots from root ", roots[1], " on");
      step := element(rec(roots := roots, coefficients := solveLayer(roots, t)));
      c := LANG.FrobeniusConjugate(H, c, step);
      solution := step * solution;
    fi;
  od;
  return solution;
end;

# The roots with heights from 2^j up to twice that commute modulo the higher ones. In each such
# layer the equation is x^F + t = x for each coordinate, which the additive form of Hilbert's
# Theorem 90 solves.
# The trace of t is 0, since the equation has a solution over K.
LANG.SolveInSplitBorel := function(H, c, options)
  local k, heights, roots, layers, theta;
  k := LANG_BaseField(H);
  heights := LANG_Heights(LANG.DatumOf(H));
  roots := LANG.PositiveRootsOf(H);
  layers := List(Set(heights{roots}, Log2Int), j -> Filtered(roots, a -> Log2Int(heights[a]) = j));
  theta := fail;
  return LANG.SolveLayerByLayer(H, c, layers, h -> LANG.SolveInSplitTorus(h, k, options),
    function(roots, t)
      if theta = fail then
        theta := LANG.ElementOfUnitTrace(LANG_Field(t), k, options.randomSource);
      fi;
      return LANG.AdditiveSolution(t, theta, k);
    end);
end;
