# SPDX-License-Identifier: GPL-2.0-or-later
# Direct products of algebraic groups, each with its own Frobenius map.

# Its base field, which only messages use, is that of the first factor.
LANG.ProductGroup := {factors, layout} -> LANG.NewMatrixGroup(
  LANG_IsProductGroup, LANG_BaseField(factors[1]), rec(factors := factors, layout := layout));

# The list of the results of a function of a factor and its part of a tuple.
LANG.ByFactors := {P, x, func} -> ListN(P!.factors, x!.parts, func);

InstallMethod(ViewString, "for a product", [LANG_IsProductGroup], P -> Concatenation(
  "<algebraic group (", JoinStringsWithSeparator(List(P!.factors, LANG.BareName), ") x ("), ")>"));

InstallMethod(LANG_Recipe, "for a product", [LANG_IsProductGroup],
              P -> ["DirectProduct", Concatenation(["list"], P!.factors), P!.layout.recipe]);

LANG.DefineKind("DirectProduct",
  [list -> IsDenseList(list) and not IsEmpty(list) and ForAll(list, IsAlgebraicGroupWithFrobenius),
   IsRecord], function(factors, layout)
  if Length(layout.recipe) > 1 and Length(layout.recipe[2]) <> Length(factors) then
    return fail;
  fi;
  return LANG.ProductGroup(List(factors), layout);
end);

InstallOtherMethod(Dimension, "for a product", [LANG_IsProductGroup],
                   P -> Sum(P!.factors, Dimension));

InstallOtherMethod(Characteristic, "for a product", [LANG_IsProductGroup], function(P)
  if Length(Set(P!.factors, Characteristic)) > 1 then
    return fail;
  fi;
  return Characteristic(P!.factors[1]);
end);

LANG.JoinParts := function(P, parts)
  local x;
  x := P!.layout.join(parts);
  if IsIdenticalObj(x, fail) then
    return DirectProductElement(parts);
  fi;
  return x;
end;

LANG.SplitIntoParts := function(P, x)
  if LANG_IsLiftedElement(x) then
    if LANG.IsLiftedFor(P, x) and IsPlistRep(x!.content)
       and Length(x!.content) = Length(P!.factors) then
      return x!.content;
    fi;
    return fail;
  elif IsDirectProductElement(x) and Length(x) = Length(P!.factors) then
    return List([1 .. Length(x)], i -> x[i]);
  fi;
  return P!.layout.split(x);
end;

InstallOtherMethod(OneImmutable, "for a product", [LANG_IsProductGroup],
                   P -> LANG_WriteElement(P, LANG.Tuple(List(P!.factors, LANG.InternalOne))));

InstallMethod(LANG_CanRead, "for a product", [LANG_IsProductGroup, IsObject], function(P, x)
  x := LANG.SplitIntoParts(P, x);
  return x <> fail and not false in ListN(P!.factors, x, LANG_CanRead);
end);

InstallMethod(LANG_LacksLift, "for a product", [LANG_IsProductGroup, IsObject], function(P, x)
  x := LANG.SplitIntoParts(P, x);
  return x <> fail and true in ListN(P!.factors, x, LANG_LacksLift);
end);

# That is the layout. The parts of a content carry the keys of the factors.
InstallMethod(LANG_KeyOfForm, "for a product", [LANG_IsProductGroup],
              P -> Last(LangToPlainData(P)));

InstallMethod(LANG_ReadElement, "for a product",
              [LANG_IsProductGroup, IsString, IsString, IsObject], function(P, caller, name, x)
  x := LANG.SplitIntoParts(P, x);
  if x = fail then
    LANG.Error(caller, name, " does not split into a part for each factor of ", ViewString(P));
  fi;
  return LANG.Tuple(ListN(P!.factors, x, {G, part} -> LANG_ReadElement(
    G, caller, Concatenation("a part of ", name), part)));
end);

InstallMethod(LANG_WholeGroup, "for a product", [LANG_IsProductGroup],
  P -> LANG.WritingLike(P, LANG.ProductGroup(List(P!.factors, LANG_WholeGroup), P!.layout)));

InstallMethod(LANG_Content, "for a product", [LANG_IsProductGroup, LANG_IsTuple],
  {P, x} -> LANG.ByFactors(P, x, function(G, part)
    if LANG_HasRationalForm(G) then
      return LANG.LiftedElement(G, part);
    fi;
    return LANG_WriteElement(G, part);
  end));

InstallMethod(LANG_ShownMatrix, "for a product", [LANG_IsProductGroup, LANG_IsTuple], function(P, x)
  local blocks;
  blocks := LANG.ByFactors(P, x, LANG_ShownMatrix);
  if not LANG.IsMatrixLayout(P!.layout) or fail in blocks
     or List(blocks, NrRows) <> P!.layout.sizes then
    return fail;
  fi;
  return P!.layout.joinPacked(blocks);
end);

# A block matrix is the form of any element whose blocks are plain matrices. GAP's tuples can be
# multiplied only within one family, so they are kept for the rational points.
InstallMethod(LANG_RationalForm, "for a product", [LANG_IsProductGroup, LANG_IsTuple],
function(P, x)
  local parts, joined;
  parts := LANG.ByFactors(P, x, LANG.WriteRational);
  if ForAny(parts, LANG_IsLiftedElement) then
    return fail;
  fi;
  joined := LANG.JoinParts(P, parts);
  if IsDirectProductElement(joined) and not LANG.IsRational(P, x) then
    return fail;
  fi;
  return joined;
end);

InstallMethod(LANG_Obstruction, "for a product", [LANG_IsProductGroup, LANG_IsTuple], function(P, x)
  local reasons, i;
  reasons := LANG.ByFactors(P, x, LANG.WhyNotIn);
  i := PositionProperty(reasons, reason -> reason <> fail);
  if i = fail then
    return fail;
  fi;
  return StringFormatted("in factor {}, {}", i, reasons[i]);
end);

InstallMethod(LANG_IsInIdentityComponent, "for a product", [LANG_IsProductGroup, LANG_IsTuple],
              {P, x} -> not false in LANG.ByFactors(P, x, LANG_IsInIdentityComponent));

InstallMethod(LANG_FrobeniusImage, "for a product", [LANG_IsProductGroup, LANG_IsTuple],
              {P, x} -> LANG.Tuple(LANG.ByFactors(P, x, LANG_FrobeniusImage)));

# The factors may have other fields than the first.
InstallMethod(LANG_WithFrobenius, "for a product", [LANG_IsProductGroup, IsString, LANG_IsField],
              SUM_FLAGS, function(P, caller, k)
  local factors;
  factors := List(P!.factors, G -> LANG.ChangeFrobenius(caller, G, k));
  if not false in ListN(factors, P!.factors, IsIdenticalObj) then
    return P;
  fi;
  return LANG.ProductGroup(factors, P!.layout);
end);

InstallMethod(LANG_FrobeniusPower, "for a product", [LANG_IsProductGroup, IsPosInt],
  {P, r} -> LANG.ProductGroup(List(P!.factors, G -> LANG_FrobeniusPower(G, r)), P!.layout));

# The tuples that have one part from the lists, and the identity elsewhere.
LANG.GeneratorsOfProduct := function(P, lists)
  local ones;
  ones := List(P!.factors, LANG.InternalOne);
  return Concatenation(List([1 .. Length(ones)], i -> List(lists[i], function(g)
    local parts;
    parts := ShallowCopy(ones);
    parts[i] := g;
    return LANG.Tuple(parts);
  end)));
end;

InstallMethod(LANG_ComponentGroup, "for a product", [LANG_IsProductGroup], function(P)
  local groups, read, write;
  groups := List(P!.factors, LANG_ComponentGroup);
  read := {G, x} -> LANG_ReadElement(G, "LangSteinberg", "<x>", x);
  write := parts -> LANG.WriteRational(P, LANG.Tuple(ListN(P!.factors, parts, read)));
  return rec(
    size := Product(groups, group -> group.size),
    generators := List(LANG.GeneratorsOfProduct(P, ListN(P!.factors, groups,
      {G, group} -> List(group.generators, x -> read(G, x)))), x -> LANG.WriteRational(P, x)),
    random := source -> write(List(groups, group -> group.random(source))),
    representative := x -> write(ListN(groups, LANG.ByFactors(P, read(P, x), LANG.WriteRational),
                                       {group, part} -> group.representative(part))));
end);
