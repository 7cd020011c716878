/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "steinberg/presentation.h"

presentation_t presentation_view(const int32_t *table)
{
    const int32_t *sizes = table_row(table, 0).entries;
    return (presentation_t){.table = table,
                            .roots = sizes[0],
                            .nodes = sizes[1],
                            .rank = sizes[2],
                            .levels = table_row(table, 1).entries,
                            .order = table_row(table, 2).entries,
                            .summands = table_row(table, 3).entries,
                            .simple_roots = table_row(table, 4).entries};
}

static bool is_between(table_row_t row, long low, long high)
{
    return table_row_is_within(row, 1, &low, &high);
}

static bool are_terms(table_row_t row, long roots)
{
    return table_row_is_within(row, TERM_WIDTH, (const long[]){1, 1, 0, 0, INT32_MIN},
                               (const long[]){roots, roots, roots, TERM_MAX_POWER, INT32_MAX});
}

static bool node_is_valid(const presentation_t *presentation, long node)
{
    const long roots = presentation->roots;
    const table_row_t images = presentation_node(presentation, node, NODE_IMAGES);
    const table_row_t moved = presentation_node(presentation, node, NODE_MOVED);
    const table_row_t window = presentation_node(presentation, node, NODE_WINDOW);
    for (long i = 0; i < images.length; i++)
        if (images.entries[i] == 0)
            return false;
    return images.length == roots && is_between(images, -roots, roots) && moved.length <= roots &&
           is_between(moved, 1, roots) && window.length <= roots && is_between(window, 1, roots) &&
           are_terms(presentation_node(presentation, node, NODE_CROSSINGS), roots) &&
           table_row_is_within(presentation_node(presentation, node, NODE_PAIRINGS), 2,
                               (const long[]){1, INT32_MIN},
                               (const long[]){presentation->rank + presentation->nodes, INT32_MAX});
}

bool presentation_is_valid(const int32_t *table)
{
    if (table_rows(table) < PRESENTATION_HEAD_ROWS || table_row(table, 0).length != 3 ||
        !is_between(table_row(table, 0), 0, INT16_MAX))
        return false;
    const presentation_t view = presentation_view(table);
    const long roots = view.roots;
    bool valid = view.nodes <= roots && view.nodes <= view.rank &&
                 table_rows(table) == PRESENTATION_HEAD_ROWS + roots + view.nodes * NODE_ROWS &&
                 table_row(table, 1).length == roots && table_row(table, 2).length == roots &&
                 table_row(table, 3).length == 2 * (roots - view.nodes) &&
                 table_row(table, 4).length == view.nodes * view.rank;
    for (long row = 1; valid && row <= 3; row++)
        valid = is_between(table_row(table, row), 1, roots);
    for (long root = 1; valid && root <= roots; root++)
        valid = are_terms(presentation_terms(&view, root), roots);
    for (long node = 1; valid && node <= view.nodes; node++)
        valid = node_is_valid(&view, node);
    return valid;
}
