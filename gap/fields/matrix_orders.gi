# Orders of matrices: the order of X modulo the minimal polynomial.
#
# A search takes rec(limit, projective), where the projective order is that modulo scalars. It gives
# rec(order, isExact); an order that is not exact is a lower bound that exceeds the limit, unless
# the limit itself is past what a search can reach.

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

# From a multiple of the order, as far as the given effort of PartialFactorization factors that. A
# composite factor that is needed leaves a lower bound.
LANG.LargeOrderOfX := function(m, normalise, effort)
  local K, p, factors, degrees, multiple, divisors, x, isTrivial, divisor, composite;
  K := LANG_Field(m);
  p := Characteristic(K);
  factors := LANG_Factors(m);
  degrees := Set(factors, factor -> (NrCols(factor[1]) - 1) * LANG.Degree(K));
  multiple := Lcm(List(degrees, d -> p^d - 1)) * p^(LogInt(Maximum(List(factors, Last)), p) + 1);
  divisors := Union([p], Union(List(Union(List(degrees, DivisorsInt)), d ->
    PartialFactorization(ValuePol(CyclotomicPol(d), p), effort))));
  x := LANG.X(K);
  isTrivial := n -> normalise(LANG.PowerModulo(x, n, m)) = LANG_Identity(K, 1);
  for divisor in Difference(divisors, [1]) do
    while multiple mod divisor = 0 and isTrivial(multiple / divisor) do
      multiple := multiple / divisor;
    od;
  od;
  composite := Filtered(divisors, d -> d > 1 and not IsProbablyPrimeInt(d)
                        and GcdInt(multiple, d) > 1);
  for divisor in composite do
    multiple := multiple / GcdInt(multiple, divisor^Log2Int(multiple));
  od;
  return rec(order := multiple, isExact := IsEmpty(composite));
end;

LANG.OrderOfX := function(m, search)
  local normalise, reach, order, bits, work, found;
  normalise := IdFunc;
  if IsBound(search.projective) and search.projective then
    normalise := LANG.Monic;
  fi;
  reach := Minimum(search.limit, 10^6);
  order := LANG.SmallOrderOfX(m, reach, normalise);
  if order <> fail then
    return rec(order := order, isExact := true);
  fi;
  # A refusal must be prompt, so only a search without a limit spends long on factors and powers.
  bits := (NrCols(m) - 1) * Log2Int(Size(LANG_Field(m)));
  work := bits * NrCols(m)^2;
  if LANG.Degree(LANG_Field(m)) > 1 or Characteristic(LANG_Field(m)) > 256 then
    work := 30 * work;
  fi;
  found := rec(order := 0, isExact := false);
  if search.limit = infinity and bits <= 10000 and work <= 10^11 then
    found := LANG.LargeOrderOfX(m, normalise, 5);
  elif bits <= 800 and work <= 10^8 then
    found := LANG.LargeOrderOfX(m, normalise, 3);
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
    vector := LANG_Random(LANG_Field(A), 1, NrRows(A), NrCols(m)) * residue;
    if IsZero(vector) then
      vector := LANG.Rows(residue, [rows[1]]);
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
LANG.MatrixOrder := function(A, search)
  local divisor, result, m;
  divisor := fail;
  m := LANG.MinimalPolynomialUnless(A, function(f)
    divisor := f;
    result := LANG.OrderOfX(f, search);
    return not result.isExact
           or (result.order > search.limit and NrRows(A) > LANG.LargeOrderDimension);
  end);
  if m = fail then
    return rec(order := result.order, isExact := false);
  elif not IsIdenticalObj(m, divisor) then
    result := LANG.OrderOfX(m, search);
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
