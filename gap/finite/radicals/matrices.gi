# SPDX-License-Identifier: GPL-2.0-or-later
# Sequences for any unipotent group of matrices, or of Steinberg elements through their matrices.

# The coordinates of x - 1 by the degrees of a series with these levels, in whose basis x is
# written. They start with the entries that vanish if x is trivial on the layers.
LANG.CoordinatesInSeries := function(levels)
  local order;
  order := Concatenation(List([0 .. Last(levels) - 1],
                              m -> LANG.PlacesWhere(levels, {i, j} -> Maximum(j - i, 0) = m)));
  return x -> LANG.Residues(LANG.Columns(LANG.Flat(x - OneOp(x)), order));
end;

# A group of matrices or of Steinberg elements, on a faithful module. The result has
#   generators   packed matrices over one field
#   into(x)      the invertible matrix over that field of a user's x, or fail
#   outOf(A)     the user's element of the group with that matrix
LANG.MatrixView := function(caller, G)
  local generators, k, space, rho, overField;
  overField := function(A)
    A := LANG.Shrink(A);
    if not LANG.IsSubfield(LANG_Field(A), k) then
      return fail;
    fi;
    return LANG.Embed(A, k);
  end;
  if LANG_IsFiniteSubgroup(G) then
    space := LANG_ParentGroup(One(G)!.group);
    rho := LANG.FaithfulSimpleSum(caller, space);
    generators := LANG.OverCommonField(caller, List(LANG.GeneratorsOrOne(G),
                                                    g -> LANG.MatrixUnder(rho, g)));
    k := LANG_Field(generators[1]);
    return rec(generators := generators,
               outOf := A -> LANG.ElementOfMatrix(caller, space, LANG_Module(rho), A),
               into := function(x)
                 if not x in space then
                   return fail;
                 fi;
                 return overField(LANG.MatrixUnder(rho, x));
               end);
  fi;
  generators := LANG.ReadGenerators(caller, G).generators;
  k := LANG_Field(generators[1]);
  space := LANG.LinearGroup(k, NrRows(One(G)), false);
  SetLANG_SampleMatrix(space, One(G));
  return rec(generators := generators, outOf := A -> LANG.WriteRational(space, A),
             into := function(x)
               if not LANG.IsRationalPoint(space, x) then
                 return fail;
               fi;
               return overField(LANG_ReadElement(space, caller, "<x>", x));
             end);
end;

# The sequence for the group of such a view, whose length is at most the bound; or fail unless that
# is unipotent.
LANG.SequenceOfView := function(caller, view, bound)
  local one, series, inverse, inBasis;
  one := OneOp(view.generators[1]);
  series := LANG.SeriesOfImages(List(view.generators, g -> g - one));
  if series = fail then
    return fail;
  fi;
  inverse := series.basis^-1;
  inBasis := function(A)
    if A = fail then
      return fail;
    fi;
    return series.basis * A * inverse;
  end;
  return LANG.ClosedSequence(
    rec(prime := Characteristic(LANG_Field(one)), one := one,
        vector := LANG.CoordinatesInSeries(series.levels), into := x -> inBasis(view.into(x)),
        outOf := A -> view.outOf(inverse * A * series.basis)),
    List(view.generators, inBasis), [], bound, LANG.ProductCounter(caller));
end;
