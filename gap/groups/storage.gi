# Groups, their elements and their maps as plain data, which is a lasting format: see
# gap/fields/storage.gi.

LANG.PrintAsPlainDataIfNeeded("for a reductive group", IsReductiveGroup, LANG_BaseField);
LANG.PrintAsPlainDataIfNeeded("for a Steinberg element", IsSteinbergElement, LANG.ElementField);

# The last part lists the images of the simple roots under the symmetry.
InstallMethod(LANG_Recipe, "for a reductive group", [IsReductiveGroup],
  G -> ["ReductiveGroup", LANG_RootDatum(G), LANG_BaseField(G),
        ListPerm(LANG_Symmetry(G), SemisimpleRank(LANG_RootDatum(G)))]);

LANG.DefineSharedKind("ReductiveGroup", [IsRootDatum, LANG_IsField, LANG.IsIntegerRow],
function(R, k, images)
  if SortedList(images) <> [1 .. SemisimpleRank(R)] then
    return fail;
  elif LANG.IsConway(k) then
    return ReductiveGroup(R, Size(k), PermList(images));
  fi;
  return ReductiveGroup(R, LANG.Domain(k), PermList(images));
end);

InstallMethod(LANG_Recipe, "for a standard subgroup", [LANG_IsStandardSubgroup], function(H)
  local names;
  names := LANG.SubgroupNames(H);
  return Concatenation([names[2], LANG_ParentGroup(H)], names[3]);
end);

InstallMethod(LANG_Recipe, "for a representation or an isogeny", [LANG_IsHomomorphism],
              map -> Concatenation([map!.call[1]], map!.call[2]));

InstallMethod(LANG_Recipe, "for a group of rational points", [IsGroup and HasLANG_RationalSource],
  SUM_FLAGS, points -> ["GroupOfRationalPoints", LANG_RationalSource(points).group,
                        LANG_RationalSource(points).degree]);

Perform([[BorelSubgroup, IsReductiveGroup],
         [UnipotentSubgroup, IsReductiveGroup],
         [ParabolicSubgroup, IsReductiveGroup, LANG.IsIntegerRow],
         [LeviSubgroup, IsReductiveGroup, LANG.IsIntegerRow],
         [AdjointRepresentation, IsReductiveGroup],
         [MinimalRepresentation, IsReductiveGroup],
         [HighestWeightRepresentation, IsReductiveGroup, LANG.IsIntegerRow],
         [Isogeny, IsReductiveGroup, IsReductiveGroup],
         [GroupOfRationalPoints, LANG_IsSteinbergGroup, IsPosInt]], function(entry)
  LANG.DefineKind(NameFunction(entry[1]), entry{[2 .. Length(entry)]}, entry[1]);
end);

# The parts are the word of w, and the row of the coordinates of u, h and v.
InstallMethod(LANG_Recipe, "for a Steinberg element", [IsSteinbergElement],
              g -> ["SteinbergElement", g!.group, g!.word, g!.coordinates]);

LANG.DefineKind("SteinbergElement", [IsReductiveGroup, LANG.IsIntegerRow, LANG_IsMatrix],
function(G, word, row)
  local R, parts;
  R := LANG_RootDatum(G);
  if [NrRows(row), NrCols(row)] <> [1, 2 * LANG_NrPositiveRoots(R) + ReductiveRank(R)]
     or not LANG.IsSubfield(LANG_BaseField(G), LANG_Field(row)) then
    return fail;
  fi;
  parts := LANG.Parts(LANG.NewElement(G, row, word));
  if Length(LANG_Support(parts.h)) < ReductiveRank(R) then
    return fail;
  fi;
  return LANG.ElementOfParts(G, parts.u, parts.h, LANG.WordOf("LangFromPlainData", G, word),
                             parts.v);
end);

# The parts are the size, or 0 if it is not known, the identity and the generators.
InstallMethod(LANG_Recipe, "for a group of Steinberg elements",
              [IsGroup and IsSteinbergElementCollection], function(H)
  local size;
  size := 0;
  if HasSize(H) then
    size := Size(H);
  fi;
  return ["Group", size, One(H), Concatenation(["list"], GeneratorsOfGroup(H))];
end);

LANG.DefineKind("Group", [IsInt, IsSteinbergElement, IsDenseList], function(size, one, generators)
  local H;
  if size < 0 or not IsOne(one) or not ForAll(generators, g -> g in one!.group) then
    return fail;
  elif size > 0 and not (ForAll(generators, g -> IsOne(g^size))
                         and (size = 1) = ForAll(generators, IsOne)) then
    return fail;  # To find the size again would cost too much.
  fi;
  H := GroupWithGenerators(List([1 .. Length(generators)], i -> generators[i]), one);
  if size > 0 then
    SetSize(H, size);
  fi;
  return H;
end);

InstallMethod(LANG_Recipe, "for the image of a group of rational points",
              [IsGroup and HasLANG_SourcePoints],
              M -> ["Image", LANG_SourceRepresentation(M), LANG_SourcePoints(M)]);

InstallMethod(LANG_Recipe, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  if IsBound(A!.basis) then
    return ["ImageInBasis", A!.representation, A!.source, A!.basis];
  fi;
  return ["Image", A!.representation, A!.source];
end);

LANG.DefineKind("Image",
                [LANG_IsRepresentation, H -> IsSteinbergElementCollection(H) and not IsList(H)],
                {rho, H} -> ImagesSet(rho, H));

LANG.DefineKind("ImageInBasis", [LANG_IsRepresentation, LANG_IsSteinbergGroup, LANG_IsMatrix],
function(rho, H, basis)
  if not (LANG.ShareElements(Source(rho), H)
          and IsIdenticalObj(LANG_Field(basis), LANG_BaseField(H))
          and Set([NrRows(basis), NrCols(basis), LANG.Rank(basis)]) = [Dimension(rho)]) then
    return fail;
  fi;
  return LANG.RepresentedGroup("LangFromPlainData", rho, H, basis);
end);

# The last part of a classical group is "G", or "S" for determinant 1 or the identity component.
LANG.IsPrefix := part -> IsString(part) and part in ["G", "S"];

InstallMethod(LANG_Recipe, "for a linear group", [LANG_IsLinearGroup],
              G -> ["LinearGroup", LANG_BaseField(G), G!.dimension, LANG.Prefix(G)]);

LANG.DefineKind("LinearGroup", [LANG_IsField, d -> IsPosInt(d) and IsSmallIntRep(d), LANG.IsPrefix],
                {k, dimension, prefix} -> LANG.LinearGroup(k, dimension, prefix = "S"));

Perform([LANG_IsIsometryGroup, LANG_IsUnitaryGroup], function(filter)
  InstallMethod(LANG_Recipe, "for the group of a form", [filter],
    G -> ["GroupOfForm", G!.form.kind, LANG_BaseField(G), G!.form.gram, LANG.Prefix(G)]);
end);

LANG.DefineKind("GroupOfForm",
  [kind -> IsString(kind) and kind in LANG.FormKinds, LANG_IsField, LANG_IsMatrix, LANG.IsPrefix],
function(kind, k, gram, prefix)
  local form;
  if NrRows(gram) <> NrCols(gram) or (kind = "orthogonal" and Characteristic(k) = 2) then
    return fail;
  fi;
  form := LANG.Form(Immutable(kind), gram, k);
  if form = fail or LANG.DefectOfForm(form) <> fail then
    return fail;
  fi;
  return LANG.GroupOfForm(form, prefix = "S");
end);

# The rows are a basis of the algebra, each matrix flattened row by row.
InstallMethod(LANG_Recipe, "for a unit group", [LANG_IsUnitGroup],
              G -> ["UnitGroup", G!.algebra.basis]);

LANG.DefineKind("UnitGroup", [LANG_IsMatrix], function(basis)
  local k, d, algebra, sample;
  k := LANG_Field(basis);
  d := RootInt(NrCols(basis));
  algebra := LANG_Echelon(basis);
  if NrCols(basis) <> d^2 or not LANG.IsInAlgebra(algebra, LANG_Identity(k, d)) then
    return fail;
  fi;
  # If the span is no algebra, a random product lies outside it with probability at least 1/4.
  sample := LANG.Random(LANG.FixedRandomSource(), k, 101, NrRows(basis)) * basis;
  sample := List([1 .. 101], i -> LANG_Reshape(LANG.Rows(sample, [i]), d, d));
  if not ForAll([1 .. 100], i -> LANG.IsInAlgebra(algebra, sample[i] * sample[i + 1])) then
    return fail;
  fi;
  return LANG.UnitGroup(algebra, d);
end);
