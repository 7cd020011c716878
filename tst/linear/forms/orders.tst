gap> START_TEST("orders.tst");
gap> ForAll(Cartesian([2 .. 6], [2, 3, 4]), function(case)
>      local d, q, groups;
>      d := case[1]; q := case[2];
>      groups := [["linear", GL(d, q)], ["unitary", GU(d, q)]];
>      if IsOddInt(d) then
>        Add(groups, ["orthogonal", SO(d, q)]);
>      else
>        Append(groups, [["symplectic", Sp(d, q)], ["plus", GO(1, d, q), 2], ["minus", GO(-1, d, q), 2]]);
>      fi;
>      return ForAll(groups, G ->
>        LANG.OrderOfClassicalGroup(G[1], d, q) * LANG.OptionalArgument(G, 3, 1) = Size(G[2]));
>    end);
true
gap> STOP_TEST("orders.tst");
