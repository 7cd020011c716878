# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Reductive groups
#! @Section Finite groups of Lie type

#! @Subsection Computing in finite groups of Steinberg elements
#! This applies to every group of Steinberg elements: rational points, tori, conjugates, and the
#! results of <C>Group</C> and <C>Subgroup</C>, over any field. The permutation groups and their
#! limits also serve the groups of Lie type of Chapter <Ref Chap="Chapter_Conjugacy"/> whose
#! elements are matrices.
#!
#! &GAP;'s operations run in a permutation group, which is found when it is first needed. Only the
#! group itself matters, so a subgroup of a huge group has one too if it is small or moves few
#! vectors. The time is then that of &GAP;'s algorithms for permutation groups. It can be minutes if
#! the degree, which <Ref InfoClass="InfoLang"/> shows at level 1, is past 10000.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("G2", 3);;
#! gap> P := GroupOfRationalPoints(G);;
#! gap> B := GroupOfRationalPoints(BorelSubgroup(G));;
#! gap> Length(DoubleCosetRepsAndSizes(P, B, B));
#! 12
#! gap> Size(Normalizer(P, SylowSubgroup(P, 7)));
#! 42
#! @EndExampleSession
#!
#! These answers need no permutation group, and so hold at any size.
#!
#! * For rational points: those of Section <Ref Sect="Section_invariants"/>. Unless the group is
#!   unipotent, also <C>Centre</C>; for <M>q \le 3</M> that may need permutations in a parabolic
#!   subgroup.
#! * For the rational points of a reductive group: <C>SylowSubgroup</C>, and <C>Normalizer</C> of a
#!   maximal torus; see Chapter <Ref Chap="Chapter_Conjugacy"/>.
#! * For abelian groups: <C>Size</C>, <C>in</C>, <C>Random</C>, <C>Enumerator</C>, <C>Exponent</C>,
#!   <C>IsCyclic</C>, <C>AbelianInvariants</C>, <C>IndependentGeneratorsOfAbelianGroup</C>,
#!   <C>IndependentGeneratorExponents</C>, <C>SylowSubgroup</C> and <C>StructureDescription</C>.
#!   Most of them factor the orders of the generators, and some take discrete logarithms.
#! * For a conjugate <C>H^g</C>: these same answers, from <C>H</C>.
#! * <C>IsSubgroup</C>, <C>=</C>, <C>Index</C> and <C>IsNormal</C>, wherever <C>in</C> and
#!   <C>Size</C> are known.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("E7", 7);;
#! gap> Size(Centre(GroupOfRationalPoints(G)));
#! 2
#! gap> IsSolvable(GroupOfRationalPoints(BorelSubgroup(G)));
#! true
#! gap> Size(Group(RootElement(G, 1, 1), WeylRepresentative(G, [1])));
#! 336
#! @EndExampleSession
#!
#! Work past a limit of Section <Ref Sect="Section_options"/> is an error that names the limit.
#! A nonabelian group past <C>orderLimit</C> is still permuted on up to a tenth of <C>pointLimit</C>
#! points. To find all its classes, it may have one two-hundredth.
#! A group is searched for <C>Centralizer</C>, <C>Normalizer</C>, <C>Intersection</C> or
#! <C>RepresentativeAction</C> if it generates a huge group together with the other arguments.
#! <C>Iterator</C> and <C>Enumerator</C> give one element at a time, so <C>listLimit</C> does not
#! stop a loop over a group.

# A finite group of Steinberg elements, however it was made.
BindGlobal("LANG_IsFiniteSubgroup", IsGroup and IsSteinbergElementCollection);

# The rank of their methods: above those that GAP has for groups with a nice monomorphism, and below
# SUM_FLAGS, which is for methods that know more about a group.
LANG.FiniteSubgroupRank := QuoInt(SUM_FLAGS, 2);

# Set for a group whose maker has installed a quick method for "in", as for a maximal torus.
DeclareFilter("LANG_HasOwnMembershipTest", 0);

# Set for a matrix group that was made from a group of Lie type, and whose action is bounded too.
DeclareFilter("LANG_HasBoundedAction", 0);

# rec(group, element), for the conjugate group^element.
DeclareAttribute("LANG_ConjugateSource", IsGroup);

# For an abelian group, a list of rec(generator, order, prime), by increasing order. The orders are
# powers of the primes, and the group is the direct product of these cyclic groups.
DeclareAttribute("LANG_CyclicFactors", IsGroup);

# A dictionary for results that depend on a parameter: a prime, a degree, or the limits in force.
DeclareAttribute("LANG_GroupCache", IsCollection, "mutable");

# A stabiliser chain that depends only on the generators, and is only ever copied.
DeclareAttribute("LANG_FixedChain", IsPermGroup, "mutable");
