#@local R, S, index, types, system, roots
gap> START_TEST("datum.tst");

# Every simple type is a root datum: in both isogenies, dualised, and in disguise.
gap> types := Concatenation(LANG_TEST.SimpleTypes(8), ["D2", "D3", "G2 A2 T2", "B3 C3"]);;
gap> Filtered(types, t -> not ForAll([RootDatum(t), RootDatum(t, "adjoint"),
>      DualRootDatum(RootDatum(t)), LANG_TEST.DisguisedDatum(RootDatum(t))],
>      LANG_TEST.IsConsistentDatum));
[  ]

# The type is recognised in any order of the simple roots, with Bourbaki's numbers.
gap> Filtered(types, t -> not ForAll([1 .. 5], function(try)
>      R := LANG_TEST.DisguisedDatum(RootDatum(t));
>      return CartanTypeName(R) = CartanTypeName(RootDatum(t)) and ForAll(LANG_Components(R), c ->
>        CartanMatrix(R){c.nodes}{c.nodes} = LANG.CartanMatrixOfType(c.letter, c.rank));
>    end));
[  ]
gap> List(["C2", "D3"], t -> LANG_Components(RootDatum(t))[1].nodes);
[ [ 2, 1 ], [ 2, 1, 3 ] ]

# Bourbaki's highest roots.
gap> for R in List(["B4", "C4", "D5", "G2", "F4", "E6", "E7", "E8"],
>                  t -> RootDatum(t, "adjoint")) do
>      Print(Roots(R)[Length(Roots(R)) / 2], "\n");
>    od;
[ 1, 2, 2, 2 ]
[ 2, 2, 2, 1 ]
[ 1, 2, 2, 1, 1 ]
[ 3, 2 ]
[ 2, 3, 4, 2 ]
[ 1, 2, 2, 3, 2, 1 ]
[ 2, 2, 3, 4, 3, 2, 1 ]
[ 2, 3, 4, 6, 5, 4, 3, 2 ]

# GAP's own root systems; only F4 is renumbered.
gap> for R in [["A", 3], ["B", 2], ["C", 2], ["B", 3], ["C", 3], ["D", 4], ["G", 2], ["F", 4],
>              ["E", 6]] do
>      system := RootSystem(SimpleLieAlgebra(R[1], R[2], Rationals));
>      S := RootDatum(system);
>      if S <> RootDatum(Concatenation(R[1], String(R[2]))) or not IsSubset(Roots(S),
>         PositiveRoots(system)) then Print(R, CartanTypeName(S), S = RootDatum("F4"), "\n"); fi;
>    od;
[ "F", 4 ]F4true

# Isogenies, by the index of the root lattice in X: SL6 / mu_m, and the quotients of Spin12.
gap> index := R -> AbsInt(DeterminantMat(Roots(R){[1 .. SemisimpleRank(R)]}));;
gap> List([1, 2, 3, 6], m -> index(RootDatum("A5", [[m, 0, 0, 0, 0]])));
[ 6, 3, 2, 1 ]
gap> S := List([1, 5, 6], i -> RootDatum("D6", IdentityMat(6){[i]}));;
gap> [List(S, index), Length(Set(S)), ForAll(S, LANG_TEST.IsConsistentDatum)];
[ [ 2, 2, 2 ], 3, true ]
gap> RootDatum("A2", [[0, 1]]) = RootDatum("A2");
true
gap> List([[], [[1, 1]]], weights -> RootDatum("A2", weights) = RootDatum("A2", "adjoint"));
[ true, true ]

# A glued torus gives GL2, where root and coroot are both primitive; otherwise it is a factor.
gap> R := RootDatum("A1 T1", [[1, 1]]);;
gap> [Gcd(Roots(R)[1]), Gcd(Coroots(R)[1])];
[ 1, 1 ]
gap> RootDatum("A1 T1", [[1]]) = RootDatum("A1 T1");
true

# A torus.
gap> R := RootDatum("T3", "adjoint");;
gap> [Roots(R), Coroots(R), CartanMatrix(R), InvariantDegrees(R), ReductiveRank(R)];
[ [  ], [  ], [  ], [  ], 3 ]
gap> [DualRootDatum(R) = R, R = RootDatum("T2"), RootDatum("T3", [[]]) = R];
[ true, false, true ]

# Data are built once, isogenies share their tables, and arguments stay the user's.
gap> IsIdenticalObj(RootDatum("E7", "adjoint"), RootDatum("e 7", "adjoint"));
true
gap> IsIdenticalObj(LANG_RootSums(RootDatum("E7", "adjoint")), LANG_RootSums(RootDatum("E7")));
true
gap> roots := [[1, -1]];;  R := RootDatum(roots, roots);;  roots[1][1] := 7;;  Roots(R);
[ [ 1, -1 ], [ -1, 1 ] ]
gap> RootDatum(Matrix(Integers, [[2]]), Matrix(Integers, [[1]])) = RootDatum("A1");
true

# Diagram automorphisms preserve the Cartan matrix, and are all that do.
gap> Filtered(["A1", "A4", "B2 C2", "D4", "D5", "E6", "A2 A1 A2", "F4", "D3 A3"], function(t)
>      R := LANG_TEST.DisguisedDatum(RootDatum(t));
>      S := [1 .. SemisimpleRank(R)];
>      return Set(LANG_DiagramAutomorphisms(R)) <> Set(Filtered(SymmetricGroup(S), g ->
>        CartanMatrix(R){OnTuples(S, g)}{OnTuples(S, g)} = CartanMatrix(R)));
>    end);
[  ]

# Each broken axiom is named.
gap> RootDatum([[1]], [[1]]);
Error, RootDatum: a root must pair to 2 with its coroot, but <root 1, coroot 1> is 1
gap> RootDatum([[2, 1], [1, 2]], IdentityMat(2));
Error, RootDatum: distinct simple roots must not pair positively, but <root 1, coroot 2> is 1
gap> RootDatum([[2, 0], [-1, 2]], IdentityMat(2));
Error, RootDatum: orthogonality must be symmetric, but <root 1, coroot 2> is 0 and <root 2, coroot 1> is -1
gap> RootDatum([[2, -2], [-2, 2]], IdentityMat(2));
Error, RootDatum: the reflections must generate a finite group, but the Cartan matrix is not of finite type
gap> RootDatum([[2], [-2]], [[1], [-1]]);
Error, RootDatum: simple roots must be linearly independent, but there are 2 in a lattice of rank 1

# Finite type means that every leading minor is positive, also for diagrams with cycles.
gap> Filtered([1 .. 1500], function(try)
>      local n, C, edge;
>      n := Random(2, 9);
>      C := 2 * IdentityMat(n);
>      for edge in List(Concatenation([2 .. n], [Random(2, n)]),
>                       i -> [i, Random(Maximum(1, i - 2), i - 1)]) do
>        C{edge}{edge} := [[2, -1], [Random([-1, -1, -1, -1, -1, -1, -1, -1, -2, -2, -3, -4]), 2]];
>      od;
>      return (LANG.CartanComponents(C) <> fail)
>             <> ForAll([1 .. n], k -> DeterminantMat(C{[1 .. k]}{[1 .. k]}) > 0);
>    end);
[  ]

# Other bad arguments.
gap> RootDatum([[2, 0]], [[1]]);
Error, RootDatum: <simpleRoots> and <simpleCoroots> must have the same shape
gap> RootDatum([[2, 0], [1]], [[1]]);
Error, RootDatum: the vectors of <simpleRoots> must have one length
gap> RootDatum([[4]], [[1/2]]);
Error, RootDatum: the entries of <simpleCoroots> must be integers
gap> RootDatum([], []);
Error, RootDatum: <simpleRoots> is empty; a torus is given by a type such as "T2"
gap> RootDatum(2 * IdentityMat(101), IdentityMat(101));
Error, RootDatum: root data of rank past 100 are refused, and this has rank 101
gap> RootDatum("A2", "ad");
Error, RootDatum: <isogeny> must be "sc", "adjoint" or a list of weights
gap> RootDatum("A2", [1, 0]);
Error, RootDatum: <isogeny> must be a list of integer vectors
gap> RootDatum("A2 T1", [[1]]);
Error, RootDatum: each weight of <isogeny> must have length 2 or 3
gap> RootDatum("A1 T1", [[1, 0]]);
Error, RootDatum: the roots and the weights of <isogeny> span a lattice of rank 1, not 2
gap> RootDatum(FreeGroup(1));
Error, RootDatum: a single argument must be a type such as "E8", a root system or a reductive group
gap> Roots("A2");
Error, Roots: <R> must be a root datum, such as RootDatum("A2")

#
gap> STOP_TEST("datum.tst");
