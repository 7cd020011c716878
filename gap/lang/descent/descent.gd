# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! Lang's theorem turns what is true of an algebraic group into constructions in a finite one. Let
#! <M>a^F c = a</M>. If <M>x^F = c x c^{-1}</M>, then <M>a x a^{-1}</M> is fixed by <M>F</M>. Each
#! function in this chapter chooses <M>c</M> and <M>x</M>, solves for <M>a</M>, and returns such
#! conjugates.
#!
#! A last argument <A>options</A> is as for <Ref Func="LangSolve"/>, whose limits and errors apply.
#! The formulas here fix the convention, so the option <C>convention</C> is an error.

# LANG_ConjugateBySolution(G, x, c, options) is the internal a * x * a^-1, for a solution a for c.
DeclareOperation("LANG_ConjugateBySolution",
                 [IsAlgebraicGroupWithFrobenius, IsObject, IsObject, IsRecord]);
