# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! Lang's theorem turns what is true of an algebraic group into constructions in a finite one. Let
#! <M>a^F c = a</M>. If <M>x^F = c x c^{-1}</M>, then <M>a x a^{-1}</M> is fixed by <M>F</M>. Each
#! function in this chapter chooses <M>c</M> and <M>x</M>, solves for <M>a</M>, and returns such
#! conjugates.
#!
#! A last argument <A>options</A> is as for <Ref Func="LangSolve"/>, whose limits and errors apply.
#! The formulas here fix the convention, so the option <C>convention</C> is an error.

# LANG_RationalConjugates(G, a, products) lists the a * x * a^-1, from the list of the a * x. It is
# fail unless they all lie over the field of the rational points.
DeclareOperation("LANG_RationalConjugates", [IsAlgebraicGroupWithFrobenius, IsObject, IsList]);

# A result of LANG.NewStandardTorus, or fail if the group is not known to be reductive.
DeclareAttribute("LANG_StandardTorus", IsAlgebraicGroupWithFrobenius);

# For a GAP matrix group: a function that takes w and the matrix of F - w on X, and lists characters
# whose kernel in the finite torus is its intersection with the group.
DeclareAttribute("LANG_Congruences", IsGroup);
