#pragma once

#include "src/formats/midi/midi_setup.h"
#include "src/formats/registrations_file.h"
#include "src/formats/text/encoding.h"

#include <functional>

// setBfree's programme (.pgm) and configuration (.cfg) files, in Halfmoon's terms.
namespace halfmoon::setbfree {

struct Programme {
    std::string name;
    ControlTexts values;
};

/// What has no counterpart, gathered by kind so that a hundred like lines make one entry.
class LeftOut {
public:
    void add(const std::string& what, const Place& place);
    /// "osc.harmonic: default.cfg:12 and 71 more".
    Words lines() const;

private:
    struct Entry {
        std::string what;
        Place first;
        int count = 0;
    };
    std::vector<Entry> entries_;
};

struct Contents {
    /// By entry number.
    std::map<int, Programme> programmes;
    /// Program change p recalls entry p + programmeOffset.
    int programmeOffset = 1;
    /// If the file says anything of controllers or channels.
    std::optional<Profile> profile;
    std::optional<int> transpose;
    /// For the keyboards that are transposed.
    std::vector<Zone> zones;
    /// Tables of a console description that extends the B-3.
    Node sound;
    LeftOut leftOut;
};

/// Gives the bytes of a file that another names. Throws InputError.
using FileSource = std::function<std::string(const std::string& path)>;

// Both take any bytes, in any encoding that decodeText() knows, and throw InputError with file, line and cause.
void parseProgrammes(std::string_view bytes, const std::string& fileName, Contents& contents);
Contents parseConfiguration(std::string_view bytes, const std::string& fileName, const FileSource& source);

bool isItsFile(const std::string& path);
/// By its name's ending.
Contents readFile(const std::string& path);
/// "81 programmes and 12 controller bindings".
std::string summaryOf(const Contents& contents);

} // namespace halfmoon::setbfree
