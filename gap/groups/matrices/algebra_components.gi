# SPDX-License-Identifier: GPL-2.0-or-later
# The components and the order of a group in an algebra. Its part is "G" for all isometries or
# units, "S" for those of determinant 1, and "S0" for the identity component of that.
#
# With a bilinear form, an orthogonal factor over a field of degree e is a product of e orthogonal
# groups over the algebraic closure. Their determinants tell the components apart.
#
# Otherwise "G" is connected. The determinant is the product of those on the simple components, each
# to the power of its multiplicity. So it is the g-th power of a primitive character, the reduced
# determinant, where g is the gcd of the multiplicities. The kernel of that is "S0". It maps the
# rational points of "G" onto a cyclic group T: the units of k, or the scalars of norm 1.

LANG.GcdOfMultiplicities := involution ->
  Gcd(List(involution.factors, factor -> factor.component.multiplicity));

LANG.HasDeterminantCondition := G -> G!.part <> "G" and not LANG.IsBilinear(G!.form);

LANG.NumberOfComponents := function(involution, part)
  local components, count;
  if part = "S0" or (part = "G" and not LANG.IsBilinear(involution.form)) then
    return 1;
  elif not LANG.IsBilinear(involution.form) then
    return LANG.CoprimePart(LANG.GcdOfMultiplicities(involution),
                            Characteristic(involution.decomposition.field));
  fi;
  components := List(LANG.OrthogonalFactors(involution), factor -> factor.component);
  count := 2^Sum(components, component -> component.degree);
  if part = "S" and ForAny(components, component -> IsOddInt(component.multiplicity)) then
    return count / 2;
  fi;
  return count;
end;

# Whether an isometry x, over any field, has determinant 1 in each of the e groups of an orthogonal
# factor. That says that its eigenvalue -1 has even multiplicity in each eigenspace of the centre.
# So the centre's characteristic polynomial must be a square there, which needs no common field for
# x and the factor.
LANG.IsRotationInFactor := function(factor, x)
  local block, K, span, rest, roots, common, division;
  block := LANG.BlockInComponent(factor.component, x);
  if factor.component.degree = 1 then
    return IsOne(LANG_Determinant(block));
  fi;
  K := LANG_Field(block);
  span := LANG_Echelon(LANG.Nullspace((block + OneOp(block))^factor.component.size));
  if IsEmpty(span.pivots) then
    return true;
  fi;
  rest := LANG_CharacteristicPolynomial(LANG.Restriction(factor.component.centre, span));
  roots := LANG.Embed(LANG.MinimalPolynomial(factor.component.centre), K);
  while LANG.PolynomialDegree(rest) > 0 do
    common := LANG_PolynomialGcd(rest, roots);
    division := LANG_PolynomialDivision(rest, LANG_PolynomialProduct(common, common));
    if not IsZero(division[2]) then
      return false;
    fi;
    rest := division[1];
  od;
  return true;
end;

LANG.ReducedDeterminant := function(involution, x)
  local g;
  g := LANG.GcdOfMultiplicities(involution);
  return Product(involution.decomposition.components,
                 c -> LANG_Determinant(LANG.BlockInComponent(c, x))^(c.multiplicity / g));
end;

# Whether an element of the part "G" lies in "S0".
LANG.IsInLeastPart := function(involution, x)
  if LANG.IsBilinear(involution.form) then
    return ForAll(LANG.OrthogonalFactors(involution), f -> LANG.IsRotationInFactor(f, x));
  fi;
  return IsOne(LANG.ReducedDeterminant(involution, x));
end;

# A rational isometry that is a reflection in an orthogonal factor, and 1 in the others.
LANG.ReflectionInFactor := {involution, factor} ->
  LANG.IsometryFromFactor(involution, factor, LANG.FormReflection(factor.form, fail));

# A rational isometry that has the determinant y in a linear factor, or y over its conjugate in a
# unitary one, and is 1 in the others.
LANG.DilationInFactor := function(involution, factor, y)
  local image;
  if factor.kind = "linear" then
    image := LANG.DiagonalMatrix(
      LANG.Augment([y, LANG.Ones(LANG_Field(y), factor.component.size - 1)]));
  else
    image := LANG.FormReflection(factor.form,
                                 y / LANG.Frobenius(y, LANG.Degree(factor.form.fixed)));
  fi;
  return LANG.IsometryFromFactor(involution, factor, image);
end;

# A rational point with the reduced determinant t in T. On the block or blocks of each factor, its
# determinant is a fixed power of t.
LANG.WithReducedDeterminant := function(involution, t, source)
  local form, x, exponents, i, factor;
  form := involution.form;
  if form <> fail then  # By Hilbert's Theorem 90, t is the quotient of this by its conjugate.
    t := First(List([OneOp(t), LANG.Generator(form.field)], y -> y + t * LANG.Adjoint(form, y)),
               y -> not IsZero(y));
  fi;
  x := LANG_Identity(LANG_Field(t), involution.decomposition.dimension);
  exponents := GcdRepresentation(List(involution.factors, f -> f.component.multiplicity));
  for i in PositionsProperty(exponents, exponent -> exponent <> 0) do
    factor := involution.factors[i];
    x := x * LANG.DilationInFactor(involution, factor,
      LANG.NormPreimage(t^exponents[i], factor.component.field, source));
  od;
  return x;
end;

# For x in the part "G": r * x in the identity component of G, with r rational. The coset of x must
# be fixed by the Frobenius map. With forms of characteristic 2 it is x itself.
LANG.IntoIdentityComponent := function(G, x, source)
  local involution, factor;
  involution := G!.involution;
  if LANG_HasEvenForms(G) then
    return x;
  elif LANG.HasDeterminantCondition(G) then
    return LANG.WithReducedDeterminant(involution, LANG.Project(
      LANG.ReducedDeterminant(involution, x), involution.decomposition.field)^-1, source) * x;
  fi;
  for factor in LANG.OrthogonalFactors(involution) do
    if not LANG.IsRotationInFactor(factor, x) then
      x := LANG.ReflectionInFactor(involution, factor) * x;
    fi;
  od;
  return x;
end;

# The order of T.
LANG.NumberOfDeterminants := function(G)
  if G!.form = fail then
    return Size(LANG_BaseField(G)) - 1;
  fi;
  return Size(LANG_BaseField(G)) + 1;
end;

# Rational points that generate all of them modulo the identity component. They are independent.
LANG.OuterGenerators := function(G)
  local involution, order, reflections, odd;
  involution := G!.involution;
  if LANG_HasEvenForms(G) then
    return involution.reflections;
  elif LANG.NumberOfComponents(involution, G!.part) = 1 then
    return [];
  elif LANG.HasDeterminantCondition(G) then
    order := GcdInt(LANG.GcdOfMultiplicities(involution), LANG.NumberOfDeterminants(G));
    if order = 1 then
      return [];
    fi;
    return [LANG.WithReducedDeterminant(involution, LANG.FixedElementOfOrder("LangSteinberg",
      involution.decomposition.field, order), LANG.FixedRandomSource())];
  fi;
  reflections := List(LANG.OrthogonalFactors(involution),
                      factor -> LANG.ReflectionInFactor(involution, factor));
  odd := PositionsProperty(reflections, r -> not IsOne(LANG_Determinant(r)));
  if G!.part = "S" and not IsEmpty(odd) then
    reflections{odd} := List(reflections{odd}, r -> r * reflections[odd[1]]);
    Remove(reflections, odd[1]);
  fi;
  return reflections;
end;

# The order of the radical U, times those of the identity components of the factors' groups.
LANG.OrderOverFactors := G -> Characteristic(G)^LANG.LengthInAlgebra(G)
  * Product(G!.involution.factors, f -> LANG.ClassicalOrder(LANG.GroupOfFactor(f, false)));

# The number of rational points.
LANG.OrderOfGroupInAlgebra := function(G)
  local order;
  order := LANG.OrderOverFactors(G);
  if not LANG.HasDeterminantCondition(G) then
    return order * 2^Length(LANG.OuterGenerators(G));
  elif G!.part = "S" then
    order := order * GcdInt(LANG.GcdOfMultiplicities(G!.involution), LANG.NumberOfDeterminants(G));
  fi;
  return order / LANG.NumberOfDeterminants(G);
end;
