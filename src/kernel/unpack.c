/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From packed matrices to GAP's lists of field elements. */
#include "kernel/internal_field.h"

typedef struct {
    Obj matrix, field;
    long degree, width;
    Obj table, prime_table; /* for internal elements, or NULL */
    FF home, prime_home;
    Obj conway_type, modular_type;
    Obj blank;       /* a compressed zero vector of coefficients, or NULL */
    Obj compression; /* GAP's tables for such vectors; NULL for bits */
} unpacker_t;

static const uint8_t *residues_at(const unpacker_t *from, long residue)
{
    return packed_entries(from->matrix) + residue * from->width;
}

static Obj internal_element(const unpacker_t *from, long residue, Obj table, FF home)
{
    const internal_field_t *view = internal_field_view(table);
    const uint8_t *digits = residues_at(from, residue);
    ulong index = 0;
    for (long i = (long)view->degree - 1; i >= 0; i--)
        index = index * view->p + (from->width == 1 ? digits[i] : ((const ulong *)digits)[i]);
    return NEW_FFE(home, view->entries[view->size + index]);
}

static Obj integer_at(const unpacker_t *from, long residue)
{
    if (from->width == 1)
        return INTOBJ_INT(*residues_at(from, residue));
    if (from->width == sizeof(ulong))
        return ObjInt_UInt(*(const ulong *)residues_at(from, residue));
    /* The matrix may move when the integer is allocated. */
    const long count = from->width / (long)sizeof(UInt);
    UInt limbs[count];
    memcpy(limbs, residues_at(from, residue), from->width);
    return MakeObjInt(limbs, (int)count);
}

static Obj positional_object(Obj type, Obj first, size_t positions)
{
    Obj x = NewBag(T_POSOBJ, (positions + 1) * sizeof(Obj));
    ADDR_OBJ(x)[0] = type;
    ADDR_OBJ(x)[1] = first;
    return x;
}

static Obj prime_element(const unpacker_t *from, long residue)
{
    if (from->prime_table)
        return internal_element(from, residue, from->prime_table, from->prime_home);
    return positional_object(from->modular_type, integer_at(from, residue), 1);
}

/* A compressed vector like the blank one, whose entries lie in the table's field. */
static Obj compressed_vector(const unpacker_t *from, long residue, long length, Obj table)
{
    Obj vector = NewBag(T_DATOBJ, SIZE_OBJ(from->blank));
    memcpy(ADDR_OBJ(vector), CONST_ADDR_OBJ(from->blank), SIZE_OBJ(from->blank));
    const uint8_t *digits = residues_at(from, residue);
    const internal_field_t *view = internal_field_view(table);
    if (!from->compression) {
        for (long first = 0; first < length; first += BIPEB) {
            UInt block = 0;
            for (long i = FLINT_MIN(length, first + (long)BIPEB) - 1; i >= first; i--)
                block = 2 * block + digits[i];
            BLOCKS_GF2VEC(vector)[first / BIPEB] = block;
        }
        return vector;
    }
    const FFV *values = view->entries + view->size;
    const uint8_t *codes = FELT_FFE_FIELDINFO_8BIT(from->compression);
    const uint8_t *setters = SETELT_FIELDINFO_8BIT(from->compression);
    const long per_byte = (long)ELS_BYTE_FIELDINFO_8BIT(from->compression);
    uint8_t *bytes = BYTES_VEC8BIT(vector);
    for (long first = 0; first < length; first += per_byte) {
        uint8_t byte = 0;
        for (long i = 0; i < per_byte && first + i < length; i++, digits += view->degree) {
            ulong index = 0;
            for (long j = (long)view->degree - 1; j >= 0; j--)
                index = index * view->p + digits[j];
            byte = setters[(codes[values[index]] * per_byte + i) * 256 + byte];
        }
        *bytes++ = byte;
    }
    return vector;
}

static void prepare_compression(unpacker_t *from, ulong size, long length)
{
    if (size == 2) {
        NEW_GF2VEC(from->blank, TYPE_LIST_GF2VEC, length);
    } else {
        from->blank = ZeroVec8Bit(size, length, 1);
        from->compression = GetFieldInfo8Bit(size);
    }
}

/* GAP's large elements hold their coefficients, their degree, and fail for "no smaller field is
 * known". */
static Obj conway_element(const unpacker_t *from, long residue)
{
    Obj coefficients = from->blank
                           ? compressed_vector(from, residue, from->degree, from->prime_table)
                           : NEW_PLIST(T_PLIST, from->degree);
    for (long i = 0; !from->blank && i < from->degree; i++)
        PushPlist(coefficients, prime_element(from, residue + i));
    Obj x = positional_object(from->conway_type, coefficients, 3);
    ADDR_OBJ(x)[2] = INTOBJ_INT(from->degree);
    ADDR_OBJ(x)[3] = Fail;
    return x;
}

static Obj large_element(const unpacker_t *from, long residue)
{
    Obj x = packed_new_element(from->field);
    memcpy(packed_entries(x), residues_at(from, residue), packed_byte_count(x));
    return x;
}

static Obj own_element(const unpacker_t *from, long residue)
{
    return internal_element(from, residue, from->table, from->home);
}

static unpacker_t unpacker_of(Obj matrix)
{
    Obj field = packed_field(matrix);
    const long degree = packed_field_degree(field);
    return (unpacker_t){.matrix = matrix,
                        .field = field,
                        .degree = degree,
                        .width = packed_element_size(field) / degree};
}

/* The rows as plain lists, where each entry is made from `step` residues. */
static Obj unpack_rows(const unpacker_t *from, Obj (*entry)(const unpacker_t *, long), long step)
{
    enum { BYTES_FOR_AN_OBJECT = 48 };
    const long rows = packed_rows(from->matrix);
    const long length = packed_cols(from->matrix) * from->degree / step;
    kernel_require_memory("LangSteinberg",
                          (double)packed_byte_count(from->matrix) +
                              (double)rows * (double)(length + 1) * BYTES_FOR_AN_OBJECT);
    Obj result = NEW_PLIST(T_PLIST, rows);
    for (long i = 0; i < rows; i++) {
        Obj row = NEW_PLIST(T_PLIST, length);
        for (long j = 0; j < length; j++)
            PushPlist(row, entry(from, (i * length + j) * step));
        PushPlist(result, row);
        kernel_allow_interrupt();
    }
    return result;
}

/* Each row as a list of its residues. */
static Obj FuncLANG_Integers(Obj self, Obj matrix)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    const unpacker_t from = unpacker_of(matrix);
    return unpack_rows(&from, integer_at, 1);
}

/* The entries as elements of a LargeFiniteField. */
static Obj FuncLANG_LargeElements(Obj self, Obj matrix)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    const unpacker_t from = unpacker_of(matrix);
    return unpack_rows(&from, large_element, from.degree);
}

static Obj FuncLANG_LargeElement(Obj self, Obj scalar)
{
    (void)self;
    KERNEL_SCALAR(scalar);
    const unpacker_t from = unpacker_of(scalar);
    return large_element(&from, 0);
}

static bool is_type(Obj obj)
{
    return TNUM_OBJ(obj) == T_POSOBJ && CALL_1ARGS(ValGVar(GVarName("IsType")), obj) == True;
}

/* The entries as GAP's own elements, for a field with Conway's modulus. The types are those of
 * GAP's large elements and of its residues modulo a large prime. */
static Obj FuncLANG_ConwayElements(Obj self, Obj matrix, Obj conway_type, Obj modular_type)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    unpacker_t from = unpacker_of(matrix);
    Obj p = packed_field_characteristic(from.field);
    from.conway_type = conway_type;
    from.modular_type = modular_type;
    from.table = internal_field_table(p, from.degree);
    if (from.table) {
        from.home = FiniteField(INT_INTOBJ(p), from.degree);
        return unpack_rows(&from, own_element, from.degree);
    }
    from.prime_table = internal_field_table(p, 1);
    if (from.prime_table)
        from.prime_home = FiniteField(INT_INTOBJ(p), 1);
    KERNEL_REQUIRE((from.prime_table || is_type(modular_type)) &&
                       (from.degree == 1 || is_type(conway_type)),
                   "expected the types of GAP's elements");
    if (from.width == 1)
        prepare_compression(&from, INT_INTOBJ(p), from.degree);
    return unpack_rows(&from, from.degree == 1 ? prime_element : conway_element, from.degree);
}

/* The rows as GAP's compressed vectors, for a field with Conway's modulus. */
static Obj FuncLANG_CompressedRows(Obj self, Obj matrix)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    unpacker_t from = unpacker_of(matrix);
    const long rows = packed_rows(matrix), cols = packed_cols(matrix);
    from.table = internal_field_table(packed_field_characteristic(from.field), from.degree);
    KERNEL_REQUIRE(from.table && internal_field_view(from.table)->size <= 256 && cols > 0,
                   "expected nonempty rows over a field of size at most 256");
    prepare_compression(&from, internal_field_view(from.table)->size, cols);
    kernel_require_memory("LangSteinberg", 2 * (double)rows * (double)SIZE_OBJ(from.blank));
    Obj result = NEW_PLIST(T_PLIST, rows);
    for (long i = 0; i < rows; i++) {
        PushPlist(result, compressed_vector(&from, i * cols * from.degree, cols, from.table));
        kernel_allow_interrupt();
    }
    return result;
}

StructGVarFunc kernel_unpack_functions[] = {
    GVAR_FUNC_1ARGS(LANG_CompressedRows, matrix),
    GVAR_FUNC_1ARGS(LANG_Integers, matrix),
    GVAR_FUNC_1ARGS(LANG_LargeElements, matrix),
    GVAR_FUNC_1ARGS(LANG_LargeElement, scalar),
    GVAR_FUNC_3ARGS(LANG_ConwayElements, matrix, conway_type, modular_type),
    {0},
};
