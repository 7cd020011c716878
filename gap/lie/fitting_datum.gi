# SPDX-License-Identifier: GPL-2.0-or-later
# Fitting a root datum to a split maximal toral subalgebra H.
#
# A reduced datum is rec(roots, coroots): two packed l x n matrices, with the values of the simple
# roots on a basis of H, and the coordinates of the simple coroots in it. Two of them with the same
# Cartan matrix and size differ by a change of basis exactly when their roots satisfy the same
# linear relations, and so do their coroots. Relations occur only if p divides the determinant of
# the Cartan matrix.

LANG.PackIntegerRows := function(K, rows, width)
  if IsEmpty(rows) then
    return LANG_Zero(K, 0, width);
  fi;
  return LANG.PackOver(K, rows);
end;

LANG.ReducedDatum := {R, K} -> rec(
  roots := LANG.PackIntegerRows(K, LANG_SimpleRoots(R), ReductiveRank(R)),
  coroots := LANG.PackIntegerRows(K, LANG_SimpleCoroots(R), ReductiveRank(R)));

LANG.RenumberReducedDatum := {reduced, nodes} ->
  rec(roots := LANG_Rows(reduced.roots, nodes), coroots := LANG_Rows(reduced.coroots, nodes));

LANG.DatumRelations := reduced ->
  List([reduced.roots, reduced.coroots], A -> LANG_Echelon(LANG.Nullspace(A)).basis);

# For each simple root of R the row of the reduced datum that plays its part, or fail. The rows are
# sorted by type, and have the Cartan matrix C.
LANG.MatchSimpleRoots := function(R, reduced, C)
  local sorted, nodes, found, wanted, symmetry;
  sorted := LANG.SortedNodes(LANG_Components(R));
  if CartanMatrix(R){sorted}{sorted} <> C or ReductiveRank(R) <> NrCols(reduced.roots) then
    return fail;
  fi;
  nodes := List([1 .. Length(C)], i -> Position(sorted, i));
  found := LANG.DatumRelations(LANG.RenumberReducedDatum(reduced, nodes));
  wanted := LANG.DatumRelations(LANG.ReducedDatum(R, LANG_Field(reduced.roots)));
  if found = wanted then
    return nodes;
  fi;
  symmetry := RepresentativeAction(LANG_DiagramAutomorphisms(R), found, wanted,
    {relations, sigma} -> List(relations,
      A -> LANG_Echelon(LANG.Columns(A, Permuted([1 .. Length(C)], sigma))).basis));
  if symmetry = fail then
    return fail;
  fi;
  return Permuted(nodes, symmetry);
end;

# The independent coroots, and then elements on which all roots vanish: a basis of their sum.
LANG.CorootsAndCentre := function(reduced)
  local rows;
  rows := LANG_Stack([reduced.coroots, LANG.Nullspace(TransposedMat(reduced.roots))]);
  return LANG_Rows(rows, LANG.IndependentRows(rows));
end;

# The coordinates in H of a basis on which the reduced datum becomes that of R, or fail. The
# coroots fix a part of it, the centre another, and the values of the roots the rest.
LANG.CocharacterBasis := function(R, reduced)
  local n, standard, source, image, rest, rows;
  n := ReductiveRank(R);
  standard := LANG.ReducedDatum(R, LANG_Field(reduced.roots));
  source := LANG.CorootsAndCentre(standard);
  image := LANG.CorootsAndCentre(reduced);
  rest := LANG_Rows(LANG_Identity(LANG_Field(source), n),
                    Difference([1 .. n], LANG_Echelon(source).pivots));
  rows := LANG.Solve(TransposedMat(reduced.roots), rest * TransposedMat(standard.roots));
  if rows = fail or NrRows(source) <> NrRows(image) then
    return fail;
  fi;
  return Inverse(LANG_Stack([source, rest])) * LANG_Stack([image, rows]);
end;

# The rows of a packed matrix as integer vectors, or fail if they are not over the prime field.
LANG.LiftRows := function(A)
  A := LANG.Descend(A, LANG.ConwayField(Characteristic(LANG_Field(A)), 1));
  if A = fail then
    return fail;
  fi;
  return List([1 .. NrRows(A)], i -> List([1 .. NrCols(A)], j -> Int(A[i, j])));
end;

# A root datum with the Cartan matrix C and the relations of the reduced datum, or fail.
# Cocharacters are written by the values of the simple roots on them. Those of the derived group
# are the coroots and their relations divided by p; further cocharacters supply the other values
# that the roots take on H. If the rank leaves too few of those, the derived lattice must grow.
LANG.DatumWithRelations := function(C, reduced)
  local K, p, l, n, coroots, relations, values, reduce, divide, fits, missing, lattice, padding;
  K := LANG_Field(reduced.roots);
  p := Characteristic(K);
  l := Length(C);
  n := NrCols(reduced.roots);
  if l = 0 then
    return LANG.NewRootDatum(n, C, [], []);
  fi;
  coroots := TransposedMat(C);
  relations := LANG.LiftRows(LANG.DatumRelations(reduced)[2]);
  values := LANG.LiftRows(LANG_Echelon(TransposedMat(reduced.roots)).basis);
  if relations = fail or values = fail or ForAny(relations, v -> not IsZero(v * coroots mod p)) then
    return fail;
  fi;
  reduce := rows -> LANG.PackIntegerRows(K, rows, l);
  divide := {basis, vectors} -> BaseIntMat(Concatenation(basis, List(vectors, v -> v * basis / p)));
  fits := basis -> LANG.Rank(reduce(Concatenation(values, basis))) = Length(values)
                   and LANG.Rank(reduce(coroots / basis)) = l - Length(relations);
  missing := basis -> values{Filtered(LANG.IndependentRows(reduce(Concatenation(basis, values))),
                                      i -> i > l) - l};
  lattice := divide(coroots, relations);
  if not fits(lattice) then
    return fail;
  fi;
  while lattice <> fail and Length(missing(lattice)) > n - l do
    lattice := First(List(LANG.LiftRows(LANG.Nullspace(reduce(lattice))),
                          v -> divide(lattice, [v])), fits);
  od;
  if lattice = fail then
    return fail;
  fi;
  padding := row -> row + 0 * [1 .. n];
  return LANG.NewRootDatum(n, C,
    List(TransposedMat(Concatenation(lattice, missing(lattice))), padding),
    List(coroots / lattice, padding));
end;

# A root datum that fits a reduced datum whose rows are sorted by type, or fail. It is the simply
# connected or else the adjoint one, if these fit.
LANG.FittingRootDatum := function(C, reduced)
  local torusRank, name, isogeny, R;
  torusRank := NrCols(reduced.roots) - Length(C);
  if torusRank < 0 or NrCols(reduced.roots) > LANG.MaxRank then
    return fail;
  fi;
  name := LANG.TypeName(LANG.CartanComponents(C), torusRank);
  for isogeny in ["sc", "adjoint"] do
    R := LANG.RootDatumOfType("RootDatum", name, isogeny);
    if LANG.MatchSimpleRoots(R, reduced, C) <> fail then
      return R;
    fi;
  od;
  return LANG.DatumWithRelations(C, reduced);
end;
