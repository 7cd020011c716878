# SPDX-License-Identifier: GPL-2.0-or-later
# Groups whose finite factors have no Frobenius map in common, as direct products of algebraic
# groups.
#
# Summands that share no finite factor are blocks of their own, each with its own Frobenius map. A
# Suzuki or Ree group has no centre, so its product with another tensor factor, or with scalars, is
# direct as well.

# What two finite factors must share to lie in one group without more copies.
LANG.KindOfFrobenius := factor -> [LANG.Degree(LANG_BaseField(factor.group)),
                                   LANG.IsSuzukiOrRee(factor.group)];

LANG.FactorsOfSummand := summand -> Set(summand.terms, term -> term.factor);

# The classes of composition factors that are tied by finite factors of one kind. Those without any
# go with the first class.
LANG.BlocksOfAnalysis := function(analysis)
  local kinds, acting, blocks;
  kinds := List(analysis.simple, factor -> Set(
    analysis.finite{LANG.FactorsOfSummand(factor.summand)}, LANG.KindOfFrobenius));
  acting := PositionsProperty(kinds, own -> not IsEmpty(own));
  blocks := List(LANG.ClassesOfRelation(Length(acting), {i, j} -> not IsEmpty(
    Intersection(kinds[acting[i]], kinds[acting[j]]))), class -> acting{class});
  SortBy(blocks, block -> Union(kinds{block}));
  blocks[1] := Union(blocks[1], Positions(kinds, []));
  return blocks;
end;

# The product over the blocks of a semisimple module, or fail.
LANG.ProductOverBlocks := function(analysis, blocks, source)
  local spaces, groups;
  spaces := List(blocks, block -> LANG.Shrink(LANG_Echelon(LANG_Stack(List(analysis.simple{block},
    factor -> LANG.HomogeneousSubmodule(factor.generators, analysis.module, source)))).basis));
  groups := List(spaces, space -> LANG.ConnectedEnvelope(LANG.OverLeastField(
    LANG.ActionOnSubmodule(analysis.module, LANG.Embed(space, LANG_Field(analysis.module[1])))),
    source));
  if ForAny(groups, A -> IsIdenticalObj(A, fail)) then
    return fail;
  fi;
  return LANG.ProductGroup(groups, LANG.BlockLayout(
    List(spaces, NrRows), LANG_Stack(LANG.OverCommonField("AmbientAlgebraicGroup", spaces))));
end;

# The matrices of a Suzuki or Ree factor on a product of its terms, over K and free of scalars. The
# highest weight may lie outside the root lattice, but p times it does not.
LANG.ExactMatricesOfTerms := function(factors, terms, K)
  local factor, R, character;
  factor := factors[terms[1].factor];
  R := LANG_RootDatum(factor.group);
  character := Sum(terms, term -> Characteristic(K)^term.position * term.weight)
               * LANG_InverseCartanMatrix(R) * Characteristic(K);
  return ListN(LANG.MatricesOfTerms(factors, LANG.ModuleKinds.simple, terms, K, fail),
               factor.elements,
    {A, g} -> LANG_Scale(A, LANG.Embed(
      LANG.Frobenius(LANG.ValuesOfCharacters([character], LANG.Parts(g).h), -1), K)));
end;

# The module U for which a composition factor is the tensor product of U with the module `own` of
# the factor with that number, if it is such a product.
LANG.OtherTensorFactor := function(analysis, simple, number, own)
  local rest;
  rest := LANG.MatricesOfTerms(
    analysis.finite, LANG.ModuleKinds.simple,
    Filtered(simple.summand.terms, term -> term.factor <> number), LANG_Field(own[1]), fail);
  return ListN(rest, LANG.RowList(LANG.ScalarsBetween(
    ListN(rest, own, LANG.KroneckerProduct), simple.generators)), LANG_Scale);
end;

# The group of a module that is the tensor product of a simple module for its first Suzuki or Ree
# factor with a module for the rest of the group; or fail.
LANG.ProductWithSuzukiOrRee := function(analysis, source)
  local number, terms, own, rest, basis, groups;
  number := PositionProperty(analysis.finite, factor -> LANG.IsSuzukiOrRee(factor.group));
  terms := Set(analysis.simple, simple -> Set(Filtered(simple.summand.terms,
                                                        term -> term.factor = number)));
  if number = fail or Length(terms) > 1 then
    return fail;
  fi;
  own := LANG.ExactMatricesOfTerms(analysis.finite, terms[1], LANG_Field(analysis.module[1]));
  rest := List(TransposedMat(Concatenation(List(analysis.simple,
    simple -> ListWithIdenticalEntries(simple.multiplicity,
                                       LANG.OtherTensorFactor(analysis, simple, number, own))))),
    LANG.BlockDiagonal);
  basis := LANG.ModuleIsomorphism(ListN(rest, own, LANG.KroneckerProduct), analysis.module,
                                  source);
  groups := List([rest, own], LANG.OverLeastField);
  if Length(analysis.finite) = 1 then
    groups[1] := LANG.UnitGroup(LANG.SpannedAlgebra(groups[1]), NrRows(rest[1]));
  else
    groups[1] := LANG.ConnectedEnvelope(groups[1], source);
  fi;
  groups[2] := LANG.ConnectedEnvelope(groups[2], source);
  if basis = fail or IsIdenticalObj(groups[1], fail) or not LANG_IsRepresentedGroup(groups[2]) then
    return fail;
  fi;
  return LANG.ProductGroup(groups, LANG.TensorLayout(groups[2], LANG.Normalised(basis)));
end;

# The group of a semisimple module, or fail.
LANG.GroupOfSemisimpleModule := function(analysis, source)
  local blocks, A;
  blocks := LANG.BlocksOfAnalysis(analysis);
  if Length(blocks) > 1 and (ForAny(analysis.finite, factor -> LANG.IsSuzukiOrRee(factor.group))
     or Length(Set(analysis.finite, factor -> GcdInt(analysis.traceDegree,
                                                      LANG.KindOfFrobenius(factor)[1]))) > 1) then
    return LANG.ProductOverBlocks(analysis, blocks, source);
  fi;
  A := LANG.GroupOnSimpleSummands(analysis, source);
  if IsIdenticalObj(A, fail) then
    return LANG.ProductWithSuzukiOrRee(analysis, source);
  fi;
  return A;
end;
