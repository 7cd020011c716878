# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Root data and Weyl groups
#! @Section Weyl groups

#! @BeginGroup WeylGroups
#! @GroupTitle The Weyl group
#! @Arguments R
#! @Returns a group
#! @Description
#! The Weyl group as permutations of the root numbers, and as integer matrices that act on the row
#! vectors of <M>X</M>. In both, generator <M>i</M> is the reflection in simple root <M>i</M>, and
#! the size is known.
#! @Label
DeclareAttribute("WeylPermutationGroup", IsRootDatum);
#! @Arguments R
#! @Label
DeclareAttribute("WeylGroup", IsRootDatum);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := RootDatum("A2");;
#! gap> GeneratorsOfGroup(WeylPermutationGroup(R));
#! [ (1,4)(2,3)(5,6), (1,3)(2,5)(4,6) ]
#! gap> GeneratorsOfGroup(WeylGroup(R));
#! [ [ [ -1, 1 ], [ 0, 1 ] ], [ [ 1, 0 ], [ 1, -1 ] ] ]
#! gap> Size(WeylGroup(RootDatum("E8")));
#! 696729600
#! @EndExampleSession

#! @Arguments R, w
#! @Returns a list of simple root numbers
#! @Description
#! The lexicographically least reduced word for <A>w</A>.
#! @BeginExampleSession
#! gap> WordOfWeylElement(RootDatum("A2"), [2, 1, 2]);
#! [ 1, 2, 1 ]
#! gap> WordOfWeylElement(RootDatum("A2"), (1,3)(2,5)(4,6));
#! [ 2 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("WordOfWeylElement", [IsRootDatum, IsPerm]);

#! @Arguments R
#! @Returns a permutation
#! @Description
#! The product <M>s_1 s_2 \cdots s_\ell</M> of the simple reflections.
#! @BeginExampleSession
#! gap> Order(CoxeterElement(RootDatum("E8")));
#! 30
#! @EndExampleSession
#! @Label
DeclareAttribute("CoxeterElement", IsRootDatum);

#! @Arguments R
#! @Returns a list of permutations
#! @Description
#! One element of each conjugacy class of the Weyl group, the identity first. The list is the same
#! in every run, and computing it leaves &GAP;'s random sources as they were. The classes of types
#! <M>A</M> to <M>D</M> come from signed cycle types. Those of <M>G_2</M> and <M>F_4</M> come from
#! the list of all elements, and those of type <M>E</M> from a fixed walk through the group, which
#! ends when the sizes of the classes add up to its order. The representatives need not be the
#! shortest elements of their classes.
#!
#! It is an error if there are more than about 100000 classes.
#! @BeginExampleSession
#! gap> R := RootDatum("G2");;
#! gap> List(WeylClassRepresentatives(R), w -> WordOfWeylElement(R, w));
#! [ [  ], [ 1 ], [ 2 ], [ 1, 2 ], [ 1, 2, 1, 2 ], [ 1, 2, 1, 2, 1, 2 ] ]
#! gap> Length(WeylClassRepresentatives(RootDatum("E6")));
#! 25
#! @EndExampleSession
#! @Label
DeclareAttribute("WeylClassRepresentatives", IsRootDatum);
