# SPDX-License-Identifier: GPL-2.0-or-later
# What the files of this area share: the check of an argument, and two ways to install a method.

LANG.MaxRank := 100;

LANG.CheckRootDatum := function(caller, R)
  if not IsRootDatum(R) then
    LANG.Error(caller, "<R> must be a root datum, such as RootDatum(\"A2\")");
  fi;
end;

# Installs an attribute that depends only on the Cartan matrix. It is computed once, for the simply
# connected datum.
LANG.InstallForCartanMatrix := function(attribute, compute)
  InstallMethod(attribute, "for a root datum, from its Cartan matrix", [IsRootDatum], function(R)
    if IsIdenticalObj(R, LANG_SimplyConnected(R)) then
      return compute(R);
    fi;
    return attribute(LANG_SimplyConnected(R));
  end);
end;

# Gives a public attribute its error for objects that are no root data.
LANG.RefuseOtherThanRootDatum := function(attribute)
  InstallOtherMethod(attribute, "for an object that is no root datum", [IsObject], -SUM_FLAGS,
                     function(R) LANG.CheckRootDatum(NameFunction(attribute), R); end);
end;
