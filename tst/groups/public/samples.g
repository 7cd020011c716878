# SPDX-License-Identifier: GPL-2.0-or-later
# One object of each stored kind of composite group. tst/fixtures/0.2.realisations holds the same.

ReadPackage("LangSteinberg", "tst/groups/public/every_group.g");

LANG_TEST.SamplesOfRealisations := {} -> Concatenation(
  List([PGO(1, 4, 3), SuzukiGroup(IsMatrixGroup, 8), Chevalley3D4(3),
        LANG_TEST.Extended(GO(-1, 4, 5), [2, 2, 2, 2]), LANG_TEST.Extended(GU(2, 3), Z(9) * [1, 1]),
        DirectProduct(SL(2, 3), GU(2, 3)), DirectProduct(PSL(2, 4), PSL(2, 5)),
        DirectProduct(SL(2, 3), PSL(2, 4))], AmbientAlgebraicGroup),
  [ReductiveGroup(RootDatum("T1"), 7, [[-1]]), BorelSubgroup(GU(3, 2)),
   SteinbergHomomorphism(Sp(4, 3)), AdjointRepresentation(SL(2, 5)), Isogeny(SL(2, 5), PGL(2, 5)),
   GroupOfRationalPoints(BorelSubgroup(PSL(3, 2))), RootElement(PSL(2, 5), 1, Z(25)),
   RootElement(Chevalley3D4(3), 1, 1)]);
