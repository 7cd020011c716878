# SPDX-License-Identifier: GPL-2.0-or-later
# Equality, membership and inclusion between collections of large field elements and those of
# another field. GAP takes objects of two families to be different without looking.

# Vectors, matrices and their collections: the filters of each depth, large and GAP's own.
LANG.CollectionFilters := [[LANG_IsLargeVector, IsFFECollection],
                           [LANG_IsLargeTable, IsFFECollColl],
                           [LANG_IsLargeTableCollection, IsFFECollCollColl]];

# The scalar, vector or matrix x in the family of the collection's elements, or fail.
LANG.IntoFamilyOf := function(collection, x)
  local K;
  K := LANG.LargestFieldIn([collection]);
  if K <> fail then
    x := LANG.Lifted(K, x, 2);
  elif LANG.LargestFieldIn([x]) <> fail then
    x := LANG.Lowered(x, 2);
  fi;
  if not IsCollsElms(FamilyObj(collection), FamilyObj(x)) then
    return fail;
  fi;
  return x;
end;

# x with each large element in its smallest field.
LANG.Lowered := function(x, depth)
  if IsLargeFiniteFieldElement(x) then
    return LANG.UnpackScalar(LANG.Shrink(LANG_Reshape(x, 1, 1)));
  elif depth > 0 and IsPlistRep(x) then
    return List(x, entry -> LANG.Lowered(entry, depth - 1));
  fi;
  return x;
end;

LANG.IsInOtherFamily := function(x, collection)
  if LANG.LargestFieldIn([x, collection]) = fail then
    TryNextMethod();
  fi;
  x := LANG.IntoFamilyOf(collection, x);
  return not IsIdenticalObj(x, fail) and x in collection;
end;

Perform(Concatenation(LANG.CollectionFilters), function(filter)
  InstallOtherMethod(\in, "for large field elements and a collection of another family",
    IsNotElmsColls, [IsObject, filter], SUM_FLAGS + 1, LANG.IsInOtherFamily);
end);

# Elements that generate a group, a vector space or a list.
LANG.GeneratorsOfCollection := function(collection)
  if IsGroup(collection) then
    return Concatenation([One(collection)], GeneratorsOfGroup(collection));
  elif IsLeftModule(collection) then
    return Concatenation([Zero(collection)], ListX(Basis(AsField(PrimeField(
      LeftActingDomain(collection)), LeftActingDomain(collection))),
      GeneratorsOfLeftModule(collection), \*));
  fi;
  return AsList(collection);
end;

LANG.IsSubsetAcrossFamilies := function(outer, inner)
  if IsDomain(inner) and not (IsGroup(inner) and IsGroup(outer))
     and not (IsLeftModule(inner) and IsLeftModule(outer)) then
    return Size(inner) <= Size(outer) and ForAll(inner, x -> x in outer);
  fi;
  return ForAll(LANG.GeneratorsOfCollection(inner), x -> x in outer);
end;

# The same collection with its elements in the large field K.
LANG.LiftedCollection := function(K, collection)
  local lifted;
  lifted := LANG.Lifted(K, LANG.GeneratorsOfCollection(collection), LANG.DeepestNesting);
  if lifted = fail then
    LANG.Error("Intersection", "one collection must lie over a subfield of the other's field");
  elif IsGroup(collection) then
    return GroupByGenerators(lifted);
  elif IsLeftModule(collection) then
    return LeftModuleByGenerators(LeftActingDomain(collection), lifted);
  fi;
  return lifted;
end;

LANG.IntersectAcrossFamilies := function(C, D)
  local K, prime;
  if IsList(C) then
    return Set(Filtered(C, x -> x in D));
  elif IsList(D) then
    return LANG.IntersectAcrossFamilies(D, C);
  elif IsSubset(D, C) then
    return C;
  elif IsSubset(C, D) then
    return D;
  fi;
  K := LANG.LargestFieldIn([C, D]);
  C := LANG.LiftedCollection(K, C);
  D := LANG.LiftedCollection(K, D);
  if IsLeftModule(C) and IsLeftModule(D) and LeftActingDomain(C) <> LeftActingDomain(D) then
    prime := GF(Characteristic(K));
    C := LeftModuleByGenerators(prime, LANG.GeneratorsOfCollection(C));
    D := LeftModuleByGenerators(prime, LANG.GeneratorsOfCollection(D));
  fi;
  return Intersection2(C, D);
end;

LANG.AreEqualAcrossFamilies := function(C, D)
  if IsList(C) and IsList(D) then
    return Length(C) = Length(D) and ForAll([1 .. Length(C)], i -> C[i] = D[i]);
  elif IsList(C) then
    return IsSSortedList(C) and Length(C) = Size(D) and IsSubset(D, C);
  elif IsList(D) then
    return D = C;
  fi;
  return IsSubset(C, D) and IsSubset(D, C);
end;

Perform(LANG.CollectionFilters, function(pair)
  local filters, description;
  description := "for collections over two fields, one of them large";
  for filters in [pair, Reversed(pair), pair{[1, 1]}] do
    InstallOtherMethod(\=, description, IsNotIdenticalObj, filters, SUM_FLAGS + 1,
                       LANG.AreEqualAcrossFamilies);
    InstallOtherMethod(IsSubset, description, IsNotIdenticalObj, filters, 2 * SUM_FLAGS,
                       LANG.IsSubsetAcrossFamilies);
    InstallOtherMethod(Intersection2, description, IsNotIdenticalObj, filters, 2 * SUM_FLAGS,
                       LANG.IntersectAcrossFamilies);
  od;
end);

# A compressed vector or matrix, and a list that mixes large elements with GAP's own.
Perform([IsFFECollection and IsDataObjectRep, IsFFECollColl and IsPositionalObjectRep],
function(compressed)
  local filters;
  for filters in [[compressed and IsList, IsPlistRep], [IsPlistRep, compressed and IsList]] do
    InstallOtherMethod(\=, "for a compressed list and one with large field elements",
      IsNotIdenticalObj, filters, SUM_FLAGS, function(a, b)
      if LANG.LargestFieldIn([a, b]) = fail or not (IsDenseList(a) and IsDenseList(b)) then
        TryNextMethod();
      fi;
      return LANG.AreEqualAcrossFamilies(a, b);
    end);
  od;
end);
