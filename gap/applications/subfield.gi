# Glasby and Howlett's algorithm. Parker's standard bases give the isomorphism between a module and
# its Frobenius twist, in packed matrices, as GAP's MeatAxe takes only GAP's own fields.

# The list of matrices, followed by a product of two linear combinations of them.
LANG.WithAlgebraElement := function(elements, coefficients)
  local d, sums;
  d := NrRows(elements[1]);
  sums := coefficients * LANG.FlatStack(elements);
  return Concatenation(elements, [Product([1, 2], i -> LANG_Reshape(LANG.Rows(sums, [i]), d, d))]);
end;

# A basis of the submodule that a vector generates. Corresponding vectors in isomorphic modules give
# corresponding bases.
LANG.StandardBasis := function(vector, elements)
  local basis, fresh, known;
  basis := vector;
  fresh := vector;
  while NrRows(fresh) > 0 and NrRows(basis) < NrCols(basis) do
    known := NrRows(basis);
    basis := LANG_Stack(Concatenation([basis], List(elements, g -> fresh * g)));
    basis := LANG.Rows(basis, LANG.IndependentRows(basis));
    fresh := LANG.Rows(basis, [known + 1 .. NrRows(basis)]);
  od;
  return basis;
end;

# Norton's test. An element of the algebra with an eigenspace of dimension 1 proves the module
# absolutely irreducible, if its eigenvectors generate the module and its dual. A fixed share of a
# full matrix algebra has one. The result is its recipe, the eigenvalue, and the standard basis.
LANG.IrreducibilityWitness := function(caller, generators, source)
  local elements, recipe, try, value, vector, basis;
  elements := generators;
  recipe := [];
  for try in [1 .. 100] do
    Info(InfoLang, 2, "an element with a simple eigenvalue: try ", try);
    Add(recipe, LANG.Random(source, LANG_Field(elements[1]), 2, Length(elements)));
    elements := LANG.WithAlgebraElement(elements, Last(recipe));
    for value in LANG.Roots(LANG_CharacteristicPolynomial(Last(elements))) do
      vector := LANG.Eigenvectors(Last(elements), value);
      basis := LANG.StandardBasis(LANG.Rows(vector, [1]), elements);
      if NrRows(basis) < NrCols(basis) or (NrRows(vector) = 1 and NrRows(LANG.StandardBasis(
           LANG.Eigenvectors(TransposedMat(Last(elements)), value),
           List(elements, TransposedMat))) < NrCols(basis)) then
        LANG.Error(caller, "<G> must be absolutely irreducible, but it is reducible");
      elif NrRows(vector) = 1 then
        return rec(recipe := recipe, value := value, basis := basis);
      fi;
    od;
  od;
  LANG.Error(caller, "<G> must be absolutely irreducible, but no element of its algebra was found ",
             "with a simple eigenvalue");
end;

# A matrix c with g^F = c * g * c^-1 for the p^j-th power map F, or fail if there is none.
LANG.FrobeniusIntertwiner := function(generators, witness, j)
  local twisted, elements, vector, basis, c;
  twisted := List(generators, g -> LANG.Frobenius(g, j));
  elements := Iterated(Concatenation([twisted], witness.recipe), LANG.WithAlgebraElement);
  vector := LANG.Eigenvectors(Last(elements), witness.value);
  if NrRows(vector) <> 1 then
    return fail;
  fi;
  basis := LANG.StandardBasis(vector, elements);
  c := basis^-1 * witness.basis;  # The twist is irreducible too, so the basis is complete.
  if ForAny([1 .. Length(generators)], i -> twisted[i] * c <> c * generators[i]) then
    return fail;
  fi;
  return c;
end;

# The subfield of that degree, among those that K is known to contain.
LANG.KnownSubfield := function(caller, K, degree)
  local k;
  k := K;
  while LANG.Degree(k) > degree and IsBound(LANG.FieldData(k).base) do
    k := LANG.FieldData(k).base;
  od;
  if LANG.Degree(k) = degree then
    return k;
  elif degree = 1 or (LANG.IsConway(k) and LANG.Degree(k) mod degree = 0) then
    return LANG.ConwayField(Characteristic(K), degree);
  fi;
  LANG.Error(caller, "<G> can be written over a field of degree ", degree, ", but its own field ",
             K, " was not built over one");
end;

# The smallest field k, and a matrix a such that all a * g * a^-1 lie over k.
LANG.GlasbyHowlett := function(group, options)
  local K, generators, witness, degree, c, prime, smaller, k, norm;
  K := group.field;
  c := LANG_Identity(K, group.dimension);
  generators := Concatenation([c], group.generators);
  witness := LANG.IrreducibilityWitness(options.caller, generators, options.randomSource);
  degree := LANG.Degree(K);
  for prime in Filtered(Factors(degree), IsPrimeInt) do
    smaller := LANG.FrobeniusIntertwiner(generators, witness, degree / prime);
    if smaller <> fail then
      c := smaller;
      degree := degree / prime;
    fi;
  od;
  k := LANG.KnownSubfield(options.caller, K, degree);
  if k = K then
    return rec(field := k, solution := c);
  fi;
  norm := LANG.Entry(LANG.TwistedNorm(c, LANG.RelativeDegree(K, k), LANG.FrobeniusPowers(k)), 1, 1);
  c := LANG_Scale(c, LANG.NormPreimage(LANG.Project(norm, k)^-1, K, options.randomSource));
  return rec(field := k,
             solution := LANG.SolveLang(LANG.LinearGroup(k, group.dimension, false), c, options));
end;

LANG.InstallOperation(WriteOverSmallestField, function(G, given...)
  local caller, options, group, found, images, result;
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
  result := GroupWithGenerators(List(images, LANG.Unpack){[1 .. Length(GeneratorsOfGroup(G))]},
                                LANG.Unpack(OneOp(images[1])));
  if HasSize(G) then
    SetSize(result, Size(G));
  fi;
  return rec(field := LANG.Domain(found.field), conjugator := LANG.Unpack(found.solution^-1),
             group := result);
end);
