# SPDX-License-Identifier: GPL-2.0-or-later
# The root datum of the reductive group: the semisimple part with the scalars of the generators.
#
# Give each summand a highest character of its own, free of all others. With the roots these span
# the lattice X of a group that has every scalar on every summand. The torus part of a generator has
# known values on X: those in the adjoint group on the roots, and its scalar on a highest character.
# F must act on X and fix the generators, so it takes the character with the weight w and the
# scalars s to one with the twisted weight and the scalars s^(1/q); such characters are added.
#
# A subspace U of relations among the highest characters gives a quotient of X, and so a smaller
# central torus. It serves if the generators' values factor through the quotient. A finite group
# does not determine the largest such U, so we take the short relations: one character, two in a
# small ratio, a determinant or a norm.

# The coefficients of a relation between two characters are at most this.
LANG.LargestCharacterRatio := 6;

# The distinct characters rec(weight, scalars) of the summands and their images under F, as
# rec(characters, images, places): the number of each one's image, and that of each summand's.
LANG.HighestCharacters := function(product, summands)
  local found, place, i;
  found := rec(characters := [], images := []);
  place := function(weight, scalars)
    local character;
    character := rec(weight := weight, scalars := scalars);
    if not character in found.characters then
      Add(found.characters, character);
    fi;
    return Position(found.characters, character);
  end;
  found.places := ListN(product.weights, summands, {weight, S} -> place(weight, S.scalars));
  if product.swapsRootLengths then  # No central torus goes with such a Frobenius map.
    found.images := [1 .. Length(found.characters)];
  fi;
  i := Length(found.images);
  while i < Length(found.characters) do
    i := i + 1;
    found.images[i] := place(
      Permuted(found.characters[i].weight, product.symmetry^-1),
      LANG.Frobenius(found.characters[i].scalars, -LANG.Degree(product.field)));
  od;
  return found;
end;

# The quotient by the relations, which are rows with an entry for each character; or fail if they do
# not hold. `values` has a row for each generator, with its values on the simple roots and on the
# characters. A character is written as its weight, followed by its central part. The result has
#   rows    the characters in that form
#   basis   the basis of X
#   tori    the values of each generator on that basis
LANG.QuotientOfCharacters := function(C, weights, relations, values)
  local central, rows, rank, roots, basis, system, tori;
  central := NullspaceIntMat(TransposedMat(Concatenation([0 * [1 .. Length(weights)]], relations)));
  rows := List([1 .. Length(weights)], t -> Concatenation(weights[t], List(central, z -> z[t])));
  rank := Length(rows[1]);
  roots := List(C, row -> row + 0 * [1 .. rank]);
  basis := LANG.CharacterBasis("AmbientAlgebraicGroup", roots, rank, rows);
  system := LANG.TorusSystem(Concatenation(roots, rows) / basis, rank);
  tori := List(values, row -> LANG.SolveTorusSystem("AmbientAlgebraicGroup", system, row));
  if fail in tori then
    return fail;
  fi;
  return rec(rows := rows, basis := basis, tori := tori);
end;

# The short relations that hold on their own: the least multiple whose weight is a sum of roots has
# the values of that sum.
LANG.ShortRelations := function(C, highest, dimensions, values)
  local r, units, orbits, bound, ratios, candidates, weights, central;
  r := Length(highest.characters);
  units := IdentityMat(r);
  orbits := Cycles(PermList(highest.images), [1 .. r]);
  bound := LANG.LargestCharacterRatio;
  ratios := Filtered(Cartesian([1 .. bound], [-bound .. bound]), x -> x[2] <> 0 and Gcd(x) = 1);
  StableSortBy(ratios, x -> x[1] + AbsInt(x[2]));
  candidates := Concatenation(
    units, ListX(ratios, Combinations([1 .. r], 2), {ratio, pair} -> ratio * units{pair}),
    List(orbits, orbit -> Sum(units{orbit})), [dimensions * units{highest.places}]);
  weights := List(highest.characters, character -> character.weight);
  central := List(candidates * ListN(-weights / C, units, Concatenation),
                  row -> row * Lcm(Set(row, DenominatorRat)));
  values := LANG_Stack(List(values, row -> LANG_CharacterValues(central, row)));
  return candidates{Difference([1 .. Length(candidates)], LANG_Support(
    values - LANG.RepeatRow(LANG.Ones(LANG_Field(values), NrCols(values)), NrRows(values))))};
end;

# The result of LANG.QuotientOfCharacters for as many relations as are found. F keeps their span.
LANG.LeastCentralTorus := function(C, highest, dimensions, values)
  local weights, best, F, relations, central, refuted, relation, more, found;
  weights := List(highest.characters, character -> character.weight);
  best := LANG.QuotientOfCharacters(C, weights, IdentityMat(Length(weights)), values);
  if best <> fail then
    return best;
  fi;
  F := Group(PermList(highest.images));
  relations := [0 * highest.images];
  best := LANG.QuotientOfCharacters(C, weights, relations, values);
  central := IdentityMat(Length(weights));
  refuted := [];
  for relation in LANG.ShortRelations(C, highest, dimensions, values) do
    # Only the line of a relation in the quotient matters.
    if not (IsZero(relation * central) or NormedRowVector(relation * central) in refuted) then
      more := Concatenation(relations, Orbit(F, relation, Permuted));
      found := LANG.QuotientOfCharacters(C, weights, more, values);
      if found = fail then
        AddSet(refuted, NormedRowVector(relation * central));
      else
        relations := more;
        best := found;
        central := List(best.rows, row -> row{[Length(C) + 1 .. Length(row)]});
        refuted := [];
      fi;
    fi;
  od;
  return best;
end;

# The group for a result of LANG.QuotientOfCharacters; or fail, if no ReductiveGroup has its F.
LANG.GroupOfQuotient := function(product, highest, quotient)
  local l, rank, R, spanning, images, matrix;
  l := Length(product.weights[1]);
  rank := Length(quotient.basis);
  if rank > LANG.MaxRank then
    LANG.NoteLimit(LANG.RankLimit());
    return fail;
  fi;
  R := LANG.RootDatumOfType("AmbientAlgebraicGroup", LANG.NameOfFactors(product.types, rank - l),
                            quotient.basis);
  if rank = l then
    return LANG.NewReductiveGroup(R, product.field, product.symmetry);
  elif product.swapsRootLengths then
    return fail;
  fi;
  spanning := Concatenation(LANG_SimpleRoots(R), quotient.rows / quotient.basis);
  images := spanning{Concatenation(ListPerm(product.symmetry^-1, l), l + highest.images)};
  matrix := (TransposedMat(spanning) * spanning)^-1 * TransposedMat(spanning) * images;
  if Order(matrix) > LANG.LargestTwistOrder then
    LANG.NoteLimit(LANG.TwistLimit());
    return fail;
  fi;
  return LANG.NewTwistedGroup(R, product.field, product.symmetry, matrix);
end;

# The element of G with the generator's u, w and v in each copy, and with the torus part h.
LANG.ElementOfCopies := function(G, copies, number, h)
  local K, parts;
  K := LANG_Field(h);
  parts := List(copies, function(copy)
    local g;
    g := LANG.EmbedElement(copy.elements[number], K);
    return LANG.MapFactors(
      LANG.PinnedMap(LANG.DatumOf(g!.group), LANG_RootDatum(G), copy.nodes, []),
      LANG.FactorsOfElement(g){[1, 3, 4]});
  end);
  return LANG.ElementOfFactors(G, K, Concatenation(
    List(parts, part -> part[1]), [rec(torus := h)],
    Concatenation(List(parts, part -> part{[2, 3]}))));
end;

# The reductive group of a product of copies, or fail. The result has
#   group       with its Frobenius map
#   elements    the generators, which that is checked to fix
#   highest     the highest character of each summand
LANG.ReductiveGroupOfSummands := function(product, summands)
  local K, highest, numbers, values, quotient, G, elements;
  K := LANG_Field(summands[1].scalars);
  highest := LANG.HighestCharacters(product, summands);
  if Length(highest.characters) > LANG.MaxRank then
    LANG.NoteLimit(LANG.CharacterLimit());
    return fail;
  fi;
  numbers := [1 .. NrRows(summands[1].scalars)];
  values := List(numbers, j -> LANG.Augment(Concatenation(
    List(product.copies, copy -> LANG.Embed(LANG.Parts(copy.elements[j]).h, K)),
    List(highest.characters, character -> LANG_Rows(character.scalars, [j])))));
  quotient := LANG.LeastCentralTorus(LANG.CartanMatrixOfFactors(product.types), highest,
                                     List(summands, S -> S.dimension), values);
  G := LANG.GroupOfQuotient(product, highest, quotient);
  if G = fail then
    return fail;
  elif LANG.Compositum(LANG.SplitField(G), K) = fail then
    LANG.NoteLimit(LANG.FieldLimit(K, LANG.SplitField(G)));
    return fail;
  fi;
  elements := List(numbers, j -> LANG.ElementOfCopies(G, product.copies, j, quotient.tori[j]));
  if not ForAll(elements, g -> LANG_FrobeniusImage(G, g) = g) then
    return fail;
  fi;
  return rec(group := G, elements := elements,
             highest := quotient.rows{highest.places} / quotient.basis);
end;
