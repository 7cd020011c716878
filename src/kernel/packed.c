/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The GAP objects that hold fields, packed matrices and blobs. */
#include "kernel/kernel.h"

static Obj field_type;

/* The positions in a packed field. GAP reads them too. */
enum {
    FIELD_DESCRIPTION = 1,
    FIELD_P,
    FIELD_DEGREE,
    FIELD_MATRIX_TYPE,
    FIELD_ELEMENT_TYPE,
    FIELD_DATA
};

/* A packed matrix is a data object with this header. The data of its type is its field. */
typedef struct {
    Obj type;
    long rows, cols;
} matrix_header_t;

typedef struct {
    Obj type;
    char tag[8];
} blob_header_t;

void kernel_init_packed(void)
{
    InitCopyGVar("LANG_FieldType", &field_type);
}

Obj blob_new(const char tag[static 8], size_t bytes)
{
    kernel_require_memory("LangSteinberg", (double)bytes);
    Obj blob = NewKernelBuffer(sizeof(blob_header_t) + bytes);
    memcpy(((blob_header_t *)ADDR_OBJ(blob))->tag, tag, 8);
    return blob;
}

bool blob_has_tag(Obj obj, const char tag[static 8])
{
    return TNUM_OBJ(obj) == T_DATOBJ && SIZE_OBJ(obj) >= sizeof(blob_header_t) &&
           memcmp(((const blob_header_t *)CONST_ADDR_OBJ(obj))->tag, tag, 8) == 0;
}

void *blob_bytes(Obj blob)
{
    return (blob_header_t *)ADDR_OBJ(stress_watched(blob)) + 1;
}

static Obj field_slot(Obj field, int slot)
{
    return CONST_ADDR_OBJ(field)[slot];
}

/* The type of its elements comes last, so a field whose making failed is none. */
static bool is_field(Obj obj)
{
    return obj && TNUM_OBJ(obj) == T_POSOBJ && TYPE_POSOBJ(obj) == field_type &&
           SIZE_OBJ(obj) > FIELD_DATA * sizeof(Obj) && field_slot(obj, FIELD_ELEMENT_TYPE);
}

static Obj type_data(Obj type)
{
    return type && SIZE_OBJ(type) > POS_DATA_TYPE * sizeof(Obj)
               ? CONST_ADDR_OBJ(type)[POS_DATA_TYPE]
               : NULL;
}

bool packed_is_matrix(Obj obj)
{
    return obj && TNUM_OBJ(obj) == T_DATOBJ && is_field(type_data(TYPE_DATOBJ(obj)));
}

void kernel_require_field(const char *function, Obj obj, const char *name)
{
    if (!is_field(obj))
        kernel_argument_error(function, name, "a packed field");
}

void kernel_require_matrix(const char *function, Obj obj, const char *name)
{
    if (!packed_is_matrix(obj))
        kernel_argument_error(function, name, "a packed matrix");
}

void kernel_require_scalar(const char *function, Obj obj, const char *name)
{
    if (!packed_is_matrix(obj) || packed_rows(obj) != 1 || packed_cols(obj) != 1)
        kernel_argument_error(function, name, "a packed 1 x 1 matrix");
}

void kernel_require_matrices(const char *function, Obj a, Obj b)
{
    if (!packed_is_matrix(a) || !packed_is_matrix(b) || packed_field(a) != packed_field(b))
        kernel_error(function, "expected two packed matrices over one field");
}

Obj packed_field(Obj matrix)
{
    return type_data(TYPE_DATOBJ(matrix));
}

long packed_rows(Obj matrix)
{
    return ((const matrix_header_t *)CONST_ADDR_OBJ(matrix))->rows;
}

long packed_cols(Obj matrix)
{
    return ((const matrix_header_t *)CONST_ADDR_OBJ(matrix))->cols;
}

long packed_field_degree(Obj field)
{
    return INT_INTOBJ(field_slot(field, FIELD_DEGREE));
}

Obj packed_field_characteristic(Obj field)
{
    return field_slot(field, FIELD_P);
}

bool packed_same_characteristic(Obj field, Obj other)
{
    return EQ(packed_field_characteristic(field), packed_field_characteristic(other));
}

void packed_field_borrow(field_t *view, Obj field)
{
    field_view(view, blob_bytes(field_slot(field, FIELD_DESCRIPTION)));
}

const field_t *packed_field_view(Obj field)
{
    field_t *view = scratch_alloc(1, sizeof(field_t));
    packed_field_borrow(view, field);
    return view;
}

uint8_t *packed_entries(Obj matrix)
{
    return (uint8_t *)((matrix_header_t *)ADDR_OBJ(stress_watched(matrix)) + 1);
}

mat_t packed_view(Obj matrix)
{
    return mat_wrap(packed_entries(matrix), packed_rows(matrix), packed_cols(matrix),
                    packed_field_view(packed_field(matrix)));
}

size_t packed_byte_count(Obj matrix)
{
    return SIZE_OBJ(matrix) - sizeof(matrix_header_t);
}

/* p as limbs. A small integer needs the room in word. */
static void prime_borrow(prime_t *prime, Obj p, ulong *word)
{
    *word = IS_INTOBJ(p) ? INT_INTOBJ(p) : 0;
    if (IS_INTOBJ(p))
        prime_init(prime, word, 1);
    else
        prime_init(prime, CONST_ADDR_INT(p), (long)SIZE_INT(p));
}

long packed_element_size(Obj field)
{
    Obj p = packed_field_characteristic(field);
    const long limbs = IS_INTOBJ(p) ? 1 : (long)SIZE_INT(p);
    const bool is_byte = IS_INTOBJ(p) && INT_INTOBJ(p) < 256;
    return packed_field_degree(field) * (is_byte ? 1 : limbs * (long)sizeof(ulong));
}

static Obj new_with_type(Obj field, int slot, long rows, long cols)
{
    const long size = packed_element_size(field);
    if (rows > KERNEL_MAX_DIMENSION || cols > KERNEL_MAX_DIMENSION)
        kernel_error("LangSteinberg", "a matrix is too large");
    kernel_require_memory("LangSteinberg", (double)rows * (double)cols * (double)size);
    Obj matrix = NewBag(T_DATOBJ, sizeof(matrix_header_t) + rows * cols * size);
    *(matrix_header_t *)ADDR_OBJ(matrix) = (matrix_header_t){field_slot(field, slot), rows, cols};
    return matrix;
}

Obj packed_new(Obj field, long rows, long cols)
{
    return new_with_type(field, FIELD_MATRIX_TYPE, rows, cols);
}

Obj packed_new_element(Obj field)
{
    return new_with_type(field, FIELD_ELEMENT_TYPE, 1, 1);
}

void packed_truncate(Obj matrix, long rows, long cols)
{
    matrix_header_t *header = (matrix_header_t *)ADDR_OBJ(matrix);
    header->rows = rows;
    header->cols = cols;
    ResizeBag(matrix, sizeof *header + rows * cols * packed_element_size(packed_field(matrix)));
}

void residue_set_gap_int(uint8_t *r, Obj value, const prime_t *prime)
{
    if (IS_INTOBJ(value)) {
        residue_set_si(r, INT_INTOBJ(value), prime);
        return;
    }
    fmpz_t integer;
    fmpz_init(integer);
    fmpz_set_ui_array(integer, CONST_ADDR_INT(value), (long)SIZE_INT(value));
    if (IS_NEG_INT(value))
        fmpz_neg(integer, integer);
    residue_set_fmpz(r, integer, prime);
    fmpz_clear(integer);
}

static bool is_prime(Obj p)
{
    if (!IS_POS_INT(p) || p == INTOBJ_INT(1))
        return false;
    ulong word;
    prime_t prime;
    fmpz_t value;
    prime_borrow(&prime, p, &word);
    fmpz_init(value);
    prime_get_fmpz(value, &prime);
    const bool result = fmpz_is_probabprime(value);
    fmpz_clear(value);
    return result;
}

static void describe(Obj description, Obj p, Obj modulus, long degree)
{
    ulong word;
    prime_t prime;
    prime_borrow(&prime, p, &word);
    uint8_t *coefficients = scratch_zeros(degree + 1, prime.width);
    if (degree > 1)
        memcpy(coefficients, packed_entries(modulus), degree * prime.width);
    residue_set_si(coefficients + degree * prime.width, 1, &prime);
    field_describe(blob_bytes(description), &prime, coefficients, degree);
}

/* GF(p)[x] / (modulus), for a monic irreducible packed polynomial over GF(p); or GF(p) itself if
 * modulus is fail. make_type(field, is_element) gives a new type whose data is the field. */
static Obj FuncLANG_NewField(Obj self, Obj p, Obj modulus, Obj make_type, Obj data)
{
    (void)self;
    KERNEL_REQUIRE(is_prime(p), "<p> must be a prime");
    KERNEL_REQUIRE(IS_FUNC(make_type) && IS_PREC(data), "expected a function and a record");
    if (modulus != Fail) {
        KERNEL_MATRIX(modulus);
        KERNEL_REQUIRE(packed_rows(modulus) == 1 && packed_cols(modulus) > 1 &&
                           packed_field_degree(packed_field(modulus)) == 1 &&
                           EQ(packed_field_characteristic(packed_field(modulus)), p),
                       "<modulus> must be a polynomial over GF(p)");
    }
    const long degree = modulus == Fail ? 1 : packed_cols(modulus) - 1;
    ulong word;
    prime_t prime;
    prime_borrow(&prime, p, &word);
    Obj description = blob_new("field   ", field_description_size(&prime, degree));
    KERNEL_GUARD
    {
        describe(description, p, modulus, degree);
    }

    Obj field = NewBag(T_POSOBJ, (FIELD_DATA + 1) * sizeof(Obj));
    Obj *slots = ADDR_OBJ(field);
    slots[0] = field_type;
    slots[FIELD_DESCRIPTION] = description;
    slots[FIELD_P] = p;
    slots[FIELD_DEGREE] = INTOBJ_INT(degree);
    slots[FIELD_DATA] = data;
    CHANGED_BAG(field);
    for (int slot = FIELD_MATRIX_TYPE; slot <= FIELD_ELEMENT_TYPE; slot++) {
        Obj type = CALL_2ARGS(make_type, field, slot == FIELD_ELEMENT_TYPE ? True : False);
        KERNEL_REQUIRE(type && TNUM_OBJ(type) == T_POSOBJ && type_data(type) == field,
                       "<make_type> must return a type whose data is the field");
        ADDR_OBJ(field)[slot] = type;
        CHANGED_BAG(field);
    }
    return field;
}

static Obj FuncLANG_Field(Obj self, Obj matrix)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    return packed_field(matrix);
}

static Obj FuncLANG_NrRows(Obj self, Obj matrix)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    return INTOBJ_INT(packed_rows(matrix));
}

static Obj FuncLANG_NrCols(Obj self, Obj matrix)
{
    (void)self;
    KERNEL_MATRIX(matrix);
    return INTOBJ_INT(packed_cols(matrix));
}

StructGVarFunc kernel_packed_functions[] = {
    GVAR_FUNC_4ARGS(LANG_NewField, p, modulus, make_type, data),
    GVAR_FUNC_1ARGS(LANG_Field, matrix),
    GVAR_FUNC_1ARGS(LANG_NrRows, matrix),
    GVAR_FUNC_1ARGS(LANG_NrCols, matrix),
    {0},
};
