# SPDX-License-Identifier: GPL-2.0-or-later
# Modules for a root datum. An integral module is defined over the integers, and so valid in every
# characteristic. A modular one is valid only in the characteristic that it was built for.

DeclareCategory("LANG_IsModule", IsObject);

DeclareRepresentation("LANG_IsModuleRep", IsAttributeStoringRep, [
  "datum",         # the root datum
  "dimension",
  "weights",       # those of the basis vectors, as pairings with the simple coroots
  "heights",       # their pairings with the sum of the positive coroots
  "characters",    # the same weights in X; if isProjective, less the highest weight
  "isProjective",  # whether the highest weight lies outside X, so that G acts up to scalars
  "tops",          # the numbers of the highest weight vectors
  "rootVectors",   # for each root a, the sparse matrix E_a with x_a(t) = exp(t E_a); if modular,
                   # the coefficient of the least power of t that x_a(t) - 1 shows
  "rootElements",  # if modular, the sparse matrices x_a(1) - 1; if integral, fail
  "table",         # the coefficients of the x_a(t), for the kernel
  "integers"]);    # the entries of those, to which the table refers by number

# The chains of extremal vectors that row reduction follows; see row_reduction.gi.
DeclareAttribute("LANG_ReductionData", LANG_IsModule);

# A dictionary of the results of LANG.ModuleTwist.
DeclareAttribute("LANG_ModuleTwists", LANG_IsModule, "mutable");

# A dictionary of the modules that have been built.
DeclareAttribute("LANG_Modules", IsRootDatum, "mutable");

# For each component, the dominant weights of its small modules, least first.
DeclareAttribute("LANG_SmallWeights", IsRootDatum);

# What the Bruhat form in the big cell needs; see big_cell.gi.
DeclareAttribute("LANG_BigCellModules", IsRootDatum);
DeclareAttribute("LANG_OppositionMap", IsRootDatum);
