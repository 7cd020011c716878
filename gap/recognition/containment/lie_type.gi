# SPDX-License-Identifier: GPL-2.0-or-later
# Whether rational points of a simple adjoint group generate a group that contains the group of Lie
# type. They act up to scalars on the least module, faithfully. In the classical types that makes
# them similitudes of the natural module, to which classical.gi applies if they act irreducibly.

# The matrices of the elements on the module of a fundamental weight, over the split field.
LANG.FundamentalMatrices := function(G, elements, node)
  local R, K, module;
  R := LANG_RootDatum(G);
  K := LANG.SplitField(G);
  module := LANG.ProjectiveWeylModule("AmbientAlgebraicGroup", R,
                                      LANG.Positions([node], SemisimpleRank(R)));
  return rec(module := module, matrices := List(elements, function(g)
    return LANG.Embed(LANG.ElementMatrix(module, LANG.ShrinkElement(g)), K);
  end));
end;

# In type 2D, F acts on the matrices as the power map followed by an involution S, up to scalars.
# The rows of a + a^F S are a basis on which it is the power map alone, if a^F is not a or -a. The
# highest weight vector is fixed by S, so the first row still spans its line.
LANG.OverFixedField := function(G, natural)
  local k, K, a, conjugate, basis, inverse;
  k := LANG_BaseField(G);
  K := LANG.SplitField(G);
  conjugate := x -> LANG.Frobenius(x, LANG.Degree(k));
  a := LANG.Generator(K);
  if conjugate(a) = -a then
    a := a + OneOp(a);
  fi;
  basis := LANG.PackSparse(LANG.ModuleTwist(natural.module, LANG_Symmetry(G), false),
                           natural.module!.dimension, K);
  basis := LANG_Scale(OneOp(basis), a) + LANG_Scale(basis, conjugate(a));
  inverse := Inverse(basis);
  return List(natural.matrices,
              g -> LANG.Descend(LANG.Embed(LANG.Normalised(basis * g * inverse), K), k));
end;

# The action of a group of type A to D on its natural module, as rec(family, generators).
LANG.NaturalAction := function(G, elements, component)
  local node, natural, family, generators, others;
  node := component.nodes[1];
  if component.letter = "D" and component.rank = 4 then
    node := First(component.nodes{[1, 3, 4]}, i -> i^LANG_Symmetry(G) = i);
  fi;
  natural := LANG.FundamentalMatrices(G, elements, node);
  generators := natural.matrices;
  family := rec(A := ["linear", "unitary"], B := ["orthogonal"], C := ["symplectic"],
                D := ["plus", "minus"]).(component.letter)[Order(LANG_Symmetry(G))];
  if family = "minus" then
    generators := LANG.OverFixedField(G, natural);
  elif family = "orthogonal" and Characteristic(G) = 2 then
    # The vector of weight zero, in the middle, spans a submodule with a symplectic quotient.
    family := "symplectic";
    others := Difference([1 .. 2 * component.rank + 1], [component.rank + 1]);
    generators := List(generators, g -> LANG_Submatrix(g, others, others));
  fi;
  return rec(family := family, generators := generators);
end;

# Whether the Steinberg elements are shown to generate a group that contains O^p'(G^F). G is simple
# and adjoint, with any Frobenius map, and that fixes the elements.
LANG.ShowsGroupOfLieType := function(G, elements, source)
  local R, component, type, q, node, action;
  if IsEmpty(elements) then
    return false;
  fi;
  R := LANG_RootDatum(G);
  component := LANG_Components(R)[1];
  type := Concatenation(["", "2", "3"][Order(LANG_Symmetry(G))], component.letter,
                        String(component.rank));
  q := Size(LANG_BaseField(G));
  if IsBound(LANG.ExceptionalWitnesses.(type)) then
    node := component.nodes[LANG.ExceptionalWitnesses.(type).node];
    return LANG.ShowsExceptionalGroup(LANG.FundamentalMatrices(G, elements, node).matrices, type, q,
                                      source);
  fi;
  action := LANG.NaturalAction(G, elements, component);
  return LANG.NortonTest(action.generators, source).verdict = "absolutely irreducible"
         and LANG.ShowsClassicalFamily(action.generators, action.family, q,
                                       {} -> LANG_Rows(OneOp(action.generators[1]), [1]), source);
end;
