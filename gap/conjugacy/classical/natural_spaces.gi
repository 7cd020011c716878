# SPDX-License-Identifier: GPL-2.0-or-later
# The rational points of an adjoint group of classical type, as similitudes modulo scalars.
#
# Let F permute m simple factors in a cycle. A rational point is determined by its part in the
# first, which F^m fixes. That part acts up to scalars on the natural module. The group is then PGL,
# PGU, or the proper similitudes of a bilinear form, over the field of F^m. In minus type, F^m
# takes a matrix to its conjugate, with the two middle vectors exchanged by a matrix S. The rows of
# y + y' S are a basis in which it acts on the entries, where y' is the conjugate of the scalar y.

# Whether a cycle of simple factors, as from LANG.FactorCycles, has a natural space.
LANG.IsClassicalCycle := cycle -> LANG.IsClassicalLetter(cycle.letter)
  and LANG.TwistOrder(cycle.group) < 3 and not LANG.IsSuzukiOrRee(cycle.group);

# The cycles of the simple factors of a reductive group.
LANG.CyclesOfGroup := H -> LANG.FactorCycles(
  H, [1 .. SemisimpleRank(LANG_RootDatum(H))], LANG.PermutationByFrobenius(H),
  DictionaryBySort(true));

# The spaces on which a classical cycle may act, the usual one first. A *choice* is rec(nodes,
# weight, length): the nodes of the factors that act, the highest weight on those, and m. The types
# D2, D3 and D4 have further orthogonal spaces, and a second component may act on only one of them.
# One of type D2 may take a factor from the other cycles.
LANG.ChoicesOfSpace := function(cycle, others)
  local nodes, m, choice, choices;
  nodes := cycle.factors[1];
  m := Length(cycle.factors);
  choice := {nodes, own, m} -> rec(
    nodes := nodes, length := m,
    weight := List([1 .. Length(nodes)], i -> Number(own, j -> j = i)));
  choices := [choice(nodes, [1], m)];
  if [cycle.letter, cycle.rank] = ["A", 3] then
    Add(choices, choice(nodes, [2], m));
  elif [cycle.letter, cycle.rank] = ["D", 4] and LANG.IsSplit(cycle.group) then
    Append(choices, List([3, 4], i -> choice(nodes, [i], m)));
  elif cycle.rank = 1 then
    Append(choices, ListX(Filtered(others, other -> other.rank = 1 and Length(other.factors) = m),
      other -> other.factors, {other, second} -> choice(Concatenation(nodes, second), [1, 2], m)));
    if IsEvenInt(m) then
      Add(choices, choice(Concatenation(nodes, cycle.factors[1 + m / 2]), [1, 2], m / 2));
    fi;
  fi;
  return choices;
end;

LANG.HermitianFormOfModule := function(module, symmetry, E)
  local form, y;
  form := LANG.Form("unitary",
    LANG.PackSparse(LANG.ModuleTwist(module, symmetry, true), module!.dimension, E),
    LANG.Subfield(E, LANG.Degree(E) / 2));
  if form.gram = LANG.Adjoint(form, form.gram) then
    return form;
  fi;
  y := LANG.Generator(E);
  return LANG.FormLike(form, LANG_Scale(form.gram, y - LANG.Adjoint(form, y)));
end;

# The basis over K for minus type, where F^m has a field of that degree.
LANG.BasisOfMinusType := function(module, symmetry, K, degree)
  local S, y;
  S := LANG.PackSparse(LANG.ModuleTwist(module, symmetry, false), module!.dimension, K);
  y := LANG.Embed(LANG.Generator(LANG.Subfield(K, 2 * degree)), K);
  y := First([y, y + OneOp(y)], z -> not IsZero(z + LANG.Frobenius(z, degree)));
  return LANG_Scale(OneOp(S), y) + LANG_Scale(S, LANG.Frobenius(y, degree));
end;

# The matrix of the form on a basis. That of a quadratic form is made triangular, and so unique.
LANG.GramOnBasis := function(form, basis)
  local gram;
  gram := LANG.FormValue(form, basis);
  if form.kind <> "quadratic" then
    return gram;
  fi;
  return LANG.DiagonalMatrix(LANG.Diagonal(gram)) + LANG_EntrywiseProduct(
    gram + TransposedMat(gram), LANG.OnesAboveDiagonal(LANG_Field(gram), NrRows(gram)));
end;

# The space of a choice, for an adjoint group whose rational points are written over K. Beside its
# field and form it has the choice's nodes and length, the module, and its basis with the inverse.
LANG.NaturalSpace := function(adjoint, K, choice)
  local R, weight, module, symmetry, degree, E, basis, form, space;
  R := LANG_RootDatum(adjoint);
  weight := ListWithIdenticalEntries(SemisimpleRank(R), 0);
  weight{choice.nodes} := choice.weight;
  module := LANG.ProjectiveWeylModule("LangSteinberg", R, weight);
  symmetry := RestrictedPerm(LANG_Symmetry(adjoint)^choice.length, choice.nodes);
  degree := LANG.DegreeOfFrobeniusPower(adjoint, choice.length);
  E := LANG.Subfield(K, degree);
  basis := LANG_Identity(K, module!.dimension);
  if module!.dimension > Length(choice.nodes) + 1 then
    if symmetry <> () then
      basis := LANG.BasisOfMinusType(module, symmetry, K, degree);
    fi;
    form := LANG.FormOfModule(module, K);
    space := LANG.NewSpace(E, module!.dimension, LANG.Form(form.kind, LANG.Descend(
      LANG.GramOnBasis(form, basis), E), E));
  elif symmetry <> () then
    E := LANG.Subfield(K, 2 * degree);
    space := LANG.NewSpace(E, module!.dimension, LANG.HermitianFormOfModule(module, symmetry, E));
  else
    space := LANG.NewSpace(E, module!.dimension, fail);
  fi;
  space.nodes := choice.nodes;
  space.length := choice.length;
  space.module := module;
  space.basis := basis;
  space.inverse := basis^-1;
  return space;
end;

# The similitude of a rational point over K.
LANG.MatrixInSpace := {space, g} -> space.into(LANG.Descend(
  space.basis * LANG.ElementMatrix(space.module, g) * space.inverse, space.field));

# The rational point over K that has this proper similitude, and is 1 on the other spaces.
LANG.PointOfSimilitude := function(adjoint, space, matrix)
  local K, g, rank, point, i;
  K := LANG_Field(space.basis);
  g := LANG.ElementOfMatrix("LangSteinberg", adjoint, space.module,
                            space.inverse * LANG.Embed(space.outOf(matrix), K) * space.basis);
  rank := SemisimpleRank(LANG_RootDatum(adjoint));
  g := LANG.WithTorusPart(adjoint, g, LANG_CharacterValues(
    DiagonalMat(List([1 .. rank], i -> Number(space.nodes, node -> node = i))), LANG.Parts(g).h));
  point := g;
  for i in [2 .. space.length] do
    point := g * LANG_FrobeniusImage(adjoint, point);
  od;
  return point;
end;
