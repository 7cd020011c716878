gap> START_TEST("defaults.tst");
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> check := LANG_TEST.Check;;  bare := G -> Group(GeneratorsOfGroup(G));;
gap> fieldOf := G -> Size(LANG_BaseField(AmbientAlgebraicGroup(G)));;

# A form that came with a conjugate does not decide the field.
gap> for case in LANG_TEST.OneIn(2,
>        [[Sp(4, 3), 3], [Omega(5, 3), 3], [SO(-1, 4, 5), 5], [SU(3, 3), 3], [Sp(2, 4), 4],
>         [SL(3, 2), 2], [GL(2, 3), 3], [Omega(1, 6, 2), 2]]) do
>      G := case[1];
>      K := GF(Size(FieldOfMatrixGroup(G))^2);
>      for b in [One(G) * PrimitiveRoot(K), RandomInvertibleMat(NrRows(One(G)), K)] do
>        check(fieldOf(G^b) = case[2], "field", G);
>        check(SortedList(List(MaximalTori(G^b), Size)) = SortedList(List(MaximalTori(G), Size)), G);
>      od;
>    od;

# The same for a form that is stored in the manner of the newest GAP.
gap> G := Sp(4, 3);;  b := RandomInvertibleMat(4, GF(9));;  H := bare(G^b);;
gap> SetInvariantBilinearForm(H, rec(baseDomain := GF(9),
>      matrix := b^-1 * InvariantBilinearForm(G).matrix * TransposedMat(b^-1)));
gap> fieldOf(H);
3

# A form that the user has stored names the group.
gap> H := Group(Sp(4, 9).2);;  SetInvariantBilinearForm(H, InvariantBilinearForm(Sp(4, 9)));
gap> AmbientAlgebraicGroup(H);
<algebraic group Sp(4) over GF(3)>

# What GAP has computed changes nothing.
gap> for G in [SL(3, 2), GL(2, 2), SL(2, 5), GL(2, 3), SL(1, 5), Sp(2, 3)] do
>      H := bare(G);
>      Size(H);  IsNaturalGL(H);  IsNaturalSL(H);  FieldOfMatrixGroup(H);
>      check(AmbientAlgebraicGroup(H) = AmbientAlgebraicGroup(bare(G)), G);
>    od;

# A torus of Sp(4,7) has symplectic solutions and a root datum, whatever its basis and generators.
gap> z := Z(7);;  J := InvariantBilinearForm(Sp(4, 7)).matrix;;
gap> s := DiagonalMat([z, z^0, z^0, 1/z]);;  t := DiagonalMat([z^0, z, 1/z, z^0]);;
gap> for generators in [[s, t], [s * t, s * t^2]] do
>      for b in [s^0, RandomInvertibleMat(4, GF(7))] do
>        T := Group(OnTuples(generators, b));
>        a := b * LangSolve(T, (s * t^2)^b) / b;
>        check(a * J * TransposedMat(a) = J and IsDiagonalMat(a), "symplectic");
>        check(Size(GroupOfRationalPoints(T)) = 36 and ReductiveRank(RootDatum(T)) = 2, "torus");
>        check(Size(AsGroupOfLieType(T)) = 36 and MaximalTori(T) = [T], "finite torus");
>      od;
>    od;

# Random diagonal groups and their conjugates.
gap> d := 0;;  q := 0;;  pair := 0;;
gap> for q in [3, 4, 5, 9, 3, 4, 5, 9] do
>      d := Random(2, 5);
>      generators := List([1 .. Random(1, 3)], i -> DiagonalMat(List([1 .. d], j -> Z(q)^Random(0, q))));
>      b := RandomInvertibleMat(d, FieldOfMatrixList(generators));
>      pair := List([generators, OnTuples(generators, b)], gens -> GroupOfRationalPoints(Group(gens), 2));
>      check(Size(pair[1]) = Size(pair[2]) and ForAll(GeneratorsOfGroup(pair[1]), g -> g^b in pair[2]),
>            generators);
>    od;

# A limit gives an error, and the search is not repeated.
gap> bytes := LANG.MostAlgebraBytes;;  LANG.MostAlgebraBytes := 0;;
gap> G := bare(GroupOfRationalPoints(BorelSubgroup(GL(3, 5))));;
gap> LangSolve(G, G.1);
Error, LangSolve: the algebraic group of <G> was not found, as a basis of its algebra is past the limit of 0 MB; in place of <G>, give an algebraic group or a matrix algebra that contains it
gap> LANG.MostAlgebraBytes := bytes;;
gap> MaximalTori(G);
Error, MaximalTori: the algebraic group of <G> was not found, as a basis of its algebra is past the limit of 0 MB; in place of <G>, give an algebraic group or a matrix algebra that contains it
gap> Dimension(AmbientAlgebraicGroup(bare(G)));
6

# Any number of components.
gap> a := [[1, 1], [0, 1]] * Z(5)^0;;  s := [[0, 1], [1, 0]] * Z(5)^0;;
gap> G := Group(DirectSumMat(a, s), DirectSumMat(TransposedMat(a), s * DiagonalMat([Z(25), Z(25)^-1])));;
gap> [Size(AsGroupOfLieType(G)), ForAll(GeneratorsOfGroup(G), g -> FrobeniusImage(G, g) = g)];
[ 5760, true ]
gap> G := AsGroupOfLieType(bare(WreathProduct(SL(3, 5), Group((1,2,3)))));;
gap> [Size(G) = 3 * 372000^3, Random(G) in G, PermutationMat((1,4)(2,5)(3,6), 9, GF(5)) in G];
[ true, true, false ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("defaults.tst");
