# SPDX-License-Identifier: GPL-2.0-or-later
# A function that turns a plot of scripts/plot.g from SVG into a LaTeX picture, for makedoc.g. Lines
# and dots are PDF operators, so LaTeX needs no package for them.

return function(svg)
  local root, scale, height, latex, add, numbers, colour, stroke, node, at, label, points;
  root := XMLElements(ParseTreeXMLString(svg), "svg")[1];
  scale := "0.7";  # points for each pixel
  height := Int(root.attributes.height);
  latex := "";
  add := function(parts...) Append(latex, Concatenation(List(parts, String))); end;
  numbers := text -> List(SplitString(text, "", " MHV"), Int);

  # From #rgb or #rrggbb to three numbers between 0 and 1.
  colour := function(hex, separator)
    local n;
    n := (Length(hex) - 1) / 3;
    return JoinStringsWithSeparator(List([0 .. 2], i -> STRING_DIGITS_MACFLOAT(3,
      Float(IntHexString(hex{[2 + i * n .. 1 + (i + 1) * n]}) / (16^n - 1)))), separator);
  end;

  # A line with round ends through x1, y1, x2, y2, ...; through one point twice, it is a dot.
  stroke := function(points, hex, width)
    local i;
    add("\\put(0,", height, "){\\pdfliteral{q ", scale, " 0 0 -", scale, " 0 0 cm 1 J 1 j ",
        width, " w ", colour(hex, " "), " RG ", points[1], " ", points[2], " m");
    for i in [3, 5 .. Length(points) - 1] do
      add(" ", points[i], " ", points[i + 1], " l");
    od;
    add(" S Q}}\n");
  end;

  add("\\begin{center}\\footnotesize\\sffamily\\setlength{\\unitlength}{", scale, "bp}\n",
      "\\begin{picture}(", root.attributes.width, ",", height, ")\n");
  for node in Filtered(root.content, node -> not node.name in ["PCDATA", "rect"]) do
    at := node.attributes;
    if node.name = "path" then
      points := numbers(at.d);
      if 'V' in at.d then
        stroke(points{[1, 2, 1, 3]}, at.stroke, 1);
      else
        stroke(points{[1, 2, 3, 2]}, at.stroke, 1);
      fi;
    elif node.name = "polyline" then
      stroke(numbers(at.points), at.stroke, at.("stroke-width"));
    elif node.name = "circle" then
      stroke([at.cx, at.cy, at.cx, at.cy], at.fill, 2 * Int(at.r));
    elif node.name = "text" then
      label := rec(dy := "0", fill := "#000", ("text-anchor") := "start");
      Perform(RecNames(at), function(name) label.(name) := at.(name); end);
      add("\\put(", label.x, ",", height - Int(label.y) - Int(label.dy), "){\\makebox[0pt][",
          rec(start := "l", middle := "c", ("end") := "r").(label.("text-anchor")),
          "]{\\textcolor[rgb]{", colour(label.fill, ","), "}{", GetTextXMLTree(node), "}}}\n");
    else
      ErrorNoReturn("doc/plots.g cannot draw the SVG element ", node.name);
    fi;
  od;
  add("\\end{picture}\n\\end{center}\n");
  return latex;
end;
