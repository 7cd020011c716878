# SPDX-License-Identifier: GPL-2.0-or-later
# Descent to the smallest field against GAP's MeatAxe, and the times for all tori of large groups.

CallFuncList(function()
  local hide, ours, meataxe, G;
  hide := function()
    local x;
    x := RandomInvertibleMat(50, GF(125));
    return List(GeneratorsOfGroup(SL(50, 5)), g -> ImmutableMatrix(GF(125), g^x));
  end;
  ours := LANG_BENCH.Median(11, {} -> Group(hide()), WriteOverSmallestField);
  meataxe := LANG_BENCH.Median(11, function()
    local generators;
    generators := hide();
    return List([generators, List(generators, g -> FrobeniusImage(g, 5))],
                matrices -> GModuleByMats(matrices, GF(125)));
  end, modules -> MTX.IsomorphismModules(modules[1], modules[2]));
  LANG_BENCH.Report("WriteOverSmallestField of SL(50,5) over GF(125), against the MeatAxe",
                    ours, meataxe, 2);
  for G in [ReductiveGroup("F4", 5), ReductiveGroup("E8", 5), Sp(20, 7), SU(8, 9)] do
    PrintFormatted("  all {} tori of {}: {} ms\n", Length(MaximalTorusTypes(G)), ViewString(G),
                   LANG_BENCH.Round(LANG_BENCH.Time(MaximalTori, G)));
  od;
end, []);
