# SPDX-License-Identifier: GPL-2.0-or-later
# The steps that test-installation and test-conda share. The variable GAP names the program to run.
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(cd "$(mktemp -d)" && pwd -P)
trap 'rm -rf "$scratch"' EXIT
log=$scratch/log
jobs=-j$(getconf _NPROCESSORS_ONLN)

fail() {
    cat "$log" >&2
    echo "$(basename "$0"): $*" >&2
    exit 1
}

step() { echo "[${SECONDS}s] $*"; }
succeeds() { "$@" >"$log" 2>&1 </dev/null || fail "failed: $*"; }
said() { grep -qF -- "$1" "$log" || fail "the output lacks '$1'"; }

# refuses MESSAGE COMMAND...
refuses() {
    ! "${@:2}" >"$log" 2>&1 </dev/null || fail "should have failed: ${*:2}"
    said "$1"
}

# in_gap CODE [OPTION...] runs outside any copy of the package.
in_gap() {
    (cd / && succeeds "${GAP:-gap}" -q -x 200 --quitonbreak "${@:2}" -c "$1")
}

# solves FOLDER [OPTION...]: GAP finds that copy, and solves.
solves() {
    in_gap 'LoadPackage("LangSteinberg");;
        G := ReductiveGroup("E8", 7);; c := WeylRepresentative(G, [1 .. 8]);; a := LangSolve(G, c);;
        Print(GAPInfo.PackagesLoaded.langsteinberg[1], "\n");
        Print("solved: ", FrobeniusImage(G, a) * c = a, "\n");' "${@:2}"
    said "$1"
    said "solved: true"
}

# passes CODE [OPTION...]: TestPackage passes after that code.
passes() {
    in_gap "$1 TestPackage(\"LangSteinberg\");" "${@:2}"
    said "No errors detected"
    grep -e SKIPPED -e ' passed, ' "$log"
}

# Clones the last commit into the pkg folder of a new user, and goes there. Sets clone and gaproot.
clone_for_new_user() {
    export HOME="$scratch/a home"
    in_gap 'Print(GAPInfo.UserGapRoot, "\n",
        Filename(List(GAPInfo.RootPaths, Directory), "sysinfo.gap"), "\n");'
    clone=$(tail -n 2 "$log" | head -n 1)/pkg/langsteinberg
    gaproot=$(dirname "$(tail -n 1 "$log")")
    [[ $clone == "$HOME"/* ]] || fail "the user's GAP root is not in $HOME"
    git config --file "$scratch/gitconfig" safe.directory '*'
    GIT_CONFIG_GLOBAL=$scratch/gitconfig succeeds git clone "file://$checkout" "$clone"
    cd "$clone"
}

# What PackageManager does with a clone, which here has no AutoDoc.
install_without_autodoc() {
    succeeds "${GAP:-gap}" -q --quitonbreak makedoc.g
    said "The manual was not built"
    ! grep -q "Syntax warning" "$log" || fail "makedoc.g has a syntax warning"
    succeeds ./configure "$gaproot"
    succeeds make clean
    succeeds ./configure "$gaproot"
    succeeds make "$jobs"
}
