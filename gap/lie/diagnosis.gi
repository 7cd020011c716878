# SPDX-License-Identifier: GPL-2.0-or-later
# Why an algebra has no Chevalley basis.

# How a single try can fail. Each reason continues the sentence "<L> ...".
LANG.LieFailures := rec(
  notSplit := "is not split: no maximal toral subalgebra was found with all roots over its field",
  multiplicity := Concatenation("is not reductive: it has a root space of dimension more than 1, ",
                                "as algebras of Cartan type or with a soluble radical do"),
  rootSystem := Concatenation("is not reductive: its weights form no root system, so it is of ",
                              "Cartan type or has a soluble radical"),
  rootDatum := Concatenation("is not the Lie algebra of a reductive group: no root datum was ",
                             "found that fits its centre and its derived algebra"),
  table := Concatenation("is not reductive: its root vectors do not multiply as in a Chevalley ",
                         "basis, so it is of Cartan type or has a soluble radical"));

# Each try exposes a fault in the axioms with probability at least (1 - 1/q)^2, so a fault survives
# this many with probability below 10^-8.
LANG.TriesOfAxioms := q -> 10 + QuoInt(120, q);

LANG.CheckLieAxioms := function(caller, algebra, rs)
  local elements, adX, x, y;
  elements := {} -> List([1 .. LANG.TriesOfAxioms(Size(algebra.field))],
                         try -> LANG.RandomLieElement(algebra, rs));
  if ForAny(elements(), x -> not IsZero(x * algebra.ad(x))) then
    LANG.Error(caller, "<L> is not a Lie algebra: its product is not alternating");
  fi;
  for x in elements() do
    y := LANG.RandomLieElement(algebra, rs);
    adX := algebra.ad(x);
    if algebra.ad(y * adX) <> LANG.AdOfBracket(adX, algebra.ad(y)) then
      LANG.Error(caller, "<L> is not a Lie algebra: it breaks the Jacobi identity");
    fi;
  od;
end;

# The derived algebra is the ideal that the brackets of generators generate.
LANG.IsSolubleAlgebra := function(algebra)
  local generators, elements, brackets, derived;
  while algebra.dimension > 0 do
    generators := LANG.AlgebraGenerators(algebra);
    elements := LANG_Stack(List(generators, x -> x.element));
    brackets := List(generators, x -> x.bracket);
    derived := LANG.Spin(LANG_Stack(List(brackets, bracket -> bracket(elements))), brackets);
    if Length(derived.pivots) = algebra.dimension then
      return false;
    fi;
    algebra := LANG.Subalgebra(algebra, derived);
  od;
  return true;
end;

# This test only chooses the wording of an error, so few tries will do.
LANG.TriesOfRestriction := 5;

# Whether (ad x)^p is inner for a few random x. A derivation is known by its values on generators.
LANG.SeemsRestricted := function(algebra, rs)
  local generators, matrices;
  generators := LANG.AlgebraGenerators(algebra);
  matrices := LANG.Augment(List(generators, g -> g.bracket(LANG.WholeAlgebra(algebra))));
  return ForAll([1 .. LANG.TriesOfRestriction], function(try)
    local power;
    power := algebra.ad(LANG.RandomLieElement(algebra, rs)) ^ Characteristic(algebra.field);
    return LANG.Solve(matrices, LANG.Augment(List(generators, g -> g.element * power))) <> fail;
  end);
end;

LANG.SupportInCharacteristicTwo := "characteristic 2 excludes A1, and B and C unless adjoint";

# In characteristic 2 the reasons for failure overlap, so all of them are named.
LANG.VerdictOnFailures := function(reasons, p)
  local counts;
  if p = 2 then
    return Concatenation("is not split, or not reductive, or has a component that is not ",
                         "supported: ", LANG.SupportInCharacteristicTwo);
  fi;
  counts := Collected(reasons);
  return counts[PositionMaximum(counts, count -> count[2])][1];
end;

# A try on good input rarely fails, but in characteristic 2 a torus often only seems split.
LANG.LieTries := function(p)
  if p = 2 then
    return 100;
  elif p = 3 then
    return 30;
  fi;
  return 12;
end;

# Follows each failed try. The third brings the tests that can refute the hypotheses outright, and
# the last brings the commonest reason. In characteristic 2 solubility refutes nothing, since the
# algebra of adjoint type B2 is soluble.
LANG.ConsiderGivingUp := function(caller, algebra, reasons, rs)
  local p;
  p := Characteristic(algebra.field);
  if Length(reasons) = 3 then
    if algebra.mayBreakJacobi then
      LANG.CheckLieAxioms(caller, algebra, rs);
    fi;
    if p > 2 and LANG.IsSolubleAlgebra(algebra) then
      LANG.Error(caller, "<L> is soluble and not abelian");
    elif not LANG.SeemsRestricted(algebra, rs) then
      LANG.Error(caller, "<L> is not reductive: it has no p-map, so it is of Cartan type or has a ",
                 "soluble radical");
    fi;
  elif Length(reasons) = LANG.LieTries(p) then
    if p = 2 and LANG.IsSolubleAlgebra(algebra) then
      LANG.Error(caller, "<L> is soluble and not abelian; ", LANG.SupportInCharacteristicTwo);
    fi;
    LANG.Error(caller, "<L> ", LANG.VerdictOnFailures(reasons, p));
  fi;
end;

LANG.RequireLargeCharacteristic := function(caller, algebra)
  if Characteristic(algebra.field) <= 3 then
    LANG.Error(caller, "<L> has characteristic ", Characteristic(algebra.field),
               ", but the algorithms of Cohen and Murray need a characteristic above 3");
  fi;
end;

# Modulo 2, no root may vanish, and a coroot on which all roots vanish must itself vanish. In type
# A1 the two root vectors cannot be told apart.
LANG.RequireSupportInCharacteristicTwo := function(caller, R)
  local even, isDegenerate, component;
  even := vector -> IsZero(vector mod 2);
  isDegenerate := i -> even(LANG_SimpleRoots(R)[i])
    or (even(List(CartanMatrix(R), row -> row[i])) and not even(LANG_SimpleCoroots(R)[i]));
  for component in LANG_Components(R) do
    if component.rank = 1 or ForAny(component.nodes, isDegenerate) then
      LANG.Error(caller, "the component ", component.letter, component.rank, " of <R> is not ",
                 "supported: ", LANG.SupportInCharacteristicTwo);
    fi;
  od;
end;

LANG.RefuseRootDatum := function(caller, R, found)
  if CartanTypeName(R) <> CartanTypeName(found) then
    LANG.Error(caller, "<L> has type ", CartanTypeName(found), ", but <R> has type ",
               CartanTypeName(R));
  fi;
  LANG.Error(caller, "<L> has the type ", CartanTypeName(R), " of <R>, but belongs to another ",
             "isogeny: their centres or derived algebras differ");
end;
