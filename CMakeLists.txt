# For add_subdirectory and FetchContent, which get the targets of find_package(sprng).
# Cargo runs only when a target links the library.
cmake_minimum_required(VERSION 3.14...3.30)
file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(sprng VERSION ${version} LANGUAGES NONE)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(SPRNG_INSTALL "Build the library, and install it with the project" ${is_top_level})
find_program(SPRNG_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" DOC "Rust's cargo")
set(SPRNG_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
set(SPRNG_CARGO_TARGET "" CACHE STRING "Rust's name for the target, when cross-compiling")

set(tools "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=CARGO_BUILD_TARGET)
if(SPRNG_CARGO)
  list(APPEND tools "CARGO=${SPRNG_CARGO}")
endif()
# A project that wants only the particles' modules need have no C compiler.
if(NOT CMAKE_C_COMPILER_LOADED AND (is_top_level OR CMAKE_C_COMPILER OR DEFINED ENV{CC}))
  enable_language(C)
endif()
set(cc "")
if(CMAKE_C_COMPILER_LOADED)
  include(packaging/cmake/compiler.cmake)
  set(cc "${PROJECT_BINARY_DIR}/cc")
  _sprng_write_compiler("${cc}")
  list(APPEND tools "CC=${cc}")
endif()
foreach(tool AR NM OBJCOPY)
  if(CMAKE_${tool})
    list(APPEND tools "${tool}=${CMAKE_${tool}}")
  endif()
endforeach()
set(cargo_flags build --release --lib --locked -p sprng-rs)
set(release "${SPRNG_CARGO_TARGET_DIR}/release")
if(NOT SPRNG_CARGO_TARGET AND CMAKE_C_COMPILER_TARGET MATCHES "^(aarch64|x86_64)-(.*-)?linux-gnu$")
  if(NOT CMAKE_MATCH_1 STREQUAL CMAKE_HOST_SYSTEM_PROCESSOR)
    set(SPRNG_CARGO_TARGET ${CMAKE_MATCH_1}-unknown-linux-gnu)
  endif()
endif()
if(SPRNG_CARGO_TARGET)
  list(APPEND cargo_flags --target ${SPRNG_CARGO_TARGET})
  set(release "${SPRNG_CARGO_TARGET_DIR}/${SPRNG_CARGO_TARGET}/release")
  string(MAKE_C_IDENTIFIER "CARGO_TARGET_${SPRNG_CARGO_TARGET}_LINKER" linker)
  string(TOUPPER ${linker} linker)
  if(cc)
    list(APPEND tools "${linker}=${cc}")
  endif()
endif()
execute_process(COMMAND ${tools} "${PROJECT_SOURCE_DIR}/packaging/platform.sh" shared_name libNAME 2
  OUTPUT_VARIABLE pattern OUTPUT_STRIP_TRAILING_WHITESPACE)

# Programs include both <sprng/sprng.h> and "sprng.h".
set(lib "${PROJECT_BINARY_DIR}/lib")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/include" "${PROJECT_BINARY_DIR}/include/sprng" SYMBOLIC)
include(packaging/cmake/sprng-targets.cmake)
_sprng_define_targets("${PROJECT_BINARY_DIR}/include" "${lib}" "${pattern}" GLOBAL)

# Cargo knows what is stale, and leaves the date of the rest alone.
add_custom_target(sprng_cargo
  COMMAND ${tools} "${PROJECT_SOURCE_DIR}/packaging/cargo.sh" ${cargo_flags}
    --target-dir "${SPRNG_CARGO_TARGET_DIR}"
  BYPRODUCTS "${release}/libsprng.a" USES_TERMINAL VERBATIM)

set(libraries "${lib}/sprng/objects/anchor.o")
foreach(target sprng static gfortran random_number)
  get_target_property(library sprng::${target} IMPORTED_LOCATION)
  list(APPEND libraries "${library}")
  add_dependencies(sprng::${target} sprng_libraries)
endforeach()
file(GLOB shims shims/*.* shims/*/* include/*.h packaging/platform.sh)
add_custom_command(OUTPUT "${PROJECT_BINARY_DIR}/lib.done" BYPRODUCTS ${libraries}
  COMMAND ${tools} "${PROJECT_SOURCE_DIR}/shims/build.sh" "${release}" "${PROJECT_BINARY_DIR}"
  DEPENDS sprng_cargo "${release}/libsprng.a" ${shims} ${cc} VERBATIM)
add_custom_target(sprng_libraries DEPENDS "${PROJECT_BINARY_DIR}/lib.done")

if(SPRNG_INSTALL)
  set_property(TARGET sprng_libraries PROPERTY EXCLUDE_FROM_ALL OFF)
  foreach(directory INCLUDEDIR LIBDIR)
    list(APPEND tools "${directory}=${CMAKE_INSTALL_${directory}}")
  endforeach()
  string(REPLACE ";" "]=] [=[" words "${tools};packaging/install.sh;${PROJECT_BINARY_DIR};${version}")
  install(CODE "
    get_filename_component(prefix \"\${CMAKE_INSTALL_PREFIX}\" ABSOLUTE)
    get_filename_component(destdir \"\$ENV{DESTDIR}/\" ABSOLUTE)
    string(REGEX REPLACE /$ \"\" destdir \"\${destdir}\")
    execute_process(COMMAND [=[${words}]=] \"\${destdir}\" \"\${prefix}\"
      WORKING_DIRECTORY [=[${PROJECT_SOURCE_DIR}]=] RESULT_VARIABLE failed)
    if(failed)
      message(FATAL_ERROR \"sprng-rs was not installed\")
    endif()")
endif()
