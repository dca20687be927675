# Writes a script that runs the project's C compiler as CMake would: behind its launcher, and with the
# arguments that are part of its name or choose its target.
function(_sprng_write_compiler script)
  separate_arguments(arguments UNIX_COMMAND "${CMAKE_C_COMPILER_ARG1}")
  set(words ${CMAKE_C_COMPILER_LAUNCHER} "${CMAKE_C_COMPILER}" ${arguments})
  # CMake knows each option's spelling only for the compilers that have it.
  foreach(option TARGET EXTERNAL_TOOLCHAIN)
    if(CMAKE_C_COMPILER_${option} AND CMAKE_C_COMPILE_OPTIONS_${option})
      string(REGEX REPLACE " $" ";" flag "${CMAKE_C_COMPILE_OPTIONS_${option}}")
      list(APPEND words ${flag}${CMAKE_C_COMPILER_${option}})
    endif()
  endforeach()
  if(CMAKE_SYSROOT AND CMAKE_C_COMPILE_OPTIONS_SYSROOT)
    list(APPEND words "${CMAKE_C_COMPILE_OPTIONS_SYSROOT}${CMAKE_SYSROOT}")
  endif()
  if(APPLE AND IS_DIRECTORY "${CMAKE_OSX_SYSROOT}")
    list(APPEND words -isysroot "${CMAKE_OSX_SYSROOT}")
  endif()

  string(REPLACE "'" "'\\''" words "${words}")
  string(REPLACE ";" "' '" compiler "'${words}'")
  configure_file("${PROJECT_SOURCE_DIR}/packaging/cmake/cc.sh.in" "${script}" @ONLY)
endfunction()
