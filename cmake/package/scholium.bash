# Bash completion for scholium(1).
# shellcheck shell=bash

_scholium_options() {
  local limits="-h --help --timeout --memory"
  local loading="$limits -I --plugin -j --jobs --isabelle --allow-sorry --validate --fresh --cache"
  case $1 in
    repl) echo "$loading --line --ascii" ;;
    check) echo "$loading --json --profile --depfile" ;;
    article) echo "$limits --json" ;;
    export | html) echo "$loading -o --output" ;;
    lsp) echo "$loading --stdio --clientProcessId" ;;
  esac
}

# Offers the folders that start with $1, and the files that do and match the pattern $2.
_scholium_files() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -o plusdirs -f -X "!$2" -- "$1")
}

_scholium_words() { mapfile -t COMPREPLY < <(compgen -W "$2" -- "$1"); }

_scholium() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} subcommand=${COMP_WORDS[1]}
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    case $word in
      -*) _scholium_words "$word" "--help --version" ;;
      *) _scholium_words "$word" "repl check article export html lsp" ;;
    esac
    return
  fi
  case $previous:$word:$subcommand in
    -j:* | --jobs:* | --timeout:* | --memory:* | --line:* | --clientProcessId:*) ;;
    -I:* | --cache:*) _scholium_files "$word" '' ;;
    -o:* | --output:* | --depfile:*) _scholium_files "$word" '*' ;;
    --plugin:*) _scholium_files "$word" '*.so' ;;
    *:-*) _scholium_words "$word" "$(_scholium_options "$subcommand")" ;;
    *:article) _scholium_files "$word" '*.art' ;;
    *) _scholium_files "$word" '*.thy' ;;
  esac
}

complete -F _scholium scholium
