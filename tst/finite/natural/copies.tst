#@local gens, C, S, D, G, N, x, a, cases, case, A
gap> START_TEST("copies.tst");
gap> gens := GeneratorsOfGroup;; C := LANG_TEST.CheckNaturalCopy;; S := LANG_TEST.Semilinear;;
gap> D := LANG_TEST.Dilation;;

# Similitudes, smaller and larger fields, and field automorphisms, against plain GAP
gap> cases := [
>   ["GammaL(2,9)", S(GL(2, 9), [], 9, 3, 3), gens(GL(4, 3)), 3],
>   ["SO(3,4).2", S(GO(3, 4), [], 4, 2, 2), S(GO(3, 4), [Z(4) * One(GO(3, 4))], 4, 2, 1), 2],
>   ["GammaO(3,8)", S(GO(3, 8), [Z(8) * One(GO(3, 8))], 8, 2, 2), gens(GL(9, 2)), 2],
>   ["CSp(4,3)", Concatenation(gens(Sp(4, 3)), [D(4, 3)]), gens(GL(4, 3)), 3],
>   ["SL(3,3) over GF(9)", gens(SL(3, 3)), gens(GL(3, 3)), 9],
>   ["SL(2,16).2", S(SL(2, 16), [], 16, 2, 4), S(GL(2, 16), [], 16, 2, 2), 2],
>   ["SL(2,16).2 over GF(4)", S(SL(2, 16), [], 16, 4, 4), S(GL(2, 16), [], 16, 4, 1), 4],
>   ["SL(3,4).S3", S(GL(3, 4), [], 4, 2, 2), gens(GL(6, 2)), 2],
>   ["SU(3,3).2", S(SU(3, 3), [], 9, 3, 3), S(GU(3, 3), [Z(9) * One(GU(3, 3))], 9, 3, 1), 3],
>   ["CU(3,3)", Concatenation(gens(SU(3, 3)), [Z(9) * One(GU(3, 3))]), gens(GL(3, 9)), 9],
>   ["GU(2,5)", gens(GU(2, 5)), [Z(25) * One(GU(2, 5))], 25],
>   ["Omega(5,3)", gens(Omega(5, 3)), gens(GO(5, 3)), 3],
>   ["SO(-1,4,5)", gens(SO(-1, 4, 5)), [Z(5) * One(GL(4, 5))], 5],
>   ["Omega(-1,6,2)", gens(Omega(-1, 6, 2)), gens(GO(-1, 6, 2)), 2],
>   ["3 x SO(5,4)", Concatenation(gens(GO(5, 4)), [Z(4) * One(GO(5, 4))]), gens(GL(5, 4)), 4],
>   ["Sp(4,4)", S(Sp(4, 4), [], 4, 2, 1), S(Sp(4, 4), [D(4, 4)], 4, 2, 2), 2],
>   ["GO(1,6,3)", gens(GO(1, 6, 3)), gens(GL(6, 3)), 3]];;
gap> for case in cases do CallFuncList(C, case); od;

# The maps of a semilinear group multiply as its elements do, also in a conjugate
gap> G := LANG_TEST.CopyInRandomBasis(S(SL(3, 8), [], 8, 2, 2), 2).group;;
gap> ForAll([G, G^RandomInvertibleMat(9, GF(4))], function(G)
>   N := LANG_NaturalGroup(G).semilinear;
>   x := [Random(G), N.element];
>   a := LANG.ProductOfMaps(N.read(x[1]), N.read(x[2]));
>   return N.write(a.matrix, a.power) = x[1] * x[2] and N.order = 3
>          and N.read(x[2]).power = N.power and LANG_NaturalGroup(G).read(x[2]) = fail;
> end);
true

# The structure comes on demand
gap> G := LANG_TEST.CopyInRandomBasis(S(SL(2, 9), [], 9, 3, 3), 3).group;;
gap> [HasLANG_LieStructure(G), Size(SylowSubgroup(G, 5)), HasLANG_LieStructure(G)];
[ false, 5, true ]
gap> NrConjugacyClasses(DerivedSubgroup(G));
13

# Rational points, and groups that only their order shows to be classical
gap> List([S(SL(2, 9), [], 9, 3, 1), Concatenation(gens(Sp(4, 3)), [D(4, 3)]), gens(GO(1, 4, 5)),
>          gens(GU(3, 2)), gens(Sp(4, 2))], function(generators)
>   G := AsGroupOfLieType(Group(generators));
>   A := GroupOfRationalPoints(AmbientAlgebraicGroup(G));
>   return [LANG_NaturalGroup(G).size, LANG_NaturalGroup(A).size];
> end);
[ [ 720, 720 ], [ 103680, 103680 ], [ 28800, 28800 ], [ 648, 648 ], [ 720, 720 ] ]
gap> LANG_NaturalGroup(DerivedSubgroup(AsGroupOfLieType(GL(2, 3)))).size;
24
gap> LANG_NaturalGroup(AsGroupOfLieType(Group(gens(DerivedSubgroup(Sp(4, 2))))));
fail

# Uniform elements, for each kind of middle
gap> Filtered([GL(2, 3), SO(3, 3), GO(-1, 4, 2), GO(1, 4, 2), SU(3, 2), GU(2, 2), GO(3, 4),
>              Sp(4, 2)],
>             G -> not LANG_TEST.SeemsUniform(AsGroupOfLieType(G), 12));
[  ]

#
gap> STOP_TEST("copies.tst");
