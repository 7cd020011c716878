# SPDX-License-Identifier: GPL-2.0-or-later
# The implementations, area by area. Each area uses only those before it.
ReadPackage("LangSteinberg", "gap/core/support.gi");
ReadPackage("LangSteinberg", "gap/core/options.gi");

ReadPackage("LangSteinberg", "gap/fields/packed/packed_matrices.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/polynomials.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/packed_fields.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/modulus.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/normal_bases.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/embedding.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/linear_maps.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/conversion.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/algebraic_extensions.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/twin.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/norms.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/factorisation.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/polynomial_norms.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/semi_invariant.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/multiplicative.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/matrix_orders.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/jordan.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/storage.gi");
ReadPackage("LangSteinberg", "gap/fields/packed/isomorphisms.gi");

ReadPackage("LangSteinberg", "gap/fields/large/large_fields.gi");
ReadPackage("LangSteinberg", "gap/fields/large/large_elements.gi");
ReadPackage("LangSteinberg", "gap/fields/large/hashing.gi");
ReadPackage("LangSteinberg", "gap/fields/large/exchange.gi");
ReadPackage("LangSteinberg", "gap/fields/large/subfields.gi");
ReadPackage("LangSteinberg", "gap/fields/large/bases.gi");
ReadPackage("LangSteinberg", "gap/fields/large/galois.gi");
ReadPackage("LangSteinberg", "gap/fields/large/units.gi");
ReadPackage("LangSteinberg", "gap/fields/large/matrices.gi");
ReadPackage("LangSteinberg", "gap/fields/large/polynomials.gi");
ReadPackage("LangSteinberg", "gap/fields/large/lifting.gi");
ReadPackage("LangSteinberg", "gap/fields/large/collections.gi");
ReadPackage("LangSteinberg", "gap/fields/large/vector_spaces.gi");
ReadPackage("LangSteinberg", "gap/fields/large/matrix_objects.gi");
ReadPackage("LangSteinberg", "gap/fields/large/matrix_groups.gi");
ReadPackage("LangSteinberg", "gap/fields/large/classical_groups.gi");

ReadPackage("LangSteinberg", "gap/linear/modules/sampling.gi");
ReadPackage("LangSteinberg", "gap/linear/modules/orbits.gi");
ReadPackage("LangSteinberg", "gap/linear/modules/submodules.gi");
ReadPackage("LangSteinberg", "gap/linear/modules/homomorphisms.gi");
ReadPackage("LangSteinberg", "gap/linear/modules/isomorphism.gi");
ReadPackage("LangSteinberg", "gap/linear/modules/large_groups.gi");
ReadPackage("LangSteinberg", "gap/linear/modules/tensor_factors.gi");

ReadPackage("LangSteinberg", "gap/linear/forms/forms.gi");
ReadPackage("LangSteinberg", "gap/linear/forms/normal_basis.gi");
ReadPackage("LangSteinberg", "gap/linear/forms/orthonormal.gi");
ReadPackage("LangSteinberg", "gap/linear/forms/orders.gi");

ReadPackage("LangSteinberg", "gap/linear/algebras/spans.gi");
ReadPackage("LangSteinberg", "gap/linear/algebras/quadratic_forms.gi");
ReadPackage("LangSteinberg", "gap/linear/algebras/wedderburn.gi");
ReadPackage("LangSteinberg", "gap/linear/algebras/involutions.gi");
ReadPackage("LangSteinberg", "gap/linear/algebras/defects.gi");
ReadPackage("LangSteinberg", "gap/linear/algebras/even_involutions.gi");

ReadPackage("LangSteinberg", "gap/roots/installation.gi");
ReadPackage("LangSteinberg", "gap/roots/cartan.gi");
ReadPackage("LangSteinberg", "gap/roots/names.gi");
ReadPackage("LangSteinberg", "gap/roots/datum.gi");
ReadPackage("LangSteinberg", "gap/roots/root_systems.gi");
ReadPackage("LangSteinberg", "gap/roots/weights.gi");
ReadPackage("LangSteinberg", "gap/roots/structure_constants.gi");
ReadPackage("LangSteinberg", "gap/roots/weyl.gi");
ReadPackage("LangSteinberg", "gap/roots/signed_permutations.gi");
ReadPackage("LangSteinberg", "gap/roots/classes.gi");
ReadPackage("LangSteinberg", "gap/roots/statistics.gi");
ReadPackage("LangSteinberg", "gap/roots/printing.gi");
ReadPackage("LangSteinberg", "gap/roots/storage.gi");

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

ReadPackage("LangSteinberg", "gap/groups/steinberg/algebraic_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/lattices.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/reductive_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/presentation.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/elements.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/characters.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/pinned_maps.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/frobenius.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/subgroups.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/printing.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/random.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/rational_points.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/inclusions.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/placements.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/homomorphisms.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/isogenies.gi");
ReadPackage("LangSteinberg", "gap/groups/steinberg/storage.gi");

ReadPackage("LangSteinberg", "gap/groups/representations/sparse.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/weyl_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/integral_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/modular_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/restricted_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/simple_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/tilting_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/intertwiners.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/row_reduction.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/big_cell.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/representations.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/sums.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/faithful_modules.gi");
ReadPackage("LangSteinberg", "gap/groups/representations/element_orders.gi");

ReadPackage("LangSteinberg", "gap/groups/matrices/matrix_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/classical.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/classical_roots.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/unit_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/algebra_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/algebra_components.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/algebra_radicals.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/even_forms.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/represented.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/components.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/natural_images.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/split_tori.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/storage.gi");
ReadPackage("LangSteinberg", "gap/groups/matrices/reading.gi");

ReadPackage("LangSteinberg", "gap/groups/composite/models.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/wrapped_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/corner_forms.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/permutation_forms.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/steinberg_forms.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/tuples.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/layouts.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/products.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/sums_of_data.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/product_models.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/lifted_elements.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/lifted_in_library.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/embedded_groups.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/automorphisms.gi");
ReadPackage("LangSteinberg", "gap/groups/composite/with_memory.gi");

ReadPackage("LangSteinberg", "gap/groups/public/arguments.gi");
ReadPackage("LangSteinberg", "gap/groups/public/models.gi");
ReadPackage("LangSteinberg", "gap/groups/public/structure.gi");
ReadPackage("LangSteinberg", "gap/groups/public/homomorphisms.gi");
ReadPackage("LangSteinberg", "gap/groups/public/rational_conjugates.gi");
ReadPackage("LangSteinberg", "gap/groups/public/standard_tori.gi");

ReadPackage("LangSteinberg", "gap/lang/solver/plans.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/eigenspace.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/determinants.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/matrix_groups.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_classical.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_unitary.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_units.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_isometries.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/borel.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/rational_module.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/route_natural.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/route_extremal.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/route_adjoint.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/torus_equation.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/twisted.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/reductive.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/diagonalisation.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/reduction_to_torus.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/composita.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/route_torus.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_represented.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_wrapped.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/transformer_product.gi");
ReadPackage("LangSteinberg", "gap/lang/solver/course.gi");

ReadPackage("LangSteinberg", "gap/lang/solve.gi");
ReadPackage("LangSteinberg", "gap/lang/reduction.gi");
ReadPackage("LangSteinberg", "gap/lang/frobenius_image.gi");

ReadPackage("LangSteinberg", "gap/lang/descent/torus_conjugates.gi");
ReadPackage("LangSteinberg", "gap/lang/descent/conjugates.gi");
ReadPackage("LangSteinberg", "gap/lang/descent/scalar_twists.gi");
ReadPackage("LangSteinberg", "gap/lang/descent/smallest_field.gi");

ReadPackage("LangSteinberg", "gap/finite/steinberg/limits.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/bounded_orbits.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/abelian.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/conjugated.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/rational_structure.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/orbits.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/permutations.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/other_kinds.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/known_answers.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/pairs.gi");
ReadPackage("LangSteinberg", "gap/finite/steinberg/cosets.gi");

ReadPackage("LangSteinberg", "gap/finite/structure/rational_points.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/algebra_points.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/characters.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/signs.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/structure.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/components.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/objects.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/weyl_lifts.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/subgroups.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/derived_groups.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/small_orbits.gi");
ReadPackage("LangSteinberg", "gap/finite/structure/conjugates.gi");

ReadPackage("LangSteinberg", "gap/finite/natural/spaces.gi");
ReadPackage("LangSteinberg", "gap/finite/natural/groups.gi");
ReadPackage("LangSteinberg", "gap/finite/natural/random.gi");
ReadPackage("LangSteinberg", "gap/finite/natural/semilinear.gi");
ReadPackage("LangSteinberg", "gap/finite/natural/objects.gi");
ReadPackage("LangSteinberg", "gap/finite/natural/invariants.gi");

ReadPackage("LangSteinberg", "gap/finite/tori/tori.gi");

ReadPackage("LangSteinberg", "gap/finite/subsystems/twists.gi");
ReadPackage("LangSteinberg", "gap/finite/subsystems/bases.gi");
ReadPackage("LangSteinberg", "gap/finite/subsystems/factors.gi");
ReadPackage("LangSteinberg", "gap/finite/subsystems/subsystem_subgroups.gi");
ReadPackage("LangSteinberg", "gap/finite/subsystems/classical_types.gi");
ReadPackage("LangSteinberg", "gap/finite/subsystems/subsystem_types.gi");

ReadPackage("LangSteinberg", "gap/finite/subgroups/outer_elements.gi");
ReadPackage("LangSteinberg", "gap/finite/subgroups/sylow_types.gi");
ReadPackage("LangSteinberg", "gap/finite/subgroups/sylow.gi");
ReadPackage("LangSteinberg", "gap/finite/subgroups/unipotent_sylow.gi");
ReadPackage("LangSteinberg", "gap/finite/subgroups/centres.gi");

ReadPackage("LangSteinberg", "gap/finite/radicals/sequences.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/root_classes.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/matrices.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/parabolic.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/algebras.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/methods.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/pc_groups.gi");
ReadPackage("LangSteinberg", "gap/finite/radicals/unipotent_groups.gi");

ReadPackage("LangSteinberg", "gap/finite/invariants/factors.gi");
ReadPackage("LangSteinberg", "gap/finite/invariants/commutator_quotient.gi");
ReadPackage("LangSteinberg", "gap/finite/invariants/derived_subgroups.gi");
ReadPackage("LangSteinberg", "gap/finite/invariants/exponents.gi");
ReadPackage("LangSteinberg", "gap/finite/invariants/methods.gi");

ReadPackage("LangSteinberg", "gap/recognition/normal_subgroups.gi");
ReadPackage("LangSteinberg", "gap/recognition/invariant_forms.gi");
ReadPackage("LangSteinberg", "gap/recognition/nondegenerate_forms.gi");

ReadPackage("LangSteinberg", "gap/recognition/containment/factors.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/search.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/actions.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/rank_one.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/witnesses.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/tiny.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/classical.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/filter.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/exceptional.gi");
ReadPackage("LangSteinberg", "gap/recognition/containment/lie_type.gi");

ReadPackage("LangSteinberg", "gap/recognition/envelopes/weightings.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/relations.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/pinning.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/maximal_torus.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/first_torus.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/frobenius_maps.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/simple_factors.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/links.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/summands.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/copies.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/central_torus.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/images.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/separate_factors.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/composition_factors.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/limits.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/connected.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/disconnected.gi");
ReadPackage("LangSteinberg", "gap/recognition/envelopes/power_maps.gi");

ReadPackage("LangSteinberg", "gap/recognition/library_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/similitudes.gi");
ReadPackage("LangSteinberg", "gap/recognition/permutation_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/products.gi");
ReadPackage("LangSteinberg", "gap/recognition/even_forms.gi");
ReadPackage("LangSteinberg", "gap/recognition/algebra_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/algebra_containment.gi");
ReadPackage("LangSteinberg", "gap/recognition/guesses.gi");
ReadPackage("LangSteinberg", "gap/recognition/generators.gi");
ReadPackage("LangSteinberg", "gap/recognition/stored_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/ambient.gi");
ReadPackage("LangSteinberg", "gap/recognition/steinberg_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/parabolic_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/bounds.gi");
ReadPackage("LangSteinberg", "gap/recognition/abelian_groups.gi");
ReadPackage("LangSteinberg", "gap/recognition/torus_normalisers.gi");
ReadPackage("LangSteinberg", "gap/recognition/without_models.gi");
ReadPackage("LangSteinberg", "gap/recognition/copies.gi");

ReadPackage("LangSteinberg", "gap/recognition/natural/frames.gi");
ReadPackage("LangSteinberg", "gap/recognition/natural/modules.gi");
ReadPackage("LangSteinberg", "gap/recognition/natural/copies.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/weyl_searches.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/streams.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/setting.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/jordan.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/arguments.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/outsiders.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/fallback.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/derived_groups.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/semisimple/lang_in_subgroup.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/semisimple/toral_elements.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/semisimple/least_in_torus.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/semisimple/centralisers.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/semisimple/normalisers.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/shapes.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/standard_blocks.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/jordan_tops.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/straightening.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/residue_fields.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/unipotent_centralisers.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/primary_parts.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/normal_forms.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/tuples.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/bilinear.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/normal_forms/semilinear.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/classical/projective.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classical/natural_spaces.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classical/enumeration.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classical/names.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/routes/lifting.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/projection.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/model_projection.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/semilinear.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/by_semisimple_part.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/direct_products.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/centralisers.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/routes.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/routes/methods.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/tables.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/solvers.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/classical.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/graded.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/bala_carter.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/exceptional.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/symmetric_components.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/unipotent/in_subgroups.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/classes/alcoves.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/class_objects.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/class_names.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/types.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/by_alcove.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/by_factors.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/limits.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/listing.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/invariants.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/classes/power_maps.gi");

ReadPackage("LangSteinberg", "gap/conjugacy/counting/series.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/linear.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/symplectic.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/orthogonal.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/flats.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/exceptional.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/products.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/root_data.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/subdirect.gi");
ReadPackage("LangSteinberg", "gap/conjugacy/counting/counting.gi");

# IO is optional. If it is loaded later, it reads the files that this list names.
if IsBound(IO_Unpicklers) then
  ReadPackage("LangSteinberg", "gap/pickle.gi");
else
  if not IsBound(IO_PkgThingsToRead) then
    IO_PkgThingsToRead := [];
  fi;
  Add(IO_PkgThingsToRead, ["LangSteinberg", "gap/pickle.gi"]);
fi;
