#@local neighbour, session, run, shared
gap> ReadPackage("LangSteinberg", "tst/package/robust.g");;

# Declarations like those of FinInG and MatricesForHomalg, and of either kind for each operation
gap> shared := Set(Filtered(LANG_TEST.PublicDeclarations(), entry -> entry.kind = "Operation"),
>                  entry -> entry.name);;
gap> IsSubset(shared, ["BorelSubgroup", "Roots", "MaximalTorus", "Isogeny", "RootDatum"]);
true
gap> neighbour := kind -> StringFormatted("""DeclareCategory("IsNeighbour", IsAttributeStoringRep);
>   DeclareAttribute("BorelSubgroup", IsNeighbour); DeclareOperation("Roots", [IsNeighbour]);
>   for name in Difference({1}, ["BorelSubgroup", "Roots"]) do {2}; od;
>   for name in {1} do InstallMethod(ValueGlobal(name), [IsNeighbour], x -> 7); od;""", shared, kind);;
gap> session := StringFormatted("""
>   x := Objectify(NewType(NewFamily("Neighbours"), IsNeighbour), rec());;
>   G := ReductiveGroup("G2", 5);;
>   Print(Set({}, name -> ValueGlobal(name)(x)), " ", Length(Roots(RootDatum("G2"))), " ",
>         Dimension(BorelSubgroup(G)), " ", Size(MaximalTorus(G, [1, 2])), " ",
>         Length(MaximalTori(SL(3, 5))), " ", BruhatCoordinates(One(G)).w, "\n");""", shared);;
gap> run := function(parts...)
>   Print(LANG_TEST.OtherGap(DirectoryCurrent(), ["-c", Concatenation(parts)]));
> end;;
gap> Perform(["DeclareAttribute(name, IsNeighbour)", "DeclareOperation(name, [IsNeighbour])"],
> function(kind)
>   run(neighbour(kind), LANG_TEST.LoadCode, session);
>   run(LANG_TEST.LoadCode, neighbour(kind), session);
> end);
[ 7 ] 12 8 21 3 [  ]
[ 7 ] 12 8 21 3 [  ]
[ 7 ] 12 8 21 3 [  ]
[ 7 ] 12 8 21 3 [  ]

# Only the names with "Lang" in them are global functions
gap> Filtered(LANG_TEST.PublicDeclarations(),
>             entry -> entry.kind = "GlobalFunction" and PositionSublist(entry.name, "Lang") = fail);
[  ]

# Roots is an operation, and has no tester
gap> Roots(RootDatum("A3"));; IsBoundGlobal("HasRoots");
false
