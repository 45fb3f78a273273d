// Part of the build.   Usage: write_turtle BUNDLE-FOLDER LIBRARY-NAME

#include "src/plugin/turtle.h"

#include <filesystem>
#include <fstream>
#include <iostream>

int main(int argc, char** argv) {
    try {
        if (argc != 3) {
            throw std::invalid_argument("usage: write_turtle BUNDLE-FOLDER LIBRARY-NAME");
        }
        std::filesystem::create_directories(argv[1]);
        for (const auto& [name, text] : halfmoon::bundleTurtle(argv[2])) {
            std::ofstream file(std::filesystem::path(argv[1]) / name);
            file.exceptions(std::ios::failbit | std::ios::badbit);
            file << text << std::flush;
        }
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
