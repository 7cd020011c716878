# SPDX-License-Identifier: GPL-2.0-or-later
# Conjugates of groups of Steinberg elements and of groups of Lie type. A conjugate remembers its
# origin, which answers for it even if the conjugating element lies over a large field.

LANG.ConjugateWithSource := function(H, g)
  local conjugate, source;
  conjugate := GroupWithGenerators(OnTuples(GeneratorsOfGroup(H), g), One(H));
  UseIsomorphismRelation(H, conjugate);
  source := rec(group := H, element := g);
  if HasLANG_ConjugateSource(H) then
    source := rec(group := LANG_ConjugateSource(H).group,
                  element := LANG_ConjugateSource(H).element * g);
  fi;
  SetLANG_ConjugateSource(conjugate, source);
  if HasNiceMonomorphism(H) and g in Source(NiceMonomorphism(H)) then
    SetNiceMonomorphism(conjugate, NiceMonomorphism(H));
  fi;
  return conjugate;
end;

InstallMethod(ConjugateGroup, "for a group of Steinberg elements and an element", IsCollsElms,
              [LANG_IsFiniteSubgroup, IsSteinbergElement], LANG.FiniteSubgroupRank,
              LANG.ConjugateWithSource);

# The action of the origin, carried over; or the reason why there is none.
LANG.ConjugatedAction := function(H)
  local source, action, inverse;
  source := LANG_ConjugateSource(H);
  action := LANG.PermutationAction(source.group);
  if IsString(action) then
    return action;
  fi;
  inverse := Inverse(source.element);
  return LANG.NewAction(H, NiceObject(source.group), g -> ImagesRepresentative(action, g ^ inverse),
                        x -> PreImagesRepresentative(action, x) ^ source.element);
end;

InstallMethod(LANG_CyclicFactors, "for a conjugate group", [IsGroup and HasLANG_ConjugateSource],
              SUM_FLAGS, H -> List(LANG_CyclicFactors(LANG_ConjugateSource(H).group),
  factor -> rec(generator := factor.generator ^ LANG_ConjugateSource(H).element,
                order := factor.order, prime := factor.prime)));
