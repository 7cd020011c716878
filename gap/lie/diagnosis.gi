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

LANG.UnsupportedInCharacteristicTwo := "A1, B and C";

# Each random pair exposes a fault with probability at least (1 - 1/q)^2.
LANG.CheckLieAxioms := function(caller, algebra, rs)
  local try, x, y, adX;
  for try in [1 .. 10 + QuoInt(120, Size(algebra.field))] do
    x := LANG.RandomLieElement(algebra, rs);
    y := LANG.RandomLieElement(algebra, rs);
    adX := algebra.ad(x);
    if not IsZero(x * adX) then
      LANG.Error(caller, "<L> is not a Lie algebra: its product is not alternating");
    elif algebra.ad(y * adX) <> LANG.AdOfBracket(adX, algebra.ad(y)) then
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

# Whether (ad x)^p is inner for a few random x. A derivation is known by its values on generators.
LANG.SeemsRestricted := function(algebra, rs)
  local generators, matrices;
  generators := LANG.AlgebraGenerators(algebra);
  matrices := LANG.Augment(List(generators, g -> g.bracket(LANG.WholeAlgebra(algebra))));
  return ForAll([1 .. 5], function(try)
    local power;
    power := algebra.ad(LANG.RandomLieElement(algebra, rs)) ^ Characteristic(algebra.field);
    return LANG.Solve(matrices, LANG.Augment(List(generators, g -> g.element * power))) <> fail;
  end);
end;

LANG.SmallCharacteristicNote := function(K)
  if Characteristic(K) = 2 then
    return Concatenation("; or it has a component of type ", LANG.UnsupportedInCharacteristicTwo,
                         ", which are not supported in characteristic 2");
  fi;
  return "";
end;

# Follows each failed try. The third brings the tests that can refute the hypotheses outright, and
# the last brings the commonest reason. A try on good input fails more often if p is 2 or 3.
LANG.ConsiderGivingUp := function(caller, algebra, reasons, rs)
  local tries, counts;
  if Length(reasons) = 3 then
    if LANG.MayBreakJacobi(algebra) then
      LANG.CheckLieAxioms(caller, algebra, rs);
    fi;
    if LANG.IsSolubleAlgebra(algebra) then
      LANG.Error(caller, "<L> is soluble and not abelian",
                 LANG.SmallCharacteristicNote(algebra.field));
    elif not LANG.SeemsRestricted(algebra, rs) then
      LANG.Error(caller, "<L> is not reductive: it has no p-map, so it is of Cartan type or has a ",
                 "soluble radical");
    fi;
  fi;
  tries := 12;
  if Characteristic(algebra.field) <= 3 then
    tries := 60;
  fi;
  if Length(reasons) = tries then
    counts := Collected(reasons);
    LANG.Error(caller, "<L> ", counts[PositionMaximum(counts, count -> count[2])][1],
               LANG.SmallCharacteristicNote(algebra.field));
  fi;
end;

LANG.RequireLargeCharacteristic := function(caller, algebra)
  if Characteristic(algebra.field) <= 3 then
    LANG.Error(caller, "<L> has characteristic ", Characteristic(algebra.field),
               ", but the algorithms of Cohen and Murray need a characteristic above 3");
  fi;
end;

LANG.RefuseRootDatum := function(caller, R, found)
  if CartanTypeName(R) <> CartanTypeName(found) then
    LANG.Error(caller, "<L> has type ", CartanTypeName(found), ", but <R> has type ",
               CartanTypeName(R));
  fi;
  LANG.Error(caller, "<L> has the type ", CartanTypeName(R), " of <R>, but belongs to another ",
             "isogeny: their centres or derived algebras differ");
end;
