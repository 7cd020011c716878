# SPDX-License-Identifier: GPL-2.0-or-later
# The Frobenius endomorphism of a reductive group: a matrix on X, and a power map.
#
# As a rule the matrix has finite order, and the power map is that of the base field. In a group of
# Suzuki or Ree type the base field has p^(2e + 1) elements, the power is p^e, and the square of the
# matrix is p times one of finite order. Then it takes each root to 1 or p times a root. Such are
# 2B2, 2G2 and 2F4, and their subgroups of maximal rank, in which F may also exchange two factors.

LANG.IsSuzukiOrRee := H -> LANG_HasSquareRootTwist(LANG_ParentGroup(H));

InstallMethod(LANG_HasSquareRootTwist, "for a reductive group", [IsReductiveGroup],
              G -> (LANG_Symmetry(G) <> () or LANG_CentralTwist(G) <> fail)
                   and AbsInt(DeterminantMat(LANG.TwistOnX(G))) > 1);

# If F^r is the power map of a field, then that has r times this degree.
LANG.StepDegree := function(H)
  if LANG.IsSuzukiOrRee(H) then
    return LANG.Degree(LANG_BaseField(H)) / 2;
  fi;
  return LANG.Degree(LANG_BaseField(H));
end;

# Whether a symmetry that comes without a matrix stands for one of Suzuki or Ree type.
LANG.SwapsRootLengths := {R, sigma} -> ForAny(
  MovedPoints(sigma), i -> LANG_RootNorms(R)[i] <> LANG_RootNorms(R)[i ^ sigma]);

# The matrix for such a symmetry: it takes the root i^sigma to the root i, or to p times it if that
# is the shorter, and fixes the characters of the central torus.
LANG.TwistMatrix := function(R, p, sigma)
  local norms, images;
  norms := LANG_RootNorms(R);
  images := List([1 .. SemisimpleRank(R)], function(i)
    if norms[i] < norms[i ^ sigma] then
      return p * LANG_SimpleRoots(R)[i];
    fi;
    return LANG_SimpleRoots(R)[i];
  end);
  return LANG.MatrixFromSimpleImages(ReductiveRank(R), LANG_SimpleRoots(R), Permuted(images, sigma),
                                     LANG_SimpleCoroots(R), LANG_InverseCartanMatrix(R));
end;

LANG.CheckFieldOfSuzukiOrRee := function(caller, R, k)
  if not (Characteristic(k) <= 3 and IsOddInt(LANG.Degree(k))
          and IsSubset([1, Characteristic(k)], LANG_RootNorms(R))) then
    LANG.Error(caller, "<q> must be an odd power of 2 for 2B2 and 2F4, and of 3 for 2G2");
  fi;
end;

LANG.CheckSuzukiOrRee := function(caller, R, k, sigma)
  if SemisimpleRank(R) < ReductiveRank(R) or not ForAll(LANG_Components(R),
       c -> LANG_RootNorms(R)[c.nodes[1]] <> LANG_RootNorms(R)[c.nodes[1] ^ sigma]) then
    LANG.Error(caller, "a factor 2B2, 2G2 or 2F4 cannot stand beside one of another ",
               "kind, as only the square of its Frobenius is a power map");
  fi;
  LANG.CheckFieldOfSuzukiOrRee(caller, R, k);
end;

LANG.CheckSymmetry := function(caller, R, k, sigma)
  local C, nodes, image;
  C := CartanMatrix(R);
  nodes := [1 .. Length(C)];
  if not IsPerm(sigma) or LargestMovedPoint(sigma) > Length(C) then
    LANG.Error(caller, "<symmetry> must be a permutation of the simple roots");
  elif sigma = () then
    return;
  fi;
  image := C{OnTuples(nodes, sigma)}{OnTuples(nodes, sigma)};
  if LANG.SwapsRootLengths(R, sigma) then
    LANG.CheckSuzukiOrRee(caller, R, k, sigma);
    C := TransposedMat(C);
  fi;
  if image <> C then
    LANG.Error(caller, "<symmetry> does not preserve the Dynkin diagram");
  elif Order(sigma) > LANG.LargestTwistOrder then
    LANG.Error(caller, "<symmetry> must have order at most ", LANG.LargestTwistOrder);
  elif not ForAll(Concatenation(LANG.TwistMatrix(R, Characteristic(k), sigma)), IsInt) then
    LANG.Error(caller, "the symmetry of the diagram does not preserve the character ",
               "lattice of this isogeny");
  fi;
end;

InstallMethod(LANG_CentralTwist, "for a group with none", [IsAlgebraicGroupWithFrobenius],
              ReturnFail);

# The reductive group whose Frobenius map has this symmetry, and this matrix on X.
LANG.NewTwistedGroup := function(R, k, sigma, matrix)
  local G;
  G := LANG.NewReductiveGroup(R, k, sigma);
  if matrix <> LANG.TwistMatrix(R, Characteristic(k), sigma) then
    SetLANG_CentralTwist(G, matrix);
  fi;
  return G;
end;

# The matrix of F on X, without its power map.
LANG.TwistOnX := function(H)
  if LANG_CentralTwist(LANG_ParentGroup(H)) <> fail then
    return LANG_CentralTwist(LANG_ParentGroup(H));
  fi;
  return LANG.TwistMatrix(LANG.DatumOf(H), Characteristic(H), LANG_Symmetry(H));
end;

# The split field has this degree at most, so that solving in it stays a small step.
LANG.LargestTwistOrder := 100;

# The least power of a matrix that is a positive scalar, or fail past the limit.
LANG.OrderUpToScalars := function(matrix, limit)
  local order, power;
  order := 1;
  power := matrix;
  while power[1][1] <= 0 or power <> power[1][1] * power^0 do
    if order = limit then
      return fail;
    fi;
    order := order + 1;
    power := power * matrix;
  od;
  return order;
end;

# Returns the new group G, whose split field is now K. A power of F must be the power map of K.
LANG.WithSplitField := function(G, K)
  if not IsIdenticalObj(K, LANG_BaseField(G)) then
    SetLANG_ChosenSplitField(G, K);
  fi;
  return G;
end;

# The same for a quotient G of H, with the split field that was chosen for H, if any.
LANG.WithChosenFieldOf := function(G, H)
  if HasLANG_ChosenSplitField(LANG_ParentGroup(H)) then
    return LANG.WithSplitField(G, LANG.SplitField(H));
  fi;
  return G;
end;

InstallMethod(LANG_OrderOfTwist, "for a reductive group", [IsReductiveGroup], function(G)
  if HasLANG_ChosenSplitField(G) then
    return LANG.Degree(LANG_ChosenSplitField(G)) / LANG.StepDegree(G);
  elif LANG_CentralTwist(G) <> fail then
    return LANG.OrderUpToScalars(LANG_CentralTwist(G), infinity);
  fi;
  return Order(LANG_Symmetry(G));
end);

LANG.TwistOrder := H -> LANG_OrderOfTwist(LANG_ParentGroup(H));

LANG.IsSplit := H -> LANG.TwistOrder(H) = 1;

# The permutation of the nodes by a user's matrix, which may multiply a root by one of the scalars.
LANG.SymmetryOfMatrix := function(caller, R, matrix, scalars)
  local roots, coroots, nodes, images;
  roots := LANG_SimpleRoots(R);
  coroots := LANG_SimpleCoroots(R);
  nodes := [1 .. Length(roots)];
  images := List(nodes, i -> First(nodes, j -> ForAny(
    scalars, c -> matrix * coroots[i] = c * coroots[j] and roots[j] * matrix = c * roots[i])));
  if fail in images then
    LANG.Error(caller, "the matrix <symmetry> must permute the simple roots and their coroots");
  fi;
  return PermList(images);
end;

# The group for a user's matrix on X, whose order may be as large as the limit.
LANG.ReadTwistedGroup := function(caller, R, k, matrix, limit)
  local n, p, order;
  n := ReductiveRank(R);
  p := Characteristic(k);
  if not (LANG.IsIntegerTable(matrix) and Length(matrix) = n
          and ForAll(matrix, row -> Length(row) = n
                                    and ForAll(row, x -> AbsInt(x) <= LANG.MaxDatumEntry))) then
    LANG.Error(caller, "<symmetry> must be a permutation of the simple roots, or an integer ",
               "matrix of size ", n, " with entries of size at most ", LANG.MaxDatumEntry);
  fi;
  matrix := List(matrix, PlainListCopy);
  order := LANG.OrderUpToScalars(matrix, limit);
  if order <> fail and IsOne(matrix^order) then
    return LANG.NewTwistedGroup(R, k, LANG.SymmetryOfMatrix(caller, R, matrix, [1]), matrix);
  elif order = fail or not (IsZero(matrix^2 mod p) and IsOne((matrix^2 / p)^order)) then
    LANG.Error(caller, "the matrix <symmetry> must have order at most ", limit);
  fi;
  LANG.CheckFieldOfSuzukiOrRee(caller, R, k);
  return LANG.NewTwistedGroup(R, k, LANG.SymmetryOfMatrix(caller, R, matrix, [1, p]), matrix);
end;

# The symmetry of the given order of a type as Bourbaki numbers it.
LANG.SymmetryOfType := function(order, letter, rank)
  if order = 1 then
    return ();
  elif order = 2 and ((letter = "A" and rank > 1) or letter in ["F", "G"]
                      or (letter in ["B", "C"] and rank = 2)) then
    return PermList([rank, rank - 1 .. 1]);
  elif order = 2 and letter = "D" then
    return (rank - 1, rank);
  elif [order, letter, rank] = [2, "E", 6] then
    return (1, 6)(3, 5);
  elif [order, letter, rank] = [3, "D", 4] then
    return (1, 3, 4);
  fi;
  LANG.Error("ReductiveGroup", "there is no type ", order, letter, rank, "; the twisted types are ",
             "2A2, 2D2 and up, 3D4, 2E6, 2B2, 2G2 and 2F4");
end;

# Splits a name such as "2A2xG2" into the name without the twists, and the symmetry. A number is a
# rank if it follows the letter of a factor, and otherwise a digit before a letter is a twist.
LANG.ParseTwistedType := function(name)
  local places, text, letters, orders, plain, k, images, factor;
  places := PositionsProperty(name, character -> not character in " \t\n_");
  text := UppercaseString(name{places});
  letters := PositionsProperty(text, character -> character in "ABCDEFG");
  orders := 0 * letters + 1;
  plain := ShallowCopy(name);
  for k in letters do
    if k > 1 and text[k - 1] in "123456789" and (k = 2 or text[k - 2] in "X+*"
       or (IsDigitChar(text[k - 2]) and places[k - 2] < places[k - 1] - 1)) then
      orders[Position(letters, k)] := Int([text[k - 1]]);
      plain[places[k - 1]] := ' ';
    fi;
  od;
  images := [];
  for factor in LANG.ParseType("ReductiveGroup", plain).factors do
    Append(images, Length(images) + ListPerm(
      LANG.SymmetryOfType(Remove(orders, 1), factor[1], factor[2]), factor[2]));
  od;
  return rec(name := plain, symmetry := PermList(images));
end;

# F as a pinned map (see pinned_maps.gi) with three more components:
#   order       the LANG_OrderOfTwist
#   exponent    F(x_a(t)) = x_roots[a](signs[a] * t^(p^exponent)), and
#               mu(F(h)) = (mu * characters)(h)^(p^exponent)
#   raised      only in Suzuki or Ree type: for each root, whether t gets one more power p
InstallMethod(LANG_Twist, "for a reductive group", [IsReductiveGroup], function(G)
  local R, k, sigma, twist;
  R := LANG_RootDatum(G);
  k := LANG_BaseField(G);
  sigma := LANG_Symmetry(G);
  twist := LANG.PinnedMap(R, R, ListPerm(sigma, SemisimpleRank(R)), LANG.TwistOnX(G));
  twist.order := LANG.TwistOrder(G);
  twist.exponent := DegreeOverPrimeField(k);
  if LANG.IsSuzukiOrRee(G) then
    twist.exponent := (twist.exponent - 1) / 2;
    twist.raised := ListN(LANG_Roots(R){twist.roots}, LANG_Roots(R),
                          {image, root} -> image * twist.characters <> root);
  fi;
  return twist;
end);

# The reductive group G over the field k, with the r-th power of its twist.
LANG.WithTwistPower := function(G, k, r)
  local matrix;
  if LANG_CentralTwist(G) = fail then
    return LANG.NewReductiveGroup(LANG_RootDatum(G), k, LANG_Symmetry(G) ^ r);
  fi;
  r := r mod LANG.TwistOrder(G);
  matrix := LANG.TwistOnX(G) ^ r;
  if LANG.IsSuzukiOrRee(G) then
    matrix := matrix / Characteristic(k) ^ QuoInt(r, 2);
  fi;
  return LANG.NewTwistedGroup(LANG_RootDatum(G), k, LANG_Symmetry(G) ^ r, matrix);
end;

# The degree of the base field for F^r.
LANG.DegreeOfFrobeniusPower := {H, r} -> NumeratorRat(r * LANG.StepDegree(H));

# A split field that was chosen stays inside that of the power.
LANG.FrobeniusPowerGroup := function(H, r)
  local G, k, degree, K, power;
  if r = 1 then
    return H;
  fi;
  G := LANG_ParentGroup(H);
  k := LANG_BaseField(G);
  degree := LANG.DegreeOfFrobeniusPower(G, r);
  if HasLANG_ChosenSplitField(G) then
    K := LANG.ExtensionWithDegree(LANG_ChosenSplitField(G), degree);
    power := LANG.WithSplitField(LANG.WithTwistPower(G, LANG.Subfield(K, degree), r), K);
  else
    power := LANG.WithTwistPower(G, LANG.ExtensionWithDegree(k, degree), r);
  fi;
  return LANG.SubgroupOfShape(power, LANG_Shape(H));
end;

# The group of a semisimple datum S with the Cartan matrix of G, and with its Frobenius map and
# split field.
LANG.WithSemisimpleDatum := function(G, S)
  local R, roots, H;
  R := LANG_RootDatum(G);
  roots := LANG_SimpleRoots(S);
  if LANG.IsSuzukiOrRee(G) and not IsEmpty(roots) then
    H := LANG.NewTwistedGroup(S, LANG_BaseField(G), LANG_Symmetry(G),
      roots^-1 * LANG_SimpleRoots(R) * LANG.TwistOnX(G) * TransposedMat(LANG_SimpleCoroots(R))
      * LANG_InverseCartanMatrix(R) * roots);
  else
    H := LANG.NewReductiveGroup(S, LANG_BaseField(G), LANG_Symmetry(G));
  fi;
  return LANG.WithSplitField(H, LANG.SplitField(G));
end;

LANG.SimplyConnectedCover := G ->
  LANG.WithSemisimpleDatum(G, LANG_SimplyConnected(LANG_RootDatum(G)));

InstallMethod(LANG_AdjointGroup, "for a reductive group", [IsReductiveGroup], function(G)
  local C;
  C := CartanMatrix(LANG_RootDatum(G));
  return LANG.WithSemisimpleDatum(G, LANG.NewRootDatum(Length(C), C, C^0, TransposedMat(C)));
end);

InstallMethod(LANG_SplitGroup, "for a group in the Steinberg presentation", [LANG_IsSteinbergGroup],
              H -> LANG.SubgroupOfShape(LANG_SplitGroup(LANG_ParentGroup(H)), LANG_Shape(H)));

InstallMethod(LANG_SplitGroup, "for a reductive group", [IsReductiveGroup],
              G -> LANG.FrobeniusPowerGroup(G, LANG.TwistOrder(G)));

InstallMethod(LANG_FrobeniusImage, "for a group in the Steinberg presentation and an element",
              [LANG_IsSteinbergGroup, IsSteinbergElement], function(G, g)
  local image;
  G := LANG_ParentGroup(G);
  g := LANG.AsElementOf("FrobeniusImage", G, g);
  image := LANG.NewElement(G, LANG.Frobenius(g!.coordinates, LANG_Twist(G).exponent), g!.word);
  if LANG_Twist(G).order = 1 then
    return image;
  fi;
  return LANG.MapElement(G, LANG_Twist(G), image);
end);

InstallMethod(LANG_WithFrobenius, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup, IsString, LANG_IsField], function(H, caller, k)
  local r;
  r := LANG.Degree(k) / LANG.Degree(LANG_BaseField(H));
  if not IsInt(r) then
    r := 1;
    if LANG.IsSuzukiOrRee(H) then
      LANG.CheckFieldOfSuzukiOrRee(caller, LANG.DatumOf(H), k);
    fi;
  elif LANG.IsSuzukiOrRee(H) and IsEvenInt(r) then
    r := 2 * r;
  fi;
  if r > 1 and HasLANG_ChosenSplitField(LANG_ParentGroup(H)) then
    return LANG.FrobeniusPowerGroup(H, r);
  fi;
  return LANG.SubgroupOfShape(LANG.WithTwistPower(LANG_ParentGroup(H), k, r), LANG_Shape(H));
end);
