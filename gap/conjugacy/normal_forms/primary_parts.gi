# SPDX-License-Identifier: GPL-2.0-or-later
# A similitude x of a space, as unipotent elements over the fields of its eigenvalues.
#
# The primary component for an irreducible f is a space over E = k[t] / (f), where t acts as the
# semisimple part of x. The unipotent part u is E-linear. With the multiplier m, the form pairs that
# component with the one for the *dual* polynomial, whose roots are the conjugates of the m / t.
#   - If the two differ, they form one *part*, and u is any unipotent element of GL on the first.
#   - If they are equal, t -> m / t is an automorphism of E, and the form is the trace of a form
#     over E that u keeps. That is hermitian, unless t^2 = m and the form is bilinear.
# So a part has a polynomial, a `multiplicity`, the `kind` of its geometry, and perhaps a `dual`.

LANG.DualPolynomial := function(space, f, multiplier)
  f := LANG_EntrywiseProduct(TransposedMat(LANG.Adjoint(space.form, f)),
                             TransposedMat(LANG_Powers(multiplier, NrCols(f))));
  return LANG.Monic(LANG.Reversed(f));
end;

# The parts for the factors of a characteristic polynomial.
LANG.PartsOfFactors := function(space, factors, multiplier)
  local parts, factor, f, part, dual;
  parts := [];
  for factor in factors do
    f := factor[1];
    part := rec(polynomial := f, degree := LANG_NrCols(f) - 1, multiplicity := factor[2],
                kind := "linear");
    if space.form = fail then
      Add(parts, part);
      continue;
    fi;
    dual := LANG.DualPolynomial(space, f, multiplier);
    if f < dual then
      part.dual := dual;
      Add(parts, part);
    elif f = dual then
      part.kind := "unitary";
      if part.degree = 1 or (part.degree = 2 and LANG.Entry(f, 1, 1) = -multiplier
                             and IsZero(LANG.Entry(f, 1, 2))) then
        part.kind := space.kind;
      fi;
      Add(parts, part);
    fi;
  od;
  return parts;
end;

# The size of the fixed field of its geometry.
LANG.FieldSizeOfPart := function(space, part)
  if part.kind = "unitary" then
    return Characteristic(space.field)^(LANG.Degree(space.field) * part.degree / 2);
  fi;
  return Size(space.field)^part.degree;
end;

# A geometry with the shapes of the part, whose field need not be built.
LANG.GeometryOfKind := {space, kind} -> LANG.KeptInSpace(
  space, kind, {} -> LANG.NewGeometry(kind, space.field, space.field));

LANG.OrderOfPart := {space, part, shape} -> LANG.OrderOfShape(
  LANG.GeometryOfKind(space, part.kind), shape, LANG.FieldSizeOfPart(space, part));

# A space keeps the fields up to this size. There are few, and they are met again and again.
LANG.LargestKeptField := 2^12;

# The result of LANG.NewResidueField, with the `geometry` of the part. Its form is the trace of
# `scale` times the one over E, so that a symplectic form becomes hermitian.
LANG.NewFieldOfPart := function(space, part)
  local residue, E, fixed;
  residue := LANG.NewResidueField(part.polynomial);
  E := residue.field;
  fixed := E;
  if part.kind = "unitary" and part.degree = 1 then
    fixed := space.form.fixed;
  elif part.kind = "unitary" then
    fixed := LANG.Subfield(E, LANG.Degree(E) / 2);
  fi;
  residue.geometry := LANG.NewGeometry(part.kind, E, fixed);
  residue.scale := LANG_Identity(E, 1);
  if part.kind = "unitary" and space.kind = "symplectic" then
    residue.scale := LANG.ConstantOfGeometry(residue.geometry, "imaginary");
  fi;
  return residue;
end;

LANG.FieldOfPart := function(space, part)
  if not IsBound(part.residue) then
    if part.degree * Log2Int(Size(space.field)) > Log2Int(LANG.LargestKeptField) then
      part.residue := LANG.NewFieldOfPart(space, part);
    else
      part.residue := LANG.Remembered(
        LANG.KeptInSpace(space, "fields", {} -> DictionaryBySort(true)),
        [part.kind, part.polynomial], {} -> LANG.NewFieldOfPart(space, part));
    fi;
  fi;
  return part.residue;
end;

# The matrix of the form over E on such a basis of a component.
LANG.GramOverField := function(form, residue, rows)
  local n, traces;
  if residue.degree = 1 then
    return LANG.FormValue(form, rows);
  fi;
  n := NrRows(rows) / residue.degree;
  traces := LANG.Pairing(form, rows, LANG_Rows(rows, 1 + residue.degree * [0 .. n - 1]));
  traces := LANG_Reshape(TransposedMat(traces), n^2, residue.degree);
  return LANG_Scale(TransposedMat(LANG_Reshape(
    residue.toField(traces * LANG.TracesToCoefficients(residue.polynomial)), n, n)),
    (residue.scale * LANG.Different(residue))^-1);
end;

# The way back, for a sesquilinear form over E.
LANG.TraceOfGram := function(residue, gram)
  local conjugates, traces;
  if residue.degree = 1 then
    return gram;
  fi;
  conjugates := LANG_Powers(LANG.Frobenius(residue.root, LANG.Degree(residue.geometry.fixed)),
                            residue.degree);
  traces := residue.toRows(LANG_Scale(conjugates, residue.scale * LANG.Different(residue)))
            / LANG.TracesToCoefficients(residue.polynomial);
  return LANG.BlownUp(residue, gram) * LANG.KroneckerProduct(
    LANG_Identity(LANG_Field(traces), NrRows(gram)), TransposedMat(traces));
end;

# The unipotent space of a part of x, from a basis of its first component. It also has the `rows`
# over k that its basis stands for.
LANG.UnipotentSpaceOfPart := function(space, part, x, rows)
  local residue, span, s, found, form, U;
  residue := LANG.FieldOfPart(space, part);
  if NrRows(rows) < NrRows(x) then
    span := LANG_Echelon(rows);
    rows := span.basis;
    x := LANG.Restriction(x, span);
  fi;
  if part.degree > 1 then
    s := x;
    if part.multiplicity > 1 then
      s := LANG.JordanPartsOfMatrix(x)[1];
    fi;
    found := LANG.BasisOverEndomorphisms(s, part.degree, LANG.FixedRandomSource());
    rows := found.rows * rows;
    x := residue.toField(LANG_Rows(found.rows, 1 + part.degree * [0 .. part.multiplicity - 1]) * x
                         * found.inverse);
  fi;
  form := fail;
  if part.kind <> "linear" then
    form := LANG.FormInGeometry(residue.geometry, LANG.GramOverField(space.form, residue, rows));
  fi;
  U := LANG.NewUnipotentSpace(residue.geometry, LANG_Scale(x, residue.root^-1), form);
  U.rows := rows;
  return U;
end;

# The matrix on a part of the similitude with that multiplier that has the matrix g on the first
# component. The basis of the second is the dual one.
LANG.WithDualComponent := function(space, part, g, multiplier)
  if not IsBound(part.dual) then
    return g;
  fi;
  return LANG.BlockDiagonal([g, LANG_Scale(LANG.Adjoint(space.form, g^-1), multiplier)]);
end;

# The standard matrix on the first component of a part with that shape.
LANG.StandardMatrixOfPart := function(space, part, shape)
  local residue, geometry;
  if part.multiplicity = 1 then
    return LANG.CompanionMatrix(part.polynomial);
  elif part.kind = "linear" then
    geometry := LANG.GeometryOfKind(space, "linear");
    return LANG.KroneckerProduct(LANG.StandardMatrixOfPieces(geometry, shape),
                                 LANG.CompanionMatrix(part.polynomial));
  fi;
  residue := LANG.FieldOfPart(space, part);
  return LANG.BlownUp(residue, LANG_Scale(LANG.StandardMatrixOfPieces(
    residue.geometry, LANG.PiecesOfShape(residue.geometry, shape)), residue.root));
end;

# The standard matrix of the form of the space on such a part.
LANG.StandardGramOfPart := function(space, part, shape)
  local n, gram, residue, form;
  if part.kind = "linear" then
    n := part.degree * part.multiplicity;
    gram := LANG.MatrixOfPlaces(space.field, 2 * n, i -> i + n);
    if space.kind = "symplectic" then
      return gram - TransposedMat(gram);
    elif space.form.kind = "quadratic" then
      return gram;
    fi;
    return gram + TransposedMat(gram);
  fi;
  residue := LANG.FieldOfPart(space, part);
  form := LANG.StandardFormOfPieces(residue.geometry, LANG.PiecesOfShape(residue.geometry, shape));
  if space.form.kind = "quadratic" then
    return LANG.TraceOfGram(residue, form.half);
  fi;
  return LANG.TraceOfGram(residue, form.gram);
end;

# The determinant and the spinor norm of a reflection in the tops of odd length of an orthogonal
# part, for odd q. Its value is a square if the sign is 0.
LANG.InvariantsOfReflection := function(space, part, sign)
  if part.degree = 2 then
    return [0, 1 - sign];
  fi;
  return [1, (sign + Number([2], n -> not LANG.IsSquareScalar(LANG.Scalar(space.field, n)))) mod 2];
end;

# Generators of the outer classes of the isometries that centralise the part. Only the reductive
# part of that group counts, and its factor for the length m acts on m copies of the tops.
LANG.ClassesOfPart := function(space, part, shape)
  local odd, invariants;
  if space.kind = "symplectic" then
    return [];
  elif space.kind <> "orthogonal" then
    return [LANG.CycleOfClasses(space)^Gcd(List(shape, First))];
  fi;
  odd := Filtered(shape, entry -> IsOddInt(entry[1]));
  if Characteristic(space.field) = 2 then
    return List(Filtered(shape, entry -> part.kind = "orthogonal"
                                         and (IsOddInt(entry[1]) or entry[3] > 0)),
                entry -> LANG.ClassOfInvariants(space, 1, 0));
  elif part.kind <> "orthogonal" then
    return List(odd, entry -> LANG.ClassOfInvariants(space, 0, 1));
  fi;
  invariants := List(
    Union(List(odd, entry -> [entry[4], 1 - entry[4]]{[1 .. Minimum(2, entry[2])]})),
    sign -> LANG.InvariantsOfReflection(space, part, sign));
  if IsOddInt(space.dimension) and not LANG.KeptInSpace(space, "hasSquareNormAtMinusOne",
       {} -> LANG.IsSquareScalar(2 * LANG_Determinant(space.form.polar))) then
    invariants := List(invariants, pair -> [pair[1], Sum(pair) mod 2]);
  fi;
  return List(invariants, pair -> LANG.ClassOfInvariants(space, pair[1], pair[2]));
end;
