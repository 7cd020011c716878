# SPDX-License-Identifier: GPL-2.0-or-later
# Elements with memory, as GeneratorsWithMemory makes them. GAP wraps an element in an object of the
# same family, and its own methods multiply these and keep the straight line program.

# The family makes such a wrapper a Steinberg element to every method, also as a generator of a
# group. So it is given the components of one as soon as it is made.
InstallImmediateMethod(LANG_IsFilledWrapper, IsSteinbergElement and IsObjWithMemory, 0, function(g)
  local name;
  for name in ["group", "coordinates", "word"] do
    g!.(name) := StripMemory(g)!.(name);
  od;
  TryNextMethod();
end);

# Other wrappers show too little of their element, so these operations are asked again without them.
LANG.InstallWithoutMemory := function(operation, filters, relation...)
  InstallOtherMethod(operation, "for an element with memory",
    LANG.OptionalArgument(relation, 1, ReturnTrue), filters, 4 * SUM_FLAGS,
    {arguments...} -> CallFuncList(operation, List(arguments, LANG.WithoutMemory)));
end;

Perform([IsLargeFiniteFieldElement, LANG_IsLargeTable, IsSteinbergElement], function(ours)
  local operation;
  for operation in [\=, \<] do
    LANG.InstallWithoutMemory(operation, [IsObjWithMemory and ours, IsObject]);
    LANG.InstallWithoutMemory(operation, [IsObject, IsObjWithMemory and ours]);
  od;
  LANG.InstallWithoutMemory(\in, [IsObjWithMemory and ours, IsDomain]);
end);

# Lifted elements that are no matrices have no filter in their family.
Perform(Cartesian([\=, \<], [[IsObjWithMemory, IsObject], [IsObject, IsObjWithMemory]]),
function(pair)
  LANG.InstallWithoutMemory(pair[1], pair[2], {families...} ->
    ForAny(families, family -> IsIdenticalObj(family, LANG.LiftedFamily)));
end);

Perform([DegreeFFE, DeterminantMat, RankMat, DefaultFieldOfMatrix], function(operation)
  LANG.InstallWithoutMemory(operation, [IsObjWithMemory and LANG_IsLargeTable]);
end);

Perform([DegreeFFE, IsZero, String], function(operation)
  LANG.InstallWithoutMemory(operation, [IsObjWithMemory and IsLargeFiniteFieldElement]);
end);

# A product with an element that has no memory has none.
LANG.InstallWithoutMemory(\*, [IsObjWithMemory, LANG.IsLargeScalar]);
LANG.InstallWithoutMemory(\*, [LANG.IsLargeScalar, IsObjWithMemory]);

LANG.InstallWithoutMemory(\in, [IsObjWithMemory, IsAlgebraicGroupWithFrobenius]);
LANG.InstallWithoutMemory(LANG_CanRead, [IsAlgebraicGroupWithFrobenius, IsObjWithMemory]);
LANG.InstallWithoutMemory(LANG_ReadElement,
                          [IsAlgebraicGroupWithFrobenius, IsString, IsString, IsObjWithMemory]);
