# SPDX-License-Identifier: GPL-2.0-or-later
# The Frobenius map of a simple factor, from elements of its split adjoint group.
#
# Every Steinberg endomorphism is a standard one F, a power map times a symmetry of the diagram,
# followed by conjugation with some c. It fixes the elements if c conjugates their images under F
# back to them, which is an isomorphism of modules. A solution of a^F * c = a removes c: F itself
# fixes the conjugates a * g / a. The least F that admits such a c is the group's own.

# The least simple module, on which the adjoint group acts up to scalars.
LANG.LeastProjectiveModule := function(R, p)
  local weight;
  weight := LANG_SmallWeights(R)[1][1];
  if ForAll(LANG_RootNorms(R), norm -> norm = 1) or p > 3 then
    return LANG.ProjectiveModuleOfKind(R, p, LANG.ModuleKinds.weyl, weight);
  fi;
  return LANG.ProjectiveModuleOfKind(R, p, LANG.ModuleKinds.simple, weight);
end;

# The function that takes a list of elements and a j to the isomorphisms, up to scalars, from a
# module for the given elements to that for the list, twisted by the power map p^j. Both are taken
# on words that are free of scalars and act absolutely irreducibly. Commutators do, but in the
# tiniest groups.
LANG.ProjectiveIsomorphisms := function(module, elements, source)
  local words, known, matrices, norton;
  matrices := list -> LANG.Remembered(known, List(list, g -> [g!.coordinates, g!.word]),
    {} -> words(List(list, g -> LANG.ElementMatrix(module, g))));
  for words in [LANG.DerivedGenerators, LANG.ScalarFreeGenerators] do
    known := DictionaryByList(true);
    norton := LANG.NortonTest(matrices(elements), source);
    if norton.verdict = "absolutely irreducible" then
      return {list, j} -> LANG.ModuleHomomorphisms(
        matrices(elements), List(matrices(list), g -> LANG.Frobenius(g, j)), norton);
    fi;
  od;
  return {list, j} -> [];
end;

# The function that takes a list of elements and a j to a c that conjugates their images under the
# power map p^j to the given list; or to fail. All lie in one adjoint group, over one field, and the
# given ones must generate an irreducible group.
LANG.ConjugatorsTo := function(elements, source)
  local G, module, isomorphisms;
  G := elements[1]!.group;
  module := LANG.LeastProjectiveModule(LANG_RootDatum(G), Characteristic(G));
  isomorphisms := fail;
  return function(preimages, j)
    local others, maps, c;
    others := List(preimages, g -> LANG.FrobeniusOfElement(g, j));
    if others = elements then
      return One(G);
    elif isomorphisms = fail then
      isomorphisms := LANG.ProjectiveIsomorphisms(module, elements, source);
    fi;
    maps := isomorphisms(preimages, j);
    if IsEmpty(maps) then
      return fail;
    fi;
    c := LANG.ElementOfMatrix("AmbientAlgebraicGroup", G, module, Inverse(maps[1]));
    if c = fail or List(others, g -> g * c) <> List(elements, g -> c * g) then
      return fail;
    fi;
    return c;
  end;
end;

# Whether the characteristic is that of an isogeny that swaps the root lengths of a simple type.
LANG.HasSpecialIsogeny := {R, p} -> p = Maximum(LANG_RootNorms(R));

# The symmetries of the Coxeter diagram that serve in characteristic p. One that swaps the root
# lengths comes first, as its Frobenius map is the square root of the standard one.
LANG.SymmetriesInCharacteristic := function(R, p)
  local l;
  l := SemisimpleRank(R);
  if LANG.HasSpecialIsogeny(R, p) and (l = 2 or LANG_Components(R)[1].letter = "F") then
    return [PermList([l, l - 1 .. 1]), ()];
  fi;
  return AsSortedList(LANG_DiagramAutomorphisms(R));
end;

# The groups with a standard Frobenius map whose rational points lie over K, smallest first.
LANG.FormsOverField := function(R, K)
  local forms, e, k, sigma, G;
  forms := [];
  for e in DivisorsInt(LANG.Degree(K)) do
    k := LANG.KnownSubfield(K, e);
    for sigma in LANG.SymmetriesInCharacteristic(R, Characteristic(K)) do
      if k <> fail and ((LANG.SwapsRootLengths(R, sigma) and IsOddInt(e))
         or (not LANG.SwapsRootLengths(R, sigma)
             and LANG.Degree(K) mod (e * Order(sigma)) = 0)) then
        G := LANG.NewReductiveGroup(R, k, sigma);
        if LANG.IsSubfield(LANG.SplitField(G), K) then
          Add(forms, G);
        fi;
      fi;
    od;
  od;
  return forms;
end;

# The conjugates of the elements that the Frobenius map of G fixes, given the c above; or fail.
LANG.ConjugatesFixedBy := function(G, elements, c, source)
  local K, options, bound, a;
  K := LANG.ElementField(elements[1]);
  c := LANG.EmbedElement(LANG.AsElementOf("AmbientAlgebraicGroup", G, c), K);
  bound := LANG.TwistOrder(G) * LANG.RelativeDegree(K, LANG.SplitField(G));
  # The norm of c centralises the elements. If it is not 1, they generate too little.
  if not IsOne(LANG.TwistedNorm(c, bound, LANG.SteinbergPowers(G))) then
    return fail;
  elif not IsOne(c) then
    options := LANG.SolveOptions("AmbientAlgebraicGroup", [rec(randomSource := source)], []);
    options.solutionField := K;
    a := LANG.SolveLang(G, c, options);
    elements := List(elements, g -> a * g / a);
  fi;
  return List(elements, g -> LANG.DescendElement(
    LANG.EmbedElement(LANG.AsElementOf("AmbientAlgebraicGroup", G, g), K), LANG.SplitField(G)));
end;

# rec(group, elements): the adjoint group with the least Frobenius map that fixes a conjugate of the
# elements, and that conjugate. It is fail unless they are shown to generate its group of Lie type.
LANG.FiniteSimpleFactor := function(elements, source)
  local conjugators, G, c;
  conjugators := LANG.ConjugatorsTo(elements, source);
  for G in LANG.FormsOverField(LANG.DatumOf(elements[1]!.group), LANG.ElementField(elements[1])) do
    c := conjugators(List(elements, g -> LANG.MapElement(g!.group, LANG_Twist(G), g)),
                     LANG_Twist(G).exponent);
    if c <> fail then
      Info(InfoLang, 1, "a simple factor in ", ViewString(G));
      elements := LANG.ConjugatesFixedBy(G, elements, c, source);
      if elements = fail or not LANG.ShowsGroupOfLieType(G, elements, source) then
        return fail;
      fi;
      return rec(group := G, elements := elements);
    fi;
  od;
  return fail;
end;
