# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of small index in a group of Lie type, their overgroup: those that hold only the derived
# group of a factor B2(2), G2(2), 2G2(3) or 2F4(2), and their subgroups.
#
# Such a group G is the meet of its overgroup W with a group that signs define. The attribute
# LANG_Cosets has
#   overgroup        W
#   signs(x)         the list of integers that names the coset of an x in W
#   element(signs)   an element with these signs
# So W acts on the names, and a subgroup of W meets G in the stabiliser of the name of G.

# That admits eight factors A6.
LANG.LargestIndexInOvergroup := 256;

# Gives the signs to a structure without any, and returns it.
LANG.WithSigns := function(structure, signs)
  local p, unipotent, values;
  structure.signs := signs;
  if not IsEmpty(signs) then
    p := Characteristic(structure.model);
    unipotent := LANG.UnipotentGenerators(structure.model);
    values := List(unipotent, u -> List(signs, sign -> sign(u))) * Z(p)^0;
    structure.odd := List(IdentityMat(Length(signs), GF(p)),
      row -> Product(ListN(unipotent, IntVecFFE(SolutionMat(values, row)), \^)));
  fi;
  return structure;
end;

# Gives a group with signs in its structure the overgroup without them.
LANG.AddOvergroup := function(caller, G)
  local structure, whole, point;
  structure := LANG_LieStructure(G);
  whole := LANG.NewLieStructure(structure.group, One(G), structure.pairs, structure.components);
  point := g -> LANG.FromModelOfStructure(structure, g);
  SetLANG_Cosets(G, rec(
    overgroup := LANG.CopyOfLieType(
      caller, Concatenation(GeneratorsOfGroup(G), List(structure.odd, point)), whole),
    signs := function(x)
      x := LANG.ConnectedPart(structure, x);
      return List(structure.signs, sign -> sign(x));
    end,
    element := signs -> point(LANG.OddPart(structure, signs))));
end;

# The orbit of the coset G t under the subgroup H of W, as from LANG.SmallOrbit.
LANG.OrbitOfCoset := function(caller, G, H, t)
  local cosets, generators;
  cosets := LANG_Cosets(G);
  if Size(cosets.overgroup) / Size(G) > LANG.LargestIndexInOvergroup then
    LANG.Error(caller, "the index of <G> in the group with whole factors of Lie type is past the ",
               "limit of ", LANG.LargestIndexInOvergroup);
  fi;
  generators := GeneratorsOfGroup(H);
  return LANG.SmallOrbit(caller, cosets.signs(t), One(G), generators,
                         {signs, i} -> cosets.signs(cosets.element(signs) * generators[i]));
end;

# The meet of G with the conjugate t H t^-1.
LANG.MeetInOvergroup := function(caller, G, H, t)
  local cosets, orbit, meet;
  cosets := LANG_Cosets(G);
  orbit := LANG.OrbitOfCoset(caller, G, H, t);
  if IsOne(t) and Length(orbit.points) = 1 then
    return H;
  fi;
  meet := LANG.NewSubgroupOfLieType(G, rec(
    size := Size(H) / Length(orbit.points), contains := x -> x in G and x^t in H,
    generators := {} -> OnTuples(LANG.StabiliserGenerators(orbit), t^-1), structure := ReturnFail,
    random := function(source)
      local x;
      x := Random(source, H);
      return t * x / LANG.ElementReaching(orbit, cosets.signs(t * x)) / t;
    end));
  if IsOne(t) then
    SetLANG_Cosets(meet, rec(overgroup := H, signs := cosets.signs, element := cosets.element));
  fi;
  return meet;
end;

# For each orbit of H on the cosets G t that pass the test: rec(t, length).
LANG.OrbitsOnCosets := function(caller, G, H, test)
  local seen, orbits, t, points;
  seen := [];
  orbits := [];
  for t in LANG.ElementsOfOrbit(LANG.OrbitOfCoset(caller, G, LANG_Cosets(G).overgroup, One(G))) do
    if not LANG_Cosets(G).signs(t) in seen and test(t) then
      points := LANG.OrbitOfCoset(caller, G, H, t).points;
      UniteSet(seen, points);
      Add(orbits, rec(t := t, length := Length(points)));
    fi;
  od;
  return orbits;
end;
