# SPDX-License-Identifier: GPL-2.0-or-later
# The image A of a reductive group, or of a standard subgroup, under a representation and a change
# of basis. Its model is the group in the Steinberg presentation that maps
# isomorphically onto it: its characters are those that the weights of the module generate. The
# Frobenius map of A is that of the model, so it acts on the entries only if that is untwisted.
DeclareCategory("LANG_IsRepresentedGroup", LANG_IsMatrixGroup);

DeclareRepresentation("LANG_IsRepresentedGroupRep", IsAttributeStoringRep, [
  "dimension",
  "source",            # the group whose image this is
  "representation",    # of the source
  "module",            # the representation's module, for the root datum of the model
  "basis", "inverse",  # if bound, the elements of A are inverse * (image) * basis
  "components",        # if bound, those of a group that is not connected; see components.gi
  "isEntrywise"]);     # if bound, F is known to act on the entries though it is twisted, or though
                       # there are several components

# The group in the Steinberg presentation that is isomorphic to the identity component, with its
# Frobenius map: a reductive group or a standard subgroup of one. It is fail if none is known.
DeclareAttribute("LANG_ReductiveModel", IsAlgebraicGroupWithFrobenius);

# A classical group or a split torus as a represented group; fail for a trivial group, and for
# other groups in algebras.
DeclareAttribute("LANG_NaturalImage", LANG_IsMatrixGroup);
