# SPDX-License-Identifier: GPL-2.0-or-later
# The homomorphisms between two modules, by spinning a vector together with its possible images.

# A partial homomorphism is rec(basis, count, images): a basis of a submodule of the source, the
# dimension of the space of its homomorphisms to the target, and for each vector of the basis in
# turn its images under a basis of that space.

# The numbers of the rows of `images` that belong to the given vectors.
LANG.ImageRows := {partial, vectors} -> Concatenation(
  List(vectors, i -> (i - 1) * partial.count + [1 .. partial.count]));

# A matrix with groups of `inner` rows, regrouped so that the i-th rows of all groups come together.
LANG.Regrouped := function(A, inner, outer)
  return LANG_Rows(A, Concatenation(List([1 .. inner], i -> i + inner * [0 .. outer - 1])));
end;

# Adds a vector outside the submodule, whose image may be any combination of the candidates, and
# spins it. The relations among the new vectors are not yet imposed.
LANG.SpinWithImages := function(partial, from, to, vector, candidates)
  local n, count, rows, fresh, all, chosen, images;
  n := NrRows(partial.basis);
  count := partial.count + NrRows(candidates);
  rows := Concatenation(List([1 .. n], i -> Concatenation(LANG.ImageRows(partial, [i]),
                                                          0 * [1 .. NrRows(candidates)])));
  partial := rec(basis := LANG_Stack([partial.basis, vector]), count := count, images := LANG_Stack(
    [LANG_Rows(partial.images, rows), LANG_Rows(candidates, 0 * [1 .. partial.count]),
     candidates]));
  fresh := [n + 1];
  while not IsEmpty(fresh) and NrRows(partial.basis) < NrCols(vector) do
    n := NrRows(partial.basis);
    all := LANG_Stack(Concatenation([partial.basis],
                                    List(from, g -> LANG_Rows(partial.basis, fresh) * g)));
    chosen := LANG.IndependentRows(all);
    images := LANG_Rows(partial.images, LANG.ImageRows(partial, fresh));
    images := LANG_Stack(Concatenation([partial.images], List(to, h -> images * h)));
    partial.basis := LANG_Rows(all, chosen);
    partial.images := LANG_Rows(images, LANG.ImageRows(partial, chosen));
    fresh := [n + 1 .. Length(chosen)];
  od;
  return partial;
end;

# Keeps the maps that commute with the generators on the given vectors of the basis.
LANG.ImposeRelations := function(partial, from, to, vectors)
  local n, d, count, byVector, images, defects, echelon, free;
  n := NrRows(partial.basis);
  d := NrCols(partial.images);
  count := partial.count;
  byVector := LANG_Reshape(partial.images, n, count * d);
  images := LANG_Rows(partial.images, LANG.ImageRows(partial, vectors));
  defects := LANG_Stack(ListN(from, to, {g, h} -> images * h - LANG_Reshape(
    LANG.Solve(partial.basis, LANG_Rows(partial.basis, vectors) * g) * byVector,
    NrRows(images), d)));
  if IsZero(defects) then
    return partial;
  fi;
  echelon := LANG_Echelon(TransposedMat(LANG_Reshape(
    LANG.Regrouped(defects, count, Length(from) * Length(vectors)), count,
    Length(from) * Length(vectors) * d)));
  # The maps at the pivots cancel the defects of the others. Where the maps are many, that is far
  # cheaper than a product with the null space of the defects.
  free := Difference([1 .. count], echelon.pivots);
  images := LANG_Reshape(LANG.Regrouped(partial.images, count, n), count, n * d);
  images := LANG_Rows(images, free)
            - TransposedMat(LANG.Columns(echelon.basis, free)) * LANG_Rows(images, echelon.pivots);
  return rec(basis := partial.basis, count := Length(free),
             images := LANG.Regrouped(LANG_Reshape(images, Length(free) * n, d), n, Length(free)));
end;

# The bytes that the maps under consideration may fill. A few copies of them are alive at once.
LANG.MostHomomorphismBytes := 2^29;

LANG.RefuseManyHomomorphisms := function(K, count, entries)
  if count * entries * LANG.Degree(K) * LANG.ResidueBytes(K) > LANG.MostHomomorphismBytes then
    LANG.Error("LangSteinberg", "comparing the modules needs a space of ", count, " matrices with ",
               entries, " entries each, past the limit of ", LANG.MostHomomorphismBytes / 2^20,
               " MiB");
  fi;
end;

# The homomorphisms that take a vector into the span of one row, as a list of at most one matrix; or
# fail if the short words do not span the source. The images of the pair of vectors under these
# words lie in the graph of such a map, so their echelon form is the identity beside its matrix.
LANG.HomomorphismsByWords := function(from, to, vector, image)
  local d, count, graph, M;
  d := NrCols(vector);
  count := d + LANG.SpareWords;
  graph := LANG_Echelon(LANG.Augment([LANG.WordImages(vector, from, count),
                                      LANG.WordImages(image, to, count)]));
  if Length(graph.pivots) > 0 and Last(graph.pivots) > d then
    return [];
  elif Length(graph.pivots) < d then
    return fail;
  fi;
  M := LANG.Columns(graph.basis, [d + 1 .. d + NrCols(image)]);
  if ForAll([1 .. Length(from)], i -> LANG_Product(from[i], M) = LANG_Product(M, to[i])) then
    return [M];
  fi;
  return [];
end;

# A basis of the matrices M with from[i] * M = M * to[i]. norton is the result of Norton's test on
# the source. Its eigenvector generates the source, and must go to an eigenvector of the target.
LANG.ModuleHomomorphisms := function(from, to, norton)
  local K, d, partial, vector, candidates, known, found, inverse;
  K := LANG_Field(from[1]);
  d := NrRows(from[1]);
  partial := rec(basis := LANG_Zero(K, 0, d), count := 0, images := LANG_Zero(K, 0, NrRows(to[1])));
  while NrRows(partial.basis) < d do
    if IsBound(norton.vector) then
      vector := norton.vector;
      candidates := LANG.Eigenvectors(Last(Iterated(
        Concatenation([Concatenation([OneOp(to[1])], to)], norton.recipe),
        LANG.WithAlgebraElement)),
        norton.value);
      if NrRows(candidates) = 0 then
        return [];
      elif NrRows(candidates) = 1 and d <= LANG.LargestDimensionForWords then
        found := LANG.HomomorphismsByWords(from, to, vector, candidates);
        if found <> fail then
          return found;
        fi;
      fi;
    else
      vector := LANG_Rows(OneOp(from[1]),
                          Difference([1 .. d], LANG_Echelon(partial.basis).pivots){[1]});
      candidates := OneOp(to[1]);
    fi;
    LANG.RefuseManyHomomorphisms(K, partial.count + NrRows(candidates), d * NrRows(to[1]));
    known := NrRows(partial.basis);
    partial := LANG.SpinWithImages(partial, from, to, vector, candidates);
    partial := LANG.ImposeRelations(partial, from, to, [known + 1 .. NrRows(partial.basis)]);
  od;
  inverse := partial.basis^-1;
  return List([1 .. partial.count],
              i -> inverse * LANG_Rows(partial.images, i + partial.count * [0 .. d - 1]));
end;

# The sum of the submodules that are isomorphic to a simple one, as a basis.
LANG.HomogeneousSubmodule := {simple, module, source} -> LANG_Echelon(LANG_Stack(Concatenation(
  [LANG_Rows(module[1], [])],
  LANG.ModuleHomomorphisms(simple, module, LANG.NortonTest(simple, source))))).basis;
