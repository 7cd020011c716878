#@local type, R, q, G, H, c, a, method, route, convention, options, fields, kind, J

# Every simple type up to rank 8 in each isogeny, over fields taken in turn. The long tier takes all fields.
gap> fields := [5, 2, 7, 3, 25, 4, 101, 8, 9];;
gap> for type in LANG_TEST.OneIn(4, LANG_TEST.SimpleTypes(8)) do
>   for R in LANG_TEST.OneIn(3, Shuffle(ShallowCopy(LANG_TEST.Isogenies(type)))) do
>     Add(fields, Remove(fields, 1));
>     if type in ["E7", "E8"] then q := Random([2, 3, 5, 7]); else q := fields[1]; fi;
>     LANG_TEST.CheckGroup(ReductiveGroup(R, q), [1 .. 3]);
>   od;
> od;
gap> List(["A3", "A5", "D4", "D5", "D6", "E6", "E8"], type -> Length(LANG_TEST.Isogenies(type)));
[ 3, 4, 5, 3, 5, 2, 1 ]

# The hard cases, by every method: p divides the index of connection, triality, half-spin, centres
gap> for R in LANG_TEST.OneIn(3,
>        Concatenation(LANG_TEST.Isogenies("A4"), LANG_TEST.Isogenies("A9"),
>         LANG_TEST.Isogenies("D4"),
>         [RootDatum("D6", [[0, 0, 0, 0, 0, 1]]), LANG_TEST.GeneralLinearDatum(5),
>          RootDatum("A1xA1xT1"), RootDatum("T2"), RootDatum("C2"), RootDatum("D3"),
>          LANG_TEST.DisguisedDatum(RootDatum("B3xA2xT1"))])) do
>   for method in ["auto", "classical", "adjoint"] do
>     LANG_TEST.CheckGroup(ReductiveGroup(R, 5), [1, 2], rec(method := method));
>   od;
> od;
gap> for type in ["G2", "F4", "E6", "B4", "C3"] do
>   LANG_TEST.CheckGroup(ReductiveGroup(type, Random([7, 25])), [1, 2], rec(method := "adjoint"));
> od;

# The exceptional types in characteristics 2 and 3, and over large fields
gap> for type in ["G2", "F4", "E6"] do
>   for q in LANG_TEST.OneIn(3, [2, 3, 4, 9]) do
>     LANG_TEST.CheckGroup(ReductiveGroup(type, q, Random(["sc", "adjoint"])), [1, 2]);
>   od;
> od;
gap> for q in [2^16, 3^7, 65537, 2^61 - 1, 2^127 - 1] do
>   for type in ["G2", "B3", "A2"] do
>     G := ReductiveGroup(type, q, "adjoint");
>     c := WeylRepresentative(G, CoxeterElement(RootDatum(G)));
>     a := LANG.RandomElement(GlobalMersenneTwister, G, LANG.Extension(LANG_BaseField(G), 2));
>     LANG_TEST.CheckSteinbergSolution(G, FrobeniusImage(G, a)^-1 * c * a);
>   od;
> od;

# Coordinates in a large field
gap> G := ReductiveGroup("G2xA1", 5);;
gap> a := LANG.RandomElement(GlobalMersenneTwister, G, LANG_PackedField(LargeFiniteField(5, 33)));;
gap> LANG_TEST.CheckSteinbergSolution(G, FrobeniusImage(G, a)^-1 * WeylRepresentative(G, [1, 3]) * a);

# Solutions stay in standard subgroups
gap> for G in [ReductiveGroup("F4", 5), ReductiveGroup("D5xT1", 2), ReductiveGroup("E6", 3, "adjoint")] do
>   J := Difference([1 .. SemisimpleRank(RootDatum(G))], [Random(1, 4)]);
>   for H in [BorelSubgroup(G), UnipotentSubgroup(G), ParabolicSubgroup(G, J), LeviSubgroup(G, J),
>             LeviSubgroup(G, [])] do
>     LANG_TEST.CheckSteinbergSolution(H, LANG_TEST.Hide(H, Random(GroupOfRationalPoints(H)), 2));
>   od;
> od;

# Conventions and options
gap> G := ReductiveGroup("B2xG2", 5, "adjoint");; c := LANG_TEST.Hide(G, WeylRepresentative(G, [1, 3]), 2);;
gap> for convention in [["a^-F*a", {a, b} -> b^-1 * a], ["a^-1*a^F", {a, b} -> a^-1 * b],
>                       ["a^F*a^-1", {a, b} -> b * a^-1], ["a*a^-F", {a, b} -> a * b^-1]] do
>   options := rec(convention := convention[1]);
>   a := LangSolve(G, c, options);
>   LANG_TEST.Check(convention[2](a, FrobeniusImage(G, a)) = c and LangMap(G, a, options) = c, options);
>   LANG_TEST.Check(IsLangSolution(G, c, a, options) and not IsLangSolution(G, c, c, options), options);
>   LANG_TEST.Check(LangDegree(G, c, options) = LANG.ElementDegree(a), "degree", options);
> od;
gap> for route in ["deterministic", "lasvegas"] do
>   LANG_TEST.CheckSteinbergSolution(G, c, rec(eigenspace := route, order := 12));
> od;
gap> c := LANG_TEST.Hide(G, WeylRepresentative(G, [1, 3]), 1);;
gap> a := LangSolve(G, c, rec(q := 25));; FrobeniusImage(G, FrobeniusImage(G, a)) * c = a;
true
gap> H := ReductiveGroup("B2xG2", 25, "adjoint");;
gap> a := LangSolve(H, c, rec(q := 5));; FrobeniusImage(G, a) * c = a;
true
gap> options := {} -> rec(randomSource := RandomSource(IsMersenneTwister, 5));;
gap> LangSolve(G, c, options()) = LangSolve(G, c, options());
true

# Rank 30 stays in the natural module
gap> for type in LANG_TEST.OneIn(2, ["A30", "C30"]) do
>   G := ReductiveGroup(type, 5, "adjoint");
>   LANG_TEST.CheckSteinbergSolution(G, LANG_TEST.Hide(G, WeylRepresentative(G, [1 .. 4]), 1));
>   LANG_TEST.Check(LookupDictionary(LANG_Modules(RootDatum(G)), ["Lie algebra"]) = fail, type);
> od;

# Errors and limits
gap> G := ReductiveGroup("E8", 5);;
gap> c := Random(RandomSource(IsMersenneTwister, 2), GroupOfRationalPoints(G));;
gap> LangSolve(G, c);
Error, LangSolve: the solution has degree 372024 over GF(5), past the limit of 100000; the option maxDegree raises the limit, and LangReductionToTorus needs no such field
gap> LangSolve(G, One(G), rec(method := "classical"));
Error, LangSolve: the method "classical" needs factors of the types A to D
gap> G := ReductiveGroup("A2", 3);;
gap> LangSolve(G, One(G), rec(method := "adjoint"));
Error, LangSolve: the method "adjoint" needs a characteristic above 3
gap> LangSolve(BorelSubgroup(G), WeylRepresentative(G, [1]));
Error, LangSolve: <c> is not an element of <Borel subgroup of A2 over GF(3)>
gap> LangSolve(G, IdentityMat(3));
Error, LangSolve: <c> is not an element of <reductive group A2 over GF(3)>
