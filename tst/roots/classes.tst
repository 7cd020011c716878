#@local states, first, twists, R
gap> START_TEST("classes.tst");

# The classes do not depend on GAP's random sources, and leave them alone.
gap> R := RootDatum("E6");;  first := WeylClassRepresentatives(R);;
gap> LANG.ClassesByType := DictionaryBySort(true);;  Reset(GlobalMersenneTwister, 77);;
gap> states := List([GlobalMersenneTwister, GlobalRandomSource], State);;
gap> List(LANG.WeylFClasses("test", R, ()), class -> class.representative) = first;
true
gap> states = List([GlobalMersenneTwister, GlobalRandomSource], State);
true

# Conjugacy classes, also with the simple roots in any order.
gap> Filtered(LANG_TEST.OneIn(2,
>        Concatenation(LANG_TEST.SimpleTypes(6), ["D2", "D3", "A2 B2 G2 T1"])), t ->
>      not LANG_TEST.HasRightFClasses(LANG_TEST.DisguisedDatum(RootDatum(t)), ()));
[  ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> List(["E7", "E8", "D8", "B8", "A20"], t -> Length(WeylClassRepresentatives(RootDatum(t))));
[ 60, 112, 100, 185, 792 ]
#@fi

# F-classes: graph automorphisms, symmetries that swap root lengths, and permuted factors.
gap> twists := [["A2", (1,2)], ["A3", (1,3)], ["A4", (1,4)(2,3)], ["A5", (1,5)(2,4)],
>      ["D3", (2,3)], ["D4", (3,4)], ["D4", (1,3)], ["D4", (1,3,4)], ["D4", (1,4,3)], ["D5", (4,5)],
>      ["D6", (5,6)], ["E6", (1,6)(3,5)], ["B2", (1,2)], ["C2", (1,2)], ["G2", (1,2)],
>      ["F4", (1,4)(2,3)], ["G2 A3 T1", (3,5)], ["A2 D4", (1,2)(3,5,6)], ["D2", (1,2)],
>      ["A2 A2", (1,3,2,4)], ["B2 B2 B2", (1,3,5,2,4,6)]];;
gap> Filtered(twists, twist -> not LANG_TEST.HasRightFClasses(RootDatum(twist[1]), twist[2]));
[  ]

# The known numbers of classes of maximal tori in 3D4, 2E6, 2B2, 2G2 and 2F4.
gap> List(twists{[8, 12, 13, 15, 16]},
>         t -> Length(LANG.WeylFClasses("test", RootDatum(t[1]), t[2])));
[ 7, 25, 3, 4, 11 ]

# Refusals.
gap> LANG.WeylFClasses("test", RootDatum("B3"), (1,3));
Error, test: the twist must be a symmetry of the Coxeter diagram
gap> WeylClassRepresentatives(RootDatum("A99"));
Error, WeylClassRepresentatives: the Weyl group has about 190569292 classes, and no more than 100000 are listed

#
gap> STOP_TEST("classes.tst");
