#@local check, q, k, d, x, gram, basis, normal, antidiagonal, middle, index, seen, bar, value, v
gap> check := LANG_TEST.Check;;
gap> antidiagonal := {d, k} -> Reversed(IdentityMat(d, k));;

# Random forms of each kind reach the normal Gram matrices, and both orthogonal types occur
gap> for q in LANG_TEST.OneIn(3, [2, 3, 4, 5, 8, 9, 257, 65537]) do
>   k := GF(q); seen := [];
>   for d in Concatenation([1 .. 7], ListWithIdenticalEntries(12, 4)) do
>     x := RandomInvertibleMat(d, GF(q^2)); bar := a -> TransposedMat(LANG_TEST.PlainPower(a, q));
>     gram := x * bar(x);
>     basis := NormalBasisOfForm("unitary", gram, q);
>     check(basis * gram * bar(basis) = antidiagonal(d, k), "unitary", q, d);
>     if IsEvenInt(d) then
>       repeat x := RandomMat(d, d, k); gram := x - TransposedMat(x); until RankMat(gram) = d;
>       basis := NormalBasisOfForm("symplectic", gram, q);
>       check(basis * gram * TransposedMat(basis)
>             = DiagonalMat(List([1 .. d], i -> SignInt(d + 1 - 2 * i)) * One(k)) * antidiagonal(d, k), q, d);
>     fi;
>     repeat gram := RandomMat(d, d, k); x := NullspaceMat(gram + TransposedMat(gram));
>     until x = [] or (Length(x) = 1 and not IsZero(x[1] * gram * x[1]));
>     basis := NormalBasisOfForm("quadratic", gram, q);
>     normal := basis * gram * TransposedMat(basis);
>     middle := Filtered([1 .. d], i -> not IsZero(normal[i][i]));
>     index := Difference([1 .. d], middle);
>     check(List(normal + TransposedMat(normal), List){index} = antidiagonal(d, k){index}, "pairs", q, d);
>     check(Length(middle) <= 2 and Set(d + 1 - middle) = middle and RankMat(basis) = d, "middle", q, d);
>     if Length(middle) = 2 then
>       value := [normal[d/2 + 1][d/2 + 1], normal[d/2][d/2 + 1] + normal[d/2 + 1][d/2], normal[d/2][d/2]];
>       check(IsOne(value[3]) and IsEmpty(RootsOfUPol(k, UnivariatePolynomial(k, value))), "plane", q, d);
>     fi;
>     if d = 4 then AddSet(seen, Length(middle)); fi;
>   od;
>   check(Length(seen) = 2, "both types", q);
> od;

# A large space is halved, and the anisotropic parts of the halves are joined
gap> for value in [[2, 260], [2, 521], [4, 258], [3, 259], [3, 260], [5, 258]] do
>   k := GF(value[1]); d := value[2];
>   repeat gram := ImmutableMatrix(k, RandomMat(d, d, k)); x := NullspaceMat(gram + TransposedMat(gram));
>   until x = [] or (Length(x) = 1 and not IsZero(x[1] * gram * x[1]));
>   basis := ImmutableMatrix(k, NormalBasisOfForm("quadratic", gram, value[1]));
>   normal := basis * gram * TransposedMat(basis);
>   index := Filtered([1 .. d], i -> IsZero(normal[i][i]));
>   check(Length(index) >= d - 2 and RankMat(basis) = d, "middle", value);
>   normal := normal + TransposedMat(normal);
>   check(normal{index} = antidiagonal(d, k){index}, "pairs", value);
> od;
gap> x := ImmutableMatrix(4, RandomInvertibleMat(257, GF(4)));;
gap> bar := a -> TransposedMat(ImmutableMatrix(4, LANG_TEST.PlainPower(a, 2)));;
gap> basis := ImmutableMatrix(4, NormalBasisOfForm("unitary", x * bar(x), 2)) * x;;
gap> basis * bar(basis) = antidiagonal(257, GF(2));
true

# The paper's matrices for orthogonal forms
gap> for gram in [IdentityMat(3), DiagonalMat([1, 1, 3]), IdentityMat(2), IdentityMat(4)] do
>   basis := NormalBasisOfForm("orthogonal", gram, 7);
>   Print(List(basis * gram * TransposedMat(basis), IntVecFFE), "\n");
> od;
[ [ 0, 0, 1 ], [ 0, 3, 0 ], [ 1, 0, 0 ] ]
[ [ 0, 0, 1 ], [ 0, 1, 0 ], [ 1, 0, 0 ] ]
[ [ 1, 0 ], [ 0, 4 ] ]
[ [ 0, 0, 0, 1 ], [ 0, 0, 1, 0 ], [ 0, 1, 0, 0 ], [ 1, 0, 0, 0 ] ]

# Bad input
gap> NormalBasisOfForm("hermitian", [[1]], 5);
Error, NormalBasisOfForm: <kind> must be one of "symplectic", "orthogonal", "quadratic", "unitary"
gap> NormalBasisOfForm("symplectic", IdentityMat(2), 2);
Error, NormalBasisOfForm: <gram> is not alternating
gap> NormalBasisOfForm("orthogonal", IdentityMat(2), 4);
Error, NormalBasisOfForm: in characteristic 2 an orthogonal group needs the kind "quadratic"
gap> NormalBasisOfForm("orthogonal", [[1, 1], [1, 1]], 5);
Error, NormalBasisOfForm: <gram> is degenerate
gap> NormalBasisOfForm("quadratic", IdentityMat(2), 2);
Error, NormalBasisOfForm: <gram> is degenerate
gap> NormalBasisOfForm("unitary", [[Z(25)]], 5);
Error, NormalBasisOfForm: <gram> is not hermitian
gap> NormalBasisOfForm("orthogonal", [[Z(25)]], 5);
Error, NormalBasisOfForm: <gram> has entries in GF(5^2), outside the field of the form
