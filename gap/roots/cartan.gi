# SPDX-License-Identifier: GPL-2.0-or-later
# Cartan matrices: those of the simple types, the type of a given one, and its symmetries.

# Whether letter and rank name a root system; the small B, C and D repeat other types.
LANG.IsSimpleTypeName := function(letter, rank)
  return (letter in ["A", "B", "C"] and rank >= 1) or (letter = "D" and rank >= 2)
         or [letter, rank] in [["E", 6], ["E", 7], ["E", 8], ["F", 4], ["G", 2]];
end;

# Entry [i][j] is <root i, coroot j>, in Bourbaki's numbering.
LANG.CartanMatrixOfType := function(letter, rank)
  local C, edges, edge;
  edges := List([2 .. rank], i -> [i - 1, i]);
  if letter = "D" and rank = 2 then
    edges := [];
  elif letter = "D" then
    edges[rank - 1] := [rank - 2, rank];
  elif letter = "E" then
    edges{[1, 2]} := [[1, 3], [2, 4]];
  fi;
  C := 2 * IdentityMat(rank);
  for edge in edges do
    C[edge[1]][edge[2]] := -1;
    C[edge[2]][edge[1]] := -1;
  od;
  if letter = "B" and rank > 1 then
    C[rank - 1][rank] := -2;
  elif letter = "C" and rank > 1 then
    C[rank][rank - 1] := -2;
  elif letter = "F" then
    C[2][3] := -2;
  elif letter = "G" then
    C[2][1] := -3;
  fi;
  return C;
end;

# The block diagonal Cartan matrix of a list of [letter, rank].
LANG.CartanMatrixOfFactors := function(factors)
  local C, rank, factor, nodes;
  rank := Sum(factors, factor -> factor[2]);
  C := List([1 .. rank], i -> ListWithIdenticalEntries(rank, 0));
  nodes := [0];
  for factor in factors do
    nodes := Last(nodes) + [1 .. factor[2]];
    C{nodes}{nodes} := LANG.CartanMatrixOfType(factor[1], factor[2]);
  od;
  return C;
end;

# The nodes that can be reached from start without passing a node of avoid, nearest first.
LANG.ReachableNodes := function(neighbours, start, avoid)
  local nodes, node;
  nodes := [start];
  for node in nodes do
    Append(nodes, Filtered(neighbours[node], next -> not (next in nodes or next in avoid)));
  od;
  return nodes;
end;

# The orders of a connected diagram's nodes that can be Bourbaki's, judged by its shape alone.
LANG.CandidateNumberings := function(neighbours, nodes)
  local branch, tip, path, arms;
  branch := First(nodes, node -> Length(neighbours[node]) > 2);
  if branch = fail then
    tip := First(nodes, node -> Length(neighbours[node]) < 2);
    if tip = fail then
      return [];
    fi;
    path := LANG.ReachableNodes(neighbours, tip, []);
    return [path, Reversed(path)];
  fi;
  arms := List(neighbours[branch], node -> LANG.ReachableNodes(neighbours, node, [branch]));
  StableSortBy(arms, Length);
  if Length(arms) > 3 or Sum(arms, Length) <> Length(nodes) - 1 then
    return [];
  elif Length(arms[3]) = 1 then
    return [Concatenation(arms[1], [branch], arms[2], arms[3])];
  elif Length(arms[2]) = 1 then
    return [Concatenation(Reversed(arms[3]), [branch], arms[1], arms[2])];
  fi;
  return [Concatenation([arms[2][2], arms[1][1], arms[2][1], branch], arms[3])];
end;

# The first letter that fits wins, so C2 is found as B2, and D3 as A3.
LANG.RecogniseComponent := function(C, neighbours, nodes)
  local rank, numberings, letter, standard, numbering;
  rank := Length(nodes);
  numberings := LANG.CandidateNumberings(neighbours, nodes);
  for letter in ["A", "B", "C", "D", "E", "F", "G"] do
    if LANG.IsSimpleTypeName(letter, rank) then
      standard := LANG.CartanMatrixOfType(letter, rank);
      numbering := First(numberings, order -> Length(order) = rank and C{order}{order} = standard);
      if numbering <> fail then
        return rec(letter := letter, rank := rank, nodes := numbering);
      fi;
    fi;
  od;
  return fail;
end;

LANG.CartanComponents := function(C)
  local left, neighbours, components, nodes;
  left := [1 .. Length(C)];
  neighbours := List(left, i -> Filtered(left, j -> i <> j and (C[i][j] <> 0 or C[j][i] <> 0)));
  components := [];
  while not IsEmpty(left) do
    nodes := Set(LANG.ReachableNodes(neighbours, left[1], []));
    Add(components, LANG.RecogniseComponent(C, neighbours, nodes));
    left := Difference(left, nodes);
  od;
  if fail in components then
    return fail;
  fi;
  return components;
end;

LANG.InstallForCartanMatrix(LANG_Components, R -> LANG.CartanComponents(CartanMatrix(R)));

LANG.InstallForCartanMatrix(LANG_InverseCartanMatrix, function(R)
  if SemisimpleRank(R) = 0 then
    return [];
  fi;
  return Inverse(CartanMatrix(R));
end);

# Generators of the symmetries of a connected Dynkin diagram, as images of Bourbaki's numbers.
LANG.SymmetriesOfType := function(letter, rank)
  if letter = "A" and rank > 1 then
    return [[rank, rank - 1 .. 1]];
  elif letter = "D" and rank = 4 then
    return [[1, 2, 4, 3], [3, 2, 4, 1]];
  elif letter = "D" then
    return [Concatenation([1 .. rank - 2], [rank, rank - 1])];
  elif letter = "E" and rank = 6 then
    return [[6, 2, 5, 4, 3, 1]];
  fi;
  return [];
end;

LANG.InstallForCartanMatrix(LANG_DiagramAutomorphisms, function(R)
  local generators, component, nodes, images, twin;
  generators := [];
  for component in LANG_Components(R) do
    nodes := component.nodes;
    for images in LANG.SymmetriesOfType(component.letter, component.rank) do
      Add(generators, MappingPermListList(nodes, nodes{images}));
    od;
    twin := First(LANG_Components(R),
                  other -> other.letter = component.letter and other.rank = component.rank).nodes;
    if twin <> nodes then
      Add(generators, MappingPermListList(Concatenation(nodes, twin), Concatenation(twin, nodes)));
    fi;
  od;
  return Group(generators, ());
end);
