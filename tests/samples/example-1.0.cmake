cmake_minimum_required(VERSION 3.25)
project(Chord LANGUAGES CXX)

find_package(Halfmoon 1.0 REQUIRED)
add_executable(chord chord.cpp)
target_link_libraries(chord PRIVATE Halfmoon::engine)
