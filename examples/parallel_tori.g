# SPDX-License-Identifier: GPL-2.0-or-later
# The maximal tori of E8, one for each class of the Weyl group, spread over processes by IO.
LoadPackage("LangSteinberg", false);
LoadPackage("IO", false);

G := ReductiveGroup("E8", 2);
workers := 2;

# Tables that are built before the fork are shared by all the workers.
words := List(MaximalTorusTypes(G), w -> WordOfWeylElement(RootDatum(G), w));
MaximalTorus(G, [1]);
tori := ParListByFork(words, word -> MaximalTorus(G, word), rec(NumberJobs := workers));

cyclic := Filtered(tori, T -> Length(GeneratorsOfGroup(T)) = 1);
largest := cyclic[PositionMaximum(cyclic, Size)];
Print(Length(tori), " tori; the largest cyclic one has order ", Size(largest), "\n",
      "its generator has order ", Order(GeneratorsOfGroup(largest)[1]), "\n");
