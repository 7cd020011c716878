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
  return LANG.SubgroupOfShape(LANG.WithChosenFieldOf(
    LANG.NewTwistedGroup(datum, LANG_BaseField(H), Permutation(LANG_Symmetry(H), part.nodes),
                         lattice * LANG.TwistOnX(H) * dual), H), shape);
end;

# Whether F keeps the kernel of a module, as far as its points go, and so acts on the image.
LANG.ActsOnImage := function(H, module)
  local part;
  part := LANG.FaithfulPart(module);
  return LANG.MovesOnlyInfinitesimalKernel(H, part)
         or (OnSets(part.nodes, LANG_Symmetry(H)) = part.nodes
             and LANG.PreservesLattice(H, part.lattice));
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
  elif not LANG.ActsOnImage(H, LANG_Module(rho)) then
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

# A group like A, with another source; it keeps its other components only if asked to.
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
  if keepsOuter and IsBound(A!.components) then
    B!.components := A!.components;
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

# The packed matrix of an element of the model.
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

LANG.WordsForComponents := function(count)
  if count > 2 then
    return StringFormatted(" with {} components", count);
  fi;
  return ["", " with two components"][count];
end;

InstallMethod(LANG_GroupName, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  local model, words, names;
  model := LANG_ReductiveModel(A);
  words := [LANG.TwistedTypeName(LANG_ParentGroup(model)), "in dimension", String(A!.dimension)];
  if not IsReductiveGroup(model) then
    names := LANG.SubgroupNames(model);
    words := Concatenation([names.kind], List(names.arguments, String), ["of"], words);
  fi;
  if IsBound(A!.components) then
    return Concatenation(JoinStringsWithSeparator(words, " "),
                         LANG.WordsForComponents(LANG.CountComponents(A!.components)));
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
  if LANG.PlaceInComponents(A, matrix) = fail then
    return "it has no Bruhat decomposition in that group";
  fi;
  return fail;
end);

InstallMethod(LANG_IsInIdentityComponent, "for a represented group",
              [LANG_IsRepresentedGroup, LANG_IsMatrix],
              {A, matrix} -> not IsBound(A!.components) or LANG.MatrixToModel(A, matrix) <> fail);

# A split group may have its basis over a larger field, as SU(2) has.
LANG.HasEntrywiseFrobenius := A -> IsBound(A!.isEntrywise)
  or (LANG.IsSplit(LANG_ReductiveModel(A)) and not IsBound(A!.components)
      and (not IsBound(A!.basis) or IsIdenticalObj(LANG_Field(A!.basis), LANG_BaseField(A))));

# Returns A, after noting whether F acts on the entries of its matrices. The power map changes the
# basis by some J. That must do to the weights and to the simple root elements what F does.
LANG.NoteEntrywiseFrobenius := function(A)
  local G, R, J, characters, twisted, d, matrix;
  G := LANG_ParentGroup(LANG_ReductiveModel(A));
  R := LANG_RootDatum(G);
  if LANG.HasEntrywiseFrobenius(A) or LANG.IsSuzukiOrRee(G) then
    return A;
  fi;
  J := LANG.Frobenius(A!.basis, LANG.Degree(LANG_BaseField(A))) * A!.inverse;
  d := A!.dimension;
  characters := A!.module!.characters;
  twisted := characters * LANG.TwistOnX(G);
  matrix := a -> LANG.ActOnRows(A!.module, OneOp(J),
                                [rec(roots := [a], coefficients := LANG.Ones(LANG_Field(J), 1))]);
  if ForAll(LANG_Support(LANG.Flat(J)) - 1,
            place -> characters[QuoInt(place, d) + 1] = twisted[place mod d + 1])
     and ForAll([1 .. SemisimpleRank(R)], i -> ForAll([i, LANG.NegativeRoot(R, i)],
                a -> matrix(a) * J = J * matrix(LANG_Twist(G).roots[a]))) then
    A!.isEntrywise := true;
  fi;
  return A;
end;

# The field over which the images of the model's rational points are computed.
LANG.FieldOfModelPoints := function(A)
  local K;
  K := LANG.SplitField(LANG_ReductiveModel(A));
  if IsBound(A!.components) then
    K := LANG.CommonField("LangSteinberg", K, LANG_Field(A!.components.generators[1]));
  fi;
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
  local place;
  if LANG.HasEntrywiseFrobenius(A) then
    TryNextMethod();
  fi;
  place := LANG.PlaceInComponents(A, matrix);
  if place = fail then
    LANG.Error("FrobeniusImage", "<x> is not in ", ViewString(A),
               ", whose Frobenius map is twisted");
  fi;
  matrix := LANG.ModelToMatrix(A, LANG_FrobeniusImage(LANG_ReductiveModel(A), place.element));
  if IsOne(place.coset) then
    return matrix;
  fi;
  return LANG.ProductOverCommonField([matrix, place.coset]);
end);

# Whether the generators of A's components lie over k; and its change of basis, if that is asked.
LANG.IsBasisOver := function(A, k, withBasis)
  local matrices;
  matrices := [];
  if IsBound(A!.components) then
    Append(matrices, A!.components.generators);
  fi;
  if withBasis and IsBound(A!.basis) then
    Add(matrices, A!.basis);
  fi;
  return ForAll(matrices, x -> LANG.IsSubfield(LANG_Field(LANG.Shrink(x)), k));
end;

# A power of F acts in any basis. Any other map must fix the basis and the components. If a twisted
# F acts on the entries, its basis was made for its field.
LANG.TakesFrobeniusOf := {A, k} -> LANG.IsSubfield(LANG_BaseField(A), k)
  or (LANG.IsBasisOver(A, k, true) and (LANG.IsSplit(A!.source) or not IsBound(A!.isEntrywise)));

InstallMethod(LANG_WithFrobenius, "for a represented group",
              [LANG_IsRepresentedGroup, IsString, LANG_IsField], function(A, caller, k)
  if not LANG.TakesFrobeniusOf(A, k) then
    LANG.Error(caller, "the option q does not apply: the group's basis is made for ",
               LANG_BaseField(A));
  fi;
  return LANG.RepresentedLike(caller, A, LANG_WithFrobenius(A!.source, caller, k), true);
end);

# A proper closed subgroup, or one on which two Frobenius maps agree, holds a share of about 1 / |K|
# of the points over K, times a degree that the weights bound.
LANG.GenericFieldSize := 2^24;

# A random element of a model, the same in every run, over an extension of K so large that it is
# generic for weights with entries up to the bound.
LANG.GenericElementOfModel := {H, K, bound} -> LANG.RandomElement(LANG.FixedRandomSource(), H,
  LANG.Extension(K, Maximum(2, LogInt(LANG.GenericFieldSize * bound, Size(K)) + 1)));

LANG.GenericElement := A -> LANG.GenericElementOfModel(LANG_ReductiveModel(A),
  LANG.FieldOfModelPoints(A), Maximum(List(Concatenation(A!.module!.characters), AbsInt)));

# Whether a generic element of A and the generators of its components lie in B, and have the same
# images there under F.
LANG.LiesInGenerically := function(A, B)
  local elements, agree;
  elements := [LANG.ModelToMatrix(A, LANG.GenericElement(A))];
  if IsBound(A!.components) then
    Append(elements, A!.components.generators);
  fi;
  agree := {x, y} -> CallFuncList(\=, LANG.OverCommonField("=", [x, y]));
  return ForAll(elements, x -> LANG.Compositum(LANG_Field(x), LANG.FieldOfModelPoints(B)) <> fail
    and LANG.PlaceInComponents(B, x) <> fail
    and agree(LANG_FrobeniusImage(A, x), LANG_FrobeniusImage(B, x)));
end;

# A change of basis is not unique, so groups that have one are compared by generic elements.
InstallMethod(\=, "for represented groups", [LANG_IsRepresentedGroup, LANG_IsRepresentedGroup],
              function(A, B)
  if A!.dimension <> B!.dimension or Dimension(A) <> Dimension(B)
     or LANG_BaseField(A) <> LANG_BaseField(B) then
    return false;
  elif not (IsBound(A!.basis) or IsBound(B!.basis)) then
    return LANG_ReductiveModel(A) = LANG_ReductiveModel(B)
           and LANG.AgreeUpToFrobenius(A!.module, B!.module, Characteristic(A));
  fi;
  return LangToPlainData(A) = LangToPlainData(B)
         or (LANG.LiesInGenerically(A, B) and LANG.LiesInGenerically(B, A));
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
