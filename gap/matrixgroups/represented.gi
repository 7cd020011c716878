# SPDX-License-Identifier: GPL-2.0-or-later
# Images of reductive groups as algebraic groups of matrices.

# The nodes of the simple factors that act, and a basis of the lattice that their roots and the
# weights generate. The group with these characters maps bijectively onto the image. For a modular
# module that map may be inseparable, but it still keeps the field of each element.
LANG.FaithfulPart := function(module)
  local R, nodes, roots, lattice;
  R := module!.datum;
  nodes := Filtered([1 .. SemisimpleRank(R)], i -> not IsEmpty(module!.rootVectors[i][1]));
  roots := LANG_SimpleRoots(R){nodes};
  lattice := BaseIntMat(Concatenation(roots, module!.characters{module!.tops}));
  if LANG.IsLatticeBasis(lattice, ReductiveRank(R)) then
    lattice := IdentityMat(ReductiveRank(R));
  elif not IsEmpty(roots) and lattice = BaseIntMat(roots) then
    lattice := roots;
  fi;
  return rec(nodes := nodes, lattice := lattice);
end;

# The same module, for the root datum of the image. The roots that remain keep their order, and so
# their structure constants.
LANG.ModuleOfImage := function(module, nodes, lattice)
  local R, dual, coordinates, datum, action;
  R := module!.datum;
  if lattice = IdentityMat(ReductiveRank(R)) then
    return module;
  fi;
  dual := TransposedMat(lattice) / (lattice * TransposedMat(lattice));
  coordinates := characters -> List(characters, character -> character * dual);
  if IsEmpty(nodes) then
    datum := RootDatum(LANG.NameOfFactors([], Length(lattice)));
  else
    datum := RootDatum(coordinates(LANG_SimpleRoots(R){nodes}),
                       LANG_SimpleCoroots(R){nodes} * TransposedMat(lattice));
  fi;
  action := LANG.RootActionOf(module);
  if Length(nodes) < SemisimpleRank(R) then
    action := LANG.ActionOfNodes(module, datum, nodes);
  fi;
  return LANG.NewModule(datum, action, coordinates(module!.characters), module!.tops,
                        module!.isProjective);
end;

LANG.PreservesLattice := {H, lattice} ->
  ForAll(lattice * LANG.TwistOnX(H), x -> SolutionIntMat(lattice, x) <> fail);

# Whether F moves the kernel, but the kernel has no points but 1. Then H itself serves as the model.
LANG.MovesOnlyInfinitesimalKernel := {H, part} ->
  Length(part.lattice) = ReductiveRank(LANG.DatumOf(H))
  and Length(part.nodes) = SemisimpleRank(LANG.DatumOf(H))
  and not LANG.PreservesLattice(H, part.lattice)
  and LANG.CoprimePart(AbsInt(DeterminantMat(part.lattice)), Characteristic(H)) = 1;

# The quotient of H that has the datum of its image, for the result `part` of LANG.FaithfulPart.
LANG.ModelOfImage := function(H, part, datum)
  local lattice, dual, shape;
  lattice := part.lattice;
  dual := TransposedMat(lattice) / (lattice * TransposedMat(lattice));
  shape := ShallowCopy(LANG_Shape(H));
  shape.nodes := PositionsProperty(part.nodes, i -> i in shape.nodes);
  return LANG.SubgroupOfShape(
    LANG.NewTwistedGroup(datum, LANG_BaseField(H), Permutation(LANG_Symmetry(H), part.nodes),
                         lattice * LANG.TwistOnX(H) * dual), shape);
end;

# The matrices basis^-1 * rho(h) * basis for h in H. The basis is packed, or fail for none.
LANG.RepresentedGroup := function(caller, rho, H, basis)
  local k, part, module, model, A;
  k := LANG_BaseField(H);
  part := LANG.FaithfulPart(LANG_Module(rho));
  if LANG.MovesOnlyInfinitesimalKernel(H, part) then
    part := rec(nodes := part.nodes, lattice := IdentityMat(Length(part.lattice)));
  fi;
  if IsEmpty(part.lattice) then
    LANG.Error(caller, "the representation is trivial, so its image is no reductive group");
  elif OnSets(part.nodes, LANG_Symmetry(H)) <> part.nodes
       or not LANG.PreservesLattice(H, part.lattice) then
    LANG.Error(caller, "the Frobenius map of ", ViewString(H), " does not act on its image in ",
               "dimension ", Dimension(rho), ", as it moves the kernel; work in the group itself, ",
               "or in a faithful or the adjoint representation");
  fi;
  module := LANG.ModuleOfImage(LANG_Module(rho), part.nodes, part.lattice);
  model := LANG.ModelOfImage(H, part, module!.datum);
  A := LANG.NewMatrixGroup(LANG_IsRepresentedGroup and LANG_IsRepresentedGroupRep, k, rec(
    dimension := module!.dimension, module := module, representation := rho, source := H));
  if basis <> fail then
    A!.basis := LANG.OverBaseField(caller, H, LANG.Shrink(basis));
    A!.inverse := Inverse(A!.basis);
  fi;
  SetLANG_ReductiveModel(A, model);
  if IsReductiveGroup(model) then
    SetLANG_RootDatum(A, module!.datum);
  fi;
  return A;
end;

# A group like A, with another source; it keeps a second component only if asked to.
LANG.RepresentedLike := function(caller, A, source, keepsOuter)
  local B, basis;
  basis := fail;
  if IsBound(A!.basis) then
    basis := A!.basis;
  fi;
  B := LANG.RepresentedGroup(caller, A!.representation, source, basis);
  if IsBound(A!.isEntrywise) then
    B!.isEntrywise := true;
  fi;
  if keepsOuter and IsBound(A!.outer) then
    B!.outer := LANG.OverBaseField(caller, B, LANG.Shrink(A!.outer));
  fi;
  return B;
end;

# A matrix over a field that contains those of A's change of basis and of its Frobenius map.
LANG.OverFieldOfBasis := function(A, matrix)
  if IsBound(A!.basis) then
    return LANG.OverCommonField("LangSteinberg", [matrix, A!.basis])[1];
  fi;
  return LANG.OverBaseField("LangSteinberg", A, matrix);
end;

# From the basis of the module to that of A, and back.
LANG.InBasisOf := function(A, matrix)
  if IsBound(A!.basis) then
    return A!.inverse * LANG.OverFieldOfBasis(A, matrix) * A!.basis;
  fi;
  return matrix;
end;

LANG.InBasisOfModule := function(A, matrix)
  matrix := LANG.OverFieldOfBasis(A, matrix);
  if IsBound(A!.basis) then
    return A!.basis * matrix * A!.inverse;
  fi;
  return matrix;
end;

LANG.ModelToMatrix := {A, g} -> LANG.InBasisOf(A, LANG.ElementMatrix(
  A!.module, LANG.AsElementOf("LangSteinberg", LANG_ParentGroup(LANG_ReductiveModel(A)), g)));

# The result is fail outside the identity component.
LANG.MatrixToModel := function(A, matrix)
  local model, g;
  model := LANG_ReductiveModel(A);
  g := LANG.ElementOfMatrix("LangSteinberg", LANG_ParentGroup(model), A!.module,
                            LANG.InBasisOfModule(A, matrix));
  if not g in model then
    return fail;
  fi;
  return g;
end;

InstallMethod(LANG_GroupDimension, "for a represented group", [LANG_IsRepresentedGroup],
  A -> Dimension(LANG_ReductiveModel(A)));

InstallMethod(LANG_GroupName, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  local model, words, names;
  model := LANG_ReductiveModel(A);
  words := [LANG.TwistedTypeName(LANG_ParentGroup(model)), "in dimension", String(A!.dimension)];
  if not IsReductiveGroup(model) then
    names := LANG.SubgroupNames(model);
    words := Concatenation([names.kind], List(names.arguments, String), ["of"], words);
  fi;
  if IsBound(A!.outer) then
    Add(words, "with two components");
  fi;
  return JoinStringsWithSeparator(words, " ");
end);

InstallMethod(String, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  if IsBound(A!.basis) then
    TryNextMethod();
  fi;
  return LANG.CallString("ImagesSet", [A!.representation, A!.source]);
end);

InstallMethod(LANG_Obstruction, "for a represented group",
              [LANG_IsRepresentedGroup, LANG_IsMatrix], function(A, matrix)
  if LANG.MatrixToModel(A, matrix) = fail
     and not (IsBound(A!.outer) and LANG.MatrixToModel(A, matrix * A!.outer) <> fail) then
    return "it has no Bruhat decomposition in that group";
  fi;
  return fail;
end);

InstallMethod(LANG_IsInIdentityComponent, "for a represented group",
              [LANG_IsRepresentedGroup, LANG_IsMatrix],
              {A, matrix} -> not IsBound(A!.outer) or LANG.MatrixToModel(A, matrix) <> fail);

# A split group may have its basis over a larger field, as SU(2) has.
LANG.HasEntrywiseFrobenius := A -> IsBound(A!.outer) or IsBound(A!.isEntrywise)
  or (LANG.IsSplit(LANG_ReductiveModel(A))
      and (not IsBound(A!.basis) or IsIdenticalObj(LANG_Field(A!.basis), LANG_BaseField(A))));

# The field over which the images of the model's rational points are computed.
LANG.FieldOfModelPoints := function(A)
  local K;
  K := LANG.SplitField(LANG_ReductiveModel(A));
  if IsBound(A!.basis) then
    return LANG.CommonField("LangSteinberg", K, LANG_Field(A!.basis));
  fi;
  return K;
end;

# Whether two groups are images under one representation, in one basis.
LANG.ShareRepresentation := {A, B} -> A!.representation = B!.representation
  and IsBound(A!.basis) = IsBound(B!.basis)
  and (not IsBound(A!.basis) or LANG.Unpack(A!.basis) = LANG.Unpack(B!.basis));

InstallMethod(LANG_FrobeniusImage, "for a represented group",
              [LANG_IsRepresentedGroup, LANG_IsMatrix], function(A, matrix)
  local model, g;
  model := LANG_ReductiveModel(A);
  if LANG.HasEntrywiseFrobenius(A) then
    TryNextMethod();
  fi;
  g := LANG.MatrixToModel(A, matrix);
  if g = fail then
    LANG.Error("FrobeniusImage", "<x> is not in ", ViewString(A),
               ", whose Frobenius map is twisted");
  fi;
  return LANG.ModelToMatrix(A, LANG_FrobeniusImage(model, g));
end);

# Whether A's change of basis and its second component lie over k.
LANG.IsBasisOver := {A, k} -> ForAll(["basis", "outer"],
  name -> not IsBound(A!.(name)) or LANG.IsSubfield(LANG_Field(LANG.Shrink(A!.(name))), k));

InstallMethod(LANG_WithFrobenius, "for a represented group",
              [LANG_IsRepresentedGroup, IsString, LANG_IsField], function(A, caller, k)
  local source;
  source := LANG_WithFrobenius(A!.source, caller, k);
  if not LANG.IsBasisOver(A, k) or (IsBound(A!.basis) and not LANG.IsSplit(source)) then
    LANG.Error(caller, "the option q does not apply: the group's basis is made for ",
               LANG_BaseField(A));
  fi;
  return LANG.RepresentedLike(caller, A, source, true);
end);

# The echelon basis of the Lie algebra of a represented group whose model is simply connected. It
# determines a recognised group, and lies over each field over which that is defined.
LANG.LieAlgebraOfImage := function(A)
  local R, N, matrices;
  R := LANG_RootDatum(A);
  N := LANG_NrPositiveRoots(R);
  matrices := List(LANG.RootMatrices(A!.module, [1 .. 2 * N], LANG_BaseField(A)),
                   x -> LANG.InBasisOf(A, x));
  Append(matrices, List([1 .. SemisimpleRank(R)],
                        i -> matrices[i] * matrices[N + i] - matrices[N + i] * matrices[i]));
  return LANG_Echelon(LANG.FlatStack(matrices));
end;

LANG.IsKnownByLieAlgebra := function(A)
  local G;
  G := LANG_ReductiveModel(A);
  return IsReductiveGroup(G) and LANG.IsSplit(G) and Characteristic(G) > 3
         and LANG.IsLatticeBasis(LANG_SimpleCoroots(LANG_RootDatum(G)),
                                 ReductiveRank(LANG_RootDatum(G)))
         and LANG.IsIntegralModule(A!.module) and not IsBound(A!.outer)
         and LANG.HasEntrywiseFrobenius(A);
end;

# A change of basis is not unique, so groups are compared by their Lie algebras where those tell.
# Others are equal if they were built from the same data.
InstallMethod(\=, "for represented groups", [LANG_IsRepresentedGroup, LANG_IsRepresentedGroup],
              function(A, B)
  if A!.dimension <> B!.dimension or LANG_ReductiveModel(A) <> LANG_ReductiveModel(B) then
    return false;
  elif not (IsBound(A!.basis) or IsBound(B!.basis)) then
    return LANG.AgreeUpToFrobenius(A!.module, B!.module, Characteristic(A));
  elif LANG.IsKnownByLieAlgebra(A) and LANG.IsKnownByLieAlgebra(B) then
    return LANG.LieAlgebraOfImage(A).basis = LANG.LieAlgebraOfImage(B).basis;
  fi;
  return LangToPlainData(A) = LangToPlainData(B);
end);

InstallMethod(ImagesSet, "for a representation and an algebraic group", CollFamSourceEqFamElms,
              [LANG_IsRepresentation, LANG_IsSteinbergGroup and IsCollection], SUM_FLAGS,
              function(rho, H)
  if not LANG.ShareElements(Source(rho), H) then
    LANG.Error("Image", ViewString(H), " is not a subgroup of the source of <rho>");
  fi;
  return LANG.RepresentedGroup("Image", rho, H, fail);
end);

InstallMethod(ImagesSource, "for a representation", [LANG_IsRepresentation],
              rho -> ImagesSet(rho, Source(rho)));

# Over the split field, a power of a twisted Frobenius map acts on the entries.
InstallMethod(Range, "for a representation", [LANG_IsRepresentation],
              rho -> LANG.LinearGroup(LANG.SplitField(Source(rho)), Dimension(rho), false));
