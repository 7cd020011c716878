# SPDX-License-Identifier: GPL-2.0-or-later
# The natural group of a GAP group, and the GAP group of a natural group.

# The largest size of the matrices. Time grows with its cube.
LANG.LargestNaturalDimension := 1024;

LANG.CheckNaturalDimension := function(caller, d)
  if d > LANG.LargestNaturalDimension then
    LANG.Error(caller, "<G> has dimension ", d, ", past the limit of ",
               LANG.LargestNaturalDimension);
  fi;
end;

# The record of knowledge for the extended group, given the function that finds its structure.
LANG.KnowledgeOfNaturalGroup := {natural, structure} -> rec(
  natural := {} -> natural, size := LANG.SizeOfExtendedGroup(natural), structure := structure,
  contains := x -> LANG.IsInExtendedGroup(natural, x),
  random := source -> LANG.RandomInExtendedGroup(source, natural),
  generators := {} -> Concatenation(
    List(LANG_GeneratorsOfOmega(natural.space), natural.write),
    List(LANG.OuterMaps(natural), a -> LANG.NotationOf(natural).write(a.matrix, a.power))));

# Whether G has a natural group, and its algebraic group is past the limit on the rank of root data.
# Over a smaller field that has a factor for each copy of the space, or for each two unitary ones.
LANG.IsPastRootData := function(G, natural)
  local space, copies, rank;
  if natural = fail then
    return false;
  fi;
  space := natural.space;
  copies := NrRows(One(G)) / space.fullDimension;
  if space.kind = "unitary" and IsEvenInt(copies) then
    copies := copies / 2;
  fi;
  if space.kind in ["linear", "unitary"] then
    rank := copies * (space.dimension - 1) + Minimum(natural.index - 1, 1);
  else
    rank := copies * QuoInt(space.dimension, 2) + Number([natural.isIsometric], x -> not x);
  fi;
  return rank > LANG.MaxRank;
end;

# The natural group of G^x.
LANG.ConjugateNaturalGroup := function(natural, x)
  local matrices, inverse, reader, conjugate, own;
  if natural = fail then
    return fail;
  fi;
  matrices := LANG.LinearGroup(LANG.PrimeField(natural.space.field), NrRows(x), false);
  inverse := x^-1;
  reader := read -> function(y)
    if not LANG_CanRead(matrices, y) then
      return fail;
    fi;
    return read(x * y * inverse);
  end;
  conjugate := ShallowCopy(natural);
  conjugate.read := reader(natural.read);
  conjugate.write := g -> Immutable(inverse * natural.write(g) * x);
  if IsBound(natural.semilinear) then
    own := natural.semilinear;
    conjugate.semilinear := ShallowCopy(own);
    conjugate.semilinear.element := Immutable(inverse * own.element * x);
    conjugate.semilinear.read := reader(own.read);
    conjugate.semilinear.write := {g, power} -> Immutable(inverse * own.write(g, power) * x);
  fi;
  return conjugate;
end;

# A natural group that contains G, if it has the order of G; otherwise fail.
LANG.NaturalGroupIfEqual := function(G, natural)
  if natural = fail or LANG.SizeOfExtendedGroup(natural) <> Size(G) then
    return fail;
  fi;
  return natural;
end;

# That of a subgroup of the extended group, or fail. Most show by their order that they lack Omega.
LANG.NaturalGroupOfSubgroup := function(H, natural)
  if natural = fail or Size(H) mod LANG.OrderOfOmega(natural.space) <> 0 then
    return fail;
  fi;
  return LANG.NaturalGroupIfEqual(H, LANG.NaturalSubgroup(
    "LangSteinberg", natural, List(GeneratorsOfGroup(H), LANG.NotationOf(natural).read)));
end;

InstallMethod(LANG_NaturalGroup, "for a group that is not of Lie type", [IsGroup], ReturnFail);

# The groups in other algebraic groups than the classical ones are left to recognition.
InstallMethod(LANG_NaturalGroup, "for a group of Lie type", [LANG.HasKnowledge], LANG.LieTypeRank,
              function(G)
  local A;
  if LANG.Knows(G, "natural") then
    return LANG_Knowledge(G).natural();
  elif not LANG.IsOverFiniteField(One(G)) or NrRows(One(G)) = 1 then
    return fail;
  elif HasLANG_ConjugateSource(G) then
    return LANG.ConjugateNaturalGroup(LANG_NaturalGroup(LANG_ConjugateSource(G).group),
                                      LANG_ConjugateSource(G).element);
  elif HasParent(G) and not IsIdenticalObj(Parent(G), G) then
    return LANG.NaturalGroupOfSubgroup(G, LANG_NaturalGroup(Parent(G)));
  elif not (HasLANG_Ambient(G) and LANG.IsClassicalGroup(LANG_Ambient(G))) then
    TryNextMethod();
  fi;
  A := LANG_Ambient(G);
  if LANG_IsAllRationalPoints(G) then
    return LANG.NaturalGroupOfPoints("LangSteinberg", A);
  fi;
  return LANG.NaturalGroupIfEqual(G, LANG.NaturalGroupIn("LangSteinberg", A, GeneratorsOfGroup(G)));
end);

# The knowledge of all rational points comes from their model, which is slower.
InstallMethod(\in, "for an element and all rational points", IsElmsColls,
              [IsMultiplicativeElementWithInverse, LANG.HasKnowledge and LANG_IsAllRationalPoints],
              LANG.LieTypeRank + 1, function(x, G)
  if LANG_NaturalGroup(G) = fail then
    TryNextMethod();
  fi;
  return LANG.IsInExtendedGroup(LANG_NaturalGroup(G), x);
end);

InstallMethodWithRandomSource(Random, "for a random source and all rational points",
                              [IsRandomSource, LANG.HasKnowledge and LANG_IsAllRationalPoints],
                              LANG.LieTypeRank + 1, function(source, G)
  if LANG_NaturalGroup(G) = fail then
    TryNextMethod();
  fi;
  return LANG.RandomInExtendedGroup(source, LANG_NaturalGroup(G));
end);
