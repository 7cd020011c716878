# SPDX-License-Identifier: GPL-2.0-or-later
# The exponent of a group G with a structure.
#
# Every semisimple element of N has a conjugate in a maximal torus of the Levi subgroup. The largest
# order of a unipotent element is that of a regular one: the least power of p that exceeds the
# height of every root (Testerman). The derived groups of the imperfect factors have the same
# exponents as these. For a prime that divides the number of components, a Sylow subgroup is asked.

LANG.SemisimpleExponent := function(structure)
  local L, R, pairs, count;
  if not LANG_Shape(structure.model).hasTorus then
    return 1;
  fi;
  L := LANG.LeviModel(structure.model);
  R := LANG_RootDatum(L);
  count := LANG.NumberOfWeylClasses(LANG_Components(R));
  if count * SemisimpleRank(R) > LANG.Limit("searchLimit") then
    LANG.Error("Exponent", "about ", count, " classes of tori of rank ", SemisimpleRank(R),
               " would be needed, and that product is ", LANG.PastLimit("searchLimit"));
  fi;
  pairs := LANG.PairsOfCharacters(L, LANG.CharactersOfStructure(structure));
  return Lcm(List(LANG.WeylFClasses("Exponent", R, LANG_Symmetry(L)^-1), class -> Last(
    LANG.ElementaryDivisors(LANG.CharactersOnTorus(R, pairs, class.representative)))));
end;

# The exponent, or fail if G is a nonabelian p-group with further components.
LANG.ExponentOfStructure := function(G, structure)
  if structure.components.size > 1 and IsAbelian(G) then
    return Lcm(List(GeneratorsOfGroup(G), Order));
  elif structure.components.size > 1 and IsPGroup(G) then
    return fail;
  fi;
  return Lcm(Concatenation(
    [LANG.UnipotentExponent(structure.model) * LANG.SemisimpleExponent(structure)],
    List(PrimeDivisors(structure.components.size), r -> Exponent(SylowSubgroup(G, r)))));
end;
