# SPDX-License-Identifier: GPL-2.0-or-later
# An independent look at the classes with the component groups S3, S4 and S5.

# A generic element of degree 2 for G2(a1), F4(a3) or E8(a7) singles out 3, 4 or 5 points of a
# projective space, which F permutes as the class does. The nodes are those of the group of that
# space. A point is special if the part of the element along it has a smaller orbit than most. The
# result pairs the number of special rational points with the order of the rational components of
# the centraliser.
LANG_TEST.SpecialPoints := function(type, q, name, nodes)
  local G, R, table, classes, grading, slice, cosets, i;
  G := ReductiveGroup(type, q);
  R := RootDatum(G);
  table := LANG_UnipotentTable(G);
  classes := Filtered(table.classes, class -> class.seed.name = name);
  grading := LANG.NewGrading(G, classes[1].element.diagram);
  slice := List(grading.roots, a -> LANG_RootCoefficients(R)[a][nodes[1]] = 0);
  cosets := [[One(G)]];
  for i in nodes do
    Add(cosets, ListX(Last(cosets), GF(q),
                      {g, t} -> g * WeylRepresentative(G, [i]) * RootElement(G, i, t)));
  od;
  return SortedList(List(classes, function(class)
    local u, ranks;
    u := class.representative();
    ranks := List(Concatenation(cosets), function(g)
      local row;
      row := LANG.Columns(LANG.Parts(g * u / g).u, grading.roots);
      return LANG.Rank(LANG_SparseCombination(grading.family, LANG.MergeRows(0 * row, row, slice)));
    end);
    return [Number(ranks, rank -> rank < Maximum(ranks)),
            LANG.CoprimePart(Size(GroupOfRationalPoints(G)) / class.size, q)];
  end));
end;
