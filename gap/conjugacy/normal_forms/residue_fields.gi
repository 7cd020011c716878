# SPDX-License-Identifier: GPL-2.0-or-later
# The field E = k[t] / (f) of an irreducible polynomial, as a packed field of its own.
#
# Its modulus is the minimal polynomial over GF(p) of t, or of another element that generates it. So
# no root of f is sought. A row over E stands for the row over k of the coefficients of its entries
# on 1, t, t^2, ..., and a matrix over E is *blown up* to one over k on that basis.

# The record has
#   polynomial, degree   f and its degree
#   field, root          E, and t in it
#   toField(A)           the matrix over E of the rows of A; toRows(A) is the way back
LANG.NewResidueField := function(f)
  local k, e, prime, n, source, element, powers, E, convert, forth, back, residue;
  k := LANG_Field(f);
  e := LANG.PolynomialDegree(f);
  if e = 1 then
    return rec(polynomial := f, degree := 1, field := k, root := -LANG.Entry(f, 1, 1),
               toField := IdFunc, toRows := IdFunc);
  fi;
  prime := LANG.PrimeField(k);
  n := e * LANG.Degree(k);
  if n = e then
    E := LANG.NewPackedField(Characteristic(k), LANG.Project(f, prime), rec(kind := "residue"));
    forth := IdFunc;
    back := IdFunc;
  else
    source := LANG.FixedRandomSource();
    element := LANG.X(k);
    powers := LANG.Search("a generator of a field", LANG.TriesFor(1/2), function()
      local rows;
      rows := LANG.Residues(LANG.PowersModulo(element, n + 1, f));
      element := LANG.Random(source, k, 1, e);
      return First([rec(basis := LANG_Rows(rows, [1 .. n]), last := LANG_Rows(rows, [n + 1]))],
                   function(found)
        found.inverse := Inverse(found.basis);
        return found.inverse <> fail;
      end);
    end);
    E := LANG.NewPackedField(Characteristic(k), LANG.Augment(
      [-powers.last * powers.inverse, LANG_Identity(prime, 1)]), rec(kind := "residue"));
    forth := residues -> residues * powers.inverse;
    back := residues -> residues * powers.basis;
  fi;
  convert := function(A, map, K)
    local columns;
    columns := NrCols(A) * LANG.Degree(LANG_Field(A));
    return LANG_Reinterpret(map(LANG_Reinterpret(A, prime, NrRows(A) * columns / n, n)), K,
                            NrRows(A), columns / LANG.Degree(K));
  end;
  residue := rec(polynomial := f, degree := e, field := E, toField := A -> convert(A, forth, E),
                 toRows := A -> convert(A, back, k));
  residue.root := residue.toField(LANG.Slice(LANG.X(k), 0, e));
  return residue;
end;

LANG.BlownUp := function(residue, A)
  local e, rows;
  e := residue.degree;
  if e = 1 then
    return A;
  fi;
  rows := LANG_Rows(A, Concatenation(List([1 .. NrRows(A)], i -> ListWithIdenticalEntries(e, i))));
  return residue.toRows(LANG.ScaleRows(rows, LANG_Rows(
    LANG_Powers(residue.root, e), Concatenation(ListWithIdenticalEntries(NrRows(A), [1 .. e])))));
end;

# The matrix of t.
LANG.CompanionMatrix := function(f)
  local e;
  e := LANG.PolynomialDegree(f);
  return LANG_Stack([LANG_Rows(LANG_Identity(LANG_Field(f), e), [2 .. e]),
                     -LANG.Columns(f, [1 .. e])]);
end;

# The matrix that takes the traces of a, a t, a t^2, ... to the coefficients of a f'(t).
LANG.TracesToCoefficients := function(f)
  local e;
  e := LANG.PolynomialDegree(f);
  return LANG_Stack(List([1 .. e], i -> LANG.Slice(f, i, e)));
end;

# The element f'(t).
LANG.Different := function(residue)
  local f, e, k, exponents;
  f := residue.polynomial;
  e := residue.degree;
  k := LANG_Field(f);
  exponents := LANG.Embed(LANG.PackOver(LANG.PrimeField(k), [[1 .. e]]), k);
  return residue.toField(LANG_EntrywiseProduct(LANG.Slice(f, 1, e), exponents));
end;

# The largest divisor of n that has only primes of `index`; all of n if that is 0.
LANG.PartForIndex := function(n, index)
  if index = 0 then
    return n;
  fi;
  return n / LANG.CoprimePart(n, index);
end;

# A rotation for the index, as in unipotent_centralisers.gi, of an anisotropic plane. On a normal
# basis its form is the norm form of a quadratic extension.
LANG.RotationOfPlane := function(caller, k, index)
  local one, residue;
  one := LANG_Identity(k, 1);
  if Characteristic(k) = 2 then
    residue := LANG.NewResidueField(LANG.Augment([LANG.ElementOfTraceOne(k), one, one]));
  else
    residue := LANG.NewResidueField(LANG.Augment([-LANG.Nonsquare(k), 0 * one, one]));
  fi;
  return LANG.BlownUp(residue, LANG.FixedElementOfOrder(caller, residue.field,
                                                        LANG.PartForIndex(Size(k) + 1, index)));
end;
