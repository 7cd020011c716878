# SPDX-License-Identifier: GPL-2.0-or-later
# Centre, PCore and IsSolvable, from the record of knowledge; see ../structure/objects.gi.

LANG.Knows := {G, name} -> HasLANG_Knowledge(G) and IsBound(LANG_Knowledge(G).(name));

# A structure gives a centre that knows more, so its methods come first.
InstallMethod(Centre, "for a group that knows its centre", [LANG.HasKnowledge],
              LANG.RankOfToralMethods, function(G)
  local centre;
  if not LANG.Knows(G, "centre") then
    TryNextMethod();
  fi;
  centre := LANG.WithFixedRandomness({} -> LANG_Knowledge(G).centre(G));
  SetIsAbelian(centre, true);
  return centre;
end);

InstallMethod(IsSolvableGroup, "for a group that knows whether it is soluble", [LANG.HasKnowledge],
              LANG.LieTypeRank, function(G)
  if not LANG.Knows(G, "isSolvable") then
    TryNextMethod();
  fi;
  return LANG_Knowledge(G).isSolvable();
end);

InstallMethod(PCoreOp, "for a group of Lie type and a prime", [LANG_IsGroupOfLieType, IsPosInt],
              LANG.LieTypeRank, function(G, p)
  local core;
  core := fail;
  if LANG.CoprimePart(Size(G), p) = 1 then
    return G;
  elif Size(G) mod p <> 0 then
    return LANG.TrivialSubgroupOf(G);
  elif LANG.Knows(G, "core") and p = LANG_Knowledge(G).prime then
    core := LANG_Knowledge(G).core(G);
  elif LANG_LieStructure(G) <> fail and p = Characteristic(LANG_LieStructure(G).model) then
    core := LANG.CoreOfStructure(G, p);
  fi;
  if IsIdenticalObj(core, fail) then
    TryNextMethod();
  fi;
  return core;
end);
