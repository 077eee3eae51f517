
# Completes `cargo lombok` too, and leaves the rest of cargo to the function that had it.
_cargo_then_lombok() {
    if [[ ${COMP_WORDS[1]} == lombok && $COMP_CWORD -gt 1 ]]; then
        local COMP_WORDS=("$1" "${COMP_WORDS[@]:2}") COMP_CWORD=$((COMP_CWORD - 1))
        _cargo_lombok "$@"
    elif [[ -n ${_cargo_before_lombok-} ]]; then
        "$_cargo_before_lombok" "$@"
    fi
}

if ! complete -p cargo &>/dev/null && declare -F _completion_loader >/dev/null; then
    _completion_loader cargo || :
fi
if [[ $(complete -p cargo 2>/dev/null) =~ -F\ ([^ ]+) && ${BASH_REMATCH[1]} != _cargo_then_lombok ]]; then
    _cargo_before_lombok=${BASH_REMATCH[1]}
fi
complete -F _cargo_then_lombok -o bashdefault -o default cargo
