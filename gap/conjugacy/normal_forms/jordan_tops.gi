# SPDX-License-Identifier: GPL-2.0-or-later
# The tops of a Jordan basis of a nilpotent matrix N, for the cost of a few eliminations.
#
# The chains are built from the kernel upwards. Suppose that some rows span the kernel of N^i modulo
# that of N^(i - 1). Those of their combinations with the shorter tops that lie in the image of N
# have preimages, which are the rows for i + 1. The others are the tops of length i.

# A rec(length, tops) for each length of a Jordan block, the longest first.
LANG.JordanTops := function(N)
  local n, echelon, rank, image, section, rows, cokernel, width, ended, groups, length, count, new;
  n := NrRows(N);
  if IsZero(N) then
    return [rec(length := 1, tops := OneOp(N))];
  fi;
  echelon := LANG_Echelon(LANG.Augment([N, OneOp(N)]));
  rank := PositionSorted(echelon.pivots, n + 1) - 1;
  image := rec(basis := LANG_Submatrix(echelon.basis, [1 .. rank], [1 .. n]),
               pivots := echelon.pivots{[1 .. rank]});
  section := LANG_Submatrix(echelon.basis, [1 .. rank], n + [1 .. n]);
  rows := LANG_Submatrix(echelon.basis, [rank + 1 .. n], n + [1 .. n]);
  cokernel := LANG.Columns(LANG.ReduceRows(image, OneOp(N)), Difference([1 .. n], image.pivots));
  width := n - rank;
  # The tops so far, each after its image in the cokernel
  ended := rec(basis := LANG_Zero(LANG_Field(N), 0, width + n), pivots := []);
  groups := [];
  length := 1;
  while NrRows(rows) > 0 do
    echelon := LANG_Echelon(LANG.ReduceRows(ended, LANG.Augment([rows * cokernel, rows])));
    count := PositionSorted(echelon.pivots, width + 1) - 1;
    if count > 0 then
      new := rec(basis := LANG_Rows(echelon.basis, [1 .. count]),
                 pivots := echelon.pivots{[1 .. count]});
      Add(groups, rec(length := length, tops := LANG.Columns(new.basis, width + [1 .. n])));
      ended := rec(basis := LANG_Stack([LANG.ReduceRows(new, ended.basis), new.basis]),
                   pivots := Concatenation(ended.pivots, new.pivots));
    fi;
    rows := LANG_Submatrix(echelon.basis, [count + 1 .. NrRows(rows)], width + image.pivots)
            * section;
    length := length + 1;
  od;
  return Reversed(groups);
end;
