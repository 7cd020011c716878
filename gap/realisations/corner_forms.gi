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
    x := LANG.Shrink(LANG.Pack(caller, "<x>", x, Characteristic(A)));
    if not LANG.IsSubfield(LANG_Field(x), LANG.FieldOfPoints(A)) then
      return fail;
    fi;
    g := LANG.ElementOfMatrix(caller, G, module,
                              basis * LANG.Embed(x, LANG.FieldOfPoints(A)) * inverse);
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
  return LANG.NewRationalForm(rec(
    whole := A, recipe := ["CornerForm", A], outer := fail, read := read, show := block,
    description := StringFormatted("shown in dimension {}", Length(corner)),
    accepts := x -> LANG_CanRead(LANG.LinearGroup(LANG_BaseField(A), Length(corner), false), x),
    write := x -> LANG.Unpack(LANG.Embed(LANG.Shrink(block(x)), LANG.FieldOfPoints(A)))));
end;

LANG.GroupWithCorner := A -> LANG.WrappedGroup(A, LANG.CornerForm(A));

LANG.DefineKind("CornerForm", [LANG_IsRepresentedGroup, LANG_IsRepresentedGroup], function(inner, A)
  if not (IsBound(A!.basis) and IsBound(inner!.basis) and IsReductiveGroup(LANG_ReductiveModel(A))
          and A!.representation!.maker = "SumOfWeylModules" and inner!.dimension = A!.dimension
          and LANG.ShareElements(A!.source, inner!.source)) then
    return fail;
  fi;
  return LANG.WrappedGroup(inner, LANG.CornerForm(A));
end);
