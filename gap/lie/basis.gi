# The standard Chevalley basis of a packed algebra: from root vectors to the checked answer.

# The simple roots and coroots on the torus of a frame, as a reduced datum; or fail. Its member
# scales has the factors that make the opposite vectors into y's, if the simple vectors are the x's.
# The equation [h_a, x_a] = 2 x_a fixes them; in characteristic 2, a neighbour of a does.
LANG.ReducedDatumOfFrame := function(frame, coordinates, simple, C)
  local p, opposite, roots, brackets, values, scales, i, j;
  p := Characteristic(LANG_Field(frame.sum));
  opposite := List(simple, a -> Position(coordinates.roots, -coordinates.roots[a]));
  if fail in opposite then
    return fail;
  fi;
  roots := LANG.Rows(frame.weights, simple);
  brackets := LANG_Submatrix(frame.sum, opposite, frame.toral);
  values := roots * TransposedMat(brackets);
  scales := LANG_Zero(LANG_Field(roots), 0, 1);
  for i in [1 .. Length(C)] do
    j := PositionProperty(C, row -> row[i] mod p <> 0);
    if j = fail or IsZero(LANG.Entry(values, j, i)) then
      return fail;
    fi;
    scales := LANG_Stack([scales, C[j][i] * Inverse(LANG.Entry(values, j, i))]);
  od;
  return rec(roots := roots, coroots := LANG.ScaleRows(brackets, scales), scales := scales);
end;

# The x's and y's, or fail. vectors[a] is the frame's vector for root a of R, and yScales has the
# factors of the simple y's. Each other e_c is [e_a, e_b] / N(a, b) for its extraspecial pair. If p
# divides that constant, then c is long, and [e_-a, e_c] = N(-a, c) e_b serves.
LANG.ScaleRootVectors := function(R, frame, vectors, yScales)
  local K, N, l, scales, coefficient, c, shift, a, b, opposite;
  K := LANG_Field(frame.sum);
  N := LANG_NrPositiveRoots(R);
  l := SemisimpleRank(R);
  scales := ListWithIdenticalEntries(l, LANG.Identity(K, 1));
  scales{N + [1 .. l]} := LANG.RowList(yScales);
  # [e_a, vector b] over N(a, b) times vector a + b, or fail.
  coefficient := function(a, b, sum)
    local constant, entry;
    constant := LANG.Scalar(K, LANG.StructureConstant(R, a, b));
    entry := LANG.Entry(frame.sum, vectors[b], vectors[sum]);
    if IsZero(constant) or IsZero(entry) then
      return fail;
    fi;
    return scales[a] * entry * Inverse(constant);
  end;
  for c in [l + 1 .. N] do
    for shift in [0, N] do
      a := LANG_ExtraspecialPairs(R)[c][1] + shift;
      b := LANG_ExtraspecialPairs(R)[c][2] + shift;
      scales[c + shift] := coefficient(a, b, c + shift);
      if scales[c + shift] = fail then
        opposite := coefficient(LANG.NegativeRoot(R, a), c + shift, b);
        if opposite = fail then
          return fail;
        fi;
        scales[c + shift] := Inverse(opposite);
      fi;
      scales[c + shift] := scales[c + shift] * scales[b];
    od;
  od;
  return LANG.ScaleRows(LANG.Rows(frame.vectors, vectors),
                        LANG_Stack(Concatenation([LANG_Zero(K, 0, 1)], scales)));
end;

# The paper's StandardChevalleyBasis, once the root spaces and simple roots are known. The result
# is unchecked, and fail if the frame does not fit R.
LANG.BasisOfFrame := function(R, frame, system, reduced)
  local nodes, vectors, rootVectors, cocharacters;
  nodes := LANG.MatchSimpleRoots(R, reduced, system.cartanMatrix);
  if nodes = fail then
    return fail;
  fi;
  vectors := LANG.VectorsOfRoots(R, system.coordinates, system.simple{nodes});
  if vectors = fail then
    return fail;
  fi;
  rootVectors := LANG.ScaleRootVectors(R, frame, vectors, LANG.Rows(reduced.scales, nodes));
  cocharacters := LANG.CocharacterBasis(R, LANG.RenumberReducedDatum(reduced, nodes));
  if rootVectors = fail or cocharacters = fail then
    return fail;
  fi;
  return LANG_Stack([rootVectors, cocharacters * frame.torus]);
end;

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
  if LANG.MayBreakJacobi(algebra) then
    return ForAll([1, 65 .. 1 + 64 * QuoInt(d - 1, 64)], function(first)
      local batch;
      batch := [first .. Minimum(first + 63, d)];
      return not false in ListN(batch, LANG.AdMatrices(algebra, LANG.Rows(basis, batch)),
        {i, ad} -> basis * ad = LANG_SparseProduct(family, LANG.Rows(units, [i]), basis));
    end);
  fi;
  generators := LANG.SubalgebraClosure(algebra, units, List(known,
    x -> rec(element := x.element, bracket := LANG.RightMultiplication(x.ad)))).generators;
  return ForAll(generators,
    x -> x.bracket(basis) = LANG_SparseCombination(family, x.element * inverse) * basis);
end;

# One try, from the weight spaces of a candidate torus: rec(basis, datum), or the reason for
# failure. The datum is R if that fits, and otherwise one that does.
LANG.TryChevalleyBasis := function(algebra, R, weightSpaces, known, rs)
  local vectors, frame, system, reduced, basis;
  vectors := LANG.RootVectors(algebra, weightSpaces.spaces, weightSpaces.torus, rs);
  if vectors = fail then
    return LANG.LieFailures.multiplicity;
  fi;
  frame := LANG.Frame(algebra, vectors, weightSpaces.torus);
  if frame = fail then
    return LANG.LieFailures.multiplicity;
  fi;
  system := LANG.RootSystemOfFrame(frame);
  if system = fail then
    return LANG.LieFailures.rootSystem;
  fi;
  reduced := LANG.ReducedDatumOfFrame(frame, system.coordinates, system.simple,
                                      system.cartanMatrix);
  if reduced = fail then
    return LANG.LieFailures.rootSystem;
  fi;
  if R = fail or LANG.MatchSimpleRoots(R, reduced, system.cartanMatrix) = fail then
    R := LANG.FittingRootDatum(system.cartanMatrix, reduced);
    if R = fail then
      return LANG.LieFailures.rootDatum;
    fi;
  fi;
  basis := LANG.BasisOfFrame(R, frame, system, reduced);
  known := Concatenation(known{[1 .. Minimum(3, Length(known))]}, [frame.known]);
  if basis = fail or not LANG.HasStandardTable(algebra, basis, R, known) then
    return LANG.LieFailures.table;
  fi;
  return rec(basis := basis, datum := R);
end;

LANG.RecogniseLieAlgebra := function(caller, algebra, R, method, rs)
  local sampler, reasons, result;
  if method = "paper" then
    LANG.RequireLargeCharacteristic(caller, algebra);
  fi;
  Info(InfoLang, 2, "a Chevalley basis in dimension ", algebra.dimension);
  sampler := LANG.AdSampler(algebra, rs);
  reasons := [];
  repeat
    if method = "paper" then
      result := LANG.WeightSpacesByReflections(algebra, rs);
    else
      result := LANG.WeightSpacesByGradings(algebra, sampler);
    fi;
    if IsRecord(result) then
      result := LANG.TryChevalleyBasis(algebra, R, result, sampler.known, rs);
    fi;
    if not IsRecord(result) then
      Add(reasons, result);
      Info(InfoLang, 3, "try ", Length(reasons), " suggests that <L> ", result);
      LANG.ConsiderGivingUp(caller, algebra, reasons, rs);
    fi;
  until IsRecord(result);
  if R <> fail and not IsIdenticalObj(result.datum, R) then
    LANG.RefuseRootDatum(caller, R, result.datum);
  fi;
  return result;
end;

LANG.StandardChevalleyBasis := {caller, algebra, R, method, rs} ->
  LANG.RecogniseLieAlgebra(caller, algebra, R, method, rs).basis;
