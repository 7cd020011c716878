# SPDX-License-Identifier: GPL-2.0-or-later
# A reductive subgroup of a group in the Steinberg presentation, such as G2 in F4. It is a group A
# of matrices on a faithful module of the large group, and the user holds its rational points as
# elements of that.
#
# The central torus of A may reach outside the large group. Its rational points there stay lifted.

# The packed matrix of a Steinberg element, over the least field that holds the source's own.
LANG.MatrixUnder := {rho, g} -> LANG.ElementMatrix(
  LANG_Module(rho), LANG.ShrinkElement(LANG.AsElementOf("LangSteinberg", Source(rho), g)));

LANG.SteinbergForm := function(A, rho)
  local caller, G, read, write;
  caller := "LangSteinberg";
  G := Source(rho);
  read := function(g)
    local x;
    x := LANG.Unpack(LANG.Shrink(LANG.MatrixUnder(rho, g)));
    if not LANG.IsRationalPoint(A, x) then
      return fail;
    fi;
    return LANG_ReadElement(A, caller, "<x>", x);
  end;
  write := function(x)
    x := LANG.Pack(caller, "<x>", LANG.WriteRational(A, x), Characteristic(G));
    return LANG.ElementOfMatrix(caller, G, LANG_Module(rho),
                                LANG.OverBaseField(caller, G, LANG.Shrink(x)));
  end;
  return LANG.NewRationalForm(rec(
    whole := A, recipe := ["SteinbergForm", A, rho], outer := fail, show := ReturnFail,
    key := {} -> ["SteinbergForm", LangToPlainData(A), LangToPlainData(rho)],
    description := Concatenation("with rational points in ", LANG.TwistedTypeName(G)),
    accepts := g -> g in G, read := read, write := write));
end;

LANG.GroupOfSteinbergElements := {A, rho} -> LANG.WrappedGroup(A, LANG.SteinbergForm(A, rho));

LANG.IsFaithfulRepresentation := function(rho)
  local R, part;
  R := LANG_RootDatum(Source(rho));
  part := LANG.FaithfulPart(LANG_Module(rho));
  return Length(part.nodes) = SemisimpleRank(R) and Length(part.lattice) = ReductiveRank(R)
         and LANG.CoprimePart(AbsInt(DeterminantMat(part.lattice)),
                              Characteristic(Source(rho))) = 1;
end;

LANG.DefineKind("SteinbergForm",
  [IsAlgebraicGroupWithFrobenius, IsAlgebraicGroupWithFrobenius, LANG_IsRepresentation],
function(inner, A, rho)
  if not (LANG.IsFaithfulRepresentation(rho) and ForAll([inner, A],
            B -> Characteristic(B) = Characteristic(Source(rho)) and IsMatrix(One(B))
                 and NrRows(One(B)) = Dimension(rho))) then
    return fail;
  fi;
  return LANG.WrappedGroup(inner, LANG.SteinbergForm(A, rho));
end);
