# SPDX-License-Identifier: GPL-2.0-or-later
# The implementations, layer by layer. Each layer uses only those before it.
ReadPackage("LangSteinberg", "gap/core/support.gi");

ReadPackage("LangSteinberg", "gap/fields/packed_matrices.gi");
ReadPackage("LangSteinberg", "gap/fields/polynomials.gi");
ReadPackage("LangSteinberg", "gap/fields/packed_fields.gi");
ReadPackage("LangSteinberg", "gap/fields/modulus.gi");
ReadPackage("LangSteinberg", "gap/fields/normal_bases.gi");
ReadPackage("LangSteinberg", "gap/fields/embedding.gi");
ReadPackage("LangSteinberg", "gap/fields/linear_maps.gi");
ReadPackage("LangSteinberg", "gap/fields/conversion.gi");
ReadPackage("LangSteinberg", "gap/fields/algebraic_extensions.gi");
ReadPackage("LangSteinberg", "gap/fields/twin.gi");
ReadPackage("LangSteinberg", "gap/fields/composita.gi");
ReadPackage("LangSteinberg", "gap/fields/norms.gi");
ReadPackage("LangSteinberg", "gap/fields/factorisation.gi");
ReadPackage("LangSteinberg", "gap/fields/polynomial_norms.gi");
ReadPackage("LangSteinberg", "gap/fields/multiplicative.gi");
ReadPackage("LangSteinberg", "gap/fields/matrix_orders.gi");
ReadPackage("LangSteinberg", "gap/fields/large_fields.gi");
ReadPackage("LangSteinberg", "gap/fields/large_elements.gi");
ReadPackage("LangSteinberg", "gap/fields/hashing.gi");
ReadPackage("LangSteinberg", "gap/fields/storage.gi");
ReadPackage("LangSteinberg", "gap/fields/isomorphisms.gi");
ReadPackage("LangSteinberg", "gap/fields/exchange.gi");

ReadPackage("LangSteinberg", "gap/meataxe/sampling.gi");
ReadPackage("LangSteinberg", "gap/meataxe/submodules.gi");
ReadPackage("LangSteinberg", "gap/meataxe/homomorphisms.gi");
ReadPackage("LangSteinberg", "gap/meataxe/isomorphism.gi");
ReadPackage("LangSteinberg", "gap/meataxe/tensor_factors.gi");

ReadPackage("LangSteinberg", "gap/largefields/subfields.gi");
ReadPackage("LangSteinberg", "gap/largefields/bases.gi");
ReadPackage("LangSteinberg", "gap/largefields/galois.gi");
ReadPackage("LangSteinberg", "gap/largefields/units.gi");
ReadPackage("LangSteinberg", "gap/largefields/matrices.gi");
ReadPackage("LangSteinberg", "gap/largefields/polynomials.gi");
ReadPackage("LangSteinberg", "gap/largefields/lifting.gi");
ReadPackage("LangSteinberg", "gap/largefields/collections.gi");
ReadPackage("LangSteinberg", "gap/largefields/vector_spaces.gi");
ReadPackage("LangSteinberg", "gap/largefields/matrix_objects.gi");
ReadPackage("LangSteinberg", "gap/largefields/matrix_groups.gi");
ReadPackage("LangSteinberg", "gap/largefields/classical_groups.gi");

ReadPackage("LangSteinberg", "gap/roots/installation.gi");
ReadPackage("LangSteinberg", "gap/roots/cartan.gi");
ReadPackage("LangSteinberg", "gap/roots/names.gi");
ReadPackage("LangSteinberg", "gap/roots/datum.gi");
ReadPackage("LangSteinberg", "gap/roots/sums.gi");
ReadPackage("LangSteinberg", "gap/roots/root_systems.gi");
ReadPackage("LangSteinberg", "gap/roots/weights.gi");
ReadPackage("LangSteinberg", "gap/roots/structure_constants.gi");
ReadPackage("LangSteinberg", "gap/roots/weyl.gi");
ReadPackage("LangSteinberg", "gap/roots/signed_permutations.gi");
ReadPackage("LangSteinberg", "gap/roots/classes.gi");
ReadPackage("LangSteinberg", "gap/roots/statistics.gi");
ReadPackage("LangSteinberg", "gap/roots/printing.gi");
ReadPackage("LangSteinberg", "gap/roots/storage.gi");

ReadPackage("LangSteinberg", "gap/forms/forms.gi");
ReadPackage("LangSteinberg", "gap/forms/normal_basis.gi");
ReadPackage("LangSteinberg", "gap/forms/orthonormal.gi");

ReadPackage("LangSteinberg", "gap/algebras/spans.gi");
ReadPackage("LangSteinberg", "gap/algebras/wedderburn.gi");
ReadPackage("LangSteinberg", "gap/algebras/involutions.gi");
ReadPackage("LangSteinberg", "gap/algebras/nondegenerate_forms.gi");

ReadPackage("LangSteinberg", "gap/lie/subspaces.gi");
ReadPackage("LangSteinberg", "gap/lie/algebras.gi");
ReadPackage("LangSteinberg", "gap/lie/input.gi");
ReadPackage("LangSteinberg", "gap/lie/toral_subalgebras.gi");
ReadPackage("LangSteinberg", "gap/lie/grading.gi");
ReadPackage("LangSteinberg", "gap/lie/frames.gi");
ReadPackage("LangSteinberg", "gap/lie/multiplicities.gi");
ReadPackage("LangSteinberg", "gap/lie/root_strings.gi");
ReadPackage("LangSteinberg", "gap/lie/fitting_datum.gi");
ReadPackage("LangSteinberg", "gap/lie/diagnosis.gi");
ReadPackage("LangSteinberg", "gap/lie/retry.gi");
ReadPackage("LangSteinberg", "gap/lie/chevalley_basis.gi");
ReadPackage("LangSteinberg", "gap/lie/basis_test.gi");
ReadPackage("LangSteinberg", "gap/lie/standard.gi");
ReadPackage("LangSteinberg", "gap/lie/subalgebras.gi");

ReadPackage("LangSteinberg", "gap/steinberg/algebraic_groups.gi");
ReadPackage("LangSteinberg", "gap/steinberg/reductive_groups.gi");
ReadPackage("LangSteinberg", "gap/steinberg/presentation.gi");
ReadPackage("LangSteinberg", "gap/steinberg/elements.gi");
ReadPackage("LangSteinberg", "gap/steinberg/characters.gi");
ReadPackage("LangSteinberg", "gap/steinberg/pinned_maps.gi");
ReadPackage("LangSteinberg", "gap/steinberg/frobenius.gi");
ReadPackage("LangSteinberg", "gap/steinberg/subgroups.gi");
ReadPackage("LangSteinberg", "gap/steinberg/printing.gi");
ReadPackage("LangSteinberg", "gap/steinberg/random.gi");
ReadPackage("LangSteinberg", "gap/steinberg/rational_points.gi");
ReadPackage("LangSteinberg", "gap/steinberg/inclusions.gi");
ReadPackage("LangSteinberg", "gap/steinberg/placements.gi");
ReadPackage("LangSteinberg", "gap/steinberg/homomorphisms.gi");
ReadPackage("LangSteinberg", "gap/steinberg/isogenies.gi");
ReadPackage("LangSteinberg", "gap/steinberg/storage.gi");

ReadPackage("LangSteinberg", "gap/modules/sparse.gi");
ReadPackage("LangSteinberg", "gap/modules/weyl_modules.gi");
ReadPackage("LangSteinberg", "gap/modules/integral_modules.gi");
ReadPackage("LangSteinberg", "gap/modules/modular_modules.gi");
ReadPackage("LangSteinberg", "gap/modules/restricted_modules.gi");
ReadPackage("LangSteinberg", "gap/modules/simple_modules.gi");
ReadPackage("LangSteinberg", "gap/modules/intertwiners.gi");
ReadPackage("LangSteinberg", "gap/modules/row_reduction.gi");
ReadPackage("LangSteinberg", "gap/modules/big_cell.gi");
ReadPackage("LangSteinberg", "gap/modules/representations.gi");
ReadPackage("LangSteinberg", "gap/modules/sums.gi");
ReadPackage("LangSteinberg", "gap/modules/element_orders.gi");

ReadPackage("LangSteinberg", "gap/finitegroups/limits.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/abelian.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/conjugated.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/rational_structure.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/orbits.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/permutations.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/known_answers.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/pairs.gi");
ReadPackage("LangSteinberg", "gap/finitegroups/cosets.gi");

ReadPackage("LangSteinberg", "gap/matrixgroups/matrix_groups.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/classical.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/classical_roots.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/invariant_forms.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/unit_groups.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/algebra_groups.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/algebra_components.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/algebra_radicals.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/represented.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/components.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/natural_images.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/split_tori.gi");
ReadPackage("LangSteinberg", "gap/matrixgroups/storage.gi");

ReadPackage("LangSteinberg", "gap/realisations/models.gi");
ReadPackage("LangSteinberg", "gap/realisations/wrapped_groups.gi");
ReadPackage("LangSteinberg", "gap/realisations/corner_forms.gi");
ReadPackage("LangSteinberg", "gap/realisations/permutation_forms.gi");
ReadPackage("LangSteinberg", "gap/realisations/tuples.gi");
ReadPackage("LangSteinberg", "gap/realisations/layouts.gi");
ReadPackage("LangSteinberg", "gap/realisations/products.gi");
ReadPackage("LangSteinberg", "gap/realisations/product_models.gi");
ReadPackage("LangSteinberg", "gap/realisations/lifted_elements.gi");
ReadPackage("LangSteinberg", "gap/realisations/lifted_in_library.gi");
ReadPackage("LangSteinberg", "gap/realisations/embedded_groups.gi");
ReadPackage("LangSteinberg", "gap/realisations/with_memory.gi");

ReadPackage("LangSteinberg", "gap/lang/semi_invariant.gi");
ReadPackage("LangSteinberg", "gap/lang/plans.gi");
ReadPackage("LangSteinberg", "gap/lang/eigenspace.gi");
ReadPackage("LangSteinberg", "gap/lang/determinants.gi");
ReadPackage("LangSteinberg", "gap/lang/matrix_groups.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_classical.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_unitary.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_units.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_isometries.gi");
ReadPackage("LangSteinberg", "gap/lang/borel.gi");
ReadPackage("LangSteinberg", "gap/lang/rational_module.gi");
ReadPackage("LangSteinberg", "gap/lang/route_natural.gi");
ReadPackage("LangSteinberg", "gap/lang/route_extremal.gi");
ReadPackage("LangSteinberg", "gap/lang/route_adjoint.gi");
ReadPackage("LangSteinberg", "gap/lang/torus_equation.gi");
ReadPackage("LangSteinberg", "gap/lang/twisted.gi");
ReadPackage("LangSteinberg", "gap/lang/reductive.gi");
ReadPackage("LangSteinberg", "gap/lang/diagonalisation.gi");
ReadPackage("LangSteinberg", "gap/lang/reduction.gi");
ReadPackage("LangSteinberg", "gap/lang/route_torus.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_represented.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_wrapped.gi");
ReadPackage("LangSteinberg", "gap/lang/transformer_product.gi");
ReadPackage("LangSteinberg", "gap/lang/solve.gi");

ReadPackage("LangSteinberg", "gap/containment/factors.gi");
ReadPackage("LangSteinberg", "gap/containment/search.gi");
ReadPackage("LangSteinberg", "gap/containment/actions.gi");
ReadPackage("LangSteinberg", "gap/containment/rank_one.gi");
ReadPackage("LangSteinberg", "gap/containment/witnesses.gi");
ReadPackage("LangSteinberg", "gap/containment/tiny.gi");
ReadPackage("LangSteinberg", "gap/containment/classical.gi");
ReadPackage("LangSteinberg", "gap/containment/filter.gi");
ReadPackage("LangSteinberg", "gap/containment/exceptional.gi");
ReadPackage("LangSteinberg", "gap/containment/lie_type.gi");
ReadPackage("LangSteinberg", "gap/containment/imperfect.gi");

ReadPackage("LangSteinberg", "gap/envelopes/frames.gi");
ReadPackage("LangSteinberg", "gap/envelopes/relations.gi");
ReadPackage("LangSteinberg", "gap/envelopes/pinning.gi");
ReadPackage("LangSteinberg", "gap/envelopes/maximal_torus.gi");
ReadPackage("LangSteinberg", "gap/envelopes/first_torus.gi");
ReadPackage("LangSteinberg", "gap/envelopes/frobenius_maps.gi");
ReadPackage("LangSteinberg", "gap/envelopes/simple_factors.gi");
ReadPackage("LangSteinberg", "gap/envelopes/links.gi");
ReadPackage("LangSteinberg", "gap/envelopes/summands.gi");
ReadPackage("LangSteinberg", "gap/envelopes/copies.gi");
ReadPackage("LangSteinberg", "gap/envelopes/central_torus.gi");
ReadPackage("LangSteinberg", "gap/envelopes/images.gi");
ReadPackage("LangSteinberg", "gap/envelopes/separate_factors.gi");
ReadPackage("LangSteinberg", "gap/envelopes/composition_factors.gi");
ReadPackage("LangSteinberg", "gap/envelopes/limits.gi");
ReadPackage("LangSteinberg", "gap/envelopes/connected.gi");
ReadPackage("LangSteinberg", "gap/envelopes/disconnected.gi");
ReadPackage("LangSteinberg", "gap/envelopes/power_maps.gi");

ReadPackage("LangSteinberg", "gap/recognition/reading.gi");
ReadPackage("LangSteinberg", "gap/recognition/library_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/similitudes.gi");
ReadPackage("LangSteinberg", "gap/recognition/permutation_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/products.gi");
ReadPackage("LangSteinberg", "gap/recognition/algebra_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/algebra_containment.gi");
ReadPackage("LangSteinberg", "gap/recognition/guesses.gi");
ReadPackage("LangSteinberg", "gap/recognition/generators.gi");
ReadPackage("LangSteinberg", "gap/recognition/stored_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/ambient.gi");

ReadPackage("LangSteinberg", "gap/bridge/models.gi");
ReadPackage("LangSteinberg", "gap/bridge/structure.gi");
ReadPackage("LangSteinberg", "gap/bridge/points.gi");
ReadPackage("LangSteinberg", "gap/bridge/algebra_points.gi");
ReadPackage("LangSteinberg", "gap/bridge/homomorphisms.gi");
ReadPackage("LangSteinberg", "gap/bridge/frobenius_image.gi");
ReadPackage("LangSteinberg", "gap/bridge/solve.gi");
ReadPackage("LangSteinberg", "gap/bridge/reduction.gi");

ReadPackage("LangSteinberg", "gap/applications/torus_conjugates.gi");
ReadPackage("LangSteinberg", "gap/applications/conjugates.gi");
ReadPackage("LangSteinberg", "gap/applications/scalar_twists.gi");
ReadPackage("LangSteinberg", "gap/applications/smallest_field.gi");
ReadPackage("LangSteinberg", "gap/applications/standard_tori.gi");
ReadPackage("LangSteinberg", "gap/applications/congruences.gi");
ReadPackage("LangSteinberg", "gap/applications/abelian_quotients.gi");
ReadPackage("LangSteinberg", "gap/applications/tori.gi");

ReadPackage("LangSteinberg", "gap/lietype/structure.gi");
ReadPackage("LangSteinberg", "gap/lietype/components.gi");
ReadPackage("LangSteinberg", "gap/lietype/objects.gi");
ReadPackage("LangSteinberg", "gap/lietype/weyl_lifts.gi");
ReadPackage("LangSteinberg", "gap/lietype/subgroups.gi");
ReadPackage("LangSteinberg", "gap/lietype/derived_groups.gi");
ReadPackage("LangSteinberg", "gap/lietype/copies.gi");

ReadPackage("LangSteinberg", "gap/normalisers/outer_elements.gi");
ReadPackage("LangSteinberg", "gap/normalisers/sylow_types.gi");
ReadPackage("LangSteinberg", "gap/normalisers/sylow.gi");
ReadPackage("LangSteinberg", "gap/normalisers/centres.gi");

ReadPackage("LangSteinberg", "gap/centralisers/small_orbits.gi");
ReadPackage("LangSteinberg", "gap/centralisers/arguments.gi");
ReadPackage("LangSteinberg", "gap/centralisers/matrix_fields.gi");
ReadPackage("LangSteinberg", "gap/centralisers/blocks.gi");
ReadPackage("LangSteinberg", "gap/centralisers/isometries.gi");
ReadPackage("LangSteinberg", "gap/centralisers/projective.gi");
ReadPackage("LangSteinberg", "gap/centralisers/natural_spaces.gi");
ReadPackage("LangSteinberg", "gap/centralisers/projection.gi");
ReadPackage("LangSteinberg", "gap/centralisers/lifting.gi");
ReadPackage("LangSteinberg", "gap/centralisers/methods.gi");

ReadPackage("LangSteinberg", "gap/subsystems/twists.gi");
ReadPackage("LangSteinberg", "gap/subsystems/bases.gi");
ReadPackage("LangSteinberg", "gap/subsystems/factors.gi");
ReadPackage("LangSteinberg", "gap/subsystems/lang_in_subgroup.gi");
ReadPackage("LangSteinberg", "gap/subsystems/alcoves.gi");
ReadPackage("LangSteinberg", "gap/subsystems/flats.gi");
ReadPackage("LangSteinberg", "gap/subsystems/subsystem_subgroups.gi");
ReadPackage("LangSteinberg", "gap/subsystems/classical_types.gi");
ReadPackage("LangSteinberg", "gap/subsystems/subsystem_types.gi");

ReadPackage("LangSteinberg", "gap/unipotent/tables.gi");
ReadPackage("LangSteinberg", "gap/unipotent/classical.gi");
ReadPackage("LangSteinberg", "gap/unipotent/bala_carter.gi");
ReadPackage("LangSteinberg", "gap/unipotent/exceptional.gi");
ReadPackage("LangSteinberg", "gap/unipotent/symmetric_components.gi");
ReadPackage("LangSteinberg", "gap/unipotent/in_subgroups.gi");

ReadPackage("LangSteinberg", "gap/classes/class_objects.gi");
ReadPackage("LangSteinberg", "gap/classes/types.gi");
ReadPackage("LangSteinberg", "gap/classes/listing.gi");
ReadPackage("LangSteinberg", "gap/classes/counting.gi");
ReadPackage("LangSteinberg", "gap/classes/toral_elements.gi");
ReadPackage("LangSteinberg", "gap/classes/semisimple_centralisers.gi");
ReadPackage("LangSteinberg", "gap/classes/toral_normalisers.gi");
ReadPackage("LangSteinberg", "gap/classes/orthogonal.gi");
ReadPackage("LangSteinberg", "gap/classes/outsiders.gi");
ReadPackage("LangSteinberg", "gap/classes/fallback.gi");
ReadPackage("LangSteinberg", "gap/classes/derived_groups.gi");

# IO is optional. If it is loaded later, it reads the files that this list names.
if IsBound(IO_Unpicklers) then
  ReadPackage("LangSteinberg", "gap/pickle.gi");
else
  if not IsBound(IO_PkgThingsToRead) then
    IO_PkgThingsToRead := [];
  fi;
  Add(IO_PkgThingsToRead, ["LangSteinberg", "gap/pickle.gi"]);
fi;
