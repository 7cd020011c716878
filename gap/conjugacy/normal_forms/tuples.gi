# SPDX-License-Identifier: GPL-2.0-or-later
# The analysis, as in normal_forms.gi, of a tuple of several similitudes.
#
# Its centraliser is the group of the z with z z* = 1 in the algebra of the endomorphisms, or of all
# its units if there is no form. Let g be an isomorphism onto the module of another tuple. It pulls
# the form back to h times itself, for a hermitian unit h of the algebra. The isomorphisms are the
# z^-1 g, and such a one is an isometry exactly when z z* = h.
#
# For Sp and O over an even field, that group is known only in an algebra that isometries span, or
# that is commutative. That serves for the radical and the centre of a centraliser, but not for a
# tuple.

# The isometries of such a form in the centre of the algebra that a tuple spans.
LANG.CentreInEvenAlgebra := {tuple, form} -> LANG.GroupOfEvenForms(
  LANG.WedderburnDecomposition(LANG.CentreOfSpannedAlgebra(tuple)), [form], "G", [OneOp(tuple[1])]);

# The centraliser of a standard unipotent element as a group in an algebra. If `isProper`, only its
# part in Omega matters for even q.
LANG.UnipotentCentraliserInAlgebra := function(U, shape, isProper)
  local found, generators, part;
  if not U.geometry.isWild then
    return LANG.CentraliserInAlgebra([U.matrix], U.form);
  fi;
  found := LANG.GeneratorsOfShape("PCore", U.geometry, shape, 0);
  generators := Concatenation(found.inner, found.outer);
  part := "G";
  if isProper and U.form.kind = "quadratic" then
    part := "S";
    found := List(generators, g -> LANG.IsSpecialIsometry(U.form, g));
    generators := LANG.StabiliserGenerators(LANG.SmallOrbit(
      "PCore", true, OneOp(U.matrix), generators, {isSpecial, i} -> isSpecial = found[i]));
  fi;
  generators := Concatenation([OneOp(U.matrix)], generators);
  return LANG.GroupOfEvenForms(LANG.WedderburnDecomposition(LANG.SpannedAlgebra(generators)),
                               [U.form], part, generators);
end;

LANG.CentraliserInAlgebra := function(tuple, form)
  local norton;
  norton := rec();
  if Length(tuple) > 1 then
    norton := LANG.NortonTest(tuple, GlobalMersenneTwister, LANG.NortonTriesForIsomorphism);
  fi;
  return LANG.GroupInAlgebra(
    LANG_Echelon(LANG.FlatStack(LANG.ModuleHomomorphisms(tuple, tuple, norton))), form, "G");
end;

# A rotation of a plane that generates those for the index. With a reflection, the rotations of any
# nondegenerate plane cover the orthogonal group modulo Omega.
LANG.RotationForIndex := function(caller, form, index)
  local L, basis, y;
  L := form.field;
  basis := LANG.NormalBasis(form);
  if not IsZero(LANG.FormValue(form, LANG_Rows(basis, [1]))) then
    return basis^-1 * LANG.RotationOfPlane(caller, L, index) * basis;
  fi;
  y := LANG.FixedElementOfOrder(caller, L, LANG.PartForIndex(Size(L) - 1, index));
  return basis^-1 * LANG.DiagonalMatrix(LANG.Augment([y, LANG.Ones(L, NrRows(basis) - 2), y^-1]))
         * basis;
end;

LANG.GeneratorsOfFactorForIndex := function(caller, involution, factor, index)
  local L;
  L := factor.component.field;
  if factor.kind in ["linear", "unitary"] then
    return [LANG.DilationInFactor(involution, factor,
      LANG.FixedElementOfOrder(caller, L, LANG.PartForIndex(Size(L) - 1, index)))];
  elif factor.kind = "orthogonal" and factor.component.size > 1 then
    return [LANG.IsometryFromFactor(involution, factor,
                                    LANG.RotationForIndex(caller, factor.form, index))];
  fi;
  return [];
end;

LANG.ConjugatingIsometry := function(form, C, from, to)
  local g, h, z;
  if false in ListN(from, to, LANG.HaveSameCharacteristicPolynomial) then
    return fail;
  fi;
  g := OneOp(from[1]);
  if from <> to then
    g := LANG.ModuleIsomorphism(from, to, GlobalMersenneTwister);
  fi;
  if g = fail or form = fail then
    return g;
  fi;
  h := LANG.FormValue(form, g) / form.gram;
  if IsOne(h) then
    return g;
  fi;
  z := LANG.SolveNormEquation(C!.involution, h);
  if z = fail then
    return fail;
  fi;
  return z^-1 * g;
end;

# C is the centraliser as a group in an algebra.
LANG.AnalysisOfTuple := function(space, tuple, C)
  local points, analysis;
  points := LANG.Lazy({} -> LANG.PointsOfGroup("Centralizer", C));
  analysis := rec(space := space, tuple := tuple, size := LANG.OrderOfGroupInAlgebra(C),
    random := source -> points().random(source), isSolvable := {} -> LANG.HasSolubleFactors(C),
    conjugator := other -> LANG.ConjugatingIsometry(space.form, C, tuple, other.tuple),
    radical := isProper -> rec(groups := Filtered([C], C -> LANG.DimensionOfRadical(C) > 0),
                         split := g -> [g], join := First));
  analysis.generators := function(caller, index)
    if index = 0 or LANG.IsWildSpace(space) then
      return rec(inner := [], outer := points().generators());
    fi;
    return rec(inner := [], outer := Concatenation(LANG.OuterGenerators(C), Concatenation(List(
      C!.involution.factors,
      factor -> LANG.GeneratorsOfFactorForIndex(caller, C!.involution, factor, index)))));
  end;
  analysis.classes := caller -> Set(analysis.generators(caller, LANG.IndexOfSpace(space)).outer,
                                    g -> LANG.OuterClass(space, g));
  return analysis;
end;

# An index whose primes are all those of the outer classes but p.
LANG.IndexOfSpace := space -> LANG.CoprimePart(2 * LANG.ScalarsInOmega(space),
                                               Characteristic(space.field));

LANG.Analysis := function(space, tuple)
  if Length(tuple) = 1 then
    return LANG.NormalFormOfSimilitude(space, tuple[1]);
  fi;
  return LANG.AnalysisOfTuple(space, tuple, LANG.CentraliserInAlgebra(tuple, space.form));
end;

LANG.IsWildSpace := space -> LANG.GeometryOfKind(space, space.kind).isWild;

# An analysis of the generators of a group, whose centraliser is cut down, but still holds the
# centre.
LANG.AnalysisForCentre := function(space, generators)
  if LANG.IsWildSpace(space) then
    return LANG.AnalysisOfTuple(space, generators,
                                LANG.CentreInEvenAlgebra(generators, space.form));
  fi;
  return LANG.Analysis(space, generators);
end;

# The same where only the tuple and the key are used, as the target of a conjugator.
LANG.Target := function(space, tuple)
  if Length(tuple) = 1 then
    return LANG.NormalFormOfSimilitude(space, tuple[1]);
  fi;
  return rec(tuple := tuple);
end;
