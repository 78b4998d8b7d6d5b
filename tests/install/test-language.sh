#!/usr/bin/env bash
# Runs the command line in French and German, which both write a decimal comma.
# Arguments: the source folder, and parasol-cli.
set -eu
source_dir=$1 cli=$(realpath "$2")
# shellcheck source=tests/install/tap.sh
source "$source_dir/tests/install/tap.sh"

examples=$source_dir/data/examples
locales=(fr_FR de_DE)
for locale in "${locales[@]}"; do
    localedef -i "$locale" -f UTF-8 "$scratch/$locale.UTF-8"
done
printf 'assume: a != 0 or b != 2.5\nmatrix:\n a, 0.5\n 1.25e-1, b\nrhs: 1.5, a\n' >decimals.pls

# speaking LOCALE COMMAND...
speaking() {
    LOCPATH=$scratch LANGUAGE='' LC_ALL=$1.UTF-8 "${@:2}"
}

# unchanged ARGUMENT...: whether the file `out` is the same in every locale.
unchanged() {
    local locale
    LC_ALL=C "$cli" "$@"
    mv out.* expected
    for locale in "${locales[@]}"; do
        speaking "$locale" "$cli" "$@"
        diff expected out.*
        rm out.*
    done
}

claim_the_locales_have_a_decimal_comma() {
    test "$(speaking fr_FR locale decimal_point)$(speaking de_DE locale decimal_point)" = ,,
}

claim_answers_help_and_errors_are_translated() {
    speaking fr_FR "$cli" "$examples/three-planes.pls" | contains 'Aucune solution'
    speaking de_DE "$cli" "$examples/three-planes.pls" | contains 'Keine Lösung'
    speaking fr_FR "$cli" --help | contains 'Donner aussi les vecteurs propres'
    (speaking de_DE "$cli" - <<<'[1/0]' 2>&1 || true) | contains 'Division durch null'
}

claim_json_csv_and_code_do_not_change() {
    local format problem
    for format in json csv sympy mathematica maple matlab; do
        for problem in decimals.pls "$examples"/{line,common-factor,vaccine}.pls; do
            unchanged --transforms --format "$format" -o out.txt "$problem"
        done
        unchanged --eigenvectors --format "$format" -o out.txt "$examples/matrix-logarithm.pls"
    done
}

claim_numbers_in_options_are_read_alike() {
    unchanged --at a=0.25,b=1.5 --timeout 0.5e3 --memory 0.5G --format json -o out.txt decimals.pls
    contains '"1/4"' <expected
    unchanged --view -1.5,2.5,-0.5,3.5 --plot out.json decimals.pls
    contains 2.5 <expected
}

claim_translated_latex_compiles_with_its_plane() {
    local locale problem
    for locale in "${locales[@]}"; do
        for problem in three-planes pt-chain; do
            speaking "$locale" "$cli" --format latex --with-plane -o cases.tex "$examples/$problem.pls"
            pdflatex -halt-on-error -interaction nonstopmode cases.tex
            pdftotext cases.pdf - | grep -E 'Inconnues|Unbekannte|Valeurs propres|Eigenwerte'
        done
    done
}

claim_the_catalogues_keep_the_format_directives() {
    local catalogue
    for catalogue in "$source_dir"/po/*.po; do
        msgfmt --check -o /dev/null "$catalogue"
    done
}

run_claims
