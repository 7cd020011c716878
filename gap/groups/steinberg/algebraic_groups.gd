# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Solving Lang's equation
#! @Section Algebraic groups and their Frobenius maps

#! @Arguments obj
#! @Description
#! The category of this package's algebraic groups. Such a group knows its Frobenius map, and its
#! elements may have coordinates in any finite extension of its field. It is not a &GAP; group, but
#! <C>in</C> tests membership.
#! @BeginExampleSession
#! gap> IsAlgebraicGroupWithFrobenius(AmbientAlgebraicGroup(SL(2, 5)));
#! true
#! @EndExampleSession
#! @Label
DeclareCategory("IsAlgebraicGroupWithFrobenius", IsObject);

# The packed field k over which the group is defined.
DeclareAttribute("LANG_BaseField", IsAlgebraicGroupWithFrobenius);

# A group computes with its elements in an internal form, such as a packed matrix.
# LANG_ReadElement(G, caller, name, x) gives that form, or an error if x is of another kind.
DeclareOperation("LANG_ReadElement", [IsAlgebraicGroupWithFrobenius, IsString, IsString, IsObject]);
DeclareOperation("LANG_CanRead", [IsAlgebraicGroupWithFrobenius, IsObject]);
DeclareOperation("LANG_WriteElement", [IsAlgebraicGroupWithFrobenius, IsObject]);

# These take the internal form. LANG_Obstruction says why an invertible x is not in G, or is fail.
DeclareOperation("LANG_FrobeniusImage", [IsAlgebraicGroupWithFrobenius, IsObject]);
DeclareOperation("LANG_Obstruction", [IsAlgebraicGroupWithFrobenius, IsObject]);

# LANG_WithFrobenius(G, caller, k): G with the Frobenius map of the packed field k.
DeclareOperation("LANG_WithFrobenius", [IsAlgebraicGroupWithFrobenius, IsString, LANG_IsField]);
