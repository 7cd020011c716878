# SPDX-License-Identifier: GPL-2.0-or-later
# Frames: root vectors and a toral subalgebra H, with their brackets.

# The frame of the rows of vectors, which are weight vectors of the rows of torus; or fail if they
# are no basis together. Matrices refer to the basis of the vectors and then the torus.
#   sum       ad of the sum of the vectors. As a root is the difference of two others in at most one
#             way, entry [b, c] is the coefficient of vector c in [vector c - b, vector b].
#   weights   row a has the values of vector a's weight on the torus
#   classes   classes[a] lists the vectors of the same weight as a
#   colours   colours[a] is the place of a in its class
#   parts     parts[c] is ad of the sum of the vectors of colour c
#   known     one element with its matrix on the algebra's own basis
LANG.Frame := function(algebra, vectors, torus)
  local frame, inverse, roots, firsts, others;
  frame := rec(vectors := vectors, torus := torus, count := NrRows(vectors),
               basis := LANG_Stack([vectors, torus]));
  inverse := Inverse(frame.basis);
  if inverse = fail then
    return fail;
  fi;
  roots := [1 .. frame.count];
  frame.toral := [frame.count + 1 .. algebra.dimension];
  frame.known := rec(element := LANG.RowSum(vectors, roots));
  frame.known.ad := algebra.ad(frame.known.element);
  frame.sum := frame.basis * frame.known.ad * inverse;
  frame.weights := -TransposedMat(LANG_Submatrix(frame.sum, frame.toral, roots));
  firsts := LANG_RowPositions(frame.weights, frame.weights);
  frame.classes := List(firsts, first -> Positions(firsts, first));
  frame.colours := List(roots, a -> Position(frame.classes[a], a));
  others := List([2 .. MaximumList(frame.colours, 1)], colour ->
    frame.basis * algebra.ad(LANG.RowSum(vectors, Positions(frame.colours, colour))) * inverse);
  frame.parts := Concatenation([Iterated(Concatenation([frame.sum], others), \-)], others);
  return frame;
end;

# For each row of weights, the vectors of that weight.
LANG.VectorsOfWeights := {frame, weights} ->
  List(LANG_RowPositions(frame.weights, weights), function(first)
    if first = 0 then
      return [];
    fi;
    return frame.classes[first];
  end);

# For each vector b, the vectors whose weight is that of a plus that of b.
LANG.ShiftedClasses := {frame, a} -> LANG.VectorsOfWeights(frame,
  frame.weights + LANG_Rows(frame.weights, ListWithIdenticalEntries(frame.count, a)));
