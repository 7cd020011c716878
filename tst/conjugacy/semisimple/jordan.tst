#@local J, byOrder, agrees, sample, G, H, P, K, x, y, s, u, g, type, parts
gap> START_TEST("jordan.tst");
gap> J := MultiplicativeJordanDecomposition;;

# Plain GAP finds the parts as powers, from the order.
gap> byOrder := function(x, p)
>      local n, pPart;
>      n := Order(x); pPart := p^PValuation(n, p);
>      return List([[0, 1], [1, 0]], residues -> x^ChineseRem([pPart, n / pPart], residues));
>    end;;
gap> agrees := {elements, p} -> ForAll(elements, x -> J(x) = byOrder(x, p));;
gap> sample := {G, n} -> List([1 .. n], i -> PseudoRandom(G));;

# Matrices: every class of small groups, and long Jordan blocks with irrational eigenvalues.
gap> ForAll([GL(1, 4), GL(2, 4), GL(3, 3), GL(4, 2)], G -> agrees(
>      List(ConjugacyClasses(G), Representative), Characteristic(G)));
true
gap> ForAll(Cartesian([2, 3, 4, 9, 257], [2, 5]), function(case)
>      x := KroneckerProduct(RandomInvertibleMat(3, GF(case[1])),
>        CompanionMat((Indeterminate(GF(case[1])) - 1)^case[2]));
>      return agrees([x^RandomInvertibleMat(Length(x), GF(case[1]))], SmallestRootInt(case[1]));
>    end);
true
gap> x := Matrix(IsPlistMatrixRep, GF(25), [[2, 1], [0, 2]] * Z(5)^0);;
gap> List(J(x), y -> [IsPlistMatrixRep(y), BaseDomain(y)]);
[ [ true, GF(5^2) ], [ true, GF(5^2) ] ]

# Fields whose orders are out of reach, and an AlgebraicExtension. The parts are known beforehand.
gap> for K in [LargeFiniteField(3, 401), GF(2^127 - 1), GF(7^20),
>              AlgebraicExtension(GF(5), ConwayPolynomial(5, 3))] do
>      y := [[Random(K), One(K)], [One(K), Zero(K)]];
>      g := IdentityMat(4, K); g[3][1] := Random(K); g[4][2] := Random(K); g := g * TransposedMat(g);
>      s := KroneckerProduct(y, y^0)^g; u := KroneckerProduct(y^0, [[1, 1], [0, 1]] * One(K))^g;
>      Print(J(s * u) = [s, u], " ");
>    od; Print("\n");
true true true true

# Dimension 200.
gap> y := CompanionMat(ConwayPolynomial(5, 20));; g := RandomInvertibleMat(200, GF(5));;
gap> s := KroneckerProduct(y, IdentityMat(10, GF(5)));;
gap> u := KroneckerProduct(y^0, CompanionMat((Indeterminate(GF(5)) - 1)^10));;
gap> parts := List([s, u], x -> ImmutableMatrix(5, x)^g);;
gap> J(Product(parts)) = parts;
true

# Steinberg elements of every type, with twists, isogenies and tori. A conjugate of an element of a
# Borel subgroup often has both parts.
gap> for type in [["A1", 2], ["A1", 3], ["A3", 5], ["2A2", 2], ["2A3", 3], ["B2", 2], ["B3", 3],
>                 ["C3", 4], ["D4", 3], ["2D4", 2], ["3D4", 2], ["G2", 3], ["G2", 4], ["F4", 3],
>                 ["E6", 4], ["2E6", 2], ["E7", 3], ["2B2", 8], ["2G2", 3], ["2F4", 2],
>                 [RootDatum("A2", "adjoint"), 4], [RootDatum("D5", "adjoint"), 3],
>                 [RootDatum("B2", "adjoint"), 5], ["A1A2T1", 3], [RootDatum(GL(3, 3)), 3]] do
>      H := ReductiveGroup(type[1], type[2]); P := GroupOfRationalPoints(H);
>      x := List([1 .. 4], i -> Random(GroupOfRationalPoints(BorelSubgroup(H)))^Random(P));
>      Append(x, [One(P), Random(P), Random(P)]);
>      if not (agrees(x, Characteristic(H)) and ForAll(J(P, x[1]), y -> y in P)) then
>        Print(type, "\n");
>      fi;
>    od;
gap> H := ReductiveGroup("B3", LargeFiniteField(3, 401));; K := LargeFiniteField(3, 401);;
gap> g := Random(GroupOfRationalPoints(H));; y := Random(K);;
gap> s := TorusElement(H, [y, y^2, Random(K)])^g;; u := RootElement(H, 1, y)^g;;
gap> J(s * u) = [s, u];
true

# With a group: permutations, both components, and the subgroups that the package returns.
gap> ForAll([[PSL(3, 4), 2], [PGL(2, 5), 5], [PSp(4, 3), 3], [PGO(1, 6, 2), 2], [PGO(-1, 6, 3), 3],
>            [GO(-1, 4, 3), 3], [SU(3, 2), 2], [Sz(IsMatrixGroup, 8), 2]],
>      case -> ForAll(sample(case[1], 12), x -> J(case[1], x) = byOrder(x, case[2])));
true
gap> P := AsGroupOfLieType(PSp(4, 3));; x := First(P, x -> Order(x) = 12);;
gap> ForAll([P, Centralizer(P, x^6), Centralizer(P, x^4), Centralizer(P, x), SylowSubgroup(P, 3),
>            SylowSubgroup(P, 2), GroupOfRationalPoints(BorelSubgroup(P))],
>      G -> ForAll(sample(G, 5), x -> J(G, x) = byOrder(x, 3)));
true
gap> J(Centralizer(P, x), First(P, y -> x^y <> x));
Error, MultiplicativeJordanDecomposition: <x> is not in <G>

# Products in mixed characteristic, as tuples and as permutations.
gap> G := DirectProduct(SL(2, 3), GL(2, 4));;
gap> ForAll(sample(G, 10), x -> J(x) = J(G, x) and
>      List(J(x), AsList) = TransposedMat([byOrder(x[1], 3), byOrder(x[2], 2)]));
true
gap> G := DirectProduct(PSp(4, 3), PSL(4, 2));;
gap> ForAll(sample(G, 10), x -> ForAll([1, 2], i ->
>      List(J(G, x), y -> y^Projection(G, i)) = byOrder(x^Projection(G, i), [3, 2][i])));
true

# A lifted element knows its group.
gap> P := PSL(3, 2);;
gap> u := RootElement(P, 1, Z(4));; s := TorusElement(P, [Z(16), Z(16)^2]);;
gap> agrees([s * u, u * RootElement(P, 4, Z(8)), s * u^0, u], 2) and J(P, s * u) = J(s * u);
true

# Bad input.
gap> J((1, 2));
Error, MultiplicativeJordanDecomposition: a permutation <x> does not tell the characteristic; give its group first
gap> J([[1, 1], [0, 1]]);
Error, MultiplicativeJordanDecomposition: <x> must be a square matrix over a finite field
gap> J([[1, 1]] * Z(2));
Error, MultiplicativeJordanDecomposition: <x> must be a square matrix over a finite field
gap> J([[1, 1], [1, 1]] * Z(2));
Error, MultiplicativeJordanDecomposition: <x> must be invertible
gap> J("x");
Error, MultiplicativeJordanDecomposition: <x> must be a matrix over a finite field, a Steinberg element, a lifted element or a tuple of these
gap> J(SL(2, 5), [[2, 0], [0, 1]] * Z(5)^0);
Error, MultiplicativeJordanDecomposition: <x> is not in <algebraic group SL(2) over GF(5)>: its determinant is not 1
gap> STOP_TEST("jordan.tst");
