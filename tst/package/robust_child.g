# SPDX-License-Identifier: GPL-2.0-or-later
# Another GAP, which a test talks to line by line and can interrupt.

ReadPackage("LangSteinberg", "tst/package/robust.g");

LANG_TEST.Shell := script -> InputOutputLocalProcess(
  DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"), script);

LANG_TEST.Send := function(child, parts...)
  WriteLine(child.stream, Concatenation(List(parts, String)));
end;

# What the child prints before the marker. The time limit only ends a test that would hang.
LANG_TEST.Await := function(child, marker)
  local deadline, piece, place, text;
  deadline := NanosecondsSinceEpoch() + 300 * 10^9;
  while PositionSublist(child.unread, marker) = fail do
    piece := READ_IOSTREAM_NOWAIT(child.stream![1], 10000);
    if piece <> fail and not IsEmpty(piece) then
      Append(child.unread, piece);
    elif NanosecondsSinceEpoch() > deadline or PositionSublist(child.unread, "<ended>") <> fail then
      ErrorNoReturn("the other GAP did not print ", marker, ", but: ", child.unread);
    else
      MicroSleep(1000);
    fi;
  od;
  place := PositionSublist(child.unread, marker);
  text := child.unread{[1 .. place - 1]};
  child.unread := child.unread{[place + Length(marker) .. Length(child.unread)]};
  return text;
end;

# What the statements print.
LANG_TEST.Ask := function(child, statements)
  LANG_TEST.Send(child, statements, " Print(\"<done>\\n\");");
  return NormalizedWhitespace(LANG_TEST.Await(child, "<done>"));
end;

# A GAP with these options, started after the shell commands. Its break loop prints <break>.
LANG_TEST.StartGap := function(commands, options)
  local child;
  child := rec(unread := "", stream := LANG_TEST.Shell(
    Concatenation(["-c", Concatenation(commands, " \"$@\" 2>&1; echo '<ended>'"), "sh"],
      Filtered(LANG_TEST.GapCommand(1800), word -> word <> "--quitonbreak"), ["-n"], options)));
  LANG_TEST.Ask(child, "OnBreak := function() Print(\"<break>\\n\"); end;; \
ColorPrompt(false); SetPrintFormattingStatus(\"*stdout*\", false);");
  child.id := Int(LANG_TEST.Ask(child, "Exec(\"echo $PPID\");"));
  child.signaller := LANG_TEST.Shell(["-c", "while read name; do kill -s $name $0; done",
                                      String(child.id)]);
  return child;
end;

LANG_TEST.StartWithPackage := function(commands, options)
  local child;
  child := LANG_TEST.StartGap(commands, options);
  LANG_TEST.Ask(child, Concatenation(LANG_TEST.LoadCode, " LANG_TEST := rec();;",
                " ReadPackage(\"LangSteinberg\", \"tst/package/robust.g\");;"));
  return child;
end;

LANG_TEST.Signal := function(child, name)
  WriteLine(child.signaller, name);
end;

LANG_TEST.StopGap := function(child)
  LANG_TEST.Signal(child, "KILL");
  LANG_TEST.Await(child, "<ended>");
  CloseStream(child.stream);
  CloseStream(child.signaller);
end;

# Starts the statements, and presses Ctrl-C after that many milliseconds. Returns the milliseconds
# from then until the break loop, in which the child stays.
LANG_TEST.Interrupt := function(child, statements, delay)
  local start, text, wait;
  LANG_TEST.Send(child, "CallFuncList(function() Print(\"<started>\\n\"); ", statements,
    " end, []);");
  LANG_TEST.Await(child, "<started>");
  MicroSleep(1000 * delay);
  start := NanosecondsSinceEpoch();
  LANG_TEST.Signal(child, "INT");
  text := LANG_TEST.Await(child, "<break>");
  wait := QuoInt(NanosecondsSinceEpoch() - start, 10^6);
  if PositionSublist(text, "user interrupt") = fail then
    ErrorNoReturn("the other GAP stopped for another reason: ", text);
  fi;
  LANG_TEST.Ask(child, "");
  return wait;
end;
