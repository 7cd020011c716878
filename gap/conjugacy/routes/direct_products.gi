# SPDX-License-Identifier: GPL-2.0-or-later
# Direct products that no projection covers, such as those whose factors have no Frobenius map in
# common. Each question goes to the factors, as groups of Lie type.

LANG.RouteOfDirectProduct := function(direct)
  local groups, lists;
  groups := direct.groups;
  lists := TransposedMat;  # From the parts of some elements to their parts in each factor
  return rec(direct := direct, takes := ReturnTrue,
    read := function(x)
      return First([direct.split(x)],
                   parts -> parts <> fail and not false in ListN(parts, groups, \in));
    end,
    centraliser := function(caller, elements)
      local own;
      own := ListN(groups, lists(elements), function(G, list)
        if Length(list) = 1 then
          return Centralizer(G, list[1]);
        fi;
        return Centralizer(G, SubgroupNC(G, list));
      end);
      return rec(size := Product(own, Size), isSolvable := {} -> ForAll(own, IsSolvableGroup),
        generators := {} -> LANG.GeneratorsOfDirectProduct(direct, own),
        random := source -> direct.join(List(own, C -> Random(source, C))));
    end,
    conjugator := function(caller, from, to)
      local parts;
      parts := ListN(groups, lists(from), lists(to),
                     {G, xs, ys} -> RepresentativeAction(G, xs, ys, OnTuples));
      if Length(LANG.WithoutFailures(parts)) < Length(parts) then
        return fail;
      fi;
      return direct.join(parts);
    end,
    least := {caller, parts} -> rec(key := ListN(groups, parts, ConjugacyInvariant),
      conjugator := {} -> direct.join(ListN(groups, parts,
                                            {G, x} -> LANG.ConjugatorToLeast(caller, G, x)))));
end;

# The stream of the classes, as LANG.ClassesByAlcove has them.
LANG.ClassesOfDirectProduct := function(direct, which)
  local product, unipotent, rest, next;
  product := iterators -> LANG.ProductOfStreams(List(iterators,
    iterator -> LANG.ItemsOfStream(LANG.StreamOfIterator(iterator))));
  if which = "semisimple" then
    next := product(List(direct.groups, G -> Iterator(SemisimpleClasses(G))));
  else
    unipotent := List(direct.groups, UnipotentClasses);
    next := product(List(unipotent, Iterator));
  fi;
  if which = "all" then
    rest := LANG.JoinedStreams(product(List(direct.groups, ConjugacyClassesIterator)), classes ->
      LANG.StreamOfList(Filtered([classes], classes -> false in ListN(classes, unipotent, \in))));
    next := LANG.JoinedStreams(LANG.StreamOfList([next, rest]), IdFunc);
  fi;
  return LANG.JoinedStreams(next, classes -> LANG.StreamOfList([rec(
    element := direct.join(List(classes, Representative)), key := List(classes, LANG.KeyOfClass),
    order := Product(direct.groups, Size) / Product(classes, Size))]));
end;

# A value that determines a listed class in its group.
LANG.KeyOfClass := function(class)
  if HasLANG_ClassLabel(class) then
    return LANG_ClassLabel(class).key;
  fi;
  return Representative(class);
end;
