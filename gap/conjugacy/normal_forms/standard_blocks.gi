# SPDX-License-Identifier: GPL-2.0-or-later
# The standard unipotent element of a shape, and its form.
#
# The module is an orthogonal sum of *pieces*: for each length, the hyperbolic part and then the
# anisotropic part, or each single block. A basis of a piece is a *chain*: its tops, their images
# under a nilpotent *step*, and so on. The tops of a hyperbolic part are e_1, ..., e_n, f_1, ...,
# f_n.
#
# In a tame geometry the step is the Cayley transform N of u. It is skew, so the form pairs only the
# levels i and m - 1 - i of a chain, by the residue form and a sign. In a wild one the steps are
# u + 1 and its adjoint in turn. Their product z = u + 1/u is also their sum, and that leaves only a
# few more entries next to those.

# A scalar of the geometry that is found once.
LANG.ConstantOfGeometry := function(geometry, name)
  local K;
  if not IsBound(geometry.kept.(name)) then
    K := geometry.field;
    if name = "nonsquare" then
      geometry.kept.(name) := LANG.Nonsquare(K);
    elif name = "arf" then
      geometry.kept.(name) := LANG.ElementOfTraceOne(K);
    elif geometry.kind <> "unitary" then
      geometry.kept.(name) := LANG.Scalar(K, 2)^-1;
    else
      geometry.kept.imaginary := LANG.Generator(K)
                                 - LANG.Frobenius(LANG.Generator(K), LANG.Degree(geometry.fixed));
      geometry.kept.half := LANG.Generator(K) / geometry.kept.imaginary;  # Its trace is 1.
    fi;
  fi;
  return geometry.kept.(name);
end;

# The form of the geometry with that matrix, which is that of a quadratic form in O for even q.
LANG.FormInGeometry := function(geometry, gram)
  if geometry.kind = "linear" then
    return fail;
  elif geometry.isWild and geometry.kind = "orthogonal" then
    return LANG.NewForm("quadratic", gram, geometry.field, geometry.fixed);
  fi;
  return LANG.NewForm(geometry.kind, gram, geometry.field, geometry.fixed);
end;

# A *unipotent space* is a geometry with a unipotent isometry of a form, and its steps.
LANG.NewUnipotentSpace := function(geometry, u, form)
  local steps;
  steps := [u - OneOp(u)];
  if IsZero(steps[1]) or geometry.kind = "linear" then
    steps := steps{[1, 1]};
  elif geometry.isWild then
    steps[2] := u^-1 - OneOp(u);
  else
    steps[1] := steps[1]
                / (OneOp(u) + LANG_Scale(steps[1], LANG.ConstantOfGeometry(geometry, "half")));
    steps[2] := steps[1];
  fi;
  return rec(geometry := geometry, matrix := u, form := form, steps := steps);
end;

# The list of the first m levels of the chain on some rows.
LANG.LevelsOfChain := function(U, tops, m)
  local levels, i;
  levels := [tops];
  for i in [2 .. m] do
    levels[i] := levels[i - 1] * U.steps[1 + i mod 2];
  od;
  return levels;
end;

# The m x m matrix with a 1 in row i and column place(i), counted from 0, where that is a column.
LANG.MatrixOfPlaces := {K, m, place} -> LANG_Rows(LANG_Identity(K, m), List([0 .. m - 1],
function(i)
  if place(i) in [0 .. m - 1] then
    return place(i) + 1;
  fi;
  return 0;
end));

# The matrix of u on a chain with one top.
LANG.StandardJordanBlock := function(geometry, m)
  local K, one, step;
  K := geometry.field;
  one := LANG_Identity(K, m);
  step := LANG.MatrixOfPlaces(K, m, i -> i + 1);
  if geometry.kind = "linear" or m = 1 then
    return one + step;
  elif geometry.isWild then
    return one + step + LANG.MatrixOfPlaces(K, m, i -> [m, i + 2][1 + i mod 2]);
  fi;
  return one + step / (one - LANG_Scale(step, LANG.ConstantOfGeometry(geometry, "half")));
end;

LANG.SquareOfScalars := entries -> LANG_Reshape(LANG_Stack(entries), 2, 2);

# The matrix of the residue form on the tops of a piece; in a wild geometry, that of a quadratic
# form.
LANG.StandardResidue := function(geometry, entry)
  local K, kind, one, n, gram;
  K := geometry.field;
  kind := LANG.KindOfResidue(geometry, entry[1]);
  one := LANG_Identity(K, 1);
  n := entry[2] / 2;
  if entry[3] = 0 then
    gram := LANG.MatrixOfPlaces(K, 2 * n, i -> i + n);
    if kind = "symplectic" and not geometry.isWild then
      gram := gram - TransposedMat(gram);
    elif not geometry.isWild then
      gram := gram + TransposedMat(gram);
    fi;
  elif entry[3] = 1 and entry[4] = 1 then
    gram := LANG.ConstantOfGeometry(geometry, "nonsquare");
  elif entry[3] = 1 then
    gram := one;
  elif geometry.isWild then
    gram := LANG.SquareOfScalars([one, one, 0 * one, LANG.ConstantOfGeometry(geometry, "arf")]);
  else
    gram := LANG.SquareOfScalars([one, 0 * one, 0 * one,
                                  -LANG.ConstantOfGeometry(geometry, "nonsquare")]);
  fi;
  if kind = "unitary" and IsEvenInt(entry[1]) then
    return LANG_Scale(gram, LANG.ConstantOfGeometry(geometry, "imaginary"));
  fi;
  return gram;
end;

LANG.IsSingleBlock := {geometry, entry} -> geometry.isWild and IsEvenInt(entry[1]) and entry[3] > 0;

# The quadratic form of V(2k) has the value 1 at level k, and its Arf invariant at level k - 1.
LANG.FormOfSingleBlock := function(geometry, m, sign)
  local part, gram;
  part := function(level)  # Its value there is 1, and the levels that add up to 2 level - 1 pair.
    return LANG.MatrixOfPlaces(geometry.field, m, function(i)
      if i < level then
        return 2 * level - 1 - i;
      elif i = level then
        return i;
      fi;
      return m;
    end);
  end;
  gram := part(m / 2);
  if sign = 1 then
    return gram + LANG_Scale(part(m / 2 - 1), LANG.ConstantOfGeometry(geometry, "arf"));
  fi;
  return gram;
end;

# The matrix of the form on the chain of a piece.
LANG.StandardGram := function(geometry, entry)
  local K, m, levels, gram;
  K := geometry.field;
  m := entry[1];
  levels := LANG.MatrixOfPlaces(K, m, i -> m - 1 - i);
  if not geometry.isWild then
    levels := levels - 2 * LANG.MatrixOfPlaces(K, m, i -> [m, m - 1 - i][1 + (m - 1 - i) mod 2]);
  elif IsOddInt(m) then
    levels := levels + LANG.MatrixOfPlaces(K, m, i -> [m, m - 2 - i][1 + i mod 2]);
  fi;
  if LANG.IsSingleBlock(geometry, entry) then
    gram := LANG.FormOfSingleBlock(geometry, m, entry[4]);
  else
    gram := LANG.KroneckerProduct(levels, LANG.StandardResidue(geometry, entry));
  fi;
  if geometry.isWild and geometry.kind = "symplectic" then
    return gram + TransposedMat(gram);
  fi;
  return gram;
end;

# The entries of the pieces of a shape. The shape is their sum again.
LANG.PiecesOfShape := function(geometry, shape)
  local pieces, entry, m;
  pieces := [];
  for entry in shape do
    m := entry[1];
    if entry[2] > entry[3] then
      Add(pieces, [m, entry[2] - entry[3], 0, 0]);
    fi;
    if LANG.IsSingleBlock(geometry, entry) then
      Append(pieces, [[m, 1, 1, 0], [m, 1, 1, entry[4]]]{[3 - entry[3] .. 2]});
    elif entry[3] > 0 then
      Add(pieces, [m, entry[3], entry[3], entry[4]]);
    fi;
  od;
  return pieces;
end;

LANG.ShapeOfPieces := pieces -> List(Reversed(Set(pieces, First)), function(m)
  local entry;
  entry := Sum(Filtered(pieces, piece -> piece[1] = m));
  return Concatenation([m], entry{[2 .. 4]});
end);

LANG.StandardMatrixOfPieces := {geometry, pieces} -> LANG.BlockDiagonal(List(pieces,
  piece -> LANG.KroneckerProduct(LANG.StandardJordanBlock(geometry, piece[1]),
                                 LANG_Identity(geometry.field, piece[2]))));

LANG.StandardFormOfPieces := function(geometry, pieces)
  if geometry.kind = "linear" then
    return fail;
  fi;
  return LANG.FormInGeometry(
    geometry, LANG.BlockDiagonal(List(pieces, piece -> LANG.StandardGram(geometry, piece))));
end;

# For each piece, the numbers of its rows in their sum.
LANG.RangesOfPieces := function(pieces)
  local last;
  last := 0;
  return List(pieces, function(piece)
    last := last + piece[1] * piece[2];
    return [last - piece[1] * piece[2] + 1 .. last];
  end);
end;

LANG.StandardUnipotentSpace := {geometry, pieces} -> LANG.NewUnipotentSpace(
  geometry, LANG.StandardMatrixOfPieces(geometry, pieces),
  LANG.StandardFormOfPieces(geometry, pieces));
