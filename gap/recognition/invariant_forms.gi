# SPDX-License-Identifier: GPL-2.0-or-later
# The classical groups that contain a matrix group, from its invariant forms.

# The least algebraic group of the form that contains the group, or fail. A hermitian form may be
# given by any multiple.
LANG.GroupOfInvariantForm := function(group, kind, gram)
  local k, form;
  k := group.field;
  if kind = "unitary" then
    if IsOddInt(LANG.Degree(k)) or not LANG.IsSubfield(LANG_Field(gram), k) then
      return fail;
    fi;
    gram := LANG.Embed(gram, k);
    k := LANG.Subfield(k, LANG.Degree(k) / 2);
  fi;
  form := LANG.Form(kind, gram, k);
  if form <> fail and kind = "unitary" and LANG.DefectOfForm(form) <> fail then
    form := LANG.FormLike(form, form.gram + LANG.Adjoint(form, form.gram));
    if IsZero(form.gram) then
      form := LANG.FormLike(form,
                            LANG_Scale(LANG.Embed(gram, form.field), LANG.Generator(form.field)));
      form := LANG.FormLike(form, form.gram + LANG.Adjoint(form, form.gram));
    fi;
  fi;
  if form = fail or LANG.DefectOfForm(form) <> fail
     or not ForAll(group.generators, g -> LANG.PreservesForm(form, g)) then
    return fail;
  elif kind = "unitary" then
    return LANG.GroupOfForm(form, ForAll(group.generators, g -> IsOne(LANG_Determinant(g))));
  fi;
  return LANG.GroupOfForm(form, ForAll(group.generators, g -> LANG.IsSpecialIsometry(form, g)));
end;

# The group of a bilinear form, whatever its kind, or fail.
LANG.GroupOfBilinearForm := function(group, gram)
  if LANG.IsAlternating(gram) then
    return LANG.GroupOfInvariantForm(group, "symplectic", gram);
  elif Characteristic(group.field) > 2 then
    return LANG.GroupOfInvariantForm(group, "orthogonal", gram);
  fi;
  return fail;
end;

# A quick test that most groups without such a form fail. If a form on an irreducible module is
# invariant, it is nondegenerate, and the inverse of g' has the characteristic polynomial of g.
LANG.MayHaveForm := function(group, norton, j)
  local f;
  if not IsBound(norton.vector) then
    return true;
  fi;
  f := LANG_CharacteristicPolynomial(Product(group.generators));
  return LANG.Monic(LANG.Reversed(f)) = LANG.Frobenius(f, j);
end;

# A basis of the matrices M with g M g' = M, where g' is the transpose of the p^j-th power.
LANG.InvariantForms := function(group, norton, j)
  if not LANG.MayHaveForm(group, norton, j) then
    return [];
  fi;
  return LANG.ModuleHomomorphisms(group.generators,
    List(group.generators, g -> LANG_Inverse(LANG_Transposed(LANG.Frobenius(g, j)))), norton);
end;

# The combination of the matrices on which the linear function defect vanishes, if it is unique up
# to a scalar; otherwise fail.
LANG.UniqueForm := function(matrices, defect)
  local kernel, d;
  if IsEmpty(matrices) then
    return fail;
  elif Length(matrices) = 1 then
    if IsZero(defect(matrices[1])) then
      return LANG.Normalised(matrices[1]);
    fi;
    return fail;
  fi;
  kernel := LANG.Nullspace(LANG.FlatStack(List(matrices, defect)));
  if NrRows(kernel) <> 1 then
    return fail;
  fi;
  d := NrRows(matrices[1]);
  return LANG.Normalised(LANG_Reshape(kernel * LANG.FlatStack(matrices), d, d));
end;

# In characteristic 2: the one nondegenerate invariant quadratic form with the given polar form, or
# fail. A choice among several would depend on the basis.
LANG.InvariantQuadraticForm := function(group, polar)
  local k, forms, count;
  k := group.field;
  polar := LANG.Embed(polar, k);
  forms := LANG.Unflattened(LANG.InvariantQuadraticForms(group.generators, LANG.Flat(polar)));
  count := Length(forms);
  if count = 2 and Size(k) = 2 then  # One of the two may be degenerate, as for SO(3,2).
    Add(forms, Sum(forms));
  elif count <> 1 then
    return fail;
  fi;
  forms := Filtered(forms, gram -> gram <> TransposedMat(gram)
    and (count = 1 or LANG.DefectOfForm(LANG.Form("quadratic", gram, k)) = fail));
  if Length(forms) <> 1 then
    return fail;
  fi;
  return LANG.WithPolarForm(forms[1], polar);
end;

LANG.GroupsOfInvariantForms := function(group, norton)
  local found, add, bilinear, alternating;
  found := [];
  add := function(kind, gram)
    if gram <> fail then
      Add(found, LANG.GroupOfInvariantForm(group, kind, gram));
    fi;
  end;
  if IsEvenInt(LANG.Degree(group.field)) then
    add("unitary",
        LANG.UniqueForm(LANG.InvariantForms(group, norton, LANG.Degree(group.field) / 2), ZeroOp));
  fi;
  bilinear := LANG.InvariantForms(group, norton, 0);
  alternating := LANG.UniqueForm(bilinear,
                                 M -> LANG_Stack([M + TransposedMat(M), LANG.Diagonal(M)]));
  add("symplectic", alternating);
  if Characteristic(group.field) > 2 then
    add("orthogonal", LANG.UniqueForm(bilinear, M -> M - TransposedMat(M)));
  elif alternating <> fail and Size(group.field)^group.dimension > 4 then
    # GO(-1,2,2) is left out: it is SL(2,2), and there every equation has a solution.
    add("quadratic", LANG.InvariantQuadraticForm(group, alternating));
  fi;
  return Filtered(found, G -> not IsIdenticalObj(G, fail));
end;
