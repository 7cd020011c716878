# The internal interface of groups in the Steinberg presentation. G is a reductive group with root
# datum R, base field k, N positive roots and rank n. K is a packed field that contains k, rows are
# packed, and g is an element. Nothing here checks its arguments, unless it takes a caller.
#
# Groups (chevalley.gi, subgroups.gi, twist.gi)
#   LANG_IsSteinbergGroup       a reductive group, or one of its standard subgroups H
#   LANG_ParentGroup(H)         the reductive group; LANG_RootDatum is defined for that alone
#   LANG_Shape(H)               rec(nodes, hasRadical, hasTorus): H has the Weyl group of the nodes,
#                               all of U or only the part for the nodes, and T or none of it
#   LANG.NewReductiveGroup(R, k, symmetry), LANG_Symmetry(G)     a permutation of the nodes
#   LANG_Twist(G)               rec(order, exponent, nodes, roots, signs, characters[, raised]):
#                               F(x_a(t)) = x_roots[a](signs[a] * t^(p^exponent)), with one more
#                               power p where raised[a] (Suzuki and Ree groups only);
#                               F(n_i) = n_nodes[i]; mu(F(h)) = (mu * characters)(h)^(p^exponent)
#   LANG.FrobeniusPowerGroup(G, r), LANG_SplitGroup(G)    with F^r for F; with F^order
# Elements (elements.gi, random.gi). All groups with one root datum and characteristic share them;
# the group that an element carries only names it in print, and has its k in the element's field.
#   LANG.ElementOfFactors(G, K, factors)      the product, in one kernel call. A factor is
#       rec(roots, coefficients)              x_roots[1](coefficients[1]) * ..., roots of any sign
#       rec(torus)                            the row of values on the basis of X
#       rec(word)                             n_word[1] * ..., where -i is the inverse of n_i
#   LANG.FactorsOfElement(g), LANG.InverseFactors(factors)       four factors: u, h, w, v
#   LANG.ElementOfParts(G, u, h, word, v), LANG.Parts(g)         rec(u, h, w, v), w a reduced word
#       u and v have an entry for each positive root, by number. u is the product in the order
#       LANG_Presentation(R).uOrder and v in the reverse; v is zero at the roots that w^-1 keeps
#       positive. The coordinates of least height are the same in every order.
#   LANG.ElementField(g), LANG.ElementDegree(g)     the latter is the least, over GF(p)
#   LANG.EmbedElement(g, K), LANG.DescendElement(g, K), LANG.ShrinkElement(g)    may be fail; over k
#   LANG.AsElementOf(caller, G, g)            g as G carries it; LANG_ReadElement checks as well
#   LANG.ElementOrder(g, rec(limit))          rec(order, isExact), as from LANG.MatrixOrder
#   LANG.RandomElement(rs, H, K)              uniform among the elements of H with coordinates in K
#   LANG.RandomUnits(rs, K, n)                a row
# Tori (characters.gi)
#   LANG_CharacterValues(characters, h)       the row of the values of a list of integer vectors
#   LANG.SolveTorusSystem(caller, LANG.TorusSystem(characters, n), values)    an h, or fail
# Maps (pinned.gi)
#   LANG_SimpleFactors(H)       for each factor of H's Levi subgroup, rec(letter, adjoint,
#                               projection, inclusion): a split group in Bourbaki's numbering, the
#                               map from H onto it, and that from its simply connected cover to H
#   LANG.MapElement(target, map, g), LANG.MapFactors(map, factors)     the latter takes roots and
#                               words of the adjoint group through the inclusion as well
#   LANG.PinnedMap(S, R, nodes, characters)   any such map; S may be a subdiagram of R
# Modules (modules.gi) are cached records, valid in every characteristic:
#       dimension, weights      of the basis, as pairings with the simple coroots
#       characters              of the basis, in X; if isProjective, less the highest weight
#       tops                    the highest weight vectors; in a Weyl module the basis starts with
#                               it and descends by height
#       rootVectors[a]          [rows, columns, integers], sorted by row: the matrix E_a, which adds
#                               a to weights. x_a(t) is exp(t E_a). Commutators of these matrices
#                               obey the Chevalley table, so [E_a, E_-a] is -<mu, coroot a> on mu.
#   LANG.WeylModule(caller, R, weight)        projective only if the weight is not in X
#   LANG.ProjectiveWeylModule(caller, R, weight)      T fixes the highest weight vector
#   LANG.LieAlgebraModule(caller, R)          v E_a = [v, e_a], on the basis of LANG_ChevalleyTable
#   LANG.MinimalModule(caller, R), LANG_SmallWeights(R)[component][1]     the least weight of all
#   LANG.ApplyFactors(module, rows, factors)  rows * the product; the factors lie over their field
#   LANG.ElementMatrix(module, g)
# The way back (reduction.gi); G has the module's root datum
#   LANG.FactorsOfFlag(module, matrix), LANG.FactorsOfFrame(module, matrix)
#                               an element of B * g, or of T * g, from the rows of g up to scalars;
#                               unchecked, but may be fail
#   LANG.ElementOfMatrix(caller, G, module, matrix)   checked, or fail; up to a scalar if the module
#                                                     is projective; h may need a larger field

#! @Chapter Reductive groups
#! @Section Elements

#! @Arguments obj
#! @Description
#! The category of the elements of reductive groups, such as <Ref Oper="RootElement"/> returns.
#! @BeginExampleSession
#! gap> List([One(ReductiveGroup("A2", 5)), One(SL(3, 5))], IsSteinbergElement);
#! [ true, false ]
#! @EndExampleSession
DeclareCategory("IsSteinbergElement", IsMultiplicativeElementWithInverse and IsAssociativeElement
                                      and IsFiniteOrderElement);

DeclareCategoryCollections("IsSteinbergElement");
DeclareCategory("LANG_IsSteinbergGroup", IsAlgebraicGroupWithFrobenius);

DeclareAttribute("LANG_ParentGroup", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Shape", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Symmetry", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Twist", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_SplitGroup", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_SimpleFactors", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_CosetChain", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Relations", IsRootDatum);
DeclareAttribute("LANG_Presentation", IsRootDatum);
DeclareAttribute("LANG_SmallWeights", IsRootDatum);
DeclareAttribute("LANG_Modules", IsRootDatum, "mutable");

#! @Chapter Reductive groups
#! @Section Constructing reductive groups

#! @Arguments G
#! @Description
#! The category of the groups that <Ref Oper="ReductiveGroup"/> returns. Such a group is infinite,
#! and is no group in the sense of &GAP;. It supports <C>in</C>, <C>=</C>, <C>One</C>,
#! <C>Characteristic</C>, <C>Dimension</C>, <C>RootDatum</C> and <C>FrobeniusImage</C>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("E8", 7);;
#! gap> [IsReductiveGroup(G), IsGroup(G), Dimension(G)];
#! [ true, false, 248 ]
#! @EndExampleSession
DeclareCategory("IsReductiveGroup", LANG_IsSteinbergGroup);

#! @Arguments type, q[, isogeny]
#! @Returns a reductive group with its Frobenius endomorphism
#! @Description
#! <A>q</A> is a prime power or a finite field. <A>type</A> and <A>isogeny</A> are as for
#! <Ref Oper="RootDatum"/>, but a factor may be twisted: 2A<M>n</M> and 2D<M>n</M> for
#! <M>n \ge 2</M>, 3D4 and 2E6. The Frobenius of a central torus is the <A>q</A>-power map.
#! The factors 2B2 and 2F4 need an odd power <A>q</A> of 2, and 2G2 one of 3; they combine only with
#! each other.
#!
#! In place of <A>type</A> and <A>isogeny</A> may stand a root datum and, for a twisted group, the
#! symmetry of the diagram, as a permutation of the simple roots with cycles of length at most 3.
#!
#! It is an error if the symmetry does not preserve the character lattice, as for a half-spin group,
#! or if an entry of a simple root or coroot exceeds <M>2^{20}</M> in size.
#! @BeginExampleSession
#! gap> ReductiveGroup("A3", 11, "adjoint");
#! <reductive group A3 (adjoint) over GF(11)>
#! gap> ReductiveGroup("2A2 x G2", 25);
#! <reductive group 2A2 G2 over GF(5^2)>
#! gap> ReductiveGroup(RootDatum("D4"), 2, (1,3,4)) = ReductiveGroup("3D4", 2);
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ReductiveGroup", [IsRootDatum, IsPosInt, IsPerm]);
