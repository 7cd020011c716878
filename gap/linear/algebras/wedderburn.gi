# SPDX-License-Identifier: GPL-2.0-or-later
# The radical J of an algebra A of matrices over a finite field E, and the simple components of A/J.
#
# The natural module is faithful, so J is what acts as zero on all its composition factors, and the
# components correspond to their isomorphism types. On a factor of dimension n e whose endomorphisms
# are a field L of degree e, the algebra acts as all n x n matrices over L.
#
# The MeatAxe sees only the subalgebra B of a few random elements, and factors are told apart by the
# characteristic polynomials of those. If A keeps the series, and acts on all its factors together
# with the dimension sum n^2 e of one factor of each type, then A acts there as B does, and no two
# types were confused. One elimination shows that, and gives J and a linear section of A -> A/J.

# The first try has this many random elements, and each further one doubles their number.
LANG.FirstAlgebraSample := 4;

# The field L of the endomorphisms of a factor of LANG.CompositionSeries, as
#   field, centre   L, and a matrix on the factor that generates it
#   left, right     dual bases over L of an eigenspace of that matrix
LANG.SplittingOfFactor := function(factor, source)
  local one, maps, L, centre, root, left, right;
  one := OneOp(factor.generators[1]);
  maps := [one];
  if factor.degree > 1 then
    maps := LANG.ModuleHomomorphisms(factor.generators, factor.generators, rec());
  fi;
  if Length(maps) = 1 then
    return rec(field := LANG_Field(one), centre := one, left := one, right := one);
  fi;
  L := LANG.Extension(LANG_Field(one), Length(maps));
  centre := LANG.Search("a generator of the endomorphisms", LANG.TriesFor(1/2), function()
    local z;
    z := LANG.RandomInSpan(LANG.FlatStack(maps), 1, source)[1];
    if LANG.PolynomialDegree(LANG.MinimalPolynomial(z)) < Length(maps) then
      return fail;
    fi;
    return z;
  end);
  root := LANG.PolynomialRoots(LANG.Embed(LANG.MinimalPolynomial(centre), L))[1];
  left := LANG.Eigenvectors(LANG.Embed(centre, L), root);
  right := TransposedMat(LANG.Eigenvectors(LANG.Embed(TransposedMat(centre), L), root));
  return rec(field := L, centre := centre, left := left, right := right * (left * right)^-1);
end;

# A simple component has the four parts of LANG.SplittingOfFactor, and
#   size, degree    n and e
#   multiplicity    the number of composition factors of its type
#   rows, columns   x acts on one of them by rows * x * columns, which is called its block
#   section         rec(basis, pivots): flattened elements of A that are zero on the other
#                   components. Their flattened blocks have the identity matrix at the pivots.
LANG.NewSimpleComponent := {splitting, multiplicity, rows, columns, section} -> rec(
  field := splitting.field, centre := splitting.centre, left := splitting.left,
  right := splitting.right, size := NrRows(splitting.left),
  degree := NrRows(rows) / NrRows(splitting.left), multiplicity := multiplicity, rows := rows,
  columns := columns, section := section);

# The result of LANG.WedderburnDecomposition, or fail if the sample is too small.
LANG.DecompositionFromSample := function(algebra, sample, source)
  local series, inverse, labels, keeps, triangular, types, first, splittings, places, width,
        echelon, d, part, start, components;
  series := LANG.CompositionSeries(sample, source);
  inverse := series.basis^-1;
  labels := LANG.BlockLabels(List(series.factors, factor -> NrRows(factor.generators[1])));
  keeps := flat -> IsZero(LANG.Columns(flat, LANG.PlacesWhere(labels, \<)));
  # One more element shows most failures at a small part of the cost.
  if not keeps(LANG.Flat(series.basis * LANG.RandomInSpan(algebra.basis, 1, source)[1] * inverse))
  then
    return fail;
  fi;
  triangular := LANG.MultiplyEach(series.basis, algebra.basis, inverse);
  if not keeps(triangular) then
    return fail;
  fi;
  types := List(series.factors, factor -> List(factor.generators, LANG_CharacteristicPolynomial));
  types := List(types, type -> Position(types, type));
  first := Set(types);
  splittings := List(series.factors{first}, factor -> LANG.SplittingOfFactor(factor, source));
  places := List(first, t -> LANG.PlacesWhere(labels, {i, j} -> i = t and j = t));
  Add(places, LANG.PlacesWhere(labels, {i, j} -> i = j and not i in first));
  width := Sum(places, Length);
  echelon := LANG_Echelon(LANG.Augment([LANG.Columns(triangular, Concatenation(places)),
                                        algebra.basis]));
  if Number(echelon.pivots, pivot -> pivot <= width)
     <> Sum(splittings, splitting -> NrRows(splitting.left) * NrCols(splitting.left)) then
    return fail;
  fi;
  d := NrRows(inverse);
  part := function(offset, length)
    local rows;
    rows := PositionsProperty(echelon.pivots, pivot -> offset < pivot and pivot <= offset + length);
    return rec(basis := LANG_Submatrix(echelon.basis, rows, width + [1 .. d^2]),
               pivots := echelon.pivots{rows} - offset);
  end;
  start := i -> Sum(places{[1 .. i - 1]}, Length);
  components := List([1 .. Length(first)], i -> LANG.NewSimpleComponent(
    splittings[i], Number(types, type -> type = first[i]),
    LANG_Rows(series.basis, Positions(labels, first[i])),
    LANG.Columns(inverse, Positions(labels, first[i])), part(start(i), Length(places[i]))));
  return rec(algebra := algebra, field := LANG_Field(inverse), dimension := d,
             components := components, radical := part(width, d^2));
end;

# rec(algebra, field, dimension, components, radical) for an algebra with identity. The dimension is
# that of the matrices, and the radical is an echelon span. The result is the same in every run.
LANG.WedderburnDecomposition := function(algebra)
  local source, sample;
  source := LANG.FixedRandomSource();
  sample := [];
  # The last tries have several times as many elements as the algebra has dimensions.
  return LANG.Search("the simple components", Log2Int(NrRows(algebra.basis)) + 6, function()
    Append(sample, LANG.RandomInSpan(algebra.basis,
                                     Maximum(LANG.FirstAlgebraSample, Length(sample)), source));
    return LANG.DecompositionFromSample(algebra, sample, source);
  end);
end;

# The matrix of x on a composition factor. Here x may lie over an extension of E.
LANG.BlockInComponent := {component, x} -> component.rows * x * component.columns;

# The image over L of an element of A.
LANG.ImageInComponent := {component, x} ->
  component.left * LANG.BlockInComponent(component, x) * component.right;

# The sum over E of the conjugates of a matrix over L of the size of a block.
LANG.TraceOfComponent := function(component, y)
  local E;
  E := LANG_Field(component.rows);
  if component.degree = 1 then
    return y;
  fi;
  return LANG.Project(LANG.TwistedTrace(y, LANG_Identity(component.field, 1),
                                        OneOp(component.centre), component.degree, E), E);
end;

# An element of A with the image y in this component, and zero in the others.
LANG.LiftFromComponent := function(component, y)
  local d;
  d := NrCols(component.rows);
  if component.degree > 1 then
    y := LANG.TraceOfComponent(component, component.right * y * component.left);
  fi;
  return LANG_Reshape(LANG.Columns(LANG.Flat(y), component.section.pivots)
                      * component.section.basis, d, d);
end;

# The same with the identity in the other components.
LANG.UnitFromComponent := function(component, y)
  y := LANG.LiftFromComponent(component, y - OneOp(y));
  return y + OneOp(y);
end;

# Beyond d random elements of J, this many more almost always give all of W J for a subspace W.
LANG.SpareRadicalElements := 20;

# The series in which each space is spanned by the images of the one before under the matrices, as
# rec(basis, levels): the rows of the basis whose level is above i span the space i. The levels
# increase. The result is fail unless the series reaches zero.
LANG.SeriesOfImages := function(matrices)
  local upper, lower, layers;
  upper := OneOp(matrices[1]);
  layers := [];
  while NrRows(upper) > 0 do
    lower := LANG_Echelon(LANG_Stack(List(matrices, x -> upper * x)));
    if NrRows(lower.basis) = NrRows(upper) then
      return fail;
    fi;
    Add(layers, LANG_Echelon(LANG.ReduceRows(lower, upper)).basis);
    upper := lower.basis;
  od;
  return rec(basis := LANG_Stack(layers), levels := LANG.BlockLabels(List(layers, NrRows)));
end;

# The series V > V J > V J^2 > ... of the natural module, in that form.
LANG.RadicalSeries := function(decomposition)
  local source, radical;
  source := LANG.FixedRandomSource();
  radical := decomposition.radical.basis;
  return LANG.Search("the radical series", LANG.TriesFor(1/2), function()
    local series;
    series := LANG.SeriesOfImages(
      LANG.RandomInSpan(radical, decomposition.dimension + LANG.SpareRadicalElements, source));
    if not IsZero(LANG.Columns(LANG.MultiplyEach(series.basis, radical, series.basis^-1),
                               LANG.PlacesWhere(series.levels, {i, j} -> i >= j))) then
      return fail;
    fi;
    return series;
  end);
end;

# The algebra of all matrices that keep such a series.
LANG.StabiliserOfSeries := function(series)
  local places;
  places := LANG.PlacesWhere(series.levels, {i, j} -> i <= j);
  return LANG_Echelon(LANG.MultiplyEach(series.basis^-1,
    LANG.Columns(LANG_Identity(LANG_Field(series.basis), Length(places)),
                 LANG.Positions(places, Length(series.levels)^2)), series.basis));
end;
