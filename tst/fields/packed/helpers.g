# SPDX-License-Identifier: GPL-2.0-or-later
# Fields of each kind that the kernel tells apart: bytes, words and longer residues, with and
# without tables, GAP's own and large ones.
LANG_TEST.PackedFields := function()
  local conway, large;
  conway := List([[2, 1], [7, 1], [251, 1], [257, 1], [65537, 1], [2^61 - 1, 1], [2^64 - 59, 1],
                  [2^127 - 1, 1], [2, 4], [5, 2], [3, 10], [2, 20], [7, 30], [257, 3], [65537, 2]],
                 pair -> LANG.ConwayField(pair[1], pair[2]));
  large := List([[5, 33], [4, 12], [2^127 - 1, 3], [2^61 - 1, 4], [3, 300]],
                pair -> LANG_PackedField(LargeFiniteField(pair[1], pair[2])));
  return Concatenation(conway, large);
end;

# The product by sums of products of entries, which never reaches the kernel's matrix code.
LANG_TEST.PlainProduct := {a, b} -> List(a, row -> List([1 .. Length(b[1])],
  j -> Sum([1 .. Length(b)], k -> row[k] * b[k][j])));

LANG_TEST.PlainPower := {a, q} -> List(a, row -> List(row, x -> x^q));

# Prints the case when a check fails.
LANG_TEST.Check := function(holds, case...)
  if holds <> true then
    Print("failed: ", case, "\n");
  fi;
end;
