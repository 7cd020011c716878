# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of matrices over a large field K as permutation groups, for GAP's library.
#
# The library computes in a permutation group on orbits of vectors. A random vector over K has a
# regular orbit, even if the group is a conjugate of a small one. But the orbit of a vector spans a
# module over GF(p) whose dimension is at most that of the group's enveloping algebra. The first
# terms of a composition series of that module have short orbits. As soon as a term spans the whole
# space over K, the group acts faithfully on its orbits.

# Listing this many vectors, or vectors with this many entries over GF(p), takes a few seconds.
LANG.MaxOrbitVectors := 10^6;
LANG.MaxOrbitEntries := 2 * 10^7;

# The largest modules over GF(p) that are formed, and that the MeatAxe is asked to take apart.
LANG.MaxPrimeFieldModule := 1000;
LANG.MaxMeatAxeModule := 250;

LANG.RefuseLargeMatrixGroup := function()
  LANG.Error("NiceMonomorphism", "this group over a large field has no orbits that are short ",
             "enough to compute with; the limit is ", LANG.MaxOrbitVectors, " vectors, with ",
             LANG.MaxOrbitEntries, " entries over the prime field");
end;

# A module over GF(p) that spans the space over K, as a span of rows of residues.
LANG.PrimeFieldSpan := function(generators)
  local K, actions, seeds, span, missed;
  K := LANG_Field(generators[1]);
  actions := List(generators, g -> function(rows)
    if NrRows(rows) > LANG.MaxPrimeFieldModule then
      LANG.RefuseLargeMatrixGroup();
    fi;
    return LANG.Residues(LANG.FromResidues(K, rows) * g);
  end);
  seeds := [];
  missed := [1];
  while not IsEmpty(missed) do
    Add(seeds, missed[1]);
    span := LANG.Spin(LANG.Residues(LANG_Rows(OneOp(generators[1]), seeds)), actions);
    missed := Difference([1 .. NrRows(generators[1])],
                         LANG_Echelon(LANG.FromResidues(K, span.basis)).pivots);
  od;
  return span;
end;

# That module as rec(vectors, ends, matrices): its basis as packed rows over K, the dimensions of
# the submodules that its first rows span, and the packed matrices of the generators.
LANG.PrimeFieldModule := function(generators)
  local K, span, matrices, series, flag;
  K := LANG_Field(generators[1]);
  span := LANG.PrimeFieldSpan(generators);
  matrices := List(generators,
    g -> LANG.Columns(LANG.Residues(LANG.FromResidues(K, span.basis) * g), span.pivots));
  if NrRows(span.basis) > LANG.MaxMeatAxeModule then
    series := rec(basis := OneOp(matrices[1]), ends := [NrRows(span.basis)]);
  else
    series := LANG.CompositionSeries(matrices, LANG.FixedRandomSource());
  fi;
  flag := series.basis;
  return rec(vectors := LANG.FromResidues(K, flag * span.basis), ends := series.ends,
             matrices := List(matrices, A -> flag * A / flag));
end;

InstallMethod(NiceMonomorphism, "for a matrix group over a large field", [LANG.IsLargeMatrixGroup],
  SUM_FLAGS, function(G)
  local generators, K, module, base, size, vectors, points, permutation, image, nice;
  generators := List(Concatenation([One(G)], GeneratorsOfGroup(G)), LANG.PackLarge);
  K := LANG_Field(generators[1]);
  module := LANG.PrimeFieldModule(generators);
  base := LANG.IndependentRows(module.vectors);
  size := First(module.ends, last -> last >= Last(base));
  vectors := LANG_Rows(module.vectors, [1 .. size]);
  points := LANG.OrbitOfRows(LANG_Rows(LANG_Identity(LANG.PrimeField(K), size), base),
    List(module.matrices, A -> LANG_Submatrix(A, [1 .. size], [1 .. size])), IdFunc,
    Minimum(LANG.MaxOrbitVectors, QuoInt(LANG.MaxOrbitEntries, size)));
  if points = fail then
    LANG.RefuseLargeMatrixGroup();
  fi;
  permutation := function(g)
    local A;
    A := LANG.Solve(LANG.Residues(vectors), LANG.Residues(vectors * LANG.PackOver(K, g)));
    if A = fail then
      return fail;
    fi;
    return PermList(LANG_RowPositions(points, points * A));
  end;
  image := GroupWithGenerators(List(GeneratorsOfGroup(G), permutation), ());
  UseIsomorphismRelation(G, image);
  nice := GroupHomomorphismByFunction(G, image, permutation, x -> LANG.UnpackRows(
    LANG_Rows(vectors, base)^-1 * (LANG_Rows(points, OnTuples([1 .. Length(base)], x)) * vectors)));
  SetIsBijective(nice, true);
  return nice;
end);

InstallMethod(IsomorphismPermGroup, "for a matrix group over a large field",
  [LANG.IsLargeMatrixGroup], SUM_FLAGS, function(G)
  local nice;
  nice := NiceMonomorphism(G);
  if not IsIdenticalObj(Source(nice), G) then  # A subgroup may have that of its parent.
    nice := GroupHomomorphismByFunction(G, NiceObject(G), g -> ImagesRepresentative(
      NiceMonomorphism(G), g), x -> PreImagesRepresentative(NiceMonomorphism(G), x));
    SetIsBijective(nice, true);
  fi;
  return nice;
end);
