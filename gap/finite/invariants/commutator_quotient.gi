# SPDX-License-Identifier: GPL-2.0-or-later
# The commutator quotient of a group G with a structure.
#
# The part of N / N' of order prime to p is N modulo its unipotent elements, which the characters of
# ../structure/characters.gi describe for the Levi subgroup. The p-part is a quotient of U^F. It has
# two sources, which give the *additive characters* of N:
#   - the few finite factors that are not perfect. Their images are small, and are permuted;
#   - the radical. U^F modulo its derived group is the product of the simple root subgroups, unless
#     q <= 3 and the diagram has a bond of at least p lines (Howlett). Such a subgroup consists of
#     commutators if the torus moves it, or if its node is joined to the Levi subgroup. For any
#     other node, the coordinate is a homomorphism;
#   - such a bond. The further characters of U^F come from its image in the group of rank two of the
#     bond. A node of the Levi subgroup that is joined to the bond conjugates their roots out of
#     that group, and so kills them. Without one, N has a small image there, which is permuted.
# With further components, G / G' is presented by N / N', the commutators of N with the generators
# of G / N, and the values in N of the relators of G / N.
#
# A family of additive characters is rec(moduli, values(g), isSign), for g in the model.

# The family for a finite factor. The elements of the model generate N, with all signs.
LANG.CharactersOfTinyFactor := function(H, finite, generators)
  local factor, project, action, quotient, basis, kept;
  factor := First(LANG_SimpleFactors(H), factor -> finite.node in factor.inclusion.nodes);
  project := g -> LANG.MapElement(factor.adjoint, factor.projection, g);
  action := LANG.RequireAction("AbelianInvariants", LANG.RememberedAction(
    Group(LANG.ShortList(List(generators, project)))));
  quotient := MaximalAbelianQuotient(ImagesSource(action));
  basis := IndependentGeneratorsOfAbelianGroup(ImagesSource(quotient));
  kept := PositionsProperty(basis, x -> Order(x) mod Characteristic(H) = 0);
  return rec(moduli := List(basis{kept}, Order), isSign := finite.isImperfect,
             values := g -> IndependentGeneratorExponents(
               ImagesSource(quotient),
               ImagesRepresentative(quotient, ImagesRepresentative(action, project(g)))){kept});
end;

LANG.TinyBonds := ["B2(2)", "C2(2)", "G2(2)", "G2(3)", "2B2(2)", "2C2(2)", "2G2(3)"];

# The lists of the nodes of those bonds that give further characters, one for each orbit of F.
LANG.BondsWithCharacters := function(H)
  local G, C, levi, nodes, bonds, cycle;
  G := LANG_ParentGroup(H);
  C := CartanMatrix(LANG_RootDatum(G));
  levi := LANG_Shape(H).nodes;
  nodes := Filtered([1 .. Length(C)], i -> Minimum(C[i]) < -1 or ForAny(C, row -> row[i] < -1));
  if IsEmpty(nodes) or not LANG.HasTinyField(H) or IsEmpty(LANG.RootsOfRadical(H)) then
    return [];
  fi;
  bonds := [];
  for cycle in LANG.FactorCycles(G, nodes, LANG.PermutationByFrobenius(G),
                                 DictionaryBySort(true)) do
    nodes := Concatenation(cycle.factors);
    if LANG_Symmetry(cycle.group) <> () then  # 2F4(2) counts as a whole.
      nodes := Filtered([1 .. Length(C)], i -> not IsZero(C[i]{nodes}));
    fi;
    if LANG.NameOfCycle(cycle) in LANG.TinyBonds and not IsSubset(levi, nodes)
       and ForAll(Difference(levi, nodes), j -> IsZero(C[j]{nodes})) then
      Add(bonds, nodes);
    fi;
  od;
  return bonds;
end;

# The families for the simple roots in the radical, but for those among the nodes.
LANG.CharactersOfRadical := function(structure, nodes)
  local H, R;
  H := structure.model;
  R := LANG.DatumOf(H);
  nodes := Difference(Intersection(LANG.RootsOfRadical(H), [1 .. SemisimpleRank(R)]), nodes);
  return List(
    Filtered(LANG.RootsFixedByTorus(structure, nodes),
             i -> i = Minimum(Cycle(LANG_Symmetry(H), i))
                  and ForAll(LANG_Shape(H).nodes, j -> CartanMatrix(R)[i][j] = 0)),
    i -> rec(moduli := ListWithIdenticalEntries(LANG.Degree(LANG.SplitField(H)), Characteristic(H)),
             isSign := false,
             values := g -> LANG.IntegerCoordinates(
               LANG.Entry(LANG.Parts(LANG.OverSplitField(H, g)).u, 1, i))));
end;

LANG.IntegerCoordinates := t -> List(LANG.Unpack(LANG.Residues(t))[1], Int);

# The characters of the torus that are trivial on the group that the unipotent elements generate.
LANG.CharactersOfUnipotentPart := H -> List(LANG.CharactersOfQuotient(LANG.LeviModel(H)),
                                            pair -> pair{[1 .. ReductiveRank(LANG.DatumOf(H))]});

# What describes N / N'. The components are
#   characters        those that are trivial on the part of the torus in N'
#   toral(g)          the row of their values on an element of the model
#   families          the families of additive characters
#   moduli, values(g) all those together
#   generators()      elements of the model that generate N modulo N'
LANG.AbelianImageOfConnectedPart := function(structure)
  local H, all, bonds, nodes, image;
  H := structure.model;
  all := LANG.Once({} -> List(LANG.GeneratorsOfConnectedPart("AbelianInvariants", structure),
                              x -> LANG.ToModelOfStructure(structure, x)));
  bonds := LANG.BondsWithCharacters(H);
  nodes := Union(bonds);
  image := rec(families := Concatenation(
    LANG.CharactersOfRadical(structure, nodes),
    List(Filtered(LANG_TinyFactors(H), factor -> not factor.node in nodes),
         factor -> LANG.CharactersOfTinyFactor(H, factor, all())),
    List(bonds, bond -> LANG.CharactersOfTinyFactor(
      ParabolicSubgroup(LANG_ParentGroup(H), Union(LANG_Shape(H).nodes, nodes)),
      rec(node := bond[1], isImperfect := false), all()))));
  image.characters := LANG.CharactersOfUnipotentPart(H);
  image.toral := g -> LANG.ValuesOnQuotient(LANG_ParentGroup(H), image.characters, g);
  image.moduli := Concatenation(List(image.families, family -> family.moduli));
  image.values := g -> Concatenation(List(image.families, family -> family.values(g)));
  image.generators := {} -> Filtered(
    List(all(), g -> g / LANG.OddPart(structure, List(structure.signs, sign -> sign(g)))),
    g -> not (LANG.IsRowOfOnes(image.toral(g)) and ForAll(image.values(g), IsZero)));
  return image;
end;

# The lattice that the moduli and the additive values of the elements span, in Hermite's normal
# form.
LANG.AdditiveSpan := {image, elements} ->
  BaseIntMat(Concatenation(DiagonalMat(image.moduli), List(elements, image.values)));

LANG.ElementaryDivisors := relations -> DiagonalOfMat(SmithNormalFormIntegerMat(relations));

# For G = N, the orders of cyclic factors of N / N'. No logarithm is taken.
LANG.OrdersOfConnectedQuotient := function(structure, image)
  local orders;
  orders := [];
  if LANG_Shape(structure.model).hasTorus then
    orders := LANG.ElementaryDivisors(LANG.CharactersOfStructure(structure) / image.characters);
  fi;
  if IsEmpty(image.moduli) then
    return orders;
  fi;
  return Concatenation(orders, LANG.ElementaryDivisors(
    DiagonalMat(image.moduli) / LANG.AdditiveSpan(image, image.generators())));
end;

# A basis of the relations between elements of N modulo N'.
LANG.RelationsModuloCommutators := function(image, elements)
  local toral;
  toral := LANG.MultiplicativeRelations("AbelianInvariants",
                                        TransposedMat(LANG_Stack(List(elements, image.toral))));
  if IsEmpty(image.moduli) then
    return toral;
  fi;
  return List(NullspaceIntMat(Concatenation(toral * List(elements, image.values),
                                            DiagonalMat(image.moduli))),
              row -> row{[1 .. Length(toral)]} * toral);
end;

# rec(orders, kernel) for further components. The columns of the relation matrix belong to the
# generators of G / N, then to the commutators and relators, and last to the generators of N.
LANG.QuotientWithComponents := function(structure, image, components)
  local outer, presented, free, relators, inner, trivial, elements, m, unit, relations, last;
  outer := components.elements;
  presented := Range(IsomorphismFpGroupByGenerators(components.group,
                                                    GeneratorsOfGroup(components.group)));
  free := FreeGeneratorsOfFpGroup(presented);
  relators := RelatorsOfFpGroup(presented);
  inner := Concatenation([One(structure.model)], image.generators());
  trivial := Concatenation(List(relators, word -> MappedWord(word, free, outer)), DuplicateFreeList(
    ListX(List(inner, g -> LANG.FromModelOfStructure(structure, g)), outer, Comm)));
  elements := Concatenation(List(trivial, x -> LANG.ToModelOfStructure(structure, x)), inner);
  m := Length(outer);
  unit := IdentityMat(Length(elements));
  relations := List([1 .. Length(trivial)], i -> Concatenation(0 * [1 .. m], -unit[i]));
  relations{[1 .. Length(relators)]}{[1 .. m]} :=
    List(relators, word -> List(free, x -> ExponentSumWord(word, x)));
  relations := BaseIntMat(Concatenation(relations, List(
    LANG.RelationsModuloCommutators(image, elements), row -> Concatenation(0 * [1 .. m], row))));
  last := m + Length(trivial) + [1 .. Length(inner)];
  return rec(orders := LANG.ElementaryDivisors(relations),
             kernel := List(relations{last}{last}, row -> Product(ListN(inner, row, \^))));
end;

InstallMethod(LANG_CommutatorQuotient, "for a group with a structure", [LANG_IsGroupOfLieType],
              G -> LANG.WithFixedRandomness(function()
  local structure, image, quotient;
  structure := LANG_LieStructure(G);
  if LANG_ComponentPermutations(G) = fail then
    return fail;
  fi;
  image := LANG.AbelianImageOfConnectedPart(structure);
  if structure.components.size = 1 then
    quotient := rec(orders := LANG.OrdersOfConnectedQuotient(structure, image), kernel := []);
  else
    quotient := LANG.QuotientWithComponents(structure, image, LANG_ComponentPermutations(G));
  fi;
  quotient.image := image;
  return quotient;
end));
