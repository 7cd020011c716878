#@local G, H, x, y, r, plain, case
gap> START_TEST("limits.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Lists that are too long
gap> G := LANG_TEST.LiePoints("A60", 2);;
gap> UnipotentClasses(G);
Error, UnipotentClasses: there are at least 1121505 unipotent classes, past the limit of 1000000; the option listLimit raises it
gap> ConjugacyClassesIterator(G);
Error, ConjugacyClassesIterator: there are at least 1121505 unipotent classes, past the limit of 1000000; the option listLimit raises it
gap> PushOptions(rec(listLimit := 33));
gap> ConjugacyClasses(AsGroupOfLieType(Sp(4, 3)));
Error, ConjugacyClasses: there are at least 34 classes, past the limit of 33; the option listLimit raises it. NrConjugacyClasses and ConjugacyClassesIterator need no list
gap> if ValueOption("listLimit") <> fail then PopOptions(); fi;  # An error may have done that.
gap> G := AsGroupOfLieType(GL(1, 10^9 + 7));;
gap> [NrConjugacyClasses(G), List(UnipotentClasses(G), Size)];
[ 1000000006, [ 1 ] ]
gap> ConjugacyClasses(G);
Error, ConjugacyClasses: there are at least 1000000006 classes, past the limit of 1000000; the option listLimit raises it. NrConjugacyClasses and ConjugacyClassesIterator need no list
gap> ConjugacyClasses(AsGroupOfLieType(GO(1, 2, 10^9 + 7)));
Error, ConjugacyClasses: there are at least 500000003 classes, past the limit of 1000000; the option listLimit raises it. NrConjugacyClasses and ConjugacyClassesIterator need no list

# The bound refuses no list that fits.
gap> for case in [["C5", 3], ["B4", 3], ["D5", 3], ["2D4", 3], ["D4", 5], ["2A5", 2]] do
>   r := Length(UnipotentClasses(LANG_TEST.LiePoints(case[1], case[2], "adjoint")));
>   UnipotentClasses(LANG_TEST.LiePoints(case[1], case[2], "adjoint") : listLimit := r);
> od;

# Orthogonal groups with two components are counted in odd dimension.
gap> for G in [GO(3, 5), GO(3, 7), GO(5, 3)] do
>   H := DerivedSubgroup(G);
>   r := First(G, g -> DeterminantMat(g) = One(g[1, 1]) and not g in H);
>   for H in [G, ClosureGroup(H, -One(G)), ClosureGroup(H, -r)] do
>     LANG_TEST.Check(NrConjugacyClasses(LANG_TEST.HiddenLieGroup(H)) = NrConjugacyClasses(H), H);
>   od;
> od;
gap> NrConjugacyClasses(AsGroupOfLieType(GO(9, 101)))
>    = 2 * NrConjugacyClasses(LANG_TEST.LiePoints("B4", 101, "adjoint"));
true
gap> G := AsGroupOfLieType(GO(1, 8, 101));;
gap> ConjugacyClasses(G);
Error, ConjugacyClasses: there are at least 26015100 classes, past the limit of 1000000; the option listLimit raises it. NrConjugacyClasses and ConjugacyClassesIterator need no list

# Elements outside the group: on a small space, and in a small group
gap> for case in [[Sp(4, 3), GL(4, 3)], [ChevalleyG(2), GL(7, 2)], [SL(2, 5), GL(2, 5^4)]] do
>   G := AsGroupOfLieType(case[1]);  plain := Group(GeneratorsOfGroup(G));
>   x := PseudoRandom(case[2]);  y := x^Random(G);
>   r := RepresentativeAction(G, x, y);
>   LANG_TEST.Check(not x in G and r in G and x^r = y and not IsConjugate(G, x, G.1)
>     and IsConjugate(G, x, x^2) = (x^2 in Orbit(plain, x))
>     and Size(Centralizer(G, x)) * Length(Orbit(plain, x)) = Size(G), case);
> od;
gap> G := AsGroupOfLieType(Sp(20, 5));;  x := Random(GL(20, 5));;
gap> IsConjugate(G, x, G.1);
false
gap> IsConjugate(G, x, x^Random(G));
Error, RepresentativeAction: the operation needs the group as a permutation group, but its order is at least 10^146, past the limit of 1000000000000; the option orderLimit raises it
gap> Centralizer(G, x);
Error, Centralizer: the operation needs the group as a permutation group, but its order is at least 10^146, past the limit of 1000000000000; the option orderLimit raises it
gap> G := AsGroupOfLieType(PSL(3, 5));;  x := LangSolve(G, G.1);;
gap> IsConjugate(G, x, x^G.2);
Error, IsConjugate: an element is not rational, so it does not lie in <G>
gap> Centralizer(G, x);
Error, Centralizer: an element is not rational, so it does not lie in <G>
gap> STOP_TEST("limits.tst");
