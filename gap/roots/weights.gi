# SPDX-License-Identifier: GPL-2.0-or-later
# Characters and weights. A character lies in X; its weight is the list of its pairings with the
# simple coroots.

LANG.WeightOfCharacter := {R, character} -> List(LANG_SimpleCoroots(R), y -> character * y);

LANG.Floor := x -> (NumeratorRat(x) - NumeratorRat(x) mod DenominatorRat(x)) / DenominatorRat(x);
