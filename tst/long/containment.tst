# SPDX-License-Identifier: GPL-2.0-or-later
#@local C, sizes, counts
gap> START_TEST("long/containment.tst");
gap> C := LANG_TEST.Containment;; Reset(C.source, 2);;

# Every classical group in a range.
gap> sizes := Filtered([2 .. 32], IsPrimePowerInt);;
gap> C.Missed([2 .. 24], sizes);
[  ]
gap> C.Missed([40, 41, 42, 120, 121], [2, 3, 7]);
[  ]

# Every type up to rank 8.
gap> Filtered(Cartesian(Concatenation(
>   ListX(["A", "2A", "B", "C"], [2 .. 8], {letter, rank} -> Concatenation(letter, String(rank))),
>   ListX(["D", "2D"], [4 .. 8], {letter, rank} -> Concatenation(letter, String(rank))),
>   ["A1", "3D4", "G2", "F4", "E6", "2E6", "E7", "E8"]), [2, 3, 4, 5, 9, 101, 2^31 - 1]),
>   case -> not C.ShowsWhole(case[1], case[2], 8));
[  ]

# Random irreducible subgroups of the groups with few lines, against GAP's orders.
gap> counts := List(Filtered(C.Cases([2 .. 8], sizes), case -> case[3]^(case[2] - 1) <= 350
>                            and (case[1] <> "unitary" or case[3]^(case[2] - 1) <= 27)),
>                   case -> C.Subgroups(case[1], case[2], case[3], 30));;
gap> [Sum(counts, count -> count.proper) > 300, Sum(counts, count -> count.wrong)];
[ true, 0 ]
gap> List([["G2", 3, 1, 4245696], ["G2", 4, 1, 251596800], ["G2", 5, 1, 5859000000],
>          ["2F4", 2, 4, 17971200]],
>         case -> C.LieSubgroups(case[1], case[2], case[3], case[4], 10).wrong);
[ 0, 0, 0, 0 ]

# The subgroups D8 and A8 of E8.
gap> [C.ShowsSubsystem("E8", 2, 1), C.ShowsSubsystem("E8", 7, 2)];
[ false, false ]
gap> STOP_TEST("long/containment.tst");
