# SPDX-License-Identifier: GPL-2.0-or-later
# These run in a GAP of their own, with IO loaded; LANG_TEST.Io gives its functions.

LANG_TEST.Io := name -> ValueGlobal(Concatenation("IO_", name));

# Children of a process that has multiplied with threads do so too, and return what they made.
LANG_TEST.ForkAfterThreads := function()
  local K, a, b, product, G, results;
  K := LargeFiniteField(7, 40);
  a := LANG.Random(GlobalMersenneTwister, LANG.ConwayField(7, 1), 1500, 1500);
  product := a * a;
  SetUserPreference("LangSteinberg", "Threads", 2);
  LANG.ApplyThreadPreference();
  LANG_TEST.Check(a * a = product, "the product with threads");
  b := [[PrimitiveElement(K), One(K)], [Zero(K), One(K)]];
  G := ReductiveGroup("G2", 7);
  results := ValueGlobal("ParListByFork")([1, 2],
    i -> [a * a = product, b^(i + 1), LangSolve(G, WeylRepresentative(G, [1 .. i]))],
    rec(NumberJobs := 2, TimeOut := rec(tv_sec := 120, tv_usec := 0)));
  return List([1, 2], i -> results[i][1] and results[i][2] = b^(i + 1)
                           and LangMap(G, results[i][3]) = WeylRepresentative(G, [1 .. i]));
end;

# Ports of 127.0.0.1 that are free now. The system chooses them.
LANG_TEST.FreePorts := function(count)
  local constants, sockets, ports;
  constants := ValueGlobal("IO");
  sockets := List([1 .. count], i ->
                  LANG_TEST.Io("socket")(constants.PF_INET, constants.SOCK_STREAM, "tcp"));
  ports := List(sockets, function(socket)
    LANG_TEST.Io("bind")(socket, LANG_TEST.Io("MakeIPAddressPort")("127.0.0.1", 0));
    return List(LANG_TEST.Io("getsockname")(socket){[3, 4]}, IntChar) * [256, 1];
  end);
  Perform(sockets, LANG_TEST.Io("close"));
  return ports;
end;

# Starts two workers, and returns the output of the example that uses them, once they have ended.
# The example runs after the given code.
LANG_TEST.ToriOnWorkers := function(code)
  local examples, ports, pipes, isReady, output;
  examples := DirectoriesPackageLibrary("LangSteinberg", "examples");
  ports := LANG_TEST.FreePorts(2);
  pipes := List(ports, function(port)
    local command;
    command := Concatenation(LANG_TEST.GapCommand(240), ["-c", LANG_TEST.LoadCode, "-c",
      StringFormatted("host := \"127.0.0.1\";; port := {};;", port),
      Filename(examples, "scscp_worker.g")]);
    return LANG_TEST.Io("Popen2")(Remove(command, 1), command);
  end);
  Perform(pipes, function(pipe) LANG_TEST.Io("Close")(pipe.stdin); end);
  isReady := function(pipe)
    local line;
    repeat
      line := LANG_TEST.Io("ReadLine")(pipe.stdout);
    until line = fail or line = "" or StartsWith(line, "#I  Ready");
    return line <> fail and line <> "";
  end;
  output := "a worker did not start\n";
  if ForAll(pipes, isReady) then
    output := LANG_TEST.OtherGap(DirectoryCurrent(), ["-c", LANG_TEST.LoadCode, "-c",
      StringFormatted("workers := {};; {}", List(ports, port -> ["127.0.0.1", port]), code),
      Filename(examples, "scscp_tori.g")]);
  fi;
  Perform(pipes, function(pipe)
    LANG_TEST.Io("kill")(pipe.pid, ValueGlobal("IO").SIGTERM);
    LANG_TEST.Io("Close")(pipe.stdout);
  end);
  return output;
end;

# Prints the value of the expression in such a GAP.
LANG_TEST.PrintWithIo := function(expression)
  Print(LANG_TEST.OtherGap(DirectoryCurrent(), LANG_TEST.WithHelpers(
    Concatenation("LoadPackage(\"io\", false);; Print(", expression, ", \"\\n\");"))));
end;
