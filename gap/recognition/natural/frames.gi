# SPDX-License-Identifier: GPL-2.0-or-later
# The field over which a group has its natural module, which may be larger or smaller than that of
# its matrices.
#
# A *frame* translates between the packed matrices of a group and maps on that module. It has
#   field, dimension    those of the module
#   into(g)             the map of a packed matrix, or fail if it has none
#   outOf(map)          the way back
#   isPlain             whether it changes nothing

LANG.PlainFrame := group -> rec(field := group.field, dimension := group.dimension, isPlain := true,
                                into := LANG.AsMap, outOf := a -> a.matrix);

# The endomorphism of a module that takes v to w. It is fail if there is none, or if v lies in a
# proper submodule. The pair (v, w) spins to the graph of such a map.
LANG.EndomorphismBySpinning := function(module, v, w)
  local d, graph;
  d := NrCols(v);
  graph := LANG.Spin(LANG.Augment([v, w]), List(module, g -> rows -> LANG_Reshape(
    LANG_Reshape(rows, 2 * NrRows(rows), d) * g, NrRows(rows), 2 * d)), d);
  if graph = fail or Set(graph.pivots) <> [1 .. d] then
    return fail;
  fi;
  return LANG_Submatrix(graph.basis, LANG.Positions(graph.pivots, d), [d + 1 .. 2 * d]);
end;

# About a third of the elements of a matrix algebra have a simple eigenvalue that generates its
# field, and is conjugate to no other.
LANG.TriesForEndomorphism := 40;

# The field of endomorphisms of a natural module, as rec(degree, matrix, polynomial) with a
# generator and its minimal polynomial; these are left out for the degree 1. Other modules may give
# fail. For each element x of the algebra, the degree divides degree times multiplicity for all
# factors of the characteristic polynomial. And x acts on an eigenvector as an endomorphism does.
LANG.FieldOfEndomorphisms := function(module, source)
  local x, degree, try, factors, f, v, z;
  x := module[1];
  degree := NrRows(x);
  for try in [1 .. LANG.TriesForEndomorphism] do
    x := Last(LANG.WithAlgebraElement(Concatenation([OneOp(x), x], module),
                                      LANG.Random(source, LANG_Field(x), 2, Length(module) + 2)));
    factors := LANG.FactorsByNorm(LANG_CharacteristicPolynomial(x));
    degree := Gcd(Concatenation([degree], List(factors, f -> f[2] * LANG.PolynomialDegree(f[1]))));
    if degree = 1 then
      return rec(degree := 1);
    fi;
    f := First(factors, f -> f[2] = 1 and LANG.PolynomialDegree(f[1]) = degree);
    if f <> fail and degree < NrRows(x) then
      v := LANG_Rows(LANG.Nullspace(LANG_Value(f[1], x)), [1]);
      z := LANG.EndomorphismBySpinning(module, v, v * x);
      if z <> fail then
        return rec(degree := degree, matrix := z, polynomial := f[1]);
      fi;
    fi;
  od;
  return fail;
end;

# The numbers that put the rows of e blocks, each of n rows, in turn.
LANG.Interleaving := {e, n} -> Concatenation(List([1 .. n], i -> i + n * [0 .. e - 1]));

# Rows v_1, v_1 z, ..., v_1 z^(e - 1), v_2, ... that form a basis, as rec(rows, inverse).
LANG.BasisOverEndomorphisms := {z, e, source} ->
  LANG.Search("a basis over the endomorphisms", LANG.TriesFor(1/2), function()
    local blocks, j, rows, inverse;
    blocks := [LANG.Random(source, LANG_Field(z), NrRows(z) / e, NrRows(z))];
    for j in [2 .. e] do
      blocks[j] := blocks[j - 1] * z;
    od;
    rows := LANG_Rows(LANG_Stack(blocks), LANG.Interleaving(e, NrRows(z) / e));
    inverse := Inverse(rows);
    if inverse = fail then
      return fail;
    fi;
    return rec(rows := rows, inverse := inverse);
  end);

# The frame over a field L of endomorphisms, whose generator z becomes a root y of its polynomial.
# If g is semilinear, it takes v_i z^j to a conjugate of y^j times the image of v_i.
LANG.FrameOverEndomorphisms := function(found, source)
  local K, e, n, L, conjugates, basis, up, down, order, images;
  K := LANG_Field(found.matrix);
  e := found.degree;
  n := NrRows(found.matrix) / e;
  L := LANG.Extension(K, e);
  if LANG.RelativeDegree(L, K) <> e then
    return fail;
  fi;
  conjugates := [LANG.PolynomialRoots(LANG.Embed(found.polynomial, L))[1]];
  while Length(conjugates) < e do
    Add(conjugates, LANG.Frobenius(Last(conjugates), LANG.Degree(K)));
  od;
  basis := LANG.BasisOverEndomorphisms(found.matrix, e, source);
  up := LANG.TowerBasis(conjugates[1], K, e);
  down := Inverse(up);
  order := LANG.Interleaving(e, n);
  images := a -> LANG_Rows(LANG_Stack(List(
    LANG.RowList(LANG_Powers(conjugates[a.power / LANG.Degree(K) + 1], e)),
    y -> LANG_Scale(a.matrix, y))), order);
  return rec(field := L, dimension := n, isPlain := false,
    outOf := a -> basis.inverse * LANG_Reinterpret(LANG_LinearMap(images(a), down, L), K, e * n,
                                                   e * n) * basis.rows,
    into := function(g)
      local all, first, j, a;
      all := LANG_LinearMap(basis.rows * g * basis.inverse, up, L);
      first := LANG_Rows(all, [1]);
      j := PositionProperty(conjugates, y -> LANG_Scale(first, y) = LANG_Rows(all, [2]));
      if j = fail then
        return fail;
      fi;
      a := rec(matrix := LANG_Rows(all, 1 + e * [0 .. n - 1]), power := (j - 1) * LANG.Degree(K));
      if images(a) <> all then
        return fail;
      fi;
      return a;
    end);
end;

# The frame over the least field of an absolutely irreducible module; or fail if that is its own.
LANG.FrameOverSubfield := function(caller, module, source)
  local K, found, inverse;
  K := LANG_Field(module[1]);
  if LANG.MinimumDegree(LANG_Stack(List(module, LANG.Trace))) = LANG.Degree(K)
     or LANG.MinimumDegree(LANG_CharacteristicPolynomial(module[1])) = LANG.Degree(K) then
    return fail;
  fi;
  found := LANG.GlasbyHowlett(LANG.PackedGroup(module), LANG.Options(
    caller, [rec(randomSource := source, moduloScalars := false)], ["solve", "descent"], []));
  if found.field = K then
    return fail;
  fi;
  inverse := Inverse(found.solution);
  return rec(field := found.field, dimension := NrRows(inverse), isPlain := false,
    outOf := a -> inverse * LANG.Embed(a.matrix, K) * found.solution,
    into := function(g)
      g := LANG.Descend(found.solution * g * inverse, found.field);
      if g = fail then
        return fail;
      fi;
      return LANG.AsMap(g);
    end);
end;
