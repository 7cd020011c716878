# SPDX-License-Identifier: GPL-2.0-or-later
# Representations of reductive groups, as mappings to GAP's matrices.

LANG.NewRepresentation := function(name, arguments, module)
  local G, rho;
  G := arguments[1];
  rho := LANG.NewHomomorphism(
    LANG_IsRepresentation, G, CollectionsFamily(CollectionsFamily(FFEFamily(Characteristic(G)))),
    name, arguments);
  SetLANG_Module(rho, module);
  return rho;
end;

LANG.InstallOperation(AdjointRepresentation, function(G)
  LANG.CheckReductiveGroup("AdjointRepresentation", "<G>", G);
  return LANG.NewRepresentation("AdjointRepresentation", [G],
                                LANG.LieAlgebraModule("AdjointRepresentation", LANG_RootDatum(G)));
end);

LANG.InstallOperation(MinimalRepresentation, function(G)
  LANG.CheckReductiveGroup("MinimalRepresentation", "<G>", G);
  return LANG.NewRepresentation("MinimalRepresentation", [G],
                                LANG.MinimalModule("MinimalRepresentation", LANG_RootDatum(G)));
end);

# A user's highest weight: as it was given, as pairings with the simple coroots, and as a character.
LANG.ReadHighestWeight := function(caller, G, given)
  local R, lengths, weight, character;
  LANG.CheckReductiveGroup(caller, "<G>", G);
  R := LANG_RootDatum(G);
  lengths := Set([SemisimpleRank(R), ReductiveRank(R)]);
  if not (IsDenseList(given) and Length(given) in lengths and ForAll(given, IsInt)) then
    LANG.Error(caller, "<weight> must be a list of ",
               JoinStringsWithSeparator(List(lengths, String), " or "), " integers");
  elif ForAny(given, entry -> AbsInt(entry) > LANG.MaxDatumEntry) then
    LANG.Error(caller, "the entries of <weight> must not exceed ", LANG.MaxDatumEntry, " in size");
  fi;
  given := PlainListCopy(given);
  if Length(given) = SemisimpleRank(R) then
    weight := given;
    character := LANG.CharacterOfWeight(R, weight);
  else
    character := given;
    weight := LANG.WeightOfCharacter(R, character);
  fi;
  if ForAny(weight, IsNegInt) then
    LANG.Error(caller, "<weight> must be dominant, but its pairings with the simple coroots are ",
               weight);
  elif character = fail then
    LANG.Error(caller, "<weight> does not lie in the character lattice of <G>; the simply ",
               "connected group has every weight");
  fi;
  return rec(given := given, weight := weight, character := character);
end;

LANG.InstallOperation(HighestWeightRepresentation, function(G, given)
  local caller, highest;
  caller := "HighestWeightRepresentation";
  highest := LANG.ReadHighestWeight(caller, G, given);
  return LANG.NewRepresentation(caller, [G, highest.given], LANG.WeylModuleOfCharacter(
    caller, LANG_RootDatum(G), highest.weight, highest.character));
end);

LANG.InstallOperation(IrreducibleHighestWeightRepresentation, function(G, given)
  local caller, highest;
  caller := "IrreducibleHighestWeightRepresentation";
  highest := LANG.ReadHighestWeight(caller, G, given);
  if ForAny(highest.weight, entry -> entry > LANG.MaxDatumEntry) then
    LANG.Error(caller, "the pairings of <weight> with the simple coroots must not exceed ",
               LANG.MaxDatumEntry);
  fi;
  return LANG.NewRepresentation(caller, [G, highest.given], LANG.SimpleModule(
    caller, LANG_RootDatum(G), Characteristic(G), highest.weight, highest.character));
end);

InstallOtherMethod(Dimension, "for a representation", [LANG_IsRepresentation],
                   rho -> LANG_Module(rho)!.dimension);

LANG.InstallStrings("for a representation", LANG_IsRepresentation,
  rho -> Concatenation("<representation of dimension ", String(Dimension(rho)), " of ",
                       LANG.ReductiveGroupName(Source(rho)), ">"), LANG.HomomorphismCode);

InstallMethod(ImagesRepresentative, "for a representation and an element", FamSourceEqFamElm,
              [LANG_IsRepresentation, IsSteinbergElement],
  {rho, g} -> LANG.Unpack(LANG.ElementMatrix(
    LANG_Module(rho), LANG.ShrinkElement(LANG_ReadElement(Source(rho), "Image", "<g>", g)))));

InstallMethod(ImagesSet, "for a representation and a group", CollFamSourceEqFamElms,
              [LANG_IsRepresentation, IsGroup], function(rho, H)
  local module, image;
  module := LANG_Module(rho);
  image := LANG.ImageGroup(rho, H);
  if HasLANG_RationalSource(H) then
    SetLANG_SourceRepresentation(image, rho);
    SetLANG_SourcePoints(image, H);
    if ForAll(module!.rootVectors, sparse -> not IsEmpty(sparse[1])) then
      SetSize(image, LANG.SizeOfImage(H, module!.characters{LANG_ReductionData(module).torusRows}));
    fi;
  fi;
  return image;
end);

InstallMethod(PreImagesRepresentative, "for a representation and an object",
              [LANG_IsRepresentation, IsObject], function(rho, matrix)
  local caller, G;
  caller := "PreImagesRepresentative";
  G := Source(rho);
  matrix := LANG.OverBaseField(caller, G, LANG.Pack(caller, "<matrix>", matrix, Characteristic(G)));
  if NrRows(matrix) <> Dimension(rho) or NrCols(matrix) <> Dimension(rho) then
    LANG.Error(caller, "<matrix> must be ", Dimension(rho), " x ", Dimension(rho));
  fi;
  return LANG.ElementOfMatrix(caller, G, LANG_Module(rho), matrix);
end);

InstallMethod(KernelOfMultiplicativeGeneralMapping, "for a representation", [LANG_IsRepresentation],
  rho -> LANG.KernelOfCharacters(Source(rho), LANG_ReductionData(LANG_Module(rho)).torus));

LANG.DefineCallKind(AdjointRepresentation, [IsAlgebraicGroupWithFrobenius]);
LANG.DefineCallKind(MinimalRepresentation, [IsAlgebraicGroupWithFrobenius]);
Perform([HighestWeightRepresentation, IrreducibleHighestWeightRepresentation], function(operation)
  LANG.DefineCallKind(operation, [IsAlgebraicGroupWithFrobenius, LANG.IsIntegerRow]);
end);
