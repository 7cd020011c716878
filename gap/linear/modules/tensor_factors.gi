# SPDX-License-Identifier: GPL-2.0-or-later
# Clifford's theorem: if a normal subgroup N acts on an absolutely irreducible module V as a sum of
# copies of an absolutely irreducible W, then V is the tensor product of Hom_N(W, V) and W, and the
# group acts on both up to scalars.

# The matrices A and B whose Kronecker product is g, where B has size n; or fail.
LANG.KroneckerFactors := function(g, n)
  local m, places, blocks, row;
  m := NrRows(g) / n;
  places := Concatenation(List([0 .. n - 1], i -> i * m * n + [1 .. n]));
  blocks := LANG_Reshape(LANG.Columns(LANG.Flat(g), Concatenation(ListX(
    [0 .. m - 1], [0 .. m - 1], {i, j} -> (i * m * n + j) * n + places))), m^2, n^2);
  row := LANG_Echelon(blocks);
  if Length(row.pivots) <> 1 then
    return fail;
  fi;
  return [LANG_Reshape(LANG.Columns(blocks, row.pivots), m, m), LANG_Reshape(row.basis, n, n)];
end;

# The two factors, as modules for the generators up to scalars; or fail if N is irreducible, scalar
# or not of this kind.
LANG.TensorFactors := function(generators, normal, source)
  local d, module, split, basis, inverse, pairs;
  d := NrRows(generators[1]);
  module := normal;
  split := LANG.SplitModule(module, source);
  while IsBound(split.submodule) do
    module := LANG.ActionOnSubmodule(module, split.submodule);
    split := LANG.SplitModule(module, source);
  od;
  if NrRows(module[1]) in [1, d] or split.degree > 1 then
    return fail;
  fi;
  basis := LANG_Stack(LANG.ModuleHomomorphisms(module, normal, LANG.NortonTest(module, source)));
  if NrRows(basis) <> d then
    return fail;
  fi;
  inverse := Inverse(basis);
  pairs := List(generators, g -> LANG.KroneckerFactors(basis * g * inverse, NrRows(module[1])));
  if fail in pairs then
    return fail;
  fi;
  return List([1, 2], i -> List(pairs, pair -> pair[i]));
end;
