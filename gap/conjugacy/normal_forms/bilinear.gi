# SPDX-License-Identifier: GPL-2.0-or-later
# The normal form of a nondegenerate bilinear form B without symmetry, in characteristic 2.
#
# The graph Y of B lies in the hyperbolic space W + W*, whose quadratic form is B(v, v) on it.
# Exactly one isometry u has the image Y for u - 1 and there the *Wall form* B, which takes
# v (u - 1) and w to the pairing of v with w (Wall). By Witt's theorem, every isometry between two
# such forms extends to the hyperbolic space. So the class of u determines B up to congruence, and
# the isometries of B are the centraliser of u, modulo the isometries that fix Y pointwise.

# The number of those. They fix the radical R of Y, and act on the perp of a complement of it.
LANG.OrderOfFixerOfGraph := function(form)
  local q, radical, rest, r, d;
  q := Size(form.field);
  radical := LANG.Nullspace(form.polar);
  rest := LANG_Rows(OneOp(form.gram), LANG_Echelon(form.polar).pivots);
  r := NrRows(radical);
  d := NrRows(rest);
  if not IsZero(LANG.QuadraticValues(form, radical)) then
    return q^(Binomial(r - 1, 2) + (r - 1) * (d + 1))
           * 2 * LANG.OrderOfClassicalGroup("symplectic", d, q);
  elif d = 0 then
    return q^Binomial(r, 2);
  fi;
  return q^(Binomial(r, 2) + r * d) * 2 * LANG.OrderOfClassicalGroup(
    ["plus", "minus"][1 + LANG.TypeOfForm(LANG.FormLike(form, LANG.FormValue(form, rest)))], d, q);
end;

# It has the `key`, `size`, basis(), generators(caller, index) and random(source) of a normal form,
# for the isometries of the matrix B. Its `space` is the hyperbolic one.
LANG.NormalFormOfBilinearForm := function(B)
  local k, one, zero, own, graph, u, normal, restricted;
  k := LANG_Field(B);
  one := OneOp(B);
  zero := ZeroOp(B);
  own := [1 .. NrRows(B)];
  graph := LANG.Augment([one, B]);
  u := LANG_Stack([TransposedMat(B), one]) * B^-1 * graph;
  normal := LANG.NormalFormOfSimilitude(
    LANG.NewSpace(k, NrRows(u), LANG.Form(
      "quadratic", LANG_Stack([LANG.Augment([zero, one]), LANG.Augment([zero, zero])]), k)),
    OneOp(u) + u);
  restricted := g -> graph * LANG.Columns(g, own);
  return rec(
    space := normal.space,
    key := normal.key,
    size := normal.size / LANG.OrderOfFixerOfGraph(LANG.Form("quadratic", B, k)),
    basis := LANG.Lazy({} -> LANG_Echelon(normal.basis() * u * normal.inverse()).basis
                             * LANG.Columns(normal.basis(), own)),
    generators := function(caller, index)
      local found;
      found := normal.generators(caller, index);
      return rec(inner := List(found.inner, restricted), outer := List(found.outer, restricted));
    end,
    random := source -> restricted(normal.random(source)));
end;
