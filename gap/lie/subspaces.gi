# SPDX-License-Identifier: GPL-2.0-or-later
# Rows, subspaces and factors of packed matrices.

# The matrices of a list that may be empty, on top of each other.
LANG.StackRows := {K, width, matrices} ->
  LANG_Stack(Concatenation([LANG_Zero(K, 0, width)], matrices));

# The polynomial with the given nonempty list of [factor, multiplicity].
LANG.ExpandFactors := factors -> Iterated(Concatenation(
  List(factors, factor -> ListWithIdenticalEntries(factor[2], factor[1]))), LANG_PolynomialProduct);
