# The maximal tori of E8, one for each class of the Weyl group, spread over processes by IO.
LoadPackage("LangSteinberg", false);
LoadPackage("IO", false);

G := ReductiveGroup("E8", 2);
workers := 2;

# A worker returns plain data. String gives code from which EvalString rebuilds an element.
job := function(word)
  local T;
  T := MaximalTorus(G, word);
  return rec(size := Size(T), generators := List(GeneratorsOfGroup(T), String));
end;

# Tables that are built before the fork are shared by all the workers.
words := List(MaximalTorusTypes(G), w -> WordOfWeylElement(RootDatum(G), w));
MaximalTorus(G, [1]);
tori := ParListByFork(words, job, rec(NumberJobs := workers));

cyclic := Filtered(tori, T -> Length(T.generators) = 1);
largest := cyclic[PositionMaximum(cyclic, T -> T.size)];
Print(Length(tori), " tori; the largest cyclic one has order ", largest.size, "\n",
      "its generator has order ", Order(EvalString(largest.generators[1])), "\n");
