# SPDX-License-Identifier: GPL-2.0-or-later
# Algebraic groups that are built from others, and the tie of every group to its model.

# For a group A that has a LANG_ReductiveModel, on internal elements. The way to the model gives
# fail outside the identity component.
DeclareOperation("LANG_ToModel", [IsAlgebraicGroupWithFrobenius, IsObject]);
DeclareOperation("LANG_FromModel", [IsAlgebraicGroupWithFrobenius, IsSteinbergElement]);

# LANG_SubgroupWithShape(A, shape): the subgroup whose model has that LANG_Shape.
DeclareOperation("LANG_SubgroupWithShape", [IsAlgebraicGroupWithFrobenius, IsRecord]);

# LANG_FrobeniusPower(A, r): A with F^r for F, where r > 1.
DeclareOperation("LANG_FrobeniusPower", [IsAlgebraicGroupWithFrobenius, IsPosInt]);

# LANG.ConjugationInModel, for an element outside the identity component.
DeclareOperation("LANG_OuterConjugation", [IsAlgebraicGroupWithFrobenius, IsObject]);

# A field that holds what the way back from the model brings in.
DeclareOperation("LANG_FieldOfImages", [IsAlgebraicGroupWithFrobenius]);

# A rational element outside the identity component, or fail if the group is connected.
DeclareAttribute("LANG_OuterElement", IsAlgebraicGroupWithFrobenius);

# The components, by rational points as the user holds them. The record has
#   size                their number
#   generators          elements that generate the group of the components
#   random(source)      an element of a uniform component
#   representative(x)   a fixed element of the component of the rational point x
DeclareAttribute("LANG_ComponentGroup", IsAlgebraicGroupWithFrobenius);

# A itself, but for a Levi subgroup: the same group as an embedded one, which has a root datum.
DeclareAttribute("LANG_WithRootDatum", IsAlgebraicGroupWithFrobenius);

DeclareRepresentation("LANG_IsEmbeddedGroup", IsAlgebraicGroupWithFrobenius
                                              and IsAttributeStoringRep, [
  "parent",     # an algebraic group with a model, whose internal elements this group shares
  "placement",  # that of the identity component in the parent's model
  "model",      # the placement's model, or a standard subgroup of it
  "weyl",       # the Weyl elements of the components inside the parent's identity component
  "outer"]);    # a user's rational point from each other component of the parent that it meets

# A group whose rational points have a form of their own, such as permutations, which its other
# elements cannot have. It reads both forms. LANG_RationalForm(A, x) is the user's form of an
# internal element, or fail if it has none. The user then gets a lifted element.
DeclareCategory("LANG_HasRationalForm", IsAlgebraicGroupWithFrobenius and IsAttributeStoringRep);
DeclareOperation("LANG_RationalForm", [LANG_HasRationalForm, IsObject]);

DeclareRepresentation("LANG_IsLiftedElement", IsComponentObjectRep and LANG_IsStoredByRecipe
                                              and IsMultiplicativeElementWithInverse, [
  "group",      # a group with a rational form, and no proper subgroup of one
  "content"]);  # the user's form in its inner group; for a product, the list of the parts

# Plain data that tell how the rational points lie among the contents. Groups share their lifted
# elements if these are equal.
DeclareAttribute("LANG_KeyOfForm", LANG_HasRationalForm);

# Whether a user's x is a matrix of the right size that stands for no element, since it is not
# rational and only the rational elements are determined by their matrices.
DeclareOperation("LANG_LacksLift", [IsAlgebraicGroupWithFrobenius, IsObject]);

# For an internal element: its content, and the packed matrix that it shows, or fail.
DeclareOperation("LANG_Content", [LANG_HasRationalForm, IsObject]);
DeclareOperation("LANG_ShownMatrix", [IsAlgebraicGroupWithFrobenius, IsObject]);

# A group that reads the elements of the reductive group in which this one lies.
DeclareAttribute("LANG_WholeGroup", IsAlgebraicGroupWithFrobenius);

DeclareRepresentation("LANG_IsWrappedGroup", LANG_HasRationalForm, [
  "inner",   # the algebraic group itself, whose internal elements this group shares
  "form"]);  # a result of LANG.NewRationalForm

DeclareRepresentation("LANG_IsProductGroup", LANG_HasRationalForm, [
  "factors",   # algebraic groups, each with its own Frobenius map, of any characteristics
  "layout"]);  # a result of LANG.NewLayout

# An internal element of a product.
DeclareCategory("LANG_IsTuple", IsMultiplicativeElementWithInverse and IsAssociativeElement);
DeclareRepresentation("LANG_IsTupleRep", IsComponentObjectRep, [
  "parts"]);  # an internal element of each factor

# For a product: for each factor, rec(nodes, coordinates), its places in the sum of the root data.
DeclareAttribute("LANG_PlacesOfFactors", LANG_IsProductGroup);

# Only there for its immediate method, in with_memory.gi.
DeclareProperty("LANG_IsFilledWrapper", IsObjWithMemory);
