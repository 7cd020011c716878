# SPDX-License-Identifier: GPL-2.0-or-later
# Central isogenies. One is given by a map from the characters of its range to those of its source
# that takes each root to the same root and keeps the pairings with the coroots.
#
# The paper solves Lang's equation across an isogeny at the price of a larger field (Proposition
# 4.2). The solver here needs no isogenies: see lang/reductive.gi.

# The integer solutions X of roots * X = values, column by column, or fail.
LANG.SolveColumns := function(roots, values)
  local columns;
  columns := List(TransposedMat(values), column -> SolutionIntMat(TransposedMat(roots), column));
  if fail in columns then
    return fail;
  fi;
  return TransposedMat(columns);
end;

# The matrix of such a map from the characters of S to those of R, or fail. It is fixed up to maps
# from the central cocharacters of S to the central characters of R. The determinant is a
# polynomial in a multiple of one such map, so one of a few multiples makes it nonzero.
LANG.IsogenyMatrix := function(R, S)
  local n, matrix, central, excess, correction, step, candidates;
  n := ReductiveRank(R);
  if SemisimpleRank(R) = 0 or R = S then
    return IdentityMat(n);
  fi;
  matrix := List(TransposedMat(LANG_SimpleCoroots(S)), weight -> LANG.CharacterOfWeight(R, weight));
  central := LANG.CentralCharacters(R);
  if fail in matrix then
    return fail;
  elif IsEmpty(central) then
    return matrix;
  fi;
  excess := List(LANG_SimpleRoots(R) - LANG_SimpleRoots(S) * matrix,
                 row -> SolutionIntMat(central, row));
  correction := LANG.SolveColumns(LANG_SimpleRoots(S), excess);
  if correction = fail then
    return fail;
  fi;
  matrix := matrix + correction * central;
  step := TransposedMat(LANG.CentralCharacters(DualRootDatum(S))) * central;
  candidates := Filtered(List([Length(central), Length(central) - 1 .. -Length(central)],
                              c -> matrix + c * step), A -> DeterminantMat(A) <> 0);
  StableSortBy(candidates, A -> AbsInt(DeterminantMat(A)));
  return candidates[1];
end;

LANG.InstallOperation(Isogeny, function(G, H)
  local R, S, matrix, phi;
  LANG.CheckReductiveGroup("Isogeny", "<G>", G);
  LANG.CheckReductiveGroup("Isogeny", "<H>", H);
  R := LANG_RootDatum(G);
  S := LANG_RootDatum(H);
  if CartanMatrix(R) <> CartanMatrix(S) or ReductiveRank(R) <> ReductiveRank(S) then
    LANG.Error("Isogeny", "<G> and <H> must have the same Cartan matrix and the same rank");
  elif not IsIdenticalObj(LANG_BaseField(G), LANG_BaseField(H))
       or LANG_Symmetry(G) <> LANG_Symmetry(H) then
    LANG.Error("Isogeny", "<G> and <H> must have the same base field and the same twist");
  fi;
  matrix := LANG.IsogenyMatrix(R, S);
  if matrix = fail then
    LANG.Error("Isogeny", "there is no central isogeny from <G> to <H>, as the characters of <H> ",
               "do not embed in those of <G>");
  fi;
  if matrix * LANG.TwistOnX(G) <> LANG.TwistOnX(H) * matrix then
    LANG.Error("Isogeny", "<G> and <H> must have the same twist on their central tori");
  fi;
  phi := LANG.NewHomomorphism(LANG_IsIsogeny, G, LANG.SteinbergFamily, "Isogeny", [G, H]);
  phi!.characters := matrix;
  phi!.system := LANG.TorusSystem(matrix, ReductiveRank(R));
  SetRange(phi, H);
  SetImagesSource(phi, H);
  SetIsSurjective(phi, true);
  return phi;
end);

LANG.InstallStrings("for an isogeny", LANG_IsIsogeny,
  phi -> Concatenation("<isogeny from ", LANG.ReductiveGroupName(Source(phi)), " to ",
                       LANG.ReductiveGroupName(Range(phi)), ">"), LANG.HomomorphismCode);

# The element of G that has the u, w and v of g, and the given h.
LANG.WithTorusPart := function(G, g, h)
  local parts;
  parts := LANG.Parts(LANG.EmbedElement(g, LANG_Field(h)));
  return LANG.NewElement(G, LANG.Augment([parts.u, h, parts.v]), parts.w);
end;

InstallMethod(ImagesRepresentative, "for an isogeny and an element", FamSourceEqFamElm,
              [LANG_IsIsogeny, IsSteinbergElement], function(phi, g)
  g := LANG_ReadElement(Source(phi), "Image", "<g>", g);
  return LANG.WithTorusPart(Range(phi), g, LANG_CharacterValues(phi!.characters, LANG.Parts(g).h));
end);

InstallMethod(ImagesSet, "for an isogeny and a group", CollFamSourceEqFamElms,
              [LANG_IsIsogeny, IsGroup], function(phi, H)
  local image;
  image := LANG.ImageGroup(phi, H);
  if HasLANG_RationalSource(H) then
    SetSize(image, LANG.SizeOfImage(H, phi!.characters));
  fi;
  return image;
end);

InstallMethod(PreImagesRepresentative, "for an isogeny and an object", [LANG_IsIsogeny, IsObject],
              function(phi, g)
  g := LANG.ShrinkElement(LANG_ReadElement(Range(phi), "PreImagesRepresentative", "<g>", g));
  return LANG.WithTorusPart(Source(phi), g, LANG.SolveTorusSystem(
    "PreImagesRepresentative", phi!.system, LANG.Parts(g).h));
end);

InstallMethod(KernelOfMultiplicativeGeneralMapping, "for an isogeny", [LANG_IsIsogeny],
              phi -> LANG.KernelOfCharacters(Source(phi), phi!.system));
