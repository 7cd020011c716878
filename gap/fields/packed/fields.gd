# SPDX-License-Identifier: GPL-2.0-or-later
# Packed fields and matrices: the form in which all areas hold their data. README.md describes
# them.

DeclareCategory("LANG_IsField", IsObject);
DeclareCategory("LANG_IsMatrix", IsAdditiveElementWithInverse and IsMultiplicativeElementWithInverse
                                 and IsAssociativeElement and IsAdditivelyCommutativeElement);

# The kernel makes packed fields (src/kernel/packed.c), and keeps the other slots to itself.
DeclareRepresentation("LANG_IsFieldRep", IsPositionalObjectRep, []);
BindConstant("LANG_CHARACTERISTIC_SLOT", 2);
BindConstant("LANG_DEGREE_SLOT", 3);  # over GF(p)
BindConstant("LANG_DATA_SLOT", 6);    # the record that LANG.NewPackedField describes

# The slots of GAP's own long field elements, in IsCoeffsModConwayPolRep.
BindConstant("LANG_CONWAY_COEFFICIENTS_SLOT", 1);
BindConstant("LANG_CONWAY_DEGREE_SLOT", 2);

# A packed matrix is in IsDataObjectRep: the kernel's bytes, with its field as the data of its type.

# The kernel uses these two.
BindGlobal("LANG_FieldType",
  NewType(NewFamily("LANG_FieldsFamily"), LANG_IsField and LANG_IsFieldRep));
BindGlobal("LANG_AllowInterrupt", function() return; end);

DeclareGlobalFunction("LANG_Factors");

DeclareOperation("LANG_Hash", [IsObject]);
