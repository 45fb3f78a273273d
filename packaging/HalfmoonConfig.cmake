# find_package(Halfmoon) gives the target Halfmoon::engine.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(hwy)
find_dependency(PkgConfig)
pkg_check_modules(FFTW REQUIRED QUIET IMPORTED_TARGET fftw3f)
include(${CMAKE_CURRENT_LIST_DIR}/HalfmoonTargets.cmake)
