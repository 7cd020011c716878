#@local stored, level, check, copy, K, mat, data, damage, refused, i, result
gap> check := LANG_TEST.Check;;
gap> copy := x -> LangFromPlainData(LangToPlainData(x));;

# Every kind of field, with its matrices and scalars. The number of an entry has its coefficients
# as digits.
gap> for K in LANG_TEST.PackedFields() do
>   mat := LANG.Random(GlobalMersenneTwister, K, 2, 3);
>   data := LangToPlainData(mat);
>   check(data[3][2][3] = ValuePol(LANG_Integers(LANG.Entry(mat, 2, 3))[1], Characteristic(K)), K);
>   mat := LANG.Unpack(mat);
>   check(copy(mat) = mat and copy(mat[1]) = mat[1] and copy(0 * mat[1][1]) = 0 * mat[1][1], K);
> od;
gap> copy([GF(25), LargeFiniteField(4, 3), 7, [], [[1]]]);
[ GF(5^2), LargeFiniteField(GF(2^2), 3), 7, [  ], [ [ 1 ] ] ]

# A user's own field is found again in the same run.
gap> K := AlgebraicExtension(GF(2), UnivariatePolynomial(GF(2), [1, 1, 1, 1, 1] * Z(2)));;
gap> copy(RootOfDefiningPolynomial(K)) = RootOfDefiningPolynomial(K);
true

# A root datum that has a name comes back with its tables.
gap> IsIdenticalObj(copy(RootDatum("F4", "adjoint")), RootDatum("F4", "adjoint"));
true

# Refusals.
gap> LangToPlainData((1,2));
Error, LangToPlainData: <obj> must be made of finite fields, their elements, and the objects of this package
gap> data := [];; data[1] := data;; LangToPlainData(data);
Error, LangToPlainData: <obj> is nested more than 50 deep
gap> data := ["list"];; data[2] := data;; LangFromPlainData(data);
Error, LangFromPlainData: <data> is nested too deeply
gap> LangFromPlainData("GF(5)");
Error, LangFromPlainData: <data> must be a list that starts with the name of a kind, as from LangToPlainData
gap> LangFromPlainData(["Print", "x"]);
Error, LangFromPlainData: <data> has the unknown kind 'Print'; a later version may have written it
gap> LangFromPlainData(["BorelSubgroup", ReductiveGroup("A1", 5)]);
Error, LangFromPlainData: <data> has a part that is not made of strings and integers
gap> LangFromPlainData(["scalar", ["GF", 5, 2, []], 25]);
Error, LangFromPlainData: <data> has the wrong parts for the kind 'scalar'
gap> LangFromPlainData(["UnitGroup", ["matrix", ["GF", 2, 1, []],
>                       [[1, 0, 0, 1], [0, 1, 0, 0], [0, 0, 1, 0]]]]);
Error, LangFromPlainData: <data> has the wrong parts for the kind 'UnitGroup'

# A polynomial that differs from GAP's, a reducible one, and an irreducible one of the wrong norm.
gap> LangFromPlainData(["GF", 257, 2, [[3, 0, 1]]]);
Error, LangFromPlainData: <data> has a wrong Conway polynomial for GF(257^2)
gap> LangFromPlainData(["GF", 1013, 11, [[-1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] mod 1013]]);
Error, LangFromPlainData: <data> has a wrong Conway polynomial for GF(1013^11)
gap> LangFromPlainData(["GF", 1013, 11, [[-9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] mod 1013]]);
Error, LangFromPlainData: <data> has a wrong Conway polynomial for GF(1013^11)
gap> IsCheapConwayPolynomial(1013, 11);
false

# Damaged data gives an object or one of the package's errors.
gap> damage := function(data)
>   local i;
>   if IsString(data) or IsInt(data) or Random(1, 6) = 1 then
>     return Random([0, -1, 1, 2, 3, 2^70, [], [[]], [1, 1], [[1], [1, 2]], "S", fail, ["list"],
>                    ["GF", 3, 1, []], [1 .. 2^40]]);
>   fi;
>   data := ShallowCopy(data);
>   i := Random(1, Length(data));
>   data[i] := damage(data[i]);
>   return data;
> end;;
gap> data := LANG_TEST.FixedSamples();;
gap> data := List(Set(RecNames(data)), name -> LangToPlainData(data.(name)));;
gap> refused := 0;;
gap> for i in [1 .. 1500] do
>   result := LANG_TEST.ResultOrRefusal(LangFromPlainData, [damage(Random(data))]);
>   if IsRecord(result) then
>     refused := refused + 1;
>   fi;
> od;
gap> refused > 750 and refused < 1500;
true

# The kinds of field that came with version 0.2
gap> stored := LangFromPlainData(ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.2.fields"))());;
gap> [IsZero(stored[1]^2 + stored[1] + Z(4)), stored[2], stored[3]];
[ true, <subfield of degree 2 of LargeFiniteField(GF(2), 4)>,
  <algebraic group SU(3) over <subfield of degree 2 of LargeFiniteField(GF(2), 4)>> ]
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> LangToPlainData(stored) = LangToPlainData(LANG_TEST.FieldSamples());
true
gap> SetInfoLevel(InfoWarning, level);

# The image of a group of rational points is stored by its source
gap> K := ReductiveGroup("A1", 5);;
gap> mat := Image(AdjointRepresentation(K), GroupOfRationalPoints(K));;
gap> [Size(copy(mat)), GeneratorsOfGroup(copy(mat)) = GeneratorsOfGroup(mat)];
[ 60, true ]

# Algebraic extensions that this GAP has not met
gap> mat := LangFromPlainData(["scalar", ["AlgebraicExtension", 7, [3, 0, 0, 1]], 7]);;
gap> [IsZero(mat^3 + 3 * One(mat)), mat^7 = mat];
[ true, false ]
gap> LangFromPlainData(["scalar", ["AlgebraicExtension", 7, [1, 0, 0, 1]], 7]);
Error, LangFromPlainData: <data> has the wrong parts for the kind 'AlgebraicExtension'
