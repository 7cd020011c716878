# Which algebraic group a GAP matrix group or algebra stands for.

# The fields that G says it lies over. A classical group of dimension 1 or 2 can have its generators
# in a smaller one. GAP records the field in the form from 4.16 on. Before that, FieldOfMatrixGroup
# has it, or in dimension 1 only the compression of the form's matrix.
LANG.StatedFields := function(G)
  local fields, attribute, form;
  fields := [];
  if HasFieldOfMatrixGroup(G) and (IsFFECollection(FieldOfMatrixGroup(G))
                                   or LANG.IsNaturalLinearGroup(G)) then
    Add(fields, FieldOfMatrixGroup(G));
  fi;
  for attribute in [InvariantBilinearForm, InvariantQuadraticForm, InvariantSesquilinearForm] do
    if Tester(attribute)(G) then
      form := attribute(G);
      if IsBound(form.baseDomain) then
        Add(fields, form.baseDomain);
      elif Is8BitMatrixRep(form.matrix) and NrRows(form.matrix) = 1 then
        Add(fields, BaseDomain(form.matrix));
      fi;
    fi;
  od;
  return fields;
end;

# The matrices over the field that their entries generate, if that is one of GAP's inside a user's
# AlgebraicExtension.
LANG.OverGeneratedField := function(matrices)
  local K, k;
  K := LANG_Field(matrices[1]);
  if LANG.FieldData(K).kind = "algebraic" then
    k := LANG.KnownSubfield(K, LANG.MinimumDegree(LANG_Stack(matrices)));
    if k <> fail then
      return List(matrices, A -> LANG.Descend(A, k));
    fi;
  fi;
  return matrices;
end;

# What the search knows of a group: its field, its dimension and its packed generators.
LANG.ReadMatrixGroup := function(caller, G)
  local p, generators, k, F;
  p := Characteristic(One(G));
  generators := List(Concatenation([One(G)], GeneratorsOfGroup(G)),
                     g -> LANG.Pack(caller, "a generator of <G>", g, p));
  k := Iterated(List(generators, LANG_Field), {K, L} -> LANG.CommonField(caller, K, L));
  generators := LANG.OverGeneratedField(List(generators, g -> LANG.Embed(g, k)));
  k := LANG_Field(generators[1]);
  for F in LANG.StatedFields(G) do
    k := LANG.CommonField(caller, k, LANG.FieldOfSize(caller, F));
  od;
  if Length(generators) > 1 then
    Remove(generators, 1);
  fi;
  return rec(field := k, dimension := NrRows(generators[1]),
             generators := List(generators, g -> LANG.Embed(g, k)));
end;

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

# The algebraic group that G's own attributes name, or fail.
LANG.StoredAmbient := function(caller, G, group)
  local read, found;
  read := form ->
    LANG.Pack(caller, "the invariant form of <G>", form.matrix, Characteristic(group.field));
  found := fail;
  if HasIsNaturalGL(G) and IsNaturalGL(G) and not HasInvariantBilinearForm(G) then
    return LANG.LinearGroup(group.field, group.dimension, false);
  elif HasInvariantSesquilinearForm(G) then
    found := LANG.GroupOfInvariantForm(group, "unitary", read(InvariantSesquilinearForm(G)));
  elif HasIsNaturalSL(G) and IsNaturalSL(G) then
    return LANG.LinearGroup(group.field, group.dimension, true);
  fi;
  if found = fail and HasInvariantQuadraticForm(G) then
    found := LANG.GroupOfInvariantForm(group, "quadratic", read(InvariantQuadraticForm(G)));
  fi;
  if found = fail and HasInvariantBilinearForm(G) then
    found := LANG.GroupOfBilinearForm(group, read(InvariantBilinearForm(G)));
  fi;
  return found;
end;

# A basis of the matrices M with g M g' = M, where g' is the transpose of the p^j-th power.
LANG.InvariantForms := {group, norton, j} -> LANG.ModuleHomomorphisms(
  group.generators, List(group.generators, g -> TransposedMat(LANG.Frobenius(g, j))^-1), norton);

# The combination of the matrices on which the linear function defect vanishes, if it is unique up
# to a scalar; otherwise fail.
LANG.UniqueForm := function(matrices, defect)
  local kernel, d;
  if IsEmpty(matrices) then
    return fail;
  fi;
  kernel := LANG.Nullspace(LANG.FlatStack(List(matrices, defect)));
  if NrRows(kernel) <> 1 then
    return fail;
  fi;
  d := NrRows(matrices[1]);
  return LANG.Normalised(LANG_Reshape(kernel * LANG.FlatStack(matrices), d, d));
end;

# In characteristic 2: the invariant quadratic form with the given polar form, or fail. Its values
# on the basis satisfy linear equations, since Q(v) = sum Q(e_i) v_i^2 + the part above the
# diagonal.
LANG.InvariantQuadraticForm := function(group, polar)
  local d, upper, values;
  d := group.dimension;
  polar := LANG.Embed(polar, group.field);
  upper := LANG_EntrywiseProduct(polar, LANG.PackOver(group.field,
    List([1 .. d], i -> List([1 .. d], j -> Number([j], j -> j > i)))));
  values := LANG.Solve(
    LANG.Augment(List(group.generators,
                      g -> TransposedMat(LANG_EntrywiseProduct(g, g)) + OneOp(g))),
    LANG.Augment(List(group.generators, g -> LANG.Diagonal(g * upper * TransposedMat(g)))));
  if values = fail then
    return fail;
  fi;
  return upper + LANG.DiagonalMatrix(values);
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

# The groups of the invariant forms, and the units of the enveloping algebra if that is proper. The
# group of a form has dimension at least d (d - 1) / 2, so beside a smaller algebra none is sought.
LANG.GroupsOfModule := function(group)
  local d, norton, algebra;
  d := group.dimension;
  norton := LANG.NortonTest(group.generators, LANG.FixedRandomSource());
  if norton.verdict = "absolutely irreducible" then
    return LANG.GroupsOfInvariantForms(group, norton);
  fi;
  algebra := LANG.SpinMatrices(LANG.Flat(LANG_Identity(group.field, d)), group.generators, d);
  if NrRows(algebra.basis) < Binomial(d, 2) then
    return [LANG.UnitGroup(algebra, d)];
  fi;
  return Concatenation(LANG.GroupsOfInvariantForms(group, norton), [LANG.UnitGroup(algebra, d)]);
end;

# Each of these lists algebraic groups that contain a group. The first to find any ends the search.
LANG.AmbientSearches := [group -> LANG.ExceptionalGroups(group), LANG.GroupsOfModule];

LANG.GuessAmbient := function(group)
  local k, d, candidates, search;
  k := group.field;
  d := group.dimension;
  if ForAll(group.generators, g -> g = LANG.DiagonalMatrix(LANG.Diagonal(g))) then
    return LANG.DiagonalTorus(k, d);
  fi;
  candidates := [LANG.LinearGroup(k, d, ForAll(group.generators, g -> IsOne(LANG_Determinant(g))))];
  for search in LANG.AmbientSearches do
    if Length(candidates) = 1 then
      Append(candidates, search(group));
    fi;
  od;
  return candidates[PositionMinimum(candidates,
                                    G -> [LANG_GroupDimension(G), LANG.Degree(LANG_BaseField(G))])];
end;

LANG.AmbientOfMatrixGroup := function(caller, G)
  local group, ambient;
  if HasLANG_SourcePoints(G) then
    return LANG.RepresentedGroup(caller, LANG_SourceRepresentation(G),
                                 LANG_RationalSource(LANG_SourcePoints(G)).power, fail);
  elif LANG.IsLargeMatrixGroup(G) and LANG.IsNaturalLinearGroup(G) then
    # The generators of GL need a primitive root, so they are not asked for.
    return LANG.LinearGroup(LANG.FieldOfSize(caller, FieldOfMatrixGroup(G)), Length(One(G)),
                            not (HasIsNaturalGL(G) and IsNaturalGL(G)));
  fi;
  group := LANG.ReadMatrixGroup(caller, G);
  ambient := LANG.StoredAmbient(caller, G, group);
  if IsIdenticalObj(ambient, fail) then
    ambient := LANG.GuessAmbient(group);
    Info(InfoWarning, 1, "LangSteinberg takes this matrix group to stand for ",
         ViewString(ambient));
  fi;
  SetLANG_SampleMatrix(ambient, One(G));
  return ambient;
end;

LANG.IsOverFiniteField := mat -> (IsMatrixOrMatrixObj(mat) and not IsLieObject(mat)
                                  and LANG.IsFieldElement(mat[1, 1]));

# The algebraic group that a user's argument stands for.
LANG.AlgebraicGroup := function(caller, G)
  if IsAlgebraicGroupWithFrobenius(G) then
    return G;
  elif IsDomain(G) and HasLANG_Ambient(G) then
    return LANG_Ambient(G);
  elif IsGroup(G) and HasLANG_RationalSource(G) then
    return LANG_RationalSource(G).power;
  elif IsGroup(G) and LANG.IsOverFiniteField(One(G)) then
    SetLANG_Ambient(G, LANG.AmbientOfMatrixGroup(caller, G));
  elif IsAlgebra(G) and LANG.IsOverFiniteField(Zero(G)) then
    SetLANG_Ambient(G, LANG.UnitsOfAlgebra(caller, G));
  elif IsPermGroup(G) then
    LANG.Error(caller, "<G> is a permutation group, which stands for no algebraic group; ",
               "use a matrix group such as SL, or ReductiveGroup");
  else
    LANG.Error(caller, "<G> must be a matrix group or matrix algebra over a finite field, ",
               "or an algebraic group");
  fi;
  return LANG_Ambient(G);
end;

LANG.InstallOperation(AmbientAlgebraicGroup, G -> LANG.AlgebraicGroup("AmbientAlgebraicGroup", G));
