# SPDX-License-Identifier: GPL-2.0-or-later
# The canonical basis of a field of large elements. It has the slots
#   pivots, solver    once a coefficient was asked for: the residues of an element in these columns,
#                     times that matrix, are the residues of its coefficients
DeclareRepresentation("LANG_IsLargeFieldBasis", IsBasis and IsAttributeStoringRep,
                      ["pivots", "solver"]);
