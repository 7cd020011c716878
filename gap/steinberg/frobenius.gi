# SPDX-License-Identifier: GPL-2.0-or-later
# The Frobenius endomorphism of a reductive group: a symmetry of the diagram, and a power map.

LANG.SwapsRootLengths := {R, sigma} -> ForAny(
  MovedPoints(sigma), i -> LANG_RootNorms(R)[i] <> LANG_RootNorms(R)[i ^ sigma]);

LANG.IsSuzukiOrRee := H -> LANG.SwapsRootLengths(LANG.DatumOf(H), LANG_Symmetry(H));

# The matrix of F on X, without its power map: it takes the root i^sigma to the root i, or to p
# times it if that is the shorter, and fixes the characters of the central torus.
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

LANG.CheckSuzukiOrRee := function(caller, R, k, sigma)
  local p;
  p := Characteristic(k);
  if SemisimpleRank(R) < ReductiveRank(R) or not ForAll(LANG_Components(R),
       c -> LANG_RootNorms(R)[c.nodes[1]] <> LANG_RootNorms(R)[c.nodes[1] ^ sigma]) then
    LANG.Error(caller, "a factor 2B2, 2G2 or 2F4 cannot stand beside one of another ",
               "kind, as only the square of its Frobenius is a power map");
  elif not ForAll(LANG_RootNorms(R), norm -> norm in [1, p]) or IsEvenInt(DegreeOverPrimeField(k))
  then
    LANG.Error(caller, "<q> must be an odd power of 2 for 2B2 and 2F4, and of 3 for 2G2");
  fi;
end;

LANG.CheckDiagramSymmetry := function(caller, R, k, sigma)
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
  fi;
end;

LANG.CheckSymmetry := function(caller, R, k, sigma)
  LANG.CheckDiagramSymmetry(caller, R, k, sigma);
  if sigma <> () and not ForAll(Concatenation(LANG.TwistMatrix(R, Characteristic(k), sigma)),
                                IsInt) then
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

InstallMethod(LANG_TwistOrder, "for a reductive group", [IsReductiveGroup], function(G)
  if LANG_CentralTwist(G) <> fail then
    return Order(LANG_CentralTwist(G));
  fi;
  return Order(LANG_Symmetry(G));
end);

LANG.TwistOrder := H -> LANG_TwistOrder(LANG_ParentGroup(H));

LANG.IsSplit := H -> LANG.TwistOrder(H) = 1;

# The group for a user's matrix on X.
LANG.ReadTwistedGroup := function(caller, R, k, matrix)
  local n, roots, coroots, images;
  n := ReductiveRank(R);
  if not (LANG.IsIntegerTable(matrix) and Length(matrix) = n
          and ForAll(matrix, row -> Length(row) = n
                                    and ForAll(row, x -> AbsInt(x) <= LANG.MaxDatumEntry))) then
    LANG.Error(caller, "<symmetry> must be a permutation of the simple roots, or an integer ",
               "matrix of size ", n, " with entries of size at most ", LANG.MaxDatumEntry);
  fi;
  matrix := List(matrix, PlainListCopy);
  roots := LANG_SimpleRoots(R);
  coroots := LANG_SimpleCoroots(R);
  images := List(coroots, coroot -> Position(coroots, matrix * coroot));
  if not ForAny([1 .. LANG.LargestTwistOrder], e -> IsOne(matrix^e)) then
    LANG.Error(caller, "the matrix <symmetry> must have order at most ", LANG.LargestTwistOrder);
  elif fail in images or ForAny([1 .. Length(roots)], i -> roots[images[i]] * matrix <> roots[i])
  then
    LANG.Error(caller, "the matrix <symmetry> must permute the simple roots and their coroots");
  fi;
  LANG.CheckDiagramSymmetry(caller, R, k, PermList(images));
  return LANG.NewTwistedGroup(R, k, PermList(images), matrix);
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
#   order       the LANG_TwistOrder
#   exponent    F(x_a(t)) = x_roots[a](signs[a] * t^(p^exponent)), and
#               mu(F(h)) = (mu * characters)(h)^(p^exponent)
#   raised      only for Suzuki and Ree groups: for each root, whether t gets one more power p
InstallMethod(LANG_Twist, "for a reductive group", [IsReductiveGroup], function(G)
  local R, k, sigma, twist;
  R := LANG_RootDatum(G);
  k := LANG_BaseField(G);
  sigma := LANG_Symmetry(G);
  twist := LANG.PinnedMap(R, R, ListPerm(sigma, SemisimpleRank(R)), LANG.TwistOnX(G));
  twist.order := LANG.TwistOrder(G);
  twist.exponent := DegreeOverPrimeField(k);
  if LANG.SwapsRootLengths(R, sigma) then
    twist.exponent := (twist.exponent - 1) / 2;
    twist.raised := List(LANG_RootNorms(R), norm -> norm = 1);
  fi;
  return twist;
end);

# G over the field k, with the r-th power of its twist.
LANG.WithTwistPower := function(G, k, r)
  local R, power;
  R := LANG.DatumOf(G);
  if LANG_CentralTwist(LANG_ParentGroup(G)) = fail then
    power := LANG.NewReductiveGroup(R, k, LANG_Symmetry(G) ^ r);
  else
    power := LANG.NewTwistedGroup(R, k, LANG_Symmetry(G) ^ r, LANG.TwistOnX(G) ^ r);
  fi;
  return LANG.SubgroupOfShape(power, LANG_Shape(G));
end;

LANG.FrobeniusPowerGroup := function(G, r)
  if r = 1 then
    return G;
  elif LANG.SwapsRootLengths(LANG.DatumOf(G), LANG_Symmetry(G)) and IsEvenInt(r) then
    return LANG.WithTwistPower(G, LANG.Extension(LANG_BaseField(G), r / 2), r);
  fi;
  return LANG.WithTwistPower(G, LANG.Extension(LANG_BaseField(G), r), r);
end;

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
    LANG.CheckDiagramSymmetry(caller, LANG.DatumOf(H), k, LANG_Symmetry(H));
    r := 1;
  fi;
  return LANG.WithTwistPower(H, k, r);
end);
