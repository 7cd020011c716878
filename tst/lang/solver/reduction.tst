#@local check, solves, sameClass, G, H, P, c, x, y, r, case, i, saved, M
gap> START_TEST("reduction.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# The two equations, by the public arithmetic of the group's own elements
gap> check := function(G, c)
>   local r, T;
>   r := LangReductionToTorus(G, c);
>   T := LeviSubgroup(G, []);
>   LANG_TEST.Check(FrobeniusImage(G, r.left) * r.weyl = r.left
>                   and FrobeniusImage(G, r.right) * c = r.weyl * r.torus * r.right, "equations", G);
>   LANG_TEST.Check(r.torus in T and r.torus^r.weyl in T and r.left in AmbientAlgebraicGroup(G)
>                   and r.right in AmbientAlgebraicGroup(G), "membership", G);
>   return r;
> end;;

# Where the degree is small, a solution in the torus completes the form to a true solution
gap> solves := function(G, c)
>   local r, t;
>   r := check(G, c);
>   t := LANG.SolveInTorus(LANG.TorusMapOfReduction(G, r), LANG.Parts(r.torus).h, 2000,
>                          GlobalMersenneTwister);
>   t := LANG.ElementOfFactors(G, LANG_Field(t), [rec(torus := t)]);
>   LANG_TEST.Check(FrobeniusImage(G, t) * r.weyl * r.torus = r.weyl * t
>                   and LangMap(G, r.left * t * r.right) = c, "solution", G);
> end;;
gap> for case in LANG_TEST.OneIn(3,
>        [["A1", 5], ["A3", 3], ["B3", 2], ["B3", 3], ["C3", 3], ["D4", 2], ["D4", 3], ["G2", 2],
>         ["G2", 3], ["G2", 7], ["F4", 2], ["2A2", 2], ["2A3", 3], ["2D4", 3], ["3D4", 2],
>         ["2B2", 8], ["2G2", 3], ["2F4", 2], ["A1 2A2 T1", 4], ["T2", 5]]) do
>   for G in [ReductiveGroup(case[1], case[2]), ReductiveGroup(case[1], case[2], "adjoint")] do
>     for i in [1, 1, 1, 2] do
>       c := Random(GroupOfRationalPoints(G, i));
>       solves(G, c);
>       if i = 1 then  # Powers have larger centralisers.
>         solves(G, c^(Order(c) / Random(DivisorsInt(Order(c)))));
>       fi;
>     od;
>   od;
> od;

# Involutions and elements of order 3 and 5, whose centralisers lie in no Levi subgroup
gap> for case in LANG_TEST.OneIn(4,
>        [["G2", 7, 2], ["G2", 5, 3], ["F4", 3, 2], ["E6", 2, 3], ["2E6", 2, 3], ["E7", 3, 2],
>         ["E8", 2, 5]]) do
>   G := ReductiveGroup(case[1], case[2], "adjoint");
>   for i in [1 .. 3] do
>     repeat c := Random(GroupOfRationalPoints(G)); until Order(c) mod case[3] = 0;
>     solves(G, c^(Order(c) / case[3]));
>   od;
> od;

# Elements whose solutions are out of reach
gap> G := ReductiveGroup("E8", 11);;  c := Random(GroupOfRationalPoints(G));;
gap> [LangDegree(G, c) > 10^6, LANG.ElementDegree(check(G, c).right) <= 11 * 60];
[ true, true ]
gap> for G in LANG_TEST.OneIn(3,
>        [GL(20, 5), SU(9, 101), Sp(8, 2^31 - 1), Omega(-1, 10, 49), Omega(9, 64),
>         SuzukiGroup(IsMatrixGroup, 2^15), Chevalley3D4(11),
>         DirectProduct(SL(3, 101), GU(3, 101))]) do
>   check(G, Product([1 .. 20], i -> Random(GeneratorsOfGroup(G))));
> od;
gap> for G in LANG_TEST.OneIn(2,
>        [PSL(3, 4), DirectProduct(SL(2, 5), PSL(2, 7))]) do check(G, Random(G)); od;
gap> H := LeviSubgroup(ReductiveGroup("E7", 101), [1, 2, 3, 5, 6, 7]);;
gap> c := Random(GroupOfRationalPoints(H));;  r := LangReductionToTorus(H, c);;
gap> [r.left in H, r.right in H, FrobeniusImage(H, r.right) * c = r.weyl * r.torus * r.right];
[ true, true, true ]

# Refusals
gap> LangReductionToTorus(GO(3, 5), -One(GO(3, 5)));
fail
gap> G := ReductiveGroup("A2", 5);;
gap> LangReductionToTorus(BorelSubgroup(G), One(G));
Error, LangReductionToTorus: <G> stands for <Borel subgroup of A2 over GF(5)>, which has no root datum; use a classical group or ReductiveGroup
gap> LangReductionToTorus(Algebra(GF(3), [[[1, 1], [0, 1]] * Z(3)^0]), [[1, 1], [0, 1]]);
Error, LangReductionToTorus: <G> stands for <algebraic group of units of a 2-dimensional algebra of 2x2 matrices over GF(3)>, which has no root datum; use a classical group or ReductiveGroup
gap> LangReductionToTorus(GL(2, 65537), [[1, 1], [0, 1]], rec(maxDegree := 1000));
Error, LangReductionToTorus: the Weyl element and the unipotent part of <c> need a field of degree past the limit of 1000; the option maxDegree raises the limit
gap> LangReductionToTorus(G, One(G), rec(convention := "a*a^-F"));
Error, LangReductionToTorus: unknown option 'convention'; the options are eigenspace, maxDegree, maxMemory, method, q, randomSource
gap> LangSolve(GL(20, 5), CompanionMat(ConwayPolynomial(5, 20)));
Error, LangSolve: the solution has degree 95367431640624 over GF(5), past the limit of 100000; the option maxDegree raises the limit, and LangReductionToTorus needs no such field

# Descent and rational conjugates give the same class by both routes
gap> sameClass := function(M, conjugate)
>   local direct, other;
>   direct := conjugate();
>   saved := LANG.LargestDirectClassicalDegree;
>   LANG.LargestDirectClassicalDegree := 0;
>   other := conjugate();
>   LANG.LargestDirectClassicalDegree := saved;
>   LANG_TEST.Check(other in M and IsConjugate(M, direct, other), M);
> end;;
gap> for case in LANG_TEST.OneIn(2,
>        [[SL(2, 5), SL(2, 25), 2], [SL(2, 3), SL(2, 27), 3], [SL(3, 4), SL(3, 16), 2],
>         [GL(3, 2), GL(3, 8), 3], [Sp(4, 3), Sp(4, 9), 2], [SU(3, 2), SL(3, 4), 2]]) do
>   for i in [1 .. 12] do
>     c := PseudoRandom(case[2]);
>     sameClass(case[1], {} -> ShintaniDescent(case[1], c, case[3]));
>   od;
> od;
gap> M := SL(3, 7);;  x := ([[1, 1, 0], [0, 1, 1], [0, 0, 1]] * Z(7)^0)^Random(M);;
gap> for c in Centraliser(M, x) do
>   if Random(1, 10) = 1 then sameClass(M, {} -> RationalConjugate(M, x, c)); fi;
> od;

# Past the limit, the descent of a rational element for r = 1 is conjugate to it in GL
gap> c := CompanionMat(ConwayPolynomial(5, 20))^RandomInvertibleMat(20, GF(5));;
gap> x := ShintaniDescent(GL(20, 5), c, 1);;
gap> [x in GL(20, 5), CharacteristicPolynomial(x) = CharacteristicPolynomial(c)];
[ true, true ]
gap> G := ReductiveGroup("E7", 11);;  c := Random(GroupOfRationalPoints(G, 2));;
gap> x := ShintaniDescent(G, c, 2);;  M := MinimalRepresentation(G);;
gap> [x in GroupOfRationalPoints(G), CharacteristicPolynomial(Image(M, x))
>                                    = CharacteristicPolynomial(Image(M, FrobeniusImage(G, c) * c))];
[ true, true ]
gap> STOP_TEST("reduction.tst");
