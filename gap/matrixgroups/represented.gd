# The image A of a reductive group, or of a standard subgroup, under a representation and a change
# of basis over k. A is a LANG_IsMatrixGroup. Its model is the group in the Steinberg presentation
# that maps isomorphically onto it: its characters are those that the weights of the module
# generate. The Frobenius map of A is that of the model, so it acts on the entries only if that is
# untwisted.
#
#   LANG.RepresentedGroup(caller, rho, H, basis)    the matrices basis^-1 * rho(h) * basis; an error
#                                   if F does not act on them. basis is fail for none, or packed for
#                                   the groups that exceptional.gi recognises.
#   LANG_ReductiveModel(A)          a reductive group, or a standard subgroup of one
#   LANG_RootDatum(A)               that of the model, if it is a reductive group
#   LANG.ModelToMatrix(A, g)        a packed matrix over the field of g
#   LANG.MatrixToModel(A, matrix)   for a square packed matrix of A's size; fail if it is not in A
DeclareCategory("LANG_IsRepresentedGroup", LANG_IsMatrixGroup);

DeclareAttribute("LANG_ReductiveModel", LANG_IsRepresentedGroup);
