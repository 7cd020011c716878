# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of similitudes of a space under its isometries, one at a time.
#
# The semisimple part is given by the multiplier m and the characteristic polynomial, which must be
# its own dual. For a fixed constant term, those polynomials form an affine space over GF(p). The
# shapes of the parts are then arbitrary, except that an orthogonal space prescribes the type of the
# form.

# For each shape of a part, rec(shape, order) with the order of its centraliser; the identity first.
LANG.ShapesOfPart := function(space, part)
  local known;
  if not IsBound(space.kept.shapes) then
    space.kept.shapes := rec(linear := [], unitary := [], symplectic := [], orthogonal := []);
  fi;
  known := space.kept.shapes.(part.kind);
  if not IsBound(known[part.degree]) then
    known[part.degree] := [];
  fi;
  known := known[part.degree];
  if not IsBound(known[part.multiplicity]) then
    known[part.multiplicity] := LANG.ItemsOfStream(LANG.JoinedStreams(
      LANG.StreamOfIterator(IteratorOfPartitions(part.multiplicity)),
      partition -> LANG.StreamOfList(List(
        LANG.ShapesOfPartition(LANG.GeometryOfKind(space, part.kind), partition),
        shape -> rec(shape := shape, order := LANG.OrderOfPart(space, part, shape))))));
  fi;
  return known[part.multiplicity];
end;

# The direction number i, from 0 on, in the affine space of the polynomials.
LANG.DirectionOfPolynomials := function(space, constant, multiplier, scalars, i)
  local d, term, j, a;
  d := space.dimension;
  term := {a, j} -> LANG.Columns(a, LANG.Positions([j + 1], d + 1));
  j := 1 + QuoInt(i, Length(scalars.all));
  if 2 * j = d and space.form <> fail then
    return term(scalars.middle[1 + i mod Length(scalars.all)], j);
  fi;
  a := scalars.all[1 + i mod Length(scalars.all)];
  if space.form = fail then
    return term(a, d - j);
  fi;
  return term(a, d - j) + term(constant * LANG.Adjoint(space.form, a) / multiplier^j, j);
end;

# The stream of the polynomials with that constant term, in the order of a Gray code. If (t - 1)^d
# is one of them, it comes first.
LANG.StreamOfPolynomials := function(space, constant, multiplier)
  local d, p, scalars, dimension, f, directions, mirror;
  d := space.dimension;
  p := Characteristic(space.field);
  scalars := rec(all := LANG.PrimeFieldBasis(space.field), middle := []);
  dimension := (d - 1) * Length(scalars.all);
  if space.form <> fail then
    if IsEvenInt(d) then
      mirror := a -> constant * LANG.Adjoint(space.form, a) / multiplier^(d / 2);
      scalars.middle := LANG.RowList(LANG.FromResidues(space.field, LANG.Nullspace(
        LANG.Residues(LANG_Stack(List(scalars.all, a -> a - mirror(a)))))));
    fi;
    dimension := QuoInt(d - 1, 2) * Length(scalars.all) + Length(scalars.middle);
  fi;
  f := LANG.UnipotentPolynomial(space);
  if not (IsOne(multiplier) and LANG.Entry(f, 1, 1) = constant) then
    f := LANG.Augment([constant, LANG_Zero(space.field, 1, d - 1), OneOp(constant)]);
  fi;
  directions := [];
  return LANG.CountingStream(p^dimension, function(n)
    local i;
    if n > 0 then
      i := 1 + PValuation(n, p);
      if not IsBound(directions[i]) then
        directions[i] := LANG.DirectionOfPolynomials(space, constant, multiplier, scalars, i - 1);
      fi;
      f := f + directions[i];
    fi;
    return f;
  end);
end;

# The stream of the rec(polynomial, multiplier, parts), for a stream of [determinant, multiplier].
LANG.StreamOfSemisimpleTypes := {space, pairs} -> LANG.JoinedStreams(pairs, function(pair)
  local next;
  next := LANG.StreamOfPolynomials(space, (-1)^space.dimension * pair[1], pair[2]);
  return function()
    local f;
    f := next();
    if IsIdenticalObj(f, fail) then
      return fail;
    fi;
    return rec(polynomial := f, multiplier := pair[2],
               parts := LANG.PartsOfFactors(space, LANG_Factors(f), pair[2]));
  end;
end);

LANG.DeterminantAndMultiplier := {space, g} -> [LANG_Determinant(g), LANG.Multiplier(space, g)];

# The stream of those pairs in a natural group, the identity first.
LANG.PairsOfNaturalGroup := function(natural)
  local space, d, count, scalar, cosets, differByScalar;
  space := natural.space;
  d := space.dimension;
  count := natural.scalars / Gcd(natural.scalars, d, LANG.NumberOfScalarIsometries(space));
  scalar := LANG.Lazy({} ->
    LANG.FixedElementOfOrder("ConjugacyClasses", space.field, natural.scalars));
  cosets := List(LANG.ElementsOfOrbit(natural.cosets), function(coset)
    if space.kind = "orthogonal" then
      return LANG.DeterminantAndMultiplier(space, coset);
    elif space.kind = "symplectic" then
      return [LANG.Entry(coset, 2, 2)^(d / 2), LANG.Entry(coset, 2, 2)];
    fi;
    return LANG.RowList(TransposedMat(LANG.Diagonal(coset)));
  end);
  if space.kind = "orthogonal" then  # The pair does not show the spinor norm.
    differByScalar := {first, second} -> ForAny(
      LANG.QuadraticRoots(second[2], 0 * first[2], -first[2]),
      c -> second[1] * c^d = first[1] and IsOne(LANG_EntrywisePower(c, natural.scalars)));
    cosets := cosets{List(
      LANG.ClassesOfRelation(Length(cosets), {i, j} -> differByScalar(cosets[i], cosets[j])),
      First)};
  fi;
  return LANG.CountingStream(count * Length(cosets), function(n)
    local pair, c;
    pair := cosets[1 + n mod Length(cosets)];
    if n < Length(cosets) then
      return pair;
    fi;
    c := LANG_EntrywisePower(scalar(), QuoInt(n, Length(cosets)));
    if space.form = fail then
      return [pair[1] * c^d, pair[2]];
    fi;
    return [pair[1] * c^d, pair[2] * c * LANG.Adjoint(space.form, c)];
  end);
end;

# The same for the similitudes of a factor that LANG.NormalisingScalars leaves as they are.
LANG.PairsOfFactor := function(factor)
  local space, one, multipliers;
  space := factor.space;
  one := LANG_Identity(space.field, 1);
  if space.kind in ["linear", "unitary"] then
    return LANG.StreamOfList(List(LANG.FixedDeterminants(space),
                                  determinant -> [determinant, one]));
  fi;
  multipliers := [one];
  if factor.hasNonsquares then
    Add(multipliers, LANG.Nonsquare(space.field));
  fi;
  return LANG.StreamOfList(DuplicateFreeList(ListX(
    multipliers, [1, -1]{[1 .. 1 + Number([space.kind], kind -> kind = "orthogonal")]},
    {m, sign} -> [sign * m^QuoInt(space.dimension, 2), m])));
end;

# A number modulo 2 that adds up over perpendicular orthogonal spaces, and gives their types.
LANG.TypeOfForm := function(form)
  if Characteristic(form.field) > 2 then
    return 1 - Number([LANG_Determinant(form.polar)], LANG.IsSquareScalar);
  fi;
  return Length(LANG_Support(LANG.QuadraticValues(form, LANG.NormalBasis(form)))) / 2;
end;

# A similitude of a semisimple type with these shapes, or fail if the space has none.
LANG.StandardSimilitude := function(space, type, shapes)
  local x, form, basis;
  if space.form = fail and ForAll(shapes, shape -> Length(shape) = 1 and shape[1][2] = 1) then
    return LANG.CompanionMatrix(type.polynomial);  # Most classes are cyclic, and this is quicker.
  fi;
  x := LANG.BlockDiagonal(ListN(type.parts, shapes, {part, shape} -> LANG.WithDualComponent(
    space, part, LANG.StandardMatrixOfPart(space, part, shape), type.multiplier)));
  if space.form = fail then
    return x;
  fi;
  form := LANG.StandardFormOfParts(space, type.parts, shapes);
  if space.kind = "orthogonal" and LANG.TypeOfForm(form)
     <> LANG.KeptInSpace(space, "type", {} -> LANG.TypeOfForm(space.form)) then
    return fail;
  fi;
  basis := LANG.BasisWithForm(space, form);
  return basis^-1 * x * basis;
end;

# The stream of the rec(element, order, parts, shapes, key) for a semisimple type, with the order
# of the centraliser; only the semisimple classes unless withUnipotent is true.
LANG.StreamOfSimilitudes := function(space, type, withUnipotent)
  local items, next;
  items := List(type.parts, part -> LANG.ShapesOfPart(space, part));
  if not withUnipotent then
    items := List(items, item -> i -> First([item(i)], own -> own <> fail and own.shape[1][1] = 1));
  fi;
  next := LANG.ProductOfStreams(items);
  return function()
    local found, shapes, order, own, x;
    repeat
      found := next();
      if IsIdenticalObj(found, fail) then
        next := ReturnFail;
        return fail;
      fi;
      shapes := [];
      order := 1;
      for own in found do
        Add(shapes, own.shape);
        order := order * own.order;
      od;
      x := LANG.StandardSimilitude(space, type, shapes);
    until not IsIdenticalObj(x, fail);
    return rec(element := x, order := order, parts := type.parts, shapes := shapes,
               key := [type.polynomial, type.multiplier, shapes]);
  end;
end;
