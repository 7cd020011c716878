# SPDX-License-Identifier: GPL-2.0-or-later
# Images of reductive groups as algebraic groups of matrices.

# The nodes of the simple factors that act, and a basis of the lattice that the weights generate.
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
  local R, dual, coordinates, datum, action, roots;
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
    roots := LANG.RootsOfNodes(R, nodes);
    action := LANG.RootAction(datum, rec(
      rootVectors := module!.rootVectors{Concatenation(roots, roots + LANG_NrPositiveRoots(R))},
      weights := List(module!.weights, weight -> weight{nodes})));
  fi;
  return LANG.NewModule(datum, action, coordinates(module!.characters), module!.tops,
                        module!.isProjective);
end;

LANG.RepresentedGroup := function(caller, rho, H, basis)
  local k, part, twist, module, shape, model, A;
  k := LANG_BaseField(H);
  part := LANG.FaithfulPart(LANG_Module(rho));
  twist := LANG_Twist(LANG_ParentGroup(H));
  if IsEmpty(part.lattice) then
    LANG.Error(caller, "the representation is trivial, so its image is no reductive group");
  elif OnSets(part.nodes, LANG_Symmetry(H)) <> part.nodes
       or ForAny(part.lattice * twist.characters, x -> SolutionIntMat(part.lattice, x) = fail) then
    LANG.Error(caller, "the Frobenius map of ", ViewString(H), " does not act on its image in ",
               "dimension ", Dimension(rho), ", as it moves the kernel; work in the group itself, ",
               "or in a faithful or the adjoint representation");
  fi;
  module := LANG.ModuleOfImage(LANG_Module(rho), part.nodes, part.lattice);
  shape := ShallowCopy(LANG_Shape(H));
  shape.nodes := PositionsProperty(part.nodes, i -> i in shape.nodes);
  model := LANG.SubgroupOfShape(
    LANG.NewReductiveGroup(module!.datum, k, Permutation(LANG_Symmetry(H), part.nodes)), shape);
  A := LANG.NewMatrixGroup(LANG_IsRepresentedGroup and LANG_IsRepresentedGroupRep, k, rec(
    dimension := module!.dimension, module := module, representation := rho, source := H));
  if basis <> fail then
    A!.basis := LANG.Embed(basis, k);
    A!.inverse := Inverse(A!.basis);
  fi;
  SetLANG_ReductiveModel(A, model);
  if IsReductiveGroup(model) then
    SetLANG_RootDatum(A, module!.datum);
  fi;
  return A;
end;

LANG.InBasisOf := function(A, matrix)
  if IsBound(A!.basis) then
    return A!.inverse * matrix * A!.basis;
  fi;
  return matrix;
end;

LANG.ModelToMatrix := {A, g} -> LANG.InBasisOf(A, LANG.ElementMatrix(
  A!.module, LANG.AsElementOf("LangSteinberg", LANG_ParentGroup(LANG_ReductiveModel(A)), g)));

LANG.MatrixToModel := function(A, matrix)
  local model, g;
  model := LANG_ReductiveModel(A);
  matrix := LANG.OverBaseField("LangSteinberg", A, matrix);
  if IsBound(A!.basis) then
    matrix := A!.basis * matrix * A!.inverse;
  fi;
  g := LANG.ElementOfMatrix("LangSteinberg", LANG_ParentGroup(model), A!.module, matrix);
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
  if LANG.MatrixToModel(A, matrix) = fail then
    return "it has no Bruhat decomposition in that group";
  fi;
  return fail;
end);

InstallMethod(LANG_FrobeniusImage, "for a represented group",
              [LANG_IsRepresentedGroup, LANG_IsMatrix], function(A, matrix)
  local model, g;
  model := LANG_ReductiveModel(A);
  if LANG_Symmetry(model) = () then
    TryNextMethod();
  fi;
  g := LANG.MatrixToModel(A, matrix);
  if g = fail then
    LANG.Error("FrobeniusImage", "<x> is not in ", ViewString(A),
               ", whose Frobenius map is twisted");
  fi;
  return LANG.ModelToMatrix(A, LANG_FrobeniusImage(model, g));
end);

InstallMethod(LANG_WithFrobenius, "for a represented group",
              [LANG_IsRepresentedGroup, IsString, LANG_IsField], function(A, caller, k)
  return LANG.RepresentedGroup(caller, A!.representation,
                               LANG_WithFrobenius(A!.source, caller, k), fail);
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

# A change of basis is not unique, so recognised groups are compared by their Lie algebras.
InstallMethod(\=, "for represented groups", [LANG_IsRepresentedGroup, LANG_IsRepresentedGroup],
              function(A, B)
  if A!.dimension <> B!.dimension or LANG_ReductiveModel(A) <> LANG_ReductiveModel(B) then
    return false;
  elif IsBound(A!.basis) or IsBound(B!.basis) then
    return LANG.LieAlgebraOfImage(A).basis = LANG.LieAlgebraOfImage(B).basis;
  fi;
  return A!.module!.characters = B!.module!.characters
         and A!.module!.rootVectors = B!.module!.rootVectors;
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
