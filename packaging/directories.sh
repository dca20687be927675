# Where an installation's files go. install.sh and uninstall.sh source this, with $destdir and $prefix.
# shellcheck shell=sh disable=SC2034,SC2154

# A directory that is under the prefix is kept relative to it, so that the installation can move.
relative_if_inside() {
    case $1 in
    "${prefix%/}"/*) set -- "${1#"${prefix%/}"/}" ;;
    \~/*) relative_if_inside "$HOME/${1#??}" && return ;;
    esac
    printf '%s\n' "$1" | sed -e 's|//*|/|g' -e 's|\(.\)/$|\1|'
}

bindir=$(relative_if_inside "${BINDIR:-bin}")
includedir=$(relative_if_inside "${INCLUDEDIR:-include}")
libdir=$(relative_if_inside "${LIBDIR:-lib}")
# The list of what was installed, each file either absolute or relative to the prefix.
manifest=$libdir/sprng/installed-files

# Sets $path to where such a file is now.
locate() {
    case $1 in
    /*) path=$destdir$1 ;;
    *) path=$destdir$prefix/$1 ;;
    esac
}
