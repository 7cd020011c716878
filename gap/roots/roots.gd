# The internal interface of root data. R is a root datum with N positive roots, semisimple rank l
# and reductive rank n. A root is given by its number a in [1 .. 2N]; root N + a is minus root a.
# Positive roots are ordered by height, then by decreasing coefficient vector. So a factor whose
# simple roots stand in Bourbaki's order has the root order and the signs of its simple type.
# Every attribute is computed on first use, and is immutable. Those marked * depend only on the
# Cartan matrix, and all data with that matrix share them.
#
# Types (cartan.gi, names.gi)
#   LANG_Components(R)        * a list of rec(letter, rank, nodes), by least node; letter is a
#                               string, and nodes[i] is the simple root with Bourbaki's number i.
#                               Only A1.., B2.., C3.., D4.., E6-8, F4 and G2 occur: "C2" is B2 with
#                               nodes [2, 1], "D3" is A3 with nodes [2, 1, 3], and "D2" is A1 A1.
#   LANG.CartanComponents(C)    the same for a square integer matrix; fail if not of finite type
#   LANG.CartanMatrixOfType(letter, rank)
#   LANG.TypeName(components, torusRank)      the sorted name
#   LANG.ParseType(caller, name)              rec(factors := [[letter, rank], ...], torusRank)
#   LANG_DiagramAutomorphisms(R)            * a permutation group on [1 .. l]
# Data (datum.gi)
#   LANG.RootDatumOfType(caller, name, isogeny)   RootDatum(name, isogeny), with caller's errors
#   LANG.CheckRootDatum(caller, R)
#   LANG_RootDatum(G)           set it or install a method, and RootDatum(G) works
#   LANG_SimpleRoots(R), LANG_SimpleCoroots(R)    l x n; "sc" has coroots (I 0), "adjoint" roots
#   Roots(R), Coroots(R)        2N x n, in X and in Y
#   LANG_SimplyConnected(R)   * the semisimple simply connected datum of R's Cartan matrix
#   LANG_InverseCartanMatrix(R) *
# Roots (system.gi); the lists have an entry for each of the 2N roots
#   LANG_NrPositiveRoots(R)   * N
#   LANG_RootCoefficients(R), LANG_CorootCoefficients(R)  * on the simple roots; simple coroots
#   LANG_RootWeights(R)       * [a][j] is <root a, coroot j>, for j <= l
#   LANG_Heights(R)           * negative for negative roots
#   LANG_RootNorms(R)         * squared lengths 1, 2 or 3; each component's shortest roots have 1
#   LANG_Negation(R)          * the permutation that maps a to -a
#   LANG.NegativeRoot(R, a)                   the number of -a
#   LANG.RootCombination(R, i, a, j, b)       the number of i*a + j*b, or fail; |i| + |j| <= 9
#   LANG_RootSums(R)          * rec(partners, sums): partners[a] is the set of the b for which
#                               a + b is a root, and sums[a] lists those roots in the same order
# Structure constants (constants.gi)
#   LANG_ExtraspecialPairs(R) * [c] is [a, b] with a + b = c and a least, so simple; l < c <= N
#   LANG_StructureConstants(R) * [a][k] is N(a, partners[a][k]); N(-a, -b) = -N(a, b)
#   LANG.StructureConstant(R, a, b)           N(a, b), or 0 if a + b is no root
#   LANG_ChevalleyTable(R)      on the basis e_1 .. e_2N (x's, y's), then the basis of Y: entry i is
#                               [js, ks, cs], three lists of one length, and [e_i, e_j] is the sum
#                               of cs[t] * e_ks[t] over the t with js[t] = j. No cs[t] is zero.
# The Weyl group (weyl.gi) acts on root numbers from the right; word [i, j] is s_i * s_j
#   LANG_SimpleReflections(R) *, LANG.Reflection(R, a), LANG_LongestElement(R) *   permutations
#   LANG.WeylElement(caller, R, w)            a user's permutation or word, as a permutation
#   LANG.ReducedWord(R, w)                    the least reduced word; fail if w is not in W
#   LANG.WeylElementOfWord(R, word)
#   LANG.WeylMatrixOnX(R, w)                  Roots(R)[a] * matrix = Roots(R)[a ^ w]
#   LANG.RootPermutation(R, sigma)            a symmetry of the Coxeter diagram, on all roots; if it
#                                             swaps lengths, a goes to the root along its image
#   LANG.WeylGroupOrder(R)                    the product of the l InvariantDegrees(R)
# Classes (classes.gi)
#   LANG.WeylFClasses(caller, R, sigma)       rec(representative, size) for each class of
#                               w ~ x^-1 * w * sigma(x), identity first, the same in every run;
#                               sigma permutes [1 .. l], and sigma(s_i) = s_(i ^ sigma)
#   LANG.WeylCentraliserOrder(R, w)
