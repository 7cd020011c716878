# SPDX-License-Identifier: GPL-2.0-or-later
# Sequences for the subgroups of U^F that roots define.
#
# The positive roots fall into classes: the images under W^F of those of an orbit of nodes. The
# rational points of a class are a conjugate of U^F in a subgroup of rank one.
#
# The coordinates of the chart go by the level of a root: its height, plus that of its image under
# F. Commutators raise both. F keeps the level, also in the Suzuki and Ree groups.

# A rec(roots, nodes, word) for each class. The word takes the roots of the nodes to it.
InstallMethod(LANG_RootClasses, "for a reductive group", [LANG_IsSteinbergGroup], function(G)
  local R, generators, reflections, classes, isNew, class, i, roots;
  R := LANG_RootDatum(G);
  generators := LANG_CosetChain(G).generators;
  reflections := List(generators, s -> LANG.WeylElementOfWord(R, s.word));
  classes := List(generators, s -> rec(
    roots := LANG.RootsOfNodes(R, Set(s.nodes)), nodes := s.nodes, word := []));
  isNew := BlistList([1 .. 2 * LANG_NrPositiveRoots(R)], Difference(
    [1 .. LANG_NrPositiveRoots(R)], Concatenation(List(classes, class -> class.roots))));
  for class in classes do
    for i in [1 .. Length(generators)] do
      roots := OnTuples(class.roots, reflections[i]);
      if isNew[roots[1]] then
        isNew{roots} := List(roots, ReturnFalse);
        Add(classes, rec(roots := roots, nodes := class.nodes,
                         word := Concatenation(class.word, generators[i].word)));
      fi;
    od;
  od;
  return classes;
end);

LANG.ChartOfStructure := function(structure)
  local G, U, K, heights, order;
  G := LANG_ParentGroup(structure.model);
  U := UnipotentSubgroup(G);
  K := LANG.SplitField(G);
  heights := LANG_Heights(LANG_RootDatum(G));
  order := PlainListCopy([1 .. LANG_NrPositiveRoots(LANG_RootDatum(G))]);
  SortBy(order, a -> [heights[a] + heights[a^LANG.PermutationByFrobenius(G)], a]);
  return rec(prime := Characteristic(G), one := LANG.EmbedElement(One(G), K),
             vector := u -> LANG.Residues(LANG.Embed(LANG.Columns(u!.coordinates, order), K)),
             outOf := u -> LANG.FromModelOfStructure(structure, u),
             into := function(x)
               x := LANG.ToModelOfStructure(structure, x);
               if not x in U then
                 return fail;
               fi;
               return x;
             end);
end;

# The sequence for the product of these classes, which must be a group.
LANG.SequenceOfClasses := function(structure, classes)
  local G, simple;
  G := LANG_ParentGroup(structure.model);
  simple := DictionaryBySort(true);
  return LANG.EchelonSequence(LANG.ChartOfStructure(structure), Concatenation(List(classes,
    class -> List(LANG.Remembered(simple, class.nodes,
                                  {} -> LANG.RankOneElements(G, class.nodes, true)),
                  LANG.ConjugationBy(WeylRepresentative(G, class.word))))));
end;

# The classes in the unipotent radical of the model.
LANG.ClassesOfRadical := function(H)
  local levi;
  levi := Set(LANG.LeviRoots(H));
  return Filtered(LANG_RootClasses(LANG_ParentGroup(H)), class -> not class.roots[1] in levi);
end;

# The exponent of p in the order of the rational points of that radical.
LANG.LengthOfRadical := H -> LogInt(
  LANG.CellSize(H, Length(LANG.PositiveRootsOf(H)) - Length(LANG.LeviRoots(H))), Characteristic(H));

LANG.SequenceOfRadical := structure ->
  LANG.SequenceOfClasses(structure, LANG.ClassesOfRadical(structure.model));
