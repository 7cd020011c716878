# SPDX-License-Identifier: GPL-2.0-or-later
# From any Jordan basis of a unipotent isometry to one on which its form is standard.
#
# The longest blocks are nondegenerate. A normal basis of their residue form gives the pieces up to
# terms of higher level. Newton's iteration removes those: if the form is off by S + S* for an
# invariant bilinear form S, then the tops are corrected by the endomorphism that belongs to S, and
# the square of the defect remains. The shorter tops are then projected onto the perp.
#
# In a wild geometry an Arf invariant comes first. A multiple of a linked top, added to one of the
# longest, makes it 0, and so passes it on to the shorter blocks.
#
# Every choice depends only on the values of the form on the given chains. So the centraliser takes
# the result for one Jordan basis to the result for its image.
#
# A *group* is rec(length, tops). It may also have the `piece` that it fits up to higher terms.

# The matrix of the quadratic form on a level of a chain, in a wild geometry. A symplectic form
# gives it from level 1 on, as Q(v (u + 1)) = (v, v u).
LANG.QuadraticOnLevel := function(U, tops, level)
  local levels;
  if level = 0 then
    return LANG.FormValue(U.form, tops);
  fi;
  levels := LANG.LevelsOfChain(U, tops, level + 1);
  return levels[level + 1] * U.form.polar * TransposedMat(levels[level]);
end;

# The matrix that pairs the last level with the tops.
LANG.PairingOnTops := {U, group} -> Last(LANG.LevelsOfChain(U, group.tops, group.length))
                                    * U.form.polar * LANG.Adjoint(U.form, group.tops);

# A top of that even length on which that pairing is not zero, with its value; or fail.
LANG.TopOfSingleBlock := function(U, groups, length)
  local group, values, place;
  for group in Filtered(groups, group -> group.length = length) do
    values := LANG.Diagonal(LANG.PairingOnTops(U, group));
    if not IsZero(values) then
      place := LANG_Support(values)[1];
      return rec(top := LANG_Rows(group.tops, [place]), value := LANG.Entry(values, 1, place));
    fi;
  od;
  return fail;
end;

# The hyperbolic and the anisotropic piece of a group whose residue form has that matrix.
LANG.PiecesOfResidue := function(geometry, group, gram)
  local m, form, basis, r, values, middle, planes, pieces, sign;
  m := group.length;
  r := NrRows(gram);
  if geometry.kind = "unitary" and IsEvenInt(m) then
    gram := LANG_Scale(gram, LANG.ConstantOfGeometry(geometry, "imaginary")^-1);
  fi;
  form := LANG.NewForm(LANG.KindOfResidue(geometry, m), gram, geometry.field, geometry.fixed);
  basis := LANG.NormalBasis(form);
  middle := Intersection([1 .. r], [QuoInt(r + 1, 2), QuoInt(r, 2) + 1]);
  values := LANG.QuadraticValues(form, LANG_Rows(basis, middle));
  middle := middle{LANG_Support(values)};
  planes := (r - Length(middle)) / 2;
  pieces := [];
  if planes > 0 then
    Add(pieces, rec(length := m, piece := [m, 2 * planes, 0, 0], tops := LANG_Rows(
      basis, Concatenation([1 .. planes], r + 1 - [1 .. planes])) * group.tops));
  fi;
  if not IsEmpty(middle) then
    sign := Number([values], value -> Length(middle) = 1 and not IsOne(value));
    Add(pieces, rec(length := m, piece := [m, Length(middle), Length(middle), sign],
                    tops := LANG_Rows(basis, middle) * group.tops));
  fi;
  return pieces;
end;

# The same for a symmetric matrix that is not alternating, over an even field. The square roots of
# its values are the pairing with one vector, which is the sum of the single tops.
LANG.PiecesWithSingleBlocks := function(geometry, group, gram)
  local roots, singles, first, pieces, rest;
  roots := LANG.Frobenius(LANG.Diagonal(gram), -1);
  singles := LANG.Solve(gram, roots);
  if IsEvenInt(NrRows(gram)) then
    first := LANG_Support(roots)[1];
    first := LANG.Entry(roots, 1, first)^-1 * LANG_Rows(OneOp(gram), [first]);
    singles := LANG_Stack([first, first + singles]);
  fi;
  pieces := [];
  rest := LANG.Nullspace(gram * TransposedMat(singles));
  if NrRows(rest) > 0 then
    pieces := LANG.PiecesOfResidue(geometry, rec(length := group.length, tops := rest * group.tops),
                                   rest * gram * TransposedMat(rest));
  fi;
  return Concatenation(pieces, List(LANG.RowList(singles * group.tops), top -> rec(
    length := group.length, tops := top, piece := [group.length, 1, 1, 0])));
end;

# The pieces of the first group.
LANG.PiecesOfLongest := function(U, groups)
  local geometry, group, m, gram, pieces, linked, plane;
  geometry := U.geometry;
  group := groups[1];
  m := group.length;
  if LANG.KindOfResidue(geometry, m) <> "quadratic" then
    gram := LANG.PairingOnTops(U, group);
    if geometry.isWild and not IsZero(LANG.Diagonal(gram)) then
      return LANG.PiecesWithSingleBlocks(geometry, group, gram);
    fi;
    return LANG.PiecesOfResidue(geometry, group, gram);
  fi;
  pieces := LANG.PiecesOfResidue(geometry, group,
                                 LANG.QuadraticOnLevel(U, group.tops, (m - 1) / 2));
  linked := LANG.TopOfSingleBlock(U, groups, m - 1);
  if Last(pieces).piece[3] = 0 or linked = fail then
    return pieces;
  fi;
  # The first vector of the anisotropic plane has the value 1, and becomes singular.
  plane := Last(pieces).tops;
  Last(pieces).tops := LANG_Stack([
    LANG_Rows(plane, [1]) + LANG.Frobenius(linked.value^-1, -1) * linked.top,
    LANG_Rows(plane, [2])]);
  group := rec(length := m, tops := LANG_Stack(List(pieces, piece -> piece.tops)));
  return LANG.PiecesOfResidue(geometry, group, LANG.QuadraticOnLevel(U, group.tops, (m - 1) / 2));
end;

# Rows of which one, added to the top of the first group, changes the Arf invariant of that single
# block. There are none if it is the last of its linked set.
LANG.ChangesOfArfInvariant := function(U, groups)
  local m, multiples, later, linked, group, rows;
  m := groups[1].length;
  multiples := rows -> ListX(rows, LANG.PrimeFieldBasis(U.geometry.field), LANG_Scale);
  later := groups{[2 .. Length(groups)]};
  if not IsEmpty(later) and later[1].length = m then
    return multiples([later[1].tops * U.steps[1]]);
  fi;
  linked := LANG.TopOfSingleBlock(U, later, m - 2);
  group := First(later, group -> group.length = m - 1);
  if linked <> fail then
    return multiples([linked.top]);
  elif group = fail then
    return [];
  fi;
  # The change is a quadratic function on a nondegenerate plane.
  rows := [1, LANG_Support(LANG_Rows(LANG.PairingOnTops(U, group), [1]))[1]];
  rows := multiples(LANG.RowList(LANG_Rows(group.tops, rows)));
  return Concatenation(rows, List(rows, row -> row + rows[1]));
end;

# Gives the single block of the first group its Arf invariant. A factor 1 + a (u + 1) on the top
# adds a^2 + a to the value that holds it.
LANG.SettleSingleBlock := function(U, groups)
  local group, one, roots, top, sign;
  group := groups[1];
  if group.length = 2 and U.geometry.kind = "symplectic" then
    return;
  fi;
  one := LANG_Identity(U.geometry.field, 1);
  roots := {top, value} -> LANG.QuadraticRoots(
    one, one, LANG.QuadraticOnLevel(U, top, group.length / 2 - 1) + value);
  top := group.tops;
  if IsEmpty(roots(top, 0 * one)) then
    top := First(List(LANG.ChangesOfArfInvariant(U, groups), row -> top + row),
                 top -> not IsEmpty(roots(top, 0 * one)));
  fi;
  sign := 0;
  if top = fail then
    top := group.tops;
    sign := 1;
  fi;
  group.piece := [group.length, 1, 1, sign];
  group.tops := top + roots(top, sign * LANG.ConstantOfGeometry(U.geometry, "arf"))[1] * top
                      * U.steps[1];
end;

LANG.OnesAboveDiagonal := function(K, n)
  local shift;
  shift := LANG.MatrixOfPlaces(K, n, i -> i + 1);
  return shift / (OneOp(shift) - shift);
end;

# The rows of S for the tops, in a wild geometry. `defect` has those of the defect of the polar
# form, and `values` is that of the quadratic form. Between two tops S takes all the defect or none.
# On the chain of one top, a defect at an odd level belongs to S at the next.
LANG.HalfOfWildDefect := function(defect, values, m)
  local r, one, above, repeated, odd;
  r := NrRows(defect);
  one := LANG_Identity(LANG_Field(defect), r);
  above := LANG.OnesAboveDiagonal(LANG_Field(defect), r);
  repeated := {A, test} -> LANG.Columns(A, Concatenation(
    List([0 .. m - 1], level -> [1 .. r] * Number([level], test))));
  odd := LANG_EntrywiseProduct(defect, repeated(one, IsOddInt));
  return LANG_EntrywiseProduct(defect, repeated(above, ReturnTrue))
         + LANG.Augment([LANG.DiagonalMatrix(values), LANG.Columns(odd, [1 .. (m - 1) * r])]);
end;

# The chain of a group, corrected until it has the form of its piece. inverse() is that of the polar
# matrix of that.
LANG.FittedChain := function(U, group, standard, inverse)
  local tops, first;
  tops := group.tops;
  first := [1 .. NrRows(tops)];
  return LANG.Search("a standard chain", 2 * group.length + 2, function()
    local chain, defect, values;
    chain := LANG_Stack(LANG.LevelsOfChain(U, tops, group.length));
    defect := tops * U.form.polar * LANG.Adjoint(U.form, chain) - LANG_Rows(standard.polar, first);
    values := LANG_Zero(LANG_Field(tops), 1, NrRows(tops));
    if U.form.kind = "quadratic" then
      values := LANG.QuadraticValues(U.form, tops)
                - LANG.Columns(LANG.Diagonal(standard.gram), first);
    fi;
    if IsZero(defect) and IsZero(values) then
      return chain;
    elif U.geometry.isWild then
      defect := LANG.HalfOfWildDefect(defect, values, group.length);
    else
      defect := LANG_Scale(defect, LANG.ConstantOfGeometry(U.geometry, "half"));
    fi;
    tops := tops - defect * inverse() * chain;
    return fail;
  end);
end;

# Removes the first group, which has its piece, and returns its standard chain. The other groups
# become perpendicular to that.
LANG.SplitOffPiece := function(U, groups)
  local group, standard, inverse, chain, adjoint, pairing;
  group := Remove(groups, 1);
  standard := LANG.StandardFormOfPieces(U.geometry, [group.piece]);
  inverse := LANG.Lazy({} -> standard.polar^-1);
  chain := LANG.FittedChain(U, group, standard, inverse);
  adjoint := LANG.Adjoint(U.form, chain);
  for group in groups do
    pairing := group.tops * U.form.polar * adjoint;
    if not IsZero(pairing) then
      group.tops := group.tops - pairing * inverse() * chain;
    fi;
  od;
  return chain;
end;

# rec(shape, basis) from the groups of a Jordan basis, the longest first. On that basis, the element
# and the form are the standard ones of the shape.
LANG.Straightened := function(U, groups)
  local pieces, chains;
  if U.form = fail then
    return rec(
      shape := LANG.ShapeOfPieces(List(groups, group -> [group.length, NrRows(group.tops), 0, 0])),
      basis := LANG_Stack(Concatenation(
        List(groups, group -> LANG.LevelsOfChain(U, group.tops, group.length)))));
  fi;
  groups := List(groups, ShallowCopy);
  pieces := [];
  chains := [];
  while not IsEmpty(groups) do
    if not IsBound(groups[1].piece) then
      groups := Concatenation(LANG.PiecesOfLongest(U, groups), groups{[2 .. Length(groups)]});
    fi;
    if LANG.IsSingleBlock(U.geometry, groups[1].piece) then
      LANG.SettleSingleBlock(U, groups);
    fi;
    Add(pieces, groups[1].piece);
    Add(chains, LANG.SplitOffPiece(U, groups));
  od;
  return rec(shape := LANG.ShapeOfPieces(pieces), basis := LANG_Stack(chains));
end;
