#@local run
gap> START_TEST("examples.tst");

# Runs a script of the folder examples, and removes the variables that it made.
gap> run := function(name)
>   local before;
>   before := NamesUserGVars();
>   Read(Filename(DirectoriesPackageLibrary("LangSteinberg", "examples"), name));
>   Perform(Filtered(Difference(NamesUserGVars(), before), IsBoundGlobal), UnbindGlobal);
> end;;
gap> run("tori_of_a_form.g");
<algebraic group SO(+1,6) over GF(7)> has type A3
w = [  ]: cyclic factors [ 6, 6, 6 ], isometries: true
w = [ 2 ]: cyclic factors [ 6, 48 ], isometries: true
w = [ 2, 3 ]: cyclic factors [ 2, 8, 24 ], isometries: true
w = [ 1, 2 ]: cyclic factors [ 342 ], isometries: true
w = [ 3, 1, 2 ]: cyclic factors [ 2, 200 ], isometries: true
gap> run("split_a_class.g");
invariants of the classes: [ 0, 1, 2 ]
gap> run("element_of_given_order.g");
a torus of order 73 gives a 26 x 26 matrix over GF(3) of order 73

# The workers need the IO package
#@if LoadPackage("IO", false) = true
gap> run("parallel_tori.g");
112 tori; the largest cyclic one has order 651
its generator has order 651
#@fi
gap> STOP_TEST("examples.tst");
