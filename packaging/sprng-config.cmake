# find_package(sprng) gives the targets sprng::sprng (shared) and sprng::static.
if(TARGET sprng::sprng)
  return()
endif()

get_filename_component(_sprng_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

add_library(sprng::sprng SHARED IMPORTED)
set_target_properties(sprng::sprng PROPERTIES
  IMPORTED_LOCATION "${_sprng_prefix}/lib/libsprng.so.2"
  IMPORTED_SONAME libsprng.so.2)

add_library(sprng::static STATIC IMPORTED)
set_target_properties(sprng::static PROPERTIES
  IMPORTED_LOCATION "${_sprng_prefix}/lib/libsprng.a"
  INTERFACE_LINK_LIBRARIES "m;pthread;dl")

set_property(TARGET sprng::sprng sprng::static PROPERTY
  INTERFACE_INCLUDE_DIRECTORIES "${_sprng_prefix}/include/sprng" "${_sprng_prefix}/include")
unset(_sprng_prefix)
