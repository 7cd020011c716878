# SPDX-License-Identifier: GPL-2.0-or-later
# The groups B2(2), G2(2), 2G2(3) and 2F4(2), which are neither soluble nor perfect. In each, the
# derived group is simple and has index p. The *sign* of an element is its coset, as an integer from
# 0 to p - 1. Signs add modulo p.

LANG.KnownSignCharacters := DictionaryBySort(true);

# The sign of such a finite factor of H, as a function on the rational points of H. It is found once
# for each type, in the simple adjoint group.
LANG.SignOfFactor := function(H, finite)
  local factor, nodes, sigma, G, family;
  factor := First(LANG_SimpleFactors(H), factor -> finite.node in factor.inclusion.nodes);
  nodes := factor.inclusion.nodes;
  sigma := LANG_Symmetry(H)^Length(Cycle(LANG_Symmetry(H), Set(nodes), OnSets));
  G := LANG.NewReductiveGroup(LANG_RootDatum(factor.adjoint), LANG_BaseField(H),
                              Permutation(sigma, nodes));
  family := {} -> LANG.Remembered(LANG.KnownSignCharacters, [factor.letter, Characteristic(H)],
    {} -> LANG.CharactersOfTinyFactor(G, LANG_TinyFactors(G)[1],
                                      GeneratorsOfGroup(GroupOfRationalPoints(G))));
  return g -> family().values(LANG.MapElement(G, factor.projection, g))[1];
end;

# The signs of all such factors of a reductive group.
LANG.SignCharacters := H -> List(Filtered(LANG_TinyFactors(H), factor -> factor.isImperfect),
                                 factor -> LANG.SignOfFactor(H, factor));

# A basis of the sums of multiples of the signs that vanish on the elements, as functions.
LANG.SignsVanishingOn := function(signs, elements, p)
  if IsEmpty(signs) or IsEmpty(elements) then
    return signs;
  fi;
  return List(NullspaceMat(List(signs, sign -> List(elements, sign)) * Z(p)^0),
              row -> g -> (IntVecFFE(row) * List(signs, sign -> sign(g))) mod p);
end;
