# SPDX-License-Identifier: GPL-2.0-or-later
# The internal attribute and operation for classical groups on their natural spaces.

# A result of LANG.NewNaturalGroup, perhaps with a field automorphism; or fail.
DeclareAttribute("LANG_NaturalGroup", IsGroup, "mutable");

# Generators of Omega in a space where it is quasisimple. They are proved by recognition.
DeclareOperation("LANG_GeneratorsOfOmega", [IsRecord]);
