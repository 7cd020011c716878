# SPDX-License-Identifier: GPL-2.0-or-later
# The group of isometries around a matrix group in characteristic 2.
#
# An isometry of one nondegenerate invariant form that lies in the algebra keeps all invariant
# bilinear forms, and so their diagonals. But there may be further invariant quadratic forms, and
# any of them may be the user's. So the group keeps them all.
#
# Over GF(2) some are invariant only because t^2 = t, as in every Sylow subgroup, and they cut the
# group into components. They are left out if none of them is nondegenerate, or if that gives a
# parabolic subgroup or its radical, with the same rational points.

# A nondegenerate form is sought among this many random combinations, as each summand of the module
# makes them up to four times rarer. The first so many have coefficients in GF(2), so that the form
# lies over the least field, where the option q needs it.
LANG.TriesForEvenForm := 400;
LANG.TriesOverPrimeField := 40;

# A nondegenerate form of that kind, with few of the flattened matrices as its terms; or fail.
LANG.NondegenerateEvenForm := function(kind, flat)
  local k, d, source, formOf, field, try, row, i, columns, fewer;
  k := LANG_Field(flat);
  d := RootInt(NrCols(flat));
  source := LANG.FixedRandomSource();
  formOf := row -> First([LANG.Form(kind, LANG_Reshape(row * flat, d, d), k)],
                         form -> LANG.DefectOfForm(form) = fail);
  field := LANG.PrimeField(k);
  for try in [1 .. Minimum(LANG.TriesForEvenForm, LANG.TriesOverPrimeField * 2^NrRows(flat))] do
    if try > LANG.TriesOverPrimeField then
      field := k;
    fi;
    row := LANG.Random(source, field, 1, NrRows(flat));
    if formOf(row) <> fail then
      for i in LANG_Support(row) do
        columns := PlainListCopy([1 .. NrCols(row)]);
        columns[i] := 0;
        fewer := LANG.Columns(row, columns);
        if formOf(fewer) <> fail then
          row := fewer;
        fi;
      od;
      return formOf(row);
    fi;
  od;
  return fail;
end;

# Bases of the invariant forms, as rec(bilinear, alternating, quadratic); or fail if there are
# plainly no nondegenerate ones.
LANG.InvariantEvenForms := function(generators)
  local bilinear, alternating;
  if IsEmpty(LANG.PossibleDualities(generators, [0])) then
    return fail;
  fi;
  bilinear := LANG.ModuleHomomorphisms(generators, List(generators, g -> TransposedMat(g^-1)),
                                       rec());
  if IsEmpty(bilinear) then
    return fail;
  fi;
  bilinear := LANG.FlatStack(bilinear);
  alternating := LANG_Echelon(LANG.Nullspace(LANG.TriangularForms(bilinear)) * bilinear).basis;
  return rec(bilinear := bilinear, alternating := alternating,
             quadratic := LANG.InvariantQuadraticForms(generators, alternating));
end;

# Whether G looks like a parabolic subgroup in the group of its first form, or like the radical of
# one. Its radical must have the dimension that its radical series gives. The layers of that are
# trivial, or simple but for a hyperbolic plane in the middle.
LANG.LooksParabolic := function(G)
  local components, sizes, shift, middle;
  components := G!.involution.decomposition.components;
  sizes := List(Collected(LANG.RadicalSeries(G!.involution.decomposition).levels), Last);
  shift := Number([LANG.EvenFormsOf(G)[1]], form -> form.kind = "symplectic");
  middle := (Length(sizes) mod 2) * sizes[QuoInt(Length(sizes) + 1, 2)];
  return Length(sizes) > 1 and sizes = Reversed(sizes) and LANG.NumberOfRationalComponents(G) = 1
    and Sum(components, c -> c.multiplicity) in [G!.dimension, Length(sizes), Length(sizes) + 1]
    and 2 * LANG.DimensionOfRadical(G) + (sizes * sizes - middle^2) / 2
        = Binomial(G!.dimension + shift, 2) - Binomial(middle + shift, 2);
end;

# The combinations of the quadratic forms that vanish on the lower half of the radical series, as
# that of a parabolic subgroup does.
LANG.FormsWithSingularFlag := function(quadratic, decomposition)
  local series, lower;
  series := LANG.RadicalSeries(decomposition);
  lower := PositionsProperty(series.levels, level -> 2 * level > Last(series.levels) + 1);
  lower := LANG_Rows(series.basis, lower + 0 * series.levels);  # Zero rows make it square.
  return LANG_Echelon(LANG.Nullspace(LANG.TriangularForms(
    LANG.MultiplyEach(lower, quadratic, TransposedMat(lower)))) * quadratic).basis;
end;

# Over GF(2): the group G, or a larger one with one form, as above. `isQuotient` says that its forms
# come from nondegenerate ones of odd dimension.
LANG.WithoutAccidentalForms := function(G, isQuotient)
  local forms, isFree, fewer, H;
  forms := LANG.EvenFormsOf(G);
  isFree := forms[1].kind = "symplectic" and not isQuotient;
  if not isFree and LANG.LooksParabolic(G) then
    return G;
  fi;
  for fewer in Filtered(DuplicateFreeList([forms[1], G!.form]), form -> [form] <> forms) do
    H := LANG.GroupOfEvenForms(G!.involution.decomposition, [fewer], LANG.PartOfEvenGroup(
      LANG.GroupOfForm(fewer, G!.part = "S")), G!.spanning);
    if LANG.OrderOfGroupInAlgebra(H) = LANG.OrderOfGroupInAlgebra(G)
       and (isFree or LANG.LooksParabolic(H)) then
      return H;
    fi;
  od;
  return G;
end;

# The group for generators that span the algebra, or fail if they keep no nondegenerate form.
LANG.EvenIsometriesAround := function(generators, algebra, isQuotient)
  local k, d, invariant, form, quotient, decomposition, part, others, G;
  k := LANG_Field(generators[1]);
  d := NrRows(generators[1]);
  invariant := LANG.InvariantEvenForms(generators);
  if invariant = fail then
    return fail;
  fi;
  form := LANG.NondegenerateEvenForm("quadratic", invariant.quadratic);
  if form <> fail and IsOddInt(d) then
    quotient := List(generators, g -> LANG.ModuloRadical(LANG.BasisWithRadical(form), g));
    G := LANG.EvenIsometriesAround(
      quotient, LANG.SpannedAlgebra(quotient), true);
    if G = fail then
      return fail;
    fi;
    return LANG.OddOrthogonalSubgroup(form, G);
  elif form = fail and IsEvenInt(d) then
    form := LANG.NondegenerateEvenForm("symplectic", invariant.alternating);
  fi;
  if form = fail then
    return fail;
  fi;
  decomposition := LANG.WedderburnDecomposition(algebra);
  if Size(k) = 2 and form.kind = "quadratic" then
    form := First([LANG.NondegenerateEvenForm(
      "quadratic", LANG.FormsWithSingularFlag(invariant.quadratic, decomposition)), form],
      IsRecord);
  fi;
  part := LANG.PartOfEvenGroup(LANG.GroupOfForm(form, not ForAny(generators, LANG.HasOddDickson)));
  others := LANG_Echelon(LANG.ReduceRows(LANG_Echelon(LANG.TriangularForms(
    LANG_Stack([invariant.bilinear, LANG.Flat(form.gram)]))), invariant.quadratic)).basis;
  G := LANG.GroupOfEvenForms(decomposition, Concatenation(
    [form], List(LANG.Unflattened(others), gram -> LANG.Form("quadratic", gram, k))),
    part, generators);
  if Size(k) = 2 then
    return LANG.WithoutAccidentalForms(G, isQuotient);
  fi;
  return G;
end;
