# SPDX-License-Identifier: GPL-2.0-or-later
# The homomorphisms that start from a reductive group.
DeclareCategory("LANG_IsHomomorphism", IsSPGeneralMapping and IsMapping, SUM_FLAGS);
DeclareCategory("LANG_IsIsogeny", LANG_IsHomomorphism);

DeclareRepresentation("LANG_IsHomomorphismRep", IsAttributeStoringRep, [
  "maker",       # the name of the public function that made it
  "arguments",   # that function's arguments, which determine it
  "characters",  # for an isogeny: its matrix, from the characters of the range to the source's
  "system"]);    # and the torus system of those

#! @Chapter Reductive groups
#! @Section Isogenies

#! @Arguments G, H
#! @Returns the central isogeny from <A>G</A> onto <A>H</A>
#! @Description
#! It takes <M>x_\alpha(t)</M> to <M>x_\alpha(t)</M>, and commutes with the Frobenius. It supports
#! <C>Source</C>, <C>Range</C>, <C>Kernel</C>, <C>Image</C> of elements and finite groups, and
#! <C>PreImagesRepresentative</C>, which extends the field only if it must.
#! The two reductive groups must have the same Cartan matrix, rank, base field and symmetry, and
#! every weight of <A>H</A> must be one of <A>G</A>; otherwise it is an error. With a central torus
#! there are many isogenies, and one of small degree is chosen.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A1", 5);;
#! gap> H := ReductiveGroup("A1", 5, "adjoint");;
#! gap> phi := Isogeny(G, H);
#! <isogeny from A1 over GF(5) to A1 (adjoint) over GF(5)>
#! gap> Image(phi, TorusElement(G, [Z(5)]));
#! h(Z(5)^2)
#! gap> PreImagesRepresentative(phi, TorusElement(H, [Z(5)])) ^ 2;
#! h(Z(5))
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("Isogeny", [IsReductiveGroup, IsReductiveGroup]);
