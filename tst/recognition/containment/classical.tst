# SPDX-License-Identifier: GPL-2.0-or-later
#@local C, rs, K, g, f, group, fills
gap> START_TEST("containment/classical.tst");
gap> C := LANG_TEST.Containment;; rs := C.source;; Reset(rs, 1);;

# Factors through the norm, with repeated and conjugate ones.
gap> ForAll([4, 9, 27, 64, 101^2], function(q)
>   K := LANG.FieldOfSize("test", q);
>   f := LANG_CharacteristicPolynomial(LANG.Random(rs, K, 7, 7));
>   return ForAll([f, Iterated([f, f, LANG.Frobenius(f, 1)], LANG_PolynomialProduct)],
>                 f -> SortedList(LANG.FactorsByNorm(f)) = LANG_Factors(f));
> end);
true

# The table of tiny groups holds exactly those without a large element.
gap> Filtered(C.Cases([3 .. 24], [2, 3, 4, 5, 7, 8, 9, 17, 19, 23]),
>   case -> case{[1, 2]} <> ["orthogonal", 3]
>           and CallFuncList(LANG.IsTinyClassical, case) = CallFuncList(C.HasLarge, case));
[  ]

# The groups themselves, in a random basis and times scalars.
gap> C.Missed([2 .. 10], [2, 3, 4, 5, 7, 9, 19]);
[  ]
gap> C.Missed([2, 3, 4, 7, 8], [101, 127]);
[  ]
gap> C.Missed([14, 16, 45, 46], [2, 3]);
[  ]

# The witnesses alone settle each tiny group.
gap> Filtered(C.TinyCases(), case -> not C.HasTinyWitnesses(
>   C.Classical(case[1], case[2], case[3], true).generators, case));
[  ]

# The identity holds on multiples of elements of Spin7, and fails in Omega+(8,q).
gap> List([C.Module("B3", 101, [0, 0, 1]), C.Module("B3", 8, [0, 0, 1]),
>          C.Module("D4", 101, [1, 0, 0, 0])], function(generators)
>   g := LANG.ElementSampler(generators, rs);
>   K := LANG_Field(generators[1]);
>   return ForAny([1 .. 50], i -> LANG.BreaksSpinIdentity(
>     LANG_CharacteristicPolynomial(LANG_Scale(g(), LANG.RandomUnits(rs, K, 1)))));
> end);
[ false, false, true ]

# Irreducible subgroups of tiny groups: the orthogonal groups in Sp(d,2).
gap> List([["minus", 6], ["plus", 6], ["minus", 8], ["plus", 8], ["minus", 10], ["plus", 10],
>          ["minus", 12], ["plus", 12]], case -> C.HasTinyWitnesses(
>   C.Classical(case[1], case[2], 2, true).generators, ["symplectic", case[2], 2]));
[ false, false, false, false, false, false, false, false ]

# SO(2) and SO(+1,4) are never shown.
gap> List([["plus", 4, 3], ["plus", 4, 7], ["minus", 2, 7]], function(case)
>   group := C.Classical(case[1], case[2], case[3], true);
>   return LANG.ShowsClassicalGroup(group.generators, group.ambient, rs);
> end);
[ false, false, false ]

# A group fills only the least group of its forms: Omega is not Sp, and neither is SL.
gap> fills := generators -> List(C.Filled(generators), LANG_GroupName);;
gap> List([["A3", 8, [0, 1, 0]], ["D4", 8, [1, 0, 0, 0]], ["C3", 7, [1, 0, 0]],
>          ["2A3", 7, [1, 0, 0]]], case -> fills(CallFuncList(C.Module, case)));
[ [ "SO(+1,6)" ], [ "SO(+1,8)" ], [ "Sp(6)" ], [ "SU(4)" ] ]

# Other modules: Spin7, G2, Sz, Ree, 3D4, 2D4, adjoint A2, and powers and products of A1.
gap> Filtered(LANG_TEST.OneIn(2,
>        [["B3", 2, [0, 0, 1]], ["B3", 3, [0, 0, 1]], ["B3", 7, [0, 0, 1]], ["B3", 8, [0, 0, 1]],
>         ["B3", 19, [0, 0, 1]], ["G2", 3, [1, 0]], ["G2", 7, [1, 0]], ["G2", 2, [1, 0]],
>         ["G2", 8, [1, 0]], ["2B2", 8, [0, 1]], ["2B2", 32, [0, 1]], ["2G2", 27, [1, 0]],
>         ["3D4", 2, [1, 0, 0, 0]], ["3D4", 3, [1, 0, 0, 0]], ["2D4", 3, [0, 0, 0, 1]],
>         ["A2", 7, [1, 1]], ["2A2", 7, [1, 1]], ["A1", 11, [3]], ["A1", 11, [4]], ["A1", 27, [13]],
>         ["A2", 9, [4, 0]]]),
>   case -> fills(CallFuncList(C.Module, case)) <> []);
[  ]

# Twisted tensor products over their least fields, which have large elements.
gap> List([["A1", 343, [57], 7], ["A1", 512, [73], 8], ["A2", 49, [8, 0], 7],
>          ["2A2", 11, [1, 1], 11], ["2A2", 8, [1, 1], 8], ["2A2", 27, [1, 1], 27]],
>         case -> fills(C.OverSubfield(CallFuncList(C.Module, case{[1 .. 3]}), case[4])));
[ [  ], [  ], [  ], [  ], [  ], [  ] ]

# Sp(4,5) over GF(25), times scalars.
gap> K := LANG.FieldOfSize("test", 25);;
gap> group := C.Classical("symplectic", 4, 5, true);;
gap> LANG.ShowsClassicalGroup(
>   List(group.generators, g -> LANG_Scale(LANG.Embed(g, K), LANG.Generator(K))),
>   LANG.GroupOfForm(LANG.Form("symplectic", group.ambient!.form.gram, K), true), rs);
false

# Semilinear groups, with their field automorphisms.
gap> List([[SL(2, 49), 7], [SL(2, 64), 8], [SL(3, 125), 5], [Sp(4, 25), 5],
>          [SU(4, 5), 5], [SL(6, 4), 2], [GL(1, 7^5), 7]],
>         case -> fills(C.Semilinear(case[1], case[2])));
[ [  ], [  ], [  ], [  ], [  ], [  ], [  ] ]

# A tensor product, a monomial group, and the normaliser of 2^(1+4).
gap> K := LANG.FieldOfSize("test", 13);;
gap> g := GeneratorsOfGroup(GL(2, 13));;
gap> List([ListN(g, GeneratorsOfGroup(GL(5, 13)), KroneckerProduct),
>          GeneratorsOfGroup(WreathProduct(GL(1, 13), SymmetricGroup(7))),
>          Concatenation(List([[[1, 1], [1, -1]], [[1, 0], [0, 5]]],
>                             m -> KroneckerProduct(m * Z(13)^0, g[1]^0)),
>                        List([(2,3), (3,4)], pi -> PermutationMat(pi, 4, GF(13))))],
>         generators -> fills(List(generators, m -> LANG.PackOver(K, LANG.AsLists(m)))));
[ [  ], [  ], [  ] ]

# Alternating, sporadic and cross-characteristic groups.
gap> Union(ListX([AlternatingGroup(11), SymmetricGroup(14), MathieuGroup(11), MathieuGroup(24),
>                 PSL(2, 23), PSL(2, 13)], [2, 3, 4],
>                {G, q} -> Union(List(C.PermutationFactors(G, q), fills))));
[  ]

# Random subgroups, against GAP's orders.
gap> List([["linear", 2, 9], ["linear", 2, 11], ["unitary", 3, 2], ["orthogonal", 3, 7],
>          ["symplectic", 4, 2], ["symplectic", 4, 4], ["linear", 4, 2]],
>         case -> C.Subgroups(case[1], case[2], case[3], 30).wrong);
[ 0, 0, 0, 0, 0, 0, 0 ]

# The guess: natural modules, also over a larger field and times scalars; then other modules.
gap> Filtered(C.Cases([10, 11, 12, 14, 50], [2, 3]), case -> not LANG.SeemsClassical(
>   C.Classical(case[1], case[2], case[3], true).generators, rs));
[  ]
gap> K := LANG.FieldOfSize("test", 81);;
gap> List(["symplectic", "unitary"], family -> LANG.SeemsClassical(
>   List(C.Classical(family, 12, 3, true).generators,
>        g -> LANG_Scale(LANG.Embed(g, K), LANG.Generator(K))), rs));
[ true, true ]
gap> Filtered([["A4", 2, [0, 1, 0, 0]], ["2A4", 2, [0, 1, 0, 0]], ["B2", 7, [0, 2]],
>              ["D5", 3, [0, 0, 0, 0, 1]], ["E7", 5, [0, 0, 0, 0, 0, 0, 1]]],
>             case -> LANG.SeemsClassical(CallFuncList(C.Module, case), rs));
[  ]
gap> STOP_TEST("containment/classical.tst");
