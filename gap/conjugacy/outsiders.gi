# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers and conjugacy in a group of Lie type, for elements that do not lie in it.
#
# The structure says nothing of these, and GAP would list their conjugates without a bound. So a
# small space is permuted, a small group is searched, and the rest is refused. Permutations are left
# to GAP, and Steinberg elements have their own bounded methods.

LANG.HasOutsiders := {G, elements} -> not IsPermGroup(G) and not LANG_IsFiniteSubgroup(G)
  and not ForAll(elements, x -> x in G);

# The action of a general linear group that holds G and the elements, or fail if there is none
# within the limits. An error if G cannot be searched either.
LANG.ActionWithOutsiders := function(caller, G, elements)
  local d, field;
  if IsMatrixGroup(G) then
    d := NrRows(One(G));
    if not ForAll(elements, x -> IsMatrixOrMatrixObj(x) and [NrRows(x), NrCols(x)] = [d, d]) then
      LANG.Error(caller, "the elements must be square matrices of size ", d);
    elif IsFFECollCollColl(elements) and ForAll(elements, x -> RankMat(x) = d) then
      field := FieldOfMatrixList(Concatenation(GeneratorsOfGroup(G), elements));
      if Size(field)^d <= LANG.Limit("pointLimit") and Size(G) <= LANG.Limit("orderLimit") then
        return NiceMonomorphism(GL(d, field));
      fi;
    fi;
  fi;
  if Size(G) > LANG.Limit("searchLimit") then
    LANG.Error(caller, "an element does not lie in <G>, so <G> must be searched, but its order is ",
               "at least ", LANG.RoughNumber(Size(G)), ", ", LANG.PastLimit("searchLimit"));
  fi;
  return fail;
end;

LANG.ImageOfGroupOfLieType := function(action, G)
  local image;
  image := Group(List(GeneratorsOfGroup(G), g -> ImagesRepresentative(action, g)), ());
  SetSize(image, Size(G));
  return image;
end;

# The result is fail if GAP is to search.
LANG.CentraliserOfOutsiders := function(G, elements)
  local action, found;
  action := LANG.ActionWithOutsiders("Centralizer", G, elements);
  if action = fail then
    return fail;
  fi;
  found := Centralizer(LANG.ImageOfGroupOfLieType(action, G),
                       Group(List(elements, x -> ImagesRepresentative(action, x))));
  return LANG.SubgroupWithTest(
    G, List(GeneratorsOfGroup(found), g -> PreImagesRepresentative(action, g)), Size(found),
    g -> LANG.CommuteElementwise([g], elements));
end;

LANG.ConjugatorOfOutsiders := function(G, from, to)
  local action, images, found;
  action := LANG.ActionWithOutsiders("RepresentativeAction", G, Concatenation(from, to));
  if action = fail then
    return First(Orbit(G, One(G), OnRight), g -> List(from, x -> x * g) = List(to, y -> g * y));
  fi;
  images := List([from, to], list -> List(list, x -> ImagesRepresentative(action, x)));
  found := RepresentativeAction(LANG.ImageOfGroupOfLieType(action, G), images[1], images[2],
                                OnTuples);
  if found = fail then
    return fail;
  fi;
  return PreImagesRepresentative(action, found);
end;

# An element that is not rational has another kind than those of G.
LANG.RefuseLiftedElement := function(caller)
  LANG.Error(caller, "an element is not rational, so it does not lie in <G>");
end;

InstallOtherMethod(CentralizerOp, "for a group of Lie type and a lifted element",
                   [LANG_IsGroupOfLieType, LANG_IsLiftedElement], LANG.LieTypeRank,
                   function(G, x) LANG.RefuseLiftedElement("Centralizer"); end);

Perform([[LANG_IsLiftedElement, IsObject], [IsObject, LANG_IsLiftedElement]], function(filters)
  InstallOtherMethod(IsConjugate, "for a group of Lie type and a lifted element",
                     Concatenation([LANG_IsGroupOfLieType], filters), LANG.LieTypeRank,
                     function(G, x, y) LANG.RefuseLiftedElement("IsConjugate"); end);
  InstallOtherMethod(RepresentativeActionOp, "for a group of Lie type and a lifted element",
                     Concatenation([LANG_IsGroupOfLieType], filters, [IsFunction]),
                     LANG.LieTypeRank,
                     function(G, x, y, act) LANG.RefuseLiftedElement("RepresentativeAction"); end);
end);
