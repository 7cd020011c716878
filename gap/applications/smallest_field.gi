# SPDX-License-Identifier: GPL-2.0-or-later
# Glasby and Howlett's algorithm: an isomorphism between a module and its Frobenius twist, scaled to
# norm 1, is the right side of Lang's equation, and the solution is the change of basis.

LANG.RequireAbsolutelyIrreducible := function(caller, norton)
  if norton.verdict = "reducible" then
    LANG.Error(caller, "<G> must be absolutely irreducible, but it is reducible");
  elif norton.verdict = "unknown" then
    LANG.Error(caller, "<G> must be absolutely irreducible, but no element of its algebra was ",
               "found with a simple eigenvalue");
  fi;
end;

# A matrix c with g^F = c * g * c^-1 for the p^j-th power map F, or fail if there is none.
LANG.FrobeniusIntertwiner := function(generators, norton, j)
  local maps;
  maps := LANG.ModuleHomomorphisms(generators, List(generators, g -> LANG.Frobenius(g, j)), norton);
  if IsEmpty(maps) then
    return fail;
  fi;
  return maps[1]^-1;
end;

# The smallest field k, and a matrix a such that all a * g * a^-1 lie over k.
LANG.GlasbyHowlett := function(group, options)
  local K, norton, degree, c, prime, smaller, k, norm;
  K := group.field;
  c := LANG_Identity(K, group.dimension);
  norton := LANG.NortonTest(group.generators, options.randomSource);
  LANG.RequireAbsolutelyIrreducible(options.caller, norton);
  degree := LANG.Degree(K);
  for prime in Filtered(Factors(degree), IsPrimeInt) do
    smaller := LANG.FrobeniusIntertwiner(group.generators, norton, degree / prime);
    if smaller <> fail then
      c := smaller;
      degree := degree / prime;
    fi;
  od;
  k := LANG.KnownSubfield(K, degree);
  if k = fail then
    LANG.Error(options.caller, "<G> can be written over a field of degree ", degree,
               ", but its own field ", K, " was not built over one");
  elif k = K then
    return rec(field := k, solution := c);
  fi;
  norm := LANG.Entry(LANG.TwistedNorm(c, LANG.RelativeDegree(K, k), LANG.FrobeniusPowers(k)), 1, 1);
  c := LANG_Scale(c, LANG.NormPreimage(LANG.Project(norm, k)^-1, K, options.randomSource));
  return rec(field := k,
             solution := LANG.SolveLang(LANG.LinearGroup(k, group.dimension, false), c, options));
end;

LANG.InstallOperation(WriteOverSmallestField, function(G, given...)
  local caller, options, group, found, images, write, result;
  caller := "WriteOverSmallestField";
  options := LANG.SolveOptions(caller, given, ["q", "convention", "order"]);
  if not (IsGroup(G) and LANG.IsOverFiniteField(One(G))) then
    LANG.Error(caller, "<G> must be a matrix group over a finite field");
  fi;
  LANG.ApplyThreadPreference();
  group := LANG.ReadMatrixGroup(caller, G);
  found := LANG.GlasbyHowlett(group, options);
  images := LANG.CheckFixed(caller, LANG.LinearGroup(found.field, group.dimension, false),
    LANG.RationalQuotients(found.field, found.solution,
                           List(group.generators, g -> found.solution * g)));
  write := A -> LANG.AsMatrixLike(One(G), LANG.Unpack(A), LANG.Domain(found.field));
  result := GroupWithGenerators(List(images, write){[1 .. Length(GeneratorsOfGroup(G))]},
                                write(OneOp(images[1])));
  if HasSize(G) then
    SetSize(result, Size(G));
  fi;
  return rec(field := LANG.Domain(found.field), group := result,
             conjugator := LANG.UnpackLike(One(G), found.solution^-1));
end);
