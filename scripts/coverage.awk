# SPDX-License-Identifier: GPL-2.0-or-later
# The report of scripts/coverage, from logs of `gap --cover`. The environment variable `root` is the
# package's folder. A log has one record a line: S names a file, R says that a line was read, and E
# that it ran.
#
# GAP logs a line outside functions as R directly followed by E. So the body of `f := x -> ...;` seems
# to run when f is defined. Such a line counts only if it runs at some other time.
BEGIN {
    FS = "[:,}]"
    prefix = ENVIRON["root"] "/"
}

/^\{"Type":"S"/ {
    split($0, quoted, "\"")
    path = quoted[8]
    gsub(/\\\//, "/", path)  # GAP 4.16 escapes each slash.
    gsub(/\/\/+/, "/", path)
    id = $(NF - 1)
    delete names[id]
    if (index(path, prefix "gap/") == 1) {
        names[id] = substr(path, length(prefix) + 1)
        if (!(names[id] in known))
            files[++fileCount] = names[id]
        known[names[id]] = 1
    }
}

/^\{"Type":"[RE]"/ && ($6 in names) {
    place = names[$6] ":" $4
    if ($2 == "\"R\"") {
        wasRead[place] = 1
        justRead = place
    } else {
        if (place == justRead)
            ranWhenRead[place] = 1
        else
            ranLater[place] = 1
        justRead = ""
    }
}

function count(file, layer,    number, text, place, isBody, bodyFollows) {
    while ((getline text < (prefix file)) > 0) {
        place = file ":" ++number
        gsub(/"([^"\\]|\\.)*"|#.*/, "", text)
        isBody = bodyFollows || text ~ /-> *[^ ]/
        bodyFollows = text ~ /-> *$/
        if (!(place in wasRead))
            continue
        lines[layer]++
        if ((place in ranLater) || ((place in ranWhenRead) && !isBody))
            ran[layer]++
        else
            print place
    }
    close(prefix file)
}

function printShare(name, part, whole) {
    printf "%-14s %6d / %6d  %5.1f%%\n", name, part, whole, 100 * part / whole
}

END {
    if (fileCount == 0) {
        print "coverage: GAP read no file of " prefix "gap" | "cat >&2"
        exit 1
    }
    for (i = 1; i <= fileCount; i++) {
        split(files[i], parts, "/")
        if (!(parts[2] in lines))
            layers[++layerCount] = parts[2]
        lines[parts[2]] += 0
        count(files[i], parts[2])
    }
    print ""
    for (i = 1; i <= layerCount; i++) {
        printShare(layers[i], ran[layers[i]], lines[layers[i]])
        allRan += ran[layers[i]]
        allLines += lines[layers[i]]
    }
    printShare("total", allRan, allLines)
}
