#! @Chapter Root data and Weyl groups
#! @Section Constructing root data

#! @Arguments type[, isogeny]
DeclareGlobalFunction("RootDatum");

DeclareAttribute("DualRootDatum", IsRootDatum);
DeclareAttribute("CartanTypeName", IsRootDatum);
DeclareAttribute("CartanMatrix", IsRootDatum);
DeclareAttribute("ReductiveRank", IsRootDatum);
DeclareAttribute("SemisimpleRank", IsRootDatum);
DeclareAttribute("Roots", IsRootDatum);
DeclareAttribute("Coroots", IsRootDatum);
