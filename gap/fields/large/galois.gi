# SPDX-License-Identifier: GPL-2.0-or-later
# The Galois theory of large fields: automorphisms, conjugates, norms, traces and the polynomials of
# an element. As in GAP, a form without a field takes the element's DefaultField, which here is the
# large field that it is stored in.

# The automorphisms are GAP's own objects for the maps x -> x^power. GAP's methods for their order
# and for `<` ask for a primitive root, which these avoid.
LANG.FrobeniusExponent := function(map)
  if IsFrobeniusAutomorphism(map) then
    return LogInt(map!.power, Characteristic(Source(map)));
  fi;
  return 0;
end;

LANG.IsOnLargeField := family -> LANG.IsLargeFamily(FamilySource(family));

InstallMethod(Order, "for an automorphism of a large field", LANG.IsOnLargeField,
  [IsFrobeniusAutomorphism], SUM_FLAGS, map -> DegreeOverPrimeField(Source(map))
    / GcdInt(DegreeOverPrimeField(Source(map)), LANG.FrobeniusExponent(map)));

Perform([[IsFrobeniusAutomorphism, IsFrobeniusAutomorphism],
         [IsFrobeniusAutomorphism, IsMapping and IsOne],
         [IsMapping and IsOne, IsFrobeniusAutomorphism]], function(filters)
  InstallMethod(\<, "for automorphisms of a large field",
    {left, right} -> IsIdenticalObj(left, right) and LANG.IsOnLargeField(left), filters, SUM_FLAGS,
    {a, b} -> [Size(Source(a)), LANG.FrobeniusExponent(a)]
              < [Size(Source(b)), LANG.FrobeniusExponent(b)]);
end);

InstallMethod(FrobeniusAutomorphism, "for a field of large elements", [LANG.IsLargeSubfield],
  SUM_FLAGS, F -> FrobeniusAutomorphismI(F, Characteristic(F)));

# The group acts regularly on the exponents, which gives GAP a small permutation group for it.
InstallOtherMethod(GaloisGroup, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
function(F)
  local step, n, generator, G, cycle, nice;
  step := DegreeOverPrimeField(LeftActingDomain(F));
  n := Dimension(F);
  generator := FrobeniusAutomorphism(F)^step;
  G := GroupByGenerators([generator], IdentityMapping(F));
  SetSize(G, n);
  SetIsCyclic(G, true);
  cycle := PermList(Concatenation([2 .. n], [1]));
  nice := GroupHomomorphismByFunction(G, Group(cycle), function(map)
    local exponent;
    exponent := First([0 .. n - 1], i -> i * step = LANG.FrobeniusExponent(map));
    if exponent = fail then
      return fail;
    fi;
    return cycle^exponent;
  end, permutation -> generator^(1^permutation - 1));
  SetIsBijective(nice, true);
  SetNiceMonomorphism(G, nice);
  SetIsHandledByNiceMonomorphism(G, true);
  return G;
end);

# The first count images of the packed scalar x under the Frobenius map of degree step.
LANG.ScalarConjugates := function(x, step, count)
  local conjugates, i;
  conjugates := [x];
  for i in [2 .. count] do
    conjugates[i] := LANG.Frobenius(conjugates[i - 1], step);
  od;
  return conjugates;
end;

# The monic polynomial with the given roots, by a tree of products.
LANG.PolynomialWithRoots := function(roots)
  local half;
  if Length(roots) = 1 then
    return LANG.Augment([-roots[1], OneOp(roots[1])]);
  fi;
  half := QuoInt(Length(roots), 2);
  return LANG_PolynomialProduct(LANG.PolynomialWithRoots(roots{[1 .. half]}),
                                LANG.PolynomialWithRoots(roots{[half + 1 .. Length(roots)]}));
end;

# The minimal polynomial of the packed scalar x over the subfield of degree step. That of a
# generator over GF(p) is the recurrence of the constant terms of its powers, as their sequence is
# not zero.
LANG.ScalarMinimalPolynomial := function(x, step)
  local degree, terms;
  degree := LcmInt(LANG.MinimumDegree(x), step) / step;
  if degree = LANG.Degree(LANG_Field(x)) and degree > 1 then
    terms := LANG.Columns(LANG.Residues(LANG_Powers(x, 2 * degree)), [1]);
    return LANG_Recurrence(LANG.Flat(terms))[1];
  fi;
  return LANG.PolynomialWithRoots(LANG.ScalarConjugates(x, step, degree));
end;

# Installs invariant(S, x, step, count) for an element x of F over its subfield S, with and without
# the two fields. x is packed, S has degree step, and F has degree count over S.
LANG.InstallGaloisInvariant := function(operation, invariant)
  local method;
  method := function(F, S, x)
    if not (x in F and IsSubset(F, S)) then
      LANG.Error(NameFunction(operation), "the first field must contain the element, and the ",
                 "field that it is taken over");
    fi;
    return invariant(S, LANG.PackScalar(LANG.FieldOfCollection(F), x), DegreeOverPrimeField(S),
                     DegreeOverPrimeField(F) / DegreeOverPrimeField(S));
  end;
  InstallOtherMethod(operation, "for a field of large elements, a subfield and an element",
    [LANG.IsLargeSubfield, IsField, IsScalar], SUM_FLAGS, method);
  InstallOtherMethod(operation, "for a field of large elements and an element",
    [LANG.IsLargeSubfield, IsScalar], SUM_FLAGS, {F, x} -> method(F, LeftActingDomain(F), x));
  InstallOtherMethod(operation, "for a large field element", [IsLargeFiniteFieldElement], SUM_FLAGS,
    x -> operation(LANG.DomainOfElement(x), x));
end;

LANG.InstallGaloisInvariant(Conjugates,
  {S, x, step, count} -> List(LANG.ScalarConjugates(x, step, count), LANG_LargeElement));

LANG.InstallGaloisInvariant(Norm, {S, x, step, count} -> LANG.ElementOfSubfield(S,
  LANG.NormWithProduct(x, count, {y, j} -> LANG.Frobenius(y, j * step), \*)));

LANG.InstallGaloisInvariant(Trace, {S, x, step, count} -> LANG.ElementOfSubfield(S,
  LANG.NormWithProduct(x, count, {y, j} -> LANG.Frobenius(y, j * step), \+)));

InstallOtherMethod(MinimalPolynomial, "for a finite field, a large field element and a number",
  [IsField, IsLargeFiniteFieldElement, IsPosInt], SUM_FLAGS, function(S, x, indeterminate)
  x := LANG.OverCommonField("MinimalPolynomial",
    [LANG_Reshape(x, 1, 1), LANG.PackElement("MinimalPolynomial", PrimitiveElement(S))])[1];
  return LANG.PolynomialOverSubfield(S, LANG.ScalarMinimalPolynomial(x, DegreeOverPrimeField(S)),
                                     indeterminate);
end);

InstallOtherMethod(TracePolynomial, "for a field of large elements, a subfield and an element",
  [LANG.IsLargeSubfield, IsField, IsScalar, IsPosInt], SUM_FLAGS, function(F, S, x, indeterminate)
  local f;
  f := MinimalPolynomial(S, One(F) * x, indeterminate);
  return f^(DegreeOverPrimeField(F) / DegreeOverPrimeField(S) / Degree(f));
end);

InstallOtherMethod(TracePolynomial, "for a field of large elements, a subfield and an element",
  [LANG.IsLargeSubfield, IsField, IsScalar], SUM_FLAGS, {F, S, x} -> TracePolynomial(F, S, x, 1));
