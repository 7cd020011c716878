# SPDX-License-Identifier: GPL-2.0-or-later
# Random elements of a group of packed matrices. A sampler is a function without arguments that
# returns the next element.

# Product replacement keeps this many elements beside the generators, and first takes that many
# steps for each.
LANG.SpareSlots := 4;
LANG.MixingStepsPerSlot := 5;

# The number of those steps, with so many more for each slot.
LANG.MixingSteps := {generators, more} ->
  (Length(generators) + LANG.SpareSlots) * (LANG.MixingStepsPerSlot + more);

# Product replacement with an accumulator. A caller that needs no good distribution may give the
# number of first steps.
LANG.ElementSampler := function(generators, rs, steps...)
  local slots, product, next, step;
  slots := List([1 .. Length(generators) + LANG.SpareSlots],
                i -> generators[i mod Length(generators) + 1]);
  product := Product(generators);
  next := function()
    local i, j;
    i := Random(rs, 1, Length(slots));
    j := (i + Random(rs, 0, Length(slots) - 2)) mod Length(slots) + 1;
    slots[i] := slots[i] * slots[j];
    product := product * slots[i];
    return product;
  end;
  for step in [1 .. LANG.OptionalArgument(steps, 1, LANG.MixingSteps(generators, 0))] do
    next();
  od;
  return next;
end;

LANG.IsScalarMatrix := A -> A = LANG_Scale(OneOp(A), LANG.Entry(A, 1, 1));
