# SPDX-License-Identifier: GPL-2.0-or-later
# Draws doc/degree.svg and doc/rank.svg from a report of benchmarks/run, and prints the exponents.
# Usage: benchmarks/run degree rank > gen/report && scripts/gap scripts/plot.g </dev/null
# doc/plots.g redraws them for the PDF manual, and knows only the elements that are used here.

# The series of one plot, as rec(name, points), with logarithms to base 10 of size and milliseconds.
ReadSeries := function(plot)
  local lines;
  lines := Filtered(List(SplitString(StringFile("gen/report"), "\n"),
                         line -> SplitString(line, " ")),
                    words -> Length(words) >= 5 and words{[1, 2]} = ["point", plot]);
  return List(DuplicateFreeList(List(lines, words -> words[3])), name -> rec(name := name,
    points := List(Filtered(lines, words -> words[3] = name),
                   words -> List(words{[4, 5]}, word -> Log10(Float(word))))));
end;

# By least squares.
Slope := function(points)
  local x, y;
  x := List(points, First) - Sum(points, First) / Length(points);
  y := List(points, Last);
  return Sum(ListN(x, y, \*)) / Sum(x, t -> t^2);
end;

# That power of 10, written out.
Decimal := function(power)
  if power >= 0 then
    return String(10^power);
  fi;
  return Concatenation("0.", ListWithIdenticalEntries(-power - 1, '0'), "1");
end;

DrawPlot := function(plot)
  local series, ranges, place, svg, add, power, i, colour, pixels, tenths, label;
  series := ReadSeries(plot);
  ranges := List([First, Last], function(coordinate)
    local values;
    values := Concatenation(List(series, line -> List(line.points, coordinate)));
    return [Int(Floor(Minimum(values))) .. Int(Ceil(Maximum(values)))];
  end);
  place := {axis, value} -> Int([70., 310.][axis] + [450., -290.][axis]
                                * (value - ranges[axis][1]) / (Length(ranges[axis]) - 1));
  svg := "<svg xmlns='http://www.w3.org/2000/svg' width='560' height='360' font-family='sans-serif' \
font-size='13'>\n<rect width='560' height='360' fill='white'/>\n";
  add := function(arguments...) svg := Concatenation(svg, CallFuncList(StringFormatted, arguments),
                                                     "\n"); end;
  for power in ranges[1] do
    add("<path d='M{1} 20V310' stroke='#ddd'/><text x='{1}' y='328' text-anchor='middle'>{2}</text>",
        place(1, power), 10^power);
  od;
  for power in ranges[2] do
    add("<path d='M70 {1}H520' stroke='#ddd'/><text x='62' y='{1}' dy='4' text-anchor='end'>{2} ms</text>",
        place(2, power), Decimal(power));
  od;
  add("<text x='295' y='350' text-anchor='middle'>{}</text>", plot);
  for i in [1 .. Length(series)] do
    colour := ["#1b6ca8", "#c4501b", "#2e7d32"][i];
    pixels := List(series[i].points, point -> [place(1, point[1]), place(2, point[2])]);
    tenths := Int(Round(10 * Slope(series[i].points)));
    label := StringFormatted("{}: exponent {}.{}", series[i].name, QuoInt(tenths, 10), tenths mod 10);
    add("<polyline points='{}' fill='none' stroke='{}' stroke-width='2'/>",
        JoinStringsWithSeparator(Flat(pixels), " "), colour);
    Perform(pixels,
            function(p) add("<circle cx='{}' cy='{}' r='3' fill='{}'/>", p[1], p[2], colour); end);
    add("<text x='80' y='{}' fill='{}'>{}</text>", 22 + 18 * i, colour, label);
    Print(plot, ", ", label, "\n");
  od;
  FileString(Concatenation("doc/", plot, ".svg"), Concatenation(svg, "</svg>\n"));
end;

Perform(["degree", "rank"], DrawPlot);
