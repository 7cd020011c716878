# SPDX-License-Identifier: GPL-2.0-or-later
# Whether two modules V and W of one dimension are isomorphic. Either answer is proved; only the
# time depends on chance.
#
# If the images of all homomorphisms from V do not span W, or those from W do not span V, there is
# no isomorphism. Otherwise the products f * g of maps V -> W -> V span an ideal I of End(V) with
# V * I = V. So I is not nilpotent, and V and W have a common summand. Modulo the radical, f and g
# act on its copies as matrices over a field, so a random f * g is not nilpotent with probability at
# least 1/4. By Fitting's lemma, f then maps the image of (f * g)^d isomorphically to that of
# (g * f)^d, and the kernels of these powers are complements. By the theorem of Krull and Schmidt, V
# and W are isomorphic exactly when those smaller modules are.
#
# A module that needs many generators can have about d^2 homomorphisms, which are costly to list.
# Its cyclic submodules are small, and maps that factor through one are few. So they are tried
# first; they split off the summands that are repeated most.

# Norton's test only saves time here, so it ends early where it finds no simple eigenvalue.
LANG.NortonTriesForIsomorphism := 12;

# Unless the field is small and the summands are many, one of this many maps is likely invertible.
LANG.IsomorphismGuesses := 8;

# A cyclic submodule is small if the module's dimension is at least this many times its own. This
# many are tried, since over a small field a random vector often misses a summand.
LANG.SmallSubmoduleRatio := 4;
LANG.CyclicSubmoduleTries := 4;

LANG.NoNortonVerdict := Immutable(rec(verdict := "unknown"));

LANG.HaveSameCharacteristicPolynomial := {A, B} ->
  LANG_CharacteristicPolynomial(A) = LANG_CharacteristicPolynomial(B);

LANG.ImagesSpanTarget := maps -> not IsEmpty(maps)
                                 and LANG.Rank(LANG_Stack(maps)) = NrCols(maps[1]);

# A function that gives random combinations of the matrices.
LANG.RandomCombinations := function(maps, source)
  local basis;
  basis := LANG.FlatStack(maps);
  return {} -> LANG_Reshape(LANG.Random(source, LANG_Field(basis), 1, Length(maps)) * basis,
                            NrRows(maps[1]), NrCols(maps[1]));
end;

# The common summand that the maps f: V -> W and g: W -> V give, or fail if it is zero. It has
#   basis, images     a basis of it in V, and the images of these vectors in W
#   restFrom, restTo  bases of complements in V and in W
LANG.CommonSummand := function(f, g)
  local power, basis;
  power := (f * g)^NrRows(f);
  if IsZero(power) then
    return fail;
  fi;
  basis := LANG_Echelon(power).basis;
  return rec(basis := basis, images := basis * f, restFrom := LANG.Nullspace(power),
             restTo := LANG.Nullspace((g * f)^NrRows(f)));
end;

# A function that gives random sums of maps that factor through the module `middle`; or fail.
LANG.RandomMapsThrough := function(from, middle, to, source)
  local halves;
  halves := [LANG.ModuleHomomorphisms(from, middle, LANG.NoNortonVerdict),
             LANG.ModuleHomomorphisms(middle, to, LANG.NoNortonVerdict)];
  if ForAny(halves, IsEmpty) then
    return fail;
  fi;
  halves := List(halves, maps -> LANG.RandomCombinations(maps, source));
  return {} -> Sum([1 .. NrRows(from[1])], i -> halves[1]() * halves[2]());
end;

# A common summand that lies in a small cyclic submodule, or fail if none turns up.
LANG.SmallCommonSummand := function(from, to, source)
  local d, try, basis, cyclic, forward, backward, guess, summand;
  d := NrRows(from[1]);
  for try in [1 .. LANG.CyclicSubmoduleTries] do
    basis := LANG.Spin(LANG.Random(source, LANG_Field(from[1]), 1, d),
                       List(from, g -> (rows -> rows * g))).basis;
    if NrRows(basis) * LANG.SmallSubmoduleRatio > d then
      return fail;
    elif NrRows(basis) = 0 then
      continue;
    fi;
    cyclic := LANG.ActionOnSubmodule(from, basis);
    forward := LANG.RandomMapsThrough(from, cyclic, to, source);
    backward := LANG.RandomMapsThrough(to, cyclic, from, source);
    if forward <> fail and backward <> fail then
      for guess in [1 .. LANG.IsomorphismGuesses] do
        summand := LANG.CommonSummand(forward(), backward());
        if summand <> fail then
          return summand;
        fi;
      od;
    fi;
  od;
  return fail;
end;

# An isomorphism that extends the one on a common summand, or fail if the modules have none.
LANG.ExtendIsomorphism := function(from, to, summand, source)
  local rest;
  if NrRows(summand.restFrom) = 0 then
    return summand.basis^-1 * summand.images;
  fi;
  rest := LANG.FindIsomorphism(LANG.ActionOnSubmodule(from, summand.restFrom),
    LANG.ActionOnSubmodule(to, summand.restTo), LANG.NoNortonVerdict, source);
  if rest = fail then
    return fail;
  fi;
  return LANG_Stack([summand.basis, summand.restFrom])^-1
         * LANG_Stack([summand.images, rest * summand.restTo]);
end;

# An isomorphism or fail, given the result of Norton's test on `from`.
LANG.FindIsomorphism := function(from, to, norton, source)
  local summand, maps, forward, backward, guess, f;
  if from = to then
    return OneOp(from[1]);
  elif norton.verdict <> "absolutely irreducible" then
    if false in ListN(from, to, LANG.HaveSameCharacteristicPolynomial) then
      return fail;
    fi;
    summand := LANG.SmallCommonSummand(from, to, source);
    if summand <> fail then
      return LANG.ExtendIsomorphism(from, to, summand, source);
    fi;
  fi;
  maps := LANG.ModuleHomomorphisms(from, to, norton);
  if not LANG.ImagesSpanTarget(maps) then
    return fail;
  elif Length(maps) = 1 then
    return maps[1];
  fi;
  forward := LANG.RandomCombinations(maps, source);
  for guess in [1 .. LANG.IsomorphismGuesses] do
    f := forward();
    if LANG.Rank(f) = NrRows(f) then
      return f;
    fi;
  od;
  maps := LANG.ModuleHomomorphisms(to, from, LANG.NoNortonVerdict);
  if not LANG.ImagesSpanTarget(maps) then
    return fail;
  fi;
  backward := LANG.RandomCombinations(maps, source);
  summand := LANG.Search("a common summand of two modules", LANG.TriesFor(1/4),
                         {} -> LANG.CommonSummand(forward(), backward()));
  return LANG.ExtendIsomorphism(from, to, summand, source);
end;

# The function to -> LANG.ModuleIsomorphism(from, to, source), which studies `from` only once.
LANG.IsomorphismsFrom := function(from, source)
  local norton;
  norton := LANG.NortonTest(from, source, LANG.NortonTriesForIsomorphism);
  return function(to)
    local M;
    M := LANG.FindIsomorphism(from, to, norton, source);
    if M <> fail and (LANG.Rank(M) < NrRows(M) or List(from, g -> g * M) <> List(to, h -> M * h))
    then
      LANG.Error("LangSteinberg", "an isomorphism failed its check; please report this input");
    fi;
    return M;
  end;
end;

# An invertible M with from[i] * M = M * to[i], or fail if there is none. The two lists have one
# length, which is not 0, and hold square matrices of one size over one field.
LANG.ModuleIsomorphism := {from, to, source} -> LANG.IsomorphismsFrom(from, source)(to);

# A random endomorphism of a decomposable module has coprime factors in its characteristic
# polynomial with probability at least 1/3 or so.
LANG.DecompositionTries := 40;

# Bases of at least two submodules whose direct sum is the module, by Fitting's lemma; or fail if it
# is almost surely indecomposable.
LANG.DirectSummands := function(module, source)
  local endomorphisms, try, x, factors;
  endomorphisms := LANG.RandomCombinations(
    LANG.ModuleHomomorphisms(module, module, LANG.NoNortonVerdict), source);
  for try in [1 .. LANG.DecompositionTries] do
    x := endomorphisms();
    factors := LANG_Factors(LANG_CharacteristicPolynomial(x));
    if Length(factors) > 1 then
      return LANG_PrimaryDecomposition(x, List(factors, LANG.PowerOfFactor));
    fi;
  od;
  return fail;
end;

# The indecomposable summands of a module, as rec(generators, isSimple).
LANG.IndecomposableModules := function(module, source)
  local halves;
  if not IsBound(LANG.SplitModule(module, source).submodule) then
    return [rec(generators := module, isSimple := true)];
  fi;
  halves := LANG.DirectSummands(module, source);
  if halves = fail then
    return [rec(generators := module, isSimple := false)];
  fi;
  return Concatenation(List(halves, basis -> LANG.IndecomposableModules(
    LANG.ActionOnSubmodule(module, basis), source)));
end;
