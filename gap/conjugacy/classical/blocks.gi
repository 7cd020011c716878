# SPDX-License-Identifier: GPL-2.0-or-later
# The centraliser of one block of a module in its isometries, and the similitudes between blocks.
#
# The centraliser is the group of the z with z z* = 1 in the algebra of the endomorphisms, or of all
# its units if there is no form. Let g be an isomorphism onto another block. It pulls the form of
# that back to h times the block's own, for a hermitian unit h of the algebra. The isomorphisms are
# the z^-1 g, and such a one has the multiplier m exactly when z z* = h / m.
#
# A centraliser has two kinds of generators. For the index 0 they generate it. For an index N that
# is prime to p, and even if p is odd, they generate it modulo the normal subgroup that its elements
# of order prime to N generate. That is enough for its action on cosets and twists in lifting.gi. It
# needs no large factorisation, and nothing from the radical or from SL, SU, Sp and Omega.

# A block is a list of similitudes of a form, or of any units if the form is fail. It has
#   module, form
#   isPaired      whether it stands for the sum of itself and its dual; see isometries.gi
#   polynomial    that of its one matrix, if the algebra is the field of that matrix, and the
#                 involution, if any, moves it; otherwise fail. The matrix is then the companion.
#   group         once it is needed, the centraliser as a group in an algebra
#   points        once they are needed, its rational points
LANG.NewBlock := function(module, form, isPaired, polynomial)
  local block;
  block := rec(module := module, form := form, isPaired := isPaired, polynomial := polynomial);
  if polynomial <> fail and LANG.IsBilinear(form)
     and module[1] * form.gram = form.gram * TransposedMat(module[1]) then
    block.polynomial := fail;
  fi;
  return block;
end;

LANG.GroupOfBlock := function(block)
  local norton, algebra;
  if not IsBound(block.group) then
    norton := rec();
    if Length(block.module) > 1 then
      norton := LANG.NortonTest(block.module, GlobalMersenneTwister,
                                LANG.NortonTriesForIsomorphism);
    fi;
    algebra := LANG_Echelon(LANG.FlatStack(
      LANG.ModuleHomomorphisms(block.module, block.module, norton)));
    block.group := LANG.GroupInAlgebra(algebra, block.form, "G");
  fi;
  return block.group;
end;

LANG.OrderOfBlock := function(block)
  if block.polynomial = fail then
    return LANG.OrderOfGroupInAlgebra(LANG.GroupOfBlock(block));
  elif block.form = fail then
    return LANG.SizeOfMatrixField(block.polynomial) - 1;
  fi;
  return RootInt(LANG.SizeOfMatrixField(block.polynomial)) + 1;
end;

# A uniform element of the centraliser. In a field, the y / y* are the elements of norm 1.
LANG.RandomInBlock := function(source, block)
  local x, y;
  if block.polynomial = fail then
    if not IsBound(block.points) then
      block.points := LANG.PointsOfGroup("Random", LANG.GroupOfBlock(block));
    fi;
    return block.points.random(source);
  fi;
  x := block.module[1];
  y := LANG.Search("a unit of a field", LANG.TriesFor(1 / 2), {} -> First(
    [LANG.CyclicBasis(LANG.Random(source, LANG_Field(x), NrRows(x), NrRows(x)), x)],
    y -> not IsZero(y)));
  if block.form = fail then
    return y;
  fi;
  return y * block.form.gram * (block.form.gram * LANG.Adjoint(block.form, y))^-1;
end;

# A rotation of a plane that generates those for the index. With a reflection, the rotations of any
# nondegenerate plane cover the orthogonal group modulo Omega.
LANG.RotationForIndex := function(caller, form, index)
  local L, basis, skew, y;
  L := form.field;
  basis := LANG.NormalBasis(form);
  if not IsZero(LANG.FormValue(form, LANG_Rows(basis, [1]))) then
    skew := form.gram * LANG.PackOver(L, [[0, 1], [-1, 0]]);
    return LANG.ElementOfMatrixField(caller, skew, LANG_CharacteristicPolynomial(skew),
                                     LANG.PartForIndex(Size(L) + 1, index));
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

LANG.GeneratorsOfBlock := function(caller, block, index)
  local C;
  if block.polynomial <> fail then
    return [LANG.ElementOfMatrixField(caller, block.module[1], block.polynomial,
                                      LANG.PartForIndex(LANG.OrderOfBlock(block), index))];
  fi;
  C := LANG.GroupOfBlock(block);
  if index = 0 then
    return LANG.PointsOfGroup(caller, C).generators();
  fi;
  return Concatenation(LANG.OuterGenerators(C), Concatenation(List(C!.involution.factors,
    factor -> LANG.GeneratorsOfFactorForIndex(caller, C!.involution, factor, index))));
end;

# An isomorphism that multiplies the form by the scalar, or fail. The matrices of the two blocks
# have the same characteristic polynomials and multipliers.
LANG.SimilitudeOfBlocks := function(from, to, multiplier)
  local form, g, inverse, h, z;
  form := from.form;
  g := OneOp(from.module[1]);
  if from.module <> to.module then
    g := LANG.ModuleIsomorphism(from.module, to.module, GlobalMersenneTwister);
  fi;
  if g = fail or form = fail then
    return g;
  fi;
  inverse := form.gram^-1;
  h := LANG_Scale(LANG.FormValue(to.form, g) * inverse, multiplier^-1);
  if IsOne(h) then
    return g;
  elif from.polynomial = fail then
    z := LANG.SolveNormEquation(LANG.GroupOfBlock(from)!.involution, h);
  else
    z := LANG.NormRootInMatrixField(from.module[1], from.polynomial,
                                    y -> form.gram * LANG.Adjoint(form, y) * inverse, h);
  fi;
  if z = fail then
    return fail;
  fi;
  return z^-1 * g;
end;
