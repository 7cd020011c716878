# SPDX-License-Identifier: GPL-2.0-or-later
# The twin of a packed field is GAP's own field of the same size. Through it, code of GAP's that
# takes only GAP's fields serves for the others.

# An isomorphism from the field of GAP's that has the size of K, as rec(field, matrix, inverse), or
# fail if GAP has none. It is the identity on those of GAP's fields that K was built over.
LANG.ConwayTwin := function(K)
  local data, twin, bottom, generator, maps;
  data := LANG.FieldData(K);
  if not LANG.HasConwayPolynomial(Characteristic(K), LANG.Degree(K)) then
    return fail;
  elif data.twin = fail then
    twin := LANG.ConwayField(Characteristic(K), LANG.Degree(K));
    bottom := K;
    while LANG.BuiltOver(bottom) <> fail do
      bottom := LANG.BuiltOver(bottom);
    od;
    if not LANG.IsConway(bottom) then
      bottom := LANG.PrimeField(K);
    fi;
    generator := LANG.Generator(bottom);
    maps := [LANG_Identity(LANG.PrimeField(K), LANG.Degree(K))];
    if LANG.Degree(K) > 1 and twin <> K then
      maps := List(LANG.ConjugateRoots(LANG.Modulus(twin), K),
                   root -> LANG.PowerMatrix(root, LANG.Degree(K)));
    fi;
    maps := Filtered(maps, map -> LANG_LinearMap(LANG.Embed(generator, twin), map, K)
                                  = LANG.Embed(generator, K));
    data.twin := rec(field := twin, matrix := maps[1], inverse := maps[1]^-1);
  fi;
  return data.twin;
end;

LANG.ToConwayTwin := function(A)
  local twin;
  twin := LANG.ConwayTwin(LANG_Field(A));
  return LANG_LinearMap(A, twin.inverse, twin.field);
end;

# A matrix of GAP's, whose entries lie in the twin of K, as a packed matrix over K.
LANG.FromConwayTwin := function(K, rows)
  local twin;
  twin := LANG.ConwayTwin(K);
  return LANG_LinearMap(LANG.PackOver(twin.field, rows), twin.matrix, K);
end;
