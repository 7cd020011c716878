# SPDX-License-Identifier: GPL-2.0-or-later
# What this area stores in root data and in users' algebras.

DeclareAttribute("LANG_AdFamily", IsRootDatum);
DeclareAttribute("LANG_PackedAlgebra", IsFLMLOR);
DeclareProperty("LANG_IsSplitReductive", IsFLMLOR);
