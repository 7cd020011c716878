# SPDX-License-Identifier: GPL-2.0-or-later
# Classical groups as a user might hold them, and their copies against plain GAP.

# The function that writes a matrix in a random basis over GF(q).
LANG_TEST.RandomChange := function(d, q)
  local K, basis;
  K := LANG.FieldOfSize("", q);
  basis := LANG.RandomInvertible(GlobalMersenneTwister, K, d, LANG_Inverse);
  return g -> ImmutableMatrix(q, LANG.Unpack(basis.value * LANG.PackOver(K, g) * basis.matrix));
end;

# A matrix over GF(Q) as one over its subfield GF(q).
LANG_TEST.OverSubfield := {g, Q, q} -> BlownUpMat(Basis(AsField(GF(q), GF(Q))), g);

# The map that raises the entries of GF(Q)^d to the power r, over GF(q).
LANG_TEST.FieldAutomorphism := function(d, Q, q, r)
  local basis;
  basis := Basis(AsField(GF(q), GF(Q)));
  return KroneckerProduct(IdentityMat(d, GF(q)), List(basis, b -> Coefficients(basis, b^r)));
end;

# The matrix that multiplies an antidiagonal form of even dimension by a primitive root.
LANG_TEST.Dilation := {d, q} -> DiagonalMat(List([1 .. d], i -> Z(q)^QuoInt(2 * i - 1, d)));

# The generators of G and the further matrices over GF(Q), written over GF(q), and followed by the
# power map for r unless that is 1.
LANG_TEST.Semilinear := function(G, further, Q, q, r)
  local generators;
  generators := List(Concatenation(GeneratorsOfGroup(G), further),
                     g -> LANG_TEST.OverSubfield(g, Q, q));
  if r > 1 then
    Add(generators, LANG_TEST.FieldAutomorphism(DimensionOfMatrixGroup(G), Q, q, r));
  fi;
  return generators;
end;

# The copy of the group of the generators in a random basis over GF(q), as rec(group, change).
LANG_TEST.CopyInRandomBasis := function(generators, q)
  local change;
  change := LANG_TEST.RandomChange(Length(generators[1]), q);
  return rec(group := AsGroupOfLieType(GroupWithGenerators(List(generators, change))),
             change := change);
end;

# Compares a copy that needs no structure with plain GAP. The `others` generate a larger group.
LANG_TEST.CheckNaturalCopy := function(name, generators, others, q)
  local hidden, G, plain, larger, P, check, attribute, x, i;
  hidden := LANG_TEST.CopyInRandomBasis(generators, q);
  G := hidden.group;
  check := function(holds, what) LANG_TEST.Check(holds, name, what); end;
  plain := Group(List(generators, hidden.change));
  larger := Group(List(Concatenation(generators, others), hidden.change));
  P := NiceObject(plain);
  check(Size(G) = Size(P), "Size");
  for i in [1 .. 8] do
    x := PseudoRandom(larger);
    check((x in G) = (x in plain), "in");
    x := Random(G);
    check(x in plain and x in G, "Random");
  od;
  for attribute in [IsPerfectGroup, IsSimpleGroup, IsSolvableGroup, AbelianInvariants] do
    check(attribute(G) = attribute(P), NameFunction(attribute));
  od;
  check(Size(DerivedSubgroup(G)) = Size(DerivedSubgroup(P)), "DerivedSubgroup");
  check(not HasLANG_LieStructure(G), "no structure");
  return G;
end;

# Whether so many draws for each element meet all of G, and their counts have a chi-square within
# five standard deviations of its mean.
LANG_TEST.SeemsUniform := function(G, each)
  local counts;
  counts := List(Collected(List([1 .. each * Size(G)], i -> Random(G))), Last);
  return Length(counts) = Size(G)
         and (Sum(counts, n -> (n - each)^2) / each - Size(G) + 1)^2 <= 50 * (Size(G) - 1);
end;

# Checks a group past the limit on the rank, by its known order and by a matrix outside it.
LANG_TEST.CheckLargeCopy := function(name, generators, q, size, outsider)
  local hidden, G, x;
  hidden := LANG_TEST.CopyInRandomBasis(generators, q);
  G := hidden.group;
  x := Random(G);
  LANG_TEST.Check(Size(G) = size, name, "Size");
  LANG_TEST.Check(x in G and x * G.1 in G and not x * hidden.change(outsider) in G, name, "in");
  return G;
end;

# The most that GAP's live data grow during work(), in units of that many bytes; or `least` if that
# is more. They are measured after the kernel's functions that make large matrices, by a garbage
# collection whenever enough has been allocated for a new record.
LANG_TEST.PeakOfLiveData := function(work, unit, least)
  local names, originals, replace, live, start, peak, last, allocated, watched;
  names := ["LANG_Product", "LANG_Stack", "LANG_Echelon", "LANG_Submatrix", "LANG_Transposed"];
  originals := List(names, ValueGlobal);
  replace := function(name, func)
    MakeReadWriteGlobal(name);
    ASS_GVAR(name, func);
    MakeReadOnlyGlobal(name);
    return name;
  end;
  live := function()
    GASMAN("collect");
    allocated := TotalMemoryAllocated();
    return 1024 * GasmanStatistics().full.livekb;
  end;
  start := live();
  last := 0;
  peak := least * unit;
  watched := func -> function(arguments...)
    local result;
    result := CallFuncList(func, arguments);
    if last + TotalMemoryAllocated() - allocated > peak then
      last := live() - start;
      peak := Maximum(peak, last);
    fi;
    return result;
  end;
  ListN(names, List(originals, watched), replace);
  work();
  ListN(names, originals, replace);
  return QuoInt(peak + unit - 1, unit);
end;
