#! @Chapter Applications
#! @Section Maximal tori
#! Let $T$ be the standard maximal torus, let $n$ represent an element $w$ of the Weyl group, and
#! let $a^F n = a$. Then $F$ preserves $a T a^{-1}$. Its fixed points are the $a t a^{-1}$ with
#! $t^F = n t n^{-1}$, and form the **maximal torus of type** $w$ of the finite group. That is the
#! dual of $X / X(F - w)$, so a Smith form gives its cyclic structure. The $F$-stable maximal tori
#! of types $w$ and $w'$ are conjugate under the finite group when $w' = x^{-F} w x$ for some $x$ in
#! $W$. These **$F$-classes** are the conjugacy classes of $W$ unless the group is twisted. The type
#! 1 is the maximally split torus.
#!
#! In this section <A>G</A> is a <Ref Func="ReductiveGroup"/>, its
#! <Ref Func="GroupOfRationalPoints"/>, a matrix group that stands for a classical or exceptional
#! group, or the algebraic group of such a matrix group. The options <C>order</C> and
#! <C>convention</C> do not apply, and <C>q</C> needs an algebraic group.

#! @Subsection The Weyl group of a matrix group
#! <A>w</A> is a word or a permutation for <C>RootDatum(G)</C>, which also takes a matrix group or
#! its algebraic group. $T$ is diagonal in the standard basis of $GL$ and $SL$, and otherwise in the
#! basis $v_1, \ldots, v_d$ of <Ref Func="NormalBasisOfForm"/>; in minus type it rotates the plane
#! in the middle. The simple reflection $i$ swaps the weights $e_i$ and $e_{i+1}$ of $v_i$ and
#! $v_{i+1}$, but for the last one in types B, C and D.
#! <Table Align="llll">
#! <Row><Item><E>group</E></Item><Item><E>type</E></Item><Item><E>basis of $X$</E></Item><Item><E>last simple root</E></Item></Row><HorLine/>
#! <Row><Item>$GL_d$, $GU_d$</Item><Item>$A_{d-1} T_1$</Item><Item>the $e_i$</Item><Item>$e_{d-1} - e_d$</Item></Row>
#! <Row><Item>$SL_d$, $SU_d$</Item><Item>$A_{d-1}$</Item><Item>fundamental weights</Item><Item>$e_{d-1} - e_d$</Item></Row>
#! <Row><Item>$SO_{2n+1}$</Item><Item>$B_n$</Item><Item>the $e_i$</Item><Item>$e_n$</Item></Row>
#! <Row><Item>$Sp_{2n}$</Item><Item>$C_n$</Item><Item>fundamental weights</Item><Item>$2 e_n$</Item></Row>
#! <Row><Item>$SO^\pm_{2n}$</Item><Item>$D_n$</Item><Item>the $e_i$</Item><Item>$e_{n-1} + e_n$</Item></Row>
#! </Table>
#! The tori of $GO$ are those of its identity component.
#! @BeginExampleSession
#! gap> RootDatum(Sp(6, 5)) = RootDatum("C3");
#! true
#! gap> CartanTypeName(RootDatum(AmbientAlgebraicGroup(GU(4, 3))));
#! "A3 T1"
#! @EndExampleSession

#! @Subsection Tori inside a given matrix group
#! For a &GAP; matrix group <A>G</A>, the torus is intersected with <A>G</A>. So it has index 2 in
#! that of <C>SO</C> when <A>G</A> is <C>Omega</C> in odd characteristic, and has only the
#! determinants of <A>G</A> when that lies between $SL$ and $GL$. For this, <A>G</A> must contain
#! the group of Lie type, such as $SL$, $Sp$ or $\Omega$, in its algebraic group; otherwise there is
#! an error.
#!
#! That is decided exactly if <A>G</A> knows its <C>Size</C>, as &GAP;'s classical groups do, or
#! acts on at most 20000 vectors. Otherwise the orders of random elements must show primitive prime
#! divisors of all the degrees that the group of Lie type has. A few proper subgroups pass this
#! test, such as $Spin_7$ in $\Omega^+_8$, so a warning of <C>InfoWarning</C> states the assumption,
#! once for each group.

#! @Arguments G, w[, options]
#! @Returns an abelian group
#! @Description
#! A maximal torus of type <A>w</A>, as a subgroup of the finite group. It is the direct product of
#! the cyclic groups of its generators, whose orders are <Ref Func="MaximalTorusInvariants"/>. It
#! knows its <C>Size</C>, <C>AbelianInvariants</C> and <C>Exponent</C>, and has its own methods for
#! <C>in</C> and <C>Random</C>.
#!
#! To prove the orders of the generators, the order of the torus must be factored. It is an error if
#! that is out of reach, or if <A>w</A> is not in the Weyl group. Pollard's method finds factors of
#! up to about 12 digits, and primes that are known otherwise can be given by <C>AddSet(Primes2,
#! p)</C>. The degree of the solve is the order of $Fw$ on $X$ without its power map, or twice that.
#! @BeginExampleSession
#! gap> Size(MaximalTorus(ReductiveGroup("A3", 11, "adjoint"), []));
#! 1000
#! gap> T := MaximalTorus(Sp(4, 7), [1, 2]);;
#! gap> [List(GeneratorsOfGroup(T), Order), T.1 in Sp(4, 7)];
#! [ [ 50 ], true ]
#! gap> Size(MaximalTorus(Omega(5, 7), [1, 2]));
#! 25
#! @EndExampleSession
DeclareGlobalFunction("MaximalTorus");

#! @Arguments G[, options]
#! @Returns a list of abelian groups
#! @Description
#! A <Ref Func="MaximalTorus"/> for each of <Ref Func="MaximalTorusTypes"/>, in that order, with the
#! errors of both. Over a very small field, tori of different types may have the same fixed points.
#! @BeginExampleSession
#! gap> Set(MaximalTori(SL(4, 3)), T -> List(GeneratorsOfGroup(T), Order));
#! [ [ 2, 2, 2 ], [ 2, 8 ], [ 4, 8 ], [ 26 ], [ 40 ] ]
#! @EndExampleSession
DeclareGlobalFunction("MaximalTori");

#! @Arguments G
#! @Returns a list of permutations
#! @Description
#! An element of each $F$-class of the Weyl group of <C>RootDatum(G)</C>. The identity is first, and
#! the list is the same in every run. It is an error if there are more than 100000 classes.
#! @BeginExampleSession
#! gap> List(["D4", "2D4", "3D4"], type -> Length(MaximalTorusTypes(ReductiveGroup(type, 2))));
#! [ 13, 9, 7 ]
#! @EndExampleSession
DeclareGlobalFunction("MaximalTorusTypes");

#! @Arguments G, w
#! @Returns a list of integers greater than 1, each of which divides the next
#! @Description
#! The orders of the cyclic factors of <C>MaximalTorus(G, w)</C>. This neither solves an equation
#! nor factors the order. It is an error if <A>w</A> is not in the Weyl group.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("2B2", 8);;
#! gap> Set(MaximalTorusTypes(G), w -> MaximalTorusInvariants(G, w));
#! [ [ 5 ], [ 7 ], [ 13 ] ]
#! @EndExampleSession
DeclareGlobalFunction("MaximalTorusInvariants");

#! @Arguments G, w[, options]
#! @Returns an element of the algebraic group
#! @Description
#! An element $a$ for which $a^{-F} a$ represents <A>w</A>; in a <Ref Func="ReductiveGroup"/> that
#! is <C>WeylRepresentative(G, w)</C>. This factors nothing. It is an error if <A>w</A> is not in
#! the Weyl group.
#!
#! The form <C>MaximalTorusConjugator(T)</C> gives the $a$ from which <Ref Func="MaximalTorus"/> or
#! <Ref Func="MaximalTori"/> made <C>T</C>. So <C>t^a</C> lies in the standard torus for each
#! <C>t</C> in <C>T</C>.
#! @BeginExampleSession
#! gap> T := MaximalTorus(SL(3, 5), [1, 2]);;
#! gap> IsDiagonalMat(T.1^MaximalTorusConjugator(T));
#! true
#! gap> a := MaximalTorusConjugator(GL(2, 5), [1]);;
#! gap> Display(LangMap(a, 5));
#!  . 1
#!  1 .
#! @EndExampleSession
DeclareGlobalFunction("MaximalTorusConjugator");

# For a maximal torus: rec(group, conjugator, relations, orders), with the algebraic group, the
# internal conjugator, the characters that are trivial on it, and the orders of its generators.
DeclareAttribute("LANG_TorusData", IsGroup);
