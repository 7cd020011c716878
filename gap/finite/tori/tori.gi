# SPDX-License-Identifier: GPL-2.0-or-later
# Maximal tori of finite groups of Lie type.

# The setting of a call: the algebraic group, its standard torus, and the GAP group if the user gave
# one, or else fail.
LANG.NewTorusSetting := {caller, group, finite} ->
  rec(group := group, torus := LANG.RequireStandardTorus(caller, group), finite := finite);

# With another field, the tori are those of all rational points. As in GroupOfRationalPoints, those
# over a larger field lose the user's form, such as that of permutations.
LANG.ReadTorusGroup := function(G, options)
  local own, group, finite;
  own := LANG.AlgebraicGroup(options.caller, G);
  group := LANG.AlgebraicGroupForOptions(own, options);
  finite := fail;
  if not IsIdenticalObj(group, own) then
    if LANG_HasRationalForm(LANG.TopGroup(group))
       and not ForAll(LANG.InnermostFactors(own),
                      A -> LANG.IsSubfield(LANG_BaseField(group), LANG_BaseField(A))) then
      group := LANG_FrobeniusPower(group, 1);
    fi;
  elif IsGroup(G) then
    finite := G;
  fi;
  LANG.ApplyThreadPreference();
  return LANG.NewTorusSetting(options.caller, LANG_WithRootDatum(group), finite);
end;

# The settings of the factors of a product.
LANG.FactorSettings := function(caller, setting)
  local finite;
  finite := List(setting.group!.factors, ReturnFail);
  if IsGroup(setting.finite) and HasLANG_FiniteFactors(setting.finite) then
    finite := LANG_FiniteFactors(setting.finite);
  fi;
  return ListN(setting.group!.factors, finite, {A, G} -> LANG.NewTorusSetting(caller, A, G));
end;

LANG.TorusOptions := {caller, given} -> LANG.SolveOptions(caller, given, ["convention", "order"]);

# The classes of w ~ sigma(x)^-1 * w * x.
LANG.TorusTypes := {caller, torus} -> List(
  LANG.WeylFClasses(caller, torus.datum, torus.symmetry^-1), class -> class.representative);

LANG.NoCongruences := {w, matrix} -> [];

LANG.CongruencesOfPairs := {A, pairs} ->
  {w, matrix} -> LANG.CharactersOnTorus(LANG_RootDatum(LANG_ReductiveModel(A)), pairs, w);

InstallMethod(LANG_FindCongruences, "for a group of Lie type",
              [LANG_IsGroupOfLieType, IsAlgebraicGroupWithFrobenius, IsString], LANG.LieTypeRank,
              function(G, A, caller)
  if LANG_IsAllRationalPoints(G) or HasLANG_RationalSource(G) then
    return LANG.NoCongruences;
  elif LANG_LieStructure(G) = fail then
    TryNextMethod();
  fi;
  return LANG.CongruencesOfPairs(A, LANG_LieStructure(G).pairs);
end);

# The characters that are trivial on the finite torus, and its splitting: generator i has
# the values z^cocharacters[i] on the basis of X, for a root of unity z of order orders[i].
LANG.TorusSplitting := function(caller, setting, w)
  local relations, congruences, smith, factors;
  if LANG_IsProductGroup(setting.group) then
    return LANG.ProductTorusSplitting(caller, setting, w);
  fi;
  congruences := LANG.NoCongruences;
  if IsGroup(setting.finite) then
    congruences := LANG_FindCongruences(setting.finite, setting.group, caller);
  fi;
  if ReductiveRank(setting.torus.datum) = 0 then
    return rec(type := w, relations := [], orders := [], cocharacters := []);
  fi;
  relations := setting.torus.frobenius - LANG.WeylMatrixOnX(setting.torus.datum, w);
  relations := Concatenation(relations, congruences(w, relations));
  smith := LANG.TorusSystem(relations, Length(relations[1]));
  factors := PositionsProperty(smith.divisors, order -> order > 1);
  return rec(type := w, relations := relations, orders := smith.divisors{factors},
             cocharacters := List(factors,
                                  i -> TransposedMat(smith.right)[i] mod smith.divisors[i]));
end;

LANG.InnermostSplittings := function(splitting)
  if not IsBound(splitting.splittings) then
    return [splitting];
  fi;
  return Concatenation(List(splitting.splittings, LANG.InnermostSplittings));
end;

# For a product: the orders, each of which divides the next, and the settings and splittings of the
# factors. If the finite group is not known to be a product, its torus is the kernel of `characters`
# in the product of theirs.
LANG.ProductTorusSplitting := function(caller, setting, w)
  local factors, types, splittings, result, G, inner, relations;
  factors := LANG.FactorSettings(caller, setting);
  types := LANG.WeylElementsInSummands(setting.torus.datum,
                                       List(factors, factor -> factor.torus.datum), w);
  splittings := ListN(factors, types, {factor, own} -> LANG.TorusSplitting(caller, factor, own));
  result := rec(factors := factors, splittings := splittings, relations := fail);
  G := setting.finite;
  if IsGroup(G) and not HasLANG_FiniteFactors(G) and (LANG_ContainsGroupOfLieType(G)
       or (not LANG_IsAllRationalPoints(G) and LANG_LieStructure(G) <> fail)) then
    result.characters := LANG.CharactersOfSubdirectProduct(caller, G, setting.group);
    inner := LANG.InnermostSplittings(result);
    relations := Concatenation(DirectSumMat(List(inner, own -> own.relations)),
                               result.characters.onTorus(List(inner, own -> own.type)));
  else
    relations := DiagonalMat(
      Concatenation([1], Concatenation(List(splittings, own -> own.orders))));
  fi;
  result.orders := Filtered(DiagonalOfMat(SmithNormalFormIntegerMat(BaseIntMat(relations))),
                            n -> n > 1);
  return result;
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

# The primes of the exponent of a torus.
LANG.TorusPrimes := {caller, p, exponent} ->
  LANG.PrimesOfUnitOrder(exponent, p, LANG.SplittingDegree(p, exponent), function(composite)
    LANG.RefuseComposite(caller, "the order of the torus", composite,
                         ", or use MaximalTorusInvariants and MaximalTorusConjugator");
  end);

LANG.TorusConjugator := {setting, w, options} ->
  LANG.SolveLang(setting.torus.model, setting.torus.representative(w), options);

LANG.ConjugatedGenerators := function(setting, splitting, primes, a, options)
  local exponent, K, z;
  if IsEmpty(splitting.orders) then
    return [];
  fi;
  exponent := Last(splitting.orders);
  K := LANG_Field(LANG.CoordinatesOfElement(a));
  K := LANG.Extension(K, LANG.SplittingDegree(Size(K), exponent));
  z := LANG.ElementOfOrder(K, exponent, primes, options.randomSource);
  return LANG.CheckFixed(options.caller, setting.torus.model, setting.torus.conjugates(a,
    ListN(splitting.orders, splitting.cocharacters, {order, cocharacter} -> LANG.Augment(
      List(cocharacter, e -> LANG_EntrywisePower(z, e * exponent / order))))));
end;

# Whether the rational element x of the identity component lies in the torus.
LANG.IsInFiniteTorus := function(setting, splitting, a, x)
  local values;
  if IsEmpty(splitting.orders) then
    return IsOne(x);
  fi;
  values := setting.torus.values(a, x);
  return values <> fail and LANG.IsRowOfOnes(LANG.ValuesOfCharacters(splitting.relations, values));
end;

# The finite torus of a splitting, for a conjugator a in the model of the standard torus. The result
# has independent internal generators, their orders, the primes of those, and a test contains(x).
LANG.FiniteTorus := function(setting, splitting, a, options)
  local primes;
  if LANG_IsProductGroup(setting.group) then
    return LANG.ProductOfFiniteTori(setting, splitting, a, options);
  fi;
  Info(InfoLang, 1, "building a torus with cyclic factors ", splitting.orders);
  primes := LANG.TorusPrimes(options.caller, Characteristic(setting.group),
                             Last(Concatenation([1], splitting.orders)));
  return rec(orders := splitting.orders, primes := primes,
             generators := List(LANG.ConjugatedGenerators(setting, splitting, primes, a, options),
                                setting.torus.image),
             contains := x -> LANG.IsInFiniteTorus(setting, splitting, a, x));
end;

LANG.ProductOfFiniteTori := function(setting, splitting, a, options)
  local tori, product;
  tori := ListN(splitting.factors, splitting.splittings, a!.parts, function(factor, own, b)
    if LANG_IsSteinbergGroup(factor.torus.model) then
      b := LANG_ToModel(factor.group, b);
    fi;
    return LANG.FiniteTorus(factor, own, b, options);
  end);
  product := rec(
    orders := Concatenation(List(tori, T -> T.orders)), primes := Union(List(tori, T -> T.primes)),
    generators := LANG.GeneratorsOfProduct(setting.group, List(tori, T -> T.generators)),
    contains := x -> not false in ListN(tori, x!.parts, {T, part} -> T.contains(part)));
  if IsBound(splitting.characters) then
    return LANG.KernelInTorus(options.caller, product, splitting.characters);
  fi;
  return product;
end;

LANG.WriteConjugator := {G, a} -> LANG_WriteElement(G, LANG_StandardTorus(G).image(a));

LANG.SubgroupOfPoints := function(setting, generators)
  generators := List(generators, g -> LANG.WriteRational(setting.group, g));
  if IsGroup(setting.finite) then
    return SubgroupNC(setting.finite, generators);
  fi;
  return GroupWithGenerators(generators, LANG.WriteRational(
    setting.group, setting.torus.image(setting.torus.representative(()))));
end;

# The structure of the torus T with the conjugator a; or fail without a model. The characters of a
# product come from the generators.
LANG.StructureOfTorus := function(A, T, characters, a)
  local E;
  if not LANG.HasModel(A) then
    return fail;
  elif not IsSteinbergElement(a) then
    a := LANG_ToModel(A, a);
  fi;
  E := LANG.EmbeddedGroup(A, LANG.PlacementOfTorus(LANG_ReductiveModel(A), a));
  if characters = fail then
    characters := LANG.PairsOfElements("MaximalTorus", E!.model, List(
      Concatenation([One(T)], GeneratorsOfGroup(T)), x -> LANG.UsersToModel(E, x)));
  fi;
  return LANG.NewLieStructure(E, One(T), BaseIntMat(characters), LANG_ComponentGroup(E));
end;

LANG.KnowledgeOfTorus := {A, T, finite, characters, a} -> rec(
  size := Product(finite.orders), generators := {} -> GeneratorsOfGroup(T),
  structure := {} -> LANG.StructureOfTorus(A, T, characters, a),
  random := source -> Product(ListN(GeneratorsOfGroup(T), finite.orders,
                                    {g, order} -> g^Random(source, 1, order)), One(T)),
  contains := function(x)
    if not LANG.IsRationalPoint(A, x) then
      return false;
    fi;
    x := LANG_ReadElement(A, "in", "<x>", x);
    return LANG_IsInIdentityComponent(A, x) and finite.contains(x);
  end);

LANG.MaximalTorus := function(setting, w, options)
  local splitting, invariants, a, finite, T;
  splitting := LANG.TorusSplitting(options.caller, setting, w);
  invariants := splitting.orders;
  a := LANG.TorusConjugator(setting, w, options);
  finite := LANG.FiniteTorus(setting, splitting, a, options);
  T := LANG.SubgroupOfPoints(setting, finite.generators);
  SetLANG_TorusData(T, rec(group := setting.group, conjugator := a, orders := finite.orders));
  LANG.WithKnowledge(T, LANG.KnowledgeOfTorus(setting.group, T, finite, splitting.relations, a));
  SetIsAbelian(T, true);
  SetIsCyclic(T, Length(invariants) <= 1);
  SetExponent(T, Last(Concatenation([1], invariants)));
  SetAbelianInvariants(T, SortedList(ListX(invariants, finite.primes,
    {order, prime} -> order mod prime = 0, {order, prime} -> prime^PValuation(order, prime))));
  return T;
end;

LANG.InstallOperation(MaximalTorus, function(G, w, given...)
  local options, setting;
  options := LANG.TorusOptions("MaximalTorus", given);
  setting := LANG.ReadTorusGroup(G, options);
  return LANG.MaximalTorus(setting, LANG.WeylElement("MaximalTorus", setting.torus.datum, w),
                           options);
end);

LANG.InstallOperation(MaximalTori, function(G, given...)
  local options, setting;
  options := LANG.TorusOptions("MaximalTori", given);
  setting := LANG.ReadTorusGroup(G, options);
  return List(LANG.TorusTypes("MaximalTori", setting.torus),
              w -> LANG.MaximalTorus(setting, w, options));
end);

LANG.InstallOperation(MaximalTorusTypes, G -> LANG.TorusTypes("MaximalTorusTypes",
  LANG.ReadTorusGroup(G, LANG.TorusOptions("MaximalTorusTypes", [])).torus));

LANG.InstallOperation(MaximalTorusInvariants, function(G, w)
  local caller, setting;
  caller := "MaximalTorusInvariants";
  setting := LANG.ReadTorusGroup(G, LANG.TorusOptions(caller, []));
  w := LANG.WeylElement(caller, setting.torus.datum, w);
  return LANG.TorusSplitting(caller, setting, w).orders;
end);

LANG.InstallOperation(MaximalTorusConjugator, function(G, rest...)
  local caller, options, setting;
  caller := "MaximalTorusConjugator";
  if IsEmpty(rest) then
    if not (IsGroup(G) and HasLANG_TorusData(G)) then
      LANG.Error(caller, "a single argument must be a result of MaximalTorus or MaximalTori");
    fi;
    return LANG.WriteConjugator(LANG_TorusData(G).group, LANG_TorusData(G).conjugator);
  fi;
  options := LANG.TorusOptions(caller, rest{[2 .. Length(rest)]});
  setting := LANG.ReadTorusGroup(G, options);
  return LANG.WriteConjugator(setting.group, LANG.TorusConjugator(
    setting, LANG.WeylElement(caller, setting.torus.datum, rest[1]), options));
end);

InstallMethod(LANG_CyclicFactors, "for a maximal torus", [IsGroup and HasLANG_TorusData], SUM_FLAGS,
  T -> LANG.PrimaryFactors(GeneratorsOfGroup(T), LANG_TorusData(T).orders,
                           Set(AbelianInvariants(T), SmallestRootInt)));

InstallMethod(IndependentGeneratorsOfAbelianGroup, "for a maximal torus",
              [IsGroup and IsAbelian and HasLANG_TorusData], SUM_FLAGS,
              T -> List(LANG_CyclicFactors(T), factor -> factor.generator));
