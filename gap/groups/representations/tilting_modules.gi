# SPDX-License-Identifier: GPL-2.0-or-later
# The tilting module whose weights are zero and the short roots of one simple factor. Examples are
# the orthogonal module of dimension 2n + 2 for B(n) with p = 2, the octonions for G2 with p = 2,
# the module of dimension 27 for F4 with p = 3, and the n x n matrices for SL(n) where p divides n.
#
# On the Weyl module, the zero weight space maps to those of the short simple roots by a square
# matrix of integers. Its kernel modulo p is the radical. The tilting module has more vectors of
# weight zero, so that this map is onto modulo p. Each acts as the rational vector of the Weyl
# module that has one basis vector as its image. That is integral on all roots, which are conjugate
# to the simple ones, and there are no higher divided powers, as twice a root is no weight.

# The highest short root of each simple factor, as a weight.
LANG.HighestShortRoots := R -> List(LANG_Components(R), component -> LANG_RootWeights(R)[
  Last(Filtered(LANG.RootsOfNodes(R, component.nodes), a -> LANG_RootNorms(R)[a] = 1))]);

# The rows with these numbers of a sparse matrix, in full.
LANG.RowsOfSparse := function(sparse, rows, width)
  local full, k;
  full := NullMat(Length(rows), width);
  for k in PositionsProperty(sparse[1], row -> row in rows) do
    full[Position(rows, sparse[1][k]), sparse[2][k]] := sparse[3][k];
  od;
  return full;
end;

# rec(zero, vectors): the numbers of the Weyl module's basis vectors of weight zero, and the further
# vectors as rational combinations of them. Their choice is part of the stored format.
LANG.TiltingVectors := function(R, p, action)
  local zero, raising, map, added;
  zero := PositionsProperty(action.weights, IsZero);
  raising := Sum(action.rootVectors{[1 .. SemisimpleRank(R)]},
                 sparse -> LANG.RowsOfSparse(sparse, zero, action.dimension));
  map := TransposedMat(Filtered(TransposedMat(raising), column -> not IsZero(column)));
  added := LANG.IndependentRows(LANG.PackOver(LANG.ConwayField(p, 1), Concatenation(map, map^0)));
  return rec(zero := zero, vectors := Inverse(map){Filtered(added - Length(map), IsPosInt)});
end;

# The dimension for such a weight. The map above has the rank of the Cartan matrix of the short
# simple roots.
LANG.TiltingDimension := function(R, p, weight)
  local component, short;
  component := LANG_Components(R)[Position(LANG.HighestShortRoots(R), weight)];
  short := Filtered(component.nodes, i -> LANG_RootNorms(R)[i] = 1);
  return LANG.WeylDimension(R, weight) + Length(short)
         - LANG.Rank(LANG.PackOver(LANG.ConwayField(p, 1), CartanMatrix(R){short}{short}));
end;

LANG.TiltingModule := {caller, R, p, weight, character} -> LANG.Remembered(
  LANG_Modules(R), ["tilting", p, weight, character], function()
  local action, added;
  action := LANG.WeylRootAction(caller, R, weight);
  added := LANG.TiltingVectors(R, p, action);
  return LANG.HighestWeightModule(R, LANG.RootAction(R, rec(
    weights := Concatenation(action.weights, List(added.vectors, vector -> 0 * weight)),
    rootVectors := List(action.rootVectors, function(sparse)
      local rows;
      rows := LANG.RowsOfSparse(sparse, added.zero, action.dimension);
      sparse := List(sparse, ShallowCopy);
      LANG.AppendBlock(sparse, List(added.vectors, vector -> vector * rows), action.dimension, 0);
      return sparse;
    end))), character);
end);
