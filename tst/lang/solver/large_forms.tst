# SPDX-License-Identifier: GPL-2.0-or-later
#@local rs, least, unit, isOrthonormal, element, agrees, accepts
gap> START_TEST("lang/large_forms.tst");
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> unit := function(K, d)
>   local x;
>   repeat x := LANG.Random(rs, K, d, d); until Inverse(x) <> fail;
>   return x;
> end;;

# Orthonormal bases, for hyperbolic matrices and for dense ones.
gap> isOrthonormal := function(G)
>   local form, x;
>   form := AmbientAlgebraicGroup(G)!.form;
>   x := unit(form.field, NrRows(form.gram));
>   return ForAll([form, LANG.FormLike(form, x * form.gram * LANG.Adjoint(form, x))], function(f)
>     local basis, gram, d;
>     basis := LANG.OrthonormalBasis(f);
>     gram := LANG.UnpackRows(LANG.Pairing(f, basis, basis));
>     d := Length(gram);
>     if f.kind <> "unitary" and gram[d][d] = LANG.UnpackScalar(LANG.Nonsquare(f.field)) then
>       gram[d][d] := gram[d][d]^0;
>     fi;
>     return IsOne(gram);
>   end);
> end;;
gap> ForAll([GU(1, 2), GU(8, 2), GU(7, 4), GU(6, 3), GO(1, 8, 3), GO(-1, 8, 3), GO(7, 5),
>            GO(1, 6, 9), GO(-1, 2, 7), GO(9, 257)], isOrthonormal);
true

# The work over the small field, also where it would not pay.
gap> least := LANG.LeastForRationalWork;;
gap> LANG.LeastForRationalWork := rec(dimension := 1, degree := 2, product := 1);;

# An element whose order divides 12, with repeated factors and often a unipotent part.
gap> element := function(G)
>   local g, order;
>   repeat
>     g := Product([1 .. 200], i -> Random(rs, GeneratorsOfGroup(G)));
>     order := Order(g);
>     g := g^(order / Gcd(order, 12));
>   until Order(g) > 2;
>   return LANG.PackOver(LANG.FieldOfPoints(AmbientAlgebraicGroup(G)), g);
> end;;

# The determinant of a solution, against elimination; c lies over k or an extension.
gap> agrees := function(q, r)
>   local k, y, c, a;
>   k := LANG.FieldOfSize("test", q);
>   y := unit(LANG.Extension(k, r), 24);
>   c := LANG.Frobenius(y, LANG.Degree(k))^-1 * element(GL(24, q)) * y;
>   a := unit(k, 24) * LANG.SolveLang(LANG.LinearGroup(k, 24, false), c,
>                                     LANG.SolveOptions("test", [], []));
>   return LANG.DeterminantOfSolution(a, c, k) = LANG_Determinant(a);
> end;;
gap> ListX([2, 3, 4, 5], [1, 2], agrees);
[ true, true, true, true, true, true, true, true ]

# The checks by projection, against the definition. A solution is multiplied by matrices that keep
# it in the eigenspace, but may break the form or the determinant; and by ones that do not.
gap> accepts := function(H)
>   local G, c, a, K, k, factors;
>   G := AmbientAlgebraicGroup(H);
>   c := element(H);
>   a := LANG.SolveLang(G, c, LANG.SolveOptions("test", [], []));
>   K := LANG_Field(a);
>   k := LANG_Field(c);
>   factors := [OneOp(c), c, unit(k, 26), unit(K, 26), ZeroOp(c),
>               LANG_Scale(OneOp(a), LANG.Generator(K))];
>   if IsBound(G!.form) and G!.form.kind <> "symplectic" then
>     Add(factors, LANG.FormReflection(G!.form, LANG.Generator(k)^(Size(LANG_BaseField(G)) - 1)));
>   fi;
>   return LANG_IsSolution(G, c, a) and ForAll(factors, function(x)
>     local b;
>     b := x * a;
>     return LANG_IsSolution(G, c, b)
>            = (LANG.WhyNotIn(G, b) = fail and LANG_FrobeniusImage(G, b) * c = b);
>   end);
> end;;
gap> List([GL(26, 8), SL(26, 3), Sp(26, 3), Sp(26, 2), SO(1, 26, 3), SO(-1, 26, 5),
>          Omega(-1, 26, 2), SU(26, 2), SU(26, 3), GU(26, 3)], accepts);
[ true, true, true, true, true, true, true, true, true, true ]
gap> LANG.LeastForRationalWork := least;;
gap> STOP_TEST("lang/large_forms.tst");
