# SPDX-License-Identifier: GPL-2.0-or-later
# Hash functions, for GAP's dictionaries and for the package orb. Equal objects may be stored over
# different fields, so what is hashed is their value over the least field of their tower.

LANG.HashOfPacked := function(A)
  local K;
  if LANG.IsInnerSubfield(LANG_Field(A)) then
    A := LANG.Embed(A, LANG.FieldData(LANG_Field(A)).parent);
  fi;
  A := LANG.Shrink(A);
  K := LANG_Field(A);
  if LANG.IsAlgebraic(K) and LANG.BuiltOver(K) <> fail then  # The two are isomorphic.
    return LANG.HashOfPacked(LANG.Project(A, LANG.BuiltOver(K)));
  fi;
  return LANG_HashOfResidues(A);
end;

LANG.CombinedHash := function(hashes)
  local combined, hash;
  combined := 0;
  for hash in hashes do
    combined := (1000003 * combined + hash + 1) mod 4294967291;
  od;
  return combined;
end;

# A dictionary may be asked for any object. Those that hold nothing of ours are equal to no key.
InstallMethod(LANG_Hash, "for any other object", [IsObject], x -> 0);

Perform([IsLargeFiniteFieldElement, IsFFE, IsAlgebraicElement], function(filter)
  InstallMethod(LANG_Hash, "for a field element", [filter], x -> LANG_Hash([x]));
end);

InstallMethod(LANG_Hash, "for a list", [IsList], function(list)
  if IsDenseList(list) and not IsEmpty(list) and ForAll(list, LANG.IsFieldElement)
     and ForAll(list, x -> Characteristic(x) = Characteristic(list[1])) then
    return LANG.HashOfPacked(LANG.PackFrom("SparseIntKey", "<key>", [list],
                                           LANG.FieldOfElement("SparseIntKey", list[1])));
  fi;
  return LANG.CombinedHash(List(Compacted(list), LANG_Hash));
end);

Perform([IsVectorObj, IsMatrixObj], function(filter)
  InstallMethod(LANG_Hash, "for a vector or matrix object", [filter], x -> LANG_Hash(Unpack(x)));
end);

InstallMethod(LANG_Hash, "for an element with memory", [IsObjWithMemory], SUM_FLAGS,
              x -> LANG_Hash(StripMemory(x)));

# The operation of the package orb, so that it has our methods whichever is loaded first. GAP would
# warn if the filters were those of orb's declaration.
DeclareOperation("ChooseHashFunction", [IsLargeFiniteFieldElement, IsInt]);

LANG.InstallHashing := function(filter)
  InstallMethod(SparseIntKey, "for an object of LangSteinberg", [IsObject, filter], SUM_FLAGS,
                {domain, sample} -> LANG_Hash);
  InstallOtherMethod(ChooseHashFunction, "for an object of LangSteinberg", [filter, IsInt],
    SUM_FLAGS, {sample, length} -> rec(func := {x, n} -> LANG_Hash(x) mod n + 1, data := length));
  # GAP's orbits hash only if they have a domain, for which a record with a hash function may stand.
  InstallMethod(DomainForAction, "for an object of LangSteinberg",
                [filter, IsListOrCollection, IsFunction], SUM_FLAGS,
                {point, actors, action} -> rec(hashfun := LANG_Hash));
end;

Perform([IsLargeFiniteFieldElement, LANG_IsLargeVector and IsList, LANG_IsLargeTable and IsList,
         LANG_IsLargeTableCollection and IsList, LANG_IsLargeVector and IsVectorObj,
         LANG_IsLargeTable and IsMatrixObj], LANG.InstallHashing);
