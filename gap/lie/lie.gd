# The internal interface of the Lie layer.
#
# A packed algebra is a record with these members. Its elements are packed rows.
#   field, dimension   a packed field, and d
#   ad(x)              the packed d x d matrix with y * ad(x) = [x, y]
# These are optional.
#   mayBreakJacobi     true if the Lie axioms are in doubt. Answers are then checked on all d
#                      matrices ad, and otherwise on a few generators.
#   ads(rows)          the list of ad(x) for several rows, where that is faster
#   bracketWith(x)     the function that takes rows y to the rows [x, y], where that is faster
#
# R is a root datum or fail, method is "auto" or "paper", and rs is a random source.
#   LANG.StandardChevalleyBasis(caller, algebra, R, method, rs)
#       The x's, y's and h's as the rows of one packed matrix, checked to have the table
#       LANG_ChevalleyTable(R); or an error in caller's name. "auto" asks for 3 or 4 matrices ad if
#       p > 3. It also works if p = 3, and if p = 2 unless there is a component A1, or a component B
#       or C that is not adjoint.
#   LANG.RecogniseLieAlgebra(caller, algebra, R, method, rs)    the same as rec(basis, datum)
#   LANG.ChevalleyAlgebra(R, K)      the packed algebra of R over the packed field K
#
# A sparse family is a list of integer matrices of one shape, each given as three lists of one
# length, [rows, columns, values]. Entries in the same place add up. x is a packed row over any
# field, with an entry for each matrix.
#   LANG_SparseFamily(nrRows, nrCols, matrices)
#   LANG_AdFamily(R)                     that of LANG_ChevalleyTable(R), cached
#   LANG_SparseCombination(family, x)    the packed sum of x[i] * (matrix i)
#   LANG_SparseProduct(family, x, B)     that sum times B, faster if x has few nonzero entries
#
#   LANG_RowPositions(A, B)              for each row of B the first equal row of A, or 0
#   LANG_PrimaryDecomposition(A, fs)     bases of the kernels of f(A), for a list of coprime
#                                        polynomials whose product annihilates A

DeclareAttribute("LANG_AdFamily", IsRootDatum);
DeclareAttribute("LANG_PackedAlgebra", IsFLMLOR);
DeclareProperty("LANG_IsSplitReductive", IsFLMLOR);
