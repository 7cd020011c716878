# SPDX-License-Identifier: GPL-2.0-or-later
# Samples of every kind of stored object, and checks of what they mean once they are read back.

# These are built without random choices, so a stored one must equal a new one.
LANG_TEST.FixedSamples := function()
  local K, z, G, twisted, g, rho;
  K := LargeFiniteField(25, 6);
  z := PrimitiveElement(K);
  G := ReductiveGroup("G2", 7);
  twisted := ReductiveGroup("2A3", 3);
  g := Product([1 .. 12], i -> RootElement(G, i, Z(49)^i)) * TorusElement(G, [2, 3]);
  rho := MinimalRepresentation(G);
  return rec(
    field := K,
    tower := LargeFiniteField(LargeFiniteField(2, 8), 3),
    scalars := [z, Zero(K), z^-1, Z(25) * One(K), PrimitiveElement(LargeFiniteField(2, 8)),
                PrimitiveElement(LargeFiniteField(2^64 + 13, 3))^-1],
    matrix := [[z, One(K)], [z^-2, Z(25) * z]],
    data := [RootDatum("E8"), RootDatum("B3", "adjoint"), RootDatum("A3", [[0, 1, 0]]),
             RootDatum("T2"), RootDatum([[1, -1]], [[1, -1]]), DualRootDatum(RootDatum("G2"))],
    reductive := [G, twisted, ReductiveGroup("3D4", 4), ReductiveGroup("2B2", 8),
                  ReductiveGroup("A1 T1", K), ReductiveGroup("T1", 65537)],
    subgroups := [BorelSubgroup(G), UnipotentSubgroup(G), ParabolicSubgroup(twisted, [1, 3]),
                  LeviSubgroup(G, [2])],
    classical := Concatenation(
      List([GL(3, 4), SL(2, 5), Sp(4, 3), GU(3, 2), SU(3, 5), GO(-1, 4, 3), SO(0, 3, 7),
            Omega(1, 4, 2)], AmbientAlgebraicGroup),
      [ClassicalAlgebraicGroup("orthogonal", [[z, 0], [0, 1]], K)]),
    units := AmbientAlgebraicGroup(AlgebraWithOne(GF(9), [[[Z(9), 1], [0, 1]] * One(GF(9))])),
    represented := [Image(rho), ImagesSet(rho, BorelSubgroup(G)),
                    Image(MinimalRepresentation(twisted))],
    points := [GroupOfRationalPoints(G), GroupOfRationalPoints(BorelSubgroup(twisted), 2)],
    maps := [rho, AdjointRepresentation(twisted), HighestWeightRepresentation(G, [0, 1]),
             Isogeny(ReductiveGroup("A2", 4), ReductiveGroup("A2", 4, "adjoint"))],
    elements := [g, One(twisted), RootElement(ReductiveGroup("A1 T1", K), 2, z),
                 Comm(RootElement(G, 1, 1), RootElement(G, 2, 1))],
    imageOfElement := Image(rho, g),
    generated := Group(RootElement(G, 1, 1), WeylRepresentative(G, [1])));
end;

# These depend on random choices, or on fields that a reader does not have yet. The Conway
# polynomial of GF(1009^11) is not in GAP's table, and Z(1009, 11) stops to ask before a search.
LANG_TEST.OtherSamples := function()
  local solved, E8, G2, Ree, F, x, M, far;
  solved := {G, c} -> rec(group := G, c := c, a := LangSolve(G, c));
  E8 := ReductiveGroup("E8", 7);
  G2 := ReductiveGroup("G2", 7);
  Ree := ReductiveGroup("2G2", 3);
  F := AlgebraicExtension(GF(3), UnivariatePolynomial(GF(3), [1, 0, 1] * Z(3)^0));
  x := RootOfDefiningPolynomial(F);
  M := ChevalleyG(7)^RandomInvertibleMat(7, GF(7));
  ConwayPolynomial(1009, 11);
  far := ReductiveGroup("A1", GF(1009, 11));
  return rec(
    symplectic := solved(AmbientAlgebraicGroup(Sp(2, 11)), [[0, 1], [-1, 0]] * Z(11)^0),
    large := solved(AmbientAlgebraicGroup(GL(2, 11)),
                    CompanionMat(MinimalPolynomial(GF(11), Z(121)^3))),
    steinberg := [solved(E8, WeylRepresentative(E8, [1 .. 8])),
                  solved(G2, RootElement(G2, 1, 1) * TorusElement(G2, [1, 3])),
                  solved(Ree, WeylRepresentative(Ree, [1, 2, 1, 2, 1, 2]))],
    own := [RootElement(ReductiveGroup("A1", F), 1, x), ReductiveGroup("A1", F),
            ClassicalAlgebraicGroup("orthogonal", [[x, 0], [0, 1]], F),
            PrimitiveElement(LargeFiniteField(F, 2)), LargeFiniteField(F, 2)],
    recognised := [AmbientAlgebraicGroup(M), GeneratorsOfGroup(M)],
    far := [far, RootElement(far, 1, Z(1009, 11)), AmbientAlgebraicGroup(GL(1, GF(1009, 11))),
            LargeFiniteField(GF(1009, 11), 2)]);
end;

# The kinds that came with version 0.2: an AlgebraicExtension of a field that is not prime, and a
# subfield that a large field was not built over. tst/fixtures/0.2.fields holds their plain data.
LANG_TEST.FieldSamples := function()
  local F, K, z;
  F := AlgebraicExtension(GF(4), UnivariatePolynomial(GF(4), [Z(4), 1, 1] * Z(2)));
  K := LargeFiniteField(2, 4);
  z := PrimitiveElement(K);
  return [RootOfDefiningPolynomial(F), Field(z + z^4),
          AmbientAlgebraicGroup(Group(List(GeneratorsOfGroup(SU(3, 4)),
            g -> LANG.UnpackRows(LANG.FromConwayTwin(LANG_PackedField(K), g)))))];
end;

LANG_TEST.Samples := function()
  SetInfoLevel(InfoWarning, 0);
  return rec(fixed := LANG_TEST.FixedSamples(), other := LANG_TEST.OtherSamples());
end;

# The modulus and the embedding of the subfield, from their definitions.
LANG_TEST.CheckStoredFields := function(stored)
  local check, period, z, y;
  check := LANG_TEST.Check;
  period := {n, rho} -> Sum(Set([1 .. rho - 1], h -> h^n mod rho), h -> E(rho)^h);
  check(CoefficientsOfUnivariatePolynomial(DefiningPolynomial(stored.field)) = Z(5)^0 *
        CoefficientsOfUnivariatePolynomial(
          MinimalPolynomial(Rationals, period(4, 13) * period(3, 7))), "the modulus");
  z := stored.scalars[1];
  check(IsZero(Value(DefiningPolynomial(stored.field), z)) and IsOne(z * stored.scalars[3]), "z");
  y := stored.scalars[4];
  check(y = Z(25) and y^5 <> Z(25) and IsZero(y^2 + 4 * y + 2), "the embedding of GF(25)");
  y := stored.scalars[5];
  check(IsOne(Iterated([y, 1, 2, 3], {eta, step} -> eta + 1 / eta)), "the binary tower");
end;

# The stored coordinates must keep their roots and signs.
LANG_TEST.CheckStoredRoots := function(stored)
  local check, G, rho, x;
  check := LANG_TEST.Check;
  G := stored.reductive[1];
  rho := stored.maps[1];
  check(Roots(RootDatum(G)){[1 .. 6]} / CartanMatrix(RootDatum(G))
        = [[1, 0], [0, 1], [1, 1], [2, 1], [3, 1], [3, 2]], "the order of the roots");
  check(Image(rho, stored.elements[1]) = stored.imageOfElement, "the matrix of an element");
  x := List([1, 2], i -> Image(rho, RootElement(G, i, 1)));
  check(Image(rho, stored.elements[4]) = x[1]^-1 * x[2]^-1 * x[1] * x[2], "the signs");
  check(List(stored.points, Size)[1] = 7^6 * (7^2 - 1) * (7^6 - 1), "the order of G2(7)");
  check(Size(stored.generated) = 336, "the order of SL(2, 7)");
end;

LANG_TEST.CheckStoredSolutions := function(stored)
  local check, solves, case, rho, t;
  check := LANG_TEST.Check;
  solves := {a, c, q} -> not IsZero(DeterminantMat(a))
                         and LANG_TEST.PlainProduct(LANG_TEST.PlainPower(a, q), c) = a;
  for case in [stored.symplectic, stored.large] do
    check(solves(case.a, case.c, 11) and case.a in case.group, "a matrix solution", case.group);
  od;
  check(IsLargeFiniteFieldElement(stored.large.a[1][1]), "a solution over a large field");
  for case in stored.steinberg do
    check(FrobeniusImage(case.group, case.a) * case.c = case.a and not IsOne(case.c), case.group);
  od;
  case := stored.steinberg[2];
  rho := MinimalRepresentation(case.group);
  check(solves(Image(rho, case.a), Image(rho, case.c), 7), "a solution in G2, as matrices");
  t := BruhatCoordinates(stored.own[1]).u[1];
  check(IsAlgebraicElement(t) and IsZero(t^2 + One(t))
        and RootElement(stored.own[2], 1, t) = stored.own[1]
        and -IdentityMat(2) * t^0 in stored.own[3] and stored.own[4] + t in stored.own[5],
        "a user's own field");
  check(ForAll(stored.recognised[2], g -> g in stored.recognised[1])
        and not IdentityMat(7) * Z(7) in stored.recognised[1], "a recognised group");
  t := BruhatCoordinates(stored.far[2]).u[1];
  check(t = Z(1009, 11) and t^((1009^11 - 1) / 1008) = Z(1009) and stored.far[2] in stored.far[1]
        and [[t]] in stored.far[3] and t in stored.far[4], "a field outside GAP's table");
end;

LANG_TEST.CheckStored := function(stored)
  local fresh, name;
  LANG_TEST.CheckStoredFields(stored.fixed);
  LANG_TEST.CheckStoredRoots(stored.fixed);
  LANG_TEST.CheckStoredSolutions(stored.other);
  fresh := LANG_TEST.FixedSamples();
  for name in RecNames(stored.fixed) do
    LANG_TEST.Check(stored.fixed.(name) = fresh.(name), name);
  od;
  Print("checked ", Length(RecNames(stored.fixed)), " kinds\n");
end;

# The files in tst/fixtures were written by these two functions, and are never written again.
LANG_TEST.PrintSamples := function(path, samples)
  PrintTo(path, "return ", samples, ";\n");
end;

LANG_TEST.PickleSamples := function(path, samples)
  FileString(path, ValueGlobal("IO_Pickle")(samples));
end;

# The stored forms of the earlier releases, and the one in the current folder.
LANG_TEST.CheckFiles := function(ending, read)
  local path;
  LANG_TEST.Check(not IsCheapConwayPolynomial(1009, 11), "the field is known already");
  for path in Concatenation(LANG_TEST.FilesEndingIn(ending, ["fixtures"]),
                            [Concatenation("samples", ending)]) do
    LANG_TEST.CheckStored(read(path));
  od;
end;

# What only a pickle keeps, and what IO does with the help of this package's methods.
LANG_TEST.CheckPickles := function()
  local check, pickle, unpickle, copy, K, z, mat, G, M, text;
  check := LANG_TEST.Check;
  pickle := ValueGlobal("IO_Pickle");
  unpickle := ValueGlobal("IO_Unpickle");
  copy := x -> unpickle(pickle(x));
  K := LargeFiniteField(5, 33);
  z := PrimitiveElement(K);
  mat := [[z, z^2], [One(K), -z]];
  check(IsMutable(copy(mat)[1]) and not IsMutable(copy(Immutable(mat))), "mutability");
  check(copy([[z], [z, z]]) = [[z], [z, z]] and copy([z, , z]) = [z, , z], "ragged lists");
  check(GeneratorsOfGroup(copy(Group(mat))) = [mat], "a matrix group");
  G := ReductiveGroup("2A2", 3);
  M := Image(MinimalRepresentation(G), GroupOfRationalPoints(G));
  check(AmbientAlgebraicGroup(copy(M)) = Image(MinimalRepresentation(G)),
        "an image keeps its source");
  text := [1];
  text := copy([One(G), text, One(G), text]);
  check(IsIdenticalObj(text[2], text[4]) and text[2] = [1], "IO's references to earlier objects");
  text := pickle(LANG_TEST.FixedSamples().elements);
  check(ForAll(["FFEL", "PERM", "CYCL", "FUNC", "OPER"], tag -> PositionSublist(text, tag) = fail),
        "a tag that IO evaluates");
  text := pickle(mat);
  check(IsIdenticalObj(unpickle(text{[1 .. Length(text) - 3]}), ValueGlobal("IO_Error")),
        "a stream that ends early");
  Print("checked the pickles\n");
end;

# In a restored workspace: old objects, their stored tables, and new ones.
LANG_TEST.SolveAgain := function(stored)
  local case;
  for case in Concatenation([stored.other.large], stored.other.steinberg,
                            [rec(group := SU(3, 5), c := SU(3, 5).2)]) do
    LANG_TEST.Check(IsLangSolution(case.group, case.c, LangSolve(case.group, case.c)), case.group);
  od;
  Print("solved again\n");
end;
