/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "kernel/lie_table.h"

#include "vec8bit.h"
#include "vecgf2.h"

/* Turns internal elements into packed ones. It remembers the last subfield that it met. */
typedef struct {
    mat_t elements;
    FF subfield;
    long index; /* of its multiplicative group */
    FF binary;  /* GF(2) */
} converter_t;

/* The packed element, or NULL. */
static inline const uint8_t *convert(converter_t *converter, Obj element)
{
    if (!IS_FFE(element))
        return NULL;
    if (FLD_FFE(element) != converter->subfield) {
        const FF subfield = FLD_FFE(element);
        const long units = converter->elements.cols - 1, sub_units = (long)SIZE_FF(subfield) - 1;
        if ((units + 1) % CHAR_FF(subfield) != 0 || units % sub_units != 0)
            return NULL;
        converter->subfield = subfield;
        converter->index = units / sub_units;
    }
    const long value = VAL_FFE(element);
    return mat_entry(converter->elements, 0, value ? (value - 1) * converter->index + 1 : 0);
}

/* The length of a list that can be read without calling GAP, or else -1. */
static long direct_length(Obj list)
{
    if (!list)
        return -1;
    if (IS_PLIST(list))
        return LEN_PLIST(list);
    if (IS_RANGE(list))
        return GET_LEN_RANGE(list);
    if (IS_VEC8BIT_REP(list))
        return (long)LEN_VEC8BIT(list);
    return IS_GF2VEC_REP(list) ? LEN_GF2VEC(list) : -1;
}

/* Copies the entries of such a list. */
static void read_entries(Obj *entries, Obj list, long length, FF binary)
{
    if (IS_PLIST(list)) {
        memcpy(entries, CONST_ADDR_OBJ(list) + 1, length * sizeof(Obj));
    } else if (IS_RANGE(list)) {
        for (long t = 0; t < length; t++)
            entries[t] = GET_ELM_RANGE(list, t + 1);
    } else if (IS_VEC8BIT_REP(list)) {
        const Obj info = GetFieldInfo8Bit(FIELD_VEC8BIT(list));
        const long per_byte = (long)ELS_BYTE_FIELDINFO_8BIT(info);
        const UInt1 *bytes = CONST_BYTES_VEC8BIT(list), *unpack = GETELT_FIELDINFO_8BIT(info);
        for (long t = 0; t < length; bytes++)
            for (long place = 0; place < per_byte && t < length; place++)
                entries[t++] = FFE_FELT_FIELDINFO_8BIT(info, unpack[*bytes + 256 * place]);
    } else {
        for (long t = 1; t <= length; t++)
            entries[t - 1] =
                NEW_FFE(binary, (CONST_BLOCK_ELM_GF2VEC(list, t) & MASK_POS_GF2VEC(t)) != 0);
    }
}

/* Adds one entry [positions, coefficients] of the table to a row. room has 2 * row.cols places. */
static bool add_product(mat_t row, Obj entry, converter_t *converter, Obj *room)
{
    if (!entry || !IS_PLIST(entry) || LEN_PLIST(entry) != 2)
        return false;
    const long length = direct_length(ELM_PLIST(entry, 1));
    if (length < 0 || length > row.cols || direct_length(ELM_PLIST(entry, 2)) != length)
        return false;
    Obj *positions = room, *coefficients = room + row.cols;
    read_entries(positions, ELM_PLIST(entry, 1), length, converter->binary);
    read_entries(coefficients, ELM_PLIST(entry, 2), length, converter->binary);

    /* Local copies, which the stores of bytes below cannot alias. */
    const field_t field = *row.field;
    converter_t local = *converter;
    for (long t = 0; t < length; t++) {
        const uint8_t *value = convert(&local, coefficients[t]);
        if (!value || !IS_POS_INTOBJ(positions[t]) || INT_INTOBJ(positions[t]) > row.cols)
            return false;
        uint8_t *sum = row.entries + (INT_INTOBJ(positions[t]) - 1) * field.size;
        field_add(sum, sum, value, &field);
    }
    *converter = local;
    return true;
}

static bool read_table(mat_t result, Obj table, converter_t converter)
{
    const long d = result.rows;
    Obj *room = scratch_alloc(2 * d, sizeof(Obj));
    mat_zero(result);
    for (long i = 0; i < d; i++) {
        work_checkpoint();
        const Obj products = i < LEN_PLIST(table) ? ELM_PLIST(table, i + 1) : 0;
        if (!products || !IS_PLIST(products) || LEN_PLIST(products) != d)
            return false;
        for (long j = 0; j < d; j++)
            if (!add_product(mat_window(result, i, j * d, 1, d), ELM_PLIST(products, j + 1),
                             &converter, room))
                return false;
    }
    return true;
}

Obj FuncLANG_PackTable(Obj self, Obj table, Obj elements)
{
    (void)self;
    KERNEL_MATRIX(elements);
    KERNEL_REQUIRE(packed_rows(elements) == 1 && packed_cols(elements) >= 2,
                   "<elements> must be a row that lists a field");
    KERNEL_REQUIRE(IS_PLIST(table) && LEN_PLIST(table) >= 2 && LEN_PLIST(table) < 1 << 15,
                   "<table> must be a table of structure constants");
    const long d = LEN_PLIST(table) - 2;
    const Obj first = ELM_PLIST(table, 1);
    if (d > 0 && direct_length(first) != d)
        return Fail;
    const Obj result = packed_new(packed_field(elements), d, d * d);
    const FF binary = FiniteField(2, 1);
    volatile bool readable = false;
    KERNEL_GUARD
    {
        readable = read_table(packed_view(result), table,
                              (converter_t){packed_view(elements), 0, 0, binary});
    }
    return readable ? result : Fail;
}
