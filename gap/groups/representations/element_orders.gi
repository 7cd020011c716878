# SPDX-License-Identifier: GPL-2.0-or-later
# Orders of elements, from those of matrices. Bounds and results are as for LANG.MatrixOrder.

# Past this degree of the field, a matrix costs more than trying the orders up to the limit below.
LANG.LargeOrderDegree := 8;
LANG.SmallOrderLimit := 32;

LANG.SmallElementOrder := function(g)
  local power, order;
  power := g;
  for order in [1 .. LANG.SmallOrderLimit] do
    if IsOne(power) then
      return order;
    fi;
    power := power * g;
  od;
  return fail;
end;

# The order of g in the adjoint group, which acts faithfully on the lines of the least modules.
LANG.AdjointOrder := function(g, limit)
  local R, order, weights, found;
  R := LANG_RootDatum(g!.group);
  order := 1;
  for weights in LANG_SmallWeights(R) do
    found := LANG.MatrixOrder(
      LANG.ElementMatrix(LANG.ProjectiveWeylModule("Order", R, weights[1]), g),
      rec(limit := limit, projective := true));
    if not found.isExact then
      return rec(order := Maximum(order, found.order), isExact := false);
    fi;
    order := LcmInt(order, found.order);
  od;
  return rec(order := order, isExact := true);
end;

# The order of an element of B is that of its part in T, times a power of p.
LANG.BorelElementOrder := function(g, limit)
  local found, order, p, heights, i;
  found := LANG.MatrixOrder(LANG.DiagonalMatrix(LANG.Parts(g).h), rec(limit := limit));
  order := found.order;
  if found.isExact and not IsZero(LANG.Parts(g).u) then
    g := g ^ order;
    p := Characteristic(g!.group);
    heights := LANG_Heights(LANG_RootDatum(g!.group));
    for i in [0 .. LogInt(Maximum(heights), p)] do
      if not IsOne(g) then
        g := g ^ p;
        order := order * p;
      fi;
    od;
  fi;
  return rec(order := order, isExact := found.isExact);
end;

LANG.ElementOrder := function(g, bound)
  local R, order, adjoint, central;
  R := LANG_RootDatum(g!.group);
  g := LANG.ShrinkElement(g);
  if IsEmpty(g!.word) then
    return LANG.BorelElementOrder(g, bound.limit);
  elif LANG.Degree(LANG.ElementField(g)) > LANG.LargeOrderDegree then
    order := LANG.SmallElementOrder(g);
    if order <> fail then
      return rec(order := order, isExact := true);
    fi;
  fi;
  adjoint := LANG.AdjointOrder(g, bound.limit);
  if not adjoint.isExact or LANG.IsLatticeBasis(LANG_SimpleRoots(R), ReductiveRank(R)) then
    return adjoint;
  fi;
  central := LANG.BorelElementOrder(g ^ adjoint.order, bound.limit);
  return rec(order := adjoint.order * central.order, isExact := central.isExact);
end;

InstallMethod(Order, "for a Steinberg element", [IsSteinbergElement], SUM_FLAGS,
              g -> LANG.ExactOrder("Order", LANG.ElementOrder(g, rec(limit := infinity))));
