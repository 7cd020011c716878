#@local L, R, b, isPMap
gap> START_TEST("lie/standard.tst");

# The table is a Lie algebra in every characteristic
gap> ForAll(Cartesian([RootDatum("G2"), RootDatum("B2", "adjoint"),
>      LANG_TEST.GeneralLinearDatum(3)],
>                     [Rationals, GF(2), GF(9), GF(7), GF(65537)]),
>           case -> TestJacobi(StructureConstantsTable(Basis(CallFuncList(ChevalleyLieAlgebra,
>             case)))) = true);
true

# GAP finds the type over the rationals
gap> SemiSimpleType(ChevalleyLieAlgebra(RootDatum("C3"), Rationals));
"C3"

# The order of the basis, and the conventions
gap> R := RootDatum("B2", "adjoint");;  L := ChevalleyLieAlgebra(R, 7);
<Lie algebra of dimension 10 over GF(7)>
gap> b := BasisVectors(CanonicalBasis(L));
[ x1, x2, x3, x4, y1, y2, y3, y4, h1, h2 ]
gap> ForAll([1 .. 4], a -> b[a] * b[a + 4] = Coroots(R)[a] * b{[9, 10]} and (b[a] * b[a + 4]) * b[a]
>      = 2 * b[a]);
true
gap> RootDatum(L) = R;
true

# The p-map is the p-th power of ad, and fixes the centre of gl(n) too
gap> isPMap := function(L)
>      local x;
>      x := Random(L);
>      return AdjointMatrix(Basis(L), PthPowerImage(x))
>        = AdjointMatrix(Basis(L), x) ^ Characteristic(L);
>    end;;
gap> ForAll(Cartesian(["A1", "B2", "G2"], [2, 3, 4, 5]),
>           case -> isPMap(ChevalleyLieAlgebra(RootDatum(case[1]), GF(case[2]))));
true
gap> L := ChevalleyLieAlgebra(LANG_TEST.GeneralLinearDatum(2), GF(25));;
gap> [IsRestrictedLieAlgebra(L), PthPowerImage(Z(25) * (L.3 + L.4)) = Z(25) ^ 5 * (L.3 + L.4)];
[ true, true ]

# E8 builds at once
gap> ReductiveTypeName(ChevalleyLieAlgebra(RootDatum("E8"), GF(7)));
"E8"

#
gap> STOP_TEST("lie/standard.tst");
