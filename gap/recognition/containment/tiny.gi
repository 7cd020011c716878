# SPDX-License-Identifier: GPL-2.0-or-later
# Witnesses for the tiny classical groups: those without an element of order above 5 in type A1, and
# else those without a large element in the sense of witnesses.gi.
#
# Let H be an absolutely irreducible group of similitudes, modulo scalars, and S the simple group.
# Each row below names orders of elements. They are prime to the index of S in the projective
# similitudes, unless the row says otherwise, so such elements of H lie in S. No maximal subgroup of
# S has them all. The comment on a row names those that have the first order. The lists are in the
# ATLAS, and in J. Bray, D. Holt and C. Roney-Dougal, The maximal subgroups of the low-dimensional
# finite classical groups (2013). For O+(14,2), the prime 127 is in GL(7,2) and GL(1,128) alone
# among the geometric subgroups, and in no nearly simple one.
#
# Where a row says "irreducible", its first order is a primitive prime for some e > d/2. The meet of
# H and S then has a constituent of dimension above d/2, and is irreducible by Clifford's theorem.
#
# In O+(8,q) the Sylow subgroup for a prime r of q^2 + 1 has rank 2. Elements of order r that move
# spaces of dimension 4 and 8 generate groups that are not conjugate, so r^2 divides the order of H.
# That leaves the normalisers of Omega-(4,q)^2 and of tori, and Omega+(8,2) for q = 3.

# A witness is an element whose order modulo scalars is a multiple of `order`. Only those whose
# order divides `multiple` are noticed, which loses few and keeps the powers short. If `moved` is
# given, `order` is a prime, and a power of that order must move a space of this dimension.
LANG.OrderWitness := {order, multiple, moved...} ->
  rec(order := order, multiple := multiple, moved := LANG.OptionalArgument(moved, 1, fail));

# For each family, a list of rec(d, q, witnesses, inCommutators). In the last case the witnesses
# must be commutators, which lie in S.
LANG.TinyClassicalGroups := CallFuncList(function()
  local W, row, derived, A1, U42, U43, L42;
  W := LANG.OrderWitness;
  row := {d, q, witnesses} -> rec(d := d, q := q, witnesses := witnesses, inCommutators := false);
  derived := {d, q, witnesses} ->
    rec(d := d, q := q, witnesses := witnesses, inCommutators := true);
  A1 := [];
  A1[2] := [W(3, 3), W(2, 2)];
  A1[3] := [W(3, 3)];  # 3 and S3 are reducible.
  A1[4] := [W(5, 5), W(3, 6)];  # D10
  A1[5] := A1[4];
  A1[9] := [W(5, 10), W(4, 8)];  # A5. In PGL(2,9) the elements of order 4 lie in S.
  L42 := [W(7, 7), W(15, 15)];  # A7, 2^3:L3(2)
  U42 := [W(5, 10), W(9, 18)];  # 2^4:A5, S6
  U43 := [W(7, 28), W(9, 18)];  # L3(4), U3(3), A7
  return rec(
    linear := Concatenation(List([2, 3, 4, 5, 9], q -> row(2, q, A1[q])), [
      row(3, 2, [W(7, 7), W(2, 4)]),  # 7:3
      row(3, 4, [W(7, 21), W(5, 15)]),  # L2(7)
      row(4, 2, L42)]),
    unitary := Concatenation(List([2, 3, 4, 5, 9], q -> row(2, q, A1[q])), [
      # In 3^2:SL(2,3), H covers a nonabelian subgroup of SL(2,3), and complements are reducible.
      derived(3, 2, [W(2, 4)]),
      row(3, 3, [W(7, 7), W(8, 8)]),  # L2(7)
      row(3, 5, [W(7, 21), W(8, 24)]),  # A7
      row(4, 2, U42),
      row(4, 3, U43),
      row(4, 5, [W(13, 104), W(7, 126)]),  # Sp4(5), O-(4,5), GL(2,25).2 and its parabolic
      row(5, 2, [W(11, 11), W(4, 24)]),  # L2(11)
      row(6, 2, [W(11, 33), W(10, 30)])]),  # irreducible: M22
    symplectic := Concatenation(List([2, 3, 4, 5, 9], q -> row(2, q, A1[q])), [
      derived(4, 2, A1[9]),
      row(4, 3, U42),
      row(6, 2, [W(7, 7), W(9, 9), W(5, 30)]),  # S8, G2(2), 2^6:L3(2), L2(8):3
      row(6, 3, [W(7, 28), W(5, 120)]),  # L2(27):3, U3(3):2, L2(13)
      # O-(8,2), in which the order 5 moves a space of dimension 4; Sp4(4):2, L2(17)
      row(8, 2, [W(17, 17), W(7, 42), W(5, 60, 8)]),
      row(10, 2, [W(11, 33), W(31, 31), W(7, 420)]),  # O-(10,2), L2(32):5
      # O-(12,2), in which the order 7 moves a space of dimension 6; Sp6(4):2, Sp4(8):3, S14, L2(25)
      row(12, 2, [W(13, 65), W(31, 186), W(7, 252, 12)])]),
    orthogonal := Concatenation(List([3, 5, 9], q -> row(3, q, A1[q])), [
      row(5, 3, U42),
      row(7, 3, [W(13, 26), W(7, 28), W(5, 60)])]),  # L4(3):2, G2(3), 3^(3+3):L3(3)
    plus := [
      row(6, 2, L42),
      row(6, 3, [W(13, 26), W(5, 40)]),  # 3^3:L3(3)
      row(8, 2, [W(7, 14), W(5, 60, 4), W(5, 60, 8)]),
      row(8, 3, [W(13, 26), W(5, 120, 4), W(5, 120, 8)]),
      row(8, 4, [W(13, 130), W(17, 1020, 4), W(17, 1020, 8)]),
      row(8, 5, [W(31, 124), W(13, 1560, 4), W(13, 1560, 8)]),
      row(10, 2, [W(31, 31), W(17, 102)]),  # 2^10:L5(2)
      row(12, 2, [W(11, 66), W(17, 1020)]),  # irreducible: GU6(2).2
      row(14, 2, [W(127, 127), W(13, 390)])],  # 2^21:L7(2)
    minus := [
      row(4, 2, A1[4]),
      derived(4, 3, A1[9]),
      row(6, 2, U42),
      row(6, 3, U43),
      row(8, 2, [W(17, 17), W(7, 42)]),  # L2(16):2
      row(10, 2, [W(11, 33), W(17, 34)]),  # A12, 3 x U5(2)
      row(12, 2, [W(13, 65), W(31, 186)])]);  # A13, L2(13), L3(3), O-(6,4), O-(4,8)
end, []);

# The row of the table, or fail.
LANG.TinyClassicalRow := function(family, d, q)
  local row;
  for row in LANG.TinyClassicalGroups.(family) do
    if row.d = d and row.q = q then
      return row;
    fi;
  od;
  return fail;
end;

LANG.IsTinyClassical := {family, d, q} -> LANG.TinyClassicalRow(family, d, q) <> fail;

# Whether g is shown to be such a witness. The polynomial m divides its minimal polynomial, so the
# order of x modulo m and the scalars divides that of g modulo the scalars.
LANG.IsOrderWitness := function(witness, g, x, m)
  local n, r, h;
  n := witness.multiple;
  if LANG_NrCols(LANG_PowerModulo(x, n, m)) > 1 then
    return false;
  fi;
  for r in PrimeDivisors(witness.order) do
    if LANG_NrCols(LANG_PowerModulo(
         x, LANG.CoprimePart(n, r) * witness.order / LANG.CoprimePart(witness.order, r) / r,
         m)) = 1 then
      return false;
    fi;
  od;
  if witness.moved = fail then
    return true;
  fi;
  h := g^(n / witness.order * (Size(LANG_Field(g)) - 1));
  return LANG.Rank(h - OneOp(h)) = witness.moved and IsOne(h^witness.order);
end;

# The rarest witnesses have a share of about 1/13. With this doubt for each element, a search misses
# one of them about once in 1000 calls, which is enough because the exact order follows.
LANG.TinyDoubt := 1/6;

LANG.ShowsTinyByWitnesses := function(generators, row, source)
  local K, x, missing, previous;
  K := LANG_Field(generators[1]);
  x := LANG.X(K);
  missing := row.witnesses;
  previous := generators[1];
  return LANG.FindsWitnesses(generators, source, 1, function(element)
    local g, m;
    g := element;
    if row.inCommutators then
      g := LANG.Commutator(previous, element);
      previous := element;
    fi;
    m := LANG_VectorPolynomial(LANG.Random(source, K, 1, LANG_NrRows(g)), g);
    if LANG_NrCols(m) > 2 then
      missing := Filtered(missing, witness -> not LANG.IsOrderWitness(witness, g, x, m));
    fi;
    if Length(missing) > 0 then
      return LANG.TinyDoubt;
    fi;
    return true;
  end);
end;
