# SPDX-License-Identifier: GPL-2.0-or-later
# The record of internal names, and how public names are declared.

BindGlobal("LANG", rec());

# Public names that another package could want are operations. GAP lets packages share a name, with
# one exception: an operation that is declared for one argument cannot become an attribute, nor the
# reverse. So such a form is left undeclared, and either kind may come before or after this package.
# The filters are those of the longest form.
LANG.Signatures := rec();

LANG.DeclareOperation := function(name, filters)
  LANG.Signatures.(name) := filters;
  if Length(filters) > 1 then
    DeclareOperation(name, filters);
  elif not (IsBoundGlobal(name) and IsOperation(ValueGlobal(name))) then
    DeclareOperation(name, []);
  fi;
end;

# Makes a function that checks its own arguments the method of such an operation. It ranks high if
# the first argument is as declared. For any other it ranks below the methods of other packages,
# and there it accepts the other forms of input, or explains what is wrong.
LANG.InstallOperation := function(operation, method)
  local signature, counts, count, anything;
  signature := LANG.Signatures.(NameFunction(operation));
  counts := [NumberArgumentsFunction(method)];
  if counts[1] < 0 then
    counts := [-counts[1] - 1 .. Length(signature) + 1];
  fi;
  for count in counts do
    anything := ListWithIdenticalEntries(count, IsObject);
    InstallOtherMethod(operation, "of LangSteinberg, for any arguments", anything, -SUM_FLAGS,
                       method);
    if count in [1 .. Length(signature)] then
      InstallOtherMethod(operation, "of LangSteinberg",
                         Concatenation([signature[1]], anything{[2 .. count]}), method);
    fi;
  od;
end;

# For the kernel: the bytes in use in the workspace, its size, and the limit of GAP's option -K or
# 0. Without a collection, all counts as in use. The result is fail if the collector does not tell.
BindGlobal("LANG_WorkspaceSizes", function(collect)
  local statistics, size, used;
  if GAPInfo.KernelInfo.GC <> "GASMAN" then
    return fail;
  elif collect then
    CollectGarbage(true);
  fi;
  statistics := ValueGlobal("GASMAN_STATS")();  # Rows for partial and full collections, in KiB.
  size := Maximum(statistics[1][6], statistics[2][6]);
  used := size;
  if collect then
    size := statistics[2][6];
    used := size - statistics[2][5];
  fi;
  return 1024 * [used, size, ValueGlobal("GASMAN_LIMITS")()[3]];
end);

#! @Chapter Long and batch work
#! @Section Progress

#! @Description
#! The info class of the package. Its level is 0 at the start. Warnings use <C>InfoWarning</C>
#! instead.
#! @BeginExampleSession
#! gap> SetInfoLevel(InfoLang, 1);
#! gap> a := LangSolve([[1, 1], [0, 1]], 5);;
#! #I  solving in <algebraic group GL(2) over GF(5)> with degree 5
#! #I  finding an F-eigenspace of dimension 2 over GF(5^5)
#! #I  checking the solution
#! gap> SetInfoLevel(InfoLang, 0);
#! @EndExampleSession
DeclareInfoClass("InfoLang");
