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
DeclareCategory("IsAlgebraicGroupWithFrobenius", IsObject);

#! @BeginGroup FrobeniusImage
#! @GroupTitle FrobeniusImage
#! @Arguments G, x
#! @Returns an element of the same kind as <A>x</A>
#! @Description
#! The image <M>x^F</M> under the Frobenius map of <A>G</A>, which is any group that
#! <Ref Func="LangSolve"/> accepts. The form <C>FrobeniusImage(x, q)</C> raises a field element, or
#! the entries of a vector or of any matrix, to the power <C>q</C>. It is an error if <A>x</A> has
#! the wrong kind, size or characteristic.
#! @BeginExampleSession
#! gap> FrobeniusImage([[Z(25), 1], [0, Z(5)]], 5);
#! [ [ Z(5^2)^5, Z(5)^0 ], [ 0*Z(5), Z(5) ] ]
#! gap> x := Random(SU(3, 5));;
#! gap> FrobeniusImage(SU(3, 5), x) = x;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("FrobeniusImage", [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement]);
#! @EndGroup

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
