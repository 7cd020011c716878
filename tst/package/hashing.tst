#@local hash, K, L, M, A, z, G, g, H, v, dictionary, session, run
gap> hash := x -> SparseIntKey(false, One(K))(x);;

# Equal objects have one hash value, over whatever field they are stored
gap> K := LargeFiniteField(GF(25), 3);; L := LargeFiniteField(K, 2);; M := LargeFiniteField(GF(25), 5);;
gap> z := PrimitiveElement(K);;
gap> ForAll(Concatenation(List(GF(25), x -> [x, [x, Z(5)], [[x, Z(5)], [Z(25), x]]])),
>           x -> Length(Set([x, x * One(K), x * One(L), x * One(M)], hash)) = 1);
true
gap> List([[z, z * One(L)], [[z, Z(5)], [z, Z(5)] * One(L)], [Vector(K, [z]), Vector(L, [z])],
>          [Matrix(K, [[z]]), Matrix(L, [[z]])], [[Z(5), Z(5^4)^26], [Z(5), Z(25)] * One(K)]],
>         pair -> hash(pair[1]) = hash(pair[2]));
[ true, true, true, true, true ]
gap> A := AlgebraicExtension(GF(5), X(GF(5))^2 + 2);; z := PrimitiveElement(A);;
gap> v := z * One(LargeFiniteField(A, 3));;
gap> [hash(v) = hash(z), List(Filtered(GF(25), x -> x = v), hash) = [hash(v)]];
[ true, true ]
gap> G := ReductiveGroup("B2", 25);; g := x -> RootElement(G, 1, x) * WeylRepresentative(G, [2]);;
gap> z := PrimitiveElement(K);;
gap> H := List([z, Z(5^4), PrimitiveElement(M)], x -> RootElement(G, 3, x));;
gap> Length(Set(Concatenation([g(Z(25))], List(H, h -> g(Z(25)) * h / h)), hash));
1

# Different objects seldom do
gap> z := PrimitiveRoot(K);;
gap> [Length(Set([1 .. 500], i -> hash([z + i * z^2, z^i]))), Length(Set([1 .. 200], i -> hash(g(z^i))))];
[ 500, 200 ]

# Dictionaries and orbits use them
gap> List([z, [z], [[z]], g(z), [g(z)]], x -> IsHash(NewDictionary(x, true, DomainForAction(x, [x], OnRight))));
[ true, true, true, true, true ]
gap> dictionary := NewDictionary([z, z], true, K^2);; AddDictionary(dictionary, [z^0, 2 * z^0], 7);
gap> List([[1, 2] * Z(5)^0, [1, 2] * One(L), [1, 2], [z, z], "key"], x -> LookupDictionary(dictionary, x));
[ 7, 7, fail, fail, fail ]
gap> H := SL(2, 5)^[[z, z^2], [z + 1, z^0]];; v := [z, z^2];;
gap> [Length(Orbit(H, v)), Length(Orbit(H, NormedRowVector(v), OnLines)), Size(Stabilizer(H, v)),
>     Length(Orbit(H, H.1)), Size(Image(ActionHomomorphism(H, Orbit(H, v)))),
>     Length(Orbit(H, [1, 0] * Z(5)^0)), Length(Orbits(H, Orbit(H, v))),
>     v^RepresentativeAction(H, v, v^H.2) = v^H.2, Size(Image(SparseActionHomomorphism(H, [v])))];
[ 24, 6, 5, 30, 120, 120, 1, true, 120 ]
gap> G := ReductiveGroup("A2", 2);; H := GroupOfRationalPoints(G);; g := RootElement(G, 1, 1);;
gap> [Length(Orbit(H, g)), Length(Orbit(H, g, OnRight)), Length(Orbit(H, [g, g], OnTuples))];
[ 21, 168, 21 ]

# So does orb, whether it is loaded before or after this package
#@if LANG_TEST.IsInstalled("orb")
gap> session := """G := ReductiveGroup("A2", 2);; g := RootElement(G, 1, 1);;
>   z := PrimitiveElement(LargeFiniteField(5, 40));; a := [[z, z^2], [z + 1, z^0]];;
>   matrices := OnTuples(GeneratorsOfGroup(SL(2, 5)), a);;
>   points := GeneratorsOfGroup(GroupOfRationalPoints(G));;
>   Print(List([[points, g], [GeneratorsWithMemory(points), g], [matrices, a[1]], [matrices, a]],
>              x -> Length(Enumerate(Orb(x[1], x[2], OnRight, rec(hashlen := 101))))), "\n");""";;
gap> run := function(parts...)
>   Print(LANG_TEST.OtherGap(DirectoryCurrent(), ["-c", Concatenation(parts)]));
> end;;
gap> run("LoadPackage(\"orb\", false);", LANG_TEST.LoadCode, session);
[ 168, 168, 24, 120 ]
gap> run(LANG_TEST.LoadCode, "LoadPackage(\"orb\", false);", session);
[ 168, 168, 24, 120 ]
#@fi
