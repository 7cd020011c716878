# SPDX-License-Identifier: GPL-2.0-or-later
# The internal attribute for classical groups on their natural spaces.

# A result of LANG.NewNaturalGroup, or fail.
DeclareAttribute("LANG_NaturalGroup", IsGroup, "mutable");
