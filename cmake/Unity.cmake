# cutbed_compile_together(<target> [APART <folder>]) compiles several sources of the target as one
# unit. Most of a compiler's time goes into headers and their templates, which it then handles once
# per unit. So two files of one target cannot use the same name for their local functions.
#
# CUTBED_UNITY says how much is one unit:
#   folder  the sources of each folder, so that an edit is compiled quickly
#   target  all sources, which takes least time in all; those below APART are a second unit
#   OFF     each source

set(CUTBED_UNITY folder CACHE STRING "What is compiled as one unit: folder, target or OFF")

function(cutbed_compile_together target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" APART "")
    if(CUTBED_UNITY)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
    target_precompile_headers(${target} PRIVATE
        <algorithm> <array> <chrono> <filesystem> <functional> <map> <memory> <mutex> <optional> <set>
        <span> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE relative)
        if(NOT CUTBED_UNITY STREQUAL "target")
            cmake_path(GET folder FILENAME unit)
        elseif(DEFINED arg_APART AND relative MATCHES "^${arg_APART}/")
            set(unit ${arg_APART})
        else()
            set(unit ${target})
        endif()
        # Clang's analyser looks into included sources only if the unit has this word in its name.
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "UnifiedSource_${unit}")
    endforeach()
endfunction()
