# SPDX-License-Identifier: GPL-2.0-or-later
# An element of another component of a group of Lie type that normalises the standard Borel
# subgroup B and the standard torus T.
#
# Let the automorphism theta of the model come from any rational element of that component. It takes
# a regular element of T to a semisimple one. What conjugates that back into T does the same to
# theta(T), its connected centraliser. The images of the simple root subgroups then show the Weyl
# element that restores B. All d that take theta(B) and theta(T) back form a coset T d, which F
# preserves. So F fixes the one among them whose Bruhat form has no torus part.

# A root has the value 1 on at most 2 / (|K| - 1) of the torus over K, so half of that is regular.
LANG.RegularTorusElement := function(H)
  local R, K;
  R := LANG_RootDatum(H);
  K := LANG.SplitField(H);
  K := LANG.Extension(K, LogInt(4 * LANG_NrPositiveRoots(R) + 1, Size(K)) + 1);
  return LANG.Search("a regular element of the torus", LANG.TriesFor(1 / 2), function()
    local t;
    t := LANG.TorusElementOfRow(H, LANG.RandomUnits(GlobalMersenneTwister, K, ReductiveRank(R)));
    if IsEmpty(LANG.RootsTrivialOn(R, [t])) then
      return t;
    fi;
    return fail;
  end);
end;

# For an automorphism that keeps T, the root of the image of each x_i(1) and its coefficient, as
# rec(root, coefficient). For a negative root that is the coefficient in the factor u.
LANG.SimpleRootImages := {H, theta} -> List([1 .. SemisimpleRank(LANG_RootDatum(H))], function(i)
  local parts, root, coefficient;
  parts := LANG.Parts(LANG.ShrinkElement(theta(RootElement(H, i, 1))));
  root := LANG_Support(parts.u)[1];
  coefficient := LANG.Entry(parts.u, 1, root);
  if not IsEmpty(parts.w) then
    root := LANG.NegativeRoot(LANG_RootDatum(H), root);
  fi;
  return rec(root := root, coefficient := coefficient);
end);

# The rational d for which g -> d * theta(g) / d keeps B and T.
LANG.ConjugatorToStandardBorel := function(H, theta)
  local R, s, d, roots;
  R := LANG_RootDatum(H);
  if SemisimpleRank(R) = 0 then
    return One(H);
  fi;
  s := theta(LANG.RegularTorusElement(H));
  d := LANG.Diagonalised(H, s, LANG.ElementField(s), infinity, GlobalMersenneTwister).conjugator;
  roots := List(LANG.SimpleRootImages(H, g -> d * theta(g) / d), image -> image.root);
  d := d * theta(WeylRepresentative(H, LANG.WordOfHeights(R, LANG_Heights(R){roots})));
  return LANG.ShrinkElement(LANG.TorusElementOfRow(H, LANG.Parts(d).h) ^ -1 * d);
end;

# The element of the component of x in G that keeps B and T. The record has:
#   element           the user's element x of G
#   automorphism(g)   x * g / x, for g in the model over any field
#   roots             its permutation of the roots
#   coefficients      for each node i, the coefficient of the image of x_i(1)
LANG.StandardElementOfComponent := function(G, x)
  local structure, H, theta, d, inverse, automorphism, images;
  structure := LANG_LieStructure(G);
  H := LANG_ParentGroup(structure.model);
  theta := LANG.ConjugationInModel(structure.group, x);
  d := LANG.ConjugatorToStandardBorel(H, theta);  # It has no torus part, so G has it.
  inverse := Inverse(d);
  automorphism := g -> d * theta(g) * inverse;
  images := LANG.SimpleRootImages(H, automorphism);
  return rec(element := LANG.FromModelOfGroup(G, d) * x, automorphism := automorphism,
             roots := LANG.RootPermutation(LANG_RootDatum(H),
                                           PermList(List(images, image -> image.root))),
             coefficients := List(images, image -> image.coefficient));
end;

InstallMethod(LANG_StandardOuterElement, "for a group of Lie type with two components",
              [LANG_IsGroupOfLieType], G -> LANG.WithFixedRandomness(
                {} -> LANG.StandardElementOfComponent(G, LANG.OuterRepresentatives(G)[1])));

# The permutation of the roots by an element of the second component that normalises the placed
# torus; or fail if there is none.
LANG.OuterActionOnRoots := function(G, placement)
  local tau, c;
  tau := LANG_StandardOuterElement(G).roots;
  if placement.twist ^ tau = placement.twist then
    return tau;
  fi;
  c := RepresentativeAction(LANG.FreshCopy(WeylPermutationGroup(LANG_RootDatum(placement.group))),
                            placement.twist, placement.twist ^ tau);
  if c = fail then
    return fail;
  fi;
  return c * tau;
end;

# A user's element of the second component of G with such a permutation; see weyl_lifts.gi.
LANG.LiftOuterAction := function(G, placement, permutation)
  local outer, right, y;
  outer := LANG_StandardOuterElement(G);
  right := rec(inverse := outer.automorphism(placement.inverse),
               representative := outer.automorphism(placement.representative));
  y := LANG.LiftWithRightSide(LANG_LieStructure(G), placement, permutation / outer.roots, right);
  return LANG.FromModelOfGroup(G, placement.conjugator * y * right.inverse) * outer.element;
end;
