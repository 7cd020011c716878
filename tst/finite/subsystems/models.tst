#@local all, G, M, data, c, a
gap> START_TEST("models.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> all := LANG_TEST.AllModelChecks;;

# Subgroups of Suzuki and Ree groups, of others, and over fields that are not GAP's own
gap> Filtered(LANG_TEST.OneIn(2,
>        [["2G2", 3, 6], ["2F4", 2, 5], ["G2", 2, 2], ["2A3", 3, 2], ["A2", 2^31 - 1, 2]]),
>      case -> LANG_TEST.CheckModels(ReductiveGroup(case[1], case[2]), case[3], all) <> case[3]);
[  ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> LANG_TEST.CheckModels(ReductiveGroup("2F4", 2), 23, ["size", "points", "lang"]);
23
#@fi

# F exchanges a long and a short factor. The group is SL2(27), and not SL2(27^2).
gap> G := ReductiveGroup(RootDatum("A1 A1"), 27, [[0, 3], [1, 0]]);
<reductive group 2(A1 A1) of Suzuki-Ree type over GF(3^3)>
gap> List([1 .. 3], r -> Size(GroupOfRationalPoints(G, r)))
>    = [Size(SL(2, 27)), Size(SL(2, 27))^2, Size(SL(2, 27^3))];
true
gap> NrConjugacyClasses(GroupOfRationalPoints(G)) = NrConjugacyClasses(SL(2, 27));
true
gap> G := GroupOfRationalPoints(ReductiveGroup(RootDatum("A1 A1"), 3, [[0, 3], [1, 0]]));;
gap> [Size(G), IsSolvableGroup(G), LANG_TEST.IsUniform(G, 10)];
[ 24, true, true ]
gap> ReductiveGroup(RootDatum("A1 A1"), 9, [[0, 3], [1, 0]]);
Error, ReductiveGroup: <q> must be an odd power of 2 for 2B2 and 2F4, and of 3 for 2G2
gap> ReductiveGroup(RootDatum("A1 A1"), 8, [[0, 3], [1, 0]]);
Error, ReductiveGroup: the matrix <symmetry> must have order at most 100

# A cycle of factors that is shorter than the twist, in a field that was not built over its own
gap> G := ReductiveGroup(RootDatum("A2 A1 A1 A1"), 2^31 - 1, (1,2)(3,4,5));;
gap> a := Random(GroupOfRationalPoints(G, 6));;
gap> c := LangMap(G, a);;
gap> LangMap(G, LangSolve(G, c)) = c;
true

# The points of a twisted matrix group over such a field
gap> G := ReductiveGroup("3D4", 2^31 - 1);;
gap> Size(GroupOfRationalPoints(Image(LANG.FaithfulRepresentation(G))))
>    = Size(GroupOfRationalPoints(G));
true

# Few generators, whatever the split field
gap> G := ReductiveGroup("A2", 4);;
gap> M := LANG_TEST.ModelOfType(G, [[1, 2], ()], 12).model;;
gap> [LANG.TwistOrder(M), Length(GeneratorsOfGroup(GroupOfRationalPoints(M)))];
[ 12, 6 ]

# A stored split field must suit the twist.
gap> M := LANG_TEST.ModelOfType(ReductiveGroup("A2", 2^31 - 1), [[], CoxeterElement(RootDatum(G))], 2);;
gap> data := LANG_Recipe(M.model);;
gap> data[1];
"GroupWithSplitField"
gap> CallFuncList(LANG.Kinds.GroupWithSplitField.build,
>                 Concatenation(data{[2 .. 4]}, [LANG.Extension(data[3], 4)]));
fail

# What was stored opens with its split field.
gap> data := LangFromPlainData(ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.3.models"))());;
gap> [data[1] = M.model, LANG.TwistOrder(data[1]), Size(GroupOfRationalPoints(data[2]))];
[ true, 6, 19656 ]
gap> STOP_TEST("models.tst");
