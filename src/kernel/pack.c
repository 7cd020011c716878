/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From GAP's lists of field elements to packed matrices. */
#include "kernel/internal_field.h"

typedef struct {
    Obj field, p;
    long degree, size;
    Obj table;       /* of the field if it is internal, else of GF(p); or NULL */
    Obj conway_type; /* of GAP's large elements, if the field is theirs */
    Obj modular_type;
} packer_t;

/* Stores an internal element of the table's field, or of a subfield. */
static bool store_internal(uint8_t *r, Obj x, const internal_field_t *table)
{
    const FF home = FLD_FFE(x);
    if (CHAR_FF(home) != table->p)
        return false;
    ulong value = VAL_FFE(x);
    if (value != 0 && SIZE_FF(home) != table->size) {
        const ulong scaled = (value - 1) * (table->size - 1);
        if (scaled % (SIZE_FF(home) - 1) != 0)
            return false;
        value = scaled / (SIZE_FF(home) - 1) + 1;
    }
    uint32_t index = table->entries[value];
    const uint32_t p = table->p;
    for (long i = 0; index > 0; i++) {
        const uint32_t digit = index < p ? index : index % p;
        index = index < p ? 0 : index / p;
        if (p < 256)
            r[i] = (uint8_t)digit;
        else
            ((ulong *)r)[i] = digit;
    }
    return true;
}

static bool has_type(Obj x, Obj type, size_t positions)
{
    return TNUM_OBJ(x) == T_POSOBJ && TYPE_POSOBJ(x) == type &&
           SIZE_OBJ(x) > positions * sizeof(Obj) && CONST_ADDR_OBJ(x)[1];
}

/* Stores an integer or a small element at the given byte of the result. */
static bool store_plain(Obj result, size_t offset, Obj x, const packer_t *packer)
{
    if (IS_FFE(x))
        return packer->table && store_internal(packed_entries(result) + offset, x,
                                               internal_field_view(packer->table));
    if (has_type(x, packer->modular_type, 1))
        x = CONST_ADDR_OBJ(x)[1];
    if (!IS_INT(x))
        return false;
    field_t view;
    packed_field_borrow(&view, packer->field);
    residue_set_gap_int(packed_entries(result) + offset, x, &view.prime);
    return true;
}

/* The number of GF(2) in GAP, once a vector of bits has been seen. */
static FF binary_field;

/* An entry of a list. Compressed vectors are read directly, to save a method selection. */
static Obj list_entry(Obj list, long position, Obj compressed_info)
{
    if (!compressed_info)
        return ELM0_LIST(list, position);
    if (compressed_info == True)
        return NEW_FFE(binary_field,
                       (CONST_BLOCK_ELM_GF2VEC(list, position) & MASK_POS_GF2VEC(position)) != 0);
    const ulong per_byte = ELS_BYTE_FIELDINFO_8BIT(compressed_info);
    const uint8_t byte = CONST_BYTES_VEC8BIT(list)[(position - 1) / per_byte];
    const uint8_t *entries = GETELT_FIELDINFO_8BIT(compressed_info);
    return FFE_FELT_FIELDINFO_8BIT(compressed_info,
                                   entries[byte + 256 * ((position - 1) % per_byte)]);
}

/* GAP's tables for a vector of bytes, True for a vector of bits, or NULL. */
static Obj compression_of(Obj list)
{
    if (IS_GF2VEC_REP(list)) {
        if (!binary_field)
            binary_field = FiniteField(2, 1);
        return True;
    }
    return IS_VEC8BIT_REP(list) ? GetFieldInfo8Bit(FIELD_VEC8BIT(list)) : NULL;
}

/* The residues that each byte of a compressed vector stands for, found when they are first met. */
typedef struct {
    bool is_known[256];
    uint8_t residues[256][8];
} byte_table_t;

/* Stores the whole bytes of a vector that is compressed over the packer's own field, and returns
 * the number of their entries. */
static long store_bytes(uint8_t *r, Obj row, long width, Obj info, const packer_t *packer,
                        byte_table_t *seen)
{
    if (!info || !packer->table)
        return 0;
    const internal_field_t *table = internal_field_view(packer->table);
    const bool is_binary = info == True;
    if ((long)table->degree != packer->size || table->size != (is_binary ? 2 : FIELD_VEC8BIT(row)))
        return 0;
    const long per_byte = is_binary ? 8 : (long)ELS_BYTE_FIELDINFO_8BIT(info);
    const long step = per_byte * packer->size;
    long count = 0;
    /* Each copy has 8 bytes, of which the next overwrites the excess. */
    for (; count * step + 8 <= width * packer->size; count++) {
        const uint8_t byte = is_binary ? (uint8_t)(CONST_BLOCKS_GF2VEC(row)[count / sizeof(UInt)] >>
                                                   (8 * (count % sizeof(UInt))))
                                       : CONST_BYTES_VEC8BIT(row)[count];
        if (!seen->is_known[byte]) {
            memset(seen->residues[byte], 0, 8);
            for (long i = 0; i < per_byte; i++)
                store_internal(seen->residues[byte] + i * packer->size,
                               list_entry(row, count * per_byte + i + 1, info), table);
            seen->is_known[byte] = true;
        }
        memcpy(r + count * step, seen->residues[byte], 8);
    }
    return count * per_byte;
}

/* A large element of GAP's holds its coefficients, then its degree. */
static bool store_conway(Obj result, size_t offset, Obj x, const packer_t *packer)
{
    if (!has_type(x, packer->conway_type, 2) || CONST_ADDR_OBJ(x)[2] != INTOBJ_INT(packer->degree))
        return false;
    Obj coefficients = CONST_ADDR_OBJ(x)[1];
    if (!IS_SMALL_LIST(coefficients))
        return false;
    Obj info = compression_of(coefficients);
    const long length = FLINT_MIN(LEN_LIST(coefficients), packer->degree);
    for (long i = 0; i < length; i++) {
        Obj coefficient = list_entry(coefficients, i + 1, info);
        if (!coefficient || (IS_FFE(coefficient) && DegreeFFE(coefficient) != 1) ||
            !store_plain(result, offset + i * (packer->size / packer->degree), coefficient, packer))
            return false;
    }
    return true;
}

static bool store_packed(Obj result, size_t offset, Obj x, const packer_t *packer)
{
    if (!packed_is_matrix(x) || packed_field(x) != packer->field ||
        packed_byte_count(x) != (size_t)packer->size)
        return false;
    memcpy(packed_entries(result) + offset, packed_entries(x), packer->size);
    return true;
}

/* Packs a list of rows of the given length. conway_type is fail unless the field has Conway's
 * modulus. An entry that is not stored over the field goes through convert(field, entry), which
 * returns a packed scalar; if it returns anything else, the result is fail. */
static Obj FuncLANG_PackRows(Obj self, Obj field, Obj rows, Obj cols, Obj conway_type,
                             Obj modular_type, Obj convert)
{
    (void)self;
    KERNEL_FIELD(field);
    KERNEL_REQUIRE(IS_SMALL_LIST(rows) && IS_FUNC(convert), "expected a list and a function");
    const long height = LEN_LIST(rows), width = KERNEL_DIMENSION(cols);
    packer_t packer = {field,
                       packed_field_characteristic(field),
                       packed_field_degree(field),
                       packed_element_size(field),
                       NULL,
                       conway_type,
                       modular_type};
    if (conway_type != Fail)
        packer.table = internal_field_table(packer.p, packer.degree);
    if (!packer.table)
        packer.table = internal_field_table(packer.p, 1);

    Obj result = packed_new(field, height, width);
    byte_table_t seen;
    memset(seen.is_known, 0, sizeof seen.is_known);
    size_t offset = 0;
    for (long i = 1; i <= height; i++) {
        kernel_allow_interrupt();
        Obj row = ELM0_LIST(rows, i);
        KERNEL_REQUIRE(row && IS_SMALL_LIST(row) && LEN_LIST(row) == width,
                       "each row must be a list of length <cols>");
        Obj info = compression_of(row);
        const long stored =
            store_bytes(packed_entries(result) + offset, row, width, info, &packer, &seen);
        offset += stored * packer.size;
        for (long j = stored + 1; j <= width; j++, offset += packer.size) {
            Obj x = list_entry(row, j, info);
            KERNEL_REQUIRE(x, "a row has a hole");
            if (store_plain(result, offset, x, &packer) ||
                store_packed(result, offset, x, &packer) ||
                store_conway(result, offset, x, &packer))
                continue;
            if (!store_packed(result, offset, CALL_2ARGS(convert, field, x), &packer))
                return Fail;
            info = compression_of(row);
            KERNEL_REQUIRE(LEN_LIST(row) == width, "a row has changed its length");
        }
    }
    return result;
}

StructGVarFunc kernel_pack_functions[] = {
    GVAR_FUNC(LANG_PackRows, 6, "field, rows, cols, conway_type, modular_type, convert"),
    {0},
};
