# SPDX-License-Identifier: GPL-2.0-or-later
# A semisimple element s, conjugated into the standard torus over a field of small degree.
#
# A Borel subgroup through s is found in each simple factor. In the classical types it is the flag
# of the eigenvectors, which are taken totally singular if there is a form. In the exceptional
# types, an extremal eigenvector on the module of the highest short root puts s into a parabolic
# subgroup, and the search goes on in its Levi factors. A simple eigenvalue of s may give that
# vector. If not, a random element of the Lie algebra that s centralises does: it is regular as a
# rule, so its eigenvectors are weight vectors for a maximal torus through s. Row reduction decides,
# as in route_extremal.gi. In the Borel subgroup, root elements then take off the unipotent part of
# s.
#
# A flag is rec(field, factors), with the factors of a g for which g * s / g lies in B.

# The extension of K over which a polynomial splits, or fail if its degree over GF(p) is past the
# limit.
LANG.SplittingField := function(f, K, limit)
  local degree;
  degree := LANG.Degree(LANG_Field(f))
            * Lcm(Set(LANG_UnsortedFactors(f, false), factor -> LANG.PolynomialDegree(factor[1])));
  degree := LcmInt(degree, LANG.Degree(K));
  if degree > limit then
    return fail;
  fi;
  return LANG.Extension(K, degree / LANG.Degree(K));
end;

# The eigenspaces over K of a semisimple matrix. The primary components come first, as they lie over
# its own field.
LANG.Eigenspaces := function(x, K)
  local polynomials;
  polynomials := List(LANG_Factors(LANG_CharacteristicPolynomial(x)), factor -> factor[1]);
  return Concatenation(ListN(LANG_PrimaryDecomposition(x, polynomials), polynomials,
  function(space, f)
    local own;
    own := LANG.Embed(LANG.Solve(space, space * x), K);
    return List(LANG.PolynomialRoots(LANG.Embed(f, K)),
                root -> LANG.Eigenvectors(own, root) * space);
  end));
end;

# The rows of a totally singular subspace that is maximal among the sums of subspaces of these.
LANG.SingularEigenvectors := function(form, spaces, source)
  local found, space, rows, vector;
  found := LANG_Rows(spaces[1], []);
  for space in spaces do
    repeat
      rows := LANG_Stack([found, LANG.Nullspace(LANG.Pairing(form, space, found)) * space]);
      rows := LANG_Rows(rows, Filtered(LANG.IndependentRows(rows), i -> i > NrRows(found)));
      vector := fail;
      if LANG.IsAlternating(rows * form.half * TransposedMat(rows))
         and IsZero(LANG.Pairing(form, rows, rows)) then
        found := LANG_Stack([found, rows]);
      else
        vector := LANG.SingularVector(form, rows, source);
      fi;
      if vector <> fail then
        found := LANG_Stack([found, vector * rows]);
      fi;
    until vector = fail;
  od;
  return found;
end;

LANG.ClassicalFlag := function(letter, s, K, limit, source)
  local R, module, x, rows, degree;
  R := LANG.DatumOf(s!.group);
  module := LANG.ProjectiveWeylModule("LangSteinberg", R, LANG.Positions([1], SemisimpleRank(R)));
  x := LANG.ElementMatrix(module, s);
  K := LANG.SplittingField(LANG_CharacteristicPolynomial(x), K, limit);
  if K = fail then
    return fail;
  elif letter = "A" then
    return rec(field := K,
               factors := LANG.FactorsOfFlag(module, LANG_Stack(LANG.Eigenspaces(x, K))));
  fi;
  # An eigenspace may have the wrong Witt index, which a quadratic extension mends.
  for degree in [1, 2] do
    K := LANG.Extension(K, degree);
    rows := LANG.SingularEigenvectors(LANG.FormOfModule(module, K), LANG.Eigenspaces(x, K), source);
    if NrRows(rows) = SemisimpleRank(R) then
      break;
    fi;
  od;
  return rec(field := K, factors := LANG.FactorsOfFlag(module, rows));
end;

# The factors of a g that takes the highest weight vector to the line of a vector, if that is
# extremal and an eigenvector of x; otherwise fail.
LANG.FactorsOfEigenvector := function(module, x, vector)
  local reduced;
  if LANG.Rank(LANG_Stack([vector, vector * x])) > 1 then
    return fail;
  fi;
  reduced := LANG.ReduceFirstRow(module, LANG_ReductionData(module).upper[1],
                                 LANG_Stack([vector, vector]));
  if reduced = fail or LANG_Support(reduced.rows) <> [1] then
    return fail;
  fi;
  return LANG.InverseFactors(reduced.factors);
end;

# The same for an eigenvector of y, over its field; or fail. If p = 2, opposite weights share an
# eigenvalue, and their vectors are the singular ones in their plane.
LANG.FactorsFromEigenvalues := function(module, x, y, values, source)
  local value, rows, factors;
  for value in values do
    rows := LANG.Eigenvectors(y, value);
    if NrRows(rows) > 1 then
      rows := First([LANG.SingularVector(LANG.FormOfModule(module, LANG_Field(y)), rows, source),
                     LANG_Rows(LANG_Identity(LANG_Field(y), NrRows(rows)), [1])], LANG_IsMatrix)
              * rows;
    fi;
    factors := LANG.FactorsOfEigenvector(module, x, rows);
    if factors <> fail then
      return factors;
    fi;
  od;
  return fail;
end;

# After this many elements of the Lie algebra without an extremal eigenvector, the centraliser is
# taken not to be split, and the field grows; but at most this often.
LANG.TriesBeforeExtension := 12;
LANG.MostExtensions := 8;

# The least degree above 1 among the factors of the polynomials that are not repeated too often.
LANG.LeastDegreeOfRareFactors := polynomials -> Minimum(Concatenation([infinity], List(
  Filtered(Concatenation(List(polynomials, f -> LANG_UnsortedFactors(f, false))),
           factor -> factor[2] <= 2 and NrCols(factor[1]) > 2),
  factor -> LANG.PolynomialDegree(factor[1]))));

# rec(field, factors) for a g that conjugates s into the stabiliser of the highest weight vector.
LANG.ParabolicFlag := function(module, s, K, limit, source)
  local x, f, simple, factors, centraliser, round, seen, try, y, degree;
  x := LANG.ElementMatrix(module, s);
  f := LANG_CharacteristicPolynomial(x);
  K := LANG.SplittingField(f, K, limit);
  if K = fail then
    return fail;
  fi;
  simple := First(LANG_Factors(f), factor -> factor[2] = 1);
  factors := fail;
  if simple <> fail then
    factors := LANG.FactorsFromEigenvalues(
      module, x, LANG.Embed(x, K), LANG.PolynomialRoots(LANG.Embed(simple[1], K)){[1]}, source);
  fi;
  if factors <> fail then
    return rec(field := K, factors := factors);
  fi;
  y := LANG.ElementMatrix(LANG.LieAlgebraModule("LangSteinberg", module!.datum), s);
  centraliser := LANG.Nullspace(y - OneOp(y));
  for round in [1 .. LANG.MostExtensions] do
    seen := [];
    for try in [1 .. LANG.TriesBeforeExtension] do
      y := TransposedMat(LANG_SparseCombination(LANG_ActionFamilies(module).action,
        LANG.Random(source, K, 1, NrRows(centraliser)) * centraliser));
      Add(seen, LANG_CharacteristicPolynomial(y));
      factors := LANG.FactorsFromEigenvalues(module, x, y, LANG.RareRoots(Last(seen)), source);
      if factors <> fail then
        return rec(field := K, factors := factors);
      fi;
    od;
    degree := LANG.LeastDegreeOfRareFactors(seen);
    if degree = infinity then
      degree := 2;
    fi;
    if degree * LANG.Degree(K) > limit then
      return fail;
    fi;
    K := LANG.Extension(K, degree);
  od;
  LANG.Error("LangSteinberg", "no maximal torus was found through a semisimple element; please ",
             "report this input");
end;

LANG.ExceptionalFlag := function(s, K, limit, source)
  local G, module, first, g, rest;
  G := s!.group;
  module := LANG.ShortRootModule("LangSteinberg", LANG_RootDatum(G));
  first := LANG.ParabolicFlag(module, s, K, limit, source);
  if first = fail then
    return fail;
  fi;
  g := LANG.ElementOfFactors(G, first.field, first.factors);
  rest := LANG.BorelConjugator(
    LANG.SubgroupOfShape(G, rec(nodes := Positions(module!.weights[1], 0), hasRadical := true,
                                hasTorus := true)), g * s / g, first.field, limit, source);
  if rest = fail then
    return fail;
  fi;
  return rec(field := LANG.ElementField(rest), factors := LANG.FactorsOfCoset(rest * g));
end;

# An element g over an extension of K with g * s / g in B, for s in a standard parabolic subgroup H;
# or fail if the degree of the field over GF(p) would be past the limit.
LANG.BorelConjugator := function(H, s, K, limit, source)
  local G, g, factor, image, flag;
  G := LANG_ParentGroup(H);
  g := LANG.ElementOfFactors(G, K, []);
  for factor in LANG_SimpleFactors(H) do
    image := LANG.MapElement(factor.adjoint, factor.projection, s);
    if not IsEmpty(image!.word) then
      if LANG.IsClassicalLetter(factor.letter) then
        flag := LANG.ClassicalFlag(factor.letter, image, K, limit, source);
      else
        flag := LANG.ExceptionalFlag(image, K, limit, source);
      fi;
      if flag = fail then
        return fail;
      fi;
      K := flag.field;
      g := LANG.ElementOfFactors(G, K, LANG.MapFactors(factor.inclusion, flag.factors)) * g;
    fi;
  od;
  return g;
end;

# rec(conjugator, torus) for a semisimple element of a reductive group or Levi subgroup H: a g over
# an extension of K, which holds s, and the values of g * s / g. It is fail past the limit on the
# degree over GF(p).
LANG.Diagonalised := function(H, s, K, limit, source)
  local G, R, g, heights, j, parts, values, roots, step;
  G := LANG_ParentGroup(H);
  R := LANG_RootDatum(G);
  g := LANG.BorelConjugator(H, s, K, limit, source);
  if g = fail then
    return fail;
  fi;
  s := g * s / g;
  K := LANG.ElementField(s);
  heights := LANG_Heights(R){[1 .. LANG_NrPositiveRoots(R)]};
  for j in Set(heights, Log2Int) do
    parts := LANG.Parts(s);
    roots := Filtered(LANG_Support(parts.u), a -> Log2Int(heights[a]) = j);
    if not IsEmpty(roots) then
      values := LANG_CharacterValues(-LANG_Roots(R){roots}, parts.h) - LANG.Ones(K, Length(roots));
      step := LANG.ElementOfFactors(G, K, [rec(
        roots := roots, coefficients := LANG_EntrywiseProduct(
          LANG.Columns(parts.u, roots), LANG_EntrywisePower(values, -1)))]);
      s := step * s / step;
      g := step * g;
    fi;
  od;
  if not LANG.IsInStandardTorus(s) then
    LANG.Error("LangSteinberg",
               "a conjugate in the torus failed its check; please report this input");
  fi;
  return rec(conjugator := g, torus := LANG.Parts(s).h);
end;
