# SPDX-License-Identifier: GPL-2.0-or-later
# A nondegenerate invariant form of any module, which is unitary or has odd characteristic. The
# invariant forms may be too many to list, and over a small field few of them may be nondegenerate.
#
# An isomorphism P onto the dual module is a nondegenerate form without symmetry. Let M = P + e P',
# for a sign e. Then P' P^-1 is an isometry of P that commutes with the group, so the module is the
# perpendicular sum of the image and the kernel of a high power of M P^-1. On the image M is
# nondegenerate. The kernel has a form of the wanted kind if the whole module has, by the theorem of
# Krull and Schmidt, and the search goes on there with a new random P.

# If a module has a form of the wanted kind, a random P splits off a summand about every second
# time, or more often. The search ends after this many have not.
LANG.IdleDualities := 20;

# Below, x' is the transpose of the p^j-th power.
LANG.TwistedTranspose := {x, j} -> TransposedMat(LANG.Frobenius(x, j));

# Those j of the list that pass a quick test, which most modules fail if they are not isomorphic to
# their duals twisted by j.
LANG.PossibleDualities := function(generators, twists)
  local g, f;
  for g in generators do
    if not IsEmpty(twists) then
      f := LANG.MinimalPolynomial(g);
      twists := Filtered(twists, j -> LANG.Monic(LANG.Reversed(f)) = LANG.Frobenius(f, j));
    fi;
  od;
  return twists;
end;

# A random invertible P with g P g' = P, or fail if there is none.
LANG.RandomDuality := function(generators, j, source)
  local K, d, basis, inverse, P;
  K := LANG_Field(generators[1]);
  d := NrRows(generators[1]);
  inverse := LANG.Search("a random basis", LANG.TriesFor(1/4),
                         {} -> LANG_Inverse(LANG.Random(source, K, d, d)));
  basis := inverse^-1;
  P := LANG.IsomorphismsFrom(List(generators, g -> basis * g * inverse), source)(
    List(generators, g -> LANG.TwistedTranspose(g, j)^-1));
  if P = fail then
    return fail;
  fi;
  return LANG_Scale(inverse * P, LANG.RandomUnits(source, K, 1));
end;

# An invertible invariant M with M' = sign * M, or fail. The search starts from the duality P.
LANG.SymmetrisedDuality := function(generators, j, sign, P, source)
  local rest, summands, grams, idle, M, power, image, kernel, inverse;
  rest := OneOp(P);
  summands := [];
  grams := [];
  idle := 0;
  while idle < LANG.IdleDualities and P <> fail do
    M := P + sign * LANG.TwistedTranspose(P, j);
    power := (M * P^-1)^NrRows(P);
    if IsZero(power) then
      idle := idle + 1;
    else
      idle := 0;
      image := LANG_Echelon(power).basis;
      kernel := LANG.Nullspace(power);
      Add(summands, image * rest);
      Add(grams, image * M * LANG.TwistedTranspose(image, j));
      if NrRows(kernel) = 0 then
        inverse := LANG_Stack(summands)^-1;
        return inverse * LANG.BlockDiagonal(grams) * LANG.TwistedTranspose(inverse, j);
      fi;
      rest := kernel * rest;
      generators := LANG.ActionOnSubmodule(generators, kernel);
    fi;
    P := LANG.RandomDuality(generators, j, source);
  od;
  return fail;
end;

# A nondegenerate invariant form: symplectic or orthogonal for j = 0, and otherwise unitary.
# The result is fail if there is almost surely none.
LANG.NondegenerateInvariantForm := function(generators, j, source)
  local K, kinds, P, kind, gram;
  K := LANG_Field(generators[1]);
  kinds := [rec(name := "symplectic", sign := -1), rec(name := "orthogonal", sign := 1)];
  if j > 0 then
    kinds := [rec(name := "unitary", sign := 1)];
  fi;
  P := LANG.RandomDuality(generators, j, source);
  if P = fail then
    return fail;
  fi;
  StableSortBy(kinds, kind -> -LANG.Rank(P + kind.sign * LANG.TwistedTranspose(P, j)));
  for kind in kinds do
    gram := LANG.SymmetrisedDuality(generators, j, kind.sign, P, source);
    if gram <> fail then
      return LANG.Form(kind.name, gram, LANG.Subfield(K, LANG.Degree(K) - j));
    fi;
  od;
  return fail;
end;

# A list of one bilinear and one unitary form that the invertible matrices preserve, as far as there
# are nondegenerate ones.
LANG.NondegenerateInvariantForms := function(generators, source)
  local twists;
  twists := Filtered([0, LANG.Degree(LANG_Field(generators[1])) / 2], IsInt);
  if Characteristic(LANG_Field(generators[1])) = 2 then
    twists := Difference(twists, [0]);
  fi;
  return Filtered(List(LANG.PossibleDualities(generators, twists),
                       j -> LANG.NondegenerateInvariantForm(generators, j, source)),
                  form -> form <> fail);
end;
