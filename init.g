# SPDX-License-Identifier: GPL-2.0-or-later
if not LoadKernelExtension("LangSteinberg") then
  Error("LangSteinberg: the kernel extension did not load; run ./configure && make");
fi;

# The declarations, layer by layer. Each layer uses only those before it.
ReadPackage("LangSteinberg", "gap/core/core.gd");

ReadPackage("LangSteinberg", "gap/fields/fields.gd");
ReadPackage("LangSteinberg", "gap/fields/large_fields.gd");
ReadPackage("LangSteinberg", "gap/fields/storage.gd");
ReadPackage("LangSteinberg", "gap/fields/exchange.gd");

ReadPackage("LangSteinberg", "gap/largefields/largefields.gd");

ReadPackage("LangSteinberg", "gap/roots/internal.gd");
ReadPackage("LangSteinberg", "gap/roots/datum.gd");
ReadPackage("LangSteinberg", "gap/roots/weyl.gd");
ReadPackage("LangSteinberg", "gap/roots/statistics.gd");

ReadPackage("LangSteinberg", "gap/forms/forms.gd");

ReadPackage("LangSteinberg", "gap/lie/lie.gd");
ReadPackage("LangSteinberg", "gap/lie/standard.gd");
ReadPackage("LangSteinberg", "gap/lie/subalgebras.gd");

ReadPackage("LangSteinberg", "gap/steinberg/algebraic_groups.gd");
ReadPackage("LangSteinberg", "gap/steinberg/reductive_groups.gd");
ReadPackage("LangSteinberg", "gap/steinberg/elements.gd");
ReadPackage("LangSteinberg", "gap/steinberg/subgroups.gd");
ReadPackage("LangSteinberg", "gap/steinberg/rational_points.gd");
ReadPackage("LangSteinberg", "gap/steinberg/homomorphisms.gd");

ReadPackage("LangSteinberg", "gap/modules/modules.gd");
ReadPackage("LangSteinberg", "gap/modules/representations.gd");

ReadPackage("LangSteinberg", "gap/finitegroups/finitegroups.gd");

ReadPackage("LangSteinberg", "gap/matrixgroups/matrix_groups.gd");
ReadPackage("LangSteinberg", "gap/matrixgroups/represented.gd");
ReadPackage("LangSteinberg", "gap/matrixgroups/algebra_groups.gd");

ReadPackage("LangSteinberg", "gap/realisations/realisations.gd");

ReadPackage("LangSteinberg", "gap/lang/lang.gd");

ReadPackage("LangSteinberg", "gap/recognition/ambient.gd");
ReadPackage("LangSteinberg", "gap/recognition/generators.gd");

ReadPackage("LangSteinberg", "gap/bridge/bridge.gd");
ReadPackage("LangSteinberg", "gap/bridge/solve.gd");
ReadPackage("LangSteinberg", "gap/bridge/reduction.gd");

ReadPackage("LangSteinberg", "gap/applications/applications.gd");
ReadPackage("LangSteinberg", "gap/applications/conjugates.gd");
ReadPackage("LangSteinberg", "gap/applications/smallest_field.gd");
ReadPackage("LangSteinberg", "gap/applications/tori.gd");

ReadPackage("LangSteinberg", "gap/lietype/lietype.gd");

ReadPackage("LangSteinberg", "gap/normalisers/normalisers.gd");

ReadPackage("LangSteinberg", "gap/centralisers/centralisers.gd");

ReadPackage("LangSteinberg", "gap/subsystems/subsystems.gd");

ReadPackage("LangSteinberg", "gap/unipotent/unipotent.gd");

ReadPackage("LangSteinberg", "gap/classes/classes.gd");
