#!/bin/sh
# What differs between ELF with GNU binutils, and Mach-O with Apple's tools. $CC's target decides.
# A script sources this file; make and CMake run it, with a function's name and its arguments.
#
# Lists of symbols have one C name on each line. Scratch files go in the current directory's parent.
: "${CC:=cc}" "${AR:=ar}" "${NM:=nm}" "${OBJCOPY:=objcopy}"
# $CC is split into words, unless it is one path with a space in it.
if [ "${CC#* }" != "$CC" ] && [ -f "$CC" ]; then
    compiler_file=$CC CC=run_compiler_file
    run_compiler_file() { "$compiler_file" "$@"; }
fi

case $($CC -dumpmachine 2>/dev/null || uname) in
*apple* | *[Dd]arwin*)
    # Of the file that -l finds.
    link_suffix() { echo dylib; }
    # Takes a library's name and its version.
    shared_name() { echo "$1.$2.dylib"; }
    # What the linker calls a C name.
    symbol() { echo "_$1"; }
    # In an rpath, the directory of the file itself.
    origin() { echo @loader_path; }
    # What pkg-config adds. macOS has no ldconfig, and strips DYLD_LIBRARY_PATH from shells.
    # shellcheck disable=SC2016
    run_path_flag() { echo ' -Wl,-rpath,${libdir}'; }
    jni_platform() { echo darwin; }
    jni_flags() { echo "-Wl,-exported_symbol,_Java_* -Wl,-exported_symbol,_JNI_*"; }

    # Takes an object or a shared library, and the list to write.
    list_symbols() {
        $NM -gUj "$1" >../symbols
        sed -e '/^_rust_eh_personality$/d' -e 's/^_//' ../symbols >"$2"
    }

    # Takes cargo's archive, the list of exports, and the one object to make, with no other globals.
    # Apple's unwind tables find their personality routine by name, so that one must stay.
    seal_core() {
        echo rust_eh_personality | cat - "$2" | sed 's/^/_/' >../names
        sed 's/^/-Wl,-u,/' ../names >../roots
        $CC -r -nostdlib -Wl,-S,-exported_symbols_list,../names @../roots "$1" -o "$3"
    }

    # Takes an object, and the smaller one to make of it. Apple's linker has merged the sections already.
    compact() { cp "$1" "$2"; }

    # Takes a list, the object to make with those symbols hidden, and the objects to make it of.
    hide() {
        sed 's/^/_/' "$1" >../names
        hidden=$2
        shift 2
        $CC -r -nostdlib -Wl,-unexported_symbols_list,../names "$@" -o "$hidden"
    }

    # Takes the archive to make, the core, the shim, and more objects. The program may define the
    # names in ../c_names and ../shims_c_names. Apple's tools cannot weaken them, so they are hidden.
    yielding_archive() {
        archive=$1
        shift
        cat ../c_names ../shims_c_names >../all_c_names
        hide ../all_c_names ../yielding.o "$@"
        $AR rcs "$archive" ../yielding.o
    }

    # Apple's ar has no thin archives, and whole ones for every generator would take 500 MB.
    thin_archive() { :; }

    # Takes the path without a suffix, the version, the name of the shared file, and the objects.
    shared_library() {
        path=$1 name=$(shared_name "$3" "$2")
        shift 3
        $CC -dynamiclib "$@" -Wl,-reexport_library,libsprng.2.dylib \
            -Wl,-install_name,"@rpath/$name",-rpath,@loader_path -o "$(dirname "$path")/$name"
        ln -s "$name" "$path.dylib"
    }

    # Takes a shared library's path without a suffix, and an object that calls it, which its -l is to
    # link too. Apple's linker keeps every library without that.
    anchor() { :; }

    link_released_names() { :; }
    ;;
*)
    link_suffix() { echo so; }
    shared_name() { echo "$1.so.$2"; }
    symbol() { echo "$1"; }
    # shellcheck disable=SC2016
    origin() { echo '$ORIGIN'; }
    run_path_flag() { :; }
    jni_platform() { echo linux; }
    jni_flags() { echo -Wl,--exclude-libs,ALL; }

    list_symbols() {
        case $1 in *.o) table=-g ;; *) table=-D ;; esac
        $NM $table --defined-only "$1" >../symbols
        awk '{ print $3 }' ../symbols >"$2"
    }

    # A program may have its own cputime, as it could with SPRNG's archive. Imports that nothing uses
    # go, since glibc warns of some in a static link. A static libgfortran that sees one of our
    # calls of pthreads makes others through weak symbols, and would crash if they were not linked.
    seal_core() {
        sed 's/^/-Wl,-u,/' "$2" >../roots
        $CC -r -nostdlib -Wl,--gc-sections,--force-group-allocation @../roots "$1" -o "$3"
        $OBJCOPY --strip-debug -R .llvmbc -R .llvmcmd --keep-global-symbols="$2" \
            -W cputime -W fcpu_t_ "$3"
        $NM -u "$3" >../symbols
        awk '{ print $2 }' ../symbols >../imports
        $OBJCOPY --strip-debug --strip-unneeded-symbols=../imports "$3" ../sealed.o
        printf -- '-Wl,-u,pthread_%s\n' cond_broadcast cond_destroy cond_init cond_wait create \
            getspecific join key_create key_delete mutex_destroy mutex_init mutex_lock \
            mutex_trylock mutex_unlock self setspecific >../threads
        $CC -r -nostdlib @../threads ../sealed.o -o "$3"
    }

    # A fifth of the object is the names and headers of a section for each function. Some linkers take no
    # such script, and then those stay.
    compact() {
        printf '.%s 0 : { *(.%s .%s.*) }\n' text text text rodata rodata rodata bss bss bss \
            gcc_except_table gcc_except_table gcc_except_table | { echo 'SECTIONS {'; cat; echo '}'; } >../merge.ld
        $CC -r -nostdlib -Wl,-T,../merge.ld "$1" -o "$2" 2>/dev/null || cp "$1" "$2"
        $OBJCOPY --discard-all "$2"
    }

    hide() { $OBJCOPY --localize-symbols="$1" "$3" "$2"; }

    # Each of the core's names becomes a weak alias of a hidden one, so a program's own definition
    # neither clashes with it nor gets the core's calls.
    yielding_archive() {
        archive=$1 core=$2 shim=$3
        shift 3
        sed 's/.*/& sprng_own_&/' ../c_names >../renamings
        sed 's/.*/-Wl,--defsym,&=sprng_own_&/' ../c_names >../aliases
        $OBJCOPY --redefine-syms=../renamings "$core" ../renamed.o
        $CC -r -nostdlib ../renamed.o @../aliases -o ../yielding.o
        $OBJCOPY -w -L 'sprng_own_*' -W 'sprng_shim_*' --weaken-symbols=../c_names ../yielding.o
        $OBJCOPY --weaken-symbols=../shims_c_names "$shim"
        $AR rcs "$archive" "$@" "$shim" ../yielding.o
    }

    thin_archive() { $AR rcsT "$@"; }

    # What -l finds is a linker script, which names the thin library and then the core.
    shared_library() {
        path=$1 name=$(shared_name "$3" "$2")
        shift 3
        $CC -shared "$@" libsprng.so.2 -Wl,-soname,"$name",-rpath,"$(origin)",-Bsymbolic-functions \
            -o "$(dirname "$path")/$name"
        echo "INPUT($name libsprng.so.2)" >"$path.so"
    }

    anchor() {
        script=$(sed "s|^INPUT(|&$2 |" "$1.so")
        echo "$script" >"$1.so"
    }

    # Binaries that were linked to 0.1.0 ask for this one.
    link_released_names() { ln -s libsprng5.so.1 sprng/5/lib/libsprng.so.5; }
    ;;
esac

case $0 in *platform.sh) "$@" ;; esac
