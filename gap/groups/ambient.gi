# Which algebraic group a GAP matrix group or algebra stands for.

# What the search knows of a group: its field, its dimension and its packed generators.
LANG.ReadMatrixGroup := function(caller, G)
  local p, generators, k;
  p := Characteristic(One(G));
  generators := List(Concatenation([One(G)], GeneratorsOfGroup(G)),
                     g -> LANG.Pack(caller, "a generator of <G>", g, p));
  k := Iterated(List(generators, LANG_Field), {K, L} -> LANG.CommonField(caller, K, L));
  # The library's groups know their field even where the generators lie in a smaller one.
  if HasFieldOfMatrixGroup(G) and IsFFECollection(FieldOfMatrixGroup(G)) then
    k := LANG.CommonField(caller, k, LANG.FieldOfDomain(caller, FieldOfMatrixGroup(G)));
  fi;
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
    if not LANG.IsConway(k) or IsOddInt(LANG.Degree(k)) then
      return fail;
    fi;
    k := LANG.ConwayField(Characteristic(k), LANG.Degree(k) / 2);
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

LANG.MeatAxeModule := {generators, k} ->
  GModuleByMats(List(generators, LANG.Unpack), LANG.Domain(k));

# A basis of the matrices M with g M g' = M, where g' is the transpose of the p^j-th power.
LANG.InvariantForms := function(group, module, j)
  local dual, homomorphisms;
  dual := LANG.MeatAxeModule(List(group.generators, g -> TransposedMat(LANG.Frobenius(g, j))^-1),
                             group.field);
  if MTX.IsAbsolutelyIrreducible(module) then
    homomorphisms := MTX.Homomorphisms(module, dual);
    if not IsEmpty(homomorphisms) then
      homomorphisms := [MTX.Isomorphism(module, dual)];
    fi;
  else
    homomorphisms := MTX.BasisModuleHomomorphisms(module, dual);
  fi;
  return List(homomorphisms, M -> LANG.PackOver(group.field, M));
end;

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

LANG.GroupsOfInvariantForms := function(group, module)
  local found, add, bilinear, alternating;
  found := [];
  add := function(kind, gram)
    if gram <> fail then
      Add(found, LANG.GroupOfInvariantForm(group, kind, gram));
    fi;
  end;
  if IsEvenInt(LANG.Degree(group.field)) then
    add("unitary",
        LANG.UniqueForm(LANG.InvariantForms(group, module, LANG.Degree(group.field) / 2), ZeroOp));
  fi;
  bilinear := LANG.InvariantForms(group, module, 0);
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

# The groups of the invariant forms, and the units of the enveloping algebra if that is proper.
LANG.GroupsOfModule := function(group)
  local k, d, found, module;
  k := group.field;
  d := group.dimension;
  found := [];
  if LANG.IsConway(k) then
    module := LANG.MeatAxeModule(group.generators, k);
    found := LANG.GroupsOfInvariantForms(group, module);
  fi;
  if not (LANG.IsConway(k) and MTX.IsAbsolutelyIrreducible(module)) then
    Add(found, LANG.UnitGroup(
      LANG.SpinMatrices(LANG.Flat(LANG_Identity(k, d)), group.generators, d), d));
  fi;
  return found;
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
  fi;
  group := LANG.ReadMatrixGroup(caller, G);
  ambient := LANG.StoredAmbient(caller, G, group);
  if IsIdenticalObj(ambient, fail) then
    ambient := LANG.WithFixedRandomness({} -> LANG.GuessAmbient(group));
    Info(InfoWarning, 1, "LangSteinberg takes this matrix group to stand for ",
         ViewString(ambient));
  fi;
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
