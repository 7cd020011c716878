#@local refusal, points, facts, G, P, B, T, H, K, C, M, rho, y, z, a, w, case, gens, D
gap> START_TEST("finite_subgroups.tst");
gap> points := GroupOfRationalPoints;;

# The limit that a refusal names.
gap> refusal := function(work)
>      local message;
>      message := LANG_TEST.ResultOrRefusal(work, []).error;
>      return Filtered(Set(RecNames(LANG.GroupLimits)), n -> PositionSublist(message, n) <> fail);
>    end;;

# Tori, Borel subgroups, conjugates and generated groups reach the permutation group.
gap> G := ReductiveGroup("G2", 5);;
gap> Size(Normalizer(points(G), Group(MaximalTorus(G, [1, 2]).1)));
126
gap> G := ReductiveGroup("G2", 3);;  P := points(G);;  B := points(BorelSubgroup(G));;
gap> y := Random(P);;
gap> Size(Intersection(B, B ^ y)) = Size(B) / 3 ^ Length(BruhatCoordinates(y).w);
true
gap> SortedList(List(DoubleCosetRepsAndSizes(P, B, B), pair -> pair[2] / Size(B)));
[ 1, 3, 3, 9, 9, 27, 27, 81, 81, 243, 243, 729 ]
gap> w := WeylRepresentative(G, [1]);;  D := DoubleCoset(B, w, B);;
gap> [Size(D) / Size(B), Random(B) * w * Random(B) in D, WeylRepresentative(G, [2]) in D];
[ 3, true, false ]
gap> H := Group(GeneratorsOfGroup(B ^ y));;
gap> [B ^ RepresentativeAction(P, B, H) = H, Normalizer(P, H) = H, Index(P, H), Size(Core(P, H))];
[ true, true, 1456, 1 ]
gap> K := points(ParabolicSubgroup(G, [1]));;
gap> [Size(Action(K, RightTransversal(K, B), OnRight)), Size(Action(K, RightCosets(K, B), OnRight)),
>     Length(Orbit(K, B))];
[ 24, 24, 4 ]
gap> CanonicalRightCosetElement(H, Random(H) * w) = CanonicalRightCosetElement(B ^ y, w);
true

# The same answers as in GAP's matrix group, also in conjugates by a solution of Lang's equation.
gap> facts := {H, x} -> [Size(H), Size(Centralizer(H, x)), Size(Normalizer(H, Group(x))),
>      Size(ConjugacyClass(H, x)), Size(Centre(H)), AbelianInvariants(H), NrConjugacyClasses(H),
>      Size(SylowSubgroup(H, 2)), Exponent(H), IsSolvable(H), Size(DerivedSubgroup(H))];;
gap> for case in LANG_TEST.OneIn(2, [["A1", 9], ["2A2", 3]]) do
>      G := ReductiveGroup(case[1], case[2]);
>      rho := MinimalRepresentation(G);
>      a := LangSolve(G, WeylRepresentative(G, [1]) * RootElement(G, 1, 1));
>      for H in [points(G), points(BorelSubgroup(G))] do
>        y := Random(H);
>        gens := GeneratorsOfGroup(H);
>        M := IsomorphismPermGroup(Group(List(gens, g -> Image(rho, g))));
>        M := facts(Image(M), Image(M, Image(rho, y)));
>        LANG_TEST.Check(facts(H, y) = M and facts(H ^ a, y ^ a) = M
>                        and facts(Group(OnTuples(gens, a)), y ^ a) = M, case);
>      od;
>    od;

# What the root datum says agrees with the permutation group.
gap> facts := H -> [IsSolvable(H), IsNilpotent(H), IsAbelian(H), IsPerfect(H), IsSimple(H),
>                   AbelianInvariants(H), Size(Centre(H))];;
gap> for case in LANG_TEST.OneIn(3,
>        [["A1", 2], ["A1", 3], ["A1", 4], ["A1", 5, "adjoint"], ["2A2", 2], ["2B2", 2], ["2G2", 3],
>         ["B2", 2], ["2D2", 2], ["A1 A1", 3], ["A1 A1", 4], ["A2", 4], ["2A2", 5, "adjoint"],
>         ["A1 T1", 5], ["A3", 2], ["2A3", 2]]) do
>      G := CallFuncList(ReductiveGroup, case);
>      for H in [G, BorelSubgroup(G), LeviSubgroup(G, []), UnipotentSubgroup(G)] do
>        M := facts(points(H));
>        LANG_TEST.Check(M = facts(Group(GeneratorsOfGroup(NiceObject(points(H))), ())), H);
>      od;
>    od;

# In E8(7), what is known answers at once.
gap> G := ReductiveGroup("E8", 7);;  P := points(G);;  B := points(BorelSubgroup(G));;
gap> y := Random(P);;  z := Random(P);;  C := Group(y);;
gap> [Size(C) = Order(y), y ^ 12345 in C, z in C, IsCyclic(C), Intersection(C, P) = C];
[ true, true, false, true, true ]
gap> [IsSolvable(B), IsSolvable(B ^ y), IsNilpotent(B), Random(B) ^ y in B ^ y, y in B ^ y];
[ true, true, false, true, false ]
gap> [IsSimple(P), IsSolvable(P), Size(Centre(P)), DerivedSubgroup(P) = P, P ^ y = P];
[ true, false, 1, true, true ]
gap> T := MaximalTorus(G, [1, 2, 3]);;
gap> List(IndependentGeneratorsOfAbelianGroup(T), Order) = AbelianInvariants(T);
true
gap> Group(IndependentGeneratorsOfAbelianGroup(T)) = T;
true
gap> T := MaximalTorus(G, [1 .. 8]);;
gap> [StructureDescription(T), DerivedLength(T), NrConjugacyClasses(T), Size(PCore(T, 2))];
[ "C6568801", 1, 6568801, 1 ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> IndependentGeneratorExponents(T, IndependentGeneratorsOfAbelianGroup(T)[1] ^ 1234567);
[ 1234567 ]
#@fi
gap> Size(Centre(points(ReductiveGroup("A1", 3), 100)));
2

# Abelian groups by dependent generators, against diagonal matrices.
gap> G := ReductiveGroup("A3", 13);;  T := points(LeviSubgroup(G, []));;
gap> rho := MinimalRepresentation(G);;
gap> for case in [1 .. 5] do
>      gens := List([1 .. 4], i -> Random(T) ^ Random([1, 2, 3, 6]));
>      H := Group(gens);
>      M := Group(List(gens, g -> Image(rho, g)));
>      y := Random(T) ^ 2;
>      LANG_TEST.Check(AbelianInvariants(H) = AbelianInvariants(M)
>                      and (y in H) = (Image(rho, y) in M)
>                      and Position(Enumerator(H), Enumerator(H)[7]) = 7, case);
>    od;

# A small subgroup of a huge group, with elements from outside it.
gap> G := ReductiveGroup("E6", 7);;  y := Random(points(G));;
gap> H := Group(RootElement(G, 1, 1) ^ y, WeylRepresentative(G, [1]) ^ y);;
gap> [Size(H), NrConjugacyClasses(H), Size(Centralizer(H, RootElement(G, 3, 1) ^ y)),
>     Size(Intersection(H, points(BorelSubgroup(G)) ^ y)), y in H];
[ 336, 11, 7, 42, false ]

# A group that moves too many vectors still has the action of the rational points.
gap> G := ReductiveGroup("A1", 263);;
gap> H := Group(RootElement(G, 1, 1), RootElement(G, 2, 1));;
gap> Size(H : pointLimit := 2000) = Size(SL(2, 263));
true

# Refusals name their limit, and its option raises it.
gap> P := points(ReductiveGroup("G2", 8));;
gap> LANG_TEST.PrintRefusal(NrConjugacyClasses, P);
NrConjugacyClasses: all classes are found in the types
A to D, and in the others in
good characteristic; SemisimpleClasses works in all. Otherwise it
needs a permutation group, but its order is
at least 4329310519296, past the limit of 1000000000000;
the option orderLimit raises it
gap> y := RootElement(P, 1, 1) ^ Random(P);;
gap> Set([{} -> Centralizer(P, y), {} -> Size(ConjugacyClass(P, y)), {} -> PCore(P, 3),
>         {} -> IsConjugate(P, y, y ^ Random(P)), {} -> Iterator(P), {} -> Irr(P)], refusal);
[ [ "orderLimit" ] ]
gap> P := points(ReductiveGroup("G2", 5));;
gap> Set([{} -> AsList(P), {} -> Elements(P), {} -> List(P, Order),
>         {} -> RightCosets(P, TrivialSubgroup(P)), {} -> AsList(RightCoset(P, One(P)))], refusal);
[ [ "listLimit" ] ]
gap> P := points(ReductiveGroup("A7", 2));;
gap> Size(Group(GeneratorsOfGroup(P))) = Size(SL(8, 2));
true
gap> P := points(ReductiveGroup("A7", 2));;
gap> refusal({} -> NiceObject(P : pointLimit := 1000));
[ "orderLimit" ]
gap> Size(NiceObject(P : pointLimit := 1000, orderLimit := 10 ^ 20)) = Size(SL(8, 2));
true
gap> P := points(ReductiveGroup("A1", 1000003));;
gap> refusal({} -> Size(Group(Random(P), Random(P)) : pointLimit := 1000));
[ "pointLimit" ]
gap> C := Group(RootElement(ReductiveGroup("A1", 2 ^ 61 - 1), 1, 1));;
gap> refusal({} -> C.1 ^ 5 in C);
[ "searchLimit" ]

# Closures, cores and stabilisers in SL(2, 5), with its Borel subgroup 5:4.
gap> G := ReductiveGroup("A1", 5);;  P := points(G);;  B := points(BorelSubgroup(G));;
gap> y := RootElement(G, 1, 1);;  w := WeylRepresentative(G, [1]);;  H := Group(y);;  C := Centre(P);;
gap> List([ClosureGroup(B, w), ClosureGroup(B, y), ClosureGroup(H, C), ClosureGroup(H, B),
>          NormalClosure(P, H), NormalClosure(B, H), Core(B, H), Normalizer(B, H),
>          CommutatorSubgroup(C, B), SolvableRadical(B)], Size);
[ 120, 20, 10, 20, 120, 5, 5, 20, 1, 20 ]
gap> [List(SubnormalSeries(B, H), Size), List(SubnormalSeries(B, Group(w ^ 2 * y)), Size)];
[ [ 20, 5 ], [ 20, 10 ] ]
gap> List([Stabilizer(P, y), Stabilizer(P, H), Stabilizer(P, [y, w], OnTuples),
>          Stabilizer(P, Set([y, y ^ -1]), OnSets)], Size);
[ 10, 20, 2, 20 ]
gap> a := [y, w];;  z := OnTuples(a, y * w);;
gap> [OnTuples(a, RepresentativeAction(P, a, z, OnTuples)) = z,
>     OnSets(Set(a), RepresentativeAction(P, Set(a), Set(z), OnSets)) = Set(z),
>     RepresentativeAction(P, y, y) = One(P), RepresentativeAction(P, w ^ 2, y)];
[ true, true, true, fail ]
gap> [SortedList(List(DoubleCosets(P, B, B), Size)), Length(RightTransversal(B, B)),
>     Length(RightTransversal(B, TrivialSubgroup(B))), PositionCanonical(RightTransversal(B, H), w)];
[ [ 20, 100 ], 1, 20, fail ]
gap> Index(H, B);
Error, Index: <H> must be contained in <G>
gap> DoubleCosetRepsAndSizes(B, P, H);
Error, DoubleCosetRepsAndSizes: <U> and <V> must be subgroups of <G>
gap> ClosureGroup(H, RootElement(ReductiveGroup("A1", 7), 1, 1));
Error, ClosureGroup: the elements lie in different algebraic groups
gap> LANG_TEST.PrintRefusal({} -> AsList(Group(y, w) : listLimit := 0));
LangSteinberg: the option listLimit must be a positive
integer

# Conjugation of elements over a field that is too large for a common permutation group.
gap> z := RootElement(G, 1, Z(5, 20));;  a := z ^ w;;
gap> [z ^ RepresentativeAction(P, z, a) = a, a in DoubleCoset(B, a, B), z in DoubleCoset(B, a, B)];
[ true, true, false ]
gap> Length(Orbit(P, z : pointLimit := 1000));
12

# The torus 6 x 6 of SL(3, 7), and a conjugate of it.
gap> G := ReductiveGroup("A2", 7);;  T := Group(TorusElement(G, [Z(7), 1]), TorusElement(G, [1, Z(7)]));;
gap> y := RootElement(G, 1, Z(7, 20));;
gap> for H in [T ^ y, T] do
>      Print([Exponent(H), IsCyclic(H), CharacterDegrees(H), Size(CommutatorFactorGroup(H)),
>             SortedList(List(IndependentGeneratorsOfAbelianGroup(H), Order)), Size(Centre(H)),
>             Size(DerivedSubgroup(H)), Random(H) in H, Position(Enumerator(H), y)], "\n");
>    od;
[ 6, false, [ [ 1, 36 ] ], 36, [ 2, 2, 3, 3 ], 36, 1, true, fail ]
[ 6, false, [ [ 1, 36 ] ], 36, [ 2, 2, 3, 3 ], 36, 1, true, fail ]
gap> H := T ^ y;;  M := IsomorphismPermGroup(H);;  a := H.1 * H.2 ^ 2;;
gap> [AbelianInvariants(Image(M)), PreImagesRepresentative(M, Image(M, a)) = a,
>     Image(M, a) = Image(M, H.1) * Image(M, H.2) ^ 2, Length(ConjugacyClasses(H))];
[ [ 2, 2, 3, 3 ], true, true, 36 ]
gap> StructureDescription(Group(One(G)));
"1"
gap> IndependentGeneratorExponents(T, y);
Error, IndependentGeneratorExponents: <g> must be an element of <G>

# A group that only the untwisted form contains, and one that is searched for want of an action.
gap> G := ReductiveGroup("2A2", 2);;
gap> Size(Group(RootElement(G, 1, 1), RootElement(G, 4, 1)));
6
gap> G := ReductiveGroup("A1", 17);;  P := points(G);;  y := RootElement(G, 1, Z(17 ^ 2));;
gap> Size(Centralizer(P, y : pointLimit := 1000));
34
gap> refusal({} -> Orbit(P, y : pointLimit := 100));
[ "pointLimit" ]

# Groups that are not yet known to be abelian, and groups of another characteristic.
gap> a := RootElement(G, 1, 1);;  H := Group(RootElement(ReductiveGroup("A1", 7), 1, 1));;
gap> [Size(Centre(Group(a, y))), Size(DerivedSubgroup(Group(a, y))), a in H, Intersection(H, Group(a))];
[ 289, 1, false, [  ] ]
gap> refusal({} -> IsomorphismPermGroup(Group(RootElement(ReductiveGroup("A1", 1000003), 1, 1))));
[ "pointLimit" ]
gap> STOP_TEST("finite_subgroups.tst");
