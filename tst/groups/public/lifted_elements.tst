#@local level, G, a, b, plain, rho, groups, c, elements, refusal, H, x
gap> START_TEST("lifted_elements.tst");
gap> ReadPackage("LangSteinberg", "tst/groups/public/every_group.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> Reset(GlobalMersenneTwister, 1);;
gap> refusal := {func, arguments} -> String(LANG_TEST.AnswerOrReason(func, arguments));;

# Triality, unitary similitudes, a half-spin module, and products with such a factor
gap> H := ReductiveGroup("2D4", 3);;
gap> H := Image(HighestWeightRepresentation(H, [0, 0, 0, 1]), GroupOfRationalPoints(H));;
gap> G := LANG_TEST.Extended(GU(2, 3), Z(9) * [1, 1]);;
gap> groups := [Chevalley3D4(3), LANG_TEST.Hidden(G), LANG_TEST.Hidden(H),
>               DirectProduct(G, SL(2, 3)), DirectProduct(SL(2, 9), G)];;
gap> for G in LANG_TEST.OneIn(3, groups) do
>   c := First(GeneratorsOfGroup(G), g -> Order(g) < 30 and not IsMatrix(LangSolve(G, g)));
>   a := LangSolve(G, c);  plain := PlainMatrix(a);
>   LANG_TEST.Check(IsMatrix(plain) and a <> plain and plain <> a and not plain in [a]
>     and a in AmbientAlgebraicGroup(G) and not plain in AmbientAlgebraicGroup(G), "plain");
>   LANG_TEST.Check(PlainMatrix(c * a^2) = c * plain^2 and plain[1]^a = plain[1] * plain
>     and IsOne(a / a) and not IsOne(a) and IsMatrix(c * a / a) and LangMap(G, a) = c, "arithmetic");
>   elements := [a, c, a^-1, c * a, a * c, One(G), LeftQuotient(c, c * a), a^c, (a^2)^-1 * a,
>                LangFromPlainData(LangToPlainData(a))];
>   LANG_TEST.Check(ForAll(Tuples(elements, 2), pair ->
>     Number([pair[1] < pair[2], pair[1] = pair[2], pair[2] < pair[1]], IdFunc) = 1
>     and (pair[1] = pair[2]) = IsOne(pair[1] / pair[2])), "order");
>   LANG_TEST.Check(Set(elements) = Set(Reversed(elements)) and elements[7] = a
>     and Last(elements) = a, "sets");
>   for x in [[LangSolve, G, plain], [LangMap, G, plain], [FrobeniusImage, G, plain],
>             [LangDegree, G, plain], [IsLangSolution, G, c, plain], [ShintaniDescent, G, plain, 2],
>             [RationalConjugate, G, plain, c], [LangReductionToTorus, G, plain], [\*, a, plain],
>             [\/, plain, a], [\^, plain, a], [Comm, a, plain]] do
>     LANG_TEST.Check(PositionSublist(refusal(x[1], x{[2 .. Length(x)]}),
>                                     "determines its image under F") <> fail, x[1]);
>   od;
> od;

# Elements that show one matrix differ. One of them shows the identity.
gap> G := groups[1];;
gap> elements := List(Tuples([1, -1], 4), h -> TorusElement(G, h));;
gap> [Length(Set(elements)), Length(Set(elements, PlainMatrix))];
[ 16, 8 ]
gap> List(Filtered(elements, x -> IsOne(PlainMatrix(x))), x -> [IsMatrix(x), IsOne(x), Order(x)]);
[ [ false, false, 2 ], [ true, true, 1 ] ]

# Plain matrices serve where they determine the element.
gap> G := Chevalley3D4(2);;  a := LangSolve(G, G.1);;
gap> [IsIdenticalObj(PlainMatrix(a), a), IsLangSolution(G, G.1, List(a, ShallowCopy))];
[ true, true ]
gap> G := groups[4];;  c := Last(GeneratorsOfGroup(G));;
gap> IsLangSolution(G, c, List(LangSolve(G, c), ShallowCopy));
true

# Scalars, lists, and what is no element
gap> G := LANG_TEST.Extended(GU(2, 3), Z(9) * [1, 1]);;  a := LangSolve(G, G.2);;
gap> List([-a, Z(3)^0 * a, Z(9) * a, a * 2, G.1 * a, a * G.1], x -> IsLangSolution(G, G.2, x));
[ true, true, true, true, true, false ]
gap> [[G.1, a] * a = [G.1 * a, a^2], a * [G.1] = [a * G.1], Size(Group(G.2)^(a^-1)) = Order(G.2)];
[ true, true, true ]
gap> Display(TorusElement(G, [1, 1, -1]));
 1 .
 . 1
gap> StartsWith(refusal(\*, [Z(81), a]), "*: one factor is no element of");
true
gap> a[1];
Error, []: an element that is not rational is more than a matrix here; PlainMatrix gives its entries, if it has any
gap> G.1 + a;
Error, +: an element that is not rational is more than a matrix here; PlainMatrix gives its entries, if it has any
gap> PlainMatrix((1,2));
Error, PlainMatrix: the element must be a matrix, or lie in the algebraic group of a group of matrices

# A solution for a permutation group mixes with permutations.
gap> G := PSL(2, 7);;  a := LangSolve(G, G.1);;
gap> [Set([a, G.1, a * G.1 / G.1]) = [G.1, a], IsPerm(G.1^(a^-1)), Size(Group(G.1)^(a^-1))];
[ true, true, 3 ]
gap> Group(G.1, G.2)^a;
Error, ^: elements that are not rational form no group with the rational points; take their preimages under SteinbergHomomorphism, or use PlainMatrix
gap> GroupWithGenerators([a]);
Error, Group: elements that are not rational form no group with the rational points; take their preimages under SteinbergHomomorphism, or use PlainMatrix
gap> rho := IrreducibleHighestWeightRepresentation(G, [2]);;
gap> IsLangSolution(Image(rho, G.1), 7, ImagesRepresentative(rho, a));
true
gap> [Dimension(ImagesSet(rho, BorelSubgroup(G))), Length(Image(rho, [G.1, G.2]))];
[ 2, 2 ]

# The same coordinates are another element on other points, and the same in a larger group.
gap> IsLangSolution(PGL(2, 7), G.1, a);
true
gap> H := G^(1,9);;  a := RootElement(G, 1, Z(49));;  b := RootElement(H, 1, Z(49));;
gap> [a = b, (a < b) <> (b < a), b in AmbientAlgebraicGroup(G), a = RootElement(PSL(2, 7), 1, Z(49))];
[ false, true, false, true ]
gap> StartsWith(refusal(FrobeniusImage, [G, b]), "FrobeniusImage: <x> belongs to another group");
true
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("lifted_elements.tst");
