# SPDX-License-Identifier: GPL-2.0-or-later
# Algebraic groups whose rational points the user holds in another form than the other elements.

# The user's form of the points of an algebraic group. The argument has these components:
#   whole         the algebraic group whose rational points have this form
#   description   words that say what the form is
#   recipe        the form as plain data; its first entry names a kind that takes the inner group
#                 and then the other entries
#   key()         the LANG_KeyOfForm of its groups
#   accepts(x)    whether a user's x is of this kind, such as a permutation
#   read(x)       the rational internal element of such an x, or fail. If the form has a second
#                 component that the inner group lacks, it is x itself for the x in that.
#   write(g)      the user's form of a rational internal element, or fail if it has none
#   show(g)       the packed matrix that any internal element shows the user, or fail
#   outer         an element of such a second component, or fail
LANG.NewRationalForm := parts -> rec(
  whole := parts.whole, description := parts.description, recipe := parts.recipe,
  accepts := parts.accepts, read := parts.read, write := parts.write, show := parts.show,
  outer := parts.outer, key := parts.key);

# inner is the form's whole group, a subgroup of it, or one of these with another Frobenius map.
LANG.WrappedGroup := {inner, form} -> LANG.NewMatrixGroup(
  LANG_IsWrappedGroup, LANG_BaseField(inner), rec(inner := inner, form := form));

# The group inside all wrappings of A, whose internal elements and model it shares.
LANG.Unwrapped := function(A)
  while LANG_IsWrappedGroup(A) do
    A := A!.inner;
  od;
  return A;
end;

# Only permutations stand for a second component.
LANG.IsOuter := IsPerm;

InstallMethod(ViewString, "for a wrapped group", [LANG_IsWrappedGroup], G -> Concatenation(
  "<algebraic group ", LANG.BareName(G!.inner), ", ", G!.form.description, ">"));

InstallMethod(LANG_Recipe, "for a wrapped group", [LANG_IsWrappedGroup], function(G)
  local recipe;
  recipe := ShallowCopy(G!.form.recipe);
  Add(recipe, G!.inner, 2);
  return recipe;
end);

InstallOtherMethod(Characteristic, "for a wrapped group", [LANG_IsWrappedGroup],
                   G -> Characteristic(G!.inner));
InstallOtherMethod(Dimension, "for a wrapped group", [LANG_IsWrappedGroup],
                   G -> Dimension(G!.inner));
InstallOtherMethod(OneImmutable, "for a wrapped group", [LANG_IsWrappedGroup],
                   G -> LANG_WriteElement(G, LANG.InternalOne(G!.inner)));

InstallMethod(LANG_KeyOfForm, "for a wrapped group", [LANG_IsWrappedGroup], G -> G!.form.key());

# Whether the lifted element x means in G what it means in its own group.
LANG.IsLiftedFor := {G, x} -> IsIdenticalObj(G, x!.group)
  or LANG_KeyOfForm(G) = LANG_KeyOfForm(x!.group);

InstallMethod(LANG_LacksLift, "for a group without a rational form",
              [IsAlgebraicGroupWithFrobenius, IsObject], ReturnFalse);
InstallMethod(LANG_LacksLift, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
              {G, x} -> not IsPerm(x) and G!.form.accepts(x) and not LANG_CanRead(G, x));

InstallMethod(LANG_CanRead, "for a wrapped group", [LANG_IsWrappedGroup, IsObject], function(G, x)
  if LANG_IsLiftedElement(x) then
    return LANG.IsLiftedFor(G, x) and LANG_CanRead(G!.inner, x!.content);
  elif G!.form.accepts(x) then
    return not IsIdenticalObj(G!.form.read(x), fail);
  fi;
  return LANG_CanRead(G!.inner, x);
end);

InstallMethod(LANG_ReadElement, "for a wrapped group",
              [LANG_IsWrappedGroup, IsString, IsString, IsObject], function(G, caller, name, x)
  local g;
  if LANG_IsLiftedElement(x) then
    if not LANG.IsLiftedFor(G, x) then
      LANG.Error(caller, name, " belongs to another group than ", ViewString(G));
    fi;
    return LANG_ReadElement(G!.inner, caller, name, x!.content);
  elif not G!.form.accepts(x) then
    return LANG_ReadElement(G!.inner, caller, name, x);
  fi;
  g := G!.form.read(x);
  if not IsIdenticalObj(g, fail) then
    return g;
  elif IsPerm(x) or IsSteinbergElement(x) then
    LANG.Error(caller, name, " is no rational point of ", ViewString(G));
  fi;
  LANG.Error(caller, name, " is no rational point of ", ViewString(G), ", and there no other ",
             "plain matrix determines its image under F; use the element itself, not its entries");
end);

InstallMethod(LANG_Content, "for a wrapped group", [LANG_IsWrappedGroup, IsObject], function(G, x)
  if LANG.IsOuter(x) then
    return x;
  fi;
  return LANG_WriteElement(G!.inner, x);
end);

InstallMethod(LANG_ShownMatrix, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
              {G, x} -> G!.form.show(x));

InstallMethod(LANG_WholeGroup, "for a wrapped group", [LANG_IsWrappedGroup],
              G -> LANG.WritingLike(G, LANG.WrappedGroup(G!.form.whole, G!.form)));

InstallMethod(LANG_RationalForm, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
function(G, x)
  if LANG.IsOuter(x) then
    return x;
  elif not LANG.IsRational(G!.form.whole, x) then
    return fail;
  fi;
  return G!.form.write(x);
end);

InstallMethod(LANG_OuterElement, "for a wrapped group", [LANG_IsWrappedGroup], function(G)
  if not IsReductiveGroup(LANG_ReductiveModel(G)) then
    return fail;
  elif G!.form.outer = fail then
    return LANG_OuterElement(G!.inner);
  fi;
  return G!.form.outer;
end);

InstallMethod(LANG_ComponentGroup, "for a wrapped group", [LANG_IsWrappedGroup], function(G)
  local inner, move;
  if LANG.IsConnected(G!.inner) then
    TryNextMethod();
  fi;
  inner := LANG_ComponentGroup(G!.inner);
  move := {from, to, x} ->
    LANG.WriteRational(to, LANG_ReadElement(from, "LangSteinberg", "<x>", x));
  return rec(size := inner.size, generators := List(inner.generators, x -> move(G!.inner, G, x)),
             random := source -> move(G!.inner, G, inner.random(source)),
             representative := x -> move(G!.inner, G, inner.representative(move(G, G!.inner, x))));
end);

InstallMethod(LANG_Obstruction, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
function(G, x)
  if not LANG.IsOuter(x) then
    return LANG.WhyNotIn(G!.inner, x);
  elif LANG_OuterElement(G) = fail then
    return "it lies outside the identity component";
  fi;
  return fail;
end);

InstallMethod(LANG_IsInIdentityComponent, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
              {G, x} -> not LANG.IsOuter(x) and LANG_IsInIdentityComponent(G!.inner, x));

InstallMethod(LANG_FrobeniusImage, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
function(G, x)
  if LANG.IsOuter(x) then
    return x;
  fi;
  return LANG_FrobeniusImage(G!.inner, x);
end);

InstallMethod(LANG_WithFrobenius, "for a wrapped group",
              [LANG_IsWrappedGroup, IsString, LANG_IsField],
              {G, caller, k} ->
                LANG.WrappedGroup(LANG.ChangeFrobenius(caller, G!.inner, k), G!.form));

InstallMethod(LANG_ReductiveModel, "for a wrapped group", [LANG_IsWrappedGroup],
              G -> LANG_ReductiveModel(G!.inner));

InstallMethod(LANG_ToModel, "for a wrapped group", [LANG_IsWrappedGroup, IsObject], function(G, x)
  if LANG.IsOuter(x) then
    return fail;
  fi;
  return LANG_ToModel(G!.inner, x);
end);

InstallMethod(LANG_FromModel, "for a wrapped group", [LANG_IsWrappedGroup, IsSteinbergElement],
              {G, g} -> LANG_FromModel(G!.inner, g));

InstallMethod(LANG_SubgroupWithShape, "for a wrapped group", [LANG_IsWrappedGroup, IsRecord],
              {G, shape} -> LANG.WritingLike(
                G, LANG.WrappedGroup(LANG_SubgroupWithShape(G!.inner, shape), G!.form)));

InstallMethod(LANG_FieldOfImages, "for a wrapped group", [LANG_IsWrappedGroup],
              G -> LANG_FieldOfImages(G!.inner));

# The points over a larger field do not have the user's form.
InstallMethod(LANG_FrobeniusPower, "for a wrapped group", [LANG_IsWrappedGroup, IsPosInt],
              {G, r} -> LANG_FrobeniusPower(G!.inner, r));
