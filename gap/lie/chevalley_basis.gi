# SPDX-License-Identifier: GPL-2.0-or-later
# The standard Chevalley basis of a packed algebra: from root vectors to the checked answer.

# The factor t for which [vector a, t * vector opposite] is the coroot of a, or fail. It is found
# from a root b whose pairing with that coroot is not zero modulo p.
LANG.CorootScale := function(frame, opposite, b, pairing)
  local value;
  value := LANG_Submatrix(frame.sum, [opposite], frame.toral)
           * TransposedMat(LANG_Rows(frame.weights, [b]));
  if IsZero(value) then
    return fail;
  fi;
  return pairing * Inverse(value);
end;

# The simple roots and coroots on the torus of a frame, as a reduced datum; or fail. Its member
# scales lists the factors that make the opposite vectors into y's, if the simple vectors are the
# x's. The short coroot of adjoint type B vanishes in characteristic 2; any factor will do for it.
LANG.ReducedDatumOfFrame := function(frame, coordinates, simple, C)
  local K, opposite, brackets, scales;
  K := LANG_Field(frame.sum);
  opposite := List(simple, a -> Position(coordinates.roots, -coordinates.roots[a]));
  if fail in opposite then
    return fail;
  fi;
  brackets := LANG_Submatrix(frame.sum, opposite, frame.toral);
  scales := List([1 .. Length(C)], function(i)
    local j;
    j := PositionProperty(C, row -> row[i] mod Characteristic(K) <> 0);
    if j <> fail then
      return LANG.CorootScale(frame, opposite[i], simple[j], C[j][i]);
    elif IsZero(LANG_Rows(brackets, [i])) then
      return LANG.Scalar(K, 1);
    fi;
    return fail;
  end);
  if fail in scales then
    return fail;
  fi;
  return rec(roots := LANG_Rows(frame.weights, simple), scales := scales,
             coroots := LANG.ScaleRows(brackets, LANG.StackRows(K, 1, scales)));
end;

# The factor of the vector of c = a + b, given those of the simple roots and of b; or fail. The
# paper has e_c = [e_a, e_b] / N(a, b). If p divides that constant, [e_-a, e_c] = N(-a, c) e_b
# serves. If p divides both, then c is the root 2a + b of G2 and p = 2: its x is arbitrary, and its
# coroot fixes its y.
LANG.ScaleOfSum := function(R, frame, vectors, scales, a, b, c)
  local K, ratio, forward, backward;
  K := LANG_Field(frame.sum);
  # The coefficient of vector to in [e_by, vector from], over the structure constant.
  ratio := function(by, from, to)
    local constant, entry;
    constant := LANG.Scalar(K, LANG.StructureConstant(R, by, from));
    entry := LANG.Entry(frame.sum, vectors[from], vectors[to]);
    if IsZero(constant) or IsZero(entry) then
      return fail;
    fi;
    return scales[by] * entry * Inverse(constant);
  end;
  forward := ratio(a, b, c);
  if forward <> fail then
    return scales[b] * forward;
  fi;
  backward := ratio(LANG.NegativeRoot(R, a), c, b);
  if backward <> fail then
    return scales[b] * Inverse(backward);
  elif c <= LANG_NrPositiveRoots(R) then
    return LANG.Scalar(K, 1);
  fi;
  return LANG.CorootScale(frame, vectors[c], vectors[LANG.NegativeRoot(R, a)], 1);
end;

# The x's and y's, or fail. vectors[a] is the frame's vector for root a of R, and yScales lists the
# factors of the simple y's. The other roots follow by height, each from its extraspecial pair.
LANG.ScaleRootVectors := function(R, frame, vectors, yScales)
  local K, N, l, scales, c, pair, shift;
  K := LANG_Field(frame.sum);
  N := LANG_NrPositiveRoots(R);
  l := SemisimpleRank(R);
  scales := ListWithIdenticalEntries(l, LANG.Scalar(K, 1));
  scales{N + [1 .. l]} := yScales;
  for c in [l + 1 .. N] do
    pair := LANG_ExtraspecialPairs(R)[c];
    for shift in [0, N] do
      scales[c + shift] := LANG.ScaleOfSum(R, frame, vectors, scales, pair[1] + shift,
                                           pair[2] + shift, c + shift);
      if scales[c + shift] = fail then
        return fail;
      fi;
    od;
  od;
  return LANG.ScaleRows(LANG_Rows(frame.vectors, vectors), LANG.StackRows(K, 1, scales));
end;

# Figure 9 of the paper, StandardChevalleyBasis, once the root spaces and simple roots are known.
# The result is unchecked, and fail if the frame does not bear out the reading.
LANG.BasisOfFrame := function(frame, reading)
  local R, reduced, nodes, vectors, rootVectors, cocharacters;
  R := reading.datum;
  reduced := reading.reduced;
  nodes := reading.nodes;
  vectors := LANG.VectorsOfRoots(R, reading.system.coordinates, reading.system.simple{nodes});
  if vectors = fail then
    return fail;
  fi;
  rootVectors := LANG.ScaleRootVectors(R, frame, vectors, reduced.scales{nodes});
  cocharacters := LANG.CocharacterBasis(R, LANG.RenumberReducedDatum(reduced, nodes));
  if rootVectors = fail or cocharacters = fail then
    return fail;
  fi;
  return LANG_Stack([rootVectors, cocharacters * frame.torus]);
end;

# This many matrices ad are formed at once: enough for a fast product, and few enough for memory.
LANG.AdBatch := 64;

# Whether d rows are a basis with the table of R, of dimension d. Given the Jacobi identity, the
# elements whose ad has the standard matrix form a subalgebra, so generators suffice; those in the
# list known of rec(element, ad) come first. Otherwise every product is compared.
LANG.HasStandardTable := function(algebra, basis, R, known)
  local family, d, inverse, units, generators;
  family := LANG_AdFamily(R);
  d := algebra.dimension;
  inverse := Inverse(basis);
  if inverse = fail then
    return false;
  fi;
  units := LANG.WholeAlgebra(algebra);
  if algebra.mayBreakJacobi then
    return ForAll([0 .. QuoInt(d - 1, LANG.AdBatch)], function(done)
      local batch;
      batch := [done * LANG.AdBatch + 1 .. Minimum((done + 1) * LANG.AdBatch, d)];
      return not false in ListN(batch, algebra.ads(LANG_Rows(basis, batch)),
        {i, ad} -> basis * ad = LANG_SparseProduct(family, LANG_Rows(units, [i]), basis));
    end);
  fi;
  generators := LANG.SubalgebraClosure(algebra, units, List(known,
    x -> rec(element := x.element, bracket := LANG.RightMultiplication(x.ad)))).generators;
  return ForAll(generators,
    x -> x.bracket(basis) = LANG_SparseCombination(family, x.element * inverse) * basis);
end;

# The ways to read a frame, as rec(system, reduced): one, or more if a component can be A3 or G2.
LANG.ReadingsOfFrame := function(frame)
  local readings, system, reduced;
  readings := [];
  system := LANG.RootCoordinates(frame);
  if system <> fail then
    system := LANG.SortedRootSystem(system);
  fi;
  while system <> fail do
    reduced := LANG.ReducedDatumOfFrame(frame, system.coordinates, system.simple,
                                        system.cartanMatrix);
    if reduced = fail then
      break;
    fi;
    Add(readings, rec(system := system, reduced := reduced));
    system := LANG.FoldedRootSystem(system, reduced);
  od;
  return readings;
end;

# The first reading that R fits, or else the first that any root datum fits; or fail. It gets the
# members datum and nodes, the result of LANG.MatchSimpleRoots.
LANG.ChooseReading := function(readings, R)
  local choose, reading;
  for choose in [{C, reduced} -> R, LANG.FittingRootDatum] do
    for reading in readings do
      reading.datum := choose(reading.system.cartanMatrix, reading.reduced);
      if reading.datum <> fail then
        reading.nodes := LANG.MatchSimpleRoots(reading.datum, reading.reduced,
                                               reading.system.cartanMatrix);
        if reading.nodes <> fail then
          return reading;
        fi;
      fi;
    od;
  od;
  return fail;
end;

# One try, from a candidate rec(torus, spaces, split) whose spaces should be those of the roots:
# rec(basis, datum), or the reason for failure. The datum is R if that fits, and otherwise one that
# does.
LANG.TryChevalleyBasis := function(algebra, R, candidate, known)
  local frame, readings, reading, basis;
  if not candidate.split then
    return LANG.LieFailures.notSplit;
  elif ForAny(candidate.spaces, space -> NrRows(space) > 1) then
    return LANG.LieFailures.multiplicity;
  fi;
  frame := LANG.Frame(algebra, LANG.StackRows(algebra.field, algebra.dimension, candidate.spaces),
                      candidate.torus);
  if frame = fail then
    return LANG.LieFailures.multiplicity;
  fi;
  readings := LANG.ReadingsOfFrame(frame);
  if IsEmpty(readings) then
    return LANG.LieFailures.rootSystem;
  fi;
  reading := LANG.ChooseReading(readings, R);
  if reading = fail then
    return LANG.LieFailures.rootDatum;
  fi;
  basis := LANG.BasisOfFrame(frame, reading);
  known := Concatenation(known{[1 .. Minimum(3, Length(known))]}, [frame.known]);
  if basis = fail or not LANG.HasStandardTable(algebra, basis, reading.datum, known) then
    return LANG.LieFailures.table;
  fi;
  return rec(basis := basis, datum := reading.datum);
end;

LANG.RecogniseLieAlgebra := function(caller, algebra, R, method, rs)
  local sampler, reasons, start, mostSettled, candidate, result;
  if method = "paper" then
    LANG.RequireLargeCharacteristic(caller, algebra);
  elif R <> fail and Characteristic(algebra.field) = 2 then
    LANG.RequireSupportInCharacteristicTwo(caller, R);
  fi;
  Info(InfoLang, 1, "a Chevalley basis in dimension ", algebra.dimension);
  sampler := LANG.AdSampler(algebra, rs);
  reasons := [];
  start := LANG.FreshStart(algebra);
  mostSettled := 0;
  repeat
    if method = "paper" then
      candidate := LANG.WeightSpacesByReflections(algebra, rs);
    else
      candidate := LANG.WeightSpacesByGradings(algebra, start, sampler, rs);
      candidate.spaces := LANG.SplitWeightSpaces(algebra, candidate.spaces, candidate.torus, rs);
    fi;
    result := LANG.TryChevalleyBasis(algebra, R, candidate, sampler.known);
    if not IsRecord(result) then
      start := LANG.NextStart(algebra, start, candidate);
      # A try that finds more root spaces than any before is no evidence against the algebra.
      if start.settled > mostSettled then
        mostSettled := start.settled;
      else
        Add(reasons, result);
        Info(InfoLang, 2, "try ", Length(reasons), " suggests that <L> ", result);
        LANG.ConsiderGivingUp(caller, algebra, reasons, rs);
      fi;
      # The elements drawn so far may lie in a proper subalgebra, and must not doom every try.
      sampler.draw(true);
    fi;
  until IsRecord(result);
  if R <> fail and not IsIdenticalObj(result.datum, R) then
    LANG.RefuseRootDatum(caller, R, result.datum);
  fi;
  return result;
end;

LANG.StandardChevalleyBasis := {caller, algebra, R, method, rs} ->
  LANG.RecogniseLieAlgebra(caller, algebra, R, method, rs).basis;
