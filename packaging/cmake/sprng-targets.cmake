# The targets, which are the same for an installation and for a checkout:
#
#   sprng::sprng, sprng::static  the library
#   sprng::fortran               the modules, compiled by the project's compiler, and sprng::sprng
#   sprng::particles             sprng_particle.h and sprng_draw.h, and their modules: no library
#   sprng::gfortran              gfortran's random_number, on our generators
#   sprng::random_number         the same, but ranks and threads never share a stream
#
# The modules need Fortran to be enabled first.

# `pattern` is the file name of a shared library libNAME. `scope` is GLOBAL or empty.
function(_sprng_define_targets include lib pattern scope)
  set(headers "${include}/sprng" "${include}")

  if(NOT TARGET sprng::sprng)
    foreach(target sprng gfortran random_number)
      string(REPLACE "NAME" "sprng_${target}" file "${pattern}")
      string(REPLACE "sprng_sprng" "sprng" file "${file}")
      add_library(sprng::${target} SHARED IMPORTED ${scope})
      set_target_properties(sprng::${target} PROPERTIES IMPORTED_LOCATION "${lib}/${file}")
      if(NOT APPLE)
        set_target_properties(sprng::${target} PROPERTIES IMPORTED_SONAME "${file}")
      endif()
    endforeach()
    foreach(target gfortran random_number)
      set(anchored "")
      if(NOT APPLE)
        # The object calls the library, so --as-needed keeps that when it comes again.
        get_target_property(library sprng::${target} IMPORTED_LOCATION)
        set(anchored "${lib}/sprng/objects/anchor.o" "${library}")
      endif()
      set_property(TARGET sprng::${target} PROPERTY INTERFACE_LINK_LIBRARIES ${anchored} sprng::sprng)
    endforeach()

    add_library(sprng::static STATIC IMPORTED ${scope})
    set_target_properties(sprng::static PROPERTIES
      IMPORTED_LOCATION "${lib}/libsprng.a"
      INTERFACE_LINK_LIBRARIES "m;pthread;dl")

    add_library(sprng::particles INTERFACE IMPORTED ${scope})
    set_property(TARGET sprng::sprng sprng::static sprng::particles PROPERTY
      INTERFACE_INCLUDE_DIRECTORIES ${headers})
  endif()

  if(NOT CMAKE_Fortran_COMPILER_LOADED)
    return()
  endif()
  # These are built only for a target that links them.
  if(NOT TARGET sprng_modules)
    set(modules "${CMAKE_CURRENT_BINARY_DIR}/sprng-modules")
    file(MAKE_DIRECTORY "${modules}")
    add_library(sprng_particle_module STATIC EXCLUDE_FROM_ALL "${include}/sprng/sprng_particles.f90"
      "${include}/sprng/sprng_draws.f90")
    add_library(sprng_modules STATIC EXCLUDE_FROM_ALL "${include}/sprng/sprng_streams.f90"
      "${include}/sprng/sprng_distributions.f90" "${include}/sprng/sprng_classic.f90")
    set_target_properties(sprng_particle_module sprng_modules PROPERTIES
      Fortran_MODULE_DIRECTORY "${modules}" POSITION_INDEPENDENT_CODE ON)
    target_include_directories(sprng_particle_module PUBLIC "${modules}")
    target_link_libraries(sprng_modules PUBLIC sprng_particle_module sprng::sprng)
    # It is imported, so that a project's install(EXPORT) names it and does not ask for its parts.
    add_library(sprng::fortran INTERFACE IMPORTED GLOBAL)
    set_property(TARGET sprng::fortran PROPERTY INTERFACE_LINK_LIBRARIES sprng_modules)
  endif()
  set_property(TARGET sprng::particles PROPERTY INTERFACE_LINK_LIBRARIES sprng_particle_module)
endfunction()
