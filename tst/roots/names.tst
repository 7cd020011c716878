#@local names, blank, spell, R, junk, outcomes, functions
gap> START_TEST("names.tst");

# Types as people type them.
gap> Set(["A2xG2", "a2 g2", "A_2+G_2", " A 2 * g_2 ", "A2G2", "A2 X G2", "A02\tG2"], RootDatum);
[ <simply connected root datum of type A2 G2> ]
gap> List(["B1", "C1", "C2", "D2", "D3", "T1+A2+T2", "A10 A9"], t -> CartanTypeName(RootDatum(t)));
[ "A1", "A1", "B2", "A1 A1", "A3", "A2 T3", "A9 A10" ]
gap> [RootDatum("B1"), RootDatum("C1"), RootDatum("D2")] = List(["A1", "A1", "A1 A1"], RootDatum);
true
gap> CartanMatrix(RootDatum("D3"));
[ [ 2, -1, -1 ], [ -1, 2, 0 ], [ -1, 0, 2 ] ]

# The part that is not understood is named.
gap> RootDatum("A2 x H3");
Error, RootDatum: cannot read "H3" in <type>: a factor is one of the letters A to G or T, followed by its rank
gap> RootDatum("A2 e9 A1");
Error, RootDatum: cannot read "e9" in <type>: the types are A1, B1, C1, D2, T1 and up, E6, E7, E8, F4 and G2
gap> RootDatum("A2 x");
Error, RootDatum: <type> ends where a factor such as A2 must follow
gap> RootDatum("");
Error, RootDatum: <type> must be a name such as "E8" or "A2xG2"
gap> Filtered(["A0", "D1", "T0", "E5", "F3", "G3", "A", "2", "A-1", "xA2", "A2xxA2", "A2,A2", " ",
>              "A1 1"], t -> IsRootDatum(LANG_TEST.ResultOrRefusal(RootDatum, [t])));
[  ]

# The limit on the rank.
gap> ReductiveRank(RootDatum("A99 T1"));
100
gap> RootDatum("A100 T1");
Error, RootDatum: root data of rank past 100 are refused, and this has rank 101
gap> RootDatum("A99999999999999999999");
Error, RootDatum: root data of rank past 100 are refused, and this has rank 99999999999999999999

# Random spellings give the datum of the clean one.
gap> names := Concatenation(LANG_TEST.SimpleTypes(8), ["B1", "C1", "D2", "D3", "T1", "T12"]);;
gap> blank := {} -> Random(["", "", " ", "_", "  "]);;
gap> spell := t -> Concatenation(blank(), Random([IdFunc, LowercaseString])(t{[1]}), blank(),
>                                t{[2 .. Length(t)]}, blank());;
gap> Filtered(List([1 .. 300], try -> List([1 .. Random(1, 3)], i -> Random(names))), factors ->
>      RootDatum(JoinStringsWithSeparator(List(factors, spell), Random(["", "x", "X", "+", "*"])))
>      <> RootDatum(JoinStringsWithSeparator(factors, " ")));
[  ]

# Random text is refused by name, or read with the rank that its numbers add up to.
gap> junk := List([1 .. 30000], try -> List([1 .. Random(1, 7)], i ->
>      Random(Random(["AbCdEfGt", "0122346", "0122346", "x+*_ ", "H-.,(\n\000\377"]))));;
gap> outcomes := List(junk, text -> LANG_TEST.ResultOrRefusal(RootDatum, [text]));;
gap> Number(outcomes, IsRootDatum) > 100 and Number(outcomes, IsRecord) > 100;
true
gap> Filtered([1 .. Length(junk)], function(i)
>      if IsRecord(outcomes[i]) then
>        return not StartsWith(outcomes[i].error, "RootDatum: ");
>      fi;
>      return ReductiveRank(outcomes[i]) <> Sum(SplitString(junk[i], "", "AbCdEfGtx+*_ \n"), Int);
>    end);
[  ]

# Every public function answers wrong arguments with a result, or an error that bears its name.
gap> R := RootDatum("B2 T1");;
gap> junk := [R, RootDatum("T1"), "A2", "", 0, 1, 4, 6, -3, 2^70, 1/2, 1.5, Z(5), fail, rec(), (),
>      (1,2), (1,70000), [], [[]], [1], [0], [1,,2], [2^70], [1 .. 10^15], [[1 .. 10^15]], [[2]],
>      [[1]], [[1, 2], [3]], [[Z(3)]], [, [1]], ["A2"], GF(4), Rationals, Integers, 'A', Sum];;
gap> functions := [[RootDatum, 0], [RootDatum, 1], [RootDatum, 2], [RootDatum, 3],
>      [RootOrbitRankCounts, 3], [RegularSemisimpleBounds, 3]];;
gap> Append(functions, List([DualRootDatum, CartanTypeName, ReductiveRank, SemisimpleRank, Roots,
>      Coroots, InvariantDegrees, WeylPermutationGroup, CoxeterElement, WeylClassRepresentatives,
>      ReflectionDerangementProportion, NearCoxeterElement], f -> [f, 1]));
gap> Append(functions, List([WordOfWeylElement, IsReflectionDerangement, TorusOrderPolynomial,
>      RegularSemisimplePolynomial, RootOrbitRankCounts], f -> [f, 2]));
gap> Filtered(functions, f -> ForAny(Cartesian([[1 .. Length(junk)], [1 .. Length(junk)],
>        [1 .. Length(junk)]]{[1 .. f[2]]}), function(choice)
>      local outcome;
>      if f[2] = 3 and choice[1] > 3 then return false; fi;
>      outcome := LANG_TEST.ResultOrRefusal(f[1], junk{choice});
>      return IsRecord(outcome) and not StartsWith(outcome.error, NameFunction(f[1]));
>    end));
[  ]

#
gap> STOP_TEST("names.tst");
