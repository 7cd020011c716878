# SPDX-License-Identifier: GPL-2.0-or-later
# Every public function that takes a group, on every kind of group. A check gives true, or stops
# with the error of the function. It relies on GAP's own arithmetic and membership tests.

ReadPackage("LangSteinberg", "tst/roots/helpers.g");

LANG_TEST.Hidden := function(G)
  if IsPermGroup(G) then
    return G^Random(SymmetricGroup(LargestMovedPoint(G) + 3));
  fi;
  return Group(GeneratorsOfGroup(G))^RandomInvertibleMat(NrRows(One(G)), FieldOfMatrixGroup(G));
end;

# G with a further diagonal matrix, and with no stored attributes.
LANG_TEST.Extended := {G, diagonal} -> Group(Concatenation(
  GeneratorsOfGroup(G), [DiagonalMat(diagonal * One(FieldOfMatrixGroup(G)))]));

# The kinds are named as in the manual's table.
LANG_TEST.KindsOfGroups := function()
  local hide, extend, A2;
  hide := LANG_TEST.Hidden;
  extend := LANG_TEST.Extended;
  A2 := ReductiveGroup("2A2", 2);
  return [
    ["reductive groups", A2, GroupOfRationalPoints(A2),
     ReductiveGroup(RootDatum("A1 T1"), 3, [[1, 0], [0, -1]])],
    ["classical groups", GL(2, 3), hide(Sp(4, 3)), SU(3, 2), hide(GU(3, 2)), GO(-1, 4, 3),
     Omega(5, 3), ClassicalAlgebraicGroup("quadratic", [[1, 1, 0], [0, 1, 0], [0, 0, 1]], 2)],
    ["similitude groups", hide(extend(Sp(4, 3), [2, 2, 1, 1])),
     hide(extend(GU(2, 3), Z(9) * [1, 1])), hide(extend(GO(3, 5), [2, 2, 2]))],
    ["groups by generators", hide(SuzukiGroup(IsMatrixGroup, 8)), hide(ReeGroup(3)),
     hide(ChevalleyG(2)), Chevalley3D4(2),
     hide(Group(LANG_TEST.BlownUp(GeneratorsOfGroup(SL(2, 9)), GF(9)))),
     hide(Group(Concatenation(GeneratorsOfGroup(SL(3, 3)), [Z(9) * One(SL(3, 3))])))],
    ["images of representations", Image(MinimalRepresentation(A2), GroupOfRationalPoints(A2))],
    ["permutation groups", hide(PSL(3, 4)), PGU(3, 2), PGO(1, 4, 3), SuzukiGroup(IsPermGroup, 8)],
    ["products over one field", DirectProduct(SL(2, 3), GU(2, 3)),
     hide(DirectProduct(PSL(2, 5), PGL(2, 5))), hide(DirectProduct(SL(3, 3), SL(2, 3)))],
    ["other products", DirectProduct(SL(2, 2), SL(2, 4)), DirectProduct(PSL(2, 5), PSL(2, 7)),
     DirectProduct(SL(2, 3), PSL(2, 4))],
    ["Levi subgroups", LeviSubgroup(ReductiveGroup("B2", 3), [1]), LeviSubgroup(SL(3, 3), [1])],
    ["subsystem subgroups", SubsystemSubgroup(ReductiveGroup("G2", 2), [2, 5], [1]),
     SubsystemSubgroup(Sp(4, 3), [1], [2, 1, 2]), SubsystemSubgroup(PSL(3, 3), [1])],
    ["other standard subgroups", BorelSubgroup(A2), ParabolicSubgroup(SL(3, 3), [1]),
     UnipotentSubgroup(PSL(3, 2))],
    ["split tori", Group(DiagonalMat([Z(5), Z(5)^2]))],
    ["unit groups", AlgebraWithOne(GF(3), [[[1, 1], [0, 2]], [[1, 1], [0, 1]]] * Z(3))],
    ["isometries of algebras", hide(Normaliser(Sp(4, 3), SylowSubgroup(Sp(4, 3), 3))),
     hide(Normaliser(SU(3, 3), SylowSubgroup(SU(3, 3), 3)))]];
end;

# The finite group to which results are compared.
LANG_TEST.FiniteGroup := function(G)
  if IsGroup(G) then
    return G;
  elif IsAlgebra(G) then
    return Units(G);
  fi;
  return GroupOfRationalPoints(G);
end;

# GAP's own group with the same generators, which knows nothing of this package's methods.
LANG_TEST.Plain := H -> Group(GeneratorsOfGroup(H), One(H));

# Its order. GAP would let a matrix group act on all vectors.
LANG_TEST.PlainSize := function(H)
  H := LANG_TEST.Plain(H);
  if IsMatrixGroup(H) then
    return Size(Action(H, Union(List(One(H), row -> Orbit(H, row)))));
  fi;
  return Size(H);
end;

# An element of the identity component, of small order.
LANG_TEST.SmallElement := function(H)
  local g;
  g := PseudoRandom(H)^2;
  return g^(Order(g) / Maximum(Filtered(DivisorsInt(Order(g)), n -> n <= 13)));
end;

LANG_TEST.ChecksOfFunctions := function()
  local rank, highestRoot, subgroupCheck, representationCheck, isFixed;
  rank := G -> SemisimpleRank(RootDatum(G));
  highestRoot := function(G)
    local R;
    R := RootDatum(G);
    if IsEmpty(Roots(R)) then
      return IdentityMat(ReductiveRank(R))[1];
    elif SemisimpleRank(R) = ReductiveRank(R) then
      return Coroots(R){[1 .. SemisimpleRank(R)]} * Roots(R)[Length(Roots(R)) / 2];
    fi;
    return Roots(R)[Length(Roots(R)) / 2];
  end;
  isFixed := {G, x} -> FrobeniusImage(G, x) = x;
  subgroupCheck := function(make, isParabolic)
    return function(G, H, c)
      local P, index;
      P := GroupOfRationalPoints(make(G));
      index := Size(GroupOfRationalPoints(G)) / Size(P);
      return LANG_TEST.PlainSize(P) = Size(P) and IsInt(index)
             and ForAll(GeneratorsOfGroup(P), g -> g in make(G) and isFixed(G, g))
             and (not isParabolic or Characteristic(AmbientAlgebraicGroup(G)) = fail
                  or index mod Characteristic(AmbientAlgebraicGroup(G)) <> 0);
    end;
  end;
  representationCheck := make -> function(G, H, c)
    local rho, g;
    rho := make(G);
    g := LANG_TEST.SmallElement(H);
    return Image(rho, c * g) = Image(rho, c) * Image(rho, g)
           and Length(Image(rho, c)) = Dimension(rho)
           and Image(rho, c) = ImagesRepresentative(rho, PreImagesRepresentative(rho, Image(rho, c)));
  end;
  return rec(
    AmbientAlgebraicGroup := function(G, H, c)
      local A;
      A := AmbientAlgebraicGroup(G);
      return c in A and One(A) = One(H) and LangFromPlainData(LangToPlainData(A)) = A
             and c in EvalString(String(A));
    end,
    FrobeniusImage := {G, H, c} -> ForAll(GeneratorsOfGroup(H), g -> isFixed(G, g)),
    LangSolve := function(G, H, c)
      local a, quotient;
      a := LangSolve(G, c);
      quotient := a / LangSolve(G, c);
      if IsMatrix(quotient) then
        quotient := OverSmallestField(quotient);
      fi;
      return FrobeniusImage(G, a)^-1 * a = c and isFixed(G, quotient)
             and a in AmbientAlgebraicGroup(G)
             and (IsOne(c) or IsLangSolution(G, c, LangFromPlainData(LangToPlainData(a))))
             and (not IsGroup(G) or quotient in GroupOfRationalPoints(G));
    end,
    IsLangSolution := {G, H, c} -> IsLangSolution(G, c, LangSolve(G, c))
                                   and IsLangSolution(G, c, One(H)) = IsOne(c),
    LangMap := {G, H, c} -> LangMap(G, LangSolve(G, c)) = c,
    LangDegree := {G, H, c} -> LangDegree(G, c) = Order(c),
    RationalConjugate := function(G, H, c)
      local x;
      x := RationalConjugate(G, c^2, c);
      return isFixed(G, x) and Order(x) = Order(c^2) and FamilyObj(x) = FamilyObj(c);
    end,
    ShintaniDescent := function(G, H, c)
      local x;
      x := ShintaniDescent(G, c, 1);
      return isFixed(G, x) and Order(x) = Order(c) and FamilyObj(x) = FamilyObj(c);
    end,
    LangReductionToTorus := function(G, H, c)
      local r;
      r := LangReductionToTorus(G, c);
      return FrobeniusImage(G, r.left) * r.weyl = r.left
             and FrobeniusImage(G, r.right) * c = r.weyl * r.torus * r.right
             and r.torus in LeviSubgroup(G, []);
    end,
    MaximalTori := {G, H, c} -> ForAll(MaximalTori(G), T -> LANG_TEST.PlainSize(T) = Size(T)
      and IsAbelian(LANG_TEST.Plain(T)) and Random(T) in T
      and (c in T) = (c in Orbit(LANG_TEST.Plain(T), One(T), OnRight))
      and ForAll(GeneratorsOfGroup(T), t -> isFixed(G, t) and (Size(H) > 10^6 or t in H))),
    MaximalTorusTypes := {G, H, c} -> Length(MaximalTorusTypes(G)) = Length(MaximalTori(G)),
    MaximalTorus := {G, H, c} -> Size(MaximalTorus(G, ())) = Size(MaximalTori(G)[1]),
    MaximalTorusInvariants := {G, H, c} -> ForAll(MaximalTorusTypes(G),
      w -> Product(MaximalTorusInvariants(G, w)) = LANG_TEST.PlainSize(MaximalTorus(G, w))),
    MaximalTorusConjugator := function(G, H, c)
      local T;
      T := MaximalTorus(G, Last(MaximalTorusTypes(G)));
      return Random(T)^MaximalTorusConjugator(T) in LeviSubgroup(G, [])
             and MaximalTorusConjugator(G, ()) in AmbientAlgebraicGroup(G);
    end,
    GroupOfRationalPoints := function(G, H, c)
      local P;
      P := GroupOfRationalPoints(G);
      return ForAll(GeneratorsOfGroup(H), g -> g in P) and isFixed(G, Random(P))
             and (Size(P) > 10^6 or LANG_TEST.PlainSize(P) = Size(P))
             and Size(GroupOfRationalPoints(G, 2)) > Size(P);
    end,
    BorelSubgroup := subgroupCheck(BorelSubgroup, true),
    UnipotentSubgroup := subgroupCheck(UnipotentSubgroup, true),
    ParabolicSubgroup := subgroupCheck(G -> ParabolicSubgroup(G, []), true),
    LeviSubgroup := subgroupCheck(G -> LeviSubgroup(G, []), false),
    SubsystemSubgroup := subgroupCheck(G -> SubsystemSubgroup(G, [], Last(MaximalTorusTypes(G))),
                                       false),
    SubsystemSubgroupTypes := {G, H, c} ->
      Number(SubsystemSubgroupTypes(G), type -> IsEmpty(type[1])) = Length(MaximalTorusTypes(G)),
    RootDatum := {G, H, c} -> Dimension(AmbientAlgebraicGroup(G))
                              = Length(Roots(RootDatum(G))) + ReductiveRank(RootDatum(G)),
    RootElement := function(G, H, c)
      local x;
      if IsEmpty(Roots(RootDatum(G))) then
        return IsString(LANG_TEST.AnswerOrReason(RootElement, [G, 1, 1]));
      fi;
      x := RootElement(G, 1, 1);
      return x in UnipotentSubgroup(G) and IsPrimeInt(Order(x))
             and not RootElement(G, Length(Roots(RootDatum(G))), 1) in BorelSubgroup(G);
    end,
    TorusElement := function(G, H, c)
      local h;
      h := TorusElement(G, ListWithIdenticalEntries(ReductiveRank(RootDatum(G)), -1));
      return h in LeviSubgroup(G, []) and IsOne(h^2);
    end,
    WeylRepresentative := function(G, H, c)
      local n;
      n := WeylRepresentative(G, [1 .. rank(G)]);
      return n in AmbientAlgebraicGroup(G) and (n in BorelSubgroup(G)) = (rank(G) = 0);
    end,
    BruhatForm := function(G, H, c)
      local form;
      form := BruhatForm(G, c);
      return form.u * form.h * form.w * form.v = c
             and ForAll([form.u, form.h, form.w, form.v], x -> isFixed(G, x));
    end,
    BruhatCoordinates := {G, H, c} ->
      IsEmpty(BruhatCoordinates(G, c).w) = IsOne(BruhatForm(G, c).w),
    SteinbergElement := function(G, H, c)
      local parts;
      parts := BruhatCoordinates(G, c);
      return SteinbergElement(G, parts.u, parts.h, parts.w, parts.v) = c;
    end,
    SteinbergHomomorphism := function(G, H, c)
      local phi, S, g, h;
      phi := SteinbergHomomorphism(G);
      S := Source(phi);
      g := Random(GroupOfRationalPoints(S, 5));
      h := Random(GroupOfRationalPoints(S));
      return Image(phi, PreImagesRepresentative(phi, c)) = c
             and Image(phi, FrobeniusImage(S, g)) = FrobeniusImage(G, Image(phi, g))
             and Image(phi, g * h) = Image(phi, g) * Image(phi, h)
             and LangFromPlainData(LangToPlainData(phi)) = phi;
    end,
    Isogeny := {G, H, c} -> Image(Isogeny(G, G), c) = c,
    AdjointRepresentation := representationCheck(AdjointRepresentation),
    MinimalRepresentation := representationCheck(MinimalRepresentation),
    HighestWeightRepresentation :=
      representationCheck(G -> HighestWeightRepresentation(G, highestRoot(G))),
    IrreducibleHighestWeightRepresentation :=
      representationCheck(G -> IrreducibleHighestWeightRepresentation(G, highestRoot(G))),
    WriteOverSmallestField := function(G, H, c)
      local found;
      found := WriteOverSmallestField(G);
      return GeneratorsOfGroup(found.group) = OnTuples(GeneratorsOfGroup(G), found.conjugator);
    end);
end;

# true, or the message of the error.
LANG_TEST.AnswerOrReason := function(check, arguments)
  local outcome;
  outcome := LANG_TEST.ResultOrRefusal(check, arguments);
  if IsRecord(outcome) then
    return outcome.error;
  fi;
  return outcome;
end;

# The manual's table, as a record of the columns that say "yes" for each kind.
LANG_TEST.ManualTable := function()
  local lines, table, line, cells;
  lines := SplitString(StringFile(
    Filename(DirectoriesPackageLibrary("LangSteinberg", "gap/groups/public"), "public.gd")), "\n");
  table := rec();
  for line in Filtered(lines, line -> StartsWith(line, "#! <Row><Item>") and EndsWith(line, "Row>")) do
    cells := Filtered(SplitString(line, "", "<>"), cell -> not cell in
                      ["#! ", "Row", "/Row", "Item", "/Item"]);
    table.(cells[1]) := ["solve", "points", "roots", "maps"]{Positions(cells, "yes") - 1};
  od;
  return table;
end;

LANG_TEST.ColumnOfFunction := function(name)
  if name in ["GroupOfRationalPoints", "BruhatForm"] then
    return "points";
  elif ForAny(["Steinberg", "Isogeny", "Representation", "Coordinates"],
              word -> PositionSublist(name, word) <> fail) then
    return "maps";
  elif ForAny(["Root", "Tor", "Subgroup", "Weyl"], word -> PositionSublist(name, word) <> fail) then
    return "roots";
  fi;
  return "solve";
end;

LANG_TEST.Reasons := ["which has no root datum", "no single ReductiveGroup has",
                      "must be a reductive group", "or a reductive group", "must be a matrix group"];

# The pairs of a group and a function whose outcome is not the one that the manual promises.
LANG_TEST.DisagreementsWithManual := function(kinds)
  local table, checks, faults, kind, G, H, c, name, isPromised, outcome;
  table := LANG_TEST.ManualTable();
  checks := LANG_TEST.ChecksOfFunctions();
  faults := [];
  for kind in kinds do
    for G in LANG_TEST.OneIn(2, kind{[2 .. Length(kind)]}) do
      H := LANG_TEST.FiniteGroup(G);
      c := LANG_TEST.SmallElement(H);
      for name in Set(RecNames(checks)) do
        isPromised := LANG_TEST.ColumnOfFunction(name) in table.(kind[1])
                      or (name in ["BruhatCoordinates", "SteinbergElement"]
                          and kind[1] = "other standard subgroups");
        if name = "WriteOverSmallestField" then
          isPromised := IsMatrixGroup(G);
        elif name = "BruhatForm" and kind[1] in ["unit groups", "isometries of algebras"] then
          isPromised := false;
        fi;
        outcome := LANG_TEST.AnswerOrReason(checks.(name), [G, H, c]);
        if isPromised <> (outcome = true) or not (isPromised or (IsString(outcome)
             and ForAny(LANG_TEST.Reasons, reason -> PositionSublist(outcome, reason) <> fail))) then
          Add(faults, [kind[1], PositionProperty(kind, x -> IsIdenticalObj(x, G)), name, outcome]);
        fi;
      od;
    od;
  od;
  return faults;
end;
