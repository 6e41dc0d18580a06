# shellcheck shell=bash
# Sets the variables that build scripts written for the NAG Library use, so that they build with
# Knotwork. Source it from bash or zsh. With -help it says more.

_knotwork_nagvars() {
  # knotwork-setup rewrites these two lines for its compiler.
  local fortran='@fortran_command@'
  local wide='@wide_integers@'

  local top word width='' linking='' quiet='' name settings flags='' library
  local usage="usage: source nagvars.sh [-quiet] int32|int64 vendor|nag static|dynamic
       source nagvars.sh -unset
Sets the NAGLIB_ variables for Knotwork, with ${fortran:-no Fortran compiler}. The words may come in any order.
vendor and nag give the same library, which holds no BLAS or LAPACK."
  top=$(CDPATH='' cd -P -- "$(dirname -- "$1")/.." >/dev/null && pwd) || return
  shift

  for word in "$@"; do
    case $word in
      int32) width=lp64 flags='' ;;
      int64) width=ilp64 flags=$wide ;;
      vendor | nag) ;;
      static | dynamic) linking=$word ;;
      -quiet) quiet=yes ;;
      -help | --help) echo "$usage" && return ;;
      -unset)
        unset NAGLIB_{CC,CXX,F77,AD_LINK,INCLUDE,LINK} NAGLIB_{C,CXX,F}{FLAGS,INCLUDE,LINK}
        return
        ;;
      -gnu | -ifort | -ifx)
        case $word:$wide:$fortran in
          -gnu:*gfortran* | -if*:-i8:*) continue ;;
        esac
        echo "nagvars.sh: $word, but this folder is for ${fortran:-no Fortran compiler}." \
          "Make another with knotwork-setup." >&2
        return 1
        ;;
      *) printf 'nagvars.sh: the word "%s" is not known.\n%s\n' "$word" "$usage" >&2 && return 1 ;;
    esac
  done
  if [[ -z $width || -z $linking ]]; then
    printf 'nagvars.sh: it needs a width, and static or dynamic.\n%s\n' "$usage" >&2
    return 1
  fi
  if [[ $top == *[[:space:],]* ]]; then
    echo "nagvars.sh: flags cannot hold the name $top, which has a blank or a comma." >&2
    return 1
  fi

  library=$top/$width/lib
  local include=-I$top/$width/include link="-L$library $library/libnag_nag.a"
  if [[ $linking == dynamic ]]; then
    link="-L$library -Wl,-rpath,$library -lnag_nag"
    # Both widths have the same names, so the folder that was chosen last must come first.
    [[ ${LD_LIBRARY_PATH:-}: == "$library":* ]] || LD_LIBRARY_PATH=$library${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
    export LD_LIBRARY_PATH
  fi
  # Intel's compilers ignore gfortran's flag, and would then pass integers of the wrong width. This
  # option means nothing to gfortran here, and stops them with its argument as the message.
  if [[ $width == ilp64 && $wide != -i8 && $fortran != *flang* ]]; then
    flags="$flags -iprefix these-flags-are-for-gfortran--see-knotwork-setup"
  fi

  settings=(CC=gcc CXX=g++ "F77=$fortran" CFLAGS= CXXFLAGS= "FFLAGS=$flags" AD_LINK=)
  for name in '' C CXX F; do settings+=("${name}INCLUDE=$include" "${name}LINK=$link -lm"); done
  for name in "${settings[@]}"; do
    export "NAGLIB_${name?}"
    [[ -n $quiet ]] || echo "NAGLIB_$name"
  done
}

# The function removes itself, and its status is the script's.
_knotwork_nagvars_once() {
  unset -f _knotwork_nagvars_once
  local outcome=0
  _knotwork_nagvars "$@" || outcome=$?
  unset -f _knotwork_nagvars
  return $outcome
}
_knotwork_nagvars_once "${BASH_SOURCE[0]:-$0}" "$@"
