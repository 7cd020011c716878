# SPDX-License-Identifier: GPL-2.0-or-later
# Read by another GAP before it loads the package. ChangesOfGap(work) gives the names of the global
# variables, info classes and preferences that work() changes.

ChangesOfGap := function(work)
  local names, values, protection, classes, levels, settings, preferences, changed;
  names := Filtered(NamesGVars(), name -> IsBoundGlobal(name) and not IsAutoGlobal(name)
    and (IsReadOnlyGlobal(name) or IsFunction(ValueGlobal(name))));
  values := List(names, ValueGlobal);
  protection := List(names, IsReadOnlyGlobal);
  classes := Filtered(names, name -> IsInfoClass(ValueGlobal(name)));
  levels := List(classes, name -> InfoLevel(ValueGlobal(name)));
  settings := {} -> [StructuralCopy(GAPInfo.UserPreferences.gap), AssertionLevel(), SizeScreen(),
                     BreakOnError, Length(OptionsStack)];
  preferences := settings();
  work();
  changed := names{Filtered([1 .. Length(names)], i -> not IsBoundGlobal(names[i])
    or not IsIdenticalObj(ValueGlobal(names[i]), values[i])
    or IsReadOnlyGlobal(names[i]) <> protection[i])};
  Append(changed, classes{Filtered([1 .. Length(classes)],
                                   i -> InfoLevel(ValueGlobal(classes[i])) <> levels[i])});
  if settings() <> preferences then
    Add(changed, "the preferences");
  fi;
  return changed;
end;
