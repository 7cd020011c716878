# SPDX-License-Identifier: GPL-2.0-or-later
# A kind of group joins the solver with methods for these operations, on internal elements.
#
# LANG_Plan(G, c, limit) finds the degree, as far as the limit; see plans.gi.
DeclareOperation("LANG_Plan", [IsAlgebraicGroupWithFrobenius, IsObject, IsObject]);
# LANG_FieldOfPlan(G, plan) describes the field of the solution, as rec(base, degree): the field
# over which it is built, and its degree over GF(p).
DeclareOperation("LANG_FieldOfPlan", [IsAlgebraicGroupWithFrobenius, IsRecord]);
# LANG_MemoryEstimate(G, plan, options), in bytes.
DeclareOperation("LANG_MemoryEstimate", [IsAlgebraicGroupWithFrobenius, IsRecord, IsRecord]);
# LANG_Transformer(G, plan, options) is a solution. In the paper's outline (Figure 1), this is the
# element of G that takes the rational vectors of a module to the F-eigenspace.
DeclareOperation("LANG_Transformer", [IsAlgebraicGroupWithFrobenius, IsRecord, IsRecord]);
# LANG_IsSolution(G, c, a) decides exactly whether a lies in G and a^F * c = a.
DeclareOperation("LANG_IsSolution", [IsAlgebraicGroupWithFrobenius, IsObject, IsObject]);

# What the routes keep with a module; see rational_module.gi and route_extremal.gi.
DeclareAttribute("LANG_ActionFamilies", LANG_IsModule);
DeclareAttribute("LANG_ExtremalStages", LANG_IsModule);
