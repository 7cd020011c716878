# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of a group between Omega(V) and O(V) with elements of determinant -1, for odd p.
#
# Each class of O(V) is one or two of the group's, which the test for conjugacy tells apart. In odd
# dimension, O(V) is SO(V) x {1, -1}. In even dimension, add a vector v to V. Then x -> x + det(x)
# embeds O(V) in a special orthogonal group, as the stabiliser of the line of v. A class y of that
# meets the coset of det(x) = e if y has an eigenvector for e with the value of v. By Witt's theorem
# all those are conjugate under the centraliser of y, so it then meets it in one class.

LANG.HasOrthogonalClasses := function(G)
  local A;
  if not LANG.IsReductiveOfLieType(G) or LANG.NumberOfComponentsMet(G) = 1 then
    return false;
  fi;
  A := LANG_LieStructure(G).group;
  return LANG_IsIsometryGroup(A) and Characteristic(A) > 2 and A!.dimension > 2;
end;

LANG.SpecialOrthogonalPoints := gram ->
  GroupOfRationalPoints(LANG.GroupOfForm(LANG.Form("orthogonal", gram, LANG_Field(gram)), true));

# Packed representatives of the classes of the special orthogonal group of a symmetric matrix.
LANG.RepresentativesInSO := function(gram)
  local S, A;
  S := LANG.SpecialOrthogonalPoints(gram);
  A := LANG_LieStructure(S).group;
  return List(ConjugacyClasses(S), class -> LANG.Descend(
    LANG_ReadElement(A, "ConjugacyClasses", "<x>", Representative(class)), LANG_Field(gram)));
end;

# A combination of the rows that has the value 1 for the symmetric matrix, or fail.
LANG.VectorOfValueOne := function(gram, rows)
  local own, source;
  own := rows * gram * TransposedMat(rows);
  rows := LANG_Rows(rows, LANG.IndependentRows(own));
  own := rows * gram * TransposedMat(rows);
  if NrRows(rows) = 0 or (NrRows(rows) = 1 and LANG.SquareRoot(own) = fail) then
    return fail;
  fi;
  source := LANG.FixedRandomSource();
  return LANG.Search("a vector of square value", LANG.TriesFor(1/8), function()
    local w, root;
    w := LANG.Random(source, LANG_Field(gram), 1, NrRows(rows)) * rows;
    root := LANG.SquareRoot(w * gram * TransposedMat(w));
    if root = fail or IsZero(root) then
      return fail;
    fi;
    return root^-1 * w;
  end);
end;

LANG.ReflectionInVector := {gram, u} ->
  OneOp(gram) - 2 * gram * TransposedMat(u) * (u * gram * TransposedMat(u))^-1 * u;

# Packed representatives of the classes of the full orthogonal group.
LANG.RepresentativesInO := function(gram)
  local d, found, larger, v, y, sign, w, r;
  d := NrRows(gram);
  if IsOddInt(d) then
    found := LANG.RepresentativesInSO(gram);
    return Concatenation(found, List(found, x -> -x));
  fi;
  larger := LANG.BlockDiagonal([gram, LANG.Scalar(LANG_Field(gram), 1)]);
  v := LANG_Rows(OneOp(larger), [d + 1]);
  found := [];
  for y in LANG.RepresentativesInSO(larger) do
    for sign in [1, -1] do
      w := LANG.VectorOfValueOne(larger, LANG.Nullspace(y - sign * OneOp(y)));
      if w <> fail then
        r := LANG.ReflectionInVector(larger, First([w + v, w - v],
                                                   u -> not IsZero(u * larger * TransposedMat(u))));
        Add(found, LANG_Submatrix(r * y * r, [1 .. d], [1 .. d]));
      fi;
    od;
  od;
  return found;
end;

LANG.OrthogonalClasses := function(G)
  local A, whole, other, classes, x, class;
  A := LANG_LieStructure(G).group;
  whole := GroupOfRationalPoints(A);
  other := First(GeneratorsOfGroup(whole), g -> not g in G);
  classes := [];
  for x in LANG.RepresentativesInO(A!.form.polar) do
    x := LANG.WriteRational(A, x);
    if x in G then
      class := ConjugacyClass(G, x);
      Add(classes, class);
      if other <> fail and not x^other in class then
        Add(classes, ConjugacyClass(G, x^other));
      fi;
    fi;
  od;
  return LANG.CheckSumOfSizes("ConjugacyClasses", classes, Size(G));
end;

InstallMethod(ConjugacyClasses, "for an orthogonal group with two components",
              [LANG_IsGroupOfLieType], LANG.RankOfToralMethods, function(G)
  if not LANG.HasOrthogonalClasses(G) then
    TryNextMethod();
  fi;
  LANG.CheckListOfClasses("ConjugacyClasses", G, "classes");
  return LANG.WithFixedRandomness({} -> LANG.OrthogonalClasses(G));
end);
