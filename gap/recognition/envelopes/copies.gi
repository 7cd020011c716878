# SPDX-License-Identifier: GPL-2.0-or-later
# The semisimple group with one Frobenius map F whose rational points are the finite factors.
#
# Let F belong to a field k. A factor whose own field has degree m over k takes m copies of its
# type, which F permutes in a cycle; on the way back to the first copy it applies the twist. The
# element g becomes (g, g^|k|, g^(|k|^2), ...). The field k is the largest that lies in those of all
# factors and in that of the module's traces. So a group that is blown up to a smaller field, or a
# twisted tensor product that can be written there, is a product of copies. Within one copy the
# terms are Frobenius twists, and the element is first twisted so that their weights are least.

# A term as a list of rec(place, weight), where the place counts halves of the power map p. With a
# special isogeny, the part of a weight on the long roots is a twist by one such half.
LANG.HalvesOfTerm := function(G, term)
  local R, long;
  R := LANG_RootDatum(G);
  long := 0 * term.weight;
  if LANG.HasSpecialIsogeny(R, Characteristic(G)) then
    long := ListN(term.weight, LANG_RootNorms(R){[1 .. Length(long)]},
                  {entry, norm} -> entry * SignInt(norm - 1));
  fi;
  return Filtered([rec(place := 2 * term.position, weight := term.weight - long),
                   rec(place := 2 * term.position + 1, weight := long)],
                  half -> not IsZero(half.weight));
end;

# The power map for the elements of a factor that brings the places of its terms closest together,
# where k has degree e. If several do, the one that twists the largest modules least is taken. A
# Weyl module is never twisted, so it may leave no choice; or fail.
LANG.BestRotation := function(factors, number, summands, e)
  local G, period, places, sizes, rotations, summand, term, half;
  G := factors[number].group;
  period := 2 * e;
  if LANG.IsSuzukiOrRee(G) then
    period := e;
  fi;
  places := [];
  sizes := [];
  rotations := [0 .. e - 1];
  for summand in summands do
    for term in Filtered(summand.terms, term -> term.factor = number) do
      for half in LANG.HalvesOfTerm(G, term) do
        Add(places, half.place);
        Add(sizes, LANG.WeylDimension(LANG_RootDatum(G), half.weight));
      od;
      if summand.kind <> LANG.ModuleKinds.simple then
        rotations := Intersection(rotations, [term.position mod e]);
      fi;
    od;
  od;
  if IsEmpty(rotations) or IsEmpty(places) then
    return fail;
  fi;
  return rotations[PositionMinimum(rotations, function(r)
    local moved;
    moved := (places - 2 * r) mod period;
    return [Maximum(moved) - Minimum(moved), Maximum(moved), moved * sizes];
  end)];
end;

# The terms of a summand once the elements of its factors are twisted by their rotations. On a
# Suzuki or Ree group of degree e, the e-th half of the power map is trivial, and exchanges the root
# lengths.
LANG.RotatedTerms := {factors, summand, rotations} -> Concatenation(List(summand.terms,
function(term)
  local G, e;
  G := factors[term.factor].group;
  term := LANG.ReducedTerm(factors, term.factor, term.position - rotations[term.factor],
                           term.weight);
  if not LANG.IsSuzukiOrRee(G) or summand.kind <> LANG.ModuleKinds.simple then
    return [term];
  fi;
  e := LANG.Degree(LANG_BaseField(G));
  return List(LANG.HalvesOfTerm(G, term), half -> rec(
    factor := term.factor, position := QuoInt(half.place mod e, 2),
    weight := Permuted(half.weight, LANG_Symmetry(G)^QuoInt(half.place, e))));
end));

# The product over a field of degree e, or fail if a Weyl module allows none, or else the clause for
# the limit that it is past. It has
#   field      k
#   types      [letter, rank] for each copy
#   symmetry   that of F, on the nodes of all copies
#   swapsRootLengths   whether that is the symmetry of Suzuki or Ree groups
#   copies     for each, rec(nodes, elements): its nodes, and the generators in its adjoint group
#   weights    the highest weight of each summand
LANG.ProductOfCopies := function(factors, summands, e)
  local k, p, product, images, starts, rotations, number, G, R, l, m, c, nodes, weightOf;
  k := LANG.KnownSubfield(LANG_BaseField(factors[1].group), e);
  rotations := List([1 .. Length(factors)], number ->
                    LANG.BestRotation(factors, number, summands, e));
  if fail in rotations then
    return fail;
  elif k = fail
       or not ForAll(factors, factor -> LANG.IsSubfield(k, LANG_BaseField(factor.group))) then
    return StringFormatted("the fields of its factors have no known subfield of degree {}", e);
  fi;
  p := Characteristic(k);
  product := rec(field := k, types := [], copies := [],
                 swapsRootLengths := LANG.IsSuzukiOrRee(factors[1].group));
  images := [];
  starts := [];
  for number in [1 .. Length(factors)] do
    G := factors[number].group;
    R := LANG_RootDatum(G);
    l := SemisimpleRank(R);
    m := LANG.RelativeDegree(LANG_BaseField(G), k);
    starts[number] := Length(product.copies) + 1;
    for c in [0 .. m - 1] do
      nodes := Length(images) + [1 .. l];
      Add(product.types, [LANG_Components(R)[1].letter, l]);
      Add(product.copies, rec(nodes := nodes, elements := List(
        factors[number].elements, g -> LANG.FrobeniusOfElement(g, rotations[number] + c * e))));
      if c < m - 1 then
        Append(images, nodes + l);
      else
        Append(images, Permuted(product.copies[starts[number]].nodes, LANG_Symmetry(G)^-1));
      fi;
    od;
  od;
  weightOf := function(summand)
    local weight, term;
    weight := 0 * images;
    for term in LANG.RotatedTerms(factors, summand, rotations) do
      nodes := product.copies[starts[term.factor] + QuoInt(term.position, e)].nodes;
      weight{nodes} := weight{nodes} + p^(term.position mod e) * term.weight;
    od;
    return weight;
  end;
  product.symmetry := PermList(images);
  product.weights := List(summands, weightOf);
  if Length(images) > LANG.MaxRank then
    return LANG.RankLimit();
  elif Order(product.symmetry) > LANG.LargestTwistOrder then
    return LANG.TwistLimit();
  elif Maximum(Concatenation(product.weights)) > LANG.MaxDatumEntry then
    return LANG.WeightLimit();
  fi;
  return product;
end;

# The product for the best field that is within the limits, if possible one whose copies all act; or
# fail. Suzuki and Ree groups take no copies, as their F is only the square root of a power map.
LANG.SemisimplePart := function(factors, summands, traceDegree)
  local degrees, products, acting;
  degrees := Set(factors, factor -> LANG.Degree(LANG_BaseField(factor.group)));
  if not ForAny(factors, factor -> LANG.IsSuzukiOrRee(factor.group)) then
    degrees := DivisorsInt(Gcd(degrees));
    degrees := Concatenation(Reversed(Filtered(degrees, e -> traceDegree mod e = 0)),
                             Filtered(degrees, e -> traceDegree mod e <> 0));
  elif Length(degrees) > 1 or not ForAll(factors, factor -> LANG.IsSuzukiOrRee(factor.group)) then
    return fail;
  fi;
  products := List(degrees, e -> LANG.ProductOfCopies(factors, summands, e));
  if not ForAny(products, IsRecord) then
    Perform(DuplicateFreeList(Filtered(products, IsString)), LANG.NoteLimit);
    return fail;
  fi;
  products := Filtered(products, IsRecord);
  acting := Filtered(products, product -> ForAll(product.copies,
    copy -> ForAny(product.weights, weight -> not IsZero(weight{copy.nodes}))));
  return Concatenation(acting, products)[1];
end;
