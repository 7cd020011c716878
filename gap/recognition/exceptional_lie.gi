# SPDX-License-Identifier: GPL-2.0-or-later
# The Lie algebra L of a group of type G2, F4, E6 or E7, from generators in its minimal module V.
#
# An element g with distinct eigenvalues lies in one maximal torus, whose Lie algebra t consists of
# polynomials in g. So m conjugates of t are dependent once m * rank > dim L. The other polynomials
# lie in much larger submodules of End(V), where their conjugates stay independent. Hence a linear
# relation among the polynomials in m conjugates of g shows an element of L.
#
# A type is one of LANG.ExceptionalTypes. Matrices in a space are flattened to rows.

# Most elements of these groups are regular, so a group without one in this many is of another type.
LANG.SeparatingTries := 100;

# This many more conjugates than its dimension span the Lie algebra almost surely.
LANG.SpareConjugates := 16;

# An element whose eigenvalues differ as far as the weights do, or fail.
LANG.SeparatingElement := function(type, next)
  local try, g;
  for try in [1 .. LANG.SeparatingTries] do
    g := next();
    if Sum(LANG_Factors(LANG_CharacteristicPolynomial(g)), f -> LANG.PolynomialDegree(f[1]))
       = type.weights then
      return g;
    fi;
  od;
  return fail;
end;

# A basis of the polynomials in g that may lie in L: those that are skew for the invariant form, or
# have trace zero if there is no form.
LANG.CandidatePolynomials := function(type, g)
  local powers, d;
  d := NrRows(g);
  powers := function(x, count)
    local list;
    list := [x];
    while Length(list) < count do
      Add(list, Last(list) * x);
    od;
    return list;
  end;
  if type.isSelfDual then
    return ListN(powers(g, QuoInt(type.weights, 2)), powers(Inverse(g), QuoInt(type.weights, 2)),
                 \-);
  fi;
  return List(powers(g, d - 1), x -> d * x - LANG_Scale(
    OneOp(g), LANG.RowSum(TransposedMat(LANG.Diagonal(x)), [1 .. d])));
end;

# The coefficients, on the polynomials, of an element of L; or fail. A few rows of each conjugate
# are enough to tell a relation.
LANG.ToralByRelation := function(type, polynomials, next, rs)
  local count, n, d, probe, blocks, relations;
  count := QuoInt(type.dimension, type.rank) + 1;
  n := Length(polynomials);
  d := NrRows(polynomials[1]);
  probe := LANG.Random(rs, LANG_Field(polynomials[1]), QuoInt(3 * count * n, 2 * d) + 2, d);
  blocks := List([1 .. count], function(i)
    local h, rows;
    h := next();
    rows := probe * Inverse(h);
    return LANG_Reshape(LANG_Stack(List(polynomials, x -> rows * x)) * h, n, NrRows(rows) * d);
  end);
  relations := LANG.Nullspace(LANG_Stack(blocks));
  if NrRows(relations) = 0 then
    return fail;
  fi;
  return LANG_Rows(LANG_Echelon(LANG_Reshape(LANG_Rows(relations, [1]), count, n)).basis, [1]);
end;

# For G2 the complement of L among the skew matrices is the smaller: it is a copy of V. So a
# relation among conjugates of the vector that g fixes holds for one polynomial, and t is
# perpendicular to that.
LANG.ToralByComplement := function(g, polynomials, next)
  local fixed, conjugators, weights, outside;
  fixed := LANG.Nullspace(g - OneOp(g));
  if NrRows(fixed) <> 1 then
    return fail;
  fi;
  conjugators := List([0 .. NrRows(g)], i -> next());
  weights := LANG_Rows(LANG.Nullspace(LANG_Stack(List(conjugators, h -> fixed * h))), [1]);
  outside := LANG.Nullspace(LANG_Stack(List(
    polynomials, x -> weights * LANG.FlatStack(List(conjugators, h -> Inverse(h) * x * h)))));
  if NrRows(outside) = 0 then
    return fail;
  fi;
  return LANG_Rows(LANG.Nullspace(
    LANG.FlatStack(List(polynomials, TransposedMat))
    * TransposedMat(LANG_Rows(outside, [1]) * LANG.FlatStack(polynomials))), [1]);
end;

# A matrix that probably lies in L. The result is fail if a necessary relation is missing, or if
# there seems to be no separating element; either way the group is not of this type.
LANG.ToralMatrix := function(type, next, rs)
  local g, polynomials, toral;
  g := LANG.SeparatingElement(type, next);
  if g = fail then
    return fail;
  fi;
  polynomials := LANG.CandidatePolynomials(type, g);
  if type.name = "G2" then
    toral := LANG.ToralByComplement(g, polynomials, next);
  else
    toral := LANG.ToralByRelation(type, polynomials, next, rs);
  fi;
  if toral = fail then
    return fail;
  fi;
  return LANG_Reshape(toral * LANG.FlatStack(polynomials), NrRows(g), NrRows(g));
end;

# The span of the conjugates of x, if it seems to have the given dimension; otherwise fail.
LANG.SpanOfConjugates := function(x, dimension, next)
  local span;
  span := LANG_Echelon(LANG.FlatStack(List([1 .. dimension + LANG.SpareConjugates], function(i)
    local h;
    h := next();
    return Inverse(h) * x * h;
  end)));
  if Length(span.pivots) <> dimension then
    return fail;
  fi;
  return span;
end;

# The packed algebra of a span of d x d matrices, under commutators. matrix(x) leads back.
LANG.MatrixLieAlgebra := function(span, d)
  local n, flip, tall, tallTransposed, matrix;
  n := Length(span.pivots);
  flip := Concatenation(List([1 .. d], i -> [i, i + d .. i + d * (d - 1)]));
  tall := LANG_Reshape(span.basis, n * d, d);
  tallTransposed := LANG_Reshape(LANG.Columns(span.basis, flip), n * d, d);
  matrix := x -> LANG_Reshape(x * span.basis, d, d);
  return LANG.NewPackedAlgebra(LANG_Field(span.basis), n, rec(matrix := matrix, ad := function(x)
    x := matrix(x);
    return LANG.Columns(LANG_Reshape(tallTransposed * TransposedMat(x), n, d^2), flip{span.pivots})
           - LANG.Columns(LANG_Reshape(tall * x, n, d^2), span.pivots);
  end));
end;
