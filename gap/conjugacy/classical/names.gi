# SPDX-License-Identifier: GPL-2.0-or-later
# The names of the semisimple and the unipotent part of a similitude, from its normal form.

# The name of a shape: its partition, or for Sp and O over an even field the summands of Hesselink's
# form. W(m) is a hyperbolic pair of Jordan blocks, and V(m) a single block.
LANG.NameOfShape := function(geometry, shape)
  local terms, entry, singles;
  if not geometry.isWild then
    return LANG.PartitionOfShape(shape);
  fi;
  terms := [];
  for entry in shape do
    singles := entry[3] * (1 - entry[1] mod 2);
    Append(terms, [["W", entry[1], (entry[2] - singles) / 2], ["V", entry[1], singles]]);
  od;
  return JoinStringsWithSeparator(List(Filtered(terms, term -> term[3] > 0), function(term)
    if term[3] = 1 then
      return StringFormatted("{}({})", term[1], term[2]);
    fi;
    return StringFormatted("{}({})^{}", term[1], term[2], term[3]);
  end), "+");
end;

# The partitions for `count` factors SL(n) that are isogenous to the group of a shape. In these
# small groups the dimension of the centraliser tells the classes apart.
LANG.PartitionsOfIsogenousGroup := function(geometry, shape, n, count)
  return First(UnorderedTuples(Partitions(n), count), partitions -> Sum(partitions,
    partition -> Sum(AssociatedPartition(partition), m -> m^2) - 1)
    = LANG.DimensionOfCentraliser(geometry, shape));
end;

# The simple factors of the connected group of a part, each as rec(letter, rank, twist, q, name).
# `family` is that of LANG.OrderOfClassicalGroup.
LANG.FactorsOfPart := function(space, part, shape, family)
  local n, q, geometry, twist, factor, letter, names;
  n := part.multiplicity;
  q := LANG.FieldSizeOfPart(space, part);
  geometry := LANG.GeometryOfKind(space, part.kind);
  twist := 1 + Number(["unitary", "minus"], own -> own = family);
  factor := {letter, rank, twist, q, name} -> rec(letter := letter, rank := rank, twist := twist,
                                                  q := q, name := name);
  if family in ["linear", "unitary"] then
    return List(Difference([n - 1], [0]), rank -> factor(
      "A", rank, Minimum(twist, rank), q, LANG.PartitionOfShape(shape)));
  elif n = 1 or (n = 2 and family <> "symplectic") then
    return [];
  elif n > 6 or n = 5 or (family = "symplectic" and n > 2) then
    letter := rec(symplectic := "C", orthogonal := "B", plus := "D", minus := "D").(family);
    if space.fullDimension > space.dimension then
      # The space is that of type B, modulo its radical.
      letter := "B";
    fi;
    return [factor(letter, QuoInt(n, 2), twist, q, LANG.NameOfShape(geometry, shape))];
  elif family in ["plus", "minus"] and geometry.isWild
     and IsOddInt(Sum(shape, entry -> entry[2])) then
    # It acts on the diagram.
    names := ListWithIdenticalEntries(2, LANG.NameOfShape(geometry, shape));
  else
    names := LANG.PartitionsOfIsogenousGroup(geometry, shape, 2 + 2 * QuoInt(n, 6),
                                             1 + Number([4], d -> d = n));
  fi;
  if n = 4 and family = "plus" then
    return List(names, name -> factor("A", 1, 1, q, name));
  elif n = 6 then
    return [factor("A", 3, twist, q, names[1])];
  fi;
  return [factor("A", 1, 1, q^twist, names[1])];
end;

# For the connected centraliser of the semisimple part of a normal form, modulo the scalars:
#   factors      its simple factors
#   torusDegree  the rank of its central torus, times the degree of the field of the space's group
#   index        the index of its rational points in those of the adjoint group
LANG.TypeOfNormalForm := function(normal)
  local space, semisimple, type, i, part, family, q, degree;
  space := normal.space;
  semisimple := LANG.NormalFormOfSimilitude(space, LANG.JordanPartsOfMatrix(normal.tuple[1])[1]);
  degree := q -> LogInt(q, Characteristic(space.field));
  type := rec(factors := [], torusDegree := 0,
              index := LANG.ClassicalOrder(LANG.IsometriesOfSpace(space)));
  if space.kind in ["linear", "unitary"] then
    type.torusDegree := -degree(Size(LANG_BaseField(LANG.IsometriesOfSpace(space))));
  fi;
  for i in [1 .. Length(normal.parts)] do
    part := normal.parts[i];
    family := LANG.FactorOfEntry(LANG.GeometryOfKind(space, part.kind), semisimple.shapes[i],
                                 semisimple.shapes[i][1]).family;
    q := LANG.FieldSizeOfPart(space, part);
    Append(type.factors, LANG.FactorsOfPart(space, part, normal.shapes[i], family));
    type.index := type.index / LANG.OrderOfClassicalGroup(family, part.multiplicity, q);
    if family in ["linear", "unitary"] or (family <> "symplectic" and part.multiplicity = 2) then
      type.torusDegree := type.torusDegree + degree(q);
    fi;
  od;
  return type;
end;
