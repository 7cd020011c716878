#@local simple, image, case, G, H, A, M, rho, g, m, stored
gap> START_TEST("irreducible.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> simple := {type, q, weight} -> IrreducibleHighestWeightRepresentation(
>      ReductiveGroup(type, q), weight);;

# Known dimensions. The last two Weyl modules are past the limit.
gap> List([["A3", 2, [1, 0, 1]], ["G2", 2, [1, 0]], ["G2", 3, [0, 1]], ["F4", 3, [0, 0, 0, 1]],
>          ["B5", 2, [1, 0, 0, 0, 0]], ["F4", 2, [1, 0, 0, 0]], ["A1", 5, [5^6 + 1]],
>          ["A2", 7, [0, 0]], ["A2", 2^61 - 1, [1, 1]], ["G2", 3, [9, 27]],
>          ["C9", 2, [0, 0, 0, 0, 0, 0, 0, 0, 1]]],
>         case -> Dimension(CallFuncList(simple, case)));
[ 14, 6, 7, 25, 10, 26, 4, 1, 8, 49, 512 ]

# The module is absolutely irreducible, and isomorphic to the top of the Weyl module.
gap> for case in LANG_TEST.OneIn(3,
>        [["A1", 2, [6]], ["A1", 3, [7]], ["A1", 5, [5]], ["A2", 2, [2, 1]], ["A2", 3, [1, 1]],
>         ["A2", 3, [1, 3]], ["A2", 5, [3, 2]], ["A3", 2, [1, 0, 1]], ["B2", 2, [1, 1]],
>         ["B2", 2, [1, 2]], ["B2", 3, [1, 2]], ["B2", 5, [2, 0]], ["B3", 2, [0, 1, 0]],
>         ["C3", 2, [0, 0, 1]], ["C3", 3, [0, 1, 0]], ["D4", 2, [0, 1, 0, 0]], ["G2", 2, [1, 0]],
>         ["G2", 2, [0, 1]], ["G2", 3, [0, 1]], ["G2", 3, [1, 1]], ["G2", 7, [2, 0]],
>         ["F4", 2, [1, 0, 0, 0]], ["F4", 3, [0, 0, 0, 1]], ["A1xA2", 3, [3, 1, 1]]]) do
>      CallFuncList(LANG_TEST.CheckAgainstMeatAxe, case);
>    od;

# A weight divisible by p raises the entries to that power.
gap> G := ReductiveGroup("G2", 2);;  g := Random(GroupOfRationalPoints(G, 5));;
gap> Image(simple("G2", 2, [4, 0]), g) = LANG_TEST.Bar(Image(simple("G2", 2, [1, 0]), g), 4);
true

# The way back inverts inseparable maps, also with the largest weights and over large fields.
gap> for case in [["A1", 5, [5^6 + 1]], ["G2", 3, [3, 1]], ["B4", 2, [1, 0, 0, 0]],
>                 ["A3", 2, [2^20, 2^9, 1]], ["A4", 3, [3^12, 0, 0, 3^5]],
>                 ["A1xA1xA1xA1", 2, [2^20, 2^19 + 1, 2^17 + 2^7, 2^18]],
>                 ["A1", 65537, [65538]]] do
>      LANG_TEST.CheckRepresentation(CallFuncList(simple, case), 1);
>      LANG_TEST.CheckRepresentation(CallFuncList(simple, case), 7);
>    od;
gap> LANG_TEST.CheckRepresentation(simple("G2", 3, [0, 3]), 41);

# Matrices outside the image have no preimage.
gap> rho := simple("G2", 2, [1, 0]);;
gap> m := Image(simple("C3", 2, [1, 0, 0]), RootElement(ReductiveGroup("C3", 2), 3, 1));;
gap> List([m, Z(4) * m^0, 0 * m], x -> [PreImagesRepresentative(rho, x), x in Image(rho)]);
[ [ fail, false ], [ fail, false ], [ fail, false ] ]

# Kernels, and the sizes of finite images.
gap> List([["A1", 5, [6]], ["A1", 5, [5]], ["A2", 4, [2, 2]], ["A2", 4, [1, 2]],
>          ["B3", 2, [1, 0, 0]]], case -> Size(Kernel(CallFuncList(simple, case))));
[ 2, 1, 3, 1, 1 ]
gap> for case in [["A1", 9, [4]], ["A1", 4, [2]], ["A2", 4, [2, 2]], ["B2", 2, [1, 0]],
>                 ["G2", 2, [1, 0]], ["2A2", 2, [2, 0]], ["2B2", 8, [1, 0]], ["2G2", 3, [0, 1]]] do
>      rho := CallFuncList(simple, case);
>      H := GroupOfRationalPoints(Source(rho));
>      LANG_TEST.Check(HasSize(Image(rho, H))
>                      and Size(Image(rho, H)) = LANG_TEST.SizeOfMatrixImage(rho, H), "size", case);
>    od;

# Lang's equation in the image: special isogenies, twists, and factors that do not act.
gap> for case in [["A1", 2, [2]], ["A1", 5, [26]], ["A2", 3, [1, 1]], ["B3", 2, [1, 0, 0]],
>                 ["C3", 4, [0, 0, 1]], ["G2", 2, [1, 0]], ["G2", 3, [0, 1]],
>                 ["F4", 2, [1, 0, 0, 0]], ["2A2", 3, [1, 3]], ["2A3", 2, [1, 0, 1]],
>                 ["3D4", 2, [0, 1, 0, 0]], ["2B2", 8, [1, 0]], ["2G2", 3, [0, 1]],
>                 ["A1xG2xA1", 2, [0, 1, 0, 2]]] do
>      rho := CallFuncList(simple, case);
>      LANG_TEST.CheckSimpleImage(rho, Source(rho));
>    od;

# Other isogenies, central tori, and standard subgroups.
gap> G := ReductiveGroup("A1", 3, "adjoint");;
gap> LANG_TEST.CheckSimpleImage(IrreducibleHighestWeightRepresentation(G, [4]), G);
gap> G := ReductiveGroup(LANG_TEST.GeneralLinearDatum(3), 3);;
gap> for case in [[3, 0, 0], [2, 1, 0], [3, 3, 3], [1, 0, -3], [3, 0]] do
>      LANG_TEST.CheckSimpleImage(IrreducibleHighestWeightRepresentation(G, case), G);
>    od;
gap> rho := simple("B3", 2, [1, 0, 0]);;  G := Source(rho);;
gap> for H in [BorelSubgroup(G), LeviSubgroup(G, [1, 3])] do
>      LANG_TEST.CheckSimpleImage(rho, H);
>    od;

# The image of the rational points stands for the algebraic group.
gap> M := Image(rho, GroupOfRationalPoints(G));;
gap> m := PseudoRandom(M);;  A := LangSolve(M, m);;
gap> LANG_TEST.Bar(A, 2) * m = A;
true
gap> for case in LANG_TEST.OneIn(3,
>        [["A1", 9, [4]], ["G2", 3, [0, 1]], ["B2", 4, [2, 0]], ["2A2", 2, [2, 2]]]) do
>      rho := CallFuncList(simple, case);
>      LANG_TEST.CheckToriOfImage(Image(rho));
>      LANG_TEST.CheckToriOfImage(Image(rho, GroupOfRationalPoints(Source(rho))));
>    od;

# A Frobenius twist has the same image; different twists of the same factors do not.
gap> image := weight -> Image(simple("A1", 3, weight));;
gap> [image([1]) = image([9]), image([4]) = image([12]), image([4]) = image([10])];
[ true, true, false ]

# Printing and storing.
gap> rho := simple("G2", 3, [0, 3]);
<representation of dimension 7 of G2 over GF(3)>
gap> EvalString(String(rho)) = rho and EvalString(String(Image(rho))) = Image(rho);
true
gap> rho = HighestWeightRepresentation(Source(rho), [0, 3]);
false
gap> stored := LangFromPlainData(
>      ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.2.irreducible"))());;
gap> stored{[1, 2]} = [rho, Image(rho)] and stored[4] = Image(rho, stored[3]);
true
gap> LangFromPlainData(LangToPlainData(stored)) = stored;
true
#@if IsBound(IO_Pickle)
gap> IO_Unpickle(IO_Pickle(stored)) = stored;
true
#@fi

# Refusals.
gap> IrreducibleHighestWeightRepresentation(5, [1]);
Error, IrreducibleHighestWeightRepresentation: <G> must be a reductive group, such as ReductiveGroup("A2", 5)
gap> simple("A2", 3, [1]);
Error, IrreducibleHighestWeightRepresentation: <weight> must be a list of 2 integers
gap> simple("A2", 3, [1, -3]);
Error, IrreducibleHighestWeightRepresentation: <weight> must be dominant, but its pairings with the simple coroots are [ 1, -3 ]
gap> IrreducibleHighestWeightRepresentation(ReductiveGroup("A1", 3, "adjoint"), [3]);
Error, IrreducibleHighestWeightRepresentation: <weight> does not lie in the character lattice of <G>; the simply connected group has every weight
gap> simple("A1", 2, [2^21]);
Error, IrreducibleHighestWeightRepresentation: the entries of <weight> must not exceed 1048576 in size
gap> IrreducibleHighestWeightRepresentation(ReductiveGroup(LANG_TEST.GeneralLinearDatum(2), 2),
>      [2^20, -2^20]);
Error, IrreducibleHighestWeightRepresentation: the pairings of <weight> with the simple coroots must not exceed 1048576
gap> simple("A1", 2, [2^20 - 1]);
Error, IrreducibleHighestWeightRepresentation: the module has dimension at least 1048576, past the limit of 2000
gap> simple("E8", 2, [1, 1, 1, 1, 1, 1, 1, 1]);
Error, IrreducibleHighestWeightRepresentation: the module has dimension at least 696729600, past the limit of 2000
gap> simple("A2", 1000003, [10^6, 10^6]);
Error, IrreducibleHighestWeightRepresentation: the module has dimension at least 3000000, past the limit of 2000
gap> STOP_TEST("irreducible.tst");
