# SPDX-License-Identifier: GPL-2.0-or-later
# The setting of a reductive group of Lie type: what its centralisers and classes share. It has
#   structure, model, datum   the group's structure, with its model and root datum
#   order                     the number of rational points of the model
#   sigma                     the permutation of the roots by F
#   cover, projection         the simply connected group, and its map to the model
#   hasConnectedCentralisers  whether the derived group of the model is simply connected
# and these stores, which grow as they are needed:
#   groups                    the simple factors of centralisers, for LANG.FactorCycles
#   fields                    those of twists, by their degrees
#   weylClasses, tori         the classes in the coset of sigma, and a torus for each
#   faces, families           the types of semisimple classes; see classes/types.gi

InstallMethod(LANG_ClassSetting, "for a group of Lie type", [IsGroup], function(G)
  local H, R, cover, projection;
  H := LANG_LieStructure(G).model;
  R := LANG_RootDatum(H);
  if SemisimpleRank(R) = 0 then  # A torus needs no conjugators.
    cover := H;
    projection := LANG.PinnedMap(R, R, [], IdentityMat(ReductiveRank(R)));
  else
    cover := LANG.SimplyConnectedCover(H);
    projection := LANG.PinnedMap(LANG_SimplyConnected(R), R, [1 .. SemisimpleRank(R)],
                                 TransposedMat(LANG_SimpleCoroots(R)));
  fi;
  return rec(structure := LANG_LieStructure(G), model := H, datum := R, cover := cover,
    order := Size(GroupOfRationalPoints(H)), sigma := LANG.PermutationByFrobenius(H),
    projection := projection, fields := DictionaryBySort(true),
    hasConnectedCentralisers := Product(
      LANG.TorusSystem(LANG_SimpleCoroots(R), ReductiveRank(R)).divisors) = 1,
    groups := DictionaryBySort(true), faces := DictionaryBySort(true), families := [],
    weylClasses := LANG.NewClassList(LANG.FreshCopy(WeylPermutationGroup(R)),
                                     LANG_SimpleReflections(R)),
    tori := []);
end);

LANG.ImageInModel := {setting, g} -> LANG.MapElement(setting.model, setting.projection, g);
