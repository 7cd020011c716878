# SPDX-License-Identifier: GPL-2.0-or-later
# Groups that permute their simple factors, or induce automorphisms of their diagrams.
#
# If there are at most m factors, the power lcm(1, ..., m) of any element keeps each of them. Some
# of these powers are not central, since the group has elements of larger order than the
# permutations have. Their normal closure holds the factors, and gives the identity component but
# for its central torus. That is completed by the elements that keep every node of the diagram.
# Where they do not commute, or F does not act on their torus, they are further components.

# The bounds m that are tried. The first also serves for the automorphisms of one diagram. Past 100
# factors the rank is past its limit. A last round, for as many as the dimension allows, shows that.
LANG.BoundsOnFactors := [3, 6, 10, 16, 30, 50, 100];

# The normal subgroup is the closure of this many powers that are not scalar, which are sought among
# that many elements.
LANG.PowersForNormalSubgroup := 4;
LANG.ElementsForPowers := 300;

# Five random elements of SL(2,4) lie in a proper subgroup once in 500 times, and there may be many
# such factors. So this many stand for a subgroup.
LANG.GeneratorsOfNormalSubgroup := 8;

# Generators of the normal closure of the first few of power(1), power(2), ... that are not scalar;
# or fail.
LANG.ClosureOfPowers := function(power, next)
  local powers, try, x;
  powers := [];
  for try in [1 .. LANG.ElementsForPowers] do
    x := power(try);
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
  next := LANG.ElementSampler(powers, LANG.FixedRandomSource());
  return List([1 .. LANG.GeneratorsOfNormalSubgroup], i -> next());
end;

# The power lcm(1, ..., m) can kill small factors, as in SL(2,4) wr 7. But p divides their orders.
# So a unipotent element of the largest order has a power of order p that keeps each factor.
LANG.ClosureOfUnipotents := function(next)
  local elements, p, powers;
  elements := List([1 .. LANG.ElementsForPowers], i -> LANG.UnipotentPart(next()));
  p := Characteristic(LANG_Field(elements[1]));
  powers := elements;
  while not ForAll(elements, IsOne) do
    powers := Filtered(elements, u -> not IsOne(u));
    elements := List(powers, u -> u^p);
  od;
  return LANG.ClosureOfPowers(try -> powers[try mod Length(powers) + 1], next);
end;

# The function that takes a matrix to the permutation that it induces on the nodes of the diagram of
# A; or to fail, unless it normalises each simple factor. `normal` generates the group of Lie type.
LANG.ActionOnDiagram := function(A, normal, source)
  local model, split, factors, projections, own, conjugators;
  model := LANG_ReductiveModel(A);
  split := LANG.NewReductiveGroup(LANG_RootDatum(model), LANG.PrimeField(LANG_BaseField(A)), ());
  factors := Filtered(LANG_SimpleFactors(split), factor -> not IsTrivial(
    LANG_DiagramAutomorphisms(LANG_RootDatum(factor.adjoint))));
  if IsEmpty(factors) then
    return x -> ();
  fi;
  projections := function(matrices)
    local elements;
    elements := List(matrices, x -> LANG.MatrixToModel(A, x));
    if fail in elements then
      return fail;
    fi;
    elements := List(elements, g -> LANG.EmbedElement(
      LANG.AsElementOf("AmbientAlgebraicGroup", split, LANG.ShrinkElement(g)),
      LANG.SplitField(model)));
    return List(factors, factor -> List(
      elements, g -> LANG.MapElement(factor.adjoint, factor.projection, g)));
  end;
  own := projections(normal);
  conjugators := List(own, elements -> LANG.ConjugatorsTo(elements, source));
  return function(x)
    local inverse, images, symmetries;
    inverse := Inverse(x);
    images := projections(List(normal, g -> x * g * inverse));
    if images = fail then
      return fail;
    fi;
    symmetries := ListN(factors, images, conjugators, LANG.SymmetryOfImages);
    if fail in symmetries then
      return fail;
    fi;
    return Product(symmetries);
  end;
end;

# The symmetry of the diagram of a simple factor that makes the images conjugate to the elements of
# LANG.ConjugatorsTo, as a permutation of the nodes of the whole group; or fail.
LANG.SymmetryOfImages := function(factor, images, conjugators)
  local G, nodes, sigma, map;
  G := factor.adjoint;
  nodes := factor.inclusion.nodes;
  for sigma in AsSortedList(LANG_DiagramAutomorphisms(LANG_RootDatum(G))) do
    map := LANG_Twist(LANG.NewReductiveGroup(LANG_RootDatum(G), LANG_BaseField(G), sigma));
    if conjugators(List(images, g -> LANG.MapElement(G, map, g)), 0) <> fail then
      return MappingPermListList(nodes, Permuted(nodes, sigma));
    fi;
  od;
  return fail;
end;

# The first few of the matrices that are no rational points of the connected group A.
LANG.SomeOutside := function(A, matrices)
  matrices := Filtered(
    matrices, x -> not LANG.IsRationalPlace(A, LANG.PlaceInComponents(A, x)));
  return matrices{[1 .. Minimum(Length(matrices), 2 * LANG.GeneratorsOfNormalSubgroup)]};
end;

# The group of the generators, given the connected group A of a normal subgroup; or fail.
LANG.ExtendedEnvelope := function(generators, normal, A, source)
  local found, inner, B;
  found := LANG.ChainOfComponents(A, generators);
  if found = fail then
    return fail;
  fi;
  inner := LANG.SomeOutside(A, found.residues);
  if not IsEmpty(inner) then
    found := LANG.ChainOfAction(inner, List(inner, LANG.ActionOnDiagram(A, normal, source)));
    if found = fail then
      return fail;
    fi;
    inner := LANG.SomeOutside(A, found.residues);
  fi;
  B := fail;
  if not IsEmpty(inner) then
    B := LANG.ConnectedEnvelope(Concatenation(normal, inner), source);
  fi;
  if LANG_IsRepresentedGroup(B) then
    B := LANG.WithRationalComponents(B, generators);
  fi;
  if LANG_IsRepresentedGroup(B) then
    return B;
  fi;
  return LANG.WithRationalComponents(A, generators);
end;

# The same, where A may be any result of LANG.ConnectedEnvelope. If A does not serve, its semisimple
# part may, with more components. The commutators and the p-elements generate that.
LANG.EnvelopeOverNormal := function(generators, normal, A, source)
  local B;
  if IsIdenticalObj(A, fail) then
    return fail;
  elif LANG_IsRepresentedGroup(A) then
    B := LANG.ExtendedEnvelope(generators, normal, A, source);
    if B <> fail or SemisimpleRank(LANG_RootDatum(A)) = ReductiveRank(LANG_RootDatum(A)) then
      return B;
    fi;
  elif LANG_IsProductGroup(A) then
    LANG.NoteLimit("it has several components, which limits its identity component to groups with ",
                   "one Frobenius map for all factors");
  else
    LANG.NoteCentralTorusLimit();
  fi;
  normal := LANG.ScalarFreeGenerators(normal);
  A := LANG.ConnectedEnvelope(normal, source);
  if not LANG_IsRepresentedGroup(A) then
    return fail;
  fi;
  return LANG.ExtendedEnvelope(generators, normal, A, source);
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

# The soluble factors of a normal subgroup may share a quotient, as the powers do in SL(2,3) wr 3.
# These are generators of the larger group that keeps each of its homogeneous submodules, or fail.
LANG.KernelOnHomogeneousParts := function(generators, normal, factors, source)
  local spaces, found;
  normal := List(normal, g -> LANG.Embed(g, LANG_Field(factors[1].generators[1])));
  spaces := Filtered(
    List(factors, factor -> LANG.HomogeneousSubmodule(factor.generators, normal, source)),
    S -> NrRows(S) > 0);
  found := LANG.ChainOfAction(generators,
                              List(generators, g -> LANG.PermutationOfSpaces(spaces, g)));
  if found = fail or IsEmpty(found.chain) then
    return fail;
  fi;
  return found.residues;
end;

# A represented group with several components, or fail. The sampler has a source of its own, so that
# it gives the same words in every basis.
LANG.DisconnectedEnvelope := function(generators, source)
  local next, earlier, bound, normal, isLast, factors, A, kernel, B;
  next := LANG.ElementSampler(generators, LANG.FixedRandomSource());
  earlier := 0;
  for bound in Concatenation(LANG.BoundsOnFactors, [QuoInt(NrRows(generators[1]) + 1, 2)]) do
    if 2 * earlier >= NrRows(generators[1]) then
      return fail;
    fi;
    normal := LANG.ClosureOfPowers(try -> next()^Lcm([1 .. bound]), next);
    isLast := normal = fail;
    if isLast and Characteristic(LANG_Field(generators[1])) <= bound then
      normal := LANG.ClosureOfUnipotents(next);
    fi;
    if normal <> fail and LANG.HasRoomForFactors(generators, normal, earlier, source) then
      Info(InfoLang, 1, "a normal subgroup, for at most ", bound, " simple factors");
      factors := LANG.AbsoluteFactors(normal, source);
      if factors <> fail and LANG.FindAtoms(factors) then
        A := LANG.ConnectedEnvelopeOfFactors(normal, factors, source);
        if IsIdenticalObj(A, fail)
           and ForAny(factors, f -> ForAny(f.atoms, LANG.IsSolubleFactor)) then
          kernel := LANG.KernelOnHomogeneousParts(generators, normal, factors, source);
          if kernel <> fail then
            normal := kernel;
            A := LANG.ConnectedEnvelope(normal, source);
          fi;
        fi;
        B := LANG.NotingLimitsFor(
          factors, {} -> LANG.EnvelopeOverNormal(generators, normal, A, source));
        if B <> fail or LANG_IsRepresentedGroup(A) then
          return B;
        fi;
      fi;
    fi;
    if isLast then
      return fail;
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
  elif LANG.FindAtoms(factors) then
    return LANG.ConnectedEnvelopeOfFactors(generators, factors, source);
  fi;
  return LANG.DisconnectedEnvelope(generators, source);
end;
