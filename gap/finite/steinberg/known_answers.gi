# SPDX-License-Identifier: GPL-2.0-or-later
# The methods for what is known about a group of Steinberg elements without a permutation group.
# Whatever they leave open goes to GAP's methods, and so to NiceMonomorphism.

# Whether H is abelian, unless it has a permutation group that answers better.
LANG.IsPlainAbelian := H -> (HasLANG_CyclicFactors(H) or not HasNiceMonomorphism(H))
                            and IsAbelian(H);

# Installs a method for an attribute. The answers are optional, and each may give fail:
#   abelian(H)      for an abelian group
#   isInvariant     true if conjugate groups have the same value
LANG.InstallKnown := function(attribute, answers)
  InstallOtherMethod(attribute, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
                     LANG.FiniteSubgroupRank, function(H)
    local answer;
    answer := fail;
    if IsBound(answers.isInvariant) and HasLANG_ConjugateSource(H) then
      answer := attribute(LANG_ConjugateSource(H).group);
    elif IsBound(answers.abelian) and LANG.IsPlainAbelian(H) then
      answer := answers.abelian(H);
    fi;
    if IsIdenticalObj(answer, fail) then
      TryNextMethod();
    fi;
    return answer;
  end);
end;

LANG.InstallKnown(Size, rec(isInvariant := true, abelian := H -> LANG.AbelianSize(H)));

LANG.InstallKnown(IsSolvableGroup, rec(isInvariant := true, abelian := ReturnTrue));

LANG.InstallKnown(IsNilpotentGroup, rec(isInvariant := true, abelian := ReturnTrue));

LANG.InstallKnown(IsPerfectGroup, rec(isInvariant := true, abelian := IsTrivial));

LANG.InstallKnown(IsSimpleGroup, rec(isInvariant := true, abelian := H -> IsPrimeInt(Size(H))));

LANG.InstallKnown(AbelianInvariants,
                  rec(isInvariant := true, abelian := H -> LANG.FactorOrders(H)));

LANG.InstallKnown(DerivedSubgroup, rec(abelian := TrivialSubgroup));

LANG.InstallKnown(Exponent, rec(
  isInvariant := true, abelian := H -> Lcm(Concatenation([1], List(GeneratorsOfGroup(H), Order)))));

LANG.InstallKnown(StructureDescription, rec(abelian := H -> LANG.AbelianDescription(H)));

LANG.InstallKnown(Enumerator, rec(abelian := H -> LANG.AbelianEnumerator(H)));

LANG.InstallKnown(IndependentGeneratorsOfAbelianGroup, rec(
  abelian := H -> List(LANG_CyclicFactors(H), factor -> factor.generator)));

LANG.InstallKnown(CharacterDegrees, rec(abelian := H -> [[1, Size(H)]]));

LANG.InstallKnown(CommutatorFactorGroup, rec(abelian := H -> H));

LANG.InstallKnown(DerivedLength, rec(abelian := H -> Length(DerivedSeriesOfGroup(H)) - 1));

Perform([DerivedSeriesOfGroup, LowerCentralSeriesOfGroup, UpperCentralSeriesOfGroup],
        function(attribute)
  LANG.InstallKnown(attribute, rec(abelian := H -> DuplicateFreeList([H, TrivialSubgroup(H)])));
end);

Perform([MinimalGeneratingSet, SmallGeneratingSet], function(attribute)
  LANG.InstallKnown(attribute, rec(
    abelian := H -> List(LANG.InvariantFactors(H), factor -> factor.generator)));
end);

InstallMethod(NrConjugacyClasses, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank, function(H)
  if not IsAbelian(H) then
    TryNextMethod();
  fi;
  return Size(H);
end);

InstallMethod(IsCyclic, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank, H -> IsAbelian(H) and Exponent(H) = Size(H));

# A subgroup of a soluble group is soluble. GAP passes that on only if the overgroup has been asked.
InstallMethod(IsSolvableGroup, "for a subgroup of the Borel subgroup",
              [LANG_IsFiniteSubgroup and HasGeneratorsOfGroup], LANG.FiniteSubgroupRank, function(H)
  if ForAll(GeneratorsOfGroup(H), g -> IsEmpty(g!.word)) then
    return true;
  fi;
  TryNextMethod();
end);

InstallMethod(Centre, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank, function(H)
  local centre;
  centre := fail;
  if IsAbelian(H) then
    return H;
  elif HasLANG_ConjugateSource(H) then
    centre := ConjugateGroup(Centre(LANG_ConjugateSource(H).group),
                             LANG_ConjugateSource(H).element);
  fi;
  if centre = fail then
    TryNextMethod();
  fi;
  return centre;
end);

InstallMethod(SolvableRadical, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank, function(H)
  if not IsSolvableGroup(H) then
    TryNextMethod();
  fi;
  return H;
end);

Perform([SylowSubgroupOp, PCoreOp], function(operation)
  InstallMethod(operation, "for an abelian group of Steinberg elements and a prime",
                [LANG_IsFiniteSubgroup, IsPosInt], LANG.FiniteSubgroupRank, function(H, p)
    if not LANG.IsPlainAbelian(H) then
      TryNextMethod();
    fi;
    return LANG.SubgroupOfFactors(H, Filtered(LANG_CyclicFactors(H), factor -> factor.prime = p));
  end);
end);

InstallMethod(IndependentGeneratorExponents, "for an abelian group of Steinberg elements",
              IsCollsElms, [LANG_IsFiniteSubgroup and IsAbelian, IsSteinbergElement],
              LANG.FiniteSubgroupRank, function(H, x)
  local exponents;
  if IndependentGeneratorsOfAbelianGroup(H)
     <> List(LANG_CyclicFactors(H), factor -> factor.generator) then
    TryNextMethod();
  fi;
  exponents := LANG.AbelianLogarithm(H, x);
  if exponents = fail then
    LANG.Error("IndependentGeneratorExponents", "<g> must be an element of <G>");
  fi;
  return exponents;
end);

InstallMethod(\in, "for a Steinberg element and a group", IsElmsColls,
              [IsSteinbergElement, LANG_IsFiniteSubgroup], LANG.FiniteSubgroupRank, function(g, H)
  if not g in One(H)!.group then
    return false;
  elif IsOne(g) or (HasGeneratorsOfGroup(H) and g in GeneratorsOfGroup(H)) then
    return true;
  elif HasLANG_ConjugateSource(H) then
    return g ^ Inverse(LANG_ConjugateSource(H).element) in LANG_ConjugateSource(H).group;
  elif LANG.IsPlainAbelian(H) then
    return LANG.AbelianLogarithm(H, g) <> fail;
  fi;
  TryNextMethod();
end);

InstallMethodWithRandomSource(Random, "for a random source and a group of Steinberg elements",
  [IsRandomSource, LANG_IsFiniteSubgroup], LANG.FiniteSubgroupRank, function(rs, H)
  if HasLANG_ConjugateSource(H) then
    return Random(rs, LANG_ConjugateSource(H).group) ^ LANG_ConjugateSource(H).element;
  elif LANG.IsPlainAbelian(H) then
    return Product(GeneratorsOfGroup(H), g -> g ^ Random(rs, 1, Order(g)), One(H));
  fi;
  TryNextMethod();
end);
