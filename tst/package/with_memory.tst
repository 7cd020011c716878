#@local compare, products, values, groups, G, K, z, a, x, y
gap> ReadPackage("LangSteinberg", "tst/package/robust.g");;

# The expressions whose value changes when x and y have memory, or whose program gives another.
# u and v are the same elements without memory, and G is a group that they are solved in.
gap> compare := {G, plain, expressions} -> Filtered(expressions, function(expression)
>   local f, expected, found;
>   f := EvalString(Concatenation("{G, x, y, u, v} -> ", expression));
>   expected := CallFuncList(f, Concatenation([G], plain, plain));
>   found := CallFuncList(f, Concatenation([G], GeneratorsWithMemory(plain), plain));
>   if expression in products then
>     return StripMemory(found) <> expected
>            or ResultOfStraightLineProgram(SLPOfElm(found), plain) <> expected;
>   fi;
>   return found <> expected;
> end);;
gap> products := ["x * y", "x^-1", "Inverse(x)", "x^5", "One(x)", "x / y", "x^y", "Comm(x, y)"];;
gap> values := Concatenation(products, ["Order(x * y)", "[IsOne(x), IsOne(x / x)]", "x * v", "u * y",
>   "[x = y, x = u, u = x, x < y, y < x]", "x in G", "LangMap(G, x)",
>   "IsLangSolution(G, LangMap(G, u), x)", "FrobeniusImage(G, x)"]);;
gap> groups := ["[x < v, u < y, y < u]", "Size(Group(x, y))", "x * y in Group(u, v)",
>   "u * v in Group(x, y)", "PseudoRandom(Group(x, y)) in Group(u, v)", "Group(x, y) = Group(u, v)",
>   "Size(Centralizer(Group(x, y), x))", "Size(DerivedSubgroup(Group(x, y)))",
>   "Length(Orbit(Group(x), y))", "LangToPlainData(x)", "SparseIntKey(false, u)(x)"];;

# Steinberg elements
gap> x := GeneratorsOfGroup(GroupOfRationalPoints(ReductiveGroup("G2", 3)));;
gap> Order(Product(GeneratorsWithMemory(x))) = Order(Product(x));
true
gap> G := ReductiveGroup("A2", 2);; x := RootElement(G, 1, 1);; y := WeylRepresentative(G, [1, 2]);;
gap> compare(G, [x, y], Concatenation(values, groups, ["BruhatCoordinates(x * y)",
>   "IsLangSolution(G, u, LangSolve(G, x))", "Image(MinimalRepresentation(G), x)", "String(x)"]));
[  ]
gap> x := GroupWithMemory([x, y]);; y := PseudoRandom(x);;
gap> ResultOfStraightLineProgram(SLPOfElm(y), StripMemory(GeneratorsOfGroup(x))) = y;
true

# Matrices and scalars over a large field
gap> K := LargeFiniteField(5, 4);; z := PrimitiveElement(K);; a := [[z, z^2], [z + 1, z^0]];;
gap> compare(GL(2, 5), OnTuples(GeneratorsOfGroup(SL(2, 5)), a), Concatenation(values, groups,
>   ["DeterminantMat(x)", "DegreeFFE(x)", "OverSmallestField(x)", "LangDegree(x, 5)"]));
[  ]
gap> z := PrimitiveRoot(K);;
gap> compare(5, [z^26, z^39], Concatenation(values{[1 .. Length(values) - 4]}, groups,
>   ["LangMap(x, 5)", "DegreeFFE(x)", "[x^6 = Z(5), x^6 = Z(5)^3, x = 1]"]));
[  ]

# Solutions that are more than a matrix, or no matrix
gap> G := Chevalley3D4(2);; a := LangSolve(G, G.1);;
gap> compare(G, [a, a * G.2], Difference(values, ["x in G", "Order(x * y)"]));
[  ]
gap> G := PSL(2, 5);; a := LangSolve(G, G.1);;
gap> compare(G, [a, a * G.2], Union(Difference(values, ["x in G"]),
>   ["[x < v, u < y]", "Set([x, y, x / y])", "LangToPlainData(x)"]));
[  ]
