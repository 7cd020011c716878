# SPDX-License-Identifier: GPL-2.0-or-later
# The multiplicative group of a large field, for GAP's library: orders, logarithms, roots, and
# groups of scalars. Such a group is cyclic, and is known by its order.

InstallMethod(Order, "for a large field element", [LANG.IsLargeScalar], SUM_FLAGS,
function(x)
  if IsZero(x) then
    LANG.Error("Order", "zero and singular matrices have no order");
  fi;
  return LANG.ScalarOrder("Order", LANG_Reshape(x, 1, 1)).order;
end);

InstallOtherMethod(PrimitiveRoot, "for a field of large elements", [LANG.IsLargeSubfield],
                   SUM_FLAGS,
  F -> LANG_LargeElement(
    LANG.FixedElementOfOrder("PrimitiveRoot", LANG.FieldOfCollection(F), Size(F) - 1)));

Perform([[IsLargeFiniteFieldElement, IsLargeFiniteFieldElement], [IsLargeFiniteFieldElement, IsFFE],
         [IsFFE, IsLargeFiniteFieldElement]], function(filters)
  InstallOtherMethod(LogFFE, "for a large field element", filters, function(x, base)
    local pair, small, order;
    if IsZero(x) or IsZero(base) then
      LANG.Error("LogFFE", "the element and the base must not be zero");
    fi;
    pair := List(LANG.CombineElements(x, base), y -> LANG_Reshape(y, 1, 1));
    small := LANG.SmallLogarithm(pair[1], pair[2], Minimum(LANG.StepsBeforeFactoring,
                                                           RootInt(Size(LANG_Field(pair[1]))) + 1));
    if small <> fail then
      return small;
    fi;
    order := LANG.ScalarOrder("LogFFE", pair[2]);
    return LANG.Logarithm("LogFFE", pair[1], pair[2], order.order, order.primes);
  end);
end);

# An n-th root of x in the subfield with q elements of its field, or fail.
LANG.RootOfLargeElement := function(q, x, n)
  local root;
  if (Size(LANG_Field(x)) - 1) mod (q - 1) <> 0 or SmallestRootInt(q) <> Characteristic(x)
     or x^q <> x then
    LANG.Error("RootFFE", "the field must hold the element, and lie in ", LANG_Field(x));
  elif IsZero(x) then
    return x;
  fi;
  root := LANG.RootInCyclicGroup("RootFFE", LANG_Reshape(x, 1, 1), n, q - 1);
  if root = fail then
    return fail;
  fi;
  return LANG_LargeElement(root);
end;

InstallOtherMethod(RootFFE, "for a field of large elements, an element and an exponent",
  [LANG.IsLargeSubfield, IsScalar, IsPosInt], SUM_FLAGS,
  {F, x, n} -> LANG.RootOfLargeElement(Size(F), One(F) * x, n));
InstallOtherMethod(RootFFE, "for a field's size, a large field element and an exponent",
  [IsPosInt, IsLargeFiniteFieldElement, IsPosInt], LANG.RootOfLargeElement);
InstallOtherMethod(RootFFE, "for a large field element and an exponent",
  [IsLargeFiniteFieldElement, IsPosInt],
  {x, n} -> LANG.RootOfLargeElement(Characteristic(x)^DegreeFFE(x), x, n));

InstallOtherMethod(SquareRoots, "for a field of large elements and an element",
  [LANG.IsLargeSubfield, IsScalar], SUM_FLAGS, function(F, x)
  local root;
  root := RootFFE(F, x, 2);
  if root = fail then
    return [];
  fi;
  return Set([root, -root]);
end);

# The root of a nonsquare lies in the quadratic extension.
InstallOtherMethod(Sqrt, "for a large field element", [IsLargeFiniteFieldElement], function(x)
  local root;
  root := RootFFE(LANG.DomainOfElement(x), x, 2);
  if root = fail then
    root := RootFFE(LargeFiniteField(LANG.DomainOfElement(x), 2), x, 2);
  fi;
  return root;
end);

LANG.IsLargeScalarGroup := IsGroup and LANG_IsLargeVector;

# The group of that order in the family of the collection. Its generator is left for later, as only
# that needs a factorisation.
LANG.ScalarGroupOfOrder := function(collection, order)
  local G;
  G := ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(collection), IsGroup and IsFinitelyGeneratedGroup and IsAttributeStoringRep),
    OneImmutable, One(collection));
  SetSize(G, order);
  SetIsCyclic(G, true);
  return G;
end;

InstallMethod(Units, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
              F -> LANG.ScalarGroupOfOrder(F, Size(F) - 1));

InstallMethod(IsGeneratorsOfMagmaWithInverses, "for large field elements",
  [LANG_IsLargeVector and IsList], elements -> not ForAny(elements, IsZero));

LANG.InstallForScalarGroups := function(operation, method)
  InstallOtherMethod(operation, "for a group of large field elements", [LANG.IsLargeScalarGroup],
                SUM_FLAGS, method);
end;

LANG.GeneratorOfScalarGroup := G -> LANG_LargeElement(
  LANG.FixedElementOfOrder("GeneratorsOfGroup", LANG.FieldOfCollection(G), Size(G)));

LANG.InstallForScalarGroups(GeneratorsOfMagmaWithInverses, G -> [LANG.GeneratorOfScalarGroup(G)]);
LANG.InstallForScalarGroups(MinimalGeneratingSet,
  G -> Filtered([LANG.GeneratorOfScalarGroup(G)], g -> not IsOne(g)));
LANG.InstallForScalarGroups(Size, G -> Lcm(Concatenation([1], List(GeneratorsOfGroup(G), Order))));
LANG.InstallForScalarGroups(IsFinite, G -> true);
LANG.InstallForScalarGroups(IsCyclic, G -> true);
LANG.InstallForScalarGroups(Exponent, Size);

LANG.InstallForScalarGroups(AbelianInvariants, G -> SortedList(List(
  LANG.ScalarOrder("AbelianInvariants", LANG_Reshape(LANG.GeneratorOfScalarGroup(G), 1, 1)).primes,
  prime -> prime^PValuation(Size(G), prime))));

LANG.InstallForScalarGroups(Enumerator, function(G)
  local g;
  g := LANG.GeneratorOfScalarGroup(G);
  return EnumeratorByFunctions(G, rec(
    ElementNumber := {enumerator, i} -> g^(i - 1),
    NumberElement := function(enumerator, x)
      if not x in G then
        return fail;
      fi;
      return LogFFE(x, g) + 1;
    end));
end);

LANG.InstallForScalarGroups(AsSSortedList, function(G)
  if Size(G) > LANG.MaxListedField then
    LANG.Error("AsSSortedList", "a group of more than ", LANG.MaxListedField,
               " field elements is not listed; use Enumerator, Iterator or Random");
  fi;
  return Set(LANG.UnpackRows(LANG.Flat(
    LANG_Powers(LANG_Reshape(LANG.GeneratorOfScalarGroup(G), 1, 1), Size(G))))[1]);
end);

LANG.InstallForScalarGroups(AsList, AsSSortedList);

InstallMethod(\in, "for an element and a group of large field elements", IsElmsColls,
  [IsLargeFiniteFieldElement, LANG.IsLargeScalarGroup], SUM_FLAGS, {x, G} -> IsOne(x^Size(G)));

InstallMethod(IsSubset, "for two groups of large field elements", IsIdenticalObj,
  [LANG.IsLargeScalarGroup, LANG.IsLargeScalarGroup], SUM_FLAGS, {G, H} -> Size(G) mod Size(H) = 0);

InstallMethod(\=, "for two groups of large field elements", IsIdenticalObj,
  [LANG.IsLargeScalarGroup, LANG.IsLargeScalarGroup], SUM_FLAGS, {G, H} -> Size(G) = Size(H));

InstallMethod(Intersection2, "for two groups of large field elements", IsIdenticalObj,
  [LANG.IsLargeScalarGroup, LANG.IsLargeScalarGroup], SUM_FLAGS,
  {G, H} -> LANG.ScalarGroupOfOrder(G, GcdInt(Size(G), Size(H))));

InstallMethodWithRandomSource(Random, "for a random source and a group of large field elements",
  [IsRandomSource, LANG.IsLargeScalarGroup], SUM_FLAGS, function(source, G)
  local K;
  K := LANG.FieldOfCollection(G);
  return LANG_LargeElement(LANG.RandomUnits(source, K, 1))^((Size(K) - 1) / Size(G));
end);
