# SPDX-License-Identifier: GPL-2.0-or-later
# How a field that is not GAP's own contains its base. This choice is part of the format of its
# elements.

# The roots in k of an irreducible polynomial over GF(p) of k's degree. FLINT would split off every
# one of them; here one is found, and the others are its conjugates. The trace of a * X takes values
# in GF(p) at the roots, so it splits the polynomial, and it is cheap because the powers X^(p^i) lie
# over GF(p).
LANG.ConjugateRoots := function(polynomial, k)
  local p, e, source, conjugates, powers, i, f;
  p := Characteristic(k);
  e := LANG.Degree(k);
  source := LANG.FixedRandomSource();
  conjugates := function(y)
    local orbit, j;
    orbit := [y];
    for j in [2 .. e] do
      orbit[j] := LANG.Frobenius(orbit[j - 1], 1);
    od;
    return orbit;
  end;
  powers := [LANG.X(LANG.PrimeField(k))];
  for i in [2 .. e] do
    powers[i] := LANG_PowerModulo(powers[i - 1], p, polynomial);
  od;
  powers := LANG_Stack(List(powers, power -> LANG.Slice(power, 0, e)));
  f := LANG.Embed(polynomial, k);
  while NrCols(f) > 2 do
    f := LANG.Search("a factor", LANG.TriesFor(1/4), function()
      local splitter, factor;
      splitter := LANG.Augment(conjugates(LANG.Random(source, k, 1, 1))) * powers;
      if p > 2 then
        splitter := LANG.Slice(LANG_PowerModulo(LANG.Remainder(splitter, f), (p - 1) / 2, f), 0, e)
                    - LANG.Slice(LANG_Identity(k, 1), 0, e);
      fi;
      factor := LANG_PolynomialGcd(f, splitter);
      if NrCols(factor) in [1, NrCols(f)] then
        return fail;
      fi;
      return Minimum(factor, LANG_PolynomialDivision(f, factor)[1]);
    end);
  od;
  return conjugates(-LANG.Entry(f, 1, 1));
end;

# The matrix of the embedding of k in the large field K that identifies K's generator of that
# subfield with the least root in k of its minimal polynomial.
LANG.EmbeddingByRoot := function(k, K)
  local e, powers, roots;
  e := LANG.Degree(k);
  powers := LANG.PowerMatrix(LANG.SubfieldGenerator(K, e), e + 1);
  roots := LANG.ConjugateRoots(LANG.Nullspace(powers), k);
  return LANG.PowerMatrix(roots[PositionMinimum(roots, LANG_Integers)], e)^-1
         * LANG_Rows(powers, [1 .. e]);
end;

# The image in K of the generator of a large field k. Each part of k goes into the part of K for the
# same prime, so no root is needed where the two are equal, and only one of prime power degree
# elsewhere.
LANG.ImageOfParts := function(k, K)
  local prime;
  prime := LANG.PrimeField(K);
  return LANG.FromSequences(K, Iterated(List(LANG.FieldData(K).parts, function(part)
    local large, small, image;
    large := LANG.LargeField(prime, part.degree);
    small := LANG.LargeField(prime, GcdInt(part.degree, LANG.Degree(k)));
    if LANG.Degree(small) = 1 then
      image := LANG_Identity(large, 1);
    elif IsIdenticalObj(small, large) then
      image := LANG.Generator(large);
    else
      image := LANG_LinearMap(LANG.Generator(small), LANG.EmbeddingByRoot(small, large), large);
    fi;
    return LANG.ExtendSequences(LANG.SequencesInPart(part, image), part.modulus, LANG.Degree(K));
  end), LANG_EntrywiseProduct));
end;

# The matrix of the embedding of K's base, whose degree exceeds 1.
LANG.BaseEmbedding := function(K)
  local k;
  k := LANG.BuiltOver(K);
  if LANG.IsAlgebraic(K) then
    return LANG.EmbeddingOfAlgebraicBase(K);
  elif LANG.IsLarge(k) then
    return LANG.PowerMatrix(LANG.ImageOfParts(k, K), LANG.Degree(k));
  fi;
  return LANG.EmbeddingByRoot(k, K);
end;
