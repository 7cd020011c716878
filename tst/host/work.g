# SPDX-License-Identifier: GPL-2.0-or-later
# The work that host.c asks of the package.

Host := rec();

# Whether the work ends in an error with that text, after the given number of returns from the break
# loop. ErrorInner is what runs the loop, so a stand-in needs no terminal.
Host.StopsWith := function(text, returns, work)
  local original, outcome;
  original := ErrorInner;
  MakeReadWriteGlobal("ErrorInner");
  ASS_GVAR("ErrorInner", function(options, parts)
    HostInBreakLoop();
    if returns = 0 then
      JUMP_TO_CATCH(Concatenation(List(parts, String)));
    fi;
    returns := returns - 1;
  end);
  outcome := CALL_WITH_CATCH(work, []);
  ASS_GVAR("ErrorInner", original);
  MakeReadOnlyGlobal("ErrorInner");
  return not outcome[1] and returns = 0 and PositionSublist(outcome[2], text) <> fail;
end;

Host.Solves := {} -> IsLangSolution(-1, 2^127 - 1, LangSolve(-1, 2^127 - 1));

# The arguments are made beforehand, so that each job is one call of the kernel.
Host.Polynomial := LANG_MatrixOfSeed(LANG.ConwayField(2^61 - 1, 1), 1, 1200, 1);
Host.LongPolynomial := LANG_MatrixOfSeed(LANG.ConwayField(2^521 - 1, 1), 1, 10^5, 1);
Host.Element := Random(LargeFiniteField(5, 2000));
Host.Exponent := 2^(10^8) + 1;

# FLINT allocates for this.
Host.Multiply := {} -> LANG_PolynomialProduct(Host.Polynomial, Host.Polynomial);

# Long enough for a child process, and for FLINT to share it among threads.
Host.Factorise := {} -> LANG_Factors(Host.Polynomial);

# These would take hours.
Host.EndlessInKernel := {} -> LANG_EntrywisePower(Host.Element, Host.Exponent);
Host.EndlessInChild := {} -> LANG_Factors(Host.LongPolynomial);
