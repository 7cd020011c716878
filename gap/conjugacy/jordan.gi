# SPDX-License-Identifier: GPL-2.0-or-later
# The Jordan decomposition g = s u of every kind of element, from that of matrices.
#
# Homomorphisms of algebraic groups keep the decomposition, and a scalar does not change the
# unipotent part of a matrix. So on the least module of a simple factor, even if g acts there only
# up to scalars, that part is the matrix of a unipotent element of the simply connected cover. Row
# reduction finds it up to the centre, whose order is prime to p. The product of these elements over
# all factors is u: an element is semisimple if its image in each adjoint factor is.

# The part of order a power of p, for an x whose order divides pPower * coprime.
LANG.PPartOfElement := {x, pPower, coprime} -> x^ChineseRem([pPower, coprime], [1, 0]);

# The unipotent element of a simply connected simple group that has this matrix on a Weyl module.
LANG.UnipotentElementOfMatrix := function(caller, cover, weight, matrix)
  local R, u;
  R := LANG_RootDatum(cover);
  u := LANG.ElementOfMatrix(caller, cover, LANG.WeylModule(caller, R, weight), matrix);
  if IsOne(LANG.SemisimplePower(u)) then
    return u;
  fi;
  return LANG.PPartOfElement(u, LANG.UnipotentExponent(cover),
    LANG.CoprimePart(DeterminantIntMat(CartanMatrix(R)), Characteristic(cover)));
end;

# The factor of u in one simple factor of G.
LANG.UnipotentPartInFactor := function(caller, G, factor, g)
  local R, weight, matrix;
  R := LANG_RootDatum(factor.adjoint);
  weight := LANG_SmallWeights(R)[1][1];
  matrix := LANG.JordanPartsOfMatrix(LANG.ElementMatrix(
    LANG.ProjectiveWeylModule(caller, R, weight),
    LANG.MapElement(factor.adjoint, factor.projection, g)))[2];
  if IsOne(matrix) then
    return g^0;
  fi;
  return LANG.MapElement(G, factor.inclusion, LANG.UnipotentElementOfMatrix(
    caller, LANG.SimplyConnectedCover(factor.adjoint), weight, matrix));
end;

LANG.JordanPartsOfSteinbergElement := function(caller, g)
  local G, u, s;
  if LANG.IsInStandardTorus(g) then
    return [g, g^0];
  fi;
  G := LANG_ParentGroup(g!.group);
  u := Product(LANG_SimpleFactors(G), factor -> LANG.UnipotentPartInFactor(caller, G, factor, g));
  u := LANG.AsElementOf(caller, g!.group, u);
  s := g / u;
  if not (IsOne(u) or (u * s = g and IsOne(LANG.SemisimplePower(u)))) then
    LANG.Error(caller, "the decomposition failed its check; please report this input");
  fi;
  return [s, u];
end;

# [s, u] for an internal element of the algebraic group A.
LANG.JordanParts := function(caller, A, x)
  local coprime, u;
  if LANG_IsMatrix(x) then
    return LANG.JordanPartsOfMatrix(x);
  elif IsSteinbergElement(x) then
    return LANG.JordanPartsOfSteinbergElement(caller, x);
  elif LANG_IsTuple(x) then
    return List(TransposedMat(LANG.ByFactors(
      LANG.TopGroup(A), x, {factor, part} -> LANG.JordanParts(caller, factor, part))), LANG.Tuple);
  fi;
  # A permutation outside the identity component. Its powers inside it have another internal form.
  coprime := LANG.CoprimePart(Order(x), Characteristic(A));
  u := LANG.PPartOfElement(x, Order(x) / coprime, coprime);
  return List([x / u, u], y -> LANG_ReadElement(A, caller, "<x>", y));
end;

LANG.UsersJordanPartsIn := {caller, A, x} -> List(
  LANG.JordanParts(caller, A, LANG.ReadMember(caller, "<x>", A, x)), y -> LANG.WriteRational(A, y));

# The same for a user's element that tells its characteristic.
LANG.UsersJordanParts := function(caller, x)
  local matrix;
  x := LANG.WithoutMemory(x);
  if IsSteinbergElement(x) then
    return LANG.JordanPartsOfSteinbergElement(caller, x);
  elif LANG_IsLiftedElement(x) then
    return LANG.UsersJordanPartsIn(caller, x!.group, x);
  elif IsDirectProductElement(x) and Length(x) > 0 then
    return List(TransposedMat(List(x, part -> LANG.UsersJordanParts(caller, part))),
                DirectProductElement);
  elif IsPerm(x) then
    LANG.Error(caller, "a permutation <x> does not tell the characteristic; give its group first");
  elif not IsMatrixOrMatrixObj(x) or IsLieObject(x) then
    LANG.Error(caller, "<x> must be a matrix over a finite field, a Steinberg element, a lifted ",
               "element or a tuple of these");
  fi;
  matrix := LANG.RowsOfMatrix(caller, "<x>", x);
  if not (LANG.IsSquare(matrix) and LANG.IsFieldElement(matrix[1][1])) then
    LANG.Error(caller, "<x> must be a square matrix over a finite field");
  fi;
  matrix := LANG.Pack(caller, "<x>", matrix, Characteristic(matrix[1][1]));
  if LANG.Rank(matrix) < NrRows(matrix) then
    LANG.Error(caller, "<x> must be invertible");
  fi;
  return List(LANG.JordanPartsOfMatrix(matrix), part -> LANG.UnpackLike(x, part));
end;

# A subgroup that the package returns may have no algebraic group of its own. Its parent then
# serves.
LANG.AlgebraicGroupAround := function(caller, G, x)
  if IsGroup(G) and HasLANG_Knowledge(G) and not IsIdenticalObj(Parent(G), G)
     and LANG_LieStructure(G) = fail then
    if not (LANG.IsOfElementFamily(G, x) and x in G) then
      LANG.Error(caller, "<x> is not in <G>");
    fi;
    return LANG.AlgebraicGroupAround(caller, Parent(G), x);
  fi;
  return LANG.AlgebraicGroup(caller, G);
end;

LANG.InstallOperation(MultiplicativeJordanDecomposition, function(first, rest...)
  local caller;
  caller := "MultiplicativeJordanDecomposition";
  LANG.ApplyThreadPreference();
  if IsEmpty(rest) then
    return LANG.UsersJordanParts(caller, first);
  elif Length(rest) > 1 then
    LANG.Error(caller, "too many arguments");
  fi;
  return LANG.UsersJordanPartsIn(caller, LANG.AlgebraicGroupAround(caller, first, rest[1]),
                                 rest[1]);
end);
