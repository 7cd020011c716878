# Maximal tori of finite groups of Lie type.

# The algebraic group and its frame, and `finite` if the user gave a GAP group.
LANG.ReadTorusGroup := function(G, options)
  local caller, setting, k;
  caller := options.caller;
  setting := rec(group := LANG.AlgebraicGroup(caller, G));
  if IsGroup(G) then
    setting.finite := G;
  fi;
  if options.q <> fail then
    k := LANG.FieldOfSize(caller, options.q);
    if k <> LANG_BaseField(setting.group) then
      if IsGroup(G) or Characteristic(k) <> Characteristic(setting.group) then
        LANG.Error(caller, "the option q needs an algebraic group, and a power of its ",
                   "characteristic");
      fi;
      setting.group := LANG.WithFrobenius(caller, setting.group, k);
    fi;
  fi;
  LANG.ApplyThreadPreference();
  setting.frame := LANG.TorusFrame(caller, setting.group);
  return setting;
end;

LANG.TorusOptions := {caller, given} -> LANG.SolveOptions(caller, given, ["convention", "order"]);

# The classes of w ~ sigma(x)^-1 * w * x.
LANG.TorusTypes := {caller, frame} -> List(
  LANG.WeylFClasses(caller, frame.datum, frame.symmetry^-1), class -> class.representative);

# The characters that are trivial on the finite torus, and its decomposition: generator i has
# the values z^cocharacters[i] on the basis of X, for a root of unity z of order orders[i].
LANG.TorusStructure := function(caller, setting, w)
  local relations, congruences, smith, factors;
  congruences := LANG.NoCongruences;
  if IsBound(setting.finite) and IsMatrixGroup(setting.finite) then
    congruences := LANG.Congruences(caller, setting.finite, setting.group);
  fi;
  if ReductiveRank(setting.frame.datum) = 0 then
    return rec(relations := [], orders := [], cocharacters := []);
  fi;
  relations := setting.frame.frobenius - LANG.WeylMatrixOnX(setting.frame.datum, w);
  relations := Concatenation(relations, congruences(w, relations));
  smith := LANG.TorusSystem(relations, Length(relations[1]));
  factors := PositionsProperty(smith.divisors, order -> order > 1);
  return rec(relations := relations, orders := smith.divisors{factors},
             cocharacters := List(factors,
                                  i -> TransposedMat(smith.right)[i] mod smith.divisors[i]));
end;

# The least m for which n divides Q^m - 1. For the exponent of a torus, that is small.
LANG.SplittingDegree := function(Q, n)
  local m, power;
  m := 1;
  power := Q mod n;
  while power <> 1 mod n do
    m := m + 1;
    power := power * Q mod n;
  od;
  return m;
end;

LANG.KnownPrimeDivisors := NewDictionary(2, true, Integers);

# Pollard's method gets a second or so, whatever the size of n.
LANG.PrimeDivisorsInReach := {caller, n} -> LANG.Remembered(LANG.KnownPrimeDivisors, n, function()
  local factors, composite;
  factors := PartialFactorization(n : RhoTrials := QuoInt(2^37, (Log2Int(n) + 64)^2) + 8192);
  composite := First(factors, factor -> not IsProbablyPrimeInt(factor));
  if composite <> fail then
    LANG.Error(caller, "the order of the torus has a composite factor of ",
               LogInt(composite, 10) + 1, " digits, whose factorisation is out of reach; add its ",
               "primes to Primes2, or use MaximalTorusInvariants and MaximalTorusConjugator");
  fi;
  return MakeImmutable(Set(factors));
end);

# The primes of the exponent of a torus. Its share in each p^m - 1 is factored alone.
LANG.TorusPrimes := function(caller, p, exponent)
  local primes, m, part;
  primes := [];
  for m in DivisorsInt(LANG.SplittingDegree(p, exponent)) do
    part := GcdInt(exponent, PowerModInt(p, m, exponent) - 1);
    if part > 1 then
      exponent := LANG.CoprimePart(exponent, part);
      UniteSet(primes, LANG.PrimeDivisorsInReach(caller, part));
    fi;
  od;
  return primes;
end;

# An element of exactly that order, with those primes, in K or in the least extension that has one.
LANG.RootOfUnity := function(K, order, primes, source)
  K := LANG.Extension(K, LANG.SplittingDegree(Size(K), order));
  return LANG.Search("a primitive root of unity", 2000, function()
    local z;
    z := LANG_EntrywisePower(LANG.RandomUnits(source, K, 1), (Size(K) - 1) / order);
    if ForAny(primes, prime -> IsOne(LANG_EntrywisePower(z, order / prime))) then
      return fail;
    fi;
    return z;
  end);
end;

LANG.TorusConjugator := {setting, w, options} ->
  LANG.SolveLang(setting.frame.model, setting.frame.representative(w), options);

LANG.ConjugatedGenerators := function(setting, structure, primes, a, options)
  local exponent, z;
  if IsEmpty(structure.orders) then
    return [];
  fi;
  exponent := Last(structure.orders);
  z := LANG.RootOfUnity(LANG_Field(LANG.CoordinatesOfElement(a)), exponent, primes,
                        options.randomSource);
  return LANG.CheckFixed(options.caller, setting.frame.model, setting.frame.conjugates(a,
    ListN(structure.orders, structure.cocharacters, {order, cocharacter} -> LANG.Augment(
      List(cocharacter, e -> LANG_EntrywisePower(z, e * exponent / order))))));
end;

LANG.WriteFromModel := {G, g} -> LANG_WriteElement(G, LANG_TorusFrame(G).image(g));

LANG.SubgroupOfPoints := function(setting, generators)
  generators := List(generators, g -> LANG.WriteFromModel(setting.group, g));
  if IsBound(setting.finite) then
    return SubgroupNC(setting.finite, generators);
  elif IsEmpty(generators) then
    return Group([], LANG.WriteFromModel(setting.group, setting.frame.representative(())));
  fi;
  return GroupWithGenerators(generators);
end;

LANG.MaximalTorus := function(setting, w, options)
  local structure, exponent, primes, a, T;
  structure := LANG.TorusStructure(options.caller, setting, w);
  Info(InfoLang, 1, "building a torus with cyclic factors ", structure.orders);
  exponent := Last(Concatenation([1], structure.orders));
  a := LANG.TorusConjugator(setting, w, options);
  primes := LANG.TorusPrimes(options.caller, Characteristic(setting.group), exponent);
  T := LANG.SubgroupOfPoints(setting,
                             LANG.ConjugatedGenerators(setting, structure, primes, a, options));
  SetLANG_TorusData(T, rec(group := setting.group, conjugator := a,
                           relations := structure.relations, orders := structure.orders));
  SetSize(T, Product(structure.orders));
  SetIsAbelian(T, true);
  SetIsCyclic(T, Length(structure.orders) <= 1);
  SetExponent(T, exponent);
  SetAbelianInvariants(T, SortedList(ListX(structure.orders, primes,
    {order, prime} -> order mod prime = 0, {order, prime} -> prime^PValuation(order, prime))));
  return T;
end;

LANG.InstallOperation(MaximalTorus, function(G, w, given...)
  local options, setting;
  options := LANG.TorusOptions("MaximalTorus", given);
  setting := LANG.ReadTorusGroup(G, options);
  return LANG.MaximalTorus(setting, LANG.WeylElement("MaximalTorus", setting.frame.datum, w),
                           options);
end);

LANG.InstallOperation(MaximalTori, function(G, given...)
  local options, setting;
  options := LANG.TorusOptions("MaximalTori", given);
  setting := LANG.ReadTorusGroup(G, options);
  return List(LANG.TorusTypes("MaximalTori", setting.frame),
              w -> LANG.MaximalTorus(setting, w, options));
end);

LANG.InstallOperation(MaximalTorusTypes, G -> LANG.TorusTypes("MaximalTorusTypes",
  LANG.ReadTorusGroup(G, LANG.TorusOptions("MaximalTorusTypes", [])).frame));

LANG.InstallOperation(MaximalTorusInvariants, function(G, w)
  local caller, setting;
  caller := "MaximalTorusInvariants";
  setting := LANG.ReadTorusGroup(G, LANG.TorusOptions(caller, []));
  w := LANG.WeylElement(caller, setting.frame.datum, w);
  return LANG.TorusStructure(caller, setting, w).orders;
end);

LANG.InstallOperation(MaximalTorusConjugator, function(G, rest...)
  local caller, options, setting;
  caller := "MaximalTorusConjugator";
  if IsEmpty(rest) then
    if not (IsGroup(G) and HasLANG_TorusData(G)) then
      LANG.Error(caller, "a single argument must be a result of MaximalTorus or MaximalTori");
    fi;
    return LANG.WriteFromModel(LANG_TorusData(G).group, LANG_TorusData(G).conjugator);
  fi;
  options := LANG.TorusOptions(caller, rest{[2 .. Length(rest)]});
  setting := LANG.ReadTorusGroup(G, options);
  return LANG.WriteFromModel(setting.group, LANG.TorusConjugator(
    setting, LANG.WeylElement(caller, setting.frame.datum, rest[1]), options));
end);

InstallMethodWithRandomSource(Random, "for a random source and a maximal torus",
  [IsRandomSource, IsGroup and HasLANG_TorusData], SUM_FLAGS,
  {source, T} -> Product(ListN(GeneratorsOfGroup(T), LANG_TorusData(T).orders,
                               {g, order} -> g^Random(source, 1, order)), One(T)));

InstallMethod(\in, "for an element and a maximal torus", IsElmsColls,
  [IsMultiplicativeElementWithInverse, IsGroup and HasLANG_TorusData], SUM_FLAGS, function(x, T)
  local data, G, values;
  data := LANG_TorusData(T);
  G := data.group;
  if not x in G then
    return false;
  fi;
  x := LANG_ReadElement(G, "in", "<x>", x);
  if IsEmpty(data.orders) or LANG_FrobeniusImage(G, x) <> x
     or not LANG_IsInIdentityComponent(G, x) then
    return IsOne(x);
  fi;
  values := LANG_TorusFrame(G).values(data.conjugator, x);
  return values <> fail and ForAll(data.relations, relation -> IsOne(Product(
    [1 .. Length(relation)], i -> LANG_EntrywisePower(LANG.Entry(values, 1, i), relation[i]))));
end);

InstallMethod(LANG_CyclicFactors, "for a maximal torus", [IsGroup and HasLANG_TorusData], SUM_FLAGS,
  T -> LANG.PrimaryFactors(GeneratorsOfGroup(T), LANG_TorusData(T).orders,
                           Set(AbelianInvariants(T), SmallestRootInt)));

InstallMethod(IndependentGeneratorsOfAbelianGroup, "for a maximal torus",
              [IsGroup and IsAbelian and HasLANG_TorusData], SUM_FLAGS,
              T -> List(LANG_CyclicFactors(T), factor -> factor.generator));
