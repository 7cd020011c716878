# SPDX-License-Identifier: GPL-2.0-or-later
# The rational points of an adjoint group of classical type, as similitudes modulo scalars.
#
# Let F permute m simple factors in a cycle. A rational point is determined by its part in the
# first, which F^m fixes. That part acts up to scalars on the natural module. The group is then PGL,
# PGU, or the similitudes of sign 1 of a bilinear form, over the field of F^m. In minus type, F^m
# takes a matrix to its conjugate, with the two middle vectors exchanged by a matrix S. The rows of
# y + y' S are a basis in which it acts on the entries, where y' is the conjugate of the scalar y.

# A choice is rec(nodes, weight, length): the nodes of the factors that act on a space, its highest
# weight on those, and m. This one is for the first factor of each cycle; fail unless all are of
# classical type.
LANG.StandardChoices := function(H)
  local R, sigma, choices, seen, component, nodes, length, symmetry;
  R := LANG_RootDatum(H);
  sigma := LANG_Symmetry(H);
  choices := [];
  seen := [];
  for component in LANG_Components(R) do
    nodes := component.nodes;
    if not LANG.IsClassicalLetter(component.letter)
       or (component.letter <> "A" and Characteristic(H) = 2) then
      return fail;
    elif not nodes[1] in seen then
      length := Length(Orbit(Group(sigma), Set(nodes), OnSets));
      symmetry := Permutation(sigma^length, nodes);
      if Order(symmetry) = 3 then
        return fail;
      fi;
      UniteSet(seen, Union(List(nodes, i -> Cycle(sigma, i))));
      Add(choices, rec(nodes := nodes, length := length, weight := LANG.NaturalWeight(
        LANG.SimplyConnectedDatum(CartanMatrix(R){nodes}{nodes}), symmetry)));
    fi;
  od;
  return choices;
end;

# The other orthogonal spaces of the types D2, D3 and D4, each as a list of one choice. A second
# component may act on only one of them.
LANG.OrthogonalChoices := function(H)
  local R, type, nodes, weights;
  R := LANG_RootDatum(H);
  type := List(LANG_Components(R), component -> [component.letter, component.rank]);
  nodes := Concatenation(List(LANG_Components(R), component -> component.nodes));
  if Characteristic(H) = 2 then
    return [];
  elif type = [["A", 1], ["A", 1]] then
    weights := [[1, 1]];
  elif type = [["A", 3]] then
    weights := [[0, 1, 0]];
  elif type = [["D", 4]] and LANG_Symmetry(H) = () then
    weights := [[0, 0, 1, 0], [0, 0, 0, 1]];
  else
    return [];
  fi;
  return List(weights, weight -> [rec(nodes := nodes, length := 1, weight := weight)]);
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
    form := LANG.NewSpace(K, module!.dimension, LANG.FormOfModule(module, K)).form;
    space := LANG.NewSpace(E, module!.dimension, LANG.Form(form.kind, LANG.Descend(
      basis * form.gram * TransposedMat(basis), E), E));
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
LANG.MatrixInSpace := {space, g} -> LANG.Descend(
  space.basis * LANG.ElementMatrix(space.module, g) * space.inverse, space.field);

# The rational point over K that has this similitude of sign 1, and is 1 on the other spaces.
LANG.PointOfSimilitude := function(adjoint, space, matrix)
  local K, g, rank, point, i;
  K := LANG_Field(space.basis);
  g := LANG.ElementOfMatrix("LangSteinberg", adjoint, space.module,
                            space.inverse * LANG.Embed(matrix, K) * space.basis);
  rank := SemisimpleRank(LANG_RootDatum(adjoint));
  g := LANG.WithTorusPart(adjoint, g, LANG_CharacterValues(
    DiagonalMat(List([1 .. rank], i -> Number(space.nodes, node -> node = i))), LANG.Parts(g).h));
  point := g;
  for i in [2 .. space.length] do
    point := g * LANG_FrobeniusImage(adjoint, point);
  od;
  return point;
end;
