#@local orbit, z, G, v, rows
gap> START_TEST("orbits.tst");
gap> orbit := {G, v, bound} -> LANG.OrbitOfRows(
>      LANG.PackOver(LANG.FieldOfDomain("test", FieldOfMatrixGroup(G)), [v]),
>      LANG.ReadGenerators("test", G).generators, IdFunc, bound);;

# Against GAP's orbits. The cyclic and the dihedral group creep, and so need the jumps.
gap> z := Z(LANG_TEST.ByTier(1009, 10007));;
gap> for G in [SL(2, 2), Sp(6, 3), SU(4, 3), Group([[z, 0 * z], [z, z^2]]),
>              Group([[0, 1], [1, 0]] * z^0, [[0 * z, z], [z^-1, 0 * z]])] do
>      v := One(G)[1] + One(G)[2];
>      rows := LANG.UnpackRows(orbit(G, v, infinity));
>      Print(rows[1] = v and SortedList(rows) = Set(Orbit(G, v))
>            and orbit(G, v, Length(rows)) <> fail and orbit(G, v, Length(rows) - 1) = fail, " ");
>    od; Print("\n");
true true true true true
gap> STOP_TEST("orbits.tst");
