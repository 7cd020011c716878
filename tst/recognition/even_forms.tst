#@local level, bare, G, S, A, a, c, u, C, row, stored, data
gap> START_TEST("even_forms.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> bare := LANG_TEST.OnlyGenerators;;

# A Sylow 2-subgroup of Sp(4,4), without a warning
gap> G := Sp(4, 4);;  S := bare(SylowSubgroup(G, 2));;  A := AmbientAlgebraicGroup(S);
<algebraic group of dimension 4 in Sp(4) over GF(2^2)>
gap> ForAll(GeneratorsOfGroup(S), c -> LANG_TEST.KeepsFormOf(G, LangSolve(S, c)));
true
gap> [Group(GeneratorsOfGroup(GroupOfRationalPoints(A))) = S, Size(GroupOfRationalPoints(A, 3))];
[ true, 16777216 ]
gap> c := Random(GroupOfRationalPoints(A, 3));;
gap> [LANG_TEST.KeepsFormOf(G, LangSolve(S, c)), ShintaniDescent(S, c, 3) in S];
[ true, true ]
gap> a := LangSolve(S, S.1 * S.2, rec(q := 2));;  [FrobeniusImage(a, 2) * S.1 * S.2 = a, a in A];
[ true, true ]

# Parabolic subgroups and radicals
gap> for row in LANG_TEST.OneIn(3, [[Sp(8, 4), [1, 3, 4]], [Sp(4, 2), [1]], [Sp(4, 8), [2]],
>      [Omega(-1, 8, 2), [2]], [Omega(1, 8, 4), [1, 3]], [Omega(1, 8, 2), [1, 3, 4]],
>      [SO(5, 8), [1]], [SO(7, 4), [2, 3]], [SO(7, 2), [1, 3]], [SU(4, 2), [2]], [Sp(2, 2), []],
>      [Omega(1, 4, 4), [1]], [SO(3, 8), []], [Omega(-1, 4, 2), []],
>      [Omega(-1, 10, 8), [1, 4, 5]]]) do
>      LANG_TEST.CheckEvenParabolic(row[1], row[2]);
>    od;

# In GAP's own basis, the form over GF(2) is GAP's too
gap> G := Omega(1, 8, 2);;  S := bare(GroupOfRationalPoints(UnipotentSubgroup(G)));;
gap> ForAll(GeneratorsOfGroup(S), c -> LANG_TEST.KeepsFormOf(G, LangSolve(S, c)));
true

# Centralisers against GAP's own. Tori get a warning.
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> Filtered(LANG_TEST.ByTier([Sp(6, 2), Omega(-1, 6, 2)],
>      [Sp(4, 4), Sp(6, 2), Sp(8, 2), Sp(4, 8), Sp(6, 4), GO(1, 6, 2), Omega(-1, 6, 4),
>       Omega(1, 8, 2), GO(-1, 8, 2), SO(5, 4), SO(7, 2)]),
>      G -> LANG_TEST.CheckEvenCentralisers(G, LANG_TEST.ByTier(4, 16)) = 0);
[  ]

# A regular unipotent element lies outside the identity component of its centraliser, as does half
# of that
gap> G := Sp(4, 4);;  u := RootElement(G, 1, 1) * RootElement(G, 2, 1);;
gap> C := bare(Centralizer(G, u));;  A := AmbientAlgebraicGroup(C);
<algebraic group of dimension 2 with 2 rational components in Sp(4) over GF(2^2)>
gap> [LangSolve(C, u), Number(C, c -> LangSolve(C, c) = fail), u^LangSolve(C, u^2) = u];
[ fail, 16, true ]
gap> Number(GeneratorsOfGroup(GroupOfRationalPoints(A, 2)), c -> LangSolve(C, c) = fail) > 0;
true
gap> LangSolve(C, G.1);
Error, LangSolve: <c> is not in <algebraic group of dimension 2 with 2 rational components in Sp(4) over GF(2^2)>: it lies outside the algebra

# Split tori keep their root data
gap> List([Sp(4, 8), SO(5, 8)], G -> ReductiveRank(RootDatum(bare(MaximalTorus(G, [])))));
[ 2, 2 ]

# Random subgroups are right wherever they are shown to be large
gap> for row in LANG_TEST.OneIn(3, [[Sp(6, 2), [2]], [Sp(4, 4), [1]], [Omega(1, 6, 4), [1]],
>                                   [SO(7, 2), [1]], [GO(-1, 8, 2), [1, 2]]]) do
>      LANG_TEST.CheckRandomSubgroups(row, GroupOfRationalPoints(ParabolicSubgroup(row[1], row[2])),
>                                     LANG_TEST.ByTier(4, 40));
>    od;

# Stored groups, and data whose matrices are no isometries
gap> stored := LangFromPlainData(
>      ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.3.even_forms"))());;
gap> [stored = LANG_TEST.SamplesOfEvenForms(), List(stored, A -> Size(GroupOfRationalPoints(A)))];
[ true, [ 256, 3133440, 48, 64 ] ]
gap> data := ShallowCopy(LangToPlainData(stored[1]));;
gap> data[2] := LangToPlainData(AmbientAlgebraicGroup(GO(1, 4, 4)));;
gap> LangFromPlainData(data);
Error, LangFromPlainData: <data> has the wrong parts for the kind 'IsometriesOfEvenForms'
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("even_forms.tst");
