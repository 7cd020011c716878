# SPDX-License-Identifier: GPL-2.0-or-later
# Orders of matrices: the order of X modulo the minimal polynomial. By Proposition 2.1 of the paper,
# the degree of a solution is r times such an order.
#
# A bound is rec(limit[, projective]): the caller has no use for an order past the limit, and the
# projective order is that modulo scalars. A result is rec(order, isExact). An order that is not
# exact is a lower bound. It exceeds the limit, unless the limit is past what can be searched.

# Orders up to this are found without factoring, in 2000 steps.
LANG.SmallOrderReach := 10^6;

# How much may be spent on factors and powers: the bits of the group's order, the operations on
# bytes, the effort of PartialFactorization, and whether elliptic curves follow that. A refusal must
# be prompt, so the larger allowance is for a search without a limit.
LANG.PatientOrderSearch := rec(bits := 10000, work := 10^11, effort := 5, withCurves := true);
LANG.PromptOrderSearch := rec(bits := 800, work := 10^8, effort := 3, withCurves := false);

# Arithmetic in any other field is about this much slower than in a prime field of bytes.
LANG.GeneralFieldCost := 30;

# Baby and giant steps need no factorisation. The order, or fail if it exceeds the limit.
LANG.SmallOrderOfX := function(m, limit, normalise)
  local x, count, power, babies, i, places, giant, j;
  x := LANG.X(LANG_Field(m));
  count := RootInt(limit) + 1;
  power := LANG_Identity(LANG_Field(m), 1);
  babies := [];
  for i in [1 .. count] do
    babies[i] := power;
    power := normalise(LANG.ProductModulo(power, x, m));
    if power = babies[1] then
      return i;
    fi;
  od;
  places := [0 .. count - 1];
  SortParallel(babies, places);
  giant := power;
  for j in [2 .. count] do
    power := normalise(LANG.ProductModulo(power, giant, m));
    i := PositionSet(babies, power);
    if i <> fail then
      return j * count - places[i];
    fi;
  od;
  return fail;
end;

# From a multiple of the order, as far as the allowance factors that. A composite factor that is
# needed leaves a lower bound.
LANG.LargeOrderOfX := function(m, normalise, allowance)
  local K, p, factors, degrees, multiple, divisors, x, isTrivial, divideOut, divisor, composite;
  K := LANG_Field(m);
  p := Characteristic(K);
  factors := LANG_Factors(m);
  degrees := Set(factors, factor -> (NrCols(factor[1]) - 1) * LANG.Degree(K));
  multiple := Lcm(List(degrees, d -> p^d - 1)) * p^(LogInt(Maximum(List(factors, Last)), p) + 1);
  divisors := Union([p], Union(List(Union(List(degrees, DivisorsInt)), d ->
    PartialFactorization(ValuePol(CyclotomicPol(d), p), allowance.effort))));
  x := LANG.X(K);
  isTrivial := n -> normalise(LANG_PowerModulo(x, n, m)) = LANG_Identity(K, 1);
  # Returns the composite divisors that are still needed.
  divideOut := function(divisors)
    local divisor;
    for divisor in divisors do
      while multiple mod divisor = 0 and isTrivial(multiple / divisor) do
        multiple := multiple / divisor;
      od;
    od;
    return Filtered(divisors, d -> not IsProbablyPrimeInt(d) and GcdInt(multiple, d) > 1);
  end;
  composite := divideOut(Difference(divisors, [1]));
  if allowance.withCurves then
    composite := divideOut(Union(List(composite, LANG.FactorsInReach)));
  fi;
  for divisor in composite do
    multiple := multiple / GcdInt(multiple, divisor^Log2Int(multiple));
  od;
  return rec(order := multiple, isExact := IsEmpty(composite));
end;

LANG.OrderOfX := function(m, bound)
  local normalise, reach, order, bits, work, allowance, found;
  normalise := IdFunc;
  if IsBound(bound.projective) and bound.projective then
    normalise := LANG.Monic;
  fi;
  reach := Minimum(bound.limit, LANG.SmallOrderReach);
  order := LANG.SmallOrderOfX(m, reach, normalise);
  if order <> fail then
    return rec(order := order, isExact := true);
  fi;
  bits := (NrCols(m) - 1) * Log2Int(Size(LANG_Field(m)));
  work := bits * NrCols(m)^2;
  if LANG.Degree(LANG_Field(m)) > 1 or LANG.ResidueBytes(LANG_Field(m)) > 1 then
    work := LANG.GeneralFieldCost * work;
  fi;
  allowance := LANG.PromptOrderSearch;
  if bound.limit = infinity then
    allowance := LANG.PatientOrderSearch;
  fi;
  found := rec(order := 0, isExact := false);
  if bits <= allowance.bits and work <= allowance.work then
    found := LANG.LargeOrderOfX(m, normalise, allowance);
  fi;
  if not found.isExact then
    found.order := Maximum(found.order, reach + 1);
  fi;
  return found;
end;

# The minimal polynomial of A. It is built up from those of vectors, and each of them divides it.
# The search ends with fail as soon as isEnough(divisor) is true.
LANG.MinimalPolynomialUnless := function(A, isEnough)
  local m, residue, vector, factor, rows;
  m := LANG_Identity(LANG_Field(A), 1);
  residue := OneOp(A);  # This is m(A).
  rows := [1 .. NrRows(A)];
  # Each round raises the degree of m.
  while not IsEmpty(rows) do
    vector := LANG_MatrixOfSeed(LANG_Field(A), 1, NrRows(A), NrCols(m)) * residue;
    if IsZero(vector) then
      vector := LANG_Rows(residue, [rows[1]]);
    fi;
    factor := LANG_VectorPolynomial(vector, A);
    m := LANG_PolynomialProduct(m, factor);
    if NrCols(m) > NrRows(A) then
      break;
    elif isEnough(m) then
      return fail;
    fi;
    residue := residue * LANG_Value(factor, A);
    rows := LANG_Support(TransposedMat(residue));
  od;
  return m;
end;

LANG.MinimalPolynomial := A -> LANG.MinimalPolynomialUnless(A, ReturnFalse);

# Past this dimension, a known lower bound ends the search for an order before any power is formed.
LANG.LargeOrderDimension := 256;

# The order of an invertible matrix. Within the limit, the result also has the minimal polynomial.
LANG.MatrixOrder := function(A, bound)
  local divisor, result, m;
  divisor := fail;
  m := LANG.MinimalPolynomialUnless(A, function(f)
    divisor := f;
    result := LANG.OrderOfX(f, bound);
    return not result.isExact
           or (result.order > bound.limit and NrRows(A) > LANG.LargeOrderDimension);
  end);
  if m = fail then
    return rec(order := result.order, isExact := false);
  elif not IsIdenticalObj(m, divisor) then
    result := LANG.OrderOfX(m, bound);
  fi;
  result.polynomial := m;
  return result;
end;

LANG.ExactOrder := function(caller, result)
  if not result.isExact then
    LANG.Error(caller, "the order is at least ", result.order,
               ", and finding it needs a factorisation that is out of reach");
  fi;
  return result.order;
end;
