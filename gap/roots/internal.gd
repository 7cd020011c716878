# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Root data and Weyl groups
#! @Section Constructing root data

#! @Arguments obj
#! @Description
#! The category of root data. Two root data are equal when their simple roots and their simple
#! coroots are the same vectors in the same order; equality is finer than isomorphism.
#! @BeginExampleSession
#! gap> IsRootDatum(RootDatum("G2"));
#! true
#! gap> RootDatum("A1") = RootDatum([[2]], [[1]]);
#! true
#! @EndExampleSession
#! @Label
DeclareCategory("IsRootDatum", IsObject);

DeclareAttribute("LANG_RootDatum", IsObject);
DeclareAttribute("LANG_Roots", IsRootDatum);
DeclareAttribute("LANG_SimpleRoots", IsRootDatum);
DeclareAttribute("LANG_SimpleCoroots", IsRootDatum);
DeclareAttribute("LANG_SimplyConnected", IsRootDatum);
DeclareAttribute("LANG_InverseCartanMatrix", IsRootDatum);
DeclareAttribute("LANG_Components", IsRootDatum);
DeclareAttribute("LANG_DiagramAutomorphisms", IsRootDatum);

DeclareAttribute("LANG_PositiveSystem", IsRootDatum);
DeclareAttribute("LANG_NrPositiveRoots", IsRootDatum);
DeclareAttribute("LANG_RootKeys", IsRootDatum);
DeclareAttribute("LANG_RootCoefficients", IsRootDatum);
DeclareAttribute("LANG_CorootCoefficients", IsRootDatum);
DeclareAttribute("LANG_RootWeights", IsRootDatum);
DeclareAttribute("LANG_Heights", IsRootDatum);
DeclareAttribute("LANG_RootNorms", IsRootDatum);
DeclareAttribute("LANG_Negation", IsRootDatum);
DeclareAttribute("LANG_RootSums", IsRootDatum);

DeclareAttribute("LANG_ExtraspecialPairs", IsRootDatum);
DeclareAttribute("LANG_StructureConstants", IsRootDatum);
DeclareAttribute("LANG_ChevalleyTable", IsRootDatum);

DeclareAttribute("LANG_SimpleReflections", IsRootDatum);
DeclareAttribute("LANG_LongestElement", IsRootDatum);
