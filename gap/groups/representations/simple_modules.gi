# SPDX-License-Identifier: GPL-2.0-or-later
# The simple module L(weight) of any dominant weight in characteristic p.
#
# Steinberg's tensor product theorem: if the weight is the sum of the p^j * w_j, where each w_j has
# its entries below p, then L(weight) is the tensor product of the L(w_j), each twisted by the map
# that raises coordinates to the power p^j. The idea of the proof is that L(w_0) stays simple for
# the Frobenius kernel K, so L(weight) is its product with a simple module for G / K, which is G
# again. The w_j need not be characters, so the work is done in the simply connected group.

# Whether the Weyl module is simple for an easy reason. Its weights may be all conjugate. Or the
# weight may lie in the closure of the lowest alcove, where no lower one is linked to it.
LANG.IsPlainlySimple := function(R, p, weight)
  local coroots;
  coroots := Filtered(LANG_CorootCoefficients(R), coroot -> coroot * weight > 0);
  return ForAll(coroots, coroot -> coroot * weight = 1)
         or ForAll(coroots, coroot -> coroot * weight + Sum(coroot) <= p);
end;

# The nonzero terms power * digit of a nonzero weight in base p.
LANG.DigitsOfWeight := function(weight, p)
  local terms;
  terms := List([0 .. LogInt(Maximum(weight), p)],
                j -> rec(power := p^j, digit := List(weight, entry -> QuoInt(entry, p^j) mod p)));
  return Filtered(terms, term -> not IsZero(term.digit));
end;

# A lower bound for the dimension of L(weight), for a restricted weight. The string of a simple root
# through the top is full, and each weight in its upper half has at least as many conjugates.
LANG.LeastSimpleDimension := {R, weight} ->
  LANG.WeightOrbitSize(R, weight) * QuoInt(Maximum(weight) + 1, 2);

# The weight spaces of all factors come first, so that a module past the limit is refused early.
LANG.SimpleModuleMatrices := function(caller, R, p, weight)
  local terms, limit, bounds, raiseBound, spaces, factors;
  terms := LANG.DigitsOfWeight(weight, p);
  limit := LANG.ModuleDimensionLimit(R, Sum(terms, term -> term.digit));
  bounds := List(terms, term -> LANG.LeastSimpleDimension(R, term.digit));
  raiseBound := function(j, bound)
    bounds[j] := Maximum(bounds[j], bound);
    if Product(bounds) > limit then
      LANG.Error(caller, "the module has dimension at least ", Product(bounds),
                 ", past the limit of ", limit);
    fi;
    return true;
  end;
  spaces := List([1 .. Length(terms)], j -> LANG.SimpleWeightSpaces(
    R, p, terms[j].digit, bound -> raiseBound(j, bound)));
  factors := ListN(terms, spaces, {term, own} -> LANG.TwistedMatrices(
    LANG.MatricesOfWeightSpaces(R, p, own), term.power));
  return Iterated(factors, {first, second} -> LANG.TensorMatrices(first, second, p));
end;

# What a simple module owes to the Cartan matrix alone.
LANG.SimpleRootAction := function(caller, R, p, weight)
  R := LANG_SimplyConnected(R);
  return LANG.Remembered(LANG_Modules(R), ["simple matrices", p, weight], function()
    Info(InfoLang, 1, "the simple module of ", CartanTypeName(R), " with highest weight ", weight);
    return LANG.ModularAction(R, LANG.SimpleModuleMatrices(caller, R, p, weight));
  end);
end;

LANG.SimpleModule := function(caller, R, p, weight, character)
  if LANG.IsPlainlySimple(R, p, weight) then
    return LANG.WeylModuleOfCharacter(caller, R, weight, character);
  fi;
  return LANG.Remembered(LANG_Modules(R), ["simple", p, weight, character],
    {} -> LANG.HighestWeightModule(R, LANG.SimpleRootAction(caller, R, p, weight), character));
end;

# Whether the simple module of a nonzero weight has this dimension, which is within the limit. A
# module past the limit is not built.
LANG.HasSimpleDimension := function(R, p, weight, dimension)
  local digits;
  digits := List(LANG.DigitsOfWeight(weight, p), term -> term.digit);
  if LANG.IsPlainlySimple(R, p, weight) then
    return LANG.WeylDimension(R, weight) = dimension;
  elif Product(digits, digit -> LANG.LeastSimpleDimension(R, digit)) > dimension then
    return false;
  elif Product(digits, digit -> LANG.WeylDimension(R, digit)) <= LANG.MaxModuleDimension then
    return LANG.SimpleRootAction("LangSteinberg", R, p, weight).dimension = dimension;
  fi;
  digits := List(digits, digit -> LANG.SimpleWeightSpaces(R, p, digit, n -> n <= dimension));
  return not fail in digits
         and Product(digits, spaces -> Sum(spaces, space -> space.dimension)) = dimension;
end;
