# SPDX-License-Identifier: GPL-2.0-or-later
# A differential test of large fields. Seeded programs of GAP's operations run twice: over a
# LargeFiniteField, and over GAP's own field of that size. Each result must be the same through an
# isomorphism, which is found here with GAP's own polynomials.
#
# An operation is [kinds of its arguments, kind of its result, expression]. In the expression, F is
# the field, S the field that it was built over, and x, y and z are the arguments. The kinds are
#   s scalar   u unit   v vector   m matrix   g invertible matrix   f polynomial   n small integer
#   r root of unity of small order   E subfield   V vector space   G small matrix group
#   - a result that is only compared.
# A kind followed by ? may be given over S where it lies there, in whole or in part. Where GAP may
# choose, as among roots or bases, the expression gives what does not depend on the choice.

ReadPackage("LangSteinberg", "tst/package/robust.g");

LANG_TEST.FieldOperations := [
  ["s s?", "s", "x + y"], ["s? s", "s", "x - y"], ["s s?", "s", "x * y"], ["s? u", "s", "x / y"],
  ["u n", "u", "x^-y"], ["s n", "s", "y * x + y"], ["u", "u", "Inverse(x)"], ["s", "s", "-x"],
  ["s s?", "-", "[x = y, (x < y) <> (y < x) or x = y]"], ["s", "-", "[IsZero(x), IsOne(x)]"],
  ["s? s? s", "-", "Length(Set([x, y, z, One(F) * x, One(F) * y]))"],
  ["s? s s", "-", "[x in Set([y, z]), x in [y, z], x in Set([One(F) * x, y])]"],
  ["s", "-", "[x in Elements(S), Position(AsSSortedList(S), x), x in S]"],
  ["s s", "-", "[IsSubset(S, [x, y]), IsSubset(Elements(S), Set([x]))]"],
  ["s?", "-", "x in F"], ["u", "-", "Order(x)"], ["s", "-", "DegreeFFE(x)"],
  ["s", "-", "Characteristic(x)"], ["s?", "-", "Conjugates(F, x)"], ["s?", "-", "Norm(F, x)"],
  ["s?", "-", "Trace(F, x)"], ["s", "-", "Conjugates(F, S, x)"], ["s", "-", "Norm(F, S, x)"],
  ["s", "-", "Trace(F, S, x)"], ["s E", "-", "[Norm(F, y, x), Trace(F, y, x)]"],
  ["s", "-", "MinimalPolynomial(PrimeField(F), x)"], ["s", "-", "MinimalPolynomial(S, x)"],
  ["s E", "-", "MinimalPolynomial(y, x)"], ["s", "-", "TracePolynomial(F, S, x)"],
  ["s", "-", "Int(Trace(F, x))"], ["s", "-", "IntFFE(One(F) * Norm(F, x))"],
  ["u u?", "-", "LogFFE(x, PrimitiveRoot(F)) mod ((Size(F) - 1) / Order(x))"],
  ["u n", "-", "x^LogFFE(x^y, x)"],
  # GAP 4.12 misses some logarithms of its own elements, so only the large field is held to this.
  ["u u?", "-", "IsFFE(x) or (LogFFE(x, y) = fail) = (Order(y) mod Order(x) > 0)"],
  ["s n", "-", "RootFFE(F, x^y, y)^y"], ["s n", "-", "RootFFE(F, x, y) = fail"],
  ["s", "-", "AsSet(SquareRoots(F, x))"], ["", "-", "Order(PrimitiveRoot(F))"],
  ["u?", "-", "[Size(Units(F)), x in Units(F), IsCyclic(Units(F)), IsUnit(F, One(F) * x)]"],
  ["", "-", "AbelianInvariants(Units(F))"], ["u", "r", "x^LANG.CoprimePart(Size(F) - 1, 210)"],
  ["r r", "-", "[Size(Group(x, y)), x in Group(y), AsSet(List(AsList(Group(x)), Order))]"],
  ["r r", "-", "[IsSubgroup(Group(x), Group(y)), Size(Intersection(Group(x), Group(y)))]"],
  ["s", "s", "x^FrobeniusAutomorphism(F)"], ["s n", "s", "Image(FrobeniusAutomorphism(F)^y, x)"],
  ["s", "s", "x^(FrobeniusAutomorphism(F)^-1)"],
  ["n", "-", "[Order(FrobeniusAutomorphism(F)^x), FrobeniusAutomorphism(F)^x in GaloisGroup(F)]"],
  ["s", "-", "[Size(GaloisGroup(F)), Length(Orbit(GaloisGroup(F), x))]"],
  ["", "-", "[Size(GaloisGroup(AsField(S, F))), Length(Elements(GaloisGroup(F)))]"],
  ["s", "E", "Field(x)"], ["s s", "E", "Field([x, y])"], ["s", "E", "Subfield(F, [x])"],
  ["s", "-", "Dimension(Field(S, [x]))"], ["", "-", "List(Subfields(F), Size)"],
  ["E s?", "-", "[y in x, Size(x), DegreeOverPrimeField(x), IsSubset(F, x), Random(x) in x]"],
  ["E E", "-", "[x = y, IsSubset(x, y), Size(Intersection(x, y))]"],
  ["E", "-", "[Size(Intersection(x, S)), Size(Intersection(S, F)), IsSubset(x, S), x = S]"],
  ["E s", "-", "Size(ClosureField(x, y))"], ["E", "-", "Degree(DefiningPolynomial(x))"],
  ["E", "-", "[Order(PrimitiveRoot(x)), Size(Units(x)), Size(GaloisGroup(x))]"],
  ["E", "-", "[Dimension(AsField(x, F)), Length(Basis(AsField(x, F))), IsPrimeField(x)]"],
  ["s", "s", "LinearCombination(Basis(F), Coefficients(Basis(F), x))"],
  ["s", "s", "LinearCombination(Basis(AsField(S, F)), Coefficients(Basis(AsField(S, F)), x))"],
  ["s E", "s", "Coefficients(Basis(AsField(y, F)), x) * BasisVectors(Basis(AsField(y, F)))"],
  ["", "-", "Basis(F, NormalBase(F)) <> fail"], ["s", "-", "Enumerator(F)[Position(Enumerator(F), x)]"],
  ["s s", "-", "Dimension(VectorSpace(PrimeField(F), [x, y]))"],
  ["s s s", "-", "z in VectorSpace(S, [x, y])"]];

LANG_TEST.PolynomialOperations := [
  ["s? s s", "f", "UnivariatePolynomial(F, [x, y, z, One(F)])"], ["s?", "f", "X(F) - x"],
  ["f f?", "f", "x + y"], ["f? f", "f", "x - y"], ["f f?", "-", "x * y"], ["f s?", "f", "y * x"],
  ["f? s", "f", "x * y + y"], ["f f?", "-", "x = y"], ["f? s", "s", "Value(x, y)"],
  ["f m?", "m", "Value(x, y) * One(F)"], ["f? m", "m", "Value(x, y) * One(y)"],
  ["f", "f", "Derivative(x)"], ["f? f", "-", "Lcm(x, y)"],
  ["f f?", "f", "StandardAssociate(PolynomialRing(F, 1), Gcd(x, y))"],  # Gcd(x, 0) need not be monic.
  ["f f", "-", "QuotientRemainder(x, X(F)^2 * y + 1)"], ["f f", "-", "x / (X(F) * y + 1)"],
  ["f f", "-", "GcdRepresentation(x, y) * [x, y]"],
  ["f n", "f", "PowerMod(X(F) * x + 1, 99^y, X(F)^4 + X(F))"],  # GAP 4.12 can crash on a zero base.
  ["f f", "-", "Resultant(x, y, X(F))"], ["f", "-", "Discriminant(x)"],
  ["f", "-", "[Degree(x), LeadingCoefficient(x), CoefficientsOfUnivariatePolynomial(x)]"],
  ["f f", "-", "Product(Factors(PolynomialRing(F, 1), x * y))"],
  ["f", "-", "Collected(List(Factors(PolynomialRing(F, 1), X(F) * x^2), Degree))"],
  ["f", "-", "AsSet(RootsOfUPol(F, X(F) * x + 1))"], ["f", "-", "x in PolynomialRing(F, 1)"],
  ["f", "-", "IsIrreducibleRingElement(PolynomialRing(F, 1), X(F) * x + 1)"],
  ["f", "-", "CompanionMat(X(F)^5 + x mod X(F)^5)"],
  ["s s s", "-", "InterpolatedPolynomial(F, [x, x + 1], [y, z])"],
  ["s s", "-", "Value((X(F, 1) + x * X(F, 2))^3, [X(F, 1), X(F, 2)], [x, y])"]];

LANG_TEST.MatrixOperations := [
  ["m m?", "m", "x * y"], ["m? m", "m", "x * y"], ["m m?", "m", "x + y"], ["m? s", "m", "x * y"],
  ["g g", "g", "x * y"], ["g? g", "g", "x^y"], ["g g?", "g", "x^y"], ["g g?", "g", "Comm(x, y)"],
  ["g? g", "g", "x / y"], ["g? n", "-", "x^-y"], ["g?", "-", "Inverse(x)"], ["m?", "-", "One(x)"],
  ["m", "m", "TransposedMat(x)"], ["v? m", "v", "x * y"], ["m? v", "v", "x * y"],
  ["v g?", "v", "x^y"], ["v? g", "v", "x^y"], ["v v?", "s", "x * y"], ["v? v", "v", "x - y"],
  ["m m?", "-", "[x = y, y = x, x = One(F) * y]"], ["v? v", "-", "[x = y, One(F) * x = x]"],
  ["m? m", "-", "[x in Set([One(F) * x, y]), Length(Set([x, y, One(F) * x]))]"],
  ["m?", "-", "DeterminantMat(x)"], ["m?", "-", "Determinant(x)"], ["m?", "-", "RankMat(x)"],
  ["m?", "-", "TraceMat(x)"], ["m?", "-", "[IsZero(x), IsOne(x), IsDiagonalMat(x)]"],
  ["m", "-", "Permanent(x)"], ["g?", "-", "Order(x)"], ["g?", "-", "ProjectiveOrder(x)"],
  ["m?", "-", "DimensionsMat(x)"], ["m", "-", "DegreeFFE(x)"], ["m?", "-", "NullspaceMat(x)"],
  ["m?", "-", "TriangulizedMat(x)"], ["m?", "-", "TriangulizedNullspaceMat(x)"],
  ["m?", "-", "SemiEchelonMat(x).vectors"], ["m?", "-", "BaseMat(x)"],
  ["m", "-", "SemiEchelonMatTransformation(x).relations"], ["g v?", "v", "SolutionMat(x, y)"],
  ["g? v", "v", "SolutionMat(x, y)"], ["m? v", "-", "SolutionMat(x, y) = fail"],
  ["m m?", "-", "List(SumIntersectionMat(x, y), Length)"], ["v", "v", "NormedRowVector(x)"],
  ["m m?", "-", "KroneckerProduct(x, y)"], ["m? m", "-", "KroneckerProduct(x, y)"],
  ["m m", "-", "DirectSumMat(x, y)"], ["m", "-", "RankMat(DirectSumMat(x, IdentityMat(2, S)))"],
  ["m", "-", "DeterminantMat(DirectSumMat(Z(Size(S)) * IdentityMat(2, S), x))"],
  ["m", "-", "ExteriorPower(x, 2)"], ["m", "-", "SymmetricPower(x, 2)"],
  ["m?", "-", "CharacteristicPolynomial(x)"], ["m?", "f", "MinimalPolynomial(F, x)"],
  ["m", "-", "MinimalPolynomial(S, x)"], ["m", "-", "CharacteristicPolynomial(S, F, x)"],
  ["m?", "-", "AsSet(Eigenvalues(F, x))"], ["m?", "-", "Length(Eigenvectors(F, x))"],
  ["m?", "-", "SortedList(List(Eigenspaces(F, x), Dimension))"],
  ["m", "-", "AsSet(Eigenvalues(S, x))"], ["m", "-", "AsSet(GeneralisedEigenvalues(F, x))"],
  ["m", "-", "SortedList(List(GeneralisedEigenspaces(F, x), Dimension))"],
  ["m", "-", "JordanDecomposition(x)"], ["m", "-", "x^RationalCanonicalFormTransform(x)"],
  ["m", "-", "RankMat(BlownUpMat(Basis(F), x))"],
  ["m", "-", "CharacteristicPolynomial(BlownUpMat(Basis(AsField(S, F)), x))"],
  ["m", "-", "ElementaryDivisorsMat(PolynomialRing(F, 1), x * One(X(F)) - X(F) * One(x))"],
  ["v", "m", "DiagonalMat(x)"], ["", "g", "PermutationMat((1, 2, 3), 3, F)"],
  ["", "-", "[IdentityMat(2, F), NullMat(2, 3, F), RankMat(RandomInvertibleMat(3, F))]"],
  ["m", "m", "ImmutableMatrix(F, x)"], ["v", "v", "ImmutableVector(F, x)"],
  ["m", "m", "ImmutableMatrix(Size(F), x)"], ["m", "m", "MutableCopyMat(x)"],
  ["", "-", "[ZeroMatrix(F, 2, 2), IdentityMatrix(F, 2), ZeroVector(F, 2)]"],
  ["m? m", "-", "Matrix(F, x * One(F)) * Matrix(F, y)"], ["g", "-", "Matrix(F, x)^-1"],
  ["v m", "-", "Vector(F, x) * Matrix(F, y)"], ["m v", "-", "[Matrix(x), Vector(y)]"],
  ["m", "-", "[RankMat(Matrix(F, x)), DeterminantMat(Matrix(F, x)), TraceMat(Matrix(F, x))]"],
  ["v v", "-", "[ValuePol(ProductCoeffs(x, y), x[1] + 1), WeightVecFFE(x), PositionNonZero(x)]"]];

LANG_TEST.SpaceOperations := [
  ["v v", "V", "VectorSpace(F, [x, y])"], ["v?", "V", "VectorSpace(F, [x])"],
  ["v", "V", "Subspace(F^3, [x])"], ["", "V", "F^3"], ["V V", "V", "x + y"],
  ["V V", "V", "Intersection(x, y)"], ["V v?", "-", "y in x"], ["V V", "-", "[x = y, IsSubset(x, y)]"],
  ["V", "-", "[Dimension(x), Size(x), Random(x) in x, BasisVectors(CanonicalBasis(x))]"],
  ["V v?", "-", "Coefficients(CanonicalBasis(x), y)"], ["v?", "-", "[x in F^3, x in F^2]"],
  ["v", "-", "x in S^3"], ["m?", "-", "[x in F^[3, 3], x in MatrixAlgebra(F, 3)]"],
  ["V", "-", "[IsSubset(x, S^3), IsSubset(F^3, S^3)]"], ["V v", "V", "ClosureLeftModule(x, y)"],
  ["V", "-", "Dimension(AsVectorSpace(S, x))"], ["v v v", "-", "z in VectorSpace(S, [x, y])"],
  ["V", "-", "Dimension(Range(NaturalHomomorphismBySubspace(F^3, x)))"],
  ["V", "-", "Dimension(OrthogonalSpaceInFullRowSpace(x))"], ["", "-", "Size(Subspaces(F^3, 1))"],
  ["m v", "v", "Image(LeftModuleHomomorphismByImages(F^3, F^3, IdentityMat(3, F), x), y)"],
  ["m", "-", "Dimension(Kernel(LeftModuleHomomorphismByImages(F^3, F^3, IdentityMat(3, F), x)))"],
  ["m? m", "-", "Dimension(Algebra(F, [x, y]))"], ["m?", "-", "Dimension(AlgebraWithOne(F, [x]))"],
  ["m m", "-", "y in Algebra(F, [x])"], ["m", "-", "Dimension(Algebra(S, [x]))"],
  ["m m", "-", "Dimension(Centre(Algebra(F, [x, y])))"],
  ["m", "-", "Dimension(RadicalOfAlgebra(AlgebraWithOne(F, [x])))"],
  ["m m", "-", "Dimension(LieDerivedSubalgebra(LieAlgebra(F, [x, y])))"],
  ["", "-", "Dimension(LieCentre(SimpleLieAlgebra(\"A\", 2, F)))"],
  ["", "-", "RankMat(KillingMatrix(Basis(SimpleLieAlgebra(\"A\", 1, F))))"]];

LANG_TEST.GroupOperations := [
  ["g", "G", "Group(PermutationMat((1, 2, 3), 3, F)^x, PermutationMat((1, 2), 3, F)^x)"],
  ["g", "G", "Group(OnTuples([[[0, 1, 0], [-1, 0, 0], [0, 0, 1]], [[0, 1, 0], [-1, -1, 0], \
[0, 0, 1]]]{[1 + Characteristic(F) mod 2]} * One(F), x))"],
  ["G g", "G", "x^y"], ["G", "G", "DerivedSubgroup(x)"], ["G", "G", "Centre(x)"],
  ["G", "-", "[Size(x), IsAbelian(x), IsSolvable(x), Exponent(x), AbelianInvariants(x)]"],
  ["G g?", "-", "[y in x, One(x) * One(x) in x, Random(x) * Random(x) in x]"],
  ["G", "-", "SortedList(List(ConjugacyClasses(x), Size))"], ["G", "-", "AsSet(AsList(x))"],
  ["G", "-", "Size(SylowSubgroup(x, 2))"], ["G", "-", "Size(Image(IsomorphismPermGroup(x)))"],
  ["G G", "-", "[x = y, IsSubgroup(x, y)]"], ["G v", "-", "Length(Orbit(x, y))"],
  ["G v", "-", "Size(Stabilizer(x, y))"], ["G v", "-", "Length(Orbit(x, NormedRowVector(y), OnLines))"],
  ["G", "-", "Set(AsList(x), g -> Size(Centralizer(x, g)))"],
  ["G", "-", "SortedList(List(Irr(x), Degree))"], ["G", "-", "Length(NormalSubgroups(x))"],
  ["G", "-", "[IsSubset(GL(3, F), x), IsSubset(SL(3, S), x), DimensionOfMatrixGroup(x)]"],
  ["G", "-", "Set(AsList(x), g -> [Size(Group(g)), g^2 in Group(g)])"], ["g?", "-", "[x in GL(3, F), x in SL(3, F), x in GL(2, F)]"],
  ["g", "-", "[x in GL(3, S), x in SL(3, S)]"], ["", "-", "[Size(GL(2, F)), Size(SL(3, F))]"],
  ["", "-", "[Random(GL(2, F)) in GL(2, F), IsOne(Determinant(Random(SL(3, F))))]"],
  ["", "-", "[Size(Sp(4, F)), Size(SO(3, F)), IsSubset(SL(4, F), GeneratorsOfGroup(Sp(4, F)))]"]];

LANG_TEST.CompileOperation := entry -> rec(
  kinds := SplitString(entry[1], "", " "), result := entry[2], code := entry[3], compared := 0,
  func := EvalString(Concatenation("{F, S, x, y, z} -> ", entry[3])));

LANG_TEST.LibraryOperations := {} -> List(Concatenation(
  LANG_TEST.FieldOperations, LANG_TEST.PolynomialOperations, LANG_TEST.MatrixOperations,
  LANG_TEST.SpaceOperations, LANG_TEST.GroupOperations), LANG_TEST.CompileOperation);

# rec(large, own, base, down, up): the two fields, the one below both, and the isomorphism each way.
LANG_TEST.IsomorphicFields := function(q, n)
  local K, k, basis, root, powers, image;
  K := LargeFiniteField(q, n);
  k := GF(q^n);
  basis := CanonicalBasis(K);
  powers := root -> List([0 .. Dimension(K) - 1], i -> root^i);
  root := First(RootsOfUPol(k, DefiningPolynomial(K)),
                root -> Coefficients(basis, Z(q)) * powers(root) = Z(q));
  powers := powers(root);
  image := Basis(k, powers);
  return rec(large := K, own := k, base := GF(q),
             down := x -> Coefficients(basis, x) * powers,
             up := x -> List(Coefficients(image, x)) * BasisVectors(basis));
end;

# The value with map applied to its field elements. A domain becomes something that determines it.
LANG_TEST.Transported := function(x, map)
  if IsFFE(x) or IsLargeFiniteFieldElement(x) then
    return map(x);
  elif IsRationalFunction(x) then
    return LANG_TEST.Transported([ExtRepNumeratorRatFun(x), ExtRepDenominatorRatFun(x)], map);
  elif IsField(x) then
    return Size(x);
  elif IsGroup(x) then
    return Set(LANG_TEST.Transported(AsList(x), map));
  elif IsVectorSpace(x) then
    return LANG_TEST.Transported(BasisVectors(CanonicalBasis(x)), map);
  elif (IsMatrixObj(x) or IsVectorObj(x)) and not IsList(x) then
    return LANG_TEST.Transported(Unpack(x), map);
  elif IsList(x) then
    return List([1 .. Length(x)], i -> LANG_TEST.Transported(x[i], map));
  fi;
  return x;
end;

# The value over the large field, with all or some of its entries as GAP's own where they can be.
LANG_TEST.PartlyLowered := function(rs, fields, x)
  local share, lower;
  share := Random(rs, [1, 2, 2]);
  lower := function(y)
    if y in fields.base and Random(rs, 1, 2) <= share then
      # GAP can hang or crash on matrices over a small field with entries in the form of a large one.
      return First([AsInternalFFE(fields.down(y)), fields.down(y)], IsFFE);
    fi;
    return y;
  end;
  if IsPolynomial(x) then
    x := CoefficientsOfUnivariatePolynomial(x);
    if ForAll(x, y -> y in fields.base) then
      return UnivariatePolynomial(fields.base, List(x, fields.down));
    fi;
    return UnivariatePolynomial(fields.large, x);
  fi;
  x := LANG_TEST.Transported(x, lower);
  if IsFFECollColl(x) and Random(rs, 1, 2) = 1 then
    return ImmutableMatrix(fields.base, x);
  fi;
  return x;
end;

# Pairs [large, own] of each kind, some over the base field, some sparse or singular.
LANG_TEST.StartingValues := function(rs, fields)
  local values, add, k, m;
  values := rec(s := [], u := [], r := [], v := [], m := [], g := [], f := [], E := [], V := [], G := [],
                n := List([1 .. 9], n -> [n, n]));
  add := function(kind, x)
    Add(values.(kind), List([fields.up, IdFunc], map -> LANG_TEST.Transported(x, map)));
  end;
  for k in [fields.own, fields.base, fields.base, Random(rs, Subfields(fields.own))] do
    m := RandomMat(rs, 3, 3, k);
    add("s", Random(rs, k));
    add("u", PrimitiveRoot(k)^Random(rs, 1, 99));
    add("v", m[1] * One(k));
    add("m", m);
    add("m", [m[1], m[2], m[1] * Random(rs, k)]);
    add("m", [[1, 1, 0], [0, 1, 0], [0, 0, 0]] * Random(rs, k) + m[1][1] * m^0);
    add("g", RandomInvertibleMat(rs, 3, k));
    Add(values.f, [UnivariatePolynomial(fields.large, List(m[2], fields.up)),
                   UnivariatePolynomial(fields.own, m[2])]);
  od;
  add("r", -One(fields.own));
  Add(values.E, [fields.large, fields.own]);
  Add(values.V, [fields.large^3, fields.own^3]);
  m := [[[0, 1, 0], [0, 0, 1], [1, 0, 0]], [[1, 0, 0], [0, 1, 0], [0, 0, -1]],
        [[0, 1, 0], [1, 0, 0], [0, 0, 1]]];
  Add(values.G, List([1, 2], i -> GroupWithGenerators(
    OnTuples(m * One([fields.large, fields.own][i]), values.g[1][i]))));
  return values;
end;

# The outcome of an operation, with the component `plain`: its result over GAP's own field.
LANG_TEST.OutcomeOver := function(F, fields, operation, arguments)
  local down;
  down := function(x)
    if IsFFE(x) then
      return x;
    fi;
    return fields.down(x);
  end;
  return LANG_TEST.Outcome(function()
    local value, plain;
    value := CallFuncList(operation.func,
                          Concatenation([F, fields.base], arguments, [0, 0, 0]){[1 .. 5]});
    plain := LANG_TEST.Transported(value, down);
    if StartsWith(operation.code, "AsSet") then  # The two fields order their elements differently.
      plain := SortedList(plain);
    fi;
    return rec(value := value, plain := plain);
  end, []);
end;

# One step of a program. Where GAP's own field gives an error, there is nothing to compare.
LANG_TEST.RunOperation := function(rs, fields, values, operation)
  local pairs, arguments, large, own, fault;
  pairs := List(operation.kinds, kind -> Random(rs, values.(kind{[1]})));
  arguments := ListN(operation.kinds, pairs, function(kind, pair)
    if Length(kind) = 2 and Random(rs, 1, 3) > 1 then
      return LANG_TEST.PartlyLowered(rs, fields, pair[1]);
    fi;
    return pair[1];
  end);
  Info(InfoDebug, 2, operation.code);
  own := LANG_TEST.OutcomeOver(fields.own, fields, operation, List(pairs, Last));
  if IsBound(own.error) then
    return;
  fi;
  large := LANG_TEST.OutcomeOver(fields.large, fields, operation, arguments);
  operation.compared := operation.compared + 1;
  fault := fail;
  if IsBound(large.error) then
    fault := large.error;
  elif large.result.plain <> own.result.plain then
    fault := "the results differ";
  elif operation.result in ["s", "u", "r", "v", "m", "g", "f"]
       and LANG.LargestFieldIn([large.result.value]) = fail then
    fault := "the result has left the large field";
  elif operation.result in ["v", "m", "g"] then  # GAP errs in comparing some compressed lists.
    Add(values.(operation.result), [large.result.value, own.result.plain]);
  elif operation.result <> "-" then
    Add(values.(operation.result), [large.result.value, own.result.value]);
  fi;
  if fault <> fail and not IsBound(operation.fault) then
    operation.fault := fault;
    Print(operation.code, " over ", fields.large, " for ", String(arguments), "\n    ", fault, "\n");
  fi;
end;

# GAP's own methods take long for groups, and for algebras over a subfield, unless the field is small.
# They also list a group of roots of unity.
LANG_TEST.IsQuickOver := function(operation, F)
  if "G" in operation.kinds or operation.result = "G" then
    return Size(F) <= 32;
  elif "r" in operation.kinds then
    return Size(F) - 1 <= 2000 * LANG.CoprimePart(Size(F) - 1, 210);
  fi;
  return PositionSublist(operation.code, "Algebra(S") = fail or DegreeOverPrimeField(F) <= 6;
end;

# For each [q, n], that many programs. A program runs every operation once, in a random order.
# Prints the faults, and returns the counts.
LANG_TEST.CompareWithOwnFields := function(cases, programs)
  local operations, case, fields, seed, rs, values, operation;
  operations := LANG_TEST.LibraryOperations();
  for case in cases do
    fields := LANG_TEST.IsomorphicFields(case[1], case[2]);
    for seed in [1 .. programs] do
      rs := RandomSource(IsMersenneTwister, seed + 1000 * case[1]^case[2]);
      values := LANG_TEST.StartingValues(rs, fields);
      for operation in Permuted(operations, Random(rs, SymmetricGroup(Length(operations)))) do
        if LANG_TEST.IsQuickOver(operation, fields.own) then
          LANG_TEST.RunOperation(rs, fields, values, operation);
        fi;
      od;
    od;
  od;
  return rec(operations := Length(operations), programs := programs * Length(cases),
             comparisons := Sum(operations, operation -> operation.compared),
             neverCompared := List(Filtered(operations, operation -> operation.compared = 0),
                                   operation -> operation.code));
end;
