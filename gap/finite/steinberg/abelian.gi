# SPDX-License-Identifier: GPL-2.0-or-later
# Abelian groups of Steinberg elements, by a basis of cyclic factors and discrete logarithms.
#
# Let b_1, ..., b_r be a basis of an abelian p-group, and let x in it have order p^j. Then
# x^(p^(j-1)) lies in the socle, of order p^r, where baby and giant steps find its coordinates. They
# give an element y with the same power, so x / y has smaller order (Pohlig and Hellman). A basis
# grows by one generator g at a time: the least power of g in its span gives one more relation, and
# the Smith form of all relations gives the new basis.
#
# A factor is rec(generator, order, prime), as in LANG_CyclicFactors.

# The factors of the direct product of cyclic groups with the given generators and orders.
LANG.PrimaryFactors := function(generators, orders, primes)
  local factors, i, p, order;
  factors := [];
  for i in [1 .. Length(orders)] do
    for p in Filtered(primes, p -> orders[i] mod p = 0) do
      order := p ^ PValuation(orders[i], p);
      Add(factors, rec(generator := generators[i] ^ (orders[i] / order), order := order,
                       prime := p));
    od;
  od;
  StableSortBy(factors, factor -> factor.order);
  return factors;
end;

# The element with those exponents on cyclic factors.
LANG.PowerProduct := {one, factors, exponents} -> LANG.ProductOfPowers(
  one, List(factors, f -> f.generator), ListN(factors, exponents, {f, e} -> e mod f.order));

# The products of powers g_i^e_i with 0 <= e_i < counts[i], as a list of rec(element, exponents).
LANG.PowerProducts := function(one, generators, counts)
  local products, i, k, stride, exponents;
  products := [rec(element := one, exponents := 0 * counts)];
  for i in [1 .. Length(generators)] do
    stride := Length(products);
    for k in [1 .. (counts[i] - 1) * stride] do
      exponents := ShallowCopy(products[k].exponents);
      exponents[i] := exponents[i] + 1;
      Add(products, rec(element := products[k].element * generators[i], exponents := exponents));
    od;
  od;
  return products;
end;

# For independent elements of order p, the function that gives the exponents of an element, or fail.
LANG.SocleLogarithm := function(one, generators, p)
  local r, counts, babies, elements, giants;
  r := Length(generators);
  counts := Concatenation(ListWithIdenticalEntries(QuoInt(r, 2), p),
                          ListWithIdenticalEntries(r mod 2, RootInt(p) + 1),
                          ListWithIdenticalEntries(QuoInt(r, 2), 1));
  LANG.CheckLogarithmSteps(Product(counts));
  babies := LANG.PowerProducts(one, generators, counts);
  elements := List(babies, baby -> baby.element);
  SortParallel(elements, babies);
  giants := LANG.PowerProducts(one, ListN(generators, counts, {g, count} -> g ^ -count),
                               List(counts, count -> QuoInt(p + count - 1, count)));
  return function(x)
    local giant, place;
    for giant in giants do
      place := PositionSet(elements, x * giant.element);
      if place <> fail then
        return (babies[place].exponents + ListN(giant.exponents, counts, \*)) mod p;
      fi;
    od;
    return fail;
  end;
end;

# The same for the factors of a p-group. The element must have order a power of p, and commute with
# the factors.
LANG.PrimaryLogarithm := function(one, factors, p)
  local orders, socleLogarithm;
  orders := List(factors, factor -> factor.order);
  socleLogarithm := LANG.SocleLogarithm(
    one, List(factors, factor -> factor.generator ^ (factor.order / p)), p);
  return function(x)
    local exponents, order, power, step;
    exponents := 0 * orders;
    # Each round lowers the order of x.
    while not IsOne(x) do
      order := p;
      power := x;
      while not IsOne(power ^ p) do
        order := order * p;
        power := power ^ p;
      od;
      step := socleLogarithm(power);
      if step = fail then
        return fail;
      fi;
      step := ListN(step, orders, \*) / order;
      if not ForAll(step, IsInt) then
        return fail;
      fi;
      x := x / LANG.PowerProduct(one, factors, step);
      exponents := exponents + step;
    od;
    return ListN(exponents, orders, \mod);
  end;
end;

# The factors of the p-group that the given factors generate together with one more.
LANG.ExtendedFactors := function(one, factors, new)
  local p, logarithm, index, exponents, relations, smith;
  p := new.prime;
  logarithm := LANG.PrimaryLogarithm(one, factors, p);
  for index in List([0 .. LogInt(new.order, p)], k -> p ^ k) do
    exponents := logarithm(new.generator ^ index);
    if exponents <> fail then
      break;
    fi;
  od;
  factors := Concatenation(factors, [new]);
  relations := DiagonalMat(List(factors, factor -> factor.order));
  Add(relations, Concatenation(exponents, [-index]));
  smith := LANG.TorusSystem(relations, Length(factors));
  return LANG.PrimaryFactors(
    List(Inverse(smith.right), row -> LANG.PowerProduct(one, factors, row)), smith.divisors, [p]);
end;

InstallMethod(LANG_CyclicFactors, "for an abelian group of Steinberg elements",
              [LANG_IsFiniteSubgroup], function(H)
  local orders, primes, parts, factors, p, primary, basis, part;
  orders := List(GeneratorsOfGroup(H), Order);
  primes := Union(List(orders, LANG.PrimesOfOrder));
  parts := LANG.PrimaryFactors(GeneratorsOfGroup(H), orders, primes);
  if (HasSize(H) or HasLANG_RationalSource(H)) and Size(H) = Product(orders) then
    return parts;
  fi;
  factors := [];
  for p in primes do
    primary := Filtered(parts, part -> part.prime = p);
    basis := [Remove(primary)];
    for part in primary do
      basis := LANG.ExtendedFactors(One(H), basis, part);
    od;
    Append(factors, basis);
  od;
  StableSortBy(factors, factor -> factor.order);
  return factors;
end);

LANG.FactorOrders := H -> List(LANG_CyclicFactors(H), factor -> factor.order);

# The exponents of x on the cyclic factors of H, or fail if x is not in H.
LANG.AbelianLogarithm := function(H, x)
  local factors, exponent, exponents, p, places, rest, part, logarithm;
  factors := LANG_CyclicFactors(H);
  exponent := Lcm(Concatenation([1], LANG.FactorOrders(H)));
  if not (x in One(H)!.group and ForAll(GeneratorsOfGroup(H), g -> g * x = x * g)
          and IsOne(x ^ exponent)) then
    return fail;
  fi;
  exponents := 0 * LANG.FactorOrders(H);
  for p in Set(factors, factor -> factor.prime) do
    places := PositionsProperty(factors, factor -> factor.prime = p);
    rest := LANG.CoprimePart(exponent, p);
    part := x ^ ChineseRem([exponent / rest, rest], [1, 0]);
    if not IsOne(part) then
      logarithm := LANG.Remembered(LANG_GroupCache(H), ["logarithm", p],
                                   {} -> LANG.PrimaryLogarithm(One(H), factors{places}, p));
      part := logarithm(part);
      if part = fail then
        return fail;
      fi;
      exponents{places} := part;
    fi;
  od;
  return exponents;
end;

# The action with one cycle for each factor, or the reason why there is none.
LANG.AbelianAction := function(H)
  local orders, offsets, rotation, permutations, image;
  orders := LANG.FactorOrders(H);
  if Sum(orders) > LANG.Limit("pointLimit") then
    return LANG.TooManyPoints();
  fi;
  offsets := List([1 .. Length(orders)], i -> Sum(orders{[1 .. i - 1]}));
  rotation := exponents -> PermList(Concatenation(ListN(offsets, orders, exponents,
    {offset, order, e} -> offset + Concatenation([e + 1 .. order], [1 .. e]))));
  permutations := GroupWithGenerators(List(IdentityMat(Length(orders)), rotation), ());
  SetSize(permutations, Product(orders));
  image := function(g)
    local exponents;
    exponents := LANG.AbelianLogarithm(H, g);
    if exponents = fail then
      return fail;
    fi;
    return rotation(exponents);
  end;
  return LANG.NewAction(H, permutations, image, x -> LANG.PowerProduct(
    One(H), LANG_CyclicFactors(H), List(offsets, offset -> (offset + 1) ^ x - offset - 1)));
end;

# The subgroup of H with the given cyclic factors.
LANG.SubgroupOfFactors := function(H, factors)
  local A;
  A := SubgroupNC(H, List(factors, factor -> factor.generator));
  SetIsAbelian(A, true);
  SetLANG_CyclicFactors(A, factors);
  SetSize(A, Product(factors, factor -> factor.order));
  return A;
end;

# Generators and orders of as few cyclic factors as possible, as rec(generator, order). Each order
# is a multiple of the next.
LANG.InvariantFactors := function(H)
  local merged, p, primary, i;
  merged := [];
  for p in Set(LANG_CyclicFactors(H), factor -> factor.prime) do
    primary := Reversed(Filtered(LANG_CyclicFactors(H), factor -> factor.prime = p));
    for i in [1 .. Length(primary)] do
      if not IsBound(merged[i]) then
        merged[i] := rec(generator := One(H), order := 1);
      fi;
      merged[i] := rec(generator := merged[i].generator * primary[i].generator,
                       order := merged[i].order * primary[i].order);
    od;
  od;
  return merged;
end;

LANG.AbelianSize := function(H)
  if Length(GeneratorsOfGroup(H)) = 1 then
    return Order(GeneratorsOfGroup(H)[1]);
  fi;
  return Product(LANG.FactorOrders(H));
end;

LANG.AbelianDescription := function(H)
  if IsTrivial(H) then
    return "1";
  fi;
  return JoinStringsWithSeparator(
    List(LANG.InvariantFactors(H), factor -> Concatenation("C", String(factor.order))), " x ");
end;

# An element's number, less one, has its exponents as digits.
LANG.AbelianEnumerator := H -> EnumeratorByFunctions(H, rec(
  ElementNumber := {enumerator, n} -> LANG.PowerProduct(
    One(H), LANG_CyclicFactors(H), CoefficientsMultiadic(LANG.FactorOrders(H), n - 1)),
  NumberElement := function(enumerator, x)
    local exponents, n, i;
    exponents := LANG.AbelianLogarithm(H, x);
    if exponents = fail then
      return fail;
    fi;
    n := 0;
    for i in [1 .. Length(exponents)] do
      n := n * LANG_CyclicFactors(H)[i].order + exponents[i];
    od;
    return n + 1;
  end));
