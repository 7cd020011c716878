# SPDX-License-Identifier: GPL-2.0-or-later
# The faces of the alcove A, up to the affine Weyl group; also inside the fixed space of a symmetry.
#
# A face is a set J of nodes that omits one in each component, and spans an affine subspace, its
# flat. For a node i outside J, the product of the longest elements for J and for J with i takes J
# to another face of the same flat. These moves connect all conjugate faces, and their loops
# generate the stabiliser of J (Howlett, Deodhar). For a symmetry, its cycles on the nodes take the
# place of nodes.

# The faces of the alcove that the symmetry gamma keeps, as rec(datum, cycles, longest).
LANG.NewFaces := function(R, gamma)
  local roots;
  roots := LANG_AffineDiagram(R).roots;
  return rec(datum := R, longest := DictionaryBySort(true),
             cycles := Set(Cycles(Permutation(gamma, roots), [1 .. Length(roots)]), Set));
end;

LANG.IsFace := {R, J} -> ForAll(LANG_AffineDiagram(R).components, nodes -> not IsSubset(J, nodes));

LANG.LongestOfFace := {faces, J} -> LANG.Remembered(faces.longest, J, function()
  local D, heights, w, i;
  D := LANG_AffineDiagram(faces.datum);
  heights := List(J, j -> 1);
  w := ();
  i := PositionProperty(heights, IsPosInt);
  while i <> fail do
    w := w * D.reflections[J[i]];
    heights := heights - heights[i] * D.cartan{J}[J[i]];
    i := PositionProperty(heights, IsPosInt);
  od;
  return w;
end);

# The face whose roots are the images of those of J.
LANG.ImageOfFace := function(R, J, w)
  local roots;
  roots := LANG_AffineDiagram(R).roots;
  return Set(J, j -> Position(roots, roots[j]^w));
end;

# The faces inside a set of nodes, under the moves inside it, as rec(classes, places). A class is
# rec(face, loops). The dictionary has a rec(number, path) for each face, where the path takes the
# roots of the face of that class to its own.
LANG.ClassesOfFaces := function(faces, nodes)
  local R, cycles, classes, places, start, loops, queue, J, cycle, path, image, known;
  R := faces.datum;
  cycles := Filtered(faces.cycles, cycle -> IsSubset(nodes, cycle));
  classes := [];
  places := DictionaryBySort(true);
  for start in Filtered(List(Combinations(cycles), Union), J -> LANG.IsFace(R, J)) do
    if not KnowsDictionary(places, start) then
      loops := [];
      Add(classes, rec(face := start, loops := loops));
      AddDictionary(places, start, rec(number := Length(classes), path := ()));
      queue := [start];
      for J in queue do
        for cycle in Filtered(cycles,
                              cycle -> not cycle[1] in J and LANG.IsFace(R, Union(J, cycle))) do
          path := LookupDictionary(places, J).path
                  * LANG.LongestOfFace(faces, J) * LANG.LongestOfFace(faces, Union(J, cycle));
          image := LANG.ImageOfFace(R, start, path);
          known := LookupDictionary(places, image);
          if known = fail then
            AddDictionary(places, image, rec(number := Length(classes), path := path));
            Add(queue, image);
          elif path <> known.path then
            AddSet(loops, path / known.path);
          fi;
        od;
      od;
    fi;
  od;
  return rec(classes := classes, places := places);
end;

# For each node i, the power to which F raises the parameter of x_i(t).
LANG.PowersOnNodes := function(G)
  local R;
  R := LANG_RootDatum(G);
  return List([1 .. SemisimpleRank(R)], i -> Characteristic(G)^LANG_Twist(G).exponent
    * LANG_Roots(R)[i^LANG_Symmetry(G)] * LANG_Twist(G).characters * Coroots(R)[i] / 2);
end;

# rec(face, phi): the face of A that is conjugate to the image of J under F and the translation with
# these values on the simple roots, and the permutation that takes the roots of J to its roots. It
# follows a point of J whose order is prime to p.
LANG.FrobeniusOnFace := function(G, faces, J, translation)
  local R, D, l, values, nodes, free, phi, i;
  R := faces.datum;
  D := LANG_AffineDiagram(R);
  l := SemisimpleRank(R);
  values := List(D.roots, a -> 1);
  values{J} := 0 * J;
  for nodes in D.components do
    if D.marks{nodes} * values{nodes} mod Characteristic(G) = 0 then
      free := First(faces.cycles, cycle -> cycle[1] in nodes and not cycle[1] in J);
      values{free} := 2 * values{free};
    fi;
    values{nodes} := values{nodes} / (D.marks{nodes} * values{nodes});
  od;
  values := Permuted(ListN(LANG.PowersOnNodes(G), values{[1 .. l]}, \*), LANG_Symmetry(G))
            + translation;
  values := values - CartanMatrix(R) * List(LANG_InverseCartanMatrix(R) * values, Int);
  values := LANG_RootCoefficients(R){D.roots} * values + D.constants;
  phi := LANG.PermutationByFrobenius(G);
  while Minimum(values) < 0 do
    i := PositionMinimum(values);
    values := values - values[i] * D.cartan{[1 .. Length(values)]}[i];
    phi := phi * D.reflections[i];
  od;
  nodes := Positions(values, 0);
  return rec(face := nodes, phi := LANG.MatchedBases(R, phi, D.roots{J}, D.roots{nodes}));
end;
