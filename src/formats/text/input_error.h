#pragma once

#include <stdexcept>
#include <string>

namespace halfmoon {

/// Where something stands in a user's file. Lines count from 1; 0 means the file as a whole.
struct Place {
    std::string file;
    int line = 0;

    std::string text() const { return line > 0 ? file + ":" + std::to_string(line) : file; }
};

/// Something that a user gave is wrong. The message names the cause, and is fit to show as it is.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    InputError(const Place& place, const std::string& cause)
        : std::runtime_error(place.file.empty() ? cause : place.text() + ": " + cause) {}
};

/// The system would not hand over a file's bytes, which says nothing about what the file holds.
class ReadError : public InputError {
public:
    using InputError::InputError;
};

/// Runs `read`, which knows no places, and gives `place` to its error.
template <typename Read>
auto withPlace(const Place& place, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(place, error.what());
    } catch (const std::invalid_argument& error) {
        throw InputError(place, error.what());
    }
}

} // namespace halfmoon
