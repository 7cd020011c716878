#@local case
gap> START_TEST("shapes.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# With the order that the generators give. Over GF(9), squares do not generate SL(2) with a root element.
gap> for case in [["linear", 2, 5], ["linear", 4, 3], ["unitary", 2, 4], ["unitary", 3, 3],
>                 ["symplectic", 3, 4], ["symplectic", 9, 2], ["orthogonal", 3, 5], ["orthogonal", 5, 4],
>                 ["symplectic", 2, 6], ["symplectic", 4, 4], ["orthogonal", 2, 2], ["orthogonal", 2, 6],
>                 ["orthogonal", 4, 4]] do
>   LANG_TEST.CheckShapes(case[1], case[2], case[3], true);
> od;
gap> for case in [["symplectic", 2, 10], ["orthogonal", 8, 8], ["orthogonal", 65537, 7]] do
>   LANG_TEST.CheckShapes(case[1], case[2], case[3], false);
> od;
gap> STOP_TEST("shapes.tst");
