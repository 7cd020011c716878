#@local level, hide, G, H, x, name, state
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> hide := G -> Group(OnTuples(GeneratorsOfGroup(G), Random(GL(DimensionOfMatrixGroup(G), Size(FieldOfMatrixGroup(G))))));;
gap> name := G -> ViewString(AmbientAlgebraicGroup(G));;

# GAP's classical groups are recognised from generators in a random basis
gap> for G in [GL(3, 5), SL(4, 4), Sp(6, 2), Sp(4, 9), GO(5, 3), SO(5, 5), Omega(7, 3), GO(1, 6, 3),
>              SO(-1, 4, 5), Omega(1, 6, 2), GO(-1, 6, 2), Omega(-1, 4, 4), SO(5, 4), GU(3, 3), SU(4, 2),
>              SU(3, 7), GU(4, 4), Sp(4, 257), SL(3, 65537)] do
>   H := hide(G);
>   LANG_TEST.Check(name(H) = name(G) and ForAll(GeneratorsOfGroup(H), g -> g in AmbientAlgebraicGroup(H)), G);
>   LANG_TEST.Check(EvalString(String(AmbientAlgebraicGroup(H))) = AmbientAlgebraicGroup(H), "print", G);
>   Print(name(G), "\n");
> od;
<algebraic group GL(3) over GF(5)>
<algebraic group SL(4) over GF(2^2)>
<algebraic group Sp(6) over GF(2)>
<algebraic group Sp(4) over GF(3^2)>
<algebraic group GO(5) over GF(3)>
<algebraic group SO(5) over GF(5)>
<algebraic group SO(7) over GF(3)>
<algebraic group GO(+1,6) over GF(3)>
<algebraic group SO(-1,4) over GF(5)>
<algebraic group SO(+1,6) over GF(2)>
<algebraic group GO(-1,6) over GF(2)>
<algebraic group SO(-1,4) over GF(2^2)>
<algebraic group SO(5) over GF(2^2)>
<algebraic group GU(3) over GF(3)>
<algebraic group SU(4) over GF(2)>
<algebraic group SU(3) over GF(7)>
<algebraic group GU(4) over GF(2^2)>
<algebraic group Sp(4) over GF(257)>
<algebraic group SL(3) over GF(65537)>

# Diagonal, triangular and trivial groups
gap> name(Group(DiagonalMat([Z(7), 1, 1] * Z(7)^0), DiagonalMat([1, Z(7), 2] * Z(7)^0)));
"<algebraic group of diagonal 3x3 matrices over GF(7)>"
gap> G := AmbientAlgebraicGroup(hide(Normaliser(GL(3, 3), SylowSubgroup(GL(3, 3), 3))));
<algebraic group of units of a 6-dimensional algebra of 3x3 matrices over GF(3)>
gap> EvalString(String(G)) = G;
true
gap> name(TrivialSubgroup(GL(2, 5)));
"<algebraic group of units of a 1-dimensional algebra of 2x2 matrices over GF(5)>"
gap> name(FullMatrixAlgebra(GF(4), 3));
"<algebraic group GL(3) over GF(2^2)>"

# Groups with several invariant forms
gap> x := IdentityMat(4, GF(5));; x[2][1] := Z(25);;
gap> Perform([Group(OnTuples(GeneratorsOfGroup(Sp(4, 5)), x)), hide(SL(2, 2)), Sp(2, 2), hide(SO(-1, 2, 5))], function(G)
>   Print(name(G), " ", Dimension(AmbientAlgebraicGroup(G)), " ", One(AmbientAlgebraicGroup(G)) = One(G), "\n");
> end);
<algebraic group B2 in dimension 4 over GF(5)> 10 true
<algebraic group SL(2) over GF(2)> 3 true
<algebraic group SL(2) over GF(2)> 3 true
<algebraic group SO(-1,2) over GF(5)> 1 true

# GAP's generators of GO(3,2) depend on its version, and so does the name of their group
gap> G := hide(GO(3, 2));;
gap> [Dimension(AmbientAlgebraicGroup(G)), Size(GroupOfRationalPoints(G)), One(AmbientAlgebraicGroup(G)) = One(G)];
[ 3, 6, true ]

# The user's own Gram matrix counts, even where a smaller group would do
gap> G := Group([[0, 1], [-1, 0]] * Z(5)^0);;
gap> SetInvariantBilinearForm(G, rec(matrix := IdentityMat(2, GF(5))));
gap> name(G);
"<algebraic group SO(+1,2) over GF(5)>"

# The search leaves the global random source as it was
gap> G := hide(Sp(4, 3));; state := State(GlobalMersenneTwister);;
gap> name(G);; State(GlobalMersenneTwister) = state;
true

# A warning comes only for a group that is not shown to be large, and only once
gap> SetInfoLevel(InfoWarning, 1); name(hide(SL(3, 5)));;
gap> G := hide(Group(PermutationMat((1,2,3), 3, GF(5)), DiagonalMat([2, 1, 1] * Z(5)^0)));;
gap> name(G);;
#I  LangSteinberg takes this matrix group to stand for <algebraic group GL(3) over GF(5)>, which it is not shown to fill; solutions may lie outside the group
gap> name(G);; SetInfoLevel(InfoWarning, level);

# Membership never raises an error for an object of another kind
gap> List([(1,2), "abc", [[1]], IdentityMat(3, GF(7)), NullMat(3, 3), IdentityMat(3)],
>         x -> x in AmbientAlgebraicGroup(G));
[ false, false, false, false, false, true ]
