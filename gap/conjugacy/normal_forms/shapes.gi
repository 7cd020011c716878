# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of unipotent elements in GL, GU, Sp and O over a finite field, by their *shapes*.
#
# The Jordan blocks of one length m have a space of *tops*, their generators modulo the rest. That
# carries a *residue form*. It is a sum of hyperbolic planes and an anisotropic part of dimension at
# most 2. A shape has an entry [m, multiplicity, anisotropic dimension, sign] for each length, the
# longest first.
#
# In the *tame* cases, which are GU and odd q, the types of the residue forms determine the class
# (Wall). The sign is 1 for an anisotropic line whose value is no square.
#
# In the *wild* cases, Sp and O for even q, the residue form of an odd length is quadratic, except
# for m = 1 in Sp. That of an even length is symmetric, and its anisotropic part consists of at most
# two *single blocks* V(m) (Hesselink). An Arf invariant belongs to each quadratic form, and to each
# single block but V(2) in Sp. Call V(m) *linked* with V(m - 2), with another V(m), and with the
# lengths m - 1 and m + 1. Only the sum of the Arf invariants in a linked set is an invariant of the
# class, and none in Sp if the set has V(2) (Gonshaw, Liebeck and O'Brien). So a shape has them all
# 0, but perhaps for the last of a set. There an odd length has an anisotropic plane, and a single
# block has the sign 1.

# A *geometry* is what the unipotent elements of one kind of group over one field share. It has
#   field, fixed   as a form has them
#   kind           "linear", "unitary", "symplectic" or "orthogonal"
#   isWild
#   kept           a record of constants, once they are needed
LANG.NewGeometry := {kind, field, fixed} -> rec(
  kind := kind, field := field, fixed := fixed, kept := rec(),
  isWild := kind in ["symplectic", "orthogonal"] and Characteristic(field) = 2);

# The kind of the residue form for a length; for single blocks, that of the hyperbolic part.
LANG.KindOfResidue := function(geometry, m)
  if geometry.isWild then
    if IsOddInt(m) and (m > 1 or geometry.kind = "orthogonal") then
      return "quadratic";
    fi;
    return "symplectic";
  elif geometry.kind in ["linear", "unitary"] or IsOddInt(m) then
    return geometry.kind;
  elif geometry.kind = "orthogonal" then
    return "symplectic";
  fi;
  return "orthogonal";
end;

LANG.HasSingleBlock := {shape, m} -> IsEvenInt(m)
  and ForAny(shape, entry -> entry[1] = m and entry[3] > 0);

# Whether the entry of a wild shape has an Arf invariant, and is the last of its linked set.
LANG.EndsLinkedSet := function(geometry, shape, entry)
  local m;
  m := entry[1];
  if IsOddInt(m) then
    return LANG.KindOfResidue(geometry, m) = "quadratic" and not LANG.HasSingleBlock(shape, m - 1);
  fi;
  return entry[3] > 0 and (m > 2 or geometry.kind = "orthogonal")
         and not LANG.HasSingleBlock(shape, m - 2) and ForAll(shape, other -> other[1] <> m - 1);
end;

# The entries that so many blocks of length m may have. In a wild geometry they have no signs yet.
LANG.PossibleEntries := function(geometry, m, count)
  local kind, parity;
  kind := LANG.KindOfResidue(geometry, m);
  parity := count mod 2;
  if kind = "linear" then
    return [[m, count, 0, 0]];
  elif kind = "unitary" then
    return [[m, count, parity, 0]];
  elif kind = "orthogonal" and parity = 1 then
    return [[m, count, 1, 0], [m, count, 1, 1]];
  elif kind = "orthogonal" or (geometry.isWild and IsEvenInt(m)) then
    return List(Intersection([0 .. 2], parity + [0, 2]), dimension -> [m, count, dimension, 0]);
  elif parity = 1 then
    return [];
  fi;
  return [[m, count, 0, 0]];
end;

# The shapes with these lengths of Jordan blocks.
LANG.ShapesOfPartition := function(geometry, partition)
  local shapes;
  shapes := Cartesian(List(Reversed(Collected(partition)),
                           pair -> LANG.PossibleEntries(geometry, pair[1], pair[2])));
  if not geometry.isWild then
    return shapes;
  fi;
  return Concatenation(List(shapes, shape -> Cartesian(List(shape, function(entry)
    if not LANG.EndsLinkedSet(geometry, shape, entry) then
      return [entry];
    elif IsOddInt(entry[1]) then
      return [entry, entry + [0, 0, 2, 0]];
    fi;
    return [entry, entry + [0, 0, 0, 1]];
  end))));
end;

LANG.PartitionOfShape := shape -> Concatenation(
  List(shape, entry -> ListWithIdenticalEntries(entry[2], entry[1])));

# The simple factor of the centraliser for an entry, as rec(family, dimension, components): that of
# LANG.OrderOfClassicalGroup, the dimension of its module, and the number of components beside it.
# An odd length that is linked has the whole symplectic group of its tops (Liebeck and Seitz).
LANG.FactorOfEntry := function(geometry, shape, entry)
  local kind, factor;
  kind := LANG.KindOfResidue(geometry, entry[1]);
  factor := rec(family := kind, dimension := entry[2], components := 1);
  if geometry.isWild and IsEvenInt(entry[1]) then
    factor.dimension := entry[2] - entry[3];
    if entry[3] > 0 and not LANG.HasSingleBlock(shape, entry[1] - 2)
       and (entry[1] > 2 or geometry.kind = "orthogonal") then
      factor.components := 2;
    fi;
  elif kind = "quadratic" and ForAny(entry[1] + [-1, 1], m -> LANG.HasSingleBlock(shape, m)) then
    factor.family := "symplectic";
  elif kind in ["orthogonal", "quadratic"] then
    factor.family := ["plus", "orthogonal", "minus"][entry[3] + 1];
    factor.components := 2;
  fi;
  return factor;
end;

LANG.DimensionOfFactor := function(factor)
  if factor.family in ["linear", "unitary"] then
    return factor.dimension^2;
  elif factor.family = "symplectic" then
    return Binomial(factor.dimension + 1, 2);
  fi;
  return Binomial(factor.dimension, 2);
end;

# The dimension of the centraliser, by the formulas of Wall and of Hesselink.
LANG.DimensionOfCentraliser := function(geometry, shape)
  local before, dimension, entry, count;
  before := 0;
  dimension := 0;
  for entry in shape do
    count := entry[2];
    dimension := dimension + entry[1] * ((before + count)^2 - before^2);
    before := before + count;
  od;
  if geometry.kind in ["linear", "unitary"] then
    return dimension;
  fi;
  count := Sum(shape, entry -> entry[2] * (entry[1] mod 2));
  if geometry.isWild then
    dimension := (dimension - count) / 2 - Sum(
      Filtered(shape, entry -> LANG.HasSingleBlock(shape, entry[1])), entry -> entry[2]);
    count := before;
  else
    dimension := (dimension - count) / 2;
  fi;
  if geometry.kind = "symplectic" then
    return dimension + count;
  fi;
  return dimension;
end;

# The order of the centraliser in GL, GU, Sp or O, where q is the size of the fixed field.
LANG.OrderOfShape := function(geometry, shape, q)
  local factors;
  factors := List(shape, entry -> LANG.FactorOfEntry(geometry, shape, entry));
  return q^(LANG.DimensionOfCentraliser(geometry, shape) - Sum(factors, LANG.DimensionOfFactor))
    * Product(factors, factor -> factor.components
                                 * LANG.OrderOfClassicalGroup(factor.family, factor.dimension, q));
end;

LANG.IsSolubleShape := {geometry, shape, q} -> ForAll(shape, function(entry)
  local factor, n;
  factor := LANG.FactorOfEntry(geometry, shape, entry);
  n := factor.dimension;
  if factor.family in ["linear", "unitary", "symplectic"] then
    return n <= 1 or (n = 2 and q <= 3) or [factor.family, n, q] = ["unitary", 3, 2];
  fi;
  return n <= 2 or (q <= 3 and (n = 3 or (n = 4 and factor.family = "plus")));
end);
