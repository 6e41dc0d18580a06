# The twin of nagvars.sh for csh and tcsh, which takes the same words. It lets that script do the work.
# A sourced file is not told its own name, but the shell has it open.
set _knotwork_script = "`readlink /proc/$$/fd/* | sed -n 's/nagvars[.]csh/nagvars.sh/p' | tail -n 1`"
set _knotwork_settings = `mktemp`
bash -c 'source "$0" "${@:2}" || exit; for name in ${\!NAGLIB_*} ${LD_LIBRARY_PATH+LD_LIBRARY_PATH}; do printf "setenv %s %q\n" "$name" "${\!name}"; done >"$1"' "$_knotwork_script" $_knotwork_settings $argv:q
set _knotwork_status = $status
if ($_knotwork_status == 0) then
  unsetenv NAGLIB_*
  source $_knotwork_settings
endif
rm -f $_knotwork_settings
eval "unset _knotwork_*; sh -c 'exit $_knotwork_status'"
