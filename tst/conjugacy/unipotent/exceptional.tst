#@local q, names
gap> START_TEST("exceptional.tst");

# The numbers of orbits, and of pairs of an orbit and a class of its components
gap> List(["G2", "F4", "E6", "E7"], function(type)
>   local orbits;
>   orbits := LANG_NilpotentOrbits(RootDatum(type));
>   return [Length(Set(orbits, orbit -> orbit.name)), Sum(orbits, orbit -> Length(orbit.subgroups))];
> end);
[ [ 5, 7 ], [ 16, 26 ], [ 21, 25 ], [ 45, 60 ] ]
gap> Set(LANG_NilpotentOrbits(RootDatum("F4")), orbit -> orbit.name);
[ "1", "A1", "A1+~A1", "A2", "A2+~A1", "B2", "B3", "C3", "C3(a1)", "F4", "F4(a1)", "F4(a2)", "F4(a3)", "~A1", "~A2", "~A2+A1" ]

# Each cycle type occurs once, with its centraliser
gap> for q in [5, 7] do
>   Print(LANG_TEST.SpecialPoints("G2", q, "G2(a1)", [1]), LANG_TEST.SpecialPoints("F4", q, "F4(a3)", [3, 4]), "\n");
> od;
[ [ 0, 3 ], [ 1, 2 ], [ 3, 6 ] ][ [ 0, 4 ], [ 0, 8 ], [ 1, 3 ], [ 2, 4 ], [ 4, 24 ] ]
[ [ 0, 3 ], [ 1, 2 ], [ 3, 6 ] ][ [ 0, 4 ], [ 0, 8 ], [ 1, 3 ], [ 2, 4 ], [ 4, 24 ] ]
gap> STOP_TEST("exceptional.tst");
