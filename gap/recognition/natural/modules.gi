# SPDX-License-Identifier: GPL-2.0-or-later
# The natural group around a matrix group, and the proof that the group fills it.
#
# Commutators are linear, and those of linear elements are isometries. So a few random ones give the
# field and then the form, and the proof is sought in their group. They are dense even if the
# generators are sparse, so that a vector spins to the whole space in a few rounds. Each generator
# is then checked to be a semilinear similitude.

# Three random elements generate a classical group, but for a chance that falls quickly with the
# dimension. In the dimension d, this number divided by d are added.
LANG.SpareCommutators := 40;

LANG.MixedCommutators := function(generators, source)
  local next;
  next := LANG.ElementSampler(generators, source,
                              LANG.MixingSteps(generators, Log2Int(NrRows(generators[1]))));
  return List([1 .. 3 + QuoInt(LANG.SpareCommutators, NrRows(generators[1]))],
              i -> LANG.Commutator(next(), next()));
end;

# The least form of which the generators are similitudes, among those that the absolutely
# irreducible commutators preserve; or fail. A plane counts as linear rather than symplectic.
LANG.FormOfSimilitudes := function(generators, derived, norton)
  local groups;
  groups := Filtered(LANG.GroupsOfInvariantForms(LANG.PackedGroup(derived), norton),
    A -> (A!.dimension > 2 or A!.form.kind = "unitary")
         and ForAll(generators, g -> LANG.IsSimilitude(A!.form, g)));
  if IsEmpty(groups) then
    return fail;
  fi;
  return groups[PositionMinimum(groups, Dimension)]!.form;
end;

# The quadratic form of odd dimension in characteristic 2 of which the generators are similitudes,
# if the commutators are absolutely irreducible modulo its radical; or fail.
LANG.FormWithRadical := function(generators, derived, norton, source)
  local group, quotient, columns, gram, form;
  group := LANG.PackedGroup(derived);
  quotient := LANG.SymplecticQuotient(group, norton, source);
  if quotient = fail then
    return fail;
  fi;
  columns := LANG.Columns(LANG.ReduceRows(quotient.radical, OneOp(derived[1])),
                          Difference([1 .. group.dimension], quotient.radical.pivots));
  gram := LANG.InvariantQuadraticForm(group, LANG.Pairing(quotient.group!.form, columns, columns));
  if gram = fail then
    return fail;
  fi;
  form := LANG.Form("quadratic", gram, group.field);
  if LANG.DefectOfForm(form) <> fail or not ForAll(generators, g -> LANG.IsSimilitude(form, g)) then
    return fail;
  fi;
  return form;
end;

# The packed group in a frame, as rec(frame, part, derived, norton): its linear part, commutators of
# that, and Norton's test on these. It is fail unless all generators have maps.
LANG.ModuleInFrame := function(group, frame, derived, source)
  local maps, part;
  if frame = fail then
    return fail;
  fi;
  maps := List(group.generators, frame.into);
  if fail in maps then
    return fail;
  fi;
  part := LANG.LinearPart(frame.field, maps);
  if part.order = 1 then
    derived := List(derived, g -> frame.into(g).matrix);
  else
    derived := LANG.MixedCommutators(part.generators, source);
  fi;
  return rec(frame := frame, part := part, derived := derived,
             norton := LANG.NortonTest(derived, source));
end;

# The same in the frame of its natural module, with the further component `form`, which is fail for
# a linear group. It is fail if the group shows that it has no natural module.
LANG.FindNaturalModule := function(caller, group, source)
  local derived, found, frame, module;
  derived := LANG.MixedCommutators(group.generators, source);
  if ForAll(derived, LANG.IsScalarMatrix) then
    return fail;
  fi;
  found := LANG.FieldOfEndomorphisms(derived, source);
  if found = fail then
    return fail;
  elif found.degree = 1 then
    frame := LANG.PlainFrame(group);
  else
    frame := LANG.FrameOverEndomorphisms(found, source);
  fi;
  Unbind(found);
  module := LANG.ModuleInFrame(group, frame, derived, source);
  if module = fail then
    return fail;
  elif not LANG.IsAbsolutelyIrreducible(module) then
    module.form := LANG.FormWithRadical(module.part.generators, module.derived, module.norton,
                                        source);
    return First([module], module -> module.form <> fail);
  elif frame.isPlain then
    frame := LANG.FrameOverSubfield(caller, derived, source);
    module := First([LANG.ModuleInFrame(group, frame, derived, source), module], IsRecord);
  fi;
  if not LANG.IsAbsolutelyIrreducible(module) then
    return fail;
  fi;
  module.form := LANG.FormOfSimilitudes(module.part.generators, module.derived, module.norton);
  return module;
end;

# The map b t'^k for a map a = g t^k, where b = linear(g); or fail if there is no such g or b. The
# maps t and t' have one power, or are both fail.
LANG.TranslateMap := function(a, t, image, linear)
  local k;
  k := 0;
  if a = fail or (a.power <> 0 and (t = fail or a.power mod t.power <> 0)) then
    return fail;
  elif a.power <> 0 then
    k := a.power / t.power;
  fi;
  a := linear(LANG.TimesPowerOfMap(a, t, -k).matrix);
  if a = fail then
    return fail;
  fi;
  return LANG.TimesPowerOfMap(LANG.AsMap(a), image, k);
end;

# The natural group that contains the group of such a module. A is the general linear group of the
# user's matrices.
LANG.NaturalGroupOfModule := function(caller, A, module)
  local frame, form, space, t, part;
  frame := module.frame;
  form := module.form;
  space := LANG.NewSpace(frame.field, frame.dimension, form);
  t := module.part.map;
  part := rec(generators := List(module.part.generators, space.into), order := module.part.order,
              map := fail);
  if t <> fail then
    part.map := rec(matrix := space.into(t.matrix), power := t.power);
  fi;
  return LANG.NewExtendedGroup(caller, space, part,
                               LANG.NotationInFrame(A, frame, space, form, t, part.map));
end;

# The way between the user's matrices and the maps on the space. The map t in the frame has that
# image on the space. Only linear maps meet the form.
LANG.NotationInFrame := {A, frame, space, form, t, image} -> rec(
  read := function(x)
    x := LANG.ReadOverPoints(A, x);
    if x = fail then
      return fail;
    fi;
    return LANG.TranslateMap(frame.into(x), t, image, g -> LANG.IntoSpace(space, form, g));
  end,
  write := {matrix, power} -> MakeImmutable(LANG.WriteRational(A, frame.outOf(LANG.TranslateMap(
    rec(matrix := matrix, power := power mod LANG.Degree(space.field)), image, t, space.outOf)))));

# Whether absolutely irreducible isometries are shown to generate a group that contains Omega. The
# test is for a quasisimple Omega only.
LANG.ShowsOmega := {space, isometries, source} -> LANG.IsOmegaQuasisimple(space)
  and LANG.ShowsClassicalGroup(isometries, LANG.IsometriesOfSpace(space), source);

# The natural group of a user's matrix group, from its generators; or fail. A stored order takes the
# place of the witnesses.
LANG.RecogniseNaturalGroup := function(caller, G)
  local source, group, module, A, natural;
  source := LANG.FixedRandomSource();
  group := LANG.ReadGenerators(caller, G);
  module := LANG.FindNaturalModule(caller, group, source);
  if module = fail then
    return fail;
  fi;
  A := LANG.LinearGroup(group.field, group.dimension, false);
  SetLANG_SampleMatrix(A, One(G));
  natural := LANG.NaturalGroupOfModule(caller, A, module);
  if HasSize(G) then
    return LANG.NaturalGroupIfEqual(G, natural);
  elif LANG.ShowsOmega(natural.space, List(module.derived, natural.space.into), source) then
    return natural;
  fi;
  return fail;
end;

InstallMethod(LANG_GeneratorsOfOmega, "by random elements", [IsRecord], function(space)
  local source, generators;
  source := LANG.FixedRandomSource();
  generators := [LANG.RandomInOmega(source, space)];
  return LANG.Search("generators of a classical group", LANG.TriesFor(1/2), function()
    Add(generators, LANG.RandomInOmega(source, space));
    if LANG.NortonTest(generators, source).verdict = "absolutely irreducible"
       and LANG.ShowsOmega(space, generators, source) then
      return generators;
    fi;
    return fail;
  end);
end);
