# SPDX-License-Identifier: GPL-2.0-or-later
# A matrix group whose algebraic group is not the classical group or unit group that its forms and
# its algebra give also lies in that coarser one, with the standard Frobenius map. Calls that make
# sense only there are answered there.

LANG.WarnOfCoarserGroup := function(reason, coarser)
  Info(InfoWarning, 1, "LangSteinberg works in ", ViewString(coarser), ", as ", reason);
end;

LANG.IsSolvableIn := {c, A} -> LANG_IsInIdentityComponent(A, LANG_ReadElement(A, "in", "<c>", c));

# A itself, or its coarser group if only that contains the user's elements. Those of the second list
# must also lie in the identity component.
LANG.GroupForElements := function(A, elements, solvable)
  local serves, coarser;
  serves := G -> ForAll(elements, x -> x in G) and ForAll(solvable, c -> LANG.IsSolvableIn(c, G));
  if not HasLANG_CoarserGroup(A) or serves(A) or ForAny(elements, x -> LANG_LacksLift(A, x))
     or (LANG_KeepsOuterElements(A) and ForAll(elements, x -> x in A)) then
    return A;
  fi;
  coarser := LANG_CoarserGroup(A)();
  if not serves(coarser) then
    return A;
  fi;
  LANG.WarnOfCoarserGroup(
    Concatenation("the element is not in the identity component of ", ViewString(A)), coarser);
  return coarser;
end;

InstallMethod(LANG_WithPowerMap, "for a group that it does not preserve",
              [IsAlgebraicGroupWithFrobenius, LANG_IsField], ReturnFail);

InstallMethod(LANG_WithPowerMap, "for a classical group", [LANG.IsClassicalGroup, LANG_IsField],
function(G, k)
  if not LANG_IsIsometryGroup(G) then
    return LANG.LinearGroup(k, G!.dimension, G!.isSpecial);
  elif LANG.IsSubfield(LANG_Field(LANG.Normalised(G!.form.gram)), k) then
    return LANG_WithFrobenius(G, "LangSteinberg", k);
  fi;
  return fail;
end);

InstallMethod(LANG_WithPowerMap, "for a represented group", [LANG_IsRepresentedGroup, LANG_IsField],
function(A, k)
  local base;
  base := LANG_BaseField(A);
  if LANG.IsBasisOver(A, k, true) then
    return LANG.RepresentedLike("LangSteinberg", A, LANG.SubgroupOfShape(
      LANG.NewReductiveGroup(LANG.DatumOf(A!.source), k, ()), LANG_Shape(A!.source)), true);
  elif LANG.HasEntrywiseFrobenius(A) and IsIdenticalObj(base, k) then
    return LANG.RepresentedLike("LangSteinberg", A, A!.source, true);
  elif LANG.HasEntrywiseFrobenius(A) and LANG.IsConway(k) and LANG.IsSubfield(base, k) then
    return LANG_FrobeniusPower(A, LANG.RelativeDegree(k, base));
  elif IsBound(A!.basis) then
    return LANG.SplitOverField(A, k);
  fi;
  return fail;
end);

InstallMethod(LANG_WithPowerMap, "for a product", [LANG_IsProductGroup, LANG_IsField],
function(P, k)
  local factors;
  factors := List(P!.factors, G -> LANG_WithPowerMap(G, k));
  if ForAny(factors, G -> IsIdenticalObj(G, fail)) or not LANG.IsBlockLayoutOver(P!.layout, k) then
    return fail;
  fi;
  return LANG.ProductGroup(factors, P!.layout);
end);

# The group that the option q asks for. Where there is a coarser group, that is the q-power map on
# the entries, whatever A's own Frobenius map is.
LANG.WithOptionQ := function(caller, A, q)
  local k, B;
  if IsIdenticalObj(q, fail) then
    return A;
  fi;
  k := LANG.FieldOfSize(caller, q);
  if Characteristic(A) = fail then
    LANG.Error(caller, "the option q does not apply: the factors differ in their characteristic");
  elif Characteristic(k) <> Characteristic(A) then
    LANG.Error(caller, "the option q must be a power of the characteristic ", Characteristic(A));
  elif not HasLANG_CoarserGroup(A) then
    if IsIdenticalObj(k, LANG_BaseField(A)) and not LANG_IsProductGroup(A) then
      return A;
    fi;
    return LANG.ChangeFrobenius(caller, A, k);
  fi;
  B := LANG_WithPowerMap(A, k);
  if IsIdenticalObj(B, fail) then
    B := LANG.WithOptionQ(caller, LANG_CoarserGroup(A)(), q);
    LANG.WarnOfCoarserGroup(
      Concatenation("the option q does not act on ", ViewString(A)), B);
  else
    SetLANG_CoarserGroup(B, {} -> LANG.WithOptionQ(caller, LANG_CoarserGroup(A)(), q));
    LANG.WritingLike(A, B);
    if LANG_KeepsOuterElements(A) then
      SetFilterObj(B, LANG_KeepsOuterElements);
    fi;
  fi;
  return B;
end;
