# SPDX-License-Identifier: GPL-2.0-or-later
# LangSolve in the classical matrix groups, against the yardstick.

CallFuncList(function()
  local K, k, d, q, levi, isometry, y;
  K := LANG.ConwayField(5, 30);
  k := LANG.ConwayField(5, 1);
  for d in [100, 500] do
    LANG_BENCH.Solve(StringFormatted("GL({},5), s = 30", d), GL(d, 5),
                     {} -> LANG_BENCH.ElementOfOrder(d, 5, 30), d, K, 1);
  od;

  for q in [257, 65537, 243, 256] do
    LANG_BENCH.Solve(StringFormatted("GL(100,{}), s = 30", q), GL(100, q),
                     {} -> LANG_BENCH.ElementOfOrder(100, q, 30), 100,
                     LANG.Extension(LANG.FieldOfSize("", q), 30), 15/100);
  od;

  # An element of order 30 in a Levi subgroup, conjugated by a random isometry: the base change
  # between normal bases that were found in different coordinates.
  isometry := function(G)
    local x, form;
    form := G!.form;
    repeat x := LANG.Random(GlobalMersenneTwister, form.field, G!.dimension, G!.dimension);
    until Inverse(x) <> fail;
    return LANG.NormalBasis(LANG.FormLike(form, x * form.gram * LANG.Adjoint(form, x))) * x;
  end;
  levi := function(G)
    local half, flip, blocks, basis;
    half := LANG_BENCH.ElementOfOrder(50, 5, 30);
    flip := Reversed(IdentityMat(50, GF(5)));
    blocks := [half, flip * TransposedMat(half)^-1 * flip];
    if G!.dimension = 101 then
      Add(blocks, IdentityMat(1, GF(5)), 2);
    fi;
    basis := isometry(G);
    return LANG.Unpack(basis^-1 * LANG.PackOver(G!.form.field, DirectSumMat(blocks)) * basis);
  end;
  Perform([Sp(100, 5), SO(101, 5), SU(100, 5)], function(G)
    LANG_BENCH.Solve(Concatenation(Name(G), ", degree 30"), G,
                     {} -> levi(AmbientAlgebraicGroup(G)), DimensionOfMatrixGroup(G), K, 1/2);
  end);

  LANG_BENCH.Solve("GL(100,5), r = 3, s = 10", GL(100, 5), function()
    repeat y := LANG.Random(GlobalMersenneTwister, LANG.ConwayField(5, 3), 100, 100);
    until Inverse(y) <> fail;
    return LANG.Unpack(LANG.Frobenius(y, 1)^-1 * LANG.PackOver(k,
      LANG_BENCH.ElementOfOrder(100, 5, 30)) * y);
  end, 100, K, 3);
end, []);
