# SPDX-License-Identifier: GPL-2.0-or-later
# The unipotent classes of the types A to D, from the natural module V.
#
# A generic e of degree 2 splits V into Jordan chains. Those of length m start in a space P_m of
# degree 1 - m, which has the form (u, v e^(m-1)). The partition and the types of these forms
# determine the class in the isometry group, or in GL (Wall). The reductive part of the centraliser
# is the product of the isometry groups of the P_m.
#
# Chains on normal bases of the P_m give a basis of V, and two such bases differ by an isometry that
# conjugates the two elements. Its determinant, and its spinor norm, modulo those of the centraliser
# tell the classes of the simply connected group apart.

# A result of LANG.NaturalSpace, whose basis is homogeneous. It also has X as `group`, its
# `dimension`, and the matrices of the positive roots as `vectors` and as a sparse `family`. A
# unitary space has an `imaginary` scalar of trace 0, and a bilinear one a `nonsquare`.
LANG.SpaceOfChains := function(X)
  local R, nodes, space, y;
  R := LANG_RootDatum(X);
  nodes := [1 .. SemisimpleRank(R)];
  space := LANG.NaturalSpace(LANG_AdjointGroup(X), LANG.SplitField(X),
                             rec(nodes := nodes, length := 1,
                                 weight := LANG.Positions([1], Length(nodes))));
  space.group := X;
  space.dimension := space.module!.dimension;
  space.vectors := space.module!.rootVectors{[1 .. LANG_NrPositiveRoots(R)]};
  space.family := LANG_SparseFamily(space.dimension, space.dimension, space.vectors);
  if LANG.KindOfChains(space, 1) = "unitary" then
    y := LANG.Generator(space.field);
    space.imaginary := y - LANG.Adjoint(space.form, y);
  elif space.form <> fail then
    space.nonsquare := LANG.HallTorusGenerators([[Size(space.field) - 1]], [2], space.field)[1];
  fi;
  return space;
end;

LANG.MatrixOfRow := {space, row} -> LANG.Descend(
  space.basis * LANG_SparseCombination(space.family, row) * space.inverse, space.field);

# Each root vector has an entry 1 or -1.
LANG.RowOfMatrix := function(space, e)
  local entries, row;
  e := space.inverse * LANG.Embed(e, LANG_Field(space.basis)) * space.basis;
  entries := List(space.vectors,
                  sparse -> First(TransposedMat(sparse), entry -> AbsInt(entry[3]) = 1));
  row := LANG.Columns(LANG.Flat(e),
                      List(entries, entry -> (entry[1] - 1) * space.dimension + entry[2]));
  return LANG.MergeRows(row, -row, List(entries, entry -> entry[3] < 0));
end;

# The kind of the form on P_m: "linear", or one of LANG.FormKinds.
LANG.KindOfChains := function(space, m)
  if space.form = fail then
    return "linear";
  elif space.form.kind = "unitary" or IsOddInt(m) then
    return space.form.kind;
  fi;
  return Difference(["orthogonal", "symplectic"], [space.form.kind])[1];
end;

LANG.HasSquareDeterminant := gram -> LANG.SquareRoot(LANG_Determinant(gram)) <> fail;

LANG.OrderOfIsometries := function(kind, gram, q)
  local n;
  n := NrRows(gram);
  if kind <> "orthogonal" then
    return LANG.OrderOfClassicalGroup(kind, n, q);
  elif IsOddInt(n) or LANG.HasSquareDeterminant(gram) = IsEvenInt(n * (q - 1) / 4) then
    return 2 * LANG.OrderOfClassicalGroup("plus", n, q);
  fi;
  return 2 * LANG.OrderOfClassicalGroup("minus", n, q);
end;

# The n x n matrix with the entries (-1)^(i - 1) on the second diagonal.
LANG.AlternatingAntidiagonal := {K, n} -> LANG.PackSparse(
  [[1 .. n], [n, n - 1 .. 1], List([1 .. n], i -> (-1)^(i - 1))], n, K);

# The matrices of the possible forms on a space P_m of dimension n.
LANG.FormsOfChains := function(space, m, n)
  local kind, one;
  kind := LANG.KindOfChains(space, m);
  one := LANG_Identity(space.field, n);
  if kind = "symplectic" then
    return List(Filtered([n], IsEvenInt), n -> LANG.AlternatingAntidiagonal(space.field, n));
  elif kind = "orthogonal" then
    return [one,
            LANG.DiagonalMatrix(LANG.Augment([LANG.Ones(space.field, n - 1), space.nonsquare]))];
  elif kind = "unitary" and IsEvenInt(m) then
    return [LANG_Scale(one, space.imaginary)];
  fi;
  return [one];
end;

# A basis by decreasing degree. The matrix of the form on it depends only on the degrees, and on the
# type of the form in degree 0.
LANG.GradedBasis := function(form, degrees, K)
  local order, part, positive, zero, negative;
  order := [1 .. Length(degrees)];
  StableSortBy(order, i -> -degrees[i]);
  part := sign -> LANG_Rows(LANG_Identity(K, Length(degrees)),
                            Filtered(order, i -> SignInt(degrees[i]) = sign));
  positive := part(1);
  zero := part(0);
  negative := part(-1);
  if form <> fail and NrRows(zero) > 0 then
    zero := LANG.NormalBasis(LANG.FormLike(form, LANG.Pairing(form, zero, zero))) * zero;
  fi;
  if form <> fail and NrRows(positive) > 0 then
    negative := LANG.Adjoint(form, LANG.Pairing(form, positive, negative))^-1 * negative;
  fi;
  return LANG_Stack([positive, zero, negative]);
end;

# The matrix on V with n chains of length m for each pair [m, n], and these forms on their starts;
# or fail if the form of V has another type. `graded` is a graded basis of V.
LANG.MatrixOfChains := function(space, parts, grams, graded)
  local K, e, degrees, form, basis;
  K := space.field;
  e := LANG.BlockDiagonal(List(parts, part -> LANG.KroneckerProduct(
    LANG.Columns(LANG_Identity(K, part[1]), [0 .. part[1] - 1]), LANG_Identity(K, part[2]))));
  degrees := Concatenation(ListX(parts, part -> [1 .. part[1]],
    {part, i} -> ListWithIdenticalEntries(part[2], 2 * i - 1 - part[1])));
  form := space.form;
  if form <> fail then
    form := LANG.FormLike(form, LANG.BlockDiagonal(ListN(parts, grams, {part, gram} ->
      LANG.KroneckerProduct(LANG.AlternatingAntidiagonal(K, part[1]), gram))));
  fi;
  basis := LANG.GradedBasis(form, degrees, K);
  if form <> fail
     and LANG.Pairing(form, basis, basis) <> LANG.Pairing(space.form, graded, graded) then
    return fail;
  fi;
  basis := basis^-1 * graded;
  return basis^-1 * e * basis;
end;

# rec(all, classes): the number of determinants in GL or GU, and the index of those of the
# centraliser.
LANG.DeterminantsOfChains := function(space, lengths)
  local all;
  all := Size(LANG_BaseField(space.group)) - 1;
  if space.form <> fail then
    all := all + 2;
  fi;
  return rec(all := all, classes := GcdInt(all, Gcd(lengths)));
end;

# Whether the class in the isometry group can hold more than one class of X. An orthogonal group of
# dimension 2 or more has all determinants and spinor norms.
LANG.SplitsInCover := function(space, parts)
  if LANG.KindOfChains(space, 1) in ["linear", "unitary"] then
    return LANG.DeterminantsOfChains(space, List(parts, First)).classes > 1;
  fi;
  return space.form.kind = "orthogonal"
         and ForAll(parts, part -> IsEvenInt(part[1]) or part[2] = 1);
end;

LANG.ClassicalSeeds := function(space)
  local X, R, q, whole, seeds, partition, parts, choices, degrees, diagram, graded, grams, e, seed;
  X := space.group;
  R := LANG_RootDatum(X);
  q := Size(LANG_BaseField(X));
  whole := LANG_Identity(space.field, space.dimension);
  if space.form <> fail then
    whole := space.form.gram;
  fi;
  whole := LANG.OrderOfIsometries(LANG.KindOfChains(space, 1), whole, q);
  seeds := [];
  for partition in Partitions(space.dimension) do
    parts := Collected(partition);
    choices := Cartesian(List(parts, part -> LANG.FormsOfChains(space, part[1], part[2])));
    degrees := -SortedList(Concatenation(List(partition, m -> [1 - m, 3 - m .. m - 1])));
    diagram := List(space.vectors{[1 .. SemisimpleRank(R)]},
                    sparse -> degrees[sparse[2][1]] - degrees[sparse[1][1]]);
    if not IsEmpty(choices) and Permuted(diagram, LANG_Symmetry(X)) = diagram then
      graded := LANG.GradedBasis(space.form, degrees, space.field);
      for grams in choices do
        e := LANG.MatrixOfChains(space, parts, grams, graded);
        if e <> fail then
          seed := rec(name := partition, diagram := diagram, row := LANG.RowOfMatrix(space, e),
            size := whole / q^LANG.RadicalDimension(R, diagram) / Product(ListN(parts, grams,
              {part, gram} -> LANG.OrderOfIsometries(LANG.KindOfChains(space, part[1]), gram, q))),
            maySplit := Length(choices) > 1 or LANG.SplitsInCover(space, parts));
          if LANG.KindOfChains(space, 1) = "orthogonal" and not 0 in degrees then
            seed.twin := LANG.SymmetryOfType(2, "D", SemisimpleRank(R));
          fi;
          Add(seeds, seed);
        fi;
      od;
    fi;
  od;
  return seeds;
end;

# A rec(length, rows, gram) for each space P_m of a matrix e; `gram` is hermitian in a unitary
# group.
LANG.StartsOfChains := function(space, degrees, e)
  local one, starts, m, rows, power, gram;
  one := OneOp(e);
  starts := [];
  for m in [1 .. Maximum(degrees) + 1] do
    if Number(degrees, d -> d = 1 - m) > Number(degrees, d -> d = -1 - m) then
      power := e^(m - 1);
      rows := LANG_Rows(one, Positions(degrees, 1 - m));
      rows := LANG.Nullspace(rows * power * e) * rows;
      gram := fail;
      if space.form <> fail then
        gram := LANG.Pairing(space.form, rows, rows * power);
      fi;
      if IsBound(space.imaginary) and IsEvenInt(m) then
        gram := LANG_Scale(gram, space.imaginary);
      fi;
      Add(starts, rec(length := m, rows := rows, gram := gram));
    fi;
  od;
  return starts;
end;

# For each length, the rows of the chains on a normal basis.
LANG.NormalChains := {space, starts, e} -> List(starts, function(start)
  local rows;
  rows := start.rows;
  if start.gram <> fail then
    rows := LANG.NormalBasis(LANG.NewForm(LANG.KindOfChains(space, start.length), start.gram,
                                          space.field, space.form.fixed)) * rows;
  fi;
  return LANG_Stack(List([0 .. start.length - 1], i -> rows * e^i));
end);

# The class of the isometry from a first basis of chains to another, modulo X and the centraliser.
LANG.InvariantOfChains := function(space, starts, chains, first)
  local basis, g, units, own, i, signs;
  basis := LANG_Stack(chains);
  g := first^-1 * basis;
  if LANG.KindOfChains(space, 1) <> "orthogonal" then
    units := LANG.DeterminantsOfChains(space, List(starts, start -> start.length));
    return LANG_Integers(LANG_EntrywisePower(LANG_Determinant(g), units.all / units.classes));
  fi;
  own := [LANG.OrthogonalInvariants(space.form, g)];
  for i in PositionsProperty(starts, start -> IsOddInt(start.length)) do
    signs := ShallowCopy(chains);
    signs[i] := -signs[i];
    own := Union(own, own + LANG.OrthogonalInvariants(space.form, basis^-1 * LANG_Stack(signs)));
  od;
  return [IntVecFFE(own[1])];
end;

LANG.ClassicalUnipotentTable := function(X)
  local space, R, firsts;
  space := LANG.SpaceOfChains(X);
  R := LANG_RootDatum(X);
  firsts := DictionaryBySort(true);
  return LANG.NewUnipotentTable(X, LANG.ClassicalSeeds(space), function(seed, element)
    local e, starts, key, chains;
    e := LANG.MatrixOfRow(space, element.row);
    starts := LANG.StartsOfChains(
      space, space.module!.weights * (LANG_InverseCartanMatrix(R) * element.diagram), e);
    key := List(starts, start -> [start.length, NrRows(start.rows),
      LANG.KindOfChains(space, start.length) = "orthogonal"
      and LANG.HasSquareDeterminant(start.gram)]);
    if not LANG.SplitsInCover(space, key) then
      return [key, []];
    fi;
    chains := LANG.NormalChains(space, starts, e);
    return [key, LANG.InvariantOfChains(space, starts, chains,
                                        LANG.Remembered(firsts, key, {} -> LANG_Stack(chains)))];
  end);
end;
