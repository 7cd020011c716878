#! @Chapter Applications
#! Lang's theorem turns what is true of an algebraic group into constructions in a finite one. Let
#! <M>a^F c = a</M>. If <M>x^F = c x c^{-1}</M>, then <M>a x a^{-1}</M> is fixed by <M>F</M>. Each
#! function in this chapter chooses <M>c</M> and <M>x</M>, solves for <M>a</M>, and returns such
#! conjugates.
#!
#! A last argument <A>options</A> is as for <Ref Func="LangSolve"/>, whose limits and errors apply.
#! The formulas here fix the convention, so the option <C>convention</C> is an error.

# The files of this layer:
#   conjugates.gi   a * x * a^-1 over the field of the rational points; Shintani descent
#   subfield.gi     Glasby and Howlett's algorithm
#   frames.gi       the standard torus of each kind of group
#   finite.gi       how much of the rational points a user's matrix group holds
#   tori.gi         maximal tori

# LANG_RationalConjugates(G, a, products) lists the a * x * a^-1, from the list of the a * x. It is
# fail unless they all lie over the field of the rational points.
DeclareOperation("LANG_RationalConjugates", [IsAlgebraicGroupWithFrobenius, IsObject, IsList]);

# The standard torus T of G, which F preserves, as a record:
#   datum, symmetry     the root datum, and the permutation of its nodes by F
#   frobenius           the matrix with mu(F(t)) = (mu * frobenius)(t), for mu in X
#   model, image(g)     the group in which to solve, and its isomorphism onto G
#   representative(w)   an element of the normaliser of T, in the model
#   conjugates(a, hs)   the a * t * a^-1 in the model, for the t with the values hs on the basis of X
#   values(a, x)        the values of a^-1 * x * a, for x in G^F; fail if that is not in T
DeclareAttribute("LANG_TorusFrame", IsAlgebraicGroupWithFrobenius);

# For a GAP matrix group: a function that takes w and the matrix of F - w on X, and lists characters
# whose kernel in the finite torus is its intersection with the group.
DeclareAttribute("LANG_Congruences", IsGroup);
