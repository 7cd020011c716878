# SPDX-License-Identifier: GPL-2.0-or-later
# The finite group of the fixed points of a Frobenius endomorphism. It has a Bruhat decomposition
# over the fixed points in the Weyl group, and each orbit on the nodes gives a subgroup of rank one.
# All coordinates lie in the base field of the split group.

LANG.MaxRationalDegree := 20000;

LANG.SplitField := H -> LANG_BaseField(LANG_SplitGroup(H));

# A rational point, whatever the field over which it is stored, over the split field.
LANG.OverSplitField := function(H, g)
  if not LANG.IsSubfield(LANG.SplitField(H), LANG.ElementField(g)) then
    return LANG.EmbedElement(LANG.ShrinkElement(g), LANG.SplitField(H));
  fi;
  return LANG.DescendElement(g, LANG.SplitField(H));
end;

LANG.IsSimplyConnected := H -> IsReductiveGroup(H) and LANG.IsLatticeBasis(
  LANG_SimpleCoroots(LANG_RootDatum(H)), ReductiveRank(LANG_RootDatum(H)));

# The number of rational points in the part of U that a Weyl element of this length inverts.
LANG.CellSize := function(H, length)
  if LANG.IsSuzukiOrRee(H) then
    length := length / 2;
  fi;
  return Size(LANG_BaseField(H)) ^ length;
end;

# The matrix of F - 1 on X. Its rows span the characters that are trivial on the rational points.
LANG.LangMatrix := function(H)
  local twist;
  twist := LANG_Twist(LANG_ParentGroup(H));
  return Characteristic(H) ^ twist.exponent * twist.characters - twist.characters ^ 0;
end;

# The norm takes the torus over the split field onto its rational points.
LANG.RationalTorusElement := function(G, values)
  local h, norm, i;
  h := LANG.ElementOfFactors(G, LANG_Field(values), [rec(torus := values)]);
  norm := h;
  for i in [2 .. LANG_Twist(G).order] do
    norm := h * LANG_FrobeniusImage(G, norm);
  od;
  return norm;
end;

# The traces of scalars in the split field down to the field of F^m.
LANG.TraceToDegree := function(G, t, m)
  local step;
  step := m * LANG.StepDegree(G);
  return Sum([0 .. LANG.Degree(LANG_Field(t)) / step - 1], j -> LANG.Frobenius(t, j * step));
end;

# Scalars of the split field whose traces are a basis over GF(p) of the field of F^m.
LANG.ScalarsForTraces := function(G, m)
  local K, basis;
  K := LANG.SplitField(G);
  basis := LANG_Powers(LANG.Generator(K), LANG.Degree(K));
  return LANG.RowList(LANG_Rows(
    basis, LANG.IndependentRows(LANG.Residues(LANG.TraceToDegree(G, basis, m)))));
end;

# An orbit of nodes either has no edges, or consists of m edges, each of which F^m reverses.
LANG.EdgesInOrbit := {G, node} -> Length(Cycle(LANG_Symmetry(G), node)) / 2;

# The layers of a central series for an orbit of nodes: the orbit itself if it has no edges, and
# otherwise the orbits of F^m on the positive roots of one edge.
LANG.RankOneLayers := function(G, nodes)
  local R, power;
  R := LANG_RootDatum(G);
  if IsDiagonalMat(CartanMatrix(R){nodes}{nodes}) then
    return [Cycle(LANG_Symmetry(G), nodes[1])];
  fi;
  power := PermList(LANG_Twist(G).roots) ^ LANG.EdgesInOrbit(G, nodes[1]);
  return Set(LANG.RootsOfNodes(R, Set([nodes[1], nodes[1] ^ power])), a -> Set([a, a ^ power]));
end;

# For the centre of a unitary group of rank one, where F^m is the involution phi(z) = sign * z^Q: a
# z with z - phi(z) = defect. It is defect * theta + t + phi(t), where theta + theta^Q = 1.
LANG.CentralCoordinate := function(G, m, root, defect, t)
  local twist, conjugate, theta;
  twist := LANG_Twist(G);
  conjugate := z -> LANG.Frobenius(z, m * LANG.StepDegree(G));
  theta := First(List(LANG.ScalarsForTraces(G, 2 * m), z -> LANG.TraceToDegree(G, z, 2 * m)),
                 z -> not IsZero(z + conjugate(z)));
  t := LANG.TraceToDegree(G, t, 2 * m);
  return defect * theta * Inverse(theta + conjugate(theta))
         + t + Product(twist.signs{Cycle(PermList(twist.roots), root)}) * conjugate(t);
end;

# The factors of a rational element with the given layers, from a scalar in the split field for each
# layer. Every element arises equally often. The last root of a layer makes up for the others.
LANG.RankOneFactors := function(G, layers, scalars)
  local K, factors, m, x, images, t, u, i, layer, defect;
  K := LANG_Field(scalars[1]);
  if Length(layers) = 1 then
    t := LANG.TraceToDegree(G, scalars[1], Length(layers[1]));
    factors := [rec(roots := layers[1]{[1]}, coefficients := t)];
    for i in [2 .. Length(layers[1])] do
      t := LANG.Frobenius(Last(factors).coefficients, LANG_Twist(G).exponent);
      Append(factors, LANG.MapFactors(LANG_Twist(G),
                                      [rec(roots := Last(factors).roots, coefficients := t)]));
    od;
    return factors;
  fi;
  m := LANG.EdgesInOrbit(G, layers[1][1]);
  x := {root, t} -> LANG.ElementOfFactors(G, K, [rec(roots := [root], coefficients := t)]);
  images := function(count)  # u, and that many images under F
    local list;
    list := [u];
    while Length(list) <= count do
      Add(list, LANG_FrobeniusImage(G, Last(list)));
    od;
    return list;
  end;
  defect := root -> LANG.Entry(Last(images(m))!.coordinates - u!.coordinates, 1, root);
  u := LANG.ElementOfFactors(G, K, []);
  for i in [1 .. Length(layers)] do
    layer := layers[i];
    if Length(layer) = 1 then
      t := LANG.CentralCoordinate(G, m, layer[1], defect(layer[1]), scalars[i]);
    else
      u := u * x(layer[1], LANG.TraceToDegree(G, scalars[i], 2 * m));
      t := defect(layer[2]);
    fi;
    u := u * x(Last(layer), t);
  od;
  return LANG.FactorsOfElement(Product(images(m - 1))){[1]};
end;

# The chain of the Weyl group whose longest element inverts all the positive roots of H.
LANG.UnipotentChain := function(H)
  if LANG_Shape(H).hasRadical then
    return LANG_CosetChain(LANG_ParentGroup(H));
  fi;
  return LANG_CosetChain(H);
end;

LANG.LongestLetters := chain -> Concatenation(List(chain.cosets, cosets -> Last(cosets).letters));

LANG.WordOfLetters := {chain, letters} -> Concatenation(
  List(chain.generators{letters}, generator -> generator.word));

# The factors of w * v, for a uniform rational v in the part of U that belongs to w.
LANG.RandomCellFactors := function(rs, G, chain, letters)
  local layers;
  layers := List(chain.generators, generator -> LANG.RankOneLayers(G, generator.nodes));
  return Concatenation(List(letters, letter -> Concatenation(
    [rec(word := chain.generators[letter].word)],
    LANG.RankOneFactors(G, layers[letter], List(
      layers[letter], layer -> LANG.Random(rs, LANG.SplitField(G), 1, 1))))));
end;

LANG.RandomRationalPoint := function(rs, H)
  local G, K, chain, letters, factors;
  G := LANG_ParentGroup(H);
  K := LANG.SplitField(H);
  if LANG.IsSplit(G) then
    return LANG.RandomElement(rs, H, K);
  fi;
  chain := LANG.UnipotentChain(H);
  letters := LANG.LongestLetters(chain);
  factors := Concatenation([rec(word := -Reversed(LANG.WordOfLetters(chain, letters)))],
                           LANG.RandomCellFactors(rs, G, chain, letters));
  if LANG_Shape(H).hasTorus then
    Append(factors, LANG.FactorsOfElement(
      LANG.RationalTorusElement(G, LANG.RandomUnits(rs, K, ReductiveRank(LANG_RootDatum(G))))));
  fi;
  chain := LANG_CosetChain(H);
  letters := LANG.RandomCell(rs, chain, length -> LANG.CellSize(H, length));
  return LANG.ElementOfFactors(
    G, K, Concatenation(factors, LANG.RandomCellFactors(rs, G, chain, letters)));
end;

# Rational elements that span each layer. The centre of a unitary group of rank one consists of
# commutators, and is left out unless `withCentre` is true.
LANG.RankOneElements := function(G, nodes, withCentre)
  local layers, scalars;
  layers := LANG.RankOneLayers(G, nodes);
  scalars := LANG.ScalarsForTraces(G, Length(nodes));
  return ListX(
    PositionsProperty(layers, layer -> withCentre or Length(layer) = Length(layers[1])), scalars,
    {i, t} -> LANG.ElementOfFactors(G, LANG.SplitField(G), LANG.RankOneFactors(
      G, layers, List(IdentityMat(Length(layers))[i], c -> c * t))));
end;

LANG.SimpleRootGenerators := H -> List(LANG.UnipotentChain(H).generators,
  generator -> LANG.RankOneElements(LANG_ParentGroup(H), generator.nodes, false));

# The root subgroups of U^F are the conjugates of those of rank one along the longest element.
LANG.GeneratorsOfRootSubgroups := function(H)
  local chain, simple, generators, letters, w;
  chain := LANG.UnipotentChain(H);
  simple := LANG.SimpleRootGenerators(H);
  generators := [];
  letters := LANG.LongestLetters(chain);
  while not IsEmpty(letters) do
    w := WeylRepresentative(LANG_ParentGroup(H),
                            LANG.WordOfLetters(chain, letters{[2 .. Length(letters)]}));
    Append(generators, OnTuples(simple[Remove(letters, 1)], w));
  od;
  return generators;
end;

# The simple ones are enough if the Weyl group supplies the others, or the commutators of a split
# group do.
LANG.UnipotentGenerators := function(H)
  local G;
  G := LANG_ParentGroup(H);
  if Length(LANG.PositiveRootsOf(H)) = Length(LANG.LeviRoots(H)) or (LANG_Symmetry(G) = ()
     and ForAll(LANG_RootNorms(LANG_RootDatum(G)), norm -> norm < Characteristic(G))) then
    return Concatenation(LANG.SimpleRootGenerators(H));
  fi;
  return LANG.GeneratorsOfRootSubgroups(H);
end;

# The norms of the y(z), for a primitive root z of the split field, identify Y / (F - 1) Y with T^F.
# The other generators give the part for the coroots of the Levi subgroup. So only the quotient by
# those needs generators, and only the part of z for the primes of its order.
LANG.TorusGenerators := function(H)
  local R, n, coroots, system, K, units, root;
  R := LANG.DatumOf(H);
  n := ReductiveRank(R);
  coroots := LANG_SimpleCoroots(R){LANG_Shape(H).nodes};
  if not LANG_Shape(H).hasTorus or LANG.IsLatticeBasis(coroots, n) then
    return [];
  fi;
  system := LANG.TorusSystem(Concatenation(coroots, TransposedMat(LANG.LangMatrix(H))), n);
  K := LANG.SplitField(H);
  units := Size(K) - 1;
  root := LANG.FixedElementOfOrder("GeneratorsOfGroup", K,
                                   units / LANG.CoprimePart(units, Last(system.divisors)));
  return List(Inverse(system.right){PositionsProperty(system.divisors, order -> order > 1)},
    y -> LANG.RationalTorusElement(LANG_ParentGroup(H),
                                   LANG.ValuesOfCharacters(TransposedMat([y mod units]), root)));
end;

LANG.AsRationalPoint := {points, g} -> LANG.AsElementOf(
  "GroupOfRationalPoints", LANG_ParentGroup(LANG_RationalSource(points).group), g);

LANG.CheckRationalDegree := function(arguments, r)
  if Length(arguments) > 1 or not IsPosInt(r) then
    LANG.Error("GroupOfRationalPoints", "<r> must be one positive integer");
  elif r > LANG.MaxRationalDegree then
    LANG.Error("GroupOfRationalPoints", "<r> must be at most ", LANG.MaxRationalDegree);
  fi;
end;

LANG.InstallOperation(GroupOfRationalPoints, function(G, arguments...)
  local r, power;
  r := LANG.OptionalArgument(arguments, 1, 1);
  if not LANG_IsSteinbergGroup(G) then
    LANG.Error("GroupOfRationalPoints", "<G> must be a reductive group or a standard subgroup");
  fi;
  LANG.CheckRationalDegree(arguments, r);
  power := LANG.FrobeniusPowerGroup(G, r);
  return ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(G), IsGroup and IsFinite and IsFinitelyGeneratedGroup
                          and IsAttributeStoringRep),
    OneImmutable, One(G), LANG_RationalSource, rec(group := G, degree := r, power := power));
end);

# The index of the finite torus T^F in H^F: the order of U^F times the number of rational Borel
# subgroups, which is a sum over the Bruhat cells.
LANG.IndexOfRationalTorus := H -> LANG.CellSize(H, Length(LANG.PositiveRootsOf(H))) * Product(
  LANG_CosetChain(H).cosets, cosets -> Sum(cosets, coset -> LANG.CellSize(H, coset.length)));

InstallMethod(Size, "for a group of rational points", [IsGroup and HasLANG_RationalSource],
              SUM_FLAGS, function(points)
  local H, size;
  H := LANG_RationalSource(points).power;
  size := LANG.IndexOfRationalTorus(H);
  if LANG_Shape(H).hasTorus then
    return size * AbsInt(DeterminantMat(LANG.LangMatrix(H)));
  fi;
  return size;
end);

InstallMethod(GeneratorsOfMagmaWithInverses, "for a group of rational points",
              [IsGroup and HasLANG_RationalSource], SUM_FLAGS, function(points)
  local H, generators;
  H := LANG_RationalSource(points).power;
  generators := Concatenation(LANG.UnipotentGenerators(H), LANG.TorusGenerators(H), List(
    LANG_CosetChain(H).generators,
    s -> LANG.ElementOfFactors(LANG_ParentGroup(H), LANG.SplitField(H), [rec(word := s.word)])));
  return List(DuplicateFreeList(Filtered(generators, g -> not IsOne(g))),
              g -> LANG.AsRationalPoint(points, g));
end);

# GAP's method for P.1 does not compute generators.
InstallOtherMethod(\., "for a group of rational points and a name",
                   [IsGroup and HasLANG_RationalSource, IsPosInt], SUM_FLAGS, function(points, name)
  local number;
  number := Int(NameRNam(name));
  if not number in [1 .. Length(GeneratorsOfGroup(points))] then
    LANG.Error("GroupOfRationalPoints", "the group has no generator ", NameRNam(name));
  fi;
  return GeneratorsOfGroup(points)[number];
end);

InstallMethodWithRandomSource(Random, "for a random source and a group of rational points",
  [IsRandomSource, IsGroup and HasLANG_RationalSource], SUM_FLAGS,
  {rs, points} -> LANG.AsRationalPoint(
    points, LANG.RandomRationalPoint(rs, LANG_RationalSource(points).power)));

InstallMethod(PseudoRandom, "for a group of rational points", [IsGroup and HasLANG_RationalSource],
              SUM_FLAGS, Random);

InstallMethod(\in, "for an object and a group of rational points",
              [IsObject, IsGroup and HasLANG_RationalSource], SUM_FLAGS, function(g, points)
  local H;
  H := LANG_RationalSource(points).power;
  return g in H and LANG.Degree(LANG.SplitField(H)) mod LANG.ElementDegree(g) = 0
         and (LANG.IsSplit(H) or LANG_FrobeniusImage(H, g) = g);
end);

LANG.InstallStrings("for a group of rational points", IsGroup and HasLANG_RationalSource,
                    function(points)
  local source, degree;
  source := LANG_RationalSource(points);
  degree := "";
  if source.degree > 1 then
    degree := Concatenation("of degree ", String(source.degree), " ");
  fi;
  return Concatenation("<rational points ", degree, "of ", ViewString(source.group), ">");
end, points -> LANG.CallString("GroupOfRationalPoints", [LANG_RationalSource(points).group,
                                                         LANG_RationalSource(points).degree]));

InstallTrueMethod(IsFinite and IsHandledByNiceMonomorphism,
                  IsSteinbergElementCollection and IsFinitelyGeneratedGroup);

InstallMethod(IsGeneratorsOfMagmaWithInverses, "for Steinberg elements",
              [IsSteinbergElementCollection and IsList],
              elements -> ForAll(elements, g -> LANG.ShareElements(g!.group, elements[1]!.group)));
