# Small groups of Steinberg elements as permutation groups, so that all of GAP's algorithms apply.

# GAP permutes vectors in a faithful module. Their number stays moderate within these limits on the
# size of the field and of the group.
LANG.MaxPermutedField := 256;
LANG.MaxPermutedGroup := 10 ^ 12;

# Whether the rational points of the group of H are few enough.
LANG.HasFewPoints := function(H)
  return Size(LANG_BaseField(H)) <= LANG.MaxPermutedField
    and LANG.CellSize(H, Dimension(LANG_ParentGroup(H))) <= LANG.MaxPermutedGroup;
end;

# The dominant character of least length that differs from the given one by a sum of roots.
LANG.MinusculeCharacter := function(R, character)
  local pairings, a;
  repeat
    pairings := List(Coroots(R), coroot -> character * coroot);
    a := First([1 .. Length(pairings)],
               a -> pairings[a] > 1 or (pairings[a] < 0 and a <= SemisimpleRank(R)));
    if a <> fail then
      character := character - LANG.Floor(pairings[a] / 2) * LANG_Roots(R)[a];
    fi;
  until a = fail;
  return character;
end;

# The minimal module, and as many more as it takes for the weights to generate X.
LANG.FaithfulModule := {caller, R} -> LANG.Remembered(LANG_Modules(R), ["faithful"], function()
  local modules, lattice, character;
  modules := [LANG.MinimalModule(caller, R)];
  lattice := Set(modules[1].characters);
  for character in IdentityMat(ReductiveRank(R)) do
    if SolutionIntMat(lattice, character) = fail then
      character := LANG.MinusculeCharacter(R, character);
      Add(lattice, character);
      Add(modules,
          LANG.WeylModuleOfCharacter(caller, R, LANG.WeightOfCharacter(R, character), character));
    fi;
  od;
  return LANG.DirectSumOfModules(R, modules);
end);

LANG.FaithfulRepresentation := G -> LANG.NewRepresentation(
  "LANG.FaithfulRepresentation", [G], LANG.FaithfulModule("NiceMonomorphism", LANG_RootDatum(G)));

InstallMethod(NiceMonomorphism, "for a group of rational points",
              [IsGroup and HasLANG_RationalSource], SUM_FLAGS, function(points)
  local rho, action, nice;
  rho := LANG.FaithfulRepresentation(LANG_ParentGroup(LANG_RationalSource(points).group));
  action := IsomorphismPermGroup(Image(rho, points));
  nice := GroupHomomorphismByFunction(points, Image(action), function(g)
    if not g in points then
      return fail;
    fi;
    return ImagesRepresentative(action, ImagesRepresentative(rho, g));
  end, x -> PreImagesRepresentative(rho, PreImagesRepresentative(action, x)));
  SetIsBijective(nice, true);
  return nice;
end);

InstallMethod(Size, "for a group of Steinberg elements over a small field",
              [IsGroup and IsSteinbergElementCollection and HasGeneratorsOfGroup], function(H)
  local G, K;
  G := One(H)!.group;
  K := Iterated(List(Concatenation([One(H)], GeneratorsOfGroup(H)),
                     g -> LANG_Field(LANG.LeastCoordinates(g))),
                {K, L} -> LANG.CommonField("Size", K, L));
  if not (LANG.HasFewPoints(LANG.NewReductiveGroup(LANG_RootDatum(G), K, ()))
          or (LANG.HasFewPoints(G) and IsSubset(GroupOfRationalPoints(G), GeneratorsOfGroup(H))))
  then
    TryNextMethod();
  fi;
  return Size(Image(LANG.FaithfulRepresentation(G), H));
end);
