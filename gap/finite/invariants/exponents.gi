# SPDX-License-Identifier: GPL-2.0-or-later
# The exponent of a group G with a structure.
#
# Every semisimple element of N has a conjugate in a maximal torus of the Levi subgroup. The largest
# order of a unipotent element is that of a regular one: the least power of p that exceeds the
# height of every root (Testerman). The derived groups of the imperfect factors have the same
# exponents as these. For a prime that divides the number of components, a Sylow subgroup is asked.
#
# Few tori are needed. Let m kill N in the torus T_w, and in each torus whose type differs from w in
# one simple factor only. Then the m-th power of an element of any torus of N is central, and is a
# product of terms that depend only on its class modulo the unipotent elements and on the type in
# one factor. So m kills it too. The same holds in a subsystem subgroup. One with a factor for each
# cycle of a signed permutation shows that one cycle of length above 1 is enough; and one with
# factors D2 then takes away the negative cycles of length 1, in pairs.

LANG.SemisimpleExponent := function(structure)
  local L, R, pairs;
  if not LANG_Shape(structure.model).hasTorus then
    return 1;
  fi;
  L := LANG.LeviModel(structure.model);
  R := LANG_RootDatum(L);
  pairs := LANG.PairsOfCharacters(L, LANG.CharactersOfStructure(structure));
  return Lcm(List(LANG.WordsOfHookClasses(R, LANG_Symmetry(L)^-1), word -> Last(
    LANG.ElementaryDivisors(LANG.CharactersOnTorus(R, pairs, LANG.WeylElementOfWord(R, word))))));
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
