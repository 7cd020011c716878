# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section Conjugacy classes
#! <Index Key="ConjugacyClasses"><C>ConjugacyClasses</C></Index>
#! <Index Key="NrConjugacyClasses"><C>NrConjugacyClasses</C></Index>
#! <C>ConjugacyClasses</C> gives every class with its <C>Representative</C> and <C>Size</C>, and
#! checks that the sizes add up to the order. The types <M>A</M> to <M>D</M> may have any
#! characteristic, with full orthogonal groups, their similitudes and quotients. The others need
#! **good characteristic**: <M>p > 2</M> for <M>{}^3D_4</M>, <M>p > 3</M> for <M>G_2</M> to
#! <M>E_7</M>, and <M>p > 5</M> for <M>E_8</M>; a group with such a factor must be connected. Any
#! other group goes through a permutation group, and is refused past <C>orderLimit</C>. A list past
#! <C>listLimit</C> is refused as well; so is an iterator, if it must find too many unipotent
#! classes at once.
#!
#! The representatives and their order depend neither on earlier questions nor on the global random
#! sources. The exception is a group with several simple factors or a central torus that goes
#! through a permutation group: there &GAP; chooses them.
#!
#! <C>NrConjugacyClasses</C> lists nothing, and its time hardly depends on <M>q</M>. It covers the
#! types <M>A</M> to <M>D</M> at any rank and in every characteristic, with full orthogonal groups
#! and their similitudes; the other types and <M>{}^3D_4</M> in good characteristic; and central
#! and subdirect products of these. Rank 50 takes less than a second, and <M>E_8</M> a few seconds.
#! A product is refused if its centres and determinants are tied in more ways than
#! <C>searchLimit</C> and <C>listLimit</C> admit. In any other group the classes are listed to be
#! counted.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(PSp(4, 7));;
#! gap> classes := ConjugacyClasses(G);;
#! gap> [Length(classes), Sum(classes, Size) = Size(G)];
#! [ 52, true ]
#! gap> NrConjugacyClasses(GroupOfRationalPoints(ReductiveGroup("F4", 101)));
#! 106193956
#! gap> NrConjugacyClasses(AsGroupOfLieType(GO(1, 8, 2)));
#! 67
#! @EndExampleSession

#! @Arguments G
#! @Returns a list of classes
#! @Description
#! The classes of elements of order prime to <M>p</M>, in every characteristic.
#! @BeginExampleSession
#! gap> classes := SemisimpleClasses(AsGroupOfLieType(Sz(8)));;
#! gap> SortedList(List(classes, class -> Order(Representative(class))));
#! [ 1, 5, 7, 7, 7, 13, 13, 13 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("SemisimpleClasses", [IsGroup]);

#! @Arguments G
#! @Returns a list of classes
#! @Description
#! The classes of elements whose order is a power of <M>p</M>.
#! @BeginExampleSession
#! gap> G := GroupOfRationalPoints(ReductiveGroup("G2", 7));;
#! gap> List(UnipotentClasses(G), class -> NameOfUnipotentPart(class)[1]);
#! [ "1", "A1", "~A1", "G2(a1)", "G2(a1)", "G2(a1)", "G2" ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("UnipotentClasses", [IsGroup]);

#! @Arguments G
#! @Returns an iterator
#! @Description
#! One class at a time, in the order of <C>ConjugacyClasses</C>. The unipotent classes come first.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(SL(4, 1009));;
#! gap> iterator := ConjugacyClassesIterator(G);;
#! gap> List([1 .. 2], i -> NameOfUnipotentPart(NextIterator(iterator)));
#! [ [ [ 1, 1, 1, 1 ] ], [ [ 2, 1, 1 ] ] ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ConjugacyClassesIterator", [IsGroup]);

#! @Arguments class
#! @Returns a string
#! @Description
#! The type of the centraliser of the semisimple part. Each simple factor comes with its twist and
#! field, and <C>Tn</C> is a central torus of rank <M>n</M>. A last number is that of the rational
#! components, if there are several and the semisimple part lies in the identity component. The
#! factors of a direct product over different fields are joined by <C>x</C>. The class may be a
#! listed one, or <C>ConjugacyClass(G, x)</C> for an element that <Ref Sect="Section_centralisers"/>
#! covers. A field automorphism has no names, nor has an element outside the identity component if
#! that is a torus.
#! @BeginExampleSession
#! gap> classes := SemisimpleClasses(AsGroupOfLieType(PGL(3, 4)));;
#! gap> Set(classes, CentralizerTypeOfSemisimplePart);
#! [ "A1(4) T1", "A2(4)", "T2", "T2.3" ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("CentralizerTypeOfSemisimplePart", [IsConjugacyClassGroupRep]);

#! @Arguments class
#! @Returns a list
#! @Description
#! The class of the unipotent part in each simple factor of that type, in its order. For the types
#! <M>A</M> to <M>D</M> it is the partition on the factor's natural module. For <M>B</M>, <M>C</M>
#! and <M>D</M> with <M>p = 2</M> it is a string, Hesselink's decomposition of that module
#! <Cite Key="Hesselink"/>: <C>V(m)</C> is one Jordan block, and <C>W(m)</C> a pair of singular
#! ones. For the other types and <M>{}^3D_4</M> it is the label of Bala and Carter
#! <Cite Key="BalaCarterII"/>, with a tilde for short roots. Rational classes within one class of
#! the algebraic group share their name.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Sp(4, 8));;
#! gap> List(UnipotentClasses(G), class -> NameOfUnipotentPart(class)[1]);
#! [ "W(1)^2", "V(2)+W(1)", "W(2)", "V(2)^2", "V(4)", "V(4)" ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("NameOfUnipotentPart", [IsConjugacyClassGroupRep]);

#! @Section The class of an element
#! @SectionLabel class-of-element

#! @Arguments G, x
#! @Returns a list or an integer
#! @Description
#! A value that is the same for two elements of <A>G</A> exactly when they are conjugate. It can be
#! sorted and printed, and depends neither on chance nor on earlier questions. Compare only values
#! for one group. Wherever <Ref Sect="Section_centralisers"/> covers <A>x</A>, it needs no list of
#! classes; otherwise it is the position in that list.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Sp(40, 2));; x := Random(G);;
#! gap> ConjugacyInvariant(G, x) = ConjugacyInvariant(G, x^Random(G));
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ConjugacyInvariant", [IsGroup, IsMultiplicativeElementWithInverse]);

#! @Arguments G, x
#! @Returns a positive integer
#! @Description
#! <Index Key="RationalClasses"><C>RationalClasses</C></Index>
#! <Index Key="PowerMap"><C>PowerMap</C></Index>
#! <Index Key="FusionConjugacyClasses"><C>FusionConjugacyClasses</C></Index>
#! The position of the class of <A>x</A> in <C>ConjugacyClasses(G)</C>, by look-up. &GAP;'s
#! <C>RationalClasses(G)</C>, <C>PowerMap(CharacterTable(G), n)</C> and
#! <C>FusionConjugacyClasses(H, G)</C> use it. They work wherever the classes can be listed, but a
#! group with an exceptional factor goes through a permutation group for some of its elements.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Sp(10, 2));;
#! gap> classes := ConjugacyClasses(G);;
#! gap> PositionOfConjugacyClass(G, Random(classes[100]));
#! 100
#! gap> [Length(classes), Length(RationalClasses(G))];
#! [ 198, 192 ]
#! gap> Length(Positions(PowerMap(CharacterTable(G), 2), 1));
#! 8
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("PositionOfConjugacyClass", [IsGroup, IsMultiplicativeElementWithInverse]);

#! @Section Semisimple elements
#! <C>Centralizer</C>, <C>IsConjugate</C> and <C>RepresentativeAction</C> answer for semisimple
#! elements of the identity component, and for tuples that lie in one torus, in every type and
#! characteristic. A centraliser is again a group of Lie type. So is that of a semisimple matrix
#! from another component, if it is recognised from its generators. The test <C>x in class</C> works
#! wherever <C>IsConjugate</C> does.
#!
#! Elements that no section of this chapter covers are first compared on a small module, and by
#! their semisimple parts. If that does not tell them apart, the work goes to a permutation group,
#! and is refused past <C>orderLimit</C>.
#!
#! A matrix outside <M>G</M> is taken if <C>pointLimit</C> admits all vectors of the space and
#! <C>orderLimit</C> admits <M>G</M>, or else if <C>searchLimit</C> admits all elements of <M>G</M>.
#! @BeginExampleSession
#! gap> H := ReductiveGroup("F4", 5);; G := GroupOfRationalPoints(H);;
#! gap> s := TorusElement(H, [1, 1, 1, -1]);;
#! gap> Size(Centralizer(G, s)) = 2 * Size(Omega(9, 5));
#! true
#! gap> t := s^Random(G);;
#! gap> s^RepresentativeAction(G, s, t) = t;
#! true
#! @EndExampleSession

DeclareFilter("LANG_HasLieTypeMethods", 0);
BindGlobal("LANG_IsClassOfLieType", IsConjugacyClassGroupRep and LANG_HasLieTypeMethods);

# For a listed class: a record whose `key` determines it among the classes of its group, and which
# may have names().
DeclareAttribute("LANG_ClassLabel", IsCollection);

# rec(type, name), or fail; see class_names.gi.
DeclareAttribute("LANG_ClassNames", IsCollection);

# The function that gives the position of the class of an element.
DeclareAttribute("LANG_PositionOfClass", IsGroup);

# See ../semisimple/least_in_torus.gi.
DeclareAttribute("LANG_ChainOfCharacters", IsRootDatum);

# See types.gi.
DeclareAttribute("LANG_ClassSetting", IsGroup, "mutable");
