#@local involution, A, G, x, units, norms, hermitian, forms, sum, D, K
gap> involution := {G, x} -> LANG_TEST.CentraliserInAlgebra(G, x, "G")!.involution;;

# Components: x has the blocks of (t - 1)^2, t - 1, and twice an irreducible quadratic
gap> x := DirectSumMat([[1, 1], [0, 1]], [[1]], [[0, 1], [-1, 0]], [[0, 1], [-1, 0]]) * Z(3)^0;;
gap> D := involution(GL(7, 3), x^RandomInvertibleMat(7, GF(3))).decomposition;;
gap> SortedList(List(D.components, c -> [c.size, c.degree, c.multiplicity]));
[ [ 1, 1, 1 ], [ 1, 1, 2 ], [ 2, 2, 1 ] ]
gap> Length(D.radical.pivots);
3

# The norm equation is solved exactly for the norms that GAP lists
gap> for G in LANG_TEST.OneIn(2, [Sp(4, 3), GO(1, 4, 3), GO(3, 5), GU(3, 3)]) do
>   for x in Filtered(List(ConjugacyClasses(G), Representative), x -> Order(x) in [3, 4, 5, 6]) do
>     A := involution(G, x);
>     K := A.decomposition.field;
>     if Size(K)^Length(A.decomposition.algebra.pivots) <= 729 then
>       units := List(VectorSpace(GF(Size(K)), LANG.UnpackRows(A.decomposition.algebra.basis)),
>                     v -> LANG_Reshape(LANG.PackOver(K, [v]), Length(x), Length(x)));
>       units := Filtered(units, u -> LANG.Rank(u) = Length(x));
>       norms := Set(units, u -> u * A.star(u));
>       hermitian := Set(Filtered(units, u -> u = A.star(u)));
>       LANG_TEST.Check(norms = Filtered(hermitian, h -> LANG.SolveNormEquation(A, h) <> fail), G, x);
>     fi;
>   od;
> od;

# Nondegenerate forms, where most invariant ones are degenerate, and where no kind has one
gap> forms := function(matrices, q)
>   local group, found;
>   group := LANG.ReadMatrixGroup("test", LANG_TEST.HiddenMatrices(matrices, GF(q)));
>   found := LANG.NondegenerateInvariantForms(group.generators, GlobalMersenneTwister);
>   LANG_TEST.Check(ForAll(found, form -> LANG.DefectOfForm(form) = fail
>                          and ForAll(group.generators, g -> LANG.PreservesForm(form, g))));
>   return List(found, form -> form.kind);
> end;;
gap> forms(List([1 .. 12], i -> DiagonalMat(1 - 2 * IdentityMat(12)[i]) * Z(3)^0), 3);
[ "orthogonal" ]
gap> sum := g -> DirectSumMat(g, g, IdentityMat(1, GF(3)));;
gap> forms(List(GeneratorsOfGroup(SL(2, 3)), sum), 3);
[ "orthogonal" ]
gap> forms(List(GeneratorsOfGroup(SL(2, 3)), g -> DirectSumMat(g, IdentityMat(1, GF(3)))), 3);
[  ]
gap> forms(List(GeneratorsOfGroup(SU(3, 3)), sum), 9);
[ "unitary" ]
