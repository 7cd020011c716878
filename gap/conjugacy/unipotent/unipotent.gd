# SPDX-License-Identifier: GPL-2.0-or-later
# The internal attributes for unipotent classes.

# For a simply connected simple group; see tables.gi.
DeclareAttribute("LANG_UnipotentTable", IsReductiveGroup, "mutable");

# For a simple root datum: see bala_carter.gi.
DeclareAttribute("LANG_DistinguishedDiagrams", IsRootDatum);
DeclareAttribute("LANG_NilpotentOrbits", IsRootDatum);
