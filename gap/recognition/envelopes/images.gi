# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group in the user's basis, as the image of a reductive group on a sum of modules. An
# isomorphism of modules gives the basis, and so checks that every generator lies in the image.

# The kind that builds a summand's module. A simple Weyl module counts as a Weyl module.
LANG.KindOfSummand := function(R, summand, character)
  if summand.kind <> LANG.ModuleKinds.simple then
    return summand.kind;
  fi;
  return LANG.KindOfSimpleModule(R, LANG.WeightOfCharacter(R, character), summand.dimension);
end;

# The basis on which the elements have the matrices of the module, or fail.
LANG.BasisOfImage := function(rho, elements, module, source)
  local map;
  if Dimension(rho) <> NrRows(module[1]) then
    return fail;
  fi;
  map := LANG.ModuleIsomorphism(List(elements, g -> LANG.ElementMatrix(LANG_Module(rho), g)),
                                module, source);
  if map = fail then
    return fail;
  fi;
  return LANG.Normalised(map);
end;

# The image of a result of LANG.ReductiveGroupOfSummands, or fail if it does not have the module. F
# may move the kernel. Then the image is that on the sum of the module and its twists by F, and the
# user sees the first of these.
LANG.ImageOnSummands := function(found, summands, module, source)
  local caller, G, kinds, rho, bases, twists, e, A;
  caller := "AmbientAlgebraicGroup";
  G := found.group;
  kinds := ListN(summands, found.highest, {S, x} -> LANG.KindOfSummand(LANG_RootDatum(G), S, x));
  if not LANG.AreHighestCharacters(G, found.highest) then
    LANG.NoteLimit(LANG.WeightLimit());
    return fail;
  fi;
  rho := LANG.SumOfModules(G, found.highest, kinds);
  bases := [LANG.BasisOfImage(rho, found.elements, module, source)];
  if bases[1] = fail then
    return fail;
  elif LANG.ActsOnImage(G, LANG_Module(rho)) then
    return LANG.NoteEntrywiseFrobenius(LANG.RepresentedGroup(caller, rho, G, bases[1]));
  fi;
  twists := List([0 .. LANG.TwistOrder(G) - 1], i -> found.highest * LANG.TwistOnX(G)^i);
  e := LANG.Degree(LANG_BaseField(G));
  bases := List([1 .. Length(twists)], i -> LANG.BasisOfImage(
    LANG.SumOfModules(G, twists[i], kinds), found.elements,
    List(module, g -> LANG.Frobenius(g, (1 - i) * e)), source));
  if fail in bases then
    return fail;
  fi;
  rho := LANG.SumOfModules(G, Concatenation(twists),
                           Concatenation(ListWithIdenticalEntries(Length(twists), kinds)));
  return LANG.GroupWithTwists(LANG.RepresentedGroup(
    caller, rho, G, LANG.BlockDiagonal(LANG.OverCommonField(caller, bases))));
end;
