# SPDX-License-Identifier: GPL-2.0-or-later
# Root data: from a type and an isogeny, from two matrices, and from GAP's root systems.

LANG.RootDatumType := NewType(NewFamily("RootDataFamily", IsRootDatum, CanEasilySortElements,
                                        CanEasilySortElements),
                              IsRootDatum and IsAttributeStoringRep);

# The data built so far: the simply connected ones by Cartan matrix, and others by type and isogeny.
LANG.DataByCartanMatrix := DictionaryBySort(true);
LANG.DataByType := DictionaryBySort(true);

# The datum of the given rank whose simple roots and coroots pair to the Cartan matrix C.
LANG.NewRootDatum := function(rank, C, roots, coroots)
  return ObjectifyWithAttributes(rec(), LANG.RootDatumType,
    ReductiveRank, rank, SemisimpleRank, Length(C), CartanMatrix, Immutable(C),
    LANG_SimpleRoots, Immutable(roots), LANG_SimpleCoroots, Immutable(coroots));
end;

LANG.SimplyConnectedDatum := C -> LANG.Remembered(LANG.DataByCartanMatrix, C,
  {} -> LANG.NewRootDatum(Length(C), C, C, IdentityMat(Length(C))));

InstallMethod(LANG_SimplyConnected, "for a root datum", [IsRootDatum],
              R -> LANG.SimplyConnectedDatum(CartanMatrix(R)));

# A user's list of integer vectors of one length, as plain lists.
LANG.IntegerRows := function(caller, name, rows)
  rows := LANG.AsLists(rows);
  if not (LANG.IsWrittenList(rows) and ForAll(rows, LANG.IsWrittenList)) then
    LANG.Error(caller, name, " must be a list of integer vectors");
  elif ForAny(rows, row -> Length(row) <> Length(rows[1])) then
    LANG.Error(caller, "the vectors of ", name, " must have one length");
  elif not IsEmpty(rows) then
    LANG.CheckRank(caller, Length(rows[1]));
  fi;
  if not ForAll(rows, row -> ForAll(row, IsInt)) then
    LANG.Error(caller, "the entries of ", name, " must be integers");
  fi;
  return List(rows, row -> List([1 .. Length(row)], i -> row[i]));
end;

# The basis of X for an isogeny, on the fundamental weights and the characters of the central
# torus. The simple roots are given in those coordinates.
LANG.CharacterBasis := function(caller, roots, rank, isogeny)
  local torus, adjoint, weights, basis;
  torus := IdentityMat(rank){[Length(roots) + 1 .. rank]};
  adjoint := Concatenation(roots, torus);
  if isogeny = "sc" then
    return IdentityMat(rank);
  elif isogeny = "adjoint" or IsEmpty(isogeny) then
    return adjoint;
  elif Length(isogeny[1]) = rank then
    weights := isogeny;
  elif Length(isogeny[1]) = Length(roots) then
    weights := Concatenation(List(isogeny, weight -> weight + 0 * [1 .. rank]), torus);
  else
    LANG.Error(caller, "each weight of <isogeny> must have length ", JoinStringsWithSeparator(
                 List(Set([Length(roots), rank]), String), " or "));
  fi;
  basis := BaseIntMat(Concatenation(roots, weights));
  if Length(basis) < rank then
    LANG.Error(caller, "the roots and the weights of <isogeny> span a lattice of rank ",
               Length(basis), ", not ", rank);
  fi;
  basis := HermiteNormalFormIntegerMat(basis);
  if not IsOne(basis) and basis = HermiteNormalFormIntegerMat(adjoint) then
    return adjoint;
  fi;
  return basis;
end;

LANG.RootDatumOfType := function(caller, name, isogeny)
  local type;
  type := LANG.ParseType(caller, name);
  if not IsList(isogeny) or (IsString(isogeny) and (IsStringRep(isogeny) or isogeny <> [])) then
    if not (IsString(isogeny) and isogeny in ["sc", "adjoint"]) then
      LANG.Error(caller, "<isogeny> must be \"sc\", \"adjoint\" or a list of weights");
    fi;
  else
    isogeny := LANG.IntegerRows(caller, "<isogeny>", isogeny);
  fi;
  return LANG.Remembered(LANG.DataByType, [type.factors, type.torusRank, isogeny], function()
    local C, rank, roots, basis;
    C := LANG.CartanMatrixOfFactors(type.factors);
    rank := Length(C) + type.torusRank;
    roots := List(C, row -> row + 0 * [1 .. rank]);
    basis := LANG.CharacterBasis(caller, roots, rank, isogeny);
    if IsOne(basis) and type.torusRank = 0 then
      return LANG.SimplyConnectedDatum(C);
    elif basis{[1 .. Length(C)]} = roots then
      roots := IdentityMat(rank){[1 .. Length(C)]};
    else
      roots := roots * Inverse(basis);
    fi;
    return LANG.NewRootDatum(rank, C, roots, TransposedMat(basis){[1 .. Length(C)]});
  end);
end;

# Names the axiom that the pairings C of simple roots with simple coroots break, if any.
LANG.CheckCartanMatrix := function(caller, C)
  local pairing, i, j;
  pairing := {i, j} -> Concatenation("<root ", String(i), ", coroot ", String(j), "> is ",
                                     String(C[i][j]));
  for i in [1 .. Length(C)] do
    if C[i][i] <> 2 then
      LANG.Error(caller, "a root must pair to 2 with its coroot, but ", pairing(i, i));
    fi;
  od;
  for i in [1 .. Length(C)] do
    for j in [1 .. Length(C)] do
      if i <> j and C[i][j] > 0 then
        LANG.Error(caller, "distinct simple roots must not pair positively, but ", pairing(i, j));
      elif C[i][j] = 0 and C[j][i] <> 0 then
        LANG.Error(caller, "orthogonality must be symmetric, but ", pairing(i, j), " and ",
                   pairing(j, i));
      fi;
    od;
  od;
  if LANG.CartanComponents(C) = fail then
    LANG.Error(caller, "the reflections must generate a finite group, but the Cartan matrix is ",
               "not of finite type");
  fi;
end;

LANG.RootDatumOfMatrices := function(roots, coroots)
  local C;
  roots := LANG.IntegerRows("RootDatum", "<simpleRoots>", roots);
  coroots := LANG.IntegerRows("RootDatum", "<simpleCoroots>", coroots);
  if IsEmpty(roots) or IsEmpty(roots[1]) then
    LANG.Error("RootDatum", "<simpleRoots> is empty; a torus is given by a type such as \"T2\"");
  elif Length(roots) <> Length(coroots) or Length(roots[1]) <> Length(coroots[1]) then
    LANG.Error("RootDatum", "<simpleRoots> and <simpleCoroots> must have the same shape");
  elif Length(roots) > Length(roots[1]) then
    LANG.Error("RootDatum", "simple roots must be linearly independent, but there are ",
               Length(roots), " in a lattice of rank ", Length(roots[1]));
  fi;
  C := roots * TransposedMat(coroots);
  LANG.CheckCartanMatrix("RootDatum", C);
  return LANG.NewRootDatum(Length(roots[1]), C, roots, coroots);
end;

# The simply connected datum, renumbered where GAP's numbers are not Bourbaki's.
InstallMethod(LANG_RootDatum, "for a root system", [IsRootSystem], function(system)
  local C, nodes;
  if not (HasCartanMatrix(system) or ApplicableMethod(CartanMatrix, [system]) <> fail) then
    LANG.Error("RootDatum", "<rootSystem> has no Cartan matrix");
  fi;
  C := LANG.IntegerRows("RootDatum", "the Cartan matrix", CartanMatrix(system));
  LANG.CheckCartanMatrix("RootDatum", C);
  nodes := Concatenation(List(LANG.CartanComponents(C), function(component)
    if component.rank = 2 and component.letter = "B" then
      return Set(component.nodes);  # B2 and C2 are both Bourbaki's
    fi;
    return component.nodes;
  end));
  return LANG.SimplyConnectedDatum(C{nodes}{nodes});
end);

InstallMethod(LANG_RootDatum, "for a root datum", [IsRootDatum], IdFunc);

InstallMethod(LANG_RootDatum, "for an object that has none", [IsObject], function(object)
  LANG.Error("RootDatum", "a single argument must be a type such as \"E8\", a root system or a ",
             "reductive group");
end);

LANG.InstallOperation(RootDatum, function(arguments...)
  if not Length(arguments) in [1, 2] then
    LANG.Error("RootDatum", "the arguments are <type>[, <isogeny>], or <simpleRoots>, ",
               "<simpleCoroots>, or <rootSystem>");
  elif IsString(arguments[1]) and (IsStringRep(arguments[1]) or arguments[1] <> []) then
    return LANG.RootDatumOfType("RootDatum", arguments[1],
                                LANG.OptionalArgument(arguments, 2, "sc"));
  elif Length(arguments) = 2 then
    return LANG.RootDatumOfMatrices(arguments[1], arguments[2]);
  fi;
  return LANG_RootDatum(arguments[1]);
end);

LANG.DefiningData := R -> [ReductiveRank(R), LANG_SimpleRoots(R), LANG_SimpleCoroots(R)];

InstallMethod(\=, "for two root data", IsIdenticalObj, [IsRootDatum, IsRootDatum],
              {R, S} -> IsIdenticalObj(R, S) or LANG.DefiningData(R) = LANG.DefiningData(S));

InstallMethod(\<, "for two root data", IsIdenticalObj, [IsRootDatum, IsRootDatum],
              {R, S} -> LANG.DefiningData(R) < LANG.DefiningData(S));

InstallMethod(DualRootDatum, "for a root datum", [IsRootDatum], function(R)
  local dual;
  dual := LANG.NewRootDatum(ReductiveRank(R), TransposedMat(CartanMatrix(R)),
                            LANG_SimpleCoroots(R), LANG_SimpleRoots(R));
  SetDualRootDatum(dual, R);
  return dual;
end);

InstallMethod(LANG_Roots, "for a root datum", [IsRootDatum],
              R -> List(LANG_RootCoefficients(R), root -> root * LANG_SimpleRoots(R)));

InstallMethod(Coroots, "for a root datum", [IsRootDatum],
              R -> List(LANG_CorootCoefficients(R), coroot -> coroot * LANG_SimpleCoroots(R)));

Perform([DualRootDatum, ReductiveRank, SemisimpleRank, Coroots], LANG.RefuseOtherThanRootDatum);

# Roots cannot be an attribute, as MatricesForHomalg declares it as an operation of one argument.
LANG.InstallOperation(Roots, function(R)
  LANG.CheckRootDatum("Roots", R);
  return LANG_Roots(R);
end);
