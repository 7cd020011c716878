# SPDX-License-Identifier: GPL-2.0-or-later
# The multiplicative group of a packed field: orders, roots of unity, logarithms and roots. All
# arguments are nonzero scalars.

# Baby and giant steps take this many of each before anything is factored.
LANG.StepsBeforeFactoring := 1000;

# The residues in the table of baby steps for one logarithm. Filling it takes about a second.
LANG.LargestLogarithmTable := 2^24;

# The least i < steps^2 with g^i = x, or fail.
LANG.SmallLogarithm := function(x, g, steps)
  local places, giant;
  places := LANG_RowPositions(LANG_Powers(g, steps),
                              LANG_Scale(LANG_Powers(LANG_EntrywisePower(g, -steps), steps), x));
  giant := PositionProperty(places, place -> place > 0);
  if giant = fail then
    return fail;
  fi;
  return (giant - 1) * steps + places[giant] - 1;
end;

# The order of x, as rec(order, primes). Only those factors of the group's order must be found that
# the order of x shares.
LANG.ScalarOrder := function(caller, x)
  local p, order, degree, primes, share, y, part, factor;
  x := LANG.Shrink(x);
  p := Characteristic(LANG_Field(x));
  order := LANG.SmallLogarithm(x^-1, x, Minimum(LANG.StepsBeforeFactoring,
                                                RootInt(Size(LANG_Field(x))) + 1));
  if order <> fail then
    return rec(order := order + 1, primes := PrimeDivisors(order + 1));
  fi;
  degree := LANG.MinimumDegree(x);
  if degree * Log2Int(p) > LANG.LargestFactoredBits then
    LANG.Error(caller, "the order exceeds ", LANG.StepsBeforeFactoring^2,
               ", and finding it needs a factorisation that is out of reach");
  fi;
  order := p^degree - 1;
  primes := [];
  for share in LANG.CyclotomicShares(order, p, degree) do
    y := LANG_EntrywisePower(x, order / share);
    part := 1;
    if not IsOne(y) then
      part := share;
      for factor in LANG.FactorsInReach(share) do
        while part mod factor = 0 and IsOne(LANG_EntrywisePower(y, part / factor)) do
          part := part / factor;
        od;
        if part mod factor = 0 and not IsProbablyPrimeInt(factor) then
          LANG.RefuseComposite(caller, "the least known multiple of the order", factor, "");
        elif part mod factor = 0 then
          AddSet(primes, factor);
        fi;
      od;
    fi;
    order := order / share * part;
  od;
  return rec(order := order, primes := primes);
end;

# An element of K of exactly the given order, which divides |K| - 1 and has the given primes.
LANG.ElementOfOrder := {K, order, primes, source} ->
  LANG.Search("a primitive root of unity", LANG.TriesFor(1/20), function()
    local z;
    z := LANG_EntrywisePower(LANG.RandomUnits(source, K, 1), (Size(K) - 1) / order);
    if ForAny(primes, prime -> IsOne(LANG_EntrywisePower(z, order / prime))) then
      return fail;
    fi;
    return z;
  end);

# An element of a given order that divides |K| - 1, the same in every run.
LANG.FixedElementOfOrder := function(caller, K, order)
  local refuse;
  refuse := function(composite)
    LANG.RefuseComposite(caller, "the order of the multiplicative group", composite, "");
  end;
  return LANG.ElementOfOrder(K, order,
    LANG.PrimesOfUnitOrder(order, Characteristic(K), LANG.Degree(K), refuse),
    LANG.FixedRandomSource());
end;

# The logarithm of x to a base g of prime order, where x is a power of g.
LANG.LogarithmOfPrimeOrder := function(caller, x, g, prime)
  local steps, logarithm;
  steps := QuoInt(LANG.LargestLogarithmTable,
                  LANG.Degree(LANG_Field(g)) * LANG.ResidueBytes(LANG_Field(g)) + 16);
  logarithm := LANG.SmallLogarithm(x, g, Minimum(steps, RootInt(prime) + 1));
  if logarithm = fail then
    LANG.Error(caller, "this needs a logarithm in a group whose order is a prime of ",
               LogInt(prime, 10) + 1, " digits, which is out of reach");
  fi;
  return logarithm;
end;

# The logarithm of x to the base g, whose order and its primes are given; or fail if x is no power
# of g. Pohlig and Hellman's method finds one digit for each prime factor of the order.
LANG.Logarithm := function(caller, x, g, order, primes)
  local logarithm, known, prime, unit, rest;
  if not IsOne(LANG_EntrywisePower(x, order)) then
    return fail;
  fi;
  logarithm := 0;
  known := 1;  # The logarithm is right modulo this.
  for prime in Reversed(primes) do
    unit := LANG_EntrywisePower(g, order / prime);
    while order / known mod prime = 0 do
      rest := LANG_EntrywisePower(x / LANG_EntrywisePower(g, logarithm), order / known / prime);
      if not IsOne(rest) then
        logarithm := logarithm + known * LANG.LogarithmOfPrimeOrder(caller, rest, unit, prime);
      fi;
      known := known * prime;
    od;
  od;
  return logarithm;
end;

# An n-th root of x in the cyclic group of the given order, in which x lies; or fail. That group is
# a product of two: one of order prime to n, where a power of x is the root, and one whose primes
# divide n, where the root comes from a logarithm.
LANG.RootInCyclicGroup := function(caller, x, n, order)
  local rough, smooth, index, g, logarithm;
  index := GcdInt(n, order);
  if not IsOne(LANG_EntrywisePower(x, order / index)) then
    return fail;
  fi;
  rough := LANG.CoprimePart(order, n);
  smooth := order / rough;
  if smooth = index then
    return LANG_EntrywisePower(x, 1 / n mod rough);
  fi;
  g := LANG.FixedElementOfOrder(caller, LANG_Field(x), smooth);
  logarithm := LANG.Logarithm(caller, LANG_EntrywisePower(x, ChineseRem([smooth, rough], [1, 0])),
                              LANG_EntrywisePower(g, n), smooth / index,
                              LANG.FactorsInReach(smooth / index));
  return LANG_EntrywisePower(g, logarithm)
         * LANG_EntrywisePower(x, ChineseRem([smooth, rough], [0, 1 / n mod rough]));
end;

# A generator of the multiplicative group of K, the same in every run.
LANG.MultiplicativeGenerator := function(caller, K)
  if LANG.IsConway(K) then
    return LANG.PackOver(K, [[Z(Characteristic(K), LANG.Degree(K))]]);
  fi;
  return LANG.FixedElementOfOrder(caller, K, Size(K) - 1);
end;
