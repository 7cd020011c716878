#@local G, H, R, K, type, q, isogeny, g, h, a, x, t, list, rho, points, found
gap> START_TEST("elements.tst");

# Steinberg's relations and the group laws, for every type up to rank 8.
gap> for type in LANG_TEST.OneIn(3, LANG_TEST.SimpleTypes(8)) do
>      for q in [2, 3, 5, 2^61 - 1] do
>        LANG_TEST.CheckGroupLaws(ReductiveGroup(type, q, Random(["sc", "adjoint"])),
>                                 Random(1, 1 + Number([q], q -> q < 10)), 2);
>      od;
>    od;

# Every pair of roots in the types with two root lengths.
gap> for type in ["B2", "G2", "C3"] do
>      G := ReductiveGroup(type, 101);
>      for a in [1 .. Length(Roots(RootDatum(G)))] do
>        for x in LANG_RootSums(RootDatum(G)).partners[a] do
>          LANG_TEST.Check(Comm(RootElement(G, x, 3), RootElement(G, a, 7))
>                          = LANG_TEST.CommutatorProduct(G, a, 7, x, 3), type, a, x);
>        od;
>      od;
>    od;

# Products, tori, other isogenies, shuffled nodes and bases, and fields of every kind.
gap> for R in [RootDatum("A1xG2xT2"), RootDatum("D2"), RootDatum("D6", [[0, 0, 0, 0, 0, 1]]),
>              RootDatum("A5", [[0, 1, 0, 0, 0]]), LANG_TEST.GeneralLinearDatum(5),
>              LANG_TEST.DisguisedDatum(RootDatum("F4xA2xT1")),
>              LANG_TEST.DisguisedDatum(RootDatum("C4xB3", "adjoint"))] do
>      LANG_TEST.CheckGroupLaws(ReductiveGroup(R, 9), 2, 3);
>    od;
gap> LANG_TEST.CheckGroupLaws(ReductiveGroup("B3", 5), 32, 2);
gap> LANG_TEST.CheckGroupLaws(ReductiveGroup("G2", 2^127 - 1), 1, 2);
gap> LANG_TEST.CheckGroupLaws(ReductiveGroup("A2", LargeFiniteField(5, 33)), 2, 2);
gap> LANG_TEST.CheckGroupLaws(ReductiveGroup("C14", 3), 2, 2);

# A torus has no roots.
gap> G := ReductiveGroup("T2", 7);;
gap> g := TorusElement(G, [Z(7), Z(49)]);
h(Z(7), Z(7^2))
gap> [Order(g), g ^ 48, FrobeniusImage(G, g), BruhatForm(g).w];
[ 48, <identity>, h(Z(7), Z(7^2)^7), <identity> ]
gap> EvalString(String(g)) = g;
true

# The collection order is a storage format.
gap> List(["A3", "B3", "G2", "D4"], type -> LANG_Presentation(RootDatum(type)).uOrder);
[ [ 3, 2, 5, 1, 4, 6 ], [ 3, 2, 5, 7, 1, 4, 6, 8, 9 ], [ 1, 2, 3, 4, 5, 6 ], 
  [ 4, 3, 2, 6, 7, 10, 1, 5, 8, 9, 11, 12 ] ]
gap> LANG_Presentation(RootDatum("E6")).uOrder{[1 .. 10]};
[ 1, 2, 3, 7, 4, 8, 9, 12, 13, 17 ]

# Equality and order do not depend on the field of storage, nor on the group that made an element.
gap> G := ReductiveGroup("B2", 5);;  H := ReductiveGroup("B2", 25);;
gap> K := LANG_PackedField(LargeFiniteField(25, 17));;
gap> list := Set([1 .. 12], i -> LANG_TEST.RandomPoint(G, 1 + i mod 2));;
gap> found := List(list, g -> LANG.EmbedElement(g, Random([K, LANG.ConwayField(5, 4)])));;
gap> [found = list, Set(Reversed(found)) = list, IsSubset(H, list)];
[ true, true, true ]
gap> RootElement(H, 5, 2) * RootElement(G, 5, 3);
<identity>
gap> RootElement(G, 1, Z(5, 30)) = RootElement(G, 1, Z(5, 31));
false
gap> RootElement(G, 1, Z(5^2)) * RootElement(G, 1, Z(5^3)) = RootElement(G, 1, Z(5^2) + Z(5^3));
true
gap> g := One(ReductiveGroup("B2", 7));;  h := One(ReductiveGroup("B2", 5, "adjoint"));;
gap> [g in G, h in G, g = One(G), h = One(G), Length(Set([g, h, One(G), One(H)])), 1 in G];
[ false, false, false, false, 3, false ]

# A list of root elements of both signs, in one call.
gap> G := ReductiveGroup("F4", 7);;
gap> list := Concatenation(List([1 .. 30], i -> Random(1, 48)), [48, 47 .. 25]);;
gap> t := LANG.Random(GlobalMersenneTwister, LANG_BaseField(G), 1, 54);;
gap> LANG.ElementOfFactors(G, LANG_BaseField(G), [rec(roots := list, coefficients := t)])
>    = Product([1 .. 54], i -> RootElement(G, list[i], t[1, i]));
true

# Orders agree with those of matrices in a faithful module.
gap> for G in [ReductiveGroup("A3", 5), ReductiveGroup("C3", 4), ReductiveGroup("G2", 3),
>              ReductiveGroup("A2", 7, "adjoint"), ReductiveGroup("D5xT1", 3)] do
>      rho := LANG.FaithfulRepresentation(G);
>      for H in [G, G, G, BorelSubgroup(G), UnipotentSubgroup(G), ParabolicSubgroup(G, [1])] do
>        g := Random(GroupOfRationalPoints(H));
>        LANG_TEST.Check(Order(g) = Order(Image(rho, g)), g);
>      od;
>    od;

# Small orders over large fields need no factorisation, and a bounded search stops.
gap> G := ReductiveGroup("E8", 5);;  x := LANG_TEST.RandomPoint(G, 32);;
gap> Order(WeylRepresentative(G, CoxeterElement(RootDatum(G))) ^ x);
30
gap> Order(Product([1 .. 8], i -> RootElement(G, i, Z(5, 101))));
125
gap> found := LANG.ElementOrder(LANG_TEST.RandomPoint(G, 2), rec(limit := 100));;
gap> found.order > 100;
true

# Views are brief, and Print rebuilds.
gap> x;
<element of E8 over LargeFiniteField(GF(5), 32), with w of length 120>
gap> G := ReductiveGroup("2A3xT1", 9, "adjoint");;
gap> list := [G, ParabolicSubgroup(G, [2]), LeviSubgroup(G, [1, 3]), UnipotentSubgroup(G),
>             BorelSubgroup(G), x, LANG_TEST.RandomPoint(G, 7), One(G),
>             LANG_TEST.RandomPoint(ReductiveGroup("A1", 2^64 - 59), 1),
>             ReductiveGroup("A1", LargeFiniteField(5, 33))];;
gap> List(list, x -> EvalString(String(x))) = list;
true
gap> Display(RootElement(ReductiveGroup("A2", 3), 6, 1));
x3(Z(3)^0) h(Z(3), Z(3)^0) n1 n2 n1 x3(Z(3)^0)

# The unipotent subgroup, points over an extension, and images of one element.
gap> G := ReductiveGroup("A2", 5);;
gap> [Dimension(UnipotentSubgroup(G)), Size(UnipotentSubgroup(G))];
[ 3, infinity ]
gap> GroupOfRationalPoints(G, 2);
<rational points of degree 2 of <reductive group A2 over GF(5)>>
gap> H := ReductiveGroup(RootDatum("A2", "adjoint"), 5);;
gap> ImagesElm(Isogeny(G, H), RootElement(G, 1, 2)) = [RootElement(H, 1, 2)];
true

# The points of a torus over a large field: their generator has order q - 1.
gap> K := LargeFiniteField(3, 4);;
gap> List(GeneratorsOfGroup(GroupOfRationalPoints(LeviSubgroup(ReductiveGroup("A1", K), []))), Order);
[ 80 ]

# A size for which GAP has no Conway polynomial.
gap> ReductiveGroup("A1", 5 ^ 124);
<reductive group A1 over LargeFiniteField(GF(5), 124)>
gap> STOP_TEST("elements.tst");
