# SPDX-License-Identifier: GPL-2.0-or-later
# The internal attributes for subgroups of maximal rank.

# The index of the rational points of the standard torus in all rational points.
DeclareAttribute("LANG_IndexOfTorus", IsReductiveGroup);

# The extended Dynkin diagram; see gap/conjugacy/classes/alcoves.gi.
DeclareAttribute("LANG_AffineDiagram", IsRootDatum);

# The action of the n_i on root elements; see twists.gi.
DeclareAttribute("LANG_SignedReflections", IsRootDatum);

LANG.DeclareOperation("SubsystemSubgroup", [IsAlgebraicGroupWithFrobenius, IsList, IsPerm]);
LANG.DeclareOperation("SubsystemSubgroupTypes", [IsAlgebraicGroupWithFrobenius]);
