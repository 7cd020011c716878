# Groups of Lie type as a user might hold them: random generators in a random basis.

# The dominant weights with entries below p whose simple modules have at most that dimension, with
# those dimensions. A larger restricted weight has a larger module, so the search can stop early.
SmallRestrictedWeights := function(type, p, limit)
  local R, found, seen, weight, i, next, spaces;
  R := RootDatum(type);
  found := [[0 * [1 .. SemisimpleRank(R)], 1]];
  seen := [];
  for weight in found do
    for i in [1 .. SemisimpleRank(R)] do
      next := ShallowCopy(weight[1]);
      next[i] := next[i] + 1;
      if next[i] < p and not next in seen then
        AddSet(seen, next);
        if LANG.IsPlainlySimple(R, p, next) then
          spaces := [rec(dimension := LANG.WeylDimension(R, next))];
        elif LANG.LeastSimpleDimension(R, next) > limit then
          spaces := fail;
        else
          spaces := LANG.SimpleWeightSpaces(R, p, next, n -> n <= limit);
        fi;
        if spaces <> fail and Sum(spaces, space -> space.dimension) <= limit then
          Add(found, [next, Sum(spaces, space -> space.dimension)]);
        fi;
      fi;
    od;
  od;
  return found{[2 .. Length(found)]};
end;

# A random invertible packed matrix.
RandomBasis := function(rs, K, d)
  local basis;
  repeat
    basis := LANG.Random(rs, K, d, d);
  until LANG.Rank(basis) = d;
  return basis;
end;
