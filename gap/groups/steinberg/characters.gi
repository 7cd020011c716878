# SPDX-License-Identifier: GPL-2.0-or-later
# An element of a split torus from the values of some characters. It may need a larger field.

# Past this exponent, roots are not taken by factoring a binomial.
LANG.MaxRootExponent := 10000;

# LANG_CharacterValues, for characters with entries of any size.
LANG.ValuesOfCharacters := {characters, h} -> LANG.Augment(List(characters, character -> Product(
  [1 .. Length(character)], i -> LANG_EntrywisePower(LANG.Entry(h, 1, i), character[i]))));

# The Smith form of the equations h^(characters[i]) = values[i], for h in a torus of the given rank.
LANG.TorusSystem := function(characters, rank)
  local smith;
  if ForAll(characters, IsZero) then
    return rec(left := List([1 .. Length(characters)], i -> IdentityMat(Length(characters))[i]),
               divisors := [], right := IdentityMat(rank));
  fi;
  smith := SmithNormalFormIntegerMatTransforms(characters);
  return rec(left := smith.rowtrans, right := smith.coltrans,
             divisors := List([1 .. smith.rank], i -> smith.normal[i][i]));
end;

# A d-th root of the nonzero scalar y, in an extension of least degree. The part of d that is prime
# to the order of the multiplicative group needs no extension.
LANG.RootOfScalar := function(caller, y, d)
  local K, units, hard, binomial, degree;
  K := LANG_Field(y);
  units := Size(K) - 1;
  if IsOne(y) or d = 1 then
    return y;
  fi;
  hard := d / LANG.CoprimePart(d, units);
  y := LANG_EntrywisePower(y, (hard / d) mod units);
  if hard > LANG.MaxRootExponent then
    LANG.Error(caller, "the preimage needs a root of index ", hard, ", past the limit of ",
               LANG.MaxRootExponent);
  fi;
  binomial := LANG.Augment([-y, LANG_Zero(K, 1, hard - 1), LANG_Identity(K, 1)]);
  degree := Minimum(List(LANG_Factors(binomial), factor -> NrCols(factor[1]) - 1));
  return LANG.PolynomialRoots(LANG.Embed(binomial, LANG.Extension(K, degree)))[1];
end;

# A solution, over the field of the values if there is one there; fail if there is none at all.
LANG.SolveTorusSystem := function(caller, system, values)
  local count, K, solution, i, root;
  values := LANG_CharacterValues(system.left, values);
  count := Length(system.divisors);
  K := LANG_Field(values);
  if LANG.Columns(values, [count + 1 .. NrCols(values)]) <> LANG.Ones(K, NrCols(values) - count)
  then
    return fail;
  fi;
  solution := [];
  for i in [1 .. count] do
    root := LANG.RootOfScalar(caller, LANG.Embed(LANG.Entry(values, 1, i), K), system.divisors[i]);
    K := LANG_Field(root);
    Add(solution, root);
  od;
  Add(solution, LANG.Ones(K, Length(system.right) - count));
  return LANG_CharacterValues(system.right, LANG.Augment(List(solution, z -> LANG.Embed(z, K))));
end;

# rec(rows, orders): the values of independent generators of the finite subgroup of T that the
# characters of a system kill. Only the part for the given primes is taken, and it must lie over K.
LANG.KernelValues := function(K, system, primes)
  local orders, exponent, root;
  orders := List(system.divisors, order -> order / LANG.CoprimePart(order, Product(primes)));
  exponent := Last(orders);
  root := LANG.ElementOfOrder(K, exponent, Filtered(primes, prime -> exponent mod prime = 0),
                              LANG.FixedRandomSource());
  return rec(orders := orders, rows := List([1 .. Length(orders)], i -> LANG.ValuesOfCharacters(
    List(system.right, row -> [row[i] * exponent / orders[i] mod exponent]), root)));
end;

# The same as rec(generators, orders), with elements of H.
LANG.KernelGenerators := function(H, K, system, primes)
  local kernel;
  kernel := LANG.KernelValues(K, system, primes);
  return rec(orders := kernel.orders, generators := List(
    kernel.rows, h -> LANG.ElementOfFactors(LANG_ParentGroup(H), K, [rec(torus := h)])));
end;

# The rows of generators of the Hall subgroup for these primes, in the finite group that the
# characters kill in a torus. K must hold their values.
LANG.HallTorusGenerators := function(characters, primes, K)
  local kernel;
  kernel := LANG.KernelValues(K, LANG.TorusSystem(characters, Length(characters[1])), primes);
  return kernel.rows{PositionsProperty(kernel.orders, order -> order > 1)};
end;

# The positive roots that are trivial on all these torus elements.
LANG.RootsTrivialOn := function(R, elements)
  local roots, t, values;
  roots := [1 .. LANG_NrPositiveRoots(R)];
  for t in elements do
    if not IsEmpty(roots) then
      values := LANG_CharacterValues(LANG_Roots(R){roots}, LANG.Parts(t).h);
      roots := Difference(
        roots, roots{LANG_Support(values - LANG.Ones(LANG_Field(values), Length(roots)))});
    fi;
  od;
  return roots;
end;
