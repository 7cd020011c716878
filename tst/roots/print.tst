#@local data
gap> START_TEST("print.tst");

# The view names the isogeny of a semisimple datum.
gap> data := [RootDatum("E8"), RootDatum("E8", "adjoint"), RootDatum("A3", [[0, 1, 0]]),
>             RootDatum("G2 T1 C2 D3"), RootDatum("T2"), DualRootDatum(RootDatum("G2"))];;
gap> Perform(data, function(R) View(R); Print("\n"); end);
<simply connected root datum of type E8>
<adjoint root datum of type E8>
<root datum of type A3>
<root datum of type A3 B2 G2 T1>
<root datum of type T2>
<adjoint root datum of type G2>

# The printed forms, which later releases must read.
gap> Perform(data, function(R) Print(R, "\n"); end);
RootDatum("E8")
RootDatum("E8", "adjoint")
RootDatum([ [ 2, -1, -1 ], [ -1, 2, 0 ], [ 0, -1, 1 ] ], [ [ 1, 0, 0 ], [ 0, 1, 0 ], [ 1, 0, 2 ] ])
RootDatum("G2 C2 D3 T1")
RootDatum("T2")
RootDatum([ [ 1, 0 ], [ 0, 1 ] ], [ [ 2, -1 ], [ -3, 2 ] ])

# They read back, also when GAP breaks long lines.
gap> Append(data, List(LANG_TEST.SimpleTypes(8), t -> LANG_TEST.DisguisedDatum(RootDatum(t))));
gap> Add(data, RootDatum(Concatenation(List([1 .. 40], i -> "A1"))));
gap> ForAll(data, function(R)
>      local text;
>      text := "";
>      PrintTo(OutputTextString(text, false), R);
>      return EvalString(text) = R and EvalString(String(R)) = R;
>    end);
true

# Dynkin diagrams. Their layout matters, so the text is compared exactly.
gap> SplitString(DisplayString(RootDatum("G2 B3 C3 D4 A1")), "\n") = [
> "<simply connected root datum of type A1 B3 C3 D4 G2>",
> "G2   1<<<2",
> "B3   3---4=>=5",
> "C3   6---7=<=8",
> "D4   9---10---11",
> "         |",
> "         12",
> "A1   13"];
true
gap> Display(RootDatum("D13"));
<simply connected root datum of type D13>
D13  1---2---3---4---5---6---7---8---9---10
     ---11---12
        |
        13
gap> Display(RootDatum("T1"));
<root datum of type T1>

#
gap> STOP_TEST("print.tst");
