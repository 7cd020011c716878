# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Long and batch work
#! @Section Plain data

#! @BeginGroup PlainData
#! @GroupTitle LangToPlainData and LangFromPlainData
#! @Arguments obj
#! @Returns nested lists of strings and integers, and the object again
#! @Description
#! <A>obj</A> may be a finite field, one of its elements or a matrix over it; a root datum, an
#! algebraic group, a representation or an isogeny; a Steinberg element or a group of them; or a
#! list of these and of integers. Anything else is an error.
#!
#! The data is a list that starts with the name of a kind of object, and goes on with its parts. A
#! field element <M>\sum_i c_i z^i</M>, where <M>z</M> is the root of the modulus and
#! <M>0 \le c_i &lt; p</M>, is the integer <M>\sum_i c_i p^i</M>. The data of a field of &GAP; holds
#! its Conway polynomial and those of its subfields, as far as they have more than <M>2^{16}</M>
#! elements and are not prime fields. If &GAP; lacks one, it is checked to be irreducible and
#! compatible with the others, and entered in &GAP;'s table without a search. That it is the least
#! such primitive polynomial is taken on trust.
#!
#! <C>LangFromPlainData</C> evaluates no code. It is an error if <A>data</A> describes no object.
#! @BeginExampleSession
#! gap> LangToPlainData([[Z(25), 1], [0, 2]] * One(GF(25)));
#! [ "matrix", [ "GF", 5, 2, [  ] ], [ [ 5, 1 ], [ 0, 2 ] ] ]
#! gap> data := LangToPlainData(ReductiveGroup("2A2", 3));
#! [ "ReductiveGroup",
#!   [ "RootDatum", 2, [ [ 2, -1 ], [ -1, 2 ] ], [ [ 1, 0 ], [ 0, 1 ] ] ],
#!   [ "GF", 3, 1, [  ] ], [ 2, 1 ] ]
#! gap> LangFromPlainData(data);
#! <reductive group 2A2 over GF(3)>
#! @EndExampleSession
DeclareGlobalFunction("LangToPlainData");
#! @Arguments data
DeclareGlobalFunction("LangFromPlainData");
#! @EndGroup

# [kind, part, ...]. A part is an integer, a string, a nested list of integers, or an object that
# has a recipe itself. LANG.DefineKind says how the parts are put together.
DeclareOperation("LANG_Recipe", [IsObject]);

# An object that is stored by its recipe, though it may look like a matrix.
DeclareCategory("LANG_IsStoredByRecipe", IsObject);
