# SPDX-License-Identifier: GPL-2.0-or-later
# The maximal tori of E8, one for each class of the Weyl group, on workers that run scscp_worker.g:
#
#   gap -c 'workers := [["127.0.0.1", 26133], ["127.0.0.1", 26134]];' scscp_tori.g
LoadPackage("LangSteinberg", false);
LoadPackage("SCSCP", false);

if not IsBound(G) then
  G := ReductiveGroup("E8", 2);
fi;
SCSCPservers := workers;

tasks := List(MaximalTorusTypes(G), w -> [LangToPlainData(G), WordOfWeylElement(RootDatum(G), w)]);
tori := List(ParListWithSCSCP(tasks, "MaximalTorus"), LangFromPlainData);

cyclic := Filtered(tori, T -> Length(GeneratorsOfGroup(T)) = 1);
largest := cyclic[PositionMaximum(cyclic, Size)];
Print(Length(tori), " tori; the largest cyclic one has order ", Size(largest), "\n",
      "its generator has order ", Order(largest.1), "\n");
