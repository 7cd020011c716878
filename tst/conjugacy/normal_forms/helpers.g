# SPDX-License-Identifier: GPL-2.0-or-later
# The unipotent classes of GL, GU, Sp and O by their shapes, against counts and plain GAP.

# The order of a group of packed matrices, which is at most the bound, from its action on vectors.
LANG_TEST.OrderOfPackedGroup := function(generators, bound)
  local q, matrices, vectors;
  if IsEmpty(generators) then
    return 1;
  fi;
  q := Size(LANG_Field(generators[1]));
  matrices := List(generators, g -> ImmutableMatrix(q, LANG.Unpack(g)));
  vectors := Union(List(ImmutableMatrix(q, matrices[1]^0),
                        v -> Orbit(Group(matrices), v, OnRight)));
  return SizeStabChain(StabChainOp(
    Group(List(matrices, g -> PermList(List(vectors, v -> PositionSorted(vectors, v * g))))),
    rec(limit := bound)));
end;

# The proportion of the unipotent elements, by Steinberg's count; for O, the sum over both types.
# For even q, those in the second component are as many as the reflections times those of their
# centraliser.
LANG_TEST.ProportionOfUnipotents := function(kind, q, d)
  local n;
  n := QuoInt(d, 2);
  if kind in ["linear", "unitary"] then
    return q^(d^2 - d) / LANG.OrderOfClassicalGroup(kind, d, q);
  elif kind = "symplectic" or IsOddInt(d) then
    return q^(2 * n^2) / LANG.OrderOfClassicalGroup("symplectic", d, q);
  fi;
  return Sum([["plus", 1], ["minus", -1]], type ->
    (q^(2 * n * (n - 1)) + (1 - q mod 2) * q^(2 * (n - 1)^2 + n - 1) * (q^n - type[2]))
    / 2 / LANG.OrderOfClassicalGroup(type[1], d, q));
end;

# Each shape is found again in a random basis. If `generate` is true, the generators of its
# centraliser generate a group of the stated order.
LANG_TEST.CheckShapes := function(kind, q, d, generate)
  local k, geometry, shapes, shape, name, U, g, form, hidden, found, generators;
  k := LANG.FieldOfSize("", q);
  geometry := LANG.NewGeometry(kind, LANG.Extension(k, 1 + Number([kind], k -> k = "unitary")), k);
  shapes := Concatenation(List(Partitions(d), p -> LANG.ShapesOfPartition(geometry, p)));
  LANG_TEST.Check(Sum(shapes, shape -> 1 / LANG.OrderOfShape(geometry, shape, q))
                  = LANG_TEST.ProportionOfUnipotents(kind, q, d), kind, q, d, "count");
  for shape in shapes do
    name := [kind, q, shape];
    U := LANG.StandardUnipotentSpace(geometry, LANG.PiecesOfShape(geometry, shape));
    repeat g := LANG.Random(GlobalMersenneTwister, geometry.field, d, d); until Inverse(g) <> fail;
    form := U.form;
    if form <> fail then
      form := LANG.FormLike(form, LANG.FormValue(form, g));
    fi;
    hidden := LANG.NewUnipotentSpace(geometry, g * U.matrix / g, form);
    found := LANG.Straightened(hidden, LANG.JordanTops(hidden.steps[1]));
    LANG_TEST.Check(found.shape = shape and found.basis * hidden.matrix = U.matrix * found.basis
      and (form = fail or LANG.IsMatrixOfForm(U.form, LANG.FormValue(form, found.basis))), name);
    found := LANG.GeneratorsOfShape("", geometry, shape, 0);
    generators := Concatenation(found.inner, found.outer);
    g := LANG.RandomInUnipotentCentraliser(GlobalMersenneTwister, U, shape);
    LANG_TEST.Check(ForAll(Concatenation(generators, [g]), g -> g^-1 * U.matrix * g = U.matrix
                           and (form = fail or LANG.PreservesForm(U.form, g))), name, "centralise");
    g := LANG.OrderOfShape(geometry, shape, q);
    LANG_TEST.Check(not generate
      or LANG_TEST.OrderOfPackedGroup(generators, g) = g, name, "generate");
  od;
end;
