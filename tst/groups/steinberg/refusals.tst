#@local G, H, K, rho, table, module, residues, pool, call, refuse, try
gap> START_TEST("refusals.tst");

gap> refuse := function(func, arguments...)
>      Print(LANG_TEST.ResultOrRefusal(func, arguments).error, "\n");
>    end;;

# Groups.
gap> refuse(ReductiveGroup, "A2", 6);
ReductiveGroup: <q> must be a prime power, and 6 is not
gap> refuse(ReductiveGroup, 2, 5);
ReductiveGroup: the first argument must be a type such as "E8", or a root datum
gap> refuse(ReductiveGroup, "2A1", 5);
ReductiveGroup: there is no type 2A1; the twisted types are 2A2, 2D2 and up, 3D4, 2E6, 2B2, 2G2 and 2F4
gap> refuse(ReductiveGroup, "2B2", 4);
ReductiveGroup: <q> must be an odd power of 2 for 2B2 and 2F4, and of 3 for 2G2
gap> refuse(ReductiveGroup, "2G2xA1", 3);
ReductiveGroup: a factor 2B2, 2G2 or 2F4 cannot stand beside one of another kind, as only the square of its Frobenius is a power map
gap> refuse(ReductiveGroup, "2D4", 3, [[0, 0, 0, 1]]);
ReductiveGroup: the symmetry of the diagram does not preserve the character lattice of this isogeny
gap> refuse(ReductiveGroup, RootDatum("A3"), 3, (1, 2));
ReductiveGroup: <symmetry> does not preserve the Dynkin diagram
gap> refuse(ReductiveGroup, RootDatum("B3"), 2, (1, 3));
ReductiveGroup: <symmetry> does not preserve the Dynkin diagram
gap> refuse(ReductiveGroup, RootDatum("A3"), 3, "adjoint");
ReductiveGroup: <symmetry> must be a permutation of the simple roots
gap> refuse(ReductiveGroup, RootDatum([[2, 2^30]], [[1, 0]]), 3);
ReductiveGroup: the entries of the simple roots and coroots must not exceed 1048576 in size
gap> G := ReductiveGroup("2A2", 5);;  H := ReductiveGroup("2A2", 5, "adjoint");;
gap> refuse(ParabolicSubgroup, G, [1]);
ParabolicSubgroup: <J> must be preserved by the symmetry (1,2) of <G>
gap> refuse(LeviSubgroup, G, [3]);
LeviSubgroup: <J> must be a list of simple root numbers, from 1 to 2
gap> refuse(GroupOfRationalPoints, G, 0);
GroupOfRationalPoints: <r> must be one positive integer
gap> refuse(Random, G);
Random: an algebraic group is infinite; use GroupOfRationalPoints(<G>[, <r>])

# Elements.
gap> refuse(RootElement, G, 7, 1);
RootElement: <i> must be the number of one of the 6 roots
gap> refuse(RootElement, G, 1, Z(7));
RootElement: <t> has an entry of characteristic 7, but the characteristic must be 5
gap> refuse(TorusElement, G, [1, 5]);
TorusElement: the entries of <values> must be nonzero
gap> refuse(TorusElement, G, [1]);
TorusElement: <values> must be a list of 2 scalars
gap> refuse(WeylRepresentative, G, (1, 2));
WeylRepresentative: the permutation <w> is not in the Weyl group of A2
gap> refuse(\*, One(G), One(H));
*: the factors lie in different groups, <reductive group 2A2 over GF(5)> and <reductive group 2A2 (adjoint) over GF(5)>
gap> refuse(\*, RootElement(G, 1, PrimitiveElement(LargeFiniteField(5, 32))),
>           RootElement(G, 1, Z(125)));
*: LargeFiniteField(GF(5), 32) and GF(5^3) cannot be combined: neither was built over the other
gap> refuse(FrobeniusImage, BorelSubgroup(G), RootElement(G, 4, 1));
FrobeniusImage: <x> is not an element of <Borel subgroup of 2A2 over GF(5)>

# Homomorphisms.
gap> refuse(HighestWeightRepresentation, H, [1, 0]);
HighestWeightRepresentation: <weight> does not lie in the character lattice of <G>; the simply connected group has every weight
gap> refuse(HighestWeightRepresentation, G, [1, -1]);
HighestWeightRepresentation: <weight> must be dominant, but its pairings with the simple coroots are [ 1, -1 ]
gap> refuse(HighestWeightRepresentation, G, [20, 20]);
HighestWeightRepresentation: the module has dimension 9261, past the limit of 2000
gap> refuse(Isogeny, H, G);
Isogeny: there is no central isogeny from <G> to <H>, as the characters of <H> do not embed in those of <G>
gap> refuse(Isogeny, G, ReductiveGroup("A2", 5));
Isogeny: <G> and <H> must have the same base field and the same twist
gap> rho := MinimalRepresentation(G);;
gap> refuse(PreImagesRepresentative, rho, IdentityMat(2));
PreImagesRepresentative: <matrix> must be 3 x 3
gap> refuse(PreImagesRepresentative, rho, One(G));
PreImagesRepresentative: <matrix> must be a matrix

# Any arguments give a result or one of the package's errors.
gap> pool := [G, G, G, H, BorelSubgroup(G), RootDatum("T1"), ReductiveGroup("T1", 2), One(G), "A1",
>             "2A2", "3", "", "2", "2x", 0, 1, 2, 5, -1, 2^70, 1/5, 1.5, Z(5), Z(4), GF(25), (),
>             (1, 2), [], [1], [1, 2], [1, , 2], [1, 1, 1], [[1]], [Z(5), Z(7)], [2^70, 1], fail,
>             rec(), rho, Integers, [1 .. 2^16]];;
gap> for call in [[ReductiveGroup, 2], [ReductiveGroup, 3], [RootElement, 3], [TorusElement, 2],
>                 [WeylRepresentative, 2], [BruhatForm, 1], [BruhatCoordinates, 1],
>                 [SteinbergElement, 5], [BorelSubgroup, 1], [UnipotentSubgroup, 1],
>                 [ParabolicSubgroup, 2], [LeviSubgroup, 2], [GroupOfRationalPoints, 2],
>                 [AdjointRepresentation, 1], [MinimalRepresentation, 1], [Isogeny, 2],
>                 [HighestWeightRepresentation, 2], [x -> PreImagesRepresentative(rho, x), 1]] do
>      for try in [1 .. 1500] do
>        LANG_TEST.ResultOrRefusal(call[1], List([1 .. call[2]], i -> Random(pool)));
>      od;
>    od;

# The kernel checks tables and factors.
gap> K := LANG_BaseField(G);;  table := LANG_Presentation(RootDatum(G)).table;;
gap> module := LANG_Module(rho);;  residues := LANG.ModuleResidues(module, K);;
gap> LANG_PresentationTable([[1, 1, 1], [1], [2], [], [2], [], [1], [], [], [], []]);
Error, LANG_PresentationTable: <rows> has the wrong shape, or an entry out of range
gap> LANG_ActionTable([[1, 2, 1], [1, 2, 1, 1], []]);
Error, LANG_ActionTable: <rows> has the wrong shape, or an entry out of range
gap> LANG_NormalForm(module!.table, K, []);
Error, LANG_NormalForm: <table> must be a presentation
gap> LANG_NormalForm(table, K, [rec(word := [0])]);
Error, LANG_NormalForm: <word> must not hold 0
gap> LANG_NormalForm(table, K, [rec(roots := [1, 2], coefficients := LANG.Ones(K, 1))]);
Error, LANG_NormalForm: the values of a factor have the wrong field or shape
gap> LANG_NormalForm(table, K, [rec(torus := LANG_Zero(K, 1, 2))]);
Error, LANG_NormalForm: division by zero
gap> LANG_CharacterValues([[1]], LANG.Ones(K, 2));
Error, LANG_CharacterValues: a character has the wrong length
gap> LANG_ApplyFactors(module!.table, residues, LANG_Identity(LANG.ConwayField(7, 1), 3), []);
Error, LANG_ApplyFactors: <integers> must lie over the prime field of <rows>
gap> LANG_ClearRow(module!.table, residues, LANG_Identity(K, 3), 1, 1, [1]);
Error, LANG_ClearRow: a root element fixes the pivot

# Long cycles, and generators that do not exist.
gap> ReductiveGroup(RootDatum(Concatenation(ListWithIdenticalEntries(15, "A1"))), 5,
>                   (1, 2, 3)(4, 5, 6, 7, 8)(9, 10, 11, 12, 13, 14, 15));
Error, ReductiveGroup: <symmetry> must have order at most 100
gap> GroupOfRationalPoints(ReductiveGroup("A1", 5)).99;
Error, GroupOfRationalPoints: the group has no generator 99
gap> STOP_TEST("refusals.tst");
