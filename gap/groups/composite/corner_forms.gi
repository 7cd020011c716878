# SPDX-License-Identifier: GPL-2.0-or-later
# Finite matrix groups on whose matrices the Frobenius map of the algebraic group does not act.
#
# The unitary similitudes of dimension n are the rational points of GL(n) x GL(1), and 3D4(q) in
# dimension 8 consists of those of Spin(8). The user's module is faithful for the finite group. But
# on the algebraic group it has a kernel, which F moves. So the algebraic group is made of larger
# block diagonal matrices, and the user sees their first block, the "corner".
#
# A corner determines its rational point. Any preimage has the right u, w and v in its Bruhat form.
# The torus part h is known on the weights of the corner, and is trivial on the image of F - 1.
# Together those characters generate X, up to a power of p.

# The form of that stored kind, with a corner of size d. lift(x) is the rational point with the
# corner x, which lies over the field of such points; or fail.
LANG.FormOfCorner := function(A, kind, d, lift)
  local K, block, read;
  K := LANG.FieldOfPoints(A);
  block := x -> LANG_Submatrix(x, [1 .. d], [1 .. d]);
  read := function(x)
    x := LANG.Shrink(LANG.Pack("LangSteinberg", "<x>", x, Characteristic(A)));
    if not LANG.IsSubfield(LANG_Field(x), K) then
      return fail;
    fi;
    return lift(LANG.Embed(x, K));
  end;
  return LANG.NewRationalForm(rec(
    whole := A, recipe := [kind, A], outer := fail, read := read, show := block,
    key := {} -> [kind, LangToPlainData(A)],
    description := StringFormatted("shown in dimension {}", d),
    accepts := x -> LANG_CanRead(LANG.LinearGroup(LANG_BaseField(A), d, false), x),
    write := x -> LANG.Unpack(LANG.Embed(LANG.Shrink(block(x)), K))));
end;

# Whether stored groups can be the inner group and the whole group of such a form.
LANG.FitsCorner := {inner, A, maker} ->
  IsBound(A!.basis) and IsBound(inner!.basis) and IsReductiveGroup(LANG_ReductiveModel(A))
  and A!.representation!.maker = maker and inner!.dimension = A!.dimension
  and LANG.ShareElements(A!.source, inner!.source);

# The corner form of a represented group A, whose module is a sum of Weyl modules and whose change
# of basis is block diagonal.
LANG.CornerForm := function(A)
  local caller, G, module, corner, block, basis, inverse, weights, system, read;
  caller := "LangSteinberg";
  G := LANG_ReductiveModel(A);
  module := LANG_Module(LANG.SumOfWeylModules(G, A!.module!.characters{[1]}));
  corner := [1 .. module!.dimension];
  block := x -> LANG_Submatrix(x, corner, corner);
  basis := block(A!.basis);
  inverse := block(A!.inverse);
  weights := module!.characters{LANG_ReductionData(module).torusRows};
  system := LANG.TorusSystem(Concatenation(weights, LANG.LangMatrix(G)),
                             ReductiveRank(LANG_RootDatum(G)));
  read := function(x)
    local g, h;
    g := LANG.ElementOfMatrix(caller, G, module, basis * x * inverse);
    if g = fail then
      return fail;
    fi;
    h := LANG.SolveTorusSystem(caller, system, LANG.Augment([
      LANG_CharacterValues(weights, LANG.Parts(g).h),
      LANG.Ones(LANG.ElementField(g), ReductiveRank(LANG_RootDatum(G)))]));
    if h = fail then
      return fail;
    fi;
    g := LANG.ShrinkElement(LANG.WithTorusPart(G, g, h));
    if LANG_FrobeniusImage(G, g) <> g then
      return fail;
    fi;
    return LANG.Embed(LANG.ModelToMatrix(A, g), LANG.FieldOfPoints(A));
  end;
  return LANG.FormOfCorner(A, "CornerForm", Length(corner), read);
end;

LANG.GroupWithCorner := A -> LANG.WrappedGroup(A, LANG.CornerForm(A));

LANG.DefineKind("CornerForm", [LANG_IsRepresentedGroup, LANG_IsRepresentedGroup], function(inner, A)
  if not LANG.FitsCorner(inner, A, "SumOfWeylModules") then
    return fail;
  fi;
  return LANG.WrappedGroup(inner, LANG.CornerForm(A));
end);

# Any module becomes one on which F acts if its twists by F are added. On a rational point these
# blocks are the images of the corner under the inverse powers of the power map, which gives a
# second way back from the corner. A is the represented group on that sum.
LANG.TwistsForm := function(A)
  local count, e, read;
  count := LANG.TwistOrder(A!.source);
  e := LANG.Degree(LANG_BaseField(A));
  read := function(x)
    x := LANG.BlockDiagonal(List([0 .. count - 1], i -> LANG.Frobenius(x, -i * e)));
    if LANG.WhyNotIn(A, x) <> fail or not LANG.IsRational(A, x) then
      return fail;
    fi;
    return x;
  end;
  return LANG.FormOfCorner(A, "TwistsForm", A!.dimension / count, read);
end;

LANG.GroupWithTwists := A -> LANG.WrappedGroup(A, LANG.TwistsForm(A));

LANG.DefineKind("TwistsForm", [LANG_IsRepresentedGroup, LANG_IsRepresentedGroup], function(inner, A)
  if not (LANG.FitsCorner(inner, A, "SumOfModules")
          and A!.dimension mod LANG.TwistOrder(A!.source) = 0) then
    return fail;
  fi;
  return LANG.WrappedGroup(inner, LANG.TwistsForm(A));
end);
