# SPDX-License-Identifier: GPL-2.0-or-later
# What a centraliser knows beyond its order: its radical, its centre, and a route of its own.
#
# The centraliser differs from the product of the groups of its blocks by abelian sections of order
# prime to p, and perhaps a second component. So they have the same radical, and are soluble
# together.

LANG.BlocksInAlgebras := splits -> Filtered(Concatenation(List(splits, split -> split.blocks)),
                                            block -> block.polynomial = fail);

LANG.HasRadicalInBlock := block ->
  block.polynomial = fail and LANG.DimensionOfRadical(LANG.GroupOfBlock(block)) > 0;

# The radical of the centraliser C, from the result of a route.
LANG.RadicalOfCentraliser := function(C, found)
  local splits, blocks;
  splits := found.splits;
  blocks := Filtered(LANG.BlocksInAlgebras(splits), LANG.HasRadicalInBlock);
  return LANG.SubgroupOfRadicals(C, List(blocks, LANG.GroupOfBlock),
    x -> Concatenation(ListN(splits, found.toUnipotent(x), function(split, g)
      g := split.basis * g * split.inverse;
      return List(split.ranges{PositionsProperty(split.blocks, LANG.HasRadicalInBlock)},
                  range -> LANG_Submatrix(g, range, range));
    end)),
    function(matrices)
      local next;
      next := Iterator(matrices);
      return found.fromUnipotent(List(splits, split -> LANG.IsometryOfBlocks(split, function(block)
        if LANG.HasRadicalInBlock(block) then
          return NextIterator(next);
        fi;
        return OneOp(block.module[1]);
      end)));
    end);
end;

# The route for the centraliser C of the elements: that of its parent, for longer tuples.
LANG.RouteOfCentraliser := {C, route, elements} -> rec(
  contains := x -> x in C,
  centraliser := {caller, tuple} -> route.centraliser(caller, Concatenation(elements, tuple)),
  conjugator := {caller, from, to} -> route.conjugator(caller, Concatenation(elements, from),
                                                       Concatenation(elements, to)));

# Adds what is known of the radical, and the route, to the knowledge of the centraliser of the
# elements, and returns it.
LANG.WithKnowledgeOfBlocks := function(route, elements, found, knowledge)
  knowledge.route := C -> LANG.RouteOfCentraliser(C, route, elements);
  knowledge.centre := C -> LANG.ClassicalCentraliser(C, GeneratorsOfGroup(C));
  knowledge.isSolvable := {} -> ForAll(LANG.BlocksInAlgebras(found.splits),
                                       block -> LANG.HasSolubleFactors(LANG.GroupOfBlock(block)));
  knowledge.prime := Characteristic(found.splits[1].space.field);
  if found.components mod knowledge.prime <> 0 then
    knowledge.core := C -> LANG.RadicalOfCentraliser(C, found);
  fi;
  return knowledge;
end;
