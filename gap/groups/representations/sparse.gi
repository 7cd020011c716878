# SPDX-License-Identifier: GPL-2.0-or-later
# Sparse integer matrices, as three lists [rows, columns, entries], sorted by row.

LANG.SortedSparse := function(rows, columns, entries)
  local order;
  order := PlainListCopy([1 .. Length(rows)]);
  rows := ShallowCopy(rows);
  StableSortParallel(rows, order);
  return [rows, columns{order}, entries{order}];
end;

# A * B / divisor. sums is a row of zeros as wide as B, and is left so.
LANG.SparseMatrixProduct := function(A, B, divisor, sums)
  local product, touched, k, first, range, columns, column;
  product := [[], [], []];
  touched := [];
  for k in [1 .. Length(A[1])] do
    first := PositionSorted(B[1], A[2][k]);
    if IsBound(B[1][first]) and B[1][first] = A[2][k] then
      range := [first .. PositionSorted(B[1], A[2][k] + 1) - 1];
      columns := B[2]{range};
      sums{columns} := sums{columns} + A[3][k] * B[3]{range};
      Append(touched, columns);
    fi;
    if touched <> [] and (k = Length(A[1]) or A[1][k + 1] <> A[1][k]) then
      for column in Set(touched) do
        if sums[column] <> 0 then
          Add(product[1], A[1][k]);
          Add(product[2], column);
          Add(product[3], sums[column] / divisor);
          sums[column] := 0;
        fi;
      od;
      touched := [];
    fi;
  od;
  return product;
end;

# (A * B - B * A) / divisor, as the product of (A | -B) with B on top of A.
LANG.SparseCommutator := function(A, B, divisor, sums)
  local shift;
  shift := Length(sums);
  return LANG.SparseMatrixProduct(
    LANG.SortedSparse(Concatenation(A[1], B[1]), Concatenation(A[2], B[2] + shift),
                      Concatenation(A[3], -B[3])),
    [Concatenation(B[1], A[1] + shift), Concatenation(B[2], A[2]), Concatenation(B[3], A[3])],
    divisor, sums);
end;

# The nonzero matrices A^k / k!, for a nilpotent A.
LANG.DividedPowers := function(A, sums)
  local powers, power;
  powers := [];
  power := A;
  while not IsEmpty(power[1]) do
    Add(powers, power);
    power := LANG.SparseMatrixProduct(power, A, Length(powers) + 1, sums);
  od;
  return powers;
end;

# The sum of matrices that have no place in common. Its entries are not sorted by row.
LANG.JoinedSparse := matrices -> List([1 .. 3], i -> Concatenation(List(matrices, A -> A[i])));

LANG.SparseSum := matrices -> CallFuncList(LANG.SortedSparse, LANG.JoinedSparse(matrices));

LANG.SparseIdentity := n -> [[1 .. n], [1 .. n], ListWithIdenticalEntries(n, 1)];

# The entries with these numbers.
LANG.SparsePart := {sparse, kept} -> List(sparse, list -> list{kept});

# The same matrix modulo p, with the residues of least size.
LANG.SparseResidues := function(sparse, p)
  local half, residues;
  half := QuoInt(p - 1, 2);
  residues := List(sparse[3], entry -> (entry + half) mod p - half);
  return LANG.SparsePart([sparse[1], sparse[2], residues],
                         PositionsProperty(residues, entry -> entry <> 0));
end;

# The Kronecker product with a B of this dimension. Its entries are not sorted by row.
LANG.SparseKronecker := {A, B, dimension} -> LANG.JoinedSparse(List([1 .. Length(A[1])],
  k -> [(A[1][k] - 1) * dimension + B[1], (A[2][k] - 1) * dimension + B[2], A[3][k] * B[3]]));

# The transpose, whose entries are no longer sorted by row.
LANG.TransposedSparse := sparse -> [sparse[2], sparse[1], sparse[3]];
