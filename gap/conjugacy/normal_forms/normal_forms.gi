# SPDX-License-Identifier: GPL-2.0-or-later
# The normal form of one similitude under the isometries, and its centraliser in them.
#
# The multiplier, the characteristic polynomial and the shapes of the parts determine the class.
# On a *standard basis*, the element and the form have the standard matrices for those. So two
# standard bases give a conjugator, and the centraliser is the product of those of the parts.
#
# An *analysis* of a tuple of similitudes is what later files use. It has
#   space, tuple
#   size                       the order of its centraliser in the isometries
#   generators(caller, index)  rec(inner, outer), as in unipotent_centralisers.gi
#   random(source)             a uniform element of it
#   classes(caller)            generators of its outer classes
#   conjugator(other)          an isometry that takes the tuple to that of another analysis, or fail
#   isSolvable()
#   radical(isProper)          rec(groups, split, join) for LANG.SubgroupOfRadicals, on similitudes;
#                              if `isProper`, for those of Dickson invariant 0
# A normal form is the analysis of one similitude. It also has `multiplier`, `parts`, `shapes`, and
#   key                        a list of integers and such lists that determines the class
#   basis()                    a standard basis

# The coefficients of the difference from (t - 1)^d, so that the unipotent elements come first.
LANG.KeyOfPolynomial := {space, f} -> LANG_Integers(f - LANG.UnipotentPolynomial(space))[1];

LANG.UnipotentPolynomial := space -> LANG.KeptInSpace(space, "unipotent", {} -> LANG.PowerOfFactor(
  [LANG.X(space.field) - LANG.Slice(LANG_Identity(space.field, 1), 0, 2), space.dimension]));

# For each part, the numbers of its rows in a standard basis.
LANG.RangesOfParts := parts -> LANG.RangesOfPieces(List(parts, part -> [
  part.degree * (1 + Number(["dual"], name -> IsBound(part.(name)))), part.multiplicity]));

LANG.StandardFormOfParts := {space, parts, shapes} -> LANG.FormLike(space.form, LANG.BlockDiagonal(
  ListN(parts, shapes, {part, shape} -> LANG.StandardGramOfPart(space, part, shape))));

# The matrix on a part of the isometry with that matrix over its field.
LANG.IsometryOfPart := {space, part, g} -> LANG.WithDualComponent(
  space, part, LANG.BlownUp(LANG.FieldOfPart(space, part), g), LANG_Identity(space.field, 1));

LANG.GeneratorsOfNormalForm := function(caller, normal, index)
  local space, found, ranges, i, own, rows, columns, name;
  space := normal.space;
  found := rec(inner := [], outer := []);
  ranges := LANG.RangesOfParts(normal.parts);
  for i in [1 .. Length(ranges)] do
    own := LANG.GeneratorsOfShape(caller, LANG.FieldOfPart(space, normal.parts[i]).geometry,
                                  normal.shapes[i], index);
    rows := LANG_Rows(normal.basis(), ranges[i]);
    columns := LANG.Columns(normal.inverse(), ranges[i]);
    for name in ["inner", "outer"] do
      Append(found.(name), List(own.(name), function(g)
        local moved;
        g := LANG.IsometryOfPart(space, normal.parts[i], g);
        g := g - OneOp(g);
        moved := LANG_Support(TransposedMat(g));
        return OneOp(normal.basis()) + LANG.Columns(columns, moved) * (LANG_Rows(g, moved) * rows);
      end));
    od;
  od;
  return found;
end;

# The isometry that has these matrices over the fields of the parts.
LANG.IsometryOfParts := {normal, matrices} -> normal.inverse() * LANG.BlockDiagonal(ListN(
  normal.parts, matrices,
  {part, g} -> LANG.IsometryOfPart(normal.space, part, g))) * normal.basis();

# For each part, the standard unipotent space.
LANG.StandardSpacesOfParts := normal -> ListN(normal.parts, normal.shapes, function(part, shape)
  local geometry;
  geometry := LANG.FieldOfPart(normal.space, part).geometry;
  return LANG.StandardUnipotentSpace(geometry, LANG.PiecesOfShape(geometry, shape));
end);

LANG.RadicalOfNormalForm := function(normal, spaces, isProper)
  local kept, groups, ranges;
  kept := Filtered([1 .. Length(spaces)],
                   i -> normal.shapes[i][1][1] > 1 or spaces[i].geometry.isWild);
  groups := [];
  groups{kept} := ListN(spaces{kept}, normal.shapes{kept},
                        {U, shape} -> LANG.UnipotentCentraliserInAlgebra(U, shape, isProper));
  kept := Filtered(kept, i -> LANG.LengthInAlgebra(groups[i]) > 0);
  ranges := LANG.RangesOfParts(normal.parts);
  return rec(
    groups := groups{kept},
    split := function(g)
      g := normal.basis() * g * normal.inverse();
      return List(kept, function(i)
        local part;
        part := normal.parts[i];
        return LANG.FieldOfPart(normal.space, part).toField(LANG_Submatrix(
          g, ranges[i]{1 + part.degree * [0 .. part.multiplicity - 1]},
          ranges[i]{[1 .. part.degree * part.multiplicity]}));
      end);
    end,
    join := function(matrices)
      local all;
      all := List(spaces, U -> OneOp(U.matrix));
      all{kept} := matrices;
      return LANG.IsometryOfParts(normal, all);
    end);
end;

# The normal form of x from its data: rec(multiplier, polynomial, parts, shapes, basis).
LANG.CompletedNormalForm := function(space, x, normal)
  local spaces, eachPart;
  spaces := LANG.Lazy({} -> LANG.StandardSpacesOfParts(normal));
  eachPart := func -> ListN(normal.parts, normal.shapes, {part, shape} -> func(space, part, shape));
  normal.space := space;
  normal.tuple := [x];
  normal.key := [LANG.KeyOfPolynomial(space, normal.polynomial),
                 LANG_Integers(normal.multiplier)[1], normal.shapes];
  normal.size := Product(eachPart(LANG.OrderOfPart));
  normal.inverse := LANG.Lazy({} -> normal.basis()^-1);
  normal.generators := {caller, index} -> LANG.GeneratorsOfNormalForm(caller, normal, index);
  normal.random := source -> LANG.IsometryOfParts(normal, ListN(
    spaces(), normal.shapes, {U, shape} -> LANG.RandomInUnipotentCentraliser(source, U, shape)));
  normal.classes := caller -> Union(eachPart(LANG.ClassesOfPart));
  normal.conjugator := function(other)
    if other.key <> normal.key then
      return fail;
    fi;
    return normal.inverse() * other.basis();
  end;
  normal.isSolvable := {} -> not false in eachPart({space, part, shape} -> LANG.IsSolubleShape(
    LANG.GeometryOfKind(space, part.kind), shape, LANG.FieldSizeOfPart(space, part)));
  normal.radical := isProper -> LANG.RadicalOfNormalForm(normal, spaces(), isProper);
  return normal;
end;

# rec(shape, rows()) for a part of x, with its rows in a standard basis. component(f) is a basis of
# the component for f. The shape in GL and GU needs only the lengths of the Jordan blocks.
LANG.AnalysedPart := function(space, part, x, component)
  local U, tops, straightened, shape;
  U := LANG.Lazy({} -> LANG.UnipotentSpaceOfPart(space, part, x, component(part.polynomial)));
  tops := LANG.Lazy({} -> LANG.JordanTops(U().steps[1]));
  straightened := LANG.Lazy({} -> LANG.Straightened(U(), tops()));
  if not part.kind in ["linear", "unitary"] then
    shape := straightened().shape;
  elif part.multiplicity = 1 then
    shape := LANG.PossibleEntries(LANG.GeometryOfKind(space, part.kind), 1, 1);
  else
    shape := List(tops(), group -> LANG.PossibleEntries(U().geometry, group.length,
                                                        NrRows(group.tops))[1]);
  fi;
  return rec(shape := shape, rows := function()
    local rows, dual;
    rows := LANG.BlownUp(LANG.FieldOfPart(space, part), straightened().basis) * U().rows;
    if not IsBound(part.dual) then
      return rows;
    fi;
    dual := component(part.dual);
    return LANG_Stack([rows,
                       LANG.Adjoint(space.form, LANG.Pairing(space.form, rows, dual)^-1) * dual]);
  end);
end;

LANG.NormalFormOfSimilitude := function(space, x)
  local normal, factors, components, analysed;
  normal := rec(multiplier := LANG.Multiplier(space, x),
                polynomial := LANG_CharacteristicPolynomial(x));
  factors := LANG_Factors(normal.polynomial);
  normal.parts := LANG.PartsOfFactors(space, factors, normal.multiplier);
  components := LANG.Lazy({} -> LANG_PrimaryDecomposition(x, List(factors, LANG.PowerOfFactor)));
  analysed := List(normal.parts, part -> LANG.AnalysedPart(
    space, part, x, f -> components()[PositionProperty(factors, factor -> factor[1] = f)]));
  normal.shapes := List(analysed, part -> part.shape);
  normal.basis := LANG.Lazy(function()
    local basis;
    basis := LANG_Stack(List(analysed, part -> part.rows()));
    analysed := fail;  # Its matrices are no longer needed.
    components := fail;
    return basis;
  end);
  return LANG.CompletedNormalForm(space, x, normal);
end;

# An isometry that takes the similitude of a normal form to one that depends only on its class.
LANG.ConjugatorToStandard := function(normal)
  if normal.space.form = fail then
    return normal.inverse();
  fi;
  return normal.inverse() * LANG.BasisWithForm(
    normal.space, LANG.StandardFormOfParts(normal.space, normal.parts, normal.shapes));
end;
