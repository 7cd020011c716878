# SPDX-License-Identifier: GPL-2.0-or-later
# The rational classes of an exceptional orbit whose component group S_n centralises a maximal torus
# of the centraliser. F acts on S_n as an inner automorphism, so a rational class is a cycle type f.
#
# A subgroup of Sommers's list holds a generic e, and its centre has an element t of order d in S_n.
# Twisting a Frobenius map that fixes e by t multiplies f by t. For n = 2 that gives both classes.
#
# For n > 2 we must know f itself. It normalises <t>. Choose a 2-element theta of N(T) that fixes e
# and generates the automorphisms of <t>. For the twists of F by the powers of theta, f normalises a
# 2-group that contains theta, and so is a 2-element. That fixes the odd part of the order of f
# after any twist by t. If f moves t, its order is that of the automorphism. For n > 3, the sign of
# f is the square class of the determinant of e from degree 0 to degree 2, which is the discriminant
# of Wright and Yukie. Order and sign determine a cycle type for n < 6.

# rec(cocharacter, character): t is the first at a root of unity of order d, where the second is
# that root.
LANG.CentreOfSubgroup := function(R, subgroup)
  local roots, system, i;
  roots := LANG_RootCoefficients(R){subgroup.base};
  system := LANG.TorusSystem(roots, SemisimpleRank(R));
  i := Length(roots);
  return rec(cocharacter := TransposedMat(system.right)[i],
             character := system.left[i] * roots / subgroup.order);
end;

# The exponent by which a Weyl element acts on t.
LANG.ActionOnCentre := {R, subgroup, centre, w} ->
  centre.character * LANG.WeylMatrixOnX(R, w^-1) * centre.cocharacter mod subgroup.order;

# t, over an extension of K.
LANG.CentralElement := function(G, K, subgroup, centre, source)
  local d;
  d := subgroup.order;
  K := LANG.Extension(K, OrderMod(Size(K), d));
  return LANG.ElementOfFactors(G, K, [rec(torus := LANG_CharacterValues(
    TransposedMat([centre.cocharacter]), LANG.ElementOfOrder(K, d, PrimeDivisors(d), source)))]);
end;

# rec(weyl, element, row) with theta, its image in the Weyl group, and e over the base field.
LANG.SymmetricRow := function(grading, subgroup, centre, source)
  local G, R, k, base, w, weyl, roots, coefficients, signs, row, h;
  G := grading.group;
  R := LANG_RootDatum(G);
  k := LANG_BaseField(G);
  base := subgroup.base;
  w := First(AsSSortedList(Stabilizer(grading.weyl, base, OnSets)),
             w -> LANG.CoprimePart(Order(w), 2) = 1
    and OrderMod(LANG.ActionOnCentre(R, subgroup, centre, w), subgroup.order)
    = Phi(subgroup.order));
  weyl := LANG.SignedWeylMap(R, w);
  roots := LANG.GradedRootsOfBase(grading, base);
  coefficients := List(roots, a ->
                         SolutionMat(LANG_RootCoefficients(R){base}, LANG_RootCoefficients(R)[a]));
  row := LANG.GenericRow(grading, roots, function()
    local map;
    signs := List(base, a -> Random(source, 0, 1));
    map := rec(roots := weyl.roots, signs := ShallowCopy(weyl.signs), exponent := 0);
    map.signs{roots} := ListN(map.signs{roots}, coefficients * signs, {sign, n} -> sign * (-1)^n);
    return LANG.RandomFixedRow(map, 2 * Order(w), k, roots, source);
  end);
  h := LANG.SolveTorusSystem("LangSteinberg", LANG.TorusSystem(LANG_RootCoefficients(R){base},
    SemisimpleRank(R)), LANG_CharacterValues(TransposedMat([signs]), LANG.Scalar(k, -1)));
  h := LANG_EntrywisePower(h, LANG.CoprimePart(Size(LANG_Field(h)) - 1, 2));
  return rec(weyl := w, row := row, element := LANG.ElementOfFactors(
    G, LANG_Field(h), [rec(torus := h), rec(word := LANG.ReducedWord(R, w))]));
end;

LANG.FormsForTwoComponents := function(grading, subgroup, options)
  local G, twisted, t;
  G := grading.group;
  twisted := LANG.TwistedGenericRow(grading, subgroup.base,
    LANG.TwistThatKeeps(grading, [subgroup.base]).element, options.randomSource);
  t := LANG.CentralElement(G, LANG_Field(twisted.row), subgroup,
                           LANG.CentreOfSubgroup(LANG_RootDatum(G), subgroup),
                           options.randomSource);
  return List([twisted.cocycle, twisted.cocycle * t],
              c -> rec(row := LANG.RationalRow(grading, c, twisted.row, options), components := 2));
end;

# A rec(row, exponent, power) for each twist of F by theta and t^power, where F then raises t to
# that exponent. Those that centralise t come first.
LANG.TwistsOfSubgroup := function(grading, subgroup, options)
  local G, R, d, centre, theta, t, exponents, powers;
  G := grading.group;
  R := LANG_RootDatum(G);
  d := subgroup.order;
  centre := LANG.CentreOfSubgroup(R, subgroup);
  theta := LANG.SymmetricRow(grading, subgroup, centre, options.randomSource);
  t := LANG.CentralElement(G, LANG.ElementField(theta.element), subgroup, centre,
                           options.randomSource);
  exponents := Set([0 .. Phi(d) - 1], i -> [
    Size(LANG_BaseField(G)) * LANG.ActionOnCentre(R, subgroup, centre, theta.weyl^i) mod d, i]);
  powers := g -> Set(DivisorsInt(g), j -> j mod g);
  return ListX(exponents, pair -> powers(GcdInt(pair[1] - 1, d)), {pair, power} -> rec(
    exponent := pair[1], power := power,
    row := LANG.RationalRow(grading, theta.element^pair[2] * t^power, theta.row, options)));
end;

# A rec(row, components) for each class, with the order of the centraliser of f.
LANG.FormsBySymmetricGroup := function(grading, subgroups, options)
  local n, types, forms, isSquare, identity, subgroup, d, twist, isEven, order, place;
  n := First([2 .. 5], n -> NrPartitions(n) = Length(subgroups));
  if n = 2 then
    return LANG.FormsForTwoComponents(grading, subgroups[2], options);
  fi;
  types := List(Partitions(n), type -> [Lcm(type), IsEvenInt(n - Length(type))]);
  forms := [];
  isSquare := row -> LANG.IsSquareScalar(LANG_Determinant(
    LANG_SparseCombination(grading.family, LANG.Columns(row, grading.roots))));
  identity := fail;
  # The largest prime comes first. There <t> is its own centraliser, so the first twist has f = 1.
  subgroups := Filtered(subgroups, subgroup -> subgroup.order > 2);
  SortBy(subgroups, subgroup -> [1 - subgroup.order mod 2, -subgroup.order]);
  for subgroup in subgroups do
    d := subgroup.order;
    if Number(forms) < Length(types) then
      for twist in LANG.TwistsOfSubgroup(grading, subgroup, options) do
        if identity = fail then
          identity := twist.row;
        fi;
        isEven := (n = 3 and twist.exponent = 1)
          or (n > 3 and isSquare(twist.row) = isSquare(identity));
        order := OrderMod(twist.exponent, d);
        if twist.exponent = 1 then
          order := LANG.CoprimePart(d / GcdInt(twist.power, d), 2);
        fi;
        if twist.exponent = 1 and not isEven then
          order := order * Maximum(2, d / LANG.CoprimePart(d, 2));
        fi;
        place := Position(types, [order, isEven]);
        if not IsBound(forms[place]) then
          forms[place] := rec(row := twist.row, components := Product(
            Collected(Partitions(n)[place]), pair -> pair[1]^pair[2] * Factorial(pair[2])));
        fi;
      od;
    fi;
  od;
  return Compacted(forms);
end;
