# SPDX-License-Identifier: GPL-2.0-or-later
# Elements of reductive groups, in Bruhat normal form. An element holds its group, the reduced word
# of w, and one packed row with the coordinates of u, h and v.

LANG.SteinbergElementType := NewType(LANG.SteinbergFamily,
                                     IsSteinbergElement and LANG_IsSteinbergElementRep);

LANG.NewElement := {G, coordinates, word} -> Objectify(
  LANG.SteinbergElementType, rec(group := G, coordinates := coordinates, word := word));

LANG.IsRowOfOnes := row -> row = LANG.Ones(LANG_Field(row), NrCols(row));

LANG.ElementOfFactors := function(G, K, factors)
  local form;
  form := LANG_NormalForm(LANG_Presentation(LANG_RootDatum(G)).table, K, factors);
  return LANG.NewElement(G, form[1], form[2]);
end;

# The factors w and v of g = u h w v, which determine its coset B g.
LANG.FactorsOfCoset := function(g)
  local layout;
  layout := LANG_Presentation(LANG_RootDatum(g!.group));
  return [rec(word := g!.word),
          rec(roots := layout.vOrder,
              coefficients := LANG.Columns(g!.coordinates, layout.vColumns))];
end;

# The four factors u, h, w and v.
LANG.FactorsOfElement := function(g)
  local layout;
  layout := LANG_Presentation(LANG_RootDatum(g!.group));
  return Concatenation(
    [rec(roots := layout.uOrder, coefficients := LANG.Columns(g!.coordinates, layout.uOrder)),
     rec(torus := LANG.Columns(g!.coordinates, layout.hColumns))], LANG.FactorsOfCoset(g));
end;

LANG.InverseFactors := factors -> List(Reversed(factors), function(factor)
  local count;
  if IsBound(factor.torus) then
    return rec(torus := LANG_EntrywisePower(factor.torus, -1));
  elif IsBound(factor.word) then
    return rec(word := -Reversed(factor.word));
  fi;
  count := Length(factor.roots);
  return rec(roots := Reversed(factor.roots),
             coefficients := -LANG.Columns(factor.coefficients, [count, count - 1 .. 1]));
end);

LANG.ElementOfParts := {G, u, h, word, v} -> LANG.ElementOfFactors(
  G, LANG_Field(h), LANG.FactorsOfElement(LANG.NewElement(G, LANG.Augment([u, h, v]), word)));

LANG.Parts := function(g)
  local N, n;
  N := LANG_NrPositiveRoots(LANG_RootDatum(g!.group));
  n := ReductiveRank(LANG_RootDatum(g!.group));
  return rec(u := LANG.Columns(g!.coordinates, [1 .. N]),
             h := LANG.Columns(g!.coordinates, [N + 1 .. N + n]), w := g!.word,
             v := LANG.Columns(g!.coordinates, [N + n + 1 .. 2 * N + n]));
end;

LANG.TorusElementOfRow := {H, h} -> LANG.ElementOfFactors(H, LANG_Field(h), [rec(torus := h)]);

LANG.NormalisesStandardTorus := g -> IsZero(LANG.Parts(g).u) and IsZero(LANG.Parts(g).v);

LANG.ElementField := g -> LANG_Field(g!.coordinates);

LANG.ElementDegree := g -> LANG.MinimumDegree(g!.coordinates);

LANG.FrobeniusOfElement := {g, j} ->
  LANG.NewElement(g!.group, LANG.Frobenius(g!.coordinates, j), g!.word);

LANG.EmbedElement := function(g, K)
  if IsIdenticalObj(LANG.ElementField(g), K) then
    return g;
  fi;
  return LANG.NewElement(g!.group, LANG.Embed(g!.coordinates, K), g!.word);
end;

LANG.DescendElement := function(g, K)
  local coordinates;
  coordinates := LANG.Descend(g!.coordinates, K);
  if coordinates = fail then
    return fail;
  fi;
  return LANG.NewElement(g!.group, coordinates, g!.word);
end;

# A packed matrix, over a field that contains the base field of G.
LANG.OverBaseField := {caller, G, A} -> LANG.Embed(
  A, LANG.CommonField(caller, LANG_Field(A), LANG_BaseField(G)));

# The coordinates over their least field, which does not depend on the field of storage.
LANG.LeastCoordinates := function(g)
  if not IsBound(g!.least) then
    g!.least := LANG.Shrink(g!.coordinates);
  fi;
  return g!.least;
end;

LANG.ShrinkElement := g -> LANG.NewElement(
  g!.group, LANG.OverBaseField("LangSteinberg", g!.group, LANG.LeastCoordinates(g)), g!.word);

LANG.AsElementOf := function(caller, G, g)
  if IsIdenticalObj(g!.group, G) then
    return g;
  elif LANG.IsSubfield(LANG_BaseField(G), LANG.ElementField(g)) then
    return LANG.NewElement(G, g!.coordinates, g!.word);
  fi;
  return LANG.NewElement(G, LANG.OverBaseField(caller, G, LANG.LeastCoordinates(g)), g!.word);
end;

InstallMethod(LANG_ReadElement, "for a group in the Steinberg presentation",
  [LANG_IsSteinbergGroup, IsString, IsString, IsObject], function(G, caller, name, g)
  if not g in G then
    LANG.Error(caller, name, " is not an element of ", ViewString(G));
  fi;
  return LANG.AsElementOf(caller, LANG_ParentGroup(G), g);
end);

# The two elements, over one field that contains the base field of the first.
LANG.PairOverOneField := function(caller, g, h)
  local rows;
  if IsIdenticalObj(LANG.ElementField(g), LANG.ElementField(h)) then
    return [g, h];
  fi;
  rows := List(LANG.OverCommonField(caller, [g!.coordinates, h!.coordinates]),
               row -> LANG.OverBaseField(caller, g!.group, row));
  return [LANG.NewElement(g!.group, rows[1], g!.word), LANG.NewElement(g!.group, rows[2], h!.word)];
end;

InstallMethod(\*, "for two Steinberg elements", IsIdenticalObj,
              [IsSteinbergElement, IsSteinbergElement], function(g, h)
  local pair;
  if not LANG.ShareElements(g!.group, h!.group) then
    LANG.Error("*", "the factors lie in different groups, ", ViewString(g!.group), " and ",
               ViewString(h!.group));
  fi;
  pair := LANG.PairOverOneField("*", g, h);
  return LANG.ElementOfFactors(g!.group, LANG.ElementField(pair[1]), Concatenation(
    LANG.FactorsOfElement(pair[1]), LANG.FactorsOfElement(pair[2])));
end);

InstallMethod(InverseOp, "for a Steinberg element", [IsSteinbergElement],
  g -> LANG.ElementOfFactors(g!.group, LANG.ElementField(g),
                             LANG.InverseFactors(LANG.FactorsOfElement(g))));

InstallMethod(OneOp, "for a Steinberg element", [IsSteinbergElement], g -> One(g!.group));

InstallMethod(\=, "for two Steinberg elements", IsIdenticalObj,
              [IsSteinbergElement, IsSteinbergElement], function(g, h)
  local pair;
  if g!.word <> h!.word or not LANG.ShareElements(g!.group, h!.group) then
    return false;
  elif not IsIdenticalObj(LANG.ElementField(g), LANG.ElementField(h))
       and LANG.ElementDegree(g) <> LANG.ElementDegree(h) then
    return false;
  fi;
  pair := LANG.PairOverOneField("=", g, h);
  return pair[1]!.coordinates = pair[2]!.coordinates;
end);

InstallMethod(IsOne, "for a Steinberg element", [IsSteinbergElement], function(g)
  local parts;
  parts := LANG.Parts(g);
  return IsEmpty(parts.w) and IsZero(parts.u) and LANG.IsRowOfOnes(parts.h);
end);

InstallMethod(\<, "for two Steinberg elements", IsIdenticalObj,
              [IsSteinbergElement, IsSteinbergElement], function(g, h)
  local key, a, b, K;
  if not LANG.ShareElements(g!.group, h!.group) then
    key := x -> [Characteristic(x!.group), LANG_RootDatum(x!.group)];
    return key(g) < key(h);
  elif g!.word <> h!.word then
    return g!.word < h!.word;
  fi;
  a := LANG.LeastCoordinates(g);
  b := LANG.LeastCoordinates(h);
  if IsIdenticalObj(LANG_Field(a), LANG_Field(b)) then
    return a < b;
  elif LANG.Degree(LANG_Field(a)) <> LANG.Degree(LANG_Field(b)) then
    return LANG.Degree(LANG_Field(a)) < LANG.Degree(LANG_Field(b));
  fi;
  K := LANG.CommonField("<", LANG_Field(a), LANG_Field(b));
  return LANG.Embed(a, K) < LANG.Embed(b, K);
end);

InstallMethod(LANG_Hash, "for a Steinberg element", [IsSteinbergElement],
  g -> LANG.CombinedHash(Concatenation(g!.word, [LANG.HashOfPacked(g!.coordinates)])));

Perform([IsSteinbergElement, IsSteinbergElementCollection and IsList], LANG.InstallHashing);

# A user's list of scalars, as a packed row over a field that contains the base field.
LANG.PackScalars := function(caller, name, G, scalars, count)
  if not (IsDenseList(scalars) and Length(scalars) = count) then
    LANG.Error(caller, name, " must be a list of ", count, " scalars");
  elif count = 0 then
    return LANG_Zero(LANG_BaseField(G), 1, 0);
  fi;
  return LANG.OverBaseField(caller, G, LANG.Pack(caller, name, [scalars], Characteristic(G)));
end;

LANG.PackTorus := function(caller, name, G, values)
  values := LANG.PackScalars(caller, name, G, values, ReductiveRank(LANG_RootDatum(G)));
  if Length(LANG_Support(values)) < NrCols(values) then
    LANG.Error(caller, "the entries of ", name, " must be nonzero");
  fi;
  return values;
end;

LANG.WordOf := {caller, G, w} -> LANG.ReducedWord(LANG_RootDatum(G),
                                                  LANG.WeylElement(caller, LANG_RootDatum(G), w));

LANG.CheckRootNumber := function(caller, R, i)
  if not (IsPosInt(i) and i <= 2 * LANG_NrPositiveRoots(R)) then
    LANG.Error(caller, "<i> must be the number of one of the ", 2 * LANG_NrPositiveRoots(R),
               " roots");
  fi;
end;

LANG.InstallOperation(RootElement, function(G, i, t)
  LANG.CheckReductiveGroup("RootElement", "<G>", G);
  LANG.CheckRootNumber("RootElement", LANG_RootDatum(G), i);
  if not (IsRat(t) or LANG.IsFieldElement(t)) then
    LANG.Error("RootElement", "<t> must be an element of a finite field, or an integer");
  fi;
  t := LANG.PackScalars("RootElement", "<t>", G, [t], 1);
  return LANG.ElementOfFactors(G, LANG_Field(t), [rec(roots := [i], coefficients := t)]);
end);

LANG.InstallOperation(TorusElement, function(G, values)
  LANG.CheckReductiveGroup("TorusElement", "<G>", G);
  values := LANG.PackTorus("TorusElement", "<values>", G, values);
  return LANG.ElementOfFactors(G, LANG_Field(values), [rec(torus := values)]);
end);

LANG.InstallOperation(WeylRepresentative, function(G, w)
  LANG.CheckReductiveGroup("WeylRepresentative", "<G>", G);
  return LANG.ElementOfFactors(G, LANG_BaseField(G),
                               [rec(word := LANG.WordOf("WeylRepresentative", G, w))]);
end);

LANG.InstallOperation(SteinbergElement, function(G, u, h, w, v)
  local N, rows;
  LANG.CheckReductiveGroup("SteinbergElement", "<G>", G);
  N := LANG_NrPositiveRoots(LANG_RootDatum(G));
  rows := [LANG.PackScalars("SteinbergElement", "<u>", G, u, N),
           LANG.PackTorus("SteinbergElement", "<h>", G, h),
           LANG.PackScalars("SteinbergElement", "<v>", G, v, N)];
  rows := List(LANG.OverCommonField("SteinbergElement", rows),
               row -> LANG.OverBaseField("SteinbergElement", G, row));
  return LANG.ElementOfParts(G, rows[1], rows[2], LANG.WordOf("SteinbergElement", G, w), rows[3]);
end);

LANG.CheckSteinbergElement := function(caller, g)
  if not IsSteinbergElement(g) then
    LANG.Error(caller, "<g> must be an element of a reductive group");
  fi;
end;

LANG.InstallOperation(BruhatForm, function(g)
  local parts;
  LANG.CheckSteinbergElement("BruhatForm", g);
  parts := List(LANG.FactorsOfElement(g),
                factor -> LANG.ElementOfFactors(g!.group, LANG.ElementField(g), [factor]));
  return rec(u := parts[1], h := parts[2], w := parts[3], v := parts[4]);
end);

LANG.InstallOperation(BruhatCoordinates, function(g)
  local parts;
  LANG.CheckSteinbergElement("BruhatCoordinates", g);
  parts := LANG.Parts(g);
  return rec(u := LANG.UnpackRows(parts.u)[1], h := LANG.UnpackRows(parts.h)[1],
             w := ShallowCopy(parts.w), v := LANG.UnpackRows(parts.v)[1]);
end);

LANG.IsInStandardTorus := g -> IsEmpty(g!.word) and IsZero(LANG.Parts(g).u);
