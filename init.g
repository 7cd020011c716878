# SPDX-License-Identifier: GPL-2.0-or-later
if not LoadKernelExtension("LangSteinberg") then
  Error("LangSteinberg: the kernel extension did not load; run ./configure && make");
fi;

# The declarations, area by area. Each area uses only those before it.
ReadPackage("LangSteinberg", "gap/core/core.gd");

ReadPackage("LangSteinberg", "gap/fields/packed/fields.gd");
ReadPackage("LangSteinberg", "gap/fields/packed/storage.gd");
ReadPackage("LangSteinberg", "gap/fields/large/large_fields.gd");
ReadPackage("LangSteinberg", "gap/fields/large/exchange.gd");
ReadPackage("LangSteinberg", "gap/fields/large/library.gd");

ReadPackage("LangSteinberg", "gap/linear/forms/forms.gd");

ReadPackage("LangSteinberg", "gap/roots/internal.gd");
ReadPackage("LangSteinberg", "gap/roots/datum.gd");
ReadPackage("LangSteinberg", "gap/roots/weyl.gd");
ReadPackage("LangSteinberg", "gap/roots/statistics.gd");

ReadPackage("LangSteinberg", "gap/lie/lie.gd");
ReadPackage("LangSteinberg", "gap/lie/standard.gd");
ReadPackage("LangSteinberg", "gap/lie/subalgebras.gd");

ReadPackage("LangSteinberg", "gap/groups/steinberg/algebraic_groups.gd");
ReadPackage("LangSteinberg", "gap/groups/steinberg/reductive_groups.gd");
ReadPackage("LangSteinberg", "gap/groups/steinberg/elements.gd");
ReadPackage("LangSteinberg", "gap/groups/steinberg/subgroups.gd");
ReadPackage("LangSteinberg", "gap/groups/steinberg/rational_points.gd");
ReadPackage("LangSteinberg", "gap/groups/steinberg/homomorphisms.gd");
ReadPackage("LangSteinberg", "gap/groups/representations/modules.gd");
ReadPackage("LangSteinberg", "gap/groups/representations/representations.gd");
ReadPackage("LangSteinberg", "gap/groups/matrices/matrix_groups.gd");
ReadPackage("LangSteinberg", "gap/groups/matrices/represented.gd");
ReadPackage("LangSteinberg", "gap/groups/matrices/algebra_groups.gd");
ReadPackage("LangSteinberg", "gap/groups/composite/composite.gd");
ReadPackage("LangSteinberg", "gap/groups/public/public.gd");

ReadPackage("LangSteinberg", "gap/lang/solver/solver.gd");
ReadPackage("LangSteinberg", "gap/lang/solve.gd");
ReadPackage("LangSteinberg", "gap/lang/reduction.gd");
ReadPackage("LangSteinberg", "gap/lang/descent/descent.gd");
ReadPackage("LangSteinberg", "gap/lang/descent/conjugates.gd");
ReadPackage("LangSteinberg", "gap/lang/descent/smallest_field.gd");

ReadPackage("LangSteinberg", "gap/finite/steinberg/steinberg.gd");
ReadPackage("LangSteinberg", "gap/finite/structure/structure.gd");
ReadPackage("LangSteinberg", "gap/finite/natural/natural.gd");
ReadPackage("LangSteinberg", "gap/finite/tori/tori.gd");
ReadPackage("LangSteinberg", "gap/finite/subsystems/subsystems.gd");
ReadPackage("LangSteinberg", "gap/finite/subgroups/subgroups.gd");
ReadPackage("LangSteinberg", "gap/finite/radicals/radicals.gd");

ReadPackage("LangSteinberg", "gap/recognition/ambient.gd");
ReadPackage("LangSteinberg", "gap/recognition/generators.gd");

ReadPackage("LangSteinberg", "gap/conjugacy/jordan.gd");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/routes.gd");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/unipotent.gd");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/classes.gd");
