# SPDX-License-Identifier: GPL-2.0-or-later
# Reductive groups in the Steinberg presentation. The first line needs a GAP that has built nothing.

CallFuncList(function()
  local matrix, yardstick, product, K, operation, type;
  if LookupDictionary(LANG.DataByCartanMatrix, LANG.CartanMatrixOfType("E", 8)) <> fail then
    Error("the tables of E8 exist already");
  fi;
  matrix := {} -> ImmutableMatrix(GF(7), RandomMat(248, 248, GF(7)));
  yardstick := LANG_BENCH.Median(11, {} -> [matrix(), matrix()], pair -> pair[1] * pair[2]);
  LANG_BENCH.Report("building E8(7) and its adjoint module, against GAP's 248 x 248 product",
    LANG_BENCH.Time(G -> Image(AdjointRepresentation(G()), One(G())),
                    {} -> ReductiveGroup("E8", 7)), yardstick, 50);

  product := function(type, r)
    local points;
    points := GroupOfRationalPoints(ReductiveGroup(type, 7), r);
    return LANG_BENCH.Median(11, {} -> [Random(points), Random(points)], pair -> pair[1] * pair[2]);
  end;
  LANG_BENCH.Report("a product in E8(7), against GAP's 248 x 248 product", product("E8", 1),
                    yardstick, 1);

  K := LANG.ConwayField(7, 30);
  operation := LANG_BENCH.Median(11, {} -> LANG.Random(GlobalMersenneTwister, K, 1, 200000),
                                 row -> LANG_EntrywiseProduct(row, row));
  LANG_BENCH.Report("a product in E8(7^30), against 200000 products in the field",
                    product("E8", 30), operation, 1);
  for type in ["A30", "D30"] do
    LANG_BENCH.Report(Concatenation("a product in ", type, "(7^30), against 200000 in the field"),
                      product(type, 30), operation, 5);
  od;
end, []);
