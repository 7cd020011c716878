# SPDX-License-Identifier: GPL-2.0-or-later
# NormalBasis, Figure 4 of the paper: split off hyperbolic planes until the rest is anisotropic. By
# Witt's theorem, two forms of one type have normal bases with the same Gram matrix.

LANG.Pairing := {form, u, v} -> u * (form.polar * LANG.Adjoint(form, v));
LANG.HalfValue := {form, v} -> v * (form.half * LANG.Adjoint(form, v));

# The least nonsquare modulo a prime that can be stored is far below this.
LANG.NonsquareTries := 10^4;

# The first of x, x + 1, ... (1, 2, ... in a prime field) that is not a square, for odd q.
LANG.Nonsquare := function(k)
  local p, start, source, candidate;
  p := Characteristic(k);
  start := LANG.Generator(k) - LANG_Identity(k, 1);
  source := LANG.FixedRandomSource();
  candidate := start;
  return LANG.Search("a nonsquare", LANG.NonsquareTries, function()
    candidate := candidate + LANG_Identity(k, 1);
    if candidate = start then  # Only the modulus of a large field can exhaust these.
      start := LANG.Random(source, k, 1, 1);
      candidate := start;
    fi;
    if LANG.SquareRoot(candidate) = fail then
      return candidate;
    fi;
    return fail;
  end);
end;

LANG.QuadraticRoots := {a, b, c} -> LANG.PolynomialRoots(LANG.Augment([c, b, a]));

# The first power of x for which t^2 + t + nu has no root, for even q.
LANG.ElementOfTraceOne := function(k)
  local one;
  one := LANG_Identity(k, 1);
  return LANG.Generator(k)^First([0 .. LANG.Degree(k) - 1],
                                 i -> IsEmpty(LANG.QuadraticRoots(one, one, LANG.Generator(k)^i)));
end;

# The coefficients of a singular vector in the span of the two rows, or fail.
LANG.SingularInPlane := function(form, plane, source)
  local one, gram, entry, shift, value, t;
  one := LANG_Identity(form.field, 1);
  if form.kind = "unitary" then
    gram := LANG.Pairing(form, plane, plane);
  else
    gram := LANG.HalfValue(form, plane);
  fi;
  entry := {i, j} -> LANG.Entry(gram, i, j);
  if IsZero(entry(1, 1)) then
    return LANG.Augment([one, 0 * one]);
  elif form.kind = "unitary" then
    # With shift * u + v perpendicular to u, what remains is a norm equation.
    shift := -entry(2, 1) / entry(1, 1);
    value := -(entry(2, 2) + shift * entry(1, 2)) / entry(1, 1);
    t := [shift];
    if not IsZero(value) then
      t := [shift + LANG.NormPreimage(LANG.Project(value, form.fixed), form.field, source)];
    fi;
  else
    t := LANG.QuadraticRoots(entry(1, 1), entry(1, 2) + entry(2, 1), entry(2, 2));
  fi;
  if IsEmpty(t) then
    return fail;
  fi;
  return LANG.Augment([t[1], one]);
end;

# The coefficients of a nonzero singular vector in the span of the rows, or fail if there is none.
LANG.SingularVector := function(form, rows, source)
  if NrRows(rows) < 2 then
    return fail;
  elif NrRows(rows) = 2 then
    return LANG.SingularInPlane(form, rows, source);
  fi;
  return LANG.Search("a singular vector", LANG.TriesFor(1/10), function()
    local plane, found;
    plane := LANG.Random(source, form.field, 2, NrRows(rows));
    found := LANG.SingularInPlane(form, plane * rows, source);
    if found = fail or IsZero(found * plane) then
      return fail;
    fi;
    return found * plane;
  end);
end;

# The value that the normal basis prescribes: v M v' for the matrix M that the user gave.
LANG.FormValue := {form, v} -> v * (form.gram * LANG.Adjoint(form, v));

# The multiple of v with the given value, or fail.
LANG.WithValue := function(form, v, value, source)
  local ratio;
  ratio := value / LANG.FormValue(form, v);
  if form.kind = "unitary" then
    return LANG.NormPreimage(LANG.Project(ratio, form.fixed), form.field, source) * v;
  fi;
  ratio := LANG.SquareRoot(ratio);
  if ratio = fail then
    return fail;
  fi;
  return ratio * v;
end;

# The normal basis of a line or of an anisotropic plane.
LANG.AnisotropicBasis := function(form, rows, source)
  local k, one, u, v;
  k := form.field;
  one := LANG_Identity(k, 1);
  if NrRows(rows) = 1 then
    u := LANG.WithValue(form, rows, one, source);
    if u = fail then
      u := LANG.WithValue(form, rows, LANG.Nonsquare(k), source);
    fi;
    return u;
  fi;
  u := LANG.Search("a vector of value 1", LANG.TriesFor(1/4), function()
    v := LANG.Random(source, k, 1, 2) * rows;
    if IsZero(v) then
      return fail;
    fi;
    return LANG.WithValue(form, v, one, source);
  end);
  if Characteristic(k) > 2 then
    v := LANG.Nullspace(LANG.Pairing(form, rows, u)) * rows;
    return LANG_Stack([u, LANG.WithValue(form, v, -LANG.Nonsquare(k), source)]);
  fi;
  v := LANG.Solve(LANG.Pairing(form, rows, u), one) * rows;
  return LANG_Stack([u, v + LANG.QuadraticRoots(one, one, LANG.FormValue(form, v)
                                                + LANG.ElementOfTraceOne(k))[1] * u]);
end;

# rec(first, last, rest) for the span of the rows: the two lists of the vectors of its hyperbolic
# pairs, and the rows of their anisotropic perp.
LANG.HyperbolicPairs := function(form, rows, source)
  local first, last, coefficients, u, pairings, j, v, i;
  first := [];
  last := [];
  coefficients := LANG.SingularVector(form, rows, source);
  while coefficients <> fail do
    # u and v span a hyperbolic plane; the other rows are projected onto its perp.
    u := coefficients * rows;
    pairings := LANG.Pairing(form, rows, u);
    j := LANG_Support(TransposedMat(pairings))[1];
    v := LANG_Rows(rows, [j]);
    v := LANG.Adjoint(form, LANG.Pairing(form, u, v))^-1 * v;
    v := v - LANG.HalfValue(form, v) * u;
    i := First(LANG_Support(coefficients), i -> i <> j);
    rows := rows - LANG.Augment([LANG.Pairing(form, rows, v), pairings / LANG.Pairing(form, v, u)])
                   * LANG_Stack([u, v]);
    rows := LANG_Rows(rows, Difference([1 .. NrRows(rows)], [i, j]));
    Add(first, u);
    Add(last, v);
    coefficients := LANG.SingularVector(form, rows, source);
  od;
  return rec(first := first, last := last, rest := rows);
end;

# Past this dimension, products of large matrices are quicker than a pass over all rows for a pair.
LANG.LargestSpaceByPairs := 256;

# The same for the whole space. A large one is split into a nondegenerate subspace and its perp.
LANG.HyperbolicPairsOfSpace := function(form, source)
  local one, d, half, parts, found;
  one := OneOp(form.gram);
  d := NrRows(one);
  if d <= LANG.LargestSpaceByPairs then
    return LANG.HyperbolicPairs(form, one, source);
  fi;
  half := LANG.Search("a nondegenerate subspace", LANG.TriesFor(1/2), function()
    local rows;
    rows := LANG.Random(source, form.field, QuoInt(d, 2), d);
    rows := LANG_Rows(rows, LANG_Echelon(LANG.Pairing(form, rows, rows)).pivots);
    return First([rows], rows -> 4 * NrRows(rows) >= d);
  end);
  parts := List([half, LANG.Nullspace(LANG.Pairing(form, one, half))], function(rows)
    local own;
    own := LANG.HyperbolicPairsOfSpace(LANG.FormLike(form, LANG.FormValue(form, rows)), source);
    return rec(first := LANG.RowList(LANG_Stack(own.first) * rows),
               last := LANG.RowList(LANG_Stack(own.last) * rows), rest := own.rest * rows);
  end);
  found := LANG.HyperbolicPairs(form, LANG_Stack([parts[1].rest, parts[2].rest]), source);
  return rec(first := Concatenation(parts[1].first, parts[2].first, found.first),
             last := Concatenation(parts[1].last, parts[2].last, found.last), rest := found.rest);
end;

LANG.NormalBasis := function(form)
  local source, pairs, result;
  source := LANG.FixedRandomSource();
  pairs := LANG.HyperbolicPairsOfSpace(form, source);
  if NrRows(pairs.rest) > 0 then
    Add(pairs.first, LANG.AnisotropicBasis(form, pairs.rest, source));
  fi;
  result := LANG_Stack(Concatenation(pairs.first, Reversed(pairs.last)));
  if not LANG.IsNormalBasis(form, result, Length(pairs.last)) then
    LANG.Error("NormalBasisOfForm", "the basis failed its check; please report this input");
  fi;
  return result;
end;

# Whether the first and the last `index` rows are hyperbolic pairs, perpendicular to all the others.
LANG.IsNormalBasis := function(form, basis, index)
  local d, outer, half, expected;
  d := NrRows(basis);
  outer := Concatenation([1 .. index], [d + 1 - index .. d]);
  half := LANG.HalfValue(form, LANG_Rows(basis, outer));
  expected := LANG_Rows(OneOp(basis), d + 1 - outer);
  if form.kind = "symplectic" then
    expected := LANG_Stack(
      [LANG_Rows(expected, [1 .. index]), -LANG_Rows(expected, [index + 1 .. d])]);
  fi;
  return LANG.Pairing(form, LANG_Rows(basis, outer), basis) = expected
         and (form.kind <> "quadratic" or IsZero(LANG.Diagonal(half)));
end;
