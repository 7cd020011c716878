# SPDX-License-Identifier: GPL-2.0-or-later
# The conjugate of a group of Lie type keeps what is known of it. Permutations are left to GAP.

# The element x in the model of A, or fail unless it is a rational point of the identity component.
LANG.InnerPoint := function(A, x)
  if not LANG.IsRationalPoint(A, x) then
    return fail;
  fi;
  return LANG.UsersToModel(A, x);
end;

LANG.ConjugateComponents := {components, x} -> rec(
  size := components.size, generators := OnTuples(components.generators, x),
  random := source -> components.random(source)^x,
  representative := function(y)
    y := components.representative(y^(x^-1));
    if y = fail then
      return fail;
    fi;
    return y^x;
  end);

# The structure of the conjugate by x, or fail. An embedded group moves its placement if x is an
# inner point of its parent. A whole group keeps its characters if x is one of its own.
LANG.ConjugateStructure := function(structure, x)
  local A, g, old, placement, E;
  if structure = fail or not IsEmpty(structure.signs) then
    return fail;
  fi;
  A := structure.group;
  if not LANG_IsEmbeddedGroup(A) then
    if LANG.InnerPoint(A, x) = fail then
      return fail;
    fi;
    return LANG.NewLieStructure(A, structure.one, structure.pairs,
                                LANG.ConjugateComponents(structure.components, x));
  fi;
  g := LANG.InnerPoint(A!.parent, x);
  if g = fail or not IsBound(structure.components.lift) then
    return fail;
  fi;
  old := A!.placement;
  placement := LANG.NewPlacement(
    old.group, LANG.EmbedElement(LANG.OverSplitField(old.group, g^-1), old.field) * old.conjugator,
    old.base, old.pinning);
  E := LANG.EmbeddedLike(A, rec(placement := placement, outer := OnTuples(A!.outer, x),
                                model := LANG.SubgroupOfShape(placement.model,
                                                              LANG_Shape(A!.model))));
  return LANG.NewLieStructure(E, structure.one, structure.pairs, LANG.EmbeddedComponents(
    E, structure.one, c -> LANG.UsersToModel(A!.parent, structure.components.lift(c)^x)));
end;

InstallMethod(ConjugateGroup, "for a group of Lie type and an element", IsCollsElms,
              [LANG_IsGroupOfLieType, IsMultiplicativeElementWithInverse], LANG.LieTypeRank,
              function(G, x)
  local inverse, conjugate;
  if IsPermGroup(G) then
    TryNextMethod();
  elif IsMatrixGroup(G)
     and ([NrRows(x), NrCols(x)] <> [1, 1] * NrRows(One(G)) or Inverse(x) = fail) then
    LANG.Error("ConjugateGroup", "<obj> must be an invertible matrix of size ", NrRows(One(G)));
  fi;
  x := Immutable(x);
  inverse := x^-1;
  conjugate := LANG.ConjugateWithSource(G, x);
  return LANG.WithKnowledge(conjugate, rec(
    size := Size(G), contains := y -> One(y) <> fail and LANG.HaveOneIdentity(y, G)
      and y^inverse in G,
    random := source -> Random(source, G)^x, generators := {} -> GeneratorsOfGroup(conjugate),
    structure := {} -> LANG.ConjugateStructure(LANG_LieStructure(G), x)));
end);
