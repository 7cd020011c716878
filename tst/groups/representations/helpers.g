# SPDX-License-Identifier: GPL-2.0-or-later
# Checks of simple modules, against GAP's MeatAxe and matrix arithmetic.

# The MeatAxe module of the rational points over the field of degree r.
LANG_TEST.MeatAxeModule := {rho, r} -> GModuleByMats(
  GeneratorsOfGroup(Image(rho, GroupOfRationalPoints(Source(rho), r))),
  GF(Size(LANG_BaseField(Source(rho))) ^ r));

# Checks the simple module of a split group over GF(p) against the top of the Weyl module. The field
# is larger than the entries of the weight, so that the simple module stays simple. The top is the
# quotient by the largest submodule without the first basis vector, so its dual is what the first
# vector of the dual basis generates.
LANG_TEST.CheckAgainstMeatAxe := function(type, p, weight)
  local G, r, rho, simple, dual, top;
  G := ReductiveGroup(type, p);
  r := LogInt(Maximum(weight) + 2, p) + 1;
  rho := IrreducibleHighestWeightRepresentation(G, weight);
  simple := LANG_TEST.MeatAxeModule(rho, r);
  dual := MTX.DualModule(LANG_TEST.MeatAxeModule(HighestWeightRepresentation(G, weight), r));
  top := MTX.DualModule(MTX.InducedActionSubmodule(dual,
    MTX.SubGModule(dual, [One(MTX.Generators(dual)[1])[1]])));
  LANG_TEST.Check(MTX.IsAbsolutelyIrreducible(simple), "irreducible", [type, p, weight]);
  LANG_TEST.Check(MTX.Dimension(top) = Dimension(rho) and MTX.IsIrreducible(top)
                  and MTX.Isomorphism(simple, top) <> fail, "top factor", [type, p, weight]);
  LANG_TEST.CheckRepresentation(rho, 3);
end;

# Checks solutions of Lang's equation in the image of H.
LANG_TEST.CheckSimpleImage := function(rho, H)
  LANG_TEST.CheckRepresentation(rho, 2);
  LANG_TEST.CheckImageSolution(ImagesSet(rho, H), H, g -> Image(rho, g), 2, 4);
end;

# Checks that the maximal tori of a group of matrices have their orders, by GAP's own methods.
# Membership comes first: Size may compress a generator over GF(2), and GAP 4.12 then does not find
# it in a group over GF(4).
LANG_TEST.CheckToriOfImage := function(M)
  local T, generators;
  for T in MaximalTori(M) do
    generators := GeneratorsOfGroup(T);
    LANG_TEST.Check(ForAll(generators, x -> x in M and FrobeniusImage(M, x) = x)
                    and Size(Group(generators, One(T))) = Size(T), "torus", ViewString(M));
  od;
end;
