# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of a group of Lie type, as lists and one at a time. Throughout, `which` is "all",
# "semisimple" or "unipotent".

# The projection through which the classes are listed, or fail.
LANG.ProjectionForClasses := function(G)
  if LANG_NaturalGroup(G) = fail
     and (not LANG.IsReductiveOfLieType(G) or LANG.IsConnectedOfLieType(G)) then
    return fail;
  fi;
  return LANG.ProjectionOfGroup(G);
end;

LANG.HasClassesByAlcove := {G, which} -> LANG.HasSemisimpleClasses(G)
  and (which = "semisimple" or LANG.HasUnipotentTables(G));

LANG.HasDirectRoute := G -> LANG_ConjugacyRoute(G) <> fail
  and IsBound(LANG_ConjugacyRoute(G).direct);

LANG.CanListClasses := {G, which} -> LANG.ProjectionForClasses(G) <> fail
  or LANG.HasClassesByAlcove(G, which) or LANG.HasDirectRoute(G) or LANG.IsTorusOfLieType(G);

# The stream of the classes of a torus, as LANG.ClassesByAlcove has them.
LANG.ClassesOfTorus := function(G, which)
  local basis, orders;
  basis := [];
  if which <> "unipotent" then
    basis := LANG.WithFixedRandomness({} -> IndependentGeneratorsOfAbelianGroup(G));
  fi;
  orders := List(basis, Order);
  return LANG.CountingStream(Product(orders), n -> rec(key := [n], order := Size(G),
    element := LANG.ProductOfPowers(One(G), basis,
                                    Reversed(CoefficientsMultiadic(Reversed(orders), n)))));
end;

# The stream of the classes of such a group.
LANG.StreamOfClasses := function(G, which)
  local projection, next, write, make, size;
  projection := LANG.ProjectionForClasses(G);
  write := Immutable;
  if projection <> fail then
    next := LANG.ClassesByFactors(projection, which);
    write := projection.write;
  elif LANG.HasClassesByAlcove(G, which) then
    next := LANG.ClassesByAlcove(G, which);
  elif LANG.IsTorusOfLieType(G) then
    next := LANG.ClassesOfTorus(G, which);
  else
    next := LANG.ClassesOfDirectProduct(LANG_ConjugacyRoute(G).direct, which);
  fi;
  make := LANG.MakerOfClasses(G);
  size := Size(G);
  return function()
    local found, label;
    found := next();
    if IsIdenticalObj(found, fail) then
      return fail;
    fi;
    label := rec(key := found.key);
    if IsBound(found.names) then
      label.names := found.names;
    fi;
    return make(write(found.element), size / found.order, label);
  end;
end;

LANG.ListOfClasses := function(caller, G, which)
  local next, limit, classes, class;
  next := LANG.StreamOfClasses(G, which);
  limit := LANG.Limit("listLimit");
  classes := [];
  class := next();
  while not IsIdenticalObj(class, fail) do
    Add(classes, class);
    if Length(classes) > limit then
      LANG.CheckNumberOfClasses(caller, Length(classes), "classes");
    elif Length(classes) mod 1000 = 0 then
      Info(InfoLang, 1, Length(classes), " classes so far");
    fi;
    class := next();
  od;
  return classes;
end;

LANG.CheckSumOfSizes := function(caller, classes, sum)
  if Sum(classes, Size) <> sum then
    LANG.Error(caller, "the sizes of the classes failed their check; please report this group");
  fi;
  return classes;
end;

# A simple group has at most 27.2 times as many classes as semisimple ones (J. Fulman and
# R. Guralnick, Trans. Amer. Math. Soc. 364 (2012), 3023-3070). Where that leaves a doubt, counting
# costs far less than listing.
LANG.ClassesPerSemisimpleClass := 4 * 28;

InstallMethod(ConjugacyClasses, "for a group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank,
function(G)
  local caller, count;
  caller := "ConjugacyClasses";
  if not LANG.CanListClasses(G, "all") then
    TryNextMethod();
  fi;
  count := LANG.LeastSemisimpleCount(G);
  if count <= LANG.Limit("listLimit")
     and LANG.Limit("listLimit") < count * LANG.ClassesPerSemisimpleClass then
    count := First([LANG.CountOfClasses(G), count], IsInt);
  fi;
  LANG.CheckNumberOfClasses(caller, count, "classes",
                            ". NrConjugacyClasses and ConjugacyClassesIterator need no list");
  return LANG.CheckSumOfSizes(caller, LANG.ListOfClasses(caller, G, "all"), Size(G));
end);

LANG.RequireLieType := function(caller, G)
  if not LANG_IsGroupOfLieType(G) then
    LANG.Error(caller, "<G> must be the rational points of a reductive group, or a result of ",
               "AsGroupOfLieType");
  fi;
end;

LANG.DefiningPrime := function(G)
  if LANG_NaturalGroup(G) <> fail then
    return Characteristic(LANG_NaturalGroup(G).space.field);
  elif IsMatrixGroup(G) then
    return Characteristic(One(G)[1, 1]);
  fi;
  return Characteristic(LANG.AlgebraicGroup("LangSteinberg", G));
end;

# For the groups that are not covered: the classes whose order passes the test, given the
# characteristic.
LANG.ClassesByOrder := function(caller, G, test)
  LANG.CheckListOfClasses(caller, G, "classes, from which these must be picked");
  return Filtered(ConjugacyClasses(G),
                  class -> test(Order(Representative(class)), LANG.DefiningPrime(G)));
end;

LANG.InstallOperation(SemisimpleClasses, function(G)
  local caller;
  caller := "SemisimpleClasses";
  LANG.RequireLieType(caller, G);
  if not LANG.CanListClasses(G, "semisimple") then
    return LANG.ClassesByOrder(caller, G, {order, p} -> order mod p <> 0);
  fi;
  LANG.CheckNumberOfClasses(caller, LANG.LeastSemisimpleCount(G), "classes");
  return LANG.ListOfClasses(caller, G, "semisimple");
end);

# The number of unipotent elements is the square of the order of a Sylow subgroup (Steinberg). If
# some lie in another component, it is still a multiple of that order (Frobenius).
LANG.InstallOperation(UnipotentClasses, function(G)
  local caller, p, sylow, classes;
  caller := "UnipotentClasses";
  LANG.RequireLieType(caller, G);
  if not LANG.CanListClasses(G, "unipotent") then
    return LANG.ClassesByOrder(caller, G, {order, p} -> LANG.CoprimePart(order, p) = 1);
  fi;
  LANG.CheckNumberOfUnipotentClasses(caller, G);
  classes := LANG.ListOfClasses(caller, G, "unipotent");
  if LANG.HasDirectRoute(G) and not LANG.HasClassesByAlcove(G, "unipotent") then
    return classes;  # The factors have had the check, and their primes may differ.
  fi;
  p := LANG.DefiningPrime(G);
  sylow := Size(G) / LANG.CoprimePart(Size(G), p);
  if p = 2 and Sum(classes, Size) <> sylow^2 and LANG.MeetsSecondComponent(G) then
    return LANG.CheckSumOfSizes(caller, classes, sylow * QuoInt(Sum(classes, Size), sylow));
  fi;
  return LANG.CheckSumOfSizes(caller, classes, sylow^2);
end);

# For a group whose classes can be listed, in characteristic 2.
LANG.MeetsSecondComponent := function(G)
  if LANG_NaturalGroup(G) = fail then
    return not LANG.IsConnectedOfLieType(G);
  fi;
  return LANG_NaturalGroup(G).space.kind = "orthogonal" and Size(LANG_NaturalGroup(G).classes) > 1;
end;

# Iterators share the classes that are still to come as a linked list, so that copies are
# independent.
LANG.IteratorOfLinks := {next, link} -> IteratorByFunctions(rec(
  link := link,
  IsDoneIterator := function(iterator)
    if not IsBound(iterator!.link.class) then
      iterator!.link.class := next();
      iterator!.link.rest := rec();
    fi;
    return not IsCollection(iterator!.link.class);
  end,
  NextIterator := function(iterator)
    local class;
    if IsDoneIterator(iterator) then
      LANG.Error("NextIterator", "there are no more classes");
    fi;
    class := iterator!.link.class;
    iterator!.link := iterator!.link.rest;
    return class;
  end,
  ShallowCopy := iterator -> rec(link := iterator!.link)));

LANG.InstallOperation(ConjugacyClassesIterator, function(G)
  LANG.RequireLieType("ConjugacyClassesIterator", G);
  if HasConjugacyClasses(G) or not LANG.CanListClasses(G, "all") then
    return Iterator(ConjugacyClasses(G));
  elif LANG.ProjectionForClasses(G) = fail then
    # The alcove finds the unipotent classes all at once.
    LANG.CheckNumberOfUnipotentClasses("ConjugacyClassesIterator", G);
  fi;
  return LANG.IteratorOfLinks(LANG.StreamOfClasses(G, "all"), rec());
end);
