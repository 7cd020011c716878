#@local check, model, G, H, A, M, rho, case, c, a, x, convention, options
gap> check := function(rho, H)
>   local r;
>   for r in [1, 2] do
>     LANG_TEST.CheckImageSolution(ImagesSet(rho, H), H, g -> Image(rho, g), r, 6);
>   od;
>   LANG_TEST.Check(EvalString(String(ImagesSet(rho, H))) = ImagesSet(rho, H), "print", ViewString(H));
> end;;
gap> model := rho -> LANG_ReductiveModel(Image(rho));;

# the model has the characters that the weights generate, and only the factors that act
gap> model(AdjointRepresentation(ReductiveGroup("A2xT1", 4))) = ReductiveGroup("A2", 4, "adjoint");
true
gap> model(HighestWeightRepresentation(ReductiveGroup("A3", 5), [0, 1, 0]));
<reductive group A3 (intermediate) over GF(5)>
gap> rho := HighestWeightRepresentation(ReductiveGroup("A1x2A2xG2", 3), [0, 1, 1, 0, 0]);;
gap> model(rho);
<reductive group 2A2 (adjoint) over GF(3)>
gap> check(rho, Source(rho));
gap> check(rho, ParabolicSubgroup(Source(rho), [1, 4]));
gap> G := ReductiveGroup(LANG_TEST.GeneralLinearDatum(2), 7);;
gap> List([[1, 0], [2, 0], [1, -1], [2, 2]], weight -> model(HighestWeightRepresentation(G, weight)));
[ <reductive group A1 T1 over GF(7)>, <reductive group A1 T1 over GF(7)>, <reductive group A1 (adjoint) over GF(7)>, <reductive group T1 over GF(7)> ]
gap> for case in [[2, 0], [1, -1], [2, 2]] do check(HighestWeightRepresentation(G, case), G); od;

# small characteristic: reducible Weyl modules, and Lie algebras with a centre or exotic ideals
gap> for case in [["A1", 2, [2]], ["A1", 2, [4]], ["A1", 3, [3]], ["A1", 5, [5]], ["A2", 3, [3, 0]],
>                 ["B2", 2, [1, 0]], ["B2", 4, [0, 2]], ["C3", 2, [0, 1, 0]], ["G2", 2, [1, 0]],
>                 ["G2", 3, [0, 1]], ["F4", 2, [0, 0, 0, 1]]] do
>   G := ReductiveGroup(case[1], case[2]);
>   check(HighestWeightRepresentation(G, case[3]), G);
> od;
gap> for case in Cartesian(["A1", "A1xA1", "A2", "B2", "C3"], [2, 3], ["sc", "adjoint"]) do
>   G := CallFuncList(ReductiveGroup, case);
>   check(AdjointRepresentation(G), G);
> od;

# twisted groups
gap> for case in [["2A2", 3], ["2A3", 2], ["2D4", 3], ["2B2", 8], ["2G2", 3]] do
>   G := CallFuncList(ReductiveGroup, case);
>   check(MinimalRepresentation(G), G);
>   check(AdjointRepresentation(G), G);
> od;
gap> G := ReductiveGroup("3D4", 2);;
gap> check(AdjointRepresentation(G), G);

# standard subgroups
gap> G := ReductiveGroup("B3", 5);;  rho := MinimalRepresentation(G);;
gap> for H in [BorelSubgroup(G), UnipotentSubgroup(G), LeviSubgroup(G, [1, 3]), ParabolicSubgroup(G, [2])] do
>   check(rho, H);
>   A := AmbientAlgebraicGroup(Image(rho, GroupOfRationalPoints(H)));
>   Print(ViewString(A), " ", List([1, 10, 11], i -> Image(rho, RootElement(G, i, 1)) in A), "\n");
> od;
<algebraic group Borel subgroup of B3 in dimension 7 over GF(5)> [ true, false, false ]
<algebraic group unipotent subgroup of B3 in dimension 7 over GF(5)> [ true, false, false ]
<algebraic group Levi subgroup [ 1, 3 ] of B3 in dimension 7 over GF(5)> [ true, true, false ]
<algebraic group parabolic subgroup [ 2 ] of B3 in dimension 7 over GF(5)> [ true, false, true ]

# finite images know their algebraic group and its Frobenius map, with no warning
gap> AmbientAlgebraicGroup(Image(rho, GroupOfRationalPoints(G, 2)));
<algebraic group B3 in dimension 7 over GF(5^2)>
gap> G := ReductiveGroup("2A2", 3);;  rho := MinimalRepresentation(G);;
gap> List([1, 2], r -> AmbientAlgebraicGroup(Image(rho, GroupOfRationalPoints(G, r))));
[ <algebraic group 2A2 in dimension 3 over GF(3)>, <algebraic group A2 in dimension 3 over GF(3^2)> ]
gap> M := Image(rho, GroupOfRationalPoints(G));;
gap> ForAll(GeneratorsOfGroup(M), x -> FrobeniusImage(M, x) = x and x in Range(rho));
true
gap> Range(rho);
<algebraic group GL(3) over GF(3^2)>
gap> G := ReductiveGroup("E8", 3);;  rho := MinimalRepresentation(G);;
gap> M := Image(rho, GroupOfRationalPoints(G));;
gap> AmbientAlgebraicGroup(M);
<algebraic group E8 in dimension 248 over GF(3)>
gap> a := LangSolve(M, M.1);;
gap> [FrobeniusImage(a, 3) * M.1 = a, DefaultFieldOfMatrix(a), PreImagesRepresentative(rho, a) in G];
[ true, GF(3^3), true ]

# a central element of the source has degree 1 in the image
gap> G := ReductiveGroup("A1", 5);;  rho := AdjointRepresentation(G);;
gap> List([Z(5), -1], t -> [LangDegree(G, TorusElement(G, [t])),
>                           LangDegree(Image(rho), Image(rho, TorusElement(G, [t])))]);
[ [ 4, 2 ], [ 2, 1 ] ]

# conventions and options
gap> G := ReductiveGroup("G2", 5);;  rho := MinimalRepresentation(G);;  A := Image(rho);;
gap> x := Image(rho, Random(GroupOfRationalPoints(G, 3)));;
gap> for convention in [["a^-F*a", {a, b} -> b ^ -1 * a], ["a^-1*a^F", {a, b} -> a ^ -1 * b],
>                       ["a^F*a^-1", {a, b} -> b / a], ["a*a^-F", {a, b} -> a / b]] do
>   options := rec(convention := convention[1]);
>   c := LangMap(A, x, options);
>   a := LangSolve(A, c, options);
>   LANG_TEST.Check(convention[2](a, LANG_TEST.Bar(a, 5)) = c and IsLangSolution(A, c, a, options)
>                   and IsLangSolution(A, c, x, options) and not IsLangSolution(A, c, -a, options),
>                   convention[1]);
> od;
gap> c := Image(rho, RootElement(G, 1, 1));;
gap> for options in [rec(eigenspace := "deterministic"), rec(eigenspace := "lasvegas"),
>                    rec(method := "adjoint"), rec(order := 10),
>                    rec(randomSource := RandomSource(IsMersenneTwister, 2))] do
>   a := LangSolve(A, c, options);
>   LANG_TEST.Check(LANG_TEST.Bar(a, 5) * c = a and a in A, options);
> od;
gap> a := LangSolve(A, c, rec(q := 25));;
gap> [LANG_TEST.Bar(a, 25) * c = a, a in A];
[ true, true ]
gap> LangSolve(A, c, rec(maxDegree := 4));
Error, LangSolve: the solution has degree 5 over GF(5), past the limit of 4; the option maxDegree raises the limit, and LangReductionToTorus needs no such field

# membership and equality
gap> List([c, -c, 0 * c, IdentityMat(7), IdentityMat(6), One(G), fail], x -> x in A);
[ true, false, false, true, false, false, false ]
gap> List([HighestWeightRepresentation(G, [1, 0]), AdjointRepresentation(G),
>          MinimalRepresentation(ReductiveGroup("G2", 25))], rho -> Image(rho) = A);
[ true, false, false ]

# refusals
gap> LangSolve(A, -c);
Error, LangSolve: <c> is not in <algebraic group G2 in dimension 7 over GF(5)>: it has no Bruhat decomposition in that group
gap> Image(HighestWeightRepresentation(G, [0, 0]));
Error, Image: the representation is trivial, so its image is no reductive group
gap> ImagesSet(rho, ReductiveGroup("A2", 5));
Error, Image: <reductive group A2 over GF(5)> is not a subgroup of the source of <rho>
gap> FrobeniusImage(Image(MinimalRepresentation(ReductiveGroup("2A2", 5))), 2 * IdentityMat(3));
Error, FrobeniusImage: <x> is not in <algebraic group 2A2 in dimension 3 over GF(5)>, whose Frobenius map is twisted
gap> G := ReductiveGroup("3D4", 3);;
gap> AmbientAlgebraicGroup(Image(MinimalRepresentation(G), GroupOfRationalPoints(G)));
Error, AmbientAlgebraicGroup: the Frobenius map of <reductive group 3D4 over GF(3)> does not act on its image in dimension 8, as it moves the kernel; work in the group itself, or in a faithful or the adjoint representation
gap> Image(HighestWeightRepresentation(ReductiveGroup(RootDatum("A1xA1"), 3, (1,2)), [1, 0]));
Error, Image: the Frobenius map of <reductive group 2(A1 A1) over GF(3)> does not act on its image in dimension 2, as it moves the kernel; work in the group itself, or in a faithful or the adjoint representation
