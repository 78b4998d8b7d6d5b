# shellcheck shell=bash
# What the shell tests share. Source it, define a function claim_NAME for each claim, and end with
# run_claims, which reports in TAP. A claim fails at its first failing command.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# contains TEXT: whether standard input does, which is shown if not.
contains() {
    local input
    input=$(cat)
    [[ $input == *"$1"* ]] || {
        printf 'no "%s" in:\n%s\n' "$1" "$input"
        return 1
    }
}

run_claims() {
    local claim status count=0
    set +e
    for claim in $(compgen -A function claim_); do
        (
            set -exo pipefail
            "$claim"
        ) >"$scratch/log" 2>&1
        status=$?
        claim=${claim#claim_}
        if ((status != 0)); then
            cat "$scratch/log" >&2
            printf 'not '
        fi
        echo "ok $((++count)) ${claim//_/ }"
    done
    echo "1..$count"
}
