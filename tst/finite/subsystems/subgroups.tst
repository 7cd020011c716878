#@local points, hide, named, G, H, P, t, types, stored
gap> START_TEST("subgroups.tst");
gap> Reset(GlobalMersenneTwister, 1);; Reset(GlobalRandomSource, 1);;
gap> points := {type, q} -> GroupOfRationalPoints(ReductiveGroup(type, q));;
gap> hide := G -> AsGroupOfLieType(Group(OnTuples(GeneratorsOfGroup(G),
>      RandomInvertibleMat(DimensionOfMatrixGroup(G), DefaultFieldOfMatrixGroup(G)))));;

# They lie in the group, have the orders of their types, and solve Lang's equation.
gap> Set(LANG_TEST.OneIn(3,
>        [hide(Sp(6, 3)), hide(SU(4, 2)), hide(SO(7, 5)), hide(Chevalley3D4(2)),
>         AsGroupOfLieType(PGL(3, 4)), AsGroupOfLieType(GO(-1, 6, 3)), points("F4", 2),
>         points("2F4", 2), points("2E6", 3), points("2G2", 27), points("A1 A1 T1", 3)]),
>         G -> LANG_TEST.CheckSubsystemSubgroups(G, 4));
[ 4 ]

# In rank 2, different types are not conjugate. In G2(2), two tori have the same points.
gap> List([["A2", 2], ["A2", 3], ["2A2", 3], ["B2", 2], ["B2", 3], ["G2", 3], ["2B2", 8],
>          ["2G2", 3], ["A1 A1", 4], ["G2", 2]],
>         case -> LANG_TEST.ClassesOfSubsystemSubgroups(points(case[1], case[2])));
[ [ 5, 5 ], [ 5, 5 ], [ 5, 5 ], [ 14, 14 ], [ 12, 12 ], [ 16, 16 ], [ 4, 4 ], 
  [ 6, 6 ], [ 9, 9 ], [ 14, 13 ] ]

# The textbook cases. The rational points in E8(2) are PSU(9,2).3.
gap> named := {G, size} -> Filtered(SubsystemSubgroupTypes(G), t -> Length(t[1]) > 1
>      and Size(LANG_TEST.SubsystemPoints(G, t)) = size);;
gap> Length(named(ReductiveGroup("G2", 4), Size(SU(3, 4))));
1
gap> G := ReductiveGroup("F4", 3);;
gap> types := named(G, Size(Chevalley3D4(3)));;
gap> List(types, t -> SubsystemSubgroup(G, t[1], t[2]));
[ <algebraic group 3D4 in F4 over GF(3)> ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> Length(named(ReductiveGroup("F4", 2), Size(Chevalley3D4(2))));
2
#@fi
gap> G := ReductiveGroup("E8", 2);;
gap> H := SubsystemSubgroup(G, [1, 3, 4, 5, 6, 7, 8, 240],
>                           Product([1 .. 120], a -> (a, a + 120)));
<algebraic group 2A8 in E8 over GF(2)>
gap> P := GroupOfRationalPoints(H);;
gap> [Size(P) = Size(SU(9, 2)), Random(P) in GroupOfRationalPoints(G), Size(Centre(P))];
[ true, true, 3 ]

# A subgroup of a subgroup.
gap> G := Sp(6, 5);;
gap> H := SubsystemSubgroup(G, [2, 3]);;
gap> P := GroupOfRationalPoints(SubsystemSubgroup(H, [2], [1, 2, 1]));;
gap> [Size(P) / Size(SL(2, 5)), IsSubgroup(GroupOfRationalPoints(H), P), Random(P) in G];
[ 24, true, true ]

# A product over different fields.
gap> G := DirectProduct(SL(2, 3), SU(3, 9));;
gap> Set(SubsystemSubgroupTypes(G), t -> Size(LANG_TEST.SubsystemPoints(G, t)))
>    = SetX([2, 4, 24], [80, 100, 73, Size(GU(2, 9)), Size(SU(3, 9))], \*);
true

# What was stored opens with its components: a subsystem subgroup, and the algebraic groups of a
# centraliser, two normalisers and a Sylow subgroup.
gap> stored := LangFromPlainData(
>      ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.3.embedded"))());;
gap> H := List(stored, GroupOfRationalPoints);; List(H, Size);
[ 62400, 131569513308979200, 40, 288, 256 ]
gap> List(H{[3 .. 5]}, G -> Length(Orbit(Group(GeneratorsOfGroup(G)), One(G), OnRight)));
[ 40, 288, 256 ]
gap> ListN(H, [ReductiveGroup("G2", 4), ReductiveGroup("F4", 3, "adjoint"), Sp(4, 3), PGO(1, 4, 5),
>              DirectProduct(GO(-1, 4, 3), PSL(2, 3))],
>          {G, whole} -> IsSubset(GroupOfRationalPoints(whole), GeneratorsOfGroup(G)));
[ true, true, true, true, true ]
gap> [LangFromPlainData(LangToPlainData(stored)) = stored,
>     List(stored, A -> EvalString(String(A))) = stored];
[ true, true ]

# Bad arguments.
gap> G := ReductiveGroup("2A3", 3);;
gap> SubsystemSubgroup(G, [1]);
Error, SubsystemSubgroup: the Frobenius map, twisted by <w>, must keep the sub\
system of <roots>
gap> SubsystemSubgroup(G, [13]);
Error, SubsystemSubgroup: <roots> must be a list of root numbers, from 1 to 12
gap> STOP_TEST("subgroups.tst");
