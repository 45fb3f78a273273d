#pragma once

#include <fmt/format.h>

#include <string>

// Pieces of GrandOrgue definitions.
namespace halfmoon::test {

/// "Pipe001=FOLDER\060.wav" and so on.
inline std::string pipeLines(const std::string& folder, int lowestKey, int count) {
    std::string lines = fmt::format("NumberOfLogicalPipes={}\n", count);
    for (int pipe = 0; pipe < count; ++pipe) {
        lines += fmt::format("Pipe{:03}={}\\{:03}.wav\n", pipe + 1, folder, lowestKey + pipe);
    }
    return lines;
}

/// A manual of twelve keys from middle C, whose stops have these section numbers.
inline std::string manualSection(int number, const std::string& name, std::initializer_list<int> stops,
                                 const std::string& more = {}) {
    std::string text =
        fmt::format("[Manual{:03}]\nName={}\nNumberOfLogicalKeys=12\nNumberOfAccessibleKeys=12\n"
                    "FirstAccessibleKeyLogicalKeyNumber=1\nFirstAccessibleKeyMIDINoteNumber=60\nNumberOfStops={}\n",
                    number, name, stops.size());
    int place = 0;
    for (const int stop : stops) {
        text += fmt::format("Stop{:03}={}\n", ++place, stop);
    }
    return text + more;
}

/// A stop of twelve pipes that is its own rank. Keys in `more` overrule the others.
inline std::string stopSection(int number, const std::string& name, const std::string& folder,
                               const std::string& more = {}) {
    return fmt::format("[Stop{:03}]\nName={}\nNumberOfAccessiblePipes=12\nFirstAccessiblePipeLogicalKeyNumber=1\n"
                       "FirstAccessiblePipeLogicalPipeNumber=1\nWindchestGroup=1\n{}{}",
                       number, name, pipeLines(folder, 60, 12), more);
}

inline std::string organSection(int manuals, const std::string& more = {}) {
    return fmt::format(
        "[Organ]\nChurchName=St Anne\nOrganBuilder=A village workshop\nHasPedals=N\nNumberOfManuals={}\n{}", manuals,
        more);
}

} // namespace halfmoon::test
