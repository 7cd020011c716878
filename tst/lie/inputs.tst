#@local L, M, R, K, basis, b, skew, unit, iso, x, y, table, run, state, algebra, calls, spoil, both
gap> START_TEST("lie/inputs.tst");

# so3 as skew matrices, where GAP's RootSystem fails
gap> unit := {n, i, j} -> List([1 .. n], r ->
>      List([1 .. n], c -> Number([[i, j]], x -> x = [r, c])));;
gap> skew := {n, F} -> LieAlgebra(F, List([2 .. n], i ->
>      (unit(n, 1, i) - unit(n, i, 1)) * One(F)));;
gap> L := skew(3, GF(7));;
gap> ReductiveTypeName(L);
"A1"
gap> LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L), RootDatum("A1"));
true

# More matrices: so5 from four generators, gl3, and derivations
gap> L := skew(5, GF(25));;
gap> LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L), RootDatum("B2"));
true
gap> L := FullMatrixLieAlgebra(GF(11), 3);;  R := LANG_TEST.GeneralLinearDatum(3);;
gap> LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L, R, rec(method := "paper")), R);
true
gap> ReductiveTypeName(Derivations(Basis(OctaveAlgebra(GF(5)))));
"G2"

# Entries outside the field of scalars: su2 is split
gap> L := LANG_TEST.SpecialUnitaryAlgebra(2, 5);;
gap> LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L), RootDatum("A1"));
true

# A subalgebra that is known by generators only, and the Lie algebra of an associative algebra
gap> L := SimpleLieAlgebra("G", 2, GF(7));;
gap> M := Subalgebra(L, [L.2, L.5, L.8, L.11]);;
gap> LANG_TEST.MultipliesAs(M, StandardChevalleyBasis(M), RootDatum("A2"));
true
gap> ReductiveTypeName(LieAlgebra(QuaternionAlgebra(GF(7))));
"A1 T1"

# After a change of basis, where GAP's ChevalleyBasis fails: 20 tries each
gap> LANG_TEST.WrongTypes(Concatenation(ListWithIdenticalEntries(20, ["A2", "G2"])), [7], rec());
[  ]
gap> LANG_TEST.WrongTypes(ListWithIdenticalEntries(20, "B3"), [11], rec());
[  ]

# The table that GAP computes for a random basis
gap> L := SimpleLieAlgebra("A", 2, GF(79));;
gap> b := Basis(L, RandomInvertibleMat(8, GF(79)) * Basis(L));;
gap> L := LieAlgebraByStructureConstants(GF(79), StructureConstantsTable(b));;
gap> LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L), RootDatum("A2"));
true

# Fields as people write them
gap> x := Indeterminate(GF(5));;
gap> ForAll([GF(GF(5), 2), GF(5, x^2 + 2), AlgebraicExtension(GF(5), x^2 + 2), ZmodnZ(7),
>            LargeFiniteField(GF(5), 3)], function(F)
>      L := LANG_TEST.HiddenType("A2", F).algebra;
>      return LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L), RootDatum("A2"));
>    end);
true

# A sparse table with constants outside the prime field
gap> table := EmptySCTable(15, 0 * Z(5), "antisymmetric");;
gap> for x in [0, 3 .. 12] do
>      SetEntrySCTable(table, x + 1, x + 2, [Z(25) ^ x, x + 3]);
>      SetEntrySCTable(table, x + 3, x + 1, [Z(25), x + 1]);
>      SetEntrySCTable(table, x + 3, x + 2, [-Z(25), x + 2]);
>    od;
gap> L := LieAlgebraByStructureConstants(GF(25), table);;
gap> LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L), RootDatum("A1 A1 A1 A1 A1"));
true

# The isomorphism respects products, and has an inverse
gap> L := LANG_TEST.HiddenType("B2 T1", GF(25)).algebra;;
gap> iso := IsomorphismChevalleyLieAlgebra(L);;  x := Random(L);;  y := Random(L);;
gap> [IsAlgebraHomomorphism(iso), IsBijective(iso), RootDatum(Range(iso)) = RootDatum("B2 T1")];
[ true, true, true ]
gap> Image(iso, x * y) = Image(iso, x) * Image(iso, y);
true
gap> [PreImagesRepresentative(iso, Image(iso, x)) = x, Image(InverseGeneralMapping(iso), x ^ iso)
>      = x];
[ true, true ]

# A random source repeats a run, and leaves the global one alone
gap> state := State(GlobalMersenneTwister);;
gap> run := method -> StandardChevalleyBasis(L,
>      rec(method := method, randomSource := RandomSource(IsMersenneTwister, 5)));;
gap> [run("paper") = run("paper"), run("auto") = run("auto"), state = State(GlobalMersenneTwister)];
[ true, true, true ]

# The recognition of a basis, by both methods, with and without the root datum
gap> R := RootDatum("G2");;  L := LANG_TEST.HiddenDatum(R, GF(11)).algebra;;
gap> basis := StandardChevalleyBasis(L, R);;
gap> both := basis -> Set(Cartesian([[], [R]], ["auto", "paper"]), case -> CallFuncList(
>      IsStandardChevalleyBasis, Concatenation([L, basis], case[1], [rec(method := case[2])])));;
gap> both(basis);
[ true ]
gap> spoil := function(part, i, x)
>      local copy;
>      copy := List(basis, ShallowCopy);
>      copy[part][i] := x;
>      return copy;
>    end;;
gap> Filtered(ListX([1 .. 3], part -> [1 .. Length(basis[part])], {part, i} -> [part, i]),
>             place -> true in both(spoil(place[1], place[2], 2 * basis[place[1]][place[2]])));
[  ]
gap> Union(both(spoil(1, 3, Zero(L))), both(spoil(3, 1, basis[3][1] + basis[1][1])),
>          both([basis[1], [], basis[3]]), both([[], [], Concatenation(basis)]),
>          both([Reversed(basis[1]), Reversed(basis[2]), basis[3]]));
[ false ]

# Another basis of the cocharacters belongs to another root datum
gap> b := spoil(3, 1, basis[3][1] + basis[3][2]);;
gap> [IsStandardChevalleyBasis(L, b), IsStandardChevalleyBasis(L, b, R)];
[ true, false ]
gap> ForAll([RootDatum("A4", "adjoint"), RootDatum("A3", "adjoint"), RootDatum("C3 A1"),
>            LANG_TEST.GeneralLinearDatum(5)], function(R)
>      L := LANG_TEST.HiddenDatum(R, GF(5)).algebra;
>      return IsStandardChevalleyBasis(L, StandardChevalleyBasis(L, R));
>    end);
true

# In gl5 the coroots and the centre do not span the h's, so each h must be tested
gap> R := RootDatum([[2, -1, 0, 0, 1], [-1, 2, -1, 0, 0], [0, -1, 2, -1, 0], [0, 0, -1, 2, 0]],
>                   IdentityMat(5){[1 .. 4]});;
gap> basis := StandardChevalleyBasis(L, R);;
gap> List([basis, spoil(3, 5, 2 * basis[3][5])],
>         basis -> IsStandardChevalleyBasis(L, basis, R, rec(method := "paper")));
[ true, false ]

# A packed algebra with no table is asked for few matrices
gap> R := RootDatum("E6");;  K := LANG.ConwayField(7, 1);;  calls := 0;;
gap> algebra := LANG.NewPackedAlgebra(K, 78, rec(ad := function(x)
>      calls := calls + 1;
>      return LANG_SparseCombination(LANG_AdFamily(R), x);
>    end));;
gap> basis := List([1 .. 10], try -> LANG.StandardChevalleyBasis("test", algebra, R, "auto",
>      GlobalMersenneTwister));;
gap> calls <= 60;
true
gap> algebra.mayBreakJacobi := true;;
gap> ForAll(basis, rows -> LANG.HasStandardTable(algebra, rows, R, []));
true

# The first elements drawn can be zero; later tries must draw others
gap> L := ChevalleyLieAlgebra(RootDatum("A1"), GF(3));;
gap> Set([1 .. 2000], seed ->
>      ReductiveTypeName(L, rec(randomSource := RandomSource(IsMersenneTwister, seed))));
[ "A1" ]

# Subalgebras of a subalgebra, and elements that lie outside it
gap> L := ChevalleyLieAlgebra(RootDatum("A2"), GF(7));;  b := Basis(L);;
gap> M := Subalgebra(L, b{[1, 4]});;
gap> [Dimension(M), IsSplitMaximalToralSubalgebra(M, Subalgebra(L, [b[1] * b[4]])),
>     IsSplitMaximalToralSubalgebra(M, Subalgebra(L, [b[1]]))];
[ 3, true, false ]

#
gap> STOP_TEST("lie/inputs.tst");
