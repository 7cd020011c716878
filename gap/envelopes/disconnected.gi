# SPDX-License-Identifier: GPL-2.0-or-later
# Groups that permute their simple factors, or induce automorphisms of their diagrams.
#
# If there are at most m factors, the power lcm(1, ..., m) of any element keeps each of them. Some of
# these powers are not central, since the group has elements of larger order than the permutations
# have. Their normal closure holds the factors, and gives the identity component but for its central
# torus. That is completed by the elements that keep every factor.

# The bounds m that are tried. The first also serves for the automorphisms of one diagram.
LANG.BoundsOnFactors := [3, 6, 10, 16, 30, 50, 100];

# The normal subgroup is the closure of this many powers that are not scalar, which are sought among
# that many elements.
LANG.PowersForNormalSubgroup := 4;
LANG.ElementsForPowers := 300;

LANG.ClosureOfPowers := function(next, exponent, source)
  local powers, try, x;
  powers := [];
  for try in [1 .. LANG.ElementsForPowers] do
    x := next()^exponent;
    if not LANG.IsScalarMatrix(x) then
      Append(powers, LANG.NormalClosure(x, next));
    fi;
    if Length(powers) > LANG.PowersForNormalSubgroup * 2 * LANG.SampledGenerators then
      break;
    fi;
  od;
  if IsEmpty(powers) then
    return fail;
  fi;
  next := LANG.ElementSampler(powers, source);
  return List([0 .. LANG.SampledGenerators], i -> next());
end;

# The group of the generators, given the connected group A of a normal subgroup; or fail.
LANG.ExtendedEnvelope := function(generators, normal, A, source)
  local found, outside, B;
  found := LANG.ChainOfComponents(A, generators);
  if found = fail then
    return fail;
  fi;
  outside := Filtered(found.residues, x -> LANG.MatrixToModel(A, x) = fail);
  if not IsEmpty(outside) then
    B := LANG.ConnectedEnvelope(
      Concatenation(normal, outside{[1 .. Minimum(Length(outside), 2 * LANG.SampledGenerators)]}),
      source);
    if LANG_IsRepresentedGroup(B) then
      A := B;
    fi;
  fi;
  return LANG.WithComponents(A, generators);
end;

# Whether more than `bound` factors can act. They permute composition factors of the normal
# subgroup, or else tensor factors.
LANG.HasRoomForFactors := function(generators, normal, bound, source)
  local own, finer;
  own := LANG.CompositionSeries(generators, source).factors;
  finer := LANG.CompositionSeries(normal, source).factors;
  return Sum(finer, factor -> factor.degree) > Sum(own, factor -> factor.degree)
         or ForAny(finer, factor -> Maximum(List(
              Collected(Factors(NrRows(factor.generators[1]))), Last)) > bound);
end;

# A represented group with several components, or fail.
LANG.DisconnectedEnvelope := function(generators, source)
  local next, earlier, bound, normal, A;
  next := LANG.ElementSampler(generators, source);
  earlier := 0;
  for bound in LANG.BoundsOnFactors do
    if 2 * earlier >= NrRows(generators[1]) then
      break;
    fi;
    normal := LANG.ClosureOfPowers(next, Lcm([1 .. bound]), source);
    if normal = fail then
      break;
    elif LANG.HasRoomForFactors(generators, normal, earlier, source) then
      Info(InfoLang, 1, "a normal subgroup, for at most ", bound, " simple factors");
      A := LANG.ConnectedEnvelope(normal, source);
      if LANG_IsRepresentedGroup(A) then
        return LANG.ExtendedEnvelope(generators, normal, A, source);
      fi;
    fi;
    earlier := bound;
  od;
  return fail;
end;

# The reductive algebraic group of the generators, or fail.
LANG.Envelope := function(generators)
  local source, factors;
  source := LANG.FixedRandomSource();
  factors := LANG.AbsoluteFactors(generators, source);
  if factors = fail then
    return fail;
  elif LANG.FindAtoms(factors, source) then
    return LANG.GroupOfCompositionFactors(generators, factors, source);
  fi;
  return LANG.DisconnectedEnvelope(generators, source);
end;
